//! All of a heading is read, whether or not `--column` names it.

use crate::support::*;

/// Runs `batch` on one row at 300 C and 155 bar, whose third column has this heading.
#[track_caller]
fn third(heading: &str, words: &str, code: i32) -> Run {
    let (name, below) = heading.split_once('\n').unwrap_or((heading, ""));
    let below: String = below.lines().map(|cell| format!(",,{cell}\n")).collect();
    let flag = format!("-c#3={words}");
    let flags = if words.is_empty() { vec![] } else { vec![&flag[..]] };
    results(format!("T [C],p [bar],\"{name}\"\n{below}300,155,1\n"), &flags, code)
}

#[test]
fn another_form_of_a_solute_stops_the_run_until_the_flag_has_a_unit() {
    assert_stops(fault("boric-acid.csv"), &["-cRCS boric acid=boron"], &["5.7", "=boron UNIT"]);
    assert_stops(fault("as-nitrogen.csv"), &["-c#4=ammonia"], &["NH3-N", "=ammonia UNIT"]);
    for (heading, solute) in [
        ("RCS H3BO3 (ppm)", "boron"),
        ("Boron as boric acid [ppm]", "boron"),
        ("Boron [ppm H3BO3]", "boron"),
        ("Borsäure [mg/kg]", "boron"),
        ("RCS B-10 [ppm]", "boron"),
        ("AT-310\nppm as H3BO3", "boron"),
        ("Feed LiOH, ppm", "lithium"),
        ("Feed_NH4_ppm", "ammonia"),
        ("Feed NH3-N [mg/L]", "ammonia"),
        ("Ammonia nitrogen [mg/L]", "ammonia"),
        ("Ammonia (as N) [mg/L]", "ammonia"),
        ("Ammonia [mg N/L]", "ammonia"),
        ("Drum phosphate, ppm as P", "phosphate"),
        ("Drum Na3PO4 [ppm]", "phosphate"),
        ("Trisodium phosphate [ppm]", "phosphate"),
        ("Sodium chloride [ppb]", "chloride"),
        ("Silica as Si [ppb]", "silica"),
        ("Sodium as CaCO3 [ppm]", "sodium"),
        ("FeedBoricAcid [ppm]", "boron"),
        ("Ammonium-Stickstoff [mg/L]", "ammonia"),
        ("Ammonia [mg/L]\nas N", "ammonia"),
        ("N2H4.H2O [ppb]", "hydrazine"),
        ("SO4-S [ppb]", "sulfate"),
        ("Lithium [ppm]", "boron"),
        ("Steam Na [ppb]", "chloride"),
    ] {
        third(heading, solute, 2).assert_says(&["If it does hold", "=ignore"]);
        third(heading, &format!("{solute} ppm"), 0).assert_says(&["as its flag says, although"]);
    }
    for described in ["time,AT-310\n,Boric acid\n,ppm", "When,Boric acid\ntime,AT-310\n,ppm"] {
        let file = described.replace("d\n", "d,x\n").replace("0\n", "0,y\n") + "\n08:00,6863\n";
        assert_stops(file, &["-cAT-310=boron", "300C", "155bar"], &["5.7"]);
    }
}

#[test]
fn a_heading_that_agrees_with_its_flag_is_read() {
    for (heading, words, plain) in [
        ("RCS boric acid as B [ppm]", "boron", "B [ppm]"),
        ("RCS boric acid [ppm as B]", "boron", "B [ppm]"),
        ("Boric acid (ppm B)", "", "B [ppm]"),
        ("Boron (as B) [mg/kg]", "", "B [ppm]"),
        ("Boron [ppm] as found", "boron", "B [ppm]"),
        ("CL train K [ppm]", "boron", "B [ppm]"),
        ("RCS_boron_ppm", "boron", "B [ppm]"),
        ("Feed LiOH [mmol/kg]", "lithium", "Li [mmol/kg]"),
        ("Train B lithium [ppb]", "lithium", "Li [ppb]"),
        ("Ammonium [mg NH3/L]", "ammonia", "NH3 [mg/L]"),
        ("P-101 phosphate [ppm]", "phosphate", "PO4 [ppm]"),
    ] {
        let run = third(heading, words, 0);
        assert_eq!(run.text(), third(plain, "", 0).text(), "{heading}");
        assert!(!run.errors.contains("although"), "{}", run.errors);
    }
}

#[test]
fn a_flag_with_another_unit_than_the_heading_draws_a_note() {
    for heading in ["RCS boron [ppb]", "AT-310\nppb"] {
        let run = third(heading, "boron ppm", 0);
        run.assert_says(&["is read as its flag says, although its heading says ppb"]);
        assert_eq!(run.text(), third("B [ppm]", "", 0).text());
        assert!(!third(heading, "boron ppb", 0).errors.contains("although"));
    }
    results("T [F],p [bar]\n300,155\n", &["-c#1=temperature C"], 0)
        .assert_column("pkw", &[PKW_300_155])
        .assert_says(&["although its heading says F"]);
}

#[test]
fn a_gauge_mark_counts_wherever_it_stands() {
    let words = ["-cGauge pressure=pressure", "--saturated"];
    results(fault("gauge.csv"), &words, 0).assert_column("pkw", &[11.877_702]);
    let read = |heading: &str, words: &str, code| {
        let file = format!("time,{}\n08:00,1.5\n", heading.replace('\n', "\n,"));
        results(file, &[&format!("-c#2={words}"), "--saturated"], code)
    };
    for (heading, unit) in [
        ("Drum pressure (gauge) [bar]", "barg"),
        ("Drum pressure [bar] gauge", "barg"),
        ("Drum p (g) [kPa]", "kPag"),
        ("P_GAUGE_BAR", "barg"),
        ("Überdruck (bar)", "barg"),
        ("Gauge pressure\nbar", "barg"),
        ("Gauge pressure [barg]", "barg"),
        ("Gage pressure [psi]", "psig"),
        ("Drum psig\npsi", "psig"),
        ("GaugePressure [bar]", "barg"),
        ("Relativdruck [bar]", "barg"),
        ("Pressure [bar]\n(gauge)", "barg"),
        ("PT204\nDrum gauge pressure\nbar", "barg"),
        ("Absolute pressure [psi]", "psia"),
        ("S/G pressure [bar]", "bar"),
        ("Pump (A) [barg]", "barg"),
        ("Vacuum [kPa abs]", "kPa"),
    ] {
        let right = read("x", &format!("pressure {unit}"), 0);
        assert_eq!(read(heading, "pressure", 0).text(), right.text(), "{heading}");
    }
    for (heading, said) in [
        ("Gauge pressure [bara]", "says gauge"),
        ("Absolute pressure [barg]", "says absolute"),
        ("Gauge 2 [bar]", "says gauge"),
        ("p_g [bar]", "says gauge"),
        ("Condenser vacuum [inHg]", "says vacuum"),
        ("Filter dP [bar]", "a difference"),
        ("Pressure drop [bar]", "a difference"),
        ("Drum [psi]", "psia or psig"),
        ("Drum 0.1 bar", "no unit"),
        ("Drum m bar", "no unit"),
    ] {
        read(heading, "pressure", 2).assert_says(&[said]);
    }
    read("Gauge pressure [bar]", "pressure bar", 0)
        .assert_says(&["in bar (", "although its heading says gauge"]);
    read("Druck [barü]", "pressure bar", 0).assert_says(&["although its heading says gauge"]);
    let unmapped = "T [C],pressure (gauge)\nC,bar\n300,153.98675\nC,bar\n";
    results(unmapped, &[], 0).assert_column("pkw", &[PKW_300_155]);
}

#[test]
fn a_cell_above_or_below_a_name_is_followed_or_stops_the_run() {
    let file = |above: &str, below: &str| {
        format!("{above}\nReport,1\n\ntime,T [C],p [bar],Na [ppb]\n{below}\n08:00,300,155,1\n")
    };
    let plain = results(file("", ""), &[], 0).out;
    for label in [",Hot leg,Loop B,Lab", "Gauge", ",C,bara,as Na", "Site,Plant C,Level 2", "# ,F"] {
        assert_eq!(results(file(label, ""), &[], 0).out, plain, "{label}");
        assert_eq!(results(file("", label), &[], 0).out, plain, "{label}");
    }
    for (label, said) in [
        (",F", "says C, and also F"),
        (",Hot leg [F],,", "says C, and also F"),
        (",,,all in ppm", "says ppb, and also ppm"),
        (",,,meq/L", "\"meq/L\" is not a known unit"),
        (",,psi", "psia or psig"),
        (",,,as CaCO3", "another mass"),
        ("#,,,NaOH", "says NaOH"),
        (",,Gauge 2", "says gauge"),
    ] {
        assert_stops(file(label, ""), &[], &[said]);
        assert_stops(file("", label), &[], &[said]);
    }
    assert_stops(file("Instrument,,Level gauge", ""), &[], &["says gauge"]);
}

#[test]
fn a_header_that_comes_again_needs_its_form_again() {
    let (header, label, row) = ("T [C],p [bar],B [ppm]\n", ",,as H3BO3\n", "300,155,6000\n");
    assert_stops([header, label, row, header, row].concat(), &[], &["line 4", "second header"]);
    let ph = results([header, label, row].concat().repeat(2), &[], 0).numbers("ph");
    assert_eq!(ph, [ph[0]; 2]);
    let grouped =
        results(",,Amounts [ppm],Amounts [ppm]\nT [C],p [bar],Boron,Li\n300,155,1200,2.2", &[], 0);
    grouped.assert_column("ph", &[6.719_354]);
}

#[test]
fn log_kw_is_not_pkw() {
    let fit = |file: &str, code| run_on(["fit", "-", "-c#3=pkw", ONE_FREE], file.as_bytes(), code);
    let file = String::from_utf8(fault("log-kw.csv")).unwrap();
    fit(&file, 2).assert_says(&["-log10 Kw"]);
    fit(&file.replace("log Kw", "log10(Kw)"), 2).assert_says(&["-log10 Kw"]);
    fit(&file.replace("log Kw", "-ln Kw"), 2).assert_says(&["-log10 Kw"]);
    assert!(fit(&file.replace('-', "").replace("log", "-log"), 0).text().contains("3 fitted"));
}

/// The pH of a row at 300 C and 155 bar that has these further columns.
fn ph_beside(headings: &str, cells: &str, words: &[&str]) -> String {
    let log = format!("T [C],p [bar],{headings}\n300,155,{cells}\n");
    let out = batch(log, &[words, &["--results-only"]].concat(), 0).out;
    String::from_utf8(out).unwrap().lines().nth(1).unwrap().split(',').nth(1).unwrap()[..7].into()
}

#[test]
fn a_rarer_name_takes_no_column_without_a_unit_of_amount() {
    for (heading, stops) in [
        ("Amp [A]", false),
        ("Cyclohexylamine [L/h]", false),
        ("K [mm]", false),
        ("DEA [bar]", true),
        ("CHA", true),
        ("H3BO3 [g/kg]", true),
    ] {
        let headings = format!("B [ppm],Li [ppm],{heading}");
        let words = &["--ignore-unused"][..usize::from(stops)];
        assert_eq!(ph_beside(&headings, "1200,2.2,7", words), "6.71935", "{heading}");
        batch(format!("T [C],p [bar],{headings}\n300,155,1,1,1\n"), &[], 2 * i32::from(stops));
    }
    assert_stops("T [C],p [bar],B [ppm],B [g/kg]\n300,155,1,1\n", &[], &["could be the boron"]);
    assert_eq!(
        ph_beside("Li [ppm],DEA inlet [ppm]", "2.2,1200", &["-cDEA inlet=boron"]),
        "6.71935"
    );
}

#[test]
fn rarer_amines_and_units_are_read_and_a_reagent_adds_to_a_column() {
    let amine = ph_beside("aminomethylpropanol [ppm]", "5", &[]);
    assert_eq!(ph_beside("AMP [mg/kgw]", "5", &[]), amine);
    assert_eq!(ph_beside("Na [ppt]", "0", &["AMP=5ppm"]), amine);
    assert_eq!(ph_beside("B [g/kg],Li [ppm]", "1.2,2.2", &[]), "6.71935");
    assert_eq!(ph_beside("B [ppm],Li [ppm]", "118.9,2.2", &["H3BO3=0.1mol/kg"]), "6.71935");
}
