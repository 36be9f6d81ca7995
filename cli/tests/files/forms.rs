//! A file as people really save it gives the same results as a clean one, and comes back as it was.

use encoding_rs::{BIG5, EUC_KR, GBK, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
use ionprod_reader::{Block, Log, Settings};

use crate::support::*;

/// The clean sample with another separator, and each cell changed by `change`.
fn rewritten(separator: &str, change: impl Fn(&str) -> String) -> String {
    let plain = CLEAN.replace("\"mid-cycle, steady\"", "steady");
    let line = |line: &str| line.split(',').map(&change).collect::<Vec<_>>().join(separator) + "\n";
    plain.lines().map(line).collect()
}

/// The sample log with only its numbers changed.
fn renumbered(separator: &str, change: impl Fn(f64) -> String) -> String {
    rewritten(separator, |cell| cell.parse().map_or(cell.into(), &change))
}

/// A number with its thousands grouped.
fn grouped(x: f64, grouping: &str, mark: &str) -> String {
    let text = x.to_string().replace('.', mark);
    if x < 1000.0 { text } else { format!("{}{grouping}{}", &text[..1], &text[1..]) }
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

/// The results must be right, and the full output must hold every byte of the input in order.
#[track_caller]
fn assert_read(file: impl AsRef<[u8]>, words: &[&str]) {
    let run = results(&file, words, 0);
    assert_eq!(run.assert_right().column("status"), ["ok"; 5]);
    let mut whole = batch(&file, words, 0).out.into_iter();
    assert!(file.as_ref().iter().all(|&byte| whole.any(|own| own == byte)));
}

#[test]
fn the_samples_give_their_right_results() {
    assert_read(CLEAN, &[]);
    assert_read(GERMAN, &GERMAN_WORDS);
    results(HISTORIAN, &HISTORIAN_WORDS, 1).assert_right_for_historian();
}

#[test]
fn separators_line_ends_and_padding() {
    for file in [
        rewritten(";", str::to_owned),
        rewritten("\t", str::to_owned),
        rewritten("|", str::to_owned),
        rewritten(",", |cell| format!("\"{cell}\"")),
        rewritten(", ", |cell| format!("\"{cell}\" ")),
        rewritten(",", |cell| format!("\t{cell}\u{a0}\0")),
        rewritten(",,", str::to_owned),
        format!("sep=;\r\n{}", rewritten(";", str::to_owned)),
        format!("\u{feff}sep=:\n{}", rewritten(":", |cell| cell.replace(':', "h"))),
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace('\n', "\r\r\n"),
        CLEAN.replacen('\n', "\r\n", 3),
        CLEAN.replace('\n', ",\n"),
        CLEAN.replace('\n', ",\n").replacen(",\n", "\n", 1),
        CLEAN.trim_end().into(),
        CLEAN.to_uppercase(),
        CLEAN
            .replace("start-up", "\"two\r\nlines, \"\"quoted\"\"\"")
            .replace("shutdown", "a 5\" pipe"),
        CLEAN.replace("time", "note,time").replace("\n20", "\n \"a, b\",20"),
    ] {
        assert_read(file, &[]);
    }
}

#[test]
fn lines_that_hold_no_data() {
    let (header, rows) = CLEAN.split_once('\n').unwrap();
    for file in [
        format!("Temperature\nPressure (bar),155\n\n{CLEAN}"),
        format!("Details,Values,,,,\n{CLEAN}"),
        format!("# Exported; by: \"x\"\n{CLEAN}# End\n"),
        format!("{CLEAN}#5 rows\nEnd of report\n"),
        format!("```csv\n{CLEAN}```\n"),
        format!("{header}\n,-,-,-,-,\n{rows}"),
        format!("{header}\n,°C,bar,ppm,ppm,\n{rows}"),
        format!("{header}\n,Hot leg,Loop,Lab,Lab,\nUnits,[C],[bar],[ppm],[ppm],\n{rows}"),
        format!("{CLEAN}Total,1277.4,645.0,5877.5,8.80,\n"),
        format!("{CLEAN},,,,,\n\n   \n\u{1a}"),
        CLEAN.replace("steady\"\n", &format!("steady\"\n\n\u{feff}{header}\n")),
    ] {
        assert_read(file, &[]);
    }
}

#[test]
fn numbers_in_every_spelling() {
    let full_width = |c| char::from_u32(u32::from(c) + 0xfee0).unwrap();
    for file in [
        renumbered(",", |x| format!("{x:e}")),
        renumbered(",", |x| format!("+{x:E}").replace('E', "D+0").replace("+0-", "-0")),
        renumbered(";", |x| format!("{x:E}").replace('.', ",")),
        renumbered(",", |x| format!("\"{}\"", grouped(x, ",", "."))),
        renumbered(",", |x| format!("\"{}\"", grouped(x, "", ","))),
        renumbered(";", |x| grouped(x, ".", ",")),
        renumbered(";", |x| grouped(x, "\u{202f}", ",")),
        renumbered(";", |x| grouped(x, "’", ".")),
        renumbered("\t", |x| format!("{x:.3}")),
        renumbered("\t", |x| format!("{x:.3}").replace('.', ",")),
        renumbered(",", |x| x.to_string().chars().map(full_width).collect()),
    ] {
        assert_read(file, &[]);
    }
    let below_zero = results("T [C];p [barg]\n−10;−0,5\n", &[], 0);
    assert_eq!(below_zero.out, results("T [C],p [barg]\n-10,-.5\n", &[], 0).out);
}

#[test]
fn a_short_number_is_the_nearest_double() {
    let mut random = fastrand::Rng::with_seed(15);
    let cell = |_| format!("{:.1$}", random.f64() * 1e4, [0, 1, 2, 4, 5][random.usize(..5)]);
    let cells: Vec<_> = (0..2000).map(cell).collect();
    let file = format!("T [K],p [Pa]\n300,{}\n", cells.join("\n300,"));
    let mut log = Log::open(std::io::Cursor::new(file), &Settings::default()).unwrap();
    let mut block = Block::default();
    assert!(log.read(&mut block).unwrap());
    assert!(block.numbers[1].iter().copied().eq(cells.iter().map(|it| Ok(it.parse().unwrap()))));
}

#[test]
fn encodings() {
    let text = CLEAN.replace("[C]", "[℃]").replace("start-up", "Faë 表");
    let marked = format!("\u{feff}{text}");
    assert_read(&marked, &[]);
    for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let name = if bytes(1)[0] == 1 { "--encoding=utf-16le" } else { "--encoding=utf-16be" };
        for (text, words) in [(&text, &[name][..]), (&marked, &[])] {
            assert_read(utf16(text, bytes), words);
            let right = utf16(batch(text, &[], 0).text(), bytes);
            assert_eq!(batch(utf16(text, bytes), words, 0).out, right);
        }
        assert_stops(utf16(&text, bytes), &[], &["UTF-16", "--encoding"]);
    }
    // A unit's sign may be all that shows the code page.
    for (old, new) in [
        ("[C]", "[°C]"),
        ("[C]", "(ºC)"),
        ("remark", "CC [µS/cm]"),
        ("remark", "O2 (µg/L) at 25 °C or in µg/dm³"),
        ("remark", "Flow [m³/h]"),
        ("remark", "Größe at 25 °C in µg"),
    ] {
        let file = WINDOWS_1252.encode(&CLEAN.replace(old, new)).0.into_owned();
        assert_read(&file, &[]);
        assert_stops(file, &["-cx=ignore"], &[new]);
    }
    for (encoding, name, unit, is_guessed) in [
        (WINDOWS_1252, "Température", "°C", true),
        (WINDOWS_1250, "Teplota média", "°C", true),
        (WINDOWS_1251, "Температура", "°C", true),
        (SHIFT_JIS, "温度表", "℃", true),
        (BIG5, "溫度", "℃", true),
        (GBK, "主冷却剂温度", "℃", true),
        (EUC_KR, "냉각재 온도", "℃", true),
        (GBK, "温度", "℃", false),
    ] {
        let text = CLEAN.replace("temperature [C]", &format!("{name} ({unit})"));
        let (file, flag) = (encoding.encode(&text).0, format!("-c{name}=temperature"));
        assert_read(&file, &[&flag, "--encoding", encoding.name()]);
        batch(&file, &[&flag], if is_guessed { 0 } else { 2 });
    }
    // A stray byte comes back, however late it is.
    assert_read([text.as_bytes(), b"# caf\xe9\n"].concat(), &["--encoding=utf-8"]);
    let long = format!("# {}\n", "x".repeat(1000)).repeat(2200);
    assert_read([CLEAN.as_bytes(), long.as_bytes(), b"# caf\xe9\n"].concat(), &[]);
    let damaged = [CLEAN.as_bytes(), b"# \x81 \n"].concat();
    assert_stops(damaged, &["--encoding=cp932"], &["not all of the input is Shift_JIS"]);
    let decomposed = CLEAN.replace("temperature [C]", "Tempe\u{301}rature （℃）");
    assert_read(decomposed, &["--column", "température=temperature"]);
    let greek = CLEAN.replace("temperature", "Θ");
    assert_read(
        encoding_rs::WINDOWS_1253.encode(&greek).0,
        &["-cΘ=temperature", "--encoding", "cp1253"],
    );
}

#[test]
fn the_output_is_the_input_with_results_in_its_own_form() {
    let plain = results(CLEAN, &[], 0);
    let added = |file: &[u8], separator: u8, mark: &str, end: &[u8]| -> Vec<u8> {
        let lines = file.split_inclusive(|&byte| byte == b'\n').zip(plain.text().lines());
        let line = |(own, added): (&[u8], &str)| {
            let added = added.replace(',', &char::from(separator).to_string()).replace('.', mark);
            [own.strip_suffix(end).unwrap(), &[separator], added.as_bytes(), end].concat()
        };
        lines.flat_map(line).collect()
    };
    assert_eq!(batch(CLEAN, &[], 0).out, added(CLEAN.as_bytes(), b',', ".", b"\n"));
    let german = batch(GERMAN, &GERMAN_WORDS, 0).out;
    let shape = |bytes: &[u8]| {
        bytes.iter().copied().filter(|byte| !byte.is_ascii_digit()).collect::<Vec<_>>()
    };
    // Lithium in ug/kg may differ from ppm in the last bit.
    assert_eq!(shape(&german), shape(&added(GERMAN, b';', ",", b"\r\n")));

    let blank = batch([GERMAN, b"x;300;155;1;\r\n"].concat(), &GERMAN_WORDS, 1);
    let pkw = results("T [C],p [bar]\n300,155\n", &[], 0).column("pkw")[0].replace('.', ",");
    assert!(
        blank.out.ends_with(
            &[b";;", pkw.as_bytes(), b";;err_amount: Li (\xb5g/kg) is blank\r\n"].concat()
        )
    );

    let quoted = batch("T [C],p [bar]\n\"300,0\",155\n", &[], 0);
    assert!(quoted.column("pkw")[0].starts_with("11,194558"));
    let historian = batch(HISTORIAN, &HISTORIAN_WORDS, 1);
    let top = "Primary chemistry export\nInterval: weekly\n\n\
               Timestamp,RC-TT-101,RC-PT-204,RC-AT-310,RC-AT-311,pkw,ph,status\n,deg C,bara,ppm,ppb,,,\n";
    assert!(historian.text().starts_with(top), "{}", historian.text());
}

#[test]
fn a_number_that_reads_two_ways_stops_the_run_until_a_flag_settles_it() {
    for (file, mark) in [
        ("T [C];p [kPa]\n300;15,500\n", "point"),
        ("T [C];p [kPa]\n300;15.500\n", "comma"),
        ("T [C],p [kPa]\n300,\"15,500\"\n", "point"),
        ("T [C]\tp [MPa]\n300\t15.500\n", "point"),
        ("T [C];p [MPa];a;b\n300;15,500;0.5;0,5\n", "comma"),
    ] {
        assert_stops(
            file,
            &[],
            &["line 2", "\"p [", "reads two ways", "--decimal point", "--decimal comma"],
        );
        results(file, &["--decimal", mark], 0).assert_column("pkw", &[PKW_300_155]);
    }
    for settled in [
        "T [C],p [MPa]\n300,15.500\n",
        "T [C];p [kPa]\n300,0;15.500\n",
        "T [C];p [kPa];flow\n300;15,500;0.5\n",
        "T [C]\tp [bar]\n300,000\t155,000\n",
    ] {
        results(settled, &[], 0).assert_column("pkw", &[PKW_300_155]);
    }
    let unlike = "T [C];p [bar];Li [ppb]\n292,4;155,1;3,100\n310,2;155,2;350\n";
    assert_stops(unlike, &[], &["line 2", "\"3,100\"", "reads two ways"]);
    let alike = "T [C];p [bar]\n300,0;155,000\n300,0;155\n";
    results(alike, &[], 0).assert_column("pkw", &[PKW_300_155; 2]);
    // One slip must not turn the rest of its column into thousands.
    let slip = format!("T [C];p [MPa]\n{}300.0;15,5\n", "300.0;15.500\n".repeat(20));
    assert_stops(&slip, &[], &["reads two ways"]);
    let settled = results(&slip, &["--decimal", "point"], 1);
    settled
        .assert_column("pkw", &[PKW_300_155; 20])
        .assert_says(&["line 22", "wrong decimal mark"]);
}

#[test]
fn what_is_no_table_is_named() {
    assert_stops("", &[], &["standard input", "empty"]);
    assert_stops("300,155\n301,155\n", &[], &["add a header"]);
    assert_stops(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", &[], &[".xls"]);
    assert_stops(b"\xff\xfe\0\0T\0\0\0", &[], &["UTF-32"]);
    run(ionprod().args(["batch", "no-such.csv"]), b"", 2).assert_says(&["no-such.csv"]);
}
