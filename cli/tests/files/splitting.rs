//! Columns that are parted by blanks, and code pages that hide a separator in a character.

use encoding_rs::{BIG5, GBK, ISO_2022_JP, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};
use ionprod_reader::{Block, Log, Settings, Writer};

use crate::support::*;

#[test]
fn columns_may_be_parted_by_blanks() {
    results(fault("aligned.txt"), &[], 0).assert_column("pkw", &[11.194_321]);
    for file in [
        "DATE        TIME  STEP T(C)  p(bar)\n2025-01-06 08:00     1  300     155\n",
        "T[C] p[bar]\n300 155\n",
        "T (deg C)   p (bar)\n  300.000   155.000  \r\n",
        "#   time   T(K)   P(MPa)\n0.0 5.7315D+02 1.55D+01\n# 1.0 600 15\n",
        " RUN 3, CASE A\n\n TIME   T    P\n  (s)  (C) (bar)\n ----- ---- -----\n 0.0  300  155\n CPU time 1.5 s\n STOP\n",
        "date time T(C) p(bar)\n2025-01-06 08:00 300,0 155,0\n*************\n",
        "\"sample point\" \"T [C]\" \"p [bar]\"\n\"hot leg\" 300 \t155\n",
    ] {
        let run = results(file, &[], 0);
        assert_eq!(run.assert_column("pkw", &[PKW_300_155]).column("status"), ["ok"], "{file}");
    }
    // Blanks in a title, a heading or a number do not part columns.
    let titled = "Temperature [C] and pressure [bar] of B [ppm]\nT [C], p [bar]\n300, 155\n";
    results(titled, &[], 0).assert_column("pkw", &[PKW_300_155]);
    results("pressure in kPa\n15 500\n", &["300C"], 0).assert_column("pkw", &[PKW_300_155]);
}

#[test]
fn blanks_stop_the_run_where_the_cells_do_not_agree_with_the_header() {
    for rows in [
        "0 300 155\n1 300\n",
        "0 300 155\n2025-01-06 08:00 300 155\n",
        "0 300 155\n1 3.0E+02-1.0E+00\n",
    ] {
        assert_stops(format!("time T(C) p(bar)\n{rows}"), &[], &["line 3", "3 columns"]);
    }
    let by_chance = "Point  T(C)  P(bar)  Flow rate\nSG 1  305  155  88\n";
    assert_stops(by_chance, &[], &["line 2", "wide gaps"]);
    assert_stops("time step T(C) p(bar)\n0 300 155\n", &[], &["line 2", "3 cells", "4 columns"]);
    assert_stops(
        "T(C) p(bar) B Li flow\n(C) (bar) (ppm) (ppb)\n300 155 1 1 1\n",
        &[],
        &["no unit"],
    );
}

#[test]
fn results_between_blanks_keep_their_columns() {
    let file = "  T(C)  p(bar)\n   300     155 \n******     155\n";
    let run = batch(file, &["-ptemperature"], 1);
    let lines: Vec<_> = run.text().lines().collect();
    assert_eq!(lines[0], "  T(C)  p(bar) pkw \"temperature [C]\" status");
    assert!(lines[1].starts_with("   300     155 11.194558") && lines[1].ends_with(" 300.0 ok "));
    assert_eq!(lines[2], "******     155 NaN NaN \"err_temperature: T(C) is not a number\"");
    results(&run.out, &["-c#4=ignore"], 1).assert_column("pkw", &[PKW_300_155]);
}

#[test]
fn a_byte_inside_a_character_is_no_separator() {
    results(fault("pipe-shift-jis.csv"), &[], 0).assert_column("pkw", &[12.969_412]);
    // In its code page, each word holds the byte of its separator.
    for (encoding, word, separator) in [
        (SHIFT_JIS, "ポンプ", "|"),
        (SHIFT_JIS, "表示", "\\"),
        (GBK, "億萬", "|"),
        (BIG5, "會議", "|"),
        (ISO_2022_JP, "がイ、", ","),
    ] {
        assert!(encoding.encode(word).0.contains(&separator.as_bytes()[0]));
        for (name, cell) in [(word, "A"), ("tag", word), (word, &format!("\"{word}\""))] {
            let file = format!("sep=|\n{name}|T [C]|p [bar]|flow\n{cell}|300|155|20\n");
            let file = encoding.encode(&file.replace('|', separator)).0.into_owned();
            let words = ["--encoding", encoding.name()];
            results(&file, &words, 0).assert_column("pkw", &[PKW_300_155]);
            let out = batch(&file, &words, 0).out;
            assert!(encoding.decode(&out).0.ends_with(&format!("{separator}ok\n")));
        }
    }
    // Two characters are too few to tell the code page by.
    let header = GBK.encode("億萬|T [C]|p [bar]|flow\nA|300|155|20\n").0;
    assert_stops(header, &[], &["more cells than its rows", "--encoding"]);
    let row = GBK.encode("tag|T [C]|p [bar]|flow\n億萬|300|155|20\n").0;
    results(row, &[], 1).assert_says(&["more cells than the header"]);
    for (encoding, name) in [(WINDOWS_1252, "Unité"), (WINDOWS_1251, "Время")] {
        let file = format!("{name}|x|T [C]|p [bar]\n1|20|300|155\n");
        results(encoding.encode(&file).0, &[], 0).assert_column("pkw", &[PKW_300_155]);
    }
}

#[test]
fn a_terminal_gets_whole_lines_of_utf_8() {
    let text = "T [°C],p [bar],été\n300,155,\n";
    let utf16: Vec<_> =
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for file in [&WINDOWS_1252.encode(text).0[..], &utf16, text.trim_end().as_bytes()] {
        let mut log = Log::open(std::io::Cursor::new(file), &Settings::default()).unwrap();
        let (mut block, mut out) = (Block::default(), Vec::new());
        let mut writer = Writer::beside(log.form.for_terminal(), vec!["µ".into()], &mut out);
        while log.read(&mut block).unwrap() {
            writer.write(&block, |_, cells| cells.text("°")).unwrap();
        }
        assert_eq!(
            String::from_utf8(out).unwrap().trim_start_matches('\u{feff}'),
            "T [°C],p [bar],été,µ\n300,155,,°\n"
        );
    }
}
