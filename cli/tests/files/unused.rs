//! No column that could matter goes unused in silence, and a stop names all that is missing.

use crate::support::*;

/// The one note on unused columns.
#[track_caller]
fn note(run: &Run) -> &str {
    let notes: Vec<_> = run.errors.lines().filter(|line| line.contains("not used")).collect();
    assert_eq!(notes.len(), 1, "{}", run.errors);
    notes[0]
}

#[track_caller]
fn assert_in_order(text: &str, things: &[&str]) {
    let places: Vec<_> = things.iter().map(|thing| text.find(thing).expect(text)).collect();
    assert!(places.is_sorted(), "{text}");
}

#[test]
fn a_column_that_could_matter_is_named() {
    let run = results(fault("unused-boron.csv"), &[], 0);
    assert!(note(&run).contains("\"RCS B\" looks like a solute"));
    let run = results(fault("rival-columns.csv"), &[], 0);
    assert!(note(&run).contains("\"Hot leg temperature [C]\" and \"Cold leg temperature [C]\""));
    let solutes = [
        "Bor (mg/kg)",
        "Bor",
        "O2 ppb",
        "Lithium lab",
        "B",
        "rcs_li",
        "B (wt%)",
        "LiOH",
        "NaCl",
        "Fe [mmol/L]",
    ];
    let temperatures = ["T hot", "Tavg", "Hot leg [°F]", "Sample temp", "T (K) inlet"];
    let pressures = ["Drum [psi]", "Steam pressure", "PT2 (barg)"];
    for (names, kind) in
        [(&solutes[..], "solute"), (&temperatures, "temperature"), (&pressures, "pressure")]
    {
        for name in names {
            let file = format!("T [C],p [bar],{name}\n300,155,1\n");
            assert!(
                note(&results(&file, &[], 0)).contains(&format!("\"{name}\" looks like a {kind}"))
            );
            assert_eq!(results(&file, &[&format!("-c{name}=ignore")], 0).errors.lines().count(), 1);
        }
    }
    assert!(note(&results(HISTORIAN, &HISTORIAN_WORDS[..3], 1)).contains("\"RC-AT-311\""));
    let twice = results("T [C],p [bar],B [ppm],x\n300,155,1,2\n", &["-cx=boron ppm"], 0);
    assert!(note(&twice).contains("--column \"B [ppm]=boron\""));
}

#[test]
fn other_columns_are_only_counted() {
    let header =
        "t [s],P (MW),T [C],p [bar],Pump B,Pump B [rpm],dP [bar],Low pressure flow [t/h],N/A";
    let run = results(format!("{header}\n1,2,300,155,on,1,1,1,\n"), &[], 0);
    assert_eq!(
        run.assert_column("pkw", &[PKW_300_155]).errors.lines().count(),
        1,
        "{}",
        run.errors
    );
    run.assert_says(&["but not 4 other columns of numbers"]);
}

#[test]
fn the_note_is_short_and_has_the_likeliest_first() {
    let many: String = (0..16_000).map(|i| format!("X{i} [ppm],")).collect();
    let header = format!("T [C],p [bar],flow,Drum [bar],{many}Hot leg [C],RCS B");
    let run = results(format!("{header}\n300,155{}\n", ",1".repeat(16_004)), &[], 0);
    let said = [
        "\"RCS B\", \"X0 [ppm]\"",
        "15997 more",
        "\"Hot leg [C]\"",
        "\"Drum [bar]\"",
        "1 other column",
    ];
    assert_in_order(note(&run), &said);
    assert!(run.errors.len() < 600, "{}", run.errors);
    let twins = format!("T [C],p [bar]{}\n300,155\n", ",B [ppm]".repeat(16_000));
    assert_stops(twins, &[], &["15996 more could be the boron"]);
}

#[test]
fn what_the_results_take_no_account_of_is_said() {
    let says =
        |file: &[u8], words: &[&str], said: &str| results(file, words, 0).errors.contains(said);
    assert!(says(&fault("unused-boron.csv"), &[], "lithium but no boron"));
    assert!(!says(&fault("unused-boron.csv"), &["B=0ppm"], "lithium but no boron"));

    assert!(says(&fault("quality.csv"), &[], "the quality in \"T quality\" is not read"));
    assert!(!says(&fault("quality.csv"), &["-cT quality=ignore"], "quality"));
    assert!(says(b"T [C],Q1,p [bar],Status\n300,Good,155,192\n", &[], "\"Q1\" and \"Status\""));
    assert!(says(b"T [C],p [bar],u\n300,155,barg\n", &[], "the units in \"u\" are not read"));

    assert!(says(&fault("own-times.csv"), &["Li=2ppm"], "3 time columns"));
    assert!(says(&fault("own-times.csv"), &["Li=2ppm"], "paired by position"));
    assert!(says(b"Time,T [C],Time,p [bar]\n45663.1,300,45663.2,155\n", &[], "2 time columns"));
    assert!(!says(b"date,time,T [C],p [bar]\n2025-01-06,08:00,300,155\n", &[], "time columns"));

    assert!(says(&fault("readings.csv"), &["-pph"], "ph is that of pure water"));
    assert!(!says(&fault("readings.csv"), &["-pph", "NH3=2ppm"], "pure water"));
    assert!(!says(&fault("readings.csv"), &["-pdensity"], "pure water"));
    assert!(says(&fault("readings.csv"), &["-pconductivity", "NH3=2ppm"], "pure water"));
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
fn a_stop_names_all_that_is_missing_with_the_candidates() {
    assert_stops(fault("two-legs.csv"), &[], &["\"T hot [C]\" or \"T cold [C]\""]);
    assert_stops(fault("bare-psi.csv"), &[], &["\"p [psi]=pressure psia\" (or psig)"]);
    let all = "T hot [C],T cold [C],Drum [psi],Li,boric acid [ppmv],Bor [ppm]\n1,2,3,4,5,6\n";
    let said = [
        "\"T cold [C]\"",
        "psia",
        "\"Li\": it has no unit",
        "\"ppmv\" is not a unit",
        "\"Bor [ppm]\" looks like",
    ];
    assert_stops(all, &[], &said);
    assert_stops(
        HISTORIAN,
        &[],
        &["\"RC-TT-101=temperature\"", "\"RC-PT-204=pressure\"", "\"RC-AT-311\""],
    );
    assert_stops(CLEAN, &["-ca=sodium", "-cb=chloride"], &["named \"a\"", "named \"b\""]);
}

#[test]
fn a_log_with_a_row_for_each_reading_must_be_pivoted() {
    let words = ["-cTT101=temperature", "-cPT204=pressure"];
    let mapped = ["-cValue=temperature C", "155bar"];
    results(fault("tag-time-value.csv"), &mapped, 0).assert_says(&["\"Tag\" is not read", "pivot"]);
    assert_stops(fault("tag-time-value.csv"), &[], &["Pivot it first"]);
    for file in [
        &fault("tag-time-value.csv")[..],
        b"Tag,Reading,Unit\nTT101,305,C\nPT204,155,bar\n",
        b"Zeit;Messstelle;Wert\n08:00;TT101;305\n08:00;PT204;155\n",
        b"TT101,08:00,305\nPT204,08:00,155\n",
    ] {
        assert_stops(file, &words, &["Pivot it first"]);
    }
}
