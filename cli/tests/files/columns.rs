//! Which columns are used, and in which units.

use crate::support::*;

#[test]
fn usual_headers_need_no_flags() {
    for header in [
        "temperature [C],pressure [bar],boron [ppm],lithium [ppm]",
        "Temperature (°C),Pressure (bar(a)),B (mg/kg),Li (ppm)",
        "t_celsius,p_bara,B_ppm,Li_ppm",
        "T/°C,p/bar,ppm B,Lithium concentration [ppm]",
        "Temp. deg C,Pressure in bar,Boron (ppm as B),Li+ [mg/kg]",
        "\"Temperature, ℃\",\"Press., bar abs\",\"boron\n(ppm)\",LI {PPM}",
        "T,p,B,Li\n°C,bar,ppm,ppm",
    ] {
        let run = results(format!("{header}\n292.4,155.1,1450,3.1\n"), &[], 0);
        run.assert_column("ph", &RIGHT[0][1..])
            .assert_says(&["as temperature in C", "as lithium in"]);
    }
}

#[test]
fn flags_and_words_give_the_rest() {
    let right = |file: &str, words: &[&str]| {
        results(file, words, 0).assert_column("ph", &RIGHT[0][1..]);
    };
    right("T1\n292.4\n", &["--column", "t1=temperature C", "155.1bar", "B=1450ppm", "Li=3100ppb"]);
    right(
        "a=b,x\n558.32,1\n",
        &["-c", "a=b=temperature [F]", "155.1bar", "B=1450ppm", "Li=3.1ppm"],
    );
    right("Li (ppb)\n3100\n", &["292.4C", "155.1bar", "B=1450ppm"]);
    right("T [C],T [C]\n25,292.4\n", &["-c#2=temperature", "155.1bar", "B=1450ppm", "Li=3.1ppm"]);
    right("T [C],p [bar]\n292.4,154.08675\n", &["-cp=pressure barg", "B=1450ppm", "Li=3.1ppm"]);
    right("T [C],p [bar]\n292.4,1\n", &["-cp=ignore", "155.1bar", "B=1450ppm", "Li=3.1ppm"]);
    right("T [C],B [mmol/kg]\n292.4,134.122653\n", &["155.1bar", "Li=3.1ppm"]);
}

#[test]
fn each_kind_of_state_has_the_bits_of_the_single_command() {
    for (file, words, single) in [
        ("T [C],p [bar]\n300,155\n", "", "300C 155bar"),
        ("T [C],p [bar]\n300,155\n", "--if97 --model marshall-franck", "300C 155bar"),
        ("T [C],p [bar]\n345,155\n", "--phase liquid", "345C 155bar"),
        ("T [K],density [g/cm3]\n300,1\n", "", "300K 1g/cm3"),
        ("T [C],p [bar],rho [kg/m3]\n300,155,1\n", "", "300C 155bar"),
        ("T [C],p [bar]\n300,155\n", "--saturated", "300C"),
        ("p [bar]\n155\n", "--saturated", "155bar"),
        ("T [C],Li [ppm]\n300,2.2\n", "--saturated B=1200ppm -p ph_25,delta_h", "300C Li=2.2ppm"),
    ] {
        let words: Vec<_> = words.split_whitespace().collect();
        let single = run(ionprod().args(single.split(' ')).args(&words).arg("--json"), b"", 0);
        let single: serde_json::Value = serde_json::from_slice(&single.out).unwrap();
        let found = results(file, &words, 0);
        for title in
            found.text().lines().next().unwrap().split(',').filter(|&title| title != "status")
        {
            let right = single[title.split(' ').next().unwrap()].as_f64().unwrap();
            // The JSON's reader may be off by the last bit.
            assert_near(found.numbers(title)[0], right, right.abs() * 3e-16);
        }
    }
}

#[test]
fn further_properties_have_their_units_and_titles_stay_distinct() {
    let file = "T [F],p [psia],NH3 [ppm],pH,Status\n77,14.7,1.9246,9.5,good\n";
    let run = batch(file, &["-p", "conductivity_25,temperature,pkw", "-cStatus=ignore"], 0);
    let titles = "pkw,ph_2,conductivity_25 [uS/cm],temperature [F],status_2";
    assert!(run.text().lines().next().unwrap().ends_with(titles), "{}", run.text());
    assert_near(run.numbers("conductivity_25 [uS/cm]")[0], 10.0, 1e-3);
    run.assert_column("temperature [F]", &[77.0]);
    assert_near(
        results(file, &["-pconductivity_25", "-cStatus=ignore"], 0)
            .numbers("conductivity_25 [S/m]")[0],
        1e-3,
        1e-7,
    );
    let undefined = results("T [C],p [bar]\n300,155\n", &["-p", "dpkw_dt_sat"], 0);
    assert_eq!(undefined.assert_column("pkw", &[PKW_300_155]).column("status"), ["err_undefined"]);
}

#[test]
fn a_unit_is_never_guessed() {
    let stops = |header: &str, words: &[&str], said: &[&str]| {
        assert_stops(format!("{header}\n300,155,1\n"), words, said);
    };
    stops("temperature,p [bar],x", &[], &["no unit", "--column \"temperature=temperature UNIT\""]);
    stops("T [C],pressure [psi],x", &[], &["\"psi\" may be psia or psig"]);
    stops("T [C],p [bar],B [ppm as B dry]", &["-c#3=boron"], &["ppm dry"]);
    stops("T [C],pressure (drum),x\nC,bar,", &[], &["\"drum\" is not a known unit"]);
    stops("T [C],p [bar],x\nF,bar,", &[], &["says C, and also F"]);
    stops("T [C],p [bar],Li", &[], &["\"Li\"", "no unit"]);
    stops("T [C],p [bar],phosphate (ppm as Q)", &[], &["as Q"]);
    stops("TT-101-C,p [bar],x", &["-cTT-101-C=temperature"], &["no unit"]);
    stops("T [C],p [bar],x", &["-cx=boron bar"], &["not a known unit of boron"]);
    stops("T [C],p [bar],boric acid (ppm)", &["-c#3=boron"], &["5.7", "=ignore"]);
    stops("T [C],p [bar],LiOH [ppm]", &["-cLiOH=lithium"], &["3.", "=ignore"]);
    stops("T [C],p [bar],x", &["-cx=boric acid"], &["no unit"]);
    let told = results("T [C],p [bar],H3BO3\n300,155,1\n", &["-cH3BO3=boron ppm"], 0);
    told.assert_says(&["as its flag says", "5.7"]);
    let joined = "T [C],p [bar]\n300,155\nT [F],p [bar]\n572,155\n";
    assert_stops(joined, &[], &["line 3", "second header"]);
}

#[test]
fn columns_that_are_missing_or_doubled_are_named() {
    assert_stops(HISTORIAN, &[], &["no column of temperature", "line 4", "RC-TT-101"]);
    let hot_leg = CLEAN.replace("temperature", "Hot leg");
    assert_stops(hot_leg, &[], &["--column \"Hot leg [C]=temperature\""]);
    assert_stops(CLEAN, &["Na=9999ppm"], &["too much sodium"]);
    assert_stops(CLEAN, &["-cT9=temperature"], &["no column is named \"T9\"", "remark"]);
    assert_stops(CLEAN, &["-cremark=colour"], &["\"colour\" is none of", "lithium"]);
    assert_stops(CLEAN, &["155bar"], &["both as a word and by this column", "=ignore"]);
    assert_stops(CLEAN, &["B=1ppm"], &["boron is given both"]);
    assert_stops(CLEAN, &["--phase", "vapor"], &["is always liquid"]);
    assert_stops("T [C]\n300\n", &[], &["no column of pressure", "--saturated"]);
    assert_stops("T [C],Temp [F],p [bar]\n1,2,3\n", &[], &["could be the temperature"]);
    assert_stops("a,a\n1,2\n", &["-ca=temperature C", "1bar"], &["several columns", "#1="]);
}
