//! A run stops at any unused column that could change its results.

use crate::support::*;

/// A row at 300 C and 155 bar that has these further columns.
fn log(headings: &str, cells: &str) -> String {
    format!("T [C],p [bar],{}\n300,155,{cells}\n", headings.replace('\n', "\n,,"))
}

/// The column must stop the run and be named, until either flag leaves it out.
#[track_caller]
fn assert_matters(heading: &str, cell: &str, words: &[&str], what: &str) {
    let (file, name) = (log(heading, cell), heading.lines().next().unwrap());
    let said =
        [&format!("\"{name}\" is not used, and could be {what}")[..], &format!("{name}=ignore")];
    assert_stops(&file, words, &said);
    let without = results(log("x", "1"), words, 0);
    for flag in ["--ignore-unused", &format!("-c{name}=ignore")] {
        assert_eq!(results(&file, &[words, &[flag]].concat(), 0).text(), without.text());
    }
}

#[test]
fn a_rival_for_the_state_stops_every_run_unless_a_flag_or_a_word_gives_that() {
    for heading in
        ["T hot", "Tavg", "Hot leg [°F]", "Sample temp", "T (K) inlet", "Temp", "TT-7\ndegC"]
    {
        assert_matters(heading, "1", &[], "the temperature, as could \"T [C]\"");
        results(log(heading, "1"), &["-c#1=temperature"], 0).assert_column("pkw", &[PKW_300_155]);
    }
    for heading in ["Drum [psi]", "Steam pressure", "PT2 (barg)"] {
        assert_matters(heading, "1", &[], "the pressure");
        results(log(heading, "1"), &["-c#2=ignore", "155bar"], 0);
    }
    assert_stops(fault("rival-columns.csv"), &[], &["\"Hot leg temperature [C]\"", "\"Cold leg"]);
    // On the saturation curve the pressure is not used.
    results(log("Drum [bar]", "1"), &["--saturated"], 0).assert_says(&["but not \"p [bar]\""]);
}

#[test]
fn an_amount_stops_a_run_that_gives_a_ph() {
    for heading in [
        "Bor (mg/kg)",
        "Alkalinity [meq/L]",
        "Hardness (mg CaCO3/L)",
        "Ca [mmol/L]",
        "AT-310\nmval/l",
        "Amine_ug_l",
        "Аммиак (мкг/дм3)",
        "O2 scavenger [ppb]",
        "Zinc acetate [ppb]",
        "Lithium lab",
        "RCS B",
        "rcs_li",
        "RCSBoron",
        "RCS boron (lab)",
        "Feed NaCl [%]",
        "LiOH",
        "Phosphates",
        "Na1",
        "Amine [g/t]",
        "TSP",
        "Borsäure",
    ] {
        assert_matters(heading, "1", &["NH3=1ppm"], "an amount");
        assert_stops(log(heading, "<1"), &["-pph"], &["could be an amount"]);
        results(log(heading, "1"), &[], 0).assert_column("pkw", &[PKW_300_155]);
    }
    let twice = log("B [ppm],Online boron [ppm],x", "1,2,3");
    assert_stops(&twice, &[], &["\"Online boron [ppm]=SOLUTE\""]);
    results(&twice, &["-cx=boron ppm"], 0).assert_says(&["but not \"B [ppm]\" or \"Online"]);
    results(&twice, &["-cB=ignore", "B=3ppm"], 0);
}

#[test]
fn what_cannot_change_the_results_stops_nothing() {
    for (headings, cells) in [
        (
            "O2 [ppb],Dissolved oxygen (µg/L),H2 [cc/kg],N2 ppm,Fe [mmol/L],Total Cu [ppb],TOC (ppb)",
            "1,1,1,1,1,1,1",
        ),
        ("t [s],P (MW),Pump B,Pump B [rpm],dP [bar],Low pressure flow [t/h],N/A", "1,2,on,1,1,1,"),
        ("Valve [%],h [kJ/kg],rho [kg/m3],Ammonia flow [L/h],Amp [A],x [m]", "1,1,1,1,1,1"),
        ("Date,Time,Train,Unit,Remark", "2025-01-06,08:00,C,2,good day"),
        ("Step,Day,Hour,Run time [h]", "1,2,3,4"),
    ] {
        results(log(headings, cells), &["B=1200ppm", "Li=2.2ppm"], 0)
            .assert_column("ph", &[6.719_354]);
    }
}

#[test]
fn a_column_of_quality_signs_or_units_stops_every_run() {
    let what = "the quality, sign, unit or tag";
    for (heading, cell) in [
        ("T quality", "192"),
        ("Status", "0"),
        ("LiQuality", "1"),
        ("Q1", "Good"),
        ("Q1", "Bad_NoCommunication"),
        ("x1", "<"),
        ("Qualifier", ""),
        ("u", "barg"),
    ] {
        assert_matters(heading, cell, &[], what);
    }
    assert_stops(log("x", "OK\n300,155,OK\n300,155,Suspect"), &[], &[what]);
    results(log("x", "OK"), &[], 0);
    // The column may be blank for any number of rows.
    let late = log("x", "") + &"300,155,\n".repeat(300_000) + "300,155,<\n";
    batch(&late, &[], 2).assert_says(&["line 300003", what]);
    results(&late, &["--where=x="], 0).assert_says(&["not --where: 1, from line 300003"]);
}

#[test]
fn a_second_time_stops_every_run() {
    assert_stops(fault("timestamps.csv"), &["Li=2ppm"], &["\"#3=ignore\"", "\"#5=ignore\""]);
    results(fault("timestamps.csv"), &["-c#1=ignore", "-c#5=ignore"], 0);
    for file in [
        "Time,T [C],Time,p [bar]\n45663.1,300,45663.2,155\n",
        "Time,T [C],Lab time,p [bar]\n08:00,300,45663.2,155\n",
        "Time,Lab time,T [C],p [bar]\n2025-01-06 08:00,2025-01-02 08:00,300,155\n",
        "Date,Time,T [C],Date,Time,p [bar]\n6.1.25,08:00,300,7.1.25,08:00,155\n",
    ] {
        assert_stops(file, &[], &["a second time"]);
    }
}

#[test]
fn an_earlier_run_s_results_are_no_rivals_and_no_readings() {
    let words = ["--infer=NH3", "-ptemperature,conductivity_25"];
    let once = batch(fault("readings.csv"), &words, 0);
    let twice = batch(&once.out, &words, 0);
    assert_eq!(twice.column("ph_3"), once.column("ph_2"));
    assert_eq!(batch(&twice.out, &words, 0).column("status_3"), ["ok"; 2]);
}

#[test]
fn a_stop_names_every_column_at_once() {
    let all = "T hot [C],T cold [C],Drum [psi],Li,boric acid [ppmv],Bor [ppm]\n1,2,3,4,5,6\n";
    let said = [
        "\"T hot [C]=temperature\"",
        "\"T cold [C]=temperature\"",
        "\"Drum [psi]=pressure UNIT\"",
        "\"Li\": it has no unit",
        "\"ppmv\" is not a known unit",
        "\"Bor [ppm]=SOLUTE\"",
    ];
    assert_stops(all, &[], &said);
    assert_stops(fault("bare-psi.csv"), &[], &["psia or psig"]);
    assert_stops(HISTORIAN, &HISTORIAN_WORDS[..3], &["\"RC-AT-311=SOLUTE\""]);
    assert_stops(CLEAN, &["-ca=sodium", "-cb=chloride"], &["named \"a\"", "named \"b\""]);
    let many: String = (0..2000).map(|i| format!("X{i} [ppm],")).collect();
    let run = batch(log(&format!("{many}Li [ppm]"), &"1,".repeat(2000)), &[], 2);
    assert_eq!(run.errors.matches("=ignore").count(), 2000);
    assert_stops(log(&"B [ppm],".repeat(2000), ""), &[], &["1988 more could be the boron"]);
}

#[test]
fn what_the_results_take_no_account_of_is_said() {
    let says = |name, words: &[&str], said| results(fault(name), words, 0).errors.contains(said);
    assert!(says("unused-boron.csv", &["--ignore-unused"], "lithium but no boron"));
    assert!(!says("unused-boron.csv", &["--ignore-unused", "B=0ppm"], "lithium but no boron"));
    assert!(says("two-legs.csv", &["-c#2=temperature", "-pconductivity"], "pure water"));
    results(log("x", "1"), &["-pph"], 0).assert_says(&["ph is that of pure water"]);
    assert!(!says("readings.csv", &["-pph", "NH3=2ppm"], "pure water"));
    assert!(!says("readings.csv", &["-pdensity"], "pure water"));
}

#[test]
fn boron_with_lithium_draws_one_note_on_the_older_ph() {
    let notes = |words: &[&str]| {
        results(CLEAN, words, 0).errors.matches("--property ph_marshall_franck_sat").count()
    };
    assert_eq!(notes(&[]), 1);
    for words in [
        &["-pph_marshall_franck_sat"][..],
        &["-s", "-mmarshall-franck"],
        &["-cboron=ignore", "B=0ppm"],
    ] {
        assert_eq!(notes(words), 0, "{words:?}");
    }
    let older = results(CLEAN, &["-s", "-mmarshall-franck"], 0).column("ph");
    assert_eq!(
        results(CLEAN, &["-pph_marshall_franck_sat"], 0).column("ph_marshall_franck_sat"),
        older
    );
    let words = ["-pph_marshall_franck_sat", "B=1200ppm", "Li=2.2ppm", "--saturated"];
    for file in ["T [C]\n300\n300\n", "p [bar]\n85.879\n85.879\n"] {
        assert_near(results(file, &words, 0).numbers("ph_marshall_franck_sat")[1], 6.932, 5e-4);
    }
}

#[test]
fn a_log_with_a_row_for_each_reading_is_pivoted_or_filtered() {
    let (file, mapped) = (fault("tag-time-value.csv"), ["-cValue=temperature C", "155bar"]);
    assert_stops(&file, &mapped, &["--where \"Tag=VALUE\"", "--where \"Unit=VALUE\""]);
    let words = [&mapped[..], &["--where=Tag=TT101", "--where=Unit=C"]].concat();
    results(&file, &words, 0).assert_column("pkw", &[11.220_293]);
    for file in [&file[..], b"Tag,Reading,Unit\nTT101,305,C\nPT204,155,bar\n"] {
        assert_stops(file, &["-cTT101=temperature", "-cPT204=pressure"], &["pivot it first"]);
    }
}
