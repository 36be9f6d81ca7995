//! Any bytes, as a plant log or as measurements: the reader gives an error or finite numbers, and
//! what it writes back loses no byte.

#![no_main]

use std::io::Cursor;

use ionprod_core::Solute;
use ionprod_reader::{Block, Log, Mark, Settings, Writer, times};

const HEADER: &[u8] = b"time;T [C];p [bar];Li (ppb);pkw;source;SC [uS/cm]\n";

fn read(file: &[u8], settings: &Settings) {
    let Ok(mut log) = Log::open(Cursor::new(file), settings) else { return };
    let label = log.keep(log.layout.header.first_column);
    let (mut block, mut out) = (Block::default(), Vec::new());
    let mut writer = Writer::beside(log.form, vec!["added".into()], &mut out);
    loop {
        match log.read(&mut block) {
            Ok(true) => {}
            Ok(false) => break,
            Err(_) => return,
        }
        for numbers in &block.numbers {
            assert!(
                numbers.len() == block.rows() && numbers.iter().flatten().all(|x| x.is_finite())
            );
        }
        for row in 0..block.rows() {
            let (date, clock) = times::date_and_clock(block.text(row, label));
            _ = times::days(date);
            assert!(times::seconds(clock).is_none_or(|seconds| seconds < 86_400));
        }
        // Text that is not of its encoding is refused.
        if writer.write(&block, |_, cells| cells.number(0.5)).is_err() {
            return;
        }
    }
    let mut out = out.into_iter();
    // An encoding of several bytes may have two spellings of a character.
    let is_exact = log.form.encoding.is_single_byte() || log.form.encoding.name() == "UTF-8";
    assert!(
        log.sheet.is_some() || !is_exact || file.iter().all(|&byte| out.any(|own| own == byte))
    );
}

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    // The length picks the flags, so that a sample log is an input as it stands.
    let is_set = |bit: usize| file.len() >> bit & 1 == 1;
    let mappings = match (is_set(7), is_set(8)) {
        _ if !is_set(0) => &[][..],
        (false, false) if is_set(4) => &["#2=sample_temperature", "#3=conductivity_t"],
        (false, false) => &["#2=temperature C", "#3=pressure bar"],
        (true, false) => &[["#3=boron", "#3=H3BO3"][usize::from(is_set(3))], "#4=pressure"],
        (_, true) => &["RC-TT-101=temperature", "Température=ignore"][..1 + usize::from(is_set(7))],
    };
    let settings = Settings {
        mappings: mappings.iter().map(|text| text.parse().unwrap()).collect(),
        measurements: is_set(1) && is_set(2),
        saturated: is_set(3) && is_set(4),
        mark: (is_set(5) && is_set(6)).then_some(Mark::Comma),
        inferred: Vec::from_iter(is_set(4).then_some(Solute::Ammonia.into())),
        uses_limits: is_set(2),
        ignores_unused: is_set(3),
        filters: Vec::from_iter((is_set(5) && is_set(9)).then(|| "#1=a".parse().unwrap())),
        ..Settings::default()
    };
    let header = if file.len().is_multiple_of(3) { HEADER } else { b"" };
    read(&[header, file].concat(), &settings);
});
