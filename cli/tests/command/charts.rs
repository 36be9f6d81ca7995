//! The charts of tables.

use std::path::Path;

use crate::support::{assert_says, assert_wrong_usage, run};

/// The colours of the first two lines.
const BLUE: &str = "#0072B2";
const RED: &str = "#D55E00";
/// The colour of a neutral line that they share.
const GREY: &str = "#6E6E6E";

fn chart(name: &str, words: &str, code: i32) -> String {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, "").unwrap();
    let out = run(&format!("table {words} --plot {name}"), code).0;
    assert_eq!(out, run(&format!("table {words}"), code).0);
    std::fs::read_to_string(path).unwrap()
}

/// The pixels of each line of a colour, without its sample in the legend.
fn lines(svg: &str, colour: &str) -> Vec<Vec<(i32, i32)>> {
    let pixel =
        |text: &str| text.split_once(',').map(|(x, y)| (x.parse().unwrap(), y.parse().unwrap()));
    let drawn = svg.lines().filter(|line| line.starts_with("<polyline") && line.contains(colour));
    let points =
        drawn.map(|line| line.split("points=\"").nth(1).unwrap().split(' ').filter_map(pixel));
    let mut lines: Vec<_> = points.map(Iterator::collect).collect();
    lines.pop();
    lines
}

#[test]
fn a_chart_has_a_line_for_each_pressure_in_the_typed_units() {
    let svg = chart("pressures.svg", "500:100:-50F 1000psia 3000psia", 0);
    assert_says(&svg, &["temperature [F]", "\npKw\n", "1000 psia", "3000 psia", "\n300\n"]);
    let [low, high] = [BLUE, RED].map(|colour| lines(&svg, colour).concat());
    assert_eq!((low.len(), high.len()), (9, 9));
    // pKw falls with temperature and with pressure, and pixels count downward.
    assert!(low[..7].is_sorted_by(|a, b| a.0 < b.0 && a.1 < b.1));
    assert!(low.iter().zip(&high).all(|(low, high)| low.1 < high.1));
    assert_says(&chart("density.svg", "0:300:50C -s -p density", 0), &["density [kg/m3]"]);
}

#[test]
fn a_refused_state_is_a_gap() {
    // Model I refuses the inside of the dome.
    let svg = chart("gap.svg", "300C 10,20,30,400,750,800kg/m3 -m bandura-lvov-model-i", 1);
    assert_eq!(lines(&svg, BLUE).iter().map(Vec::len).collect::<Vec<_>>(), [3, 2]);
    assert!(lines(&chart("empty.svg", "1:9:1K 1bar", 1), BLUE).is_empty());
}

#[test]
fn a_chart_of_ph_has_the_neutral_line() {
    let svg = chart("ph.svg", "25:325:25C 155bar B=1200ppm Li=1ppm 3ppm", 0);
    assert_says(&svg, &["\npH\n", "lithium 3 ppm", "155 bar, boron 1200 ppm", "\nneutral\n"]);
    // Boric acid is below neutral when cold, and lithium lifts it above when hot.
    let (ph, neutral) = (lines(&svg, BLUE).concat(), lines(&svg, GREY).concat());
    let nearest = |x: i32| neutral.iter().min_by_key(|point| (point.0 - x).abs()).unwrap().1;
    assert!(ph[0].1 > nearest(ph[0].0) && ph[12].1 < nearest(ph[12].0));

    assert!(!svg.contains("in part"));
    assert_says(&chart("boils.svg", "90:105:5C 1bar NH3=1ppm", 0), &["in part metastable"]);
    let svg = chart("neutrals.svg", "25C 300C 155bar NH3=0:5:0.5ppm", 0);
    assert_says(&svg, &["ammonia [ppm]", "neutral, 25 C", "neutral, 300 C"]);
    let svg = chart("conductivity.svg", "25C 1bar NH3=0:5:0.5ppm -p conductivity_25", 0);
    assert!(svg.contains("conductivity at 25 C [uS/cm]") && !svg.contains("neutral"));
}

#[test]
fn lithium_is_drawn_against_boron_with_a_gap_where_no_dose_will_do() {
    let svg = chart("cycle.svg", "dose Li ph=6.9,7.4 310C 155bar B=0:1800:200ppm", 0);
    assert_says(&svg, &["boron [ppm]", "lithium [ppm]", "target pH 7.4", "310 C, 155 bar"]);
    let [low, high] = [BLUE, RED].map(|colour| lines(&svg, colour).concat());
    assert!(low.len() == 10 && high.is_sorted_by(|a, b| a.1 > b.1));
    assert!(low.iter().zip(&high).all(|(low, high)| low.1 > high.1));
    let svg = chart("reach.svg", "dose Li ph=5.5:9.5:1 25C 1bar", 1);
    assert_eq!(lines(&svg, BLUE).concat().len(), 3);
}

#[test]
fn a_chart_that_cannot_be_read_or_written_is_refused() {
    assert_wrong_usage(&[
        ("table 25C 1bar --plot a.svg", "a range or a list"),
        ("table 0:99:1C 1:11:1bar --plot a.svg", "11 lines"),
        ("table 0:100:0.001C 1bar --plot a.svg", "100001 points"),
        ("table 0:99:1C 1bar --plot a.png", ".svg"),
    ]);
    assert_says(&run("table 0:9:1C 1bar --plot no/folder/a.svg", 3).1, &["no/folder/a.svg"]);
}
