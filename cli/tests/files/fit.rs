//! `ionprod fit`.

use ionprod_core::Model;
use serde_json::Value;

use crate::support::*;

const TABLE_3: &str = include_str!("../../../tests/data/published/pkw-iapws-2024-table3.csv");

#[track_caller]
fn fit(file: &str, words: &str, code: i32) -> Run {
    run(ionprod().args(["fit", "-"]).args(words.split_whitespace()), file.as_bytes(), code)
}

#[track_caller]
fn json(file: &str, words: &str, code: i32) -> Value {
    serde_json::from_slice(&fit(file, &format!("{words} --json"), code).out).unwrap()
}

#[track_caller]
fn at(all: &Value, path: &str) -> f64 {
    all.pointer(path).and_then(Value::as_f64).expect(path)
}

/// Table 3 with further columns, from each row's index.
fn table_with(titles: &str, cells: impl Fn(usize) -> String) -> String {
    let (header, rows) = TABLE_3.split_once('\n').unwrap();
    let rows = rows.lines().enumerate().map(|(i, row)| format!("{row},{}\n", cells(i)));
    format!("{header},{titles}\n{}", rows.collect::<String>())
}

#[test]
fn table_3_gives_back_the_parameters_of_its_release() {
    let all = json(TABLE_3, "--model bandura-lvov-2006", 0);
    let right = [
        ("alpha0", -0.701_997_5, 5e-8, 0.000_33, 5e-6),
        ("alpha1", 8680.942, 5e-4, 0.32, 5e-3),
        ("alpha2", -24_130.3, 5e-2, 82.0, 0.5),
        ("beta0", 0.814_039_7, 5e-8, 0.000_22, 5e-6),
        ("beta1", -51.464_09, 5e-6, 0.26, 5e-3),
        ("beta2", -0.470_064_9, 5e-8, 0.000_26, 5e-6),
    ];
    for ((name, value, half_digit, error, its_half_digit), release) in
        right.into_iter().zip(Model::Iapws2024.parameters())
    {
        let found = |key| at(&all, &format!("/parameters/{name}/{key}"));
        assert_near(found("value"), value, half_digit);
        assert_near(found("standard_error"), error, its_half_digit);
        assert_near(found("value"), release.published, found("standard_error"));
    }
    assert_near(at(&all, "/standard_deviation"), 0.003_09, 5e-6);
    assert!(at(&all, "/standard_deviation_before") > 0.05 && all["points"] == 312);
}

#[test]
fn every_model_finds_the_parameters_that_made_its_data() {
    for &model in Model::ALL {
        let moved = |(i, own): (usize, &ionprod_core::Parameter)| {
            own.published * (1.0 + 0.002 * (i as f64 - 2.5))
        };
        let truth: Vec<_> = model.parameters().iter().enumerate().map(moved).collect();
        let mut file = "T [K],rho [kg/m3],pkw\n".to_owned();
        for t in (300..=1000).step_by(100) {
            for rho in (if t < 650 { 1000 } else { 520 }..=1240).step_by(80) {
                let pkw = model.pkw_with(&truth, t.into(), rho.into()).unwrap().value;
                file += &format!("{t},{rho},{pkw}\n");
            }
        }
        let all = json(&file, &format!("--model {}", model.entry().names[0]), 0);
        for (own, right) in model.parameters().iter().zip(truth) {
            let found = at(&all, &format!("/parameters/{}/value", own.name));
            assert_near(found, right, 1e-5 * right.abs().max(1.0));
        }
    }
}

#[test]
fn held_parameters_stay_and_have_no_error() {
    let all = json(TABLE_3, "--fix alpha2,BETA2=-0.4", 0);
    assert_eq!(all["parameters"]["alpha2"]["value"], all["parameters"]["alpha2"]["published"]);
    assert!(
        all["parameters"]["beta2"]["value"] == -0.4
            && all["parameters"]["beta2"]["standard_error"].is_null()
    );
    assert!(at(&all, "/standard_deviation") > 0.005 && all["degrees_of_freedom"] == 308);
    let none_free = json(TABLE_3, "--fix alpha0,alpha1,alpha2,beta0,beta1,beta2", 0);
    assert_eq!(none_free["standard_deviation"], none_free["standard_deviation_before"]);
    fit(TABLE_3, "--fix gamma", 2).assert_says(&["\"gamma\"", "alpha0"]);
    fit(TABLE_3, "--fix beta2,beta2=1", 2).assert_says(&["twice"]);
}

#[test]
fn weights_count_only_in_their_ratios() {
    let plain = json(TABLE_3, "", 0);
    let outlier = table_with("uncertainty,source", |i| format!("0.01,{}", ["Even", "Odd"][i % 2]));
    let (equal, weighted) =
        (json(&outlier, "", 0), json(&(outlier.clone() + "300,25,12,200,Far\n"), "", 0));
    for key in ["/parameters/beta1/value", "/parameters/beta1/standard_error"] {
        assert_near(at(&equal, key), at(&plain, key), 1e-5);
        assert_near(at(&weighted, key), at(&plain, key), 1e-3);
    }
    assert_near(at(&equal, "/weighted_standard_deviation"), 0.309, 5e-4);
    assert!(
        weighted["sources"]["Odd"]["points"] == 156 && at(&weighted, "/sources/Odd/rms") < 0.004
    );
    assert_near(at(&weighted, "/sources/Far/mean"), 0.91, 0.02);
    let pulled = json(&(outlier + "300,25,12,0.01,Far\n"), "", 0);
    assert!(
        (at(&pulled, "/parameters/beta1/value") - at(&plain, "/parameters/beta1/value")).abs()
            > 0.3
    );
}

#[test]
fn a_warned_point_counts_and_a_refused_one_is_listed() {
    let bad = "25,-9999,14,1,\n25,0.1,n/a,1,\n25,0.1,-9999,1,\n25,0.1,14,0,\n400,sat,12,1,\n";
    let file = table_with("uncertainty,density [kg/m3]", |_| "1,".into())
        + bad
        + "26.85,,13.906672,1,1000\n";
    let all = json(&file, "", 1);
    let lines: Vec<_> =
        all["refused"].as_array().unwrap().iter().map(|point| at(point, "/line")).collect();
    assert_eq!((lines, at(&all, "/points")), (vec![314.0, 315.0, 316.0, 317.0, 318.0], 313.0));
    assert!(
        all["residuals"].as_array().unwrap().iter().any(|point| point["status"] == "low_density")
    );
    assert!(at(&all, "/residuals/312/residual").abs() < 0.002);
    assert!(fit(&file, "", 1).text().contains("line 315: pkw is not a number"));

    // Model I has no value at the density of this superheated liquid.
    let file = "T [C],p [bar],pkw\n25,1,14\n200,100,11.3\n340,60,12\n";
    let words =
        "-m bandura-lvov-model-i --phase liquid --fix r_cw,epsilon_ci,v_ci,sigma_ci,omega_ci";
    let all = json(file, &format!("{words},phi_cw,psi_cw"), 1);
    assert_eq!([at(&all, "/points"), at(&all, "/refused/0/line")], [2.0, 4.0]);
}

#[test]
fn data_that_cannot_determine_a_parameter_name_it() {
    let rows = |start| {
        TABLE_3.lines().filter(move |row| row.starts_with(start)).map(|row| format!("{row}\n"))
    };
    let file = |rows: Vec<String>| format!("T [C],p [MPa],pkw\n{}", rows.concat());
    let isotherm = file(rows("300,").collect());
    let refused = fit(&isotherm, "", 1);
    assert_eq!(refused.assert_says(&["cannot determine", "alpha1", "beta1"]).text(), "");
    let advice = &refused.errors[refused.errors.find("--fix").unwrap()..];
    assert!(at(&json(&isotherm, advice, 0), "/standard_deviation") < 0.01);
    // A thermostat's drift is no second isotherm.
    let drifting =
        rows("300,").enumerate().map(|(i, row)| row.replacen("300", &format!("300.0{}", i % 3), 1));
    fit(&file(drifting.collect()), "", 1).assert_says(&["cannot determine", "alpha1"]);
    fit(&file(rows("").skip(1).take(6).collect()), "", 1).assert_says(&[
        "too few points",
        "beta2",
        "at least 7",
    ]);
    fit("T [C],p [MPa]\n25,1\n", "", 2).assert_says(&["=pkw"]);
    fit("T [C],p [MPa],pkw (molar)\n25,1,14\n", "", 2).assert_says(&["\"molar\""]);
}

#[test]
fn steam_beside_boiling_is_fitted_only_if_its_pkw_is_the_steam_s() {
    fit(TABLE_3, "", 0).assert_says(&["steam beside boiling, the first on line 21"]);
    let liquid = TABLE_3.replace("350,15,18.99", "350,15,11.8");
    fit(&liquid, "", 2).assert_says(&["line 21", "near the liquid's", "--phase"]);
}

#[test]
fn the_chart_has_each_source() {
    let folder = tempfile::TempDir::new().unwrap();
    let file = table_with("source", |i| ["Smith", "Jones"][i % 2].into());
    run(ionprod().current_dir(&folder).args(["fit", "-", "--plot", "r.svg"]), file.as_bytes(), 0);
    let svg = std::fs::read_to_string(folder.path().join("r.svg")).unwrap();
    assert!(["Smith", "Jones", "temperature [C]"].iter().all(|text| svg.contains(text)));
    assert!(svg.matches("<circle").count() >= 312);
}

#[test]
fn any_name_of_a_source_gives_a_well_formed_chart() {
    let folder = tempfile::TempDir::new().unwrap();
    let long = "é".repeat(5000);
    let names = ["A\u{ffff}", "\u{fffe}B", "C\u{1}\u{b}D", "<&]]>'", "\u{1f30a}", &long];
    let mut command = ionprod();
    command.current_dir(&folder).args(["fit", "-", "--plot", "r.svg"]);
    run(&mut command, table_with("source", |i| names[i % 6].into()).as_bytes(), 0);
    let svg = std::fs::read_to_string(folder.path().join("r.svg")).unwrap();
    let document = roxmltree::Document::parse(&svg).unwrap();
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    let texts: Vec<_> = texts.filter_map(|node| node.text()).map(str::trim).collect();
    let cut = "é".repeat(60) + "...";
    let legend = ["A\u{fffd}", "\u{fffd}B", "C D", "<&]]>'", "\u{1f30a}", &cut];
    assert!(texts.ends_with(&legend), "{texts:?}");
}

#[test]
fn log_kw_and_kw_are_named_once_with_the_cure() {
    let file = |cells: [&str; 3]| {
        let [a, b, c] = cells;
        format!("T [C],p [bar],pkw\n25,1,{a}\n100,10,{b}\n200,50,{c}\n")
    };
    for (cells, said) in [
        (
            ["-13.99", "-12.25", "-11.29"],
            "log Kw in 3 of the rows, such as -13.99 on line 2: change the sign",
        ),
        (
            ["1e-14", "5.6e-13", "5.1e-12"],
            "Kw itself in 3 of the rows, such as 1e-14 on line 2: give pKw",
        ),
    ] {
        let run = fit(&file(cells), "", 1);
        let last = run.errors.lines().last().unwrap();
        assert!(last.starts_with("error: \"pkw\" seems") && last.contains(said), "{last}");
        assert_eq!(run.errors.matches("on line").count() + run.errors.matches("must").count(), 1);
    }
    let mixed = fit(&file(["13.99", "-12.25", "11.29"]), ONE_FREE, 1);
    assert!(mixed.assert_says(&["line 3: change the sign"]).text().contains("2 fitted"));
    // Marks for a missing value, and ln Kw.
    for cells in [["-9999", "-99", "-1"], ["-32.2", "-28.2", "-26"], ["0", "1e-300", "9999"]] {
        let run = fit(&file(cells), "", 1);
        assert!(!run.assert_says(&["line 4: pkw is", "too few points"]).errors.contains("seems"));
    }
}

#[test]
fn the_json_is_laid_out_as_one_value_would_be() {
    let sources = |i: usize| format!("0.01,{}", ["b", "\\a", "É", "B"][i % 4]);
    for (file, code) in
        [(TABLE_3.into(), 0), (table_with("sigma,source", sources) + "25,1,x,1,c\n", 1)]
    {
        let run = fit(&file, "--json", code);
        let again = format!("{:#}\n", serde_json::from_str::<Value>(run.text()).unwrap());
        // Reading a number can change its last digit.
        let [found, right] = [run.text(), &again].map(|it| it.replace(char::is_numeric, ""));
        assert!(found == right, "{}", run.text());
    }
}

/// Runs `fit` in so many MiB of address space.
#[cfg(target_os = "linux")]
#[track_caller]
fn fit_within(mebibytes: u32, file: String, words: &str, code: i32) -> Run {
    let folder = tempfile::TempDir::new().unwrap();
    std::fs::write(folder.path().join("a.csv"), file).unwrap();
    let mut command = ionprod_within(mebibytes);
    run(command.current_dir(&folder).args(["fit", "a.csv"]).args(words.split(' ')), b"", code)
}

#[cfg(target_os = "linux")]
#[test]
fn json_streams() {
    let rows: String = (0..40_000).map(|i| format!("300,1000,13.9,{i}\n")).collect();
    let file = format!("T [K],rho [kg/m3],pkw,source\n{rows}");
    let run = fit_within(64, file, &format!("{ONE_FREE},alpha0 --json"), 0);
    assert_eq!(["\"residual\"", "\"rms\""].map(|key| run.text().matches(key).count()), [40_000; 2]);
}

#[cfg(target_os = "linux")]
#[test]
fn refused_rows_share_their_causes() {
    let name = "k".repeat(20_000);
    let rows: String = (0..5000).map(|i| format!("300,1000,x\n300,1000,{}\n", 400 + i)).collect();
    fit_within(64, format!("T [K],rho [kg/m3],{name}\n{rows}"), "-c #3=pkw", 1)
        .assert_says(&["line 21: ", "further rows that are refused: 9980"]);
}

#[test]
fn the_names_of_sources_have_a_limit() {
    let name = "x".repeat(1_000_000);
    let rows: String = (0..70).map(|i| format!("300,1000,13.9,{i}{name}\n")).collect();
    fit(&format!("T [K],rho [kg/m3],pkw,source\n{rows}"), "", 2)
        .assert_says(&["line 69: a fit holds at most 64 MiB of different names"]);
}
