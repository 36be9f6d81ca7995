//! The chart of a log.

use std::io::Read;
use std::process::Stdio;

use crate::support::*;

const BLUE: &str = "#0072B2";
const RED: &str = "#D55E00";
const GREY: &str = "#6E6E6E";

/// The SVG of a log. The flag must change nothing else.
#[track_caller]
fn chart(log: &str, words: &[&str], code: i32) -> String {
    let folder = tempfile::tempdir().unwrap();
    let mut command = ionprod();
    command.current_dir(&folder).args(["batch", "-", "--plot=a.svg"]).args(words);
    assert_eq!(run(&mut command, log.as_bytes(), code).out, batch(log, words, code).out);
    std::fs::read_to_string(folder.path().join("a.svg")).unwrap()
}

/// The pixels of each piece of a line, without its sample in the legend.
fn pieces(svg: &str, colour: &str) -> Vec<Vec<(i32, i32)>> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let pixel =
        |text: &str| text.split_once(',').map(|(x, y)| (x.parse().unwrap(), y.parse().unwrap()));
    let lines = document.descendants().filter(|it| it.attribute("stroke") == Some(colour));
    let points = lines.filter_map(|line| line.attribute("points"));
    let mut all: Vec<_> = points.map(|it| it.split(' ').filter_map(pixel).collect()).collect();
    all.pop();
    all
}

fn texts(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let texts = document.descendants().filter(|it| it.has_tag_name("text"));
    texts.map(|it| it.text().unwrap_or_default().trim().into()).collect()
}

#[test]
fn the_ph_of_each_row_stands_above_the_neutral_line_with_gaps_for_bad_rows() {
    let cells = ["1", "2", "3", "Bad", "2", "1"];
    let rows: String =
        (1..).zip(cells).map(|(day, x)| format!("Jan {day},300,155,{x}\n")).collect();
    let svg =
        chart(&format!("day,T [C],p [bar],NH3 [ppm]\n{rows}"), &["-pph_marshall_franck_sat"], 1);
    let ([ph, older], neutral) =
        ([BLUE, RED].map(|it| pieces(&svg, it)), pieces(&svg, GREY).concat());
    assert_eq!(ph.iter().map(Vec::len).collect::<Vec<_>>(), [3, 2]);
    // Pixels count downward.
    assert!(ph[0].is_sorted_by(|a, b| a.0 < b.0 && a.1 > b.1) && ph[0][0].1 == ph[1][1].1);
    assert!(neutral.len() == 6 && neutral[0].1 > ph[0][0].1 && older[0][0].1 < ph[0][0].1);
    for text in
        ["pH", "older pH", "neutral", "day", "Jan 1", "Jan 6", "iapws-2024, no pH in 1 of 6 rows"]
    {
        assert!(texts(&svg).contains(&text.into()), "{text}");
    }
}

#[test]
fn the_ticks_reach_the_highest_value() {
    let words = ["155bar", "B=1200ppm", "Li=2.2ppm", "-pph_marshall_franck_sat"];
    assert!(texts(&chart("T [C]\n300\n305\n310\n", &words, 0)).contains(&"7".into()));
}

#[test]
fn pure_water_has_its_pkw_and_any_log_a_well_formed_chart() {
    let svg = chart(",when,T [C],p [bar]\n,<a&b>\u{1}\u{ffff},25,1\n,,50,1\n", &[], 0);
    assert_eq!(pieces(&svg, BLUE).concat().len(), 2);
    let texts = texts(&svg);
    assert!(
        ["pKw", "when", "<a&b> \u{fffd}"].iter().all(|&it| texts.contains(&it.into())),
        "{texts:?}"
    );
    assert!(!svg.contains("neutral"));
    for (rows, code, dots) in [("", 0, 0), ("25,1\n", 0, 1), ("Bad,1\n", 1, 0)] {
        let svg = chart(&format!("T [C],p [bar]\n{rows}"), &[], code);
        assert!(pieces(&svg, BLUE).is_empty() && svg.matches("<circle").count() == dots);
    }
}

#[test]
fn one_row_in_a_long_log_shows_as_a_spike_or_a_gap() {
    let cell = |row| match row {
        10_001 => "9",
        30_002 => "0.1",
        40_003 => "",
        _ => "1",
    };
    let rows: String = (0..50_000).map(|row| format!("{row},{}\n", cell(row))).collect();
    let svg = chart(&format!("step,NH3 [ppm]\n{rows}"), &["300C", "155bar"], 1);
    let pieces = pieces(&svg, BLUE);
    let all = pieces.concat();
    assert!(pieces.len() == 2 && all.len() <= 4096 && all.is_sorted_by_key(|point| point.0));
    let (left, level, width) = (all[0].0, all[0].1, all[all.len() - 1].0 - all[0].0);
    let percent = |x: i32| (f64::from(x - left) / f64::from(width) * 100.0).round();
    let spikes = all.iter().filter(|it| it.1 != level).map(|it| (percent(it.0), it.1 < level));
    assert_eq!(spikes.collect::<Vec<_>>(), [(20.0, true), (60.0, false)]);
    assert_eq!(percent(pieces[1][0].0), 80.0);
    // Each label stands at its own row.
    let document = roxmltree::Document::parse(&svg).unwrap();
    let labels = document.descendants().filter(|it| it.attribute("text-anchor") == Some("middle"));
    let placed: Vec<(f64, i32)> = labels
        .filter_map(|it| Some((it.text()?.trim().parse().ok()?, it.attribute("x")?.parse().ok()?)))
        .collect();
    assert!(
        placed.len() > 5 && placed.iter().all(|&(row, x)| (row / 500.0 - percent(x)).abs() < 1.0)
    );
}

#[test]
fn a_chart_takes_no_other_files_place() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("log.svg"), CLEAN).unwrap();
    for (line, code, said) in [
        ("log.svg --plot log.svg", 2, "replace the input"),
        ("log.svg --plot a.svg -o ./a.svg", 2, "one file"),
        ("log.svg --plot a.csv", 2, ".svg"),
        ("log.svg --plot no/a.svg -o a.csv", 3, "no/a.svg"),
        ("log.svg --plot a.svg -c remark=sodium", 2, "no unit"),
    ] {
        let mut command = ionprod();
        run(command.current_dir(&folder).arg("batch").args(line.split(' ')), b"", code)
            .assert_says(&[said]);
    }
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), 1);
    assert_eq!(std::fs::read_to_string(folder.path().join("log.svg")).unwrap(), CLEAN);
}

#[test]
fn a_pipe_that_closes_early_leaves_the_chart_whole() {
    let folder = tempfile::tempdir().unwrap();
    let log = format!("T [C],p [bar]\n{}200,155\n", "300,155\n".repeat(20_000));
    std::fs::write(folder.path().join("log.csv"), &log).unwrap();
    let mut command = ionprod();
    command.current_dir(&folder).args(["batch", "log.csv", "--plot=a.svg"]);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
    assert!(child.wait().unwrap().success());
    assert_eq!(std::fs::read_to_string(folder.path().join("a.svg")).unwrap(), chart(&log, &[], 0));
}
