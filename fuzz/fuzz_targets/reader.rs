//! Any bytes, as a plant log or as measurements: the reader gives an error or finite numbers, and
//! what it writes back loses no byte.

#![no_main]

use std::io::Cursor;

use ionprod_core::Solute;
use ionprod_reader::{Block, Log, Mark, Settings, Writer};

const HEADER: &[u8] = b"time;T [C];p [bar];Li (ppb);pkw;source;SC [uS/cm]\n";

fn read(file: &[u8], settings: &Settings) {
    let Ok(mut log) = Log::open(Cursor::new(file), settings) else { return };
    let (mut block, mut out) = (Block::default(), Vec::new());
    let mut writer = Writer::beside(log.form(), vec!["added".into()], &mut out);
    loop {
        match log.read(&mut block) {
            Ok(true) => {}
            Ok(false) => break,
            Err(_) => return,
        }
        for column in 0..log.columns().len() {
            let numbers = block.numbers(column);
            assert!(
                numbers.len() == block.rows() && numbers.iter().flatten().all(|x| x.is_finite())
            );
        }
        assert!((0..block.rows()).all(|row| !log.label(&block, row).contains('\n')));
        writer.write(&block, |_, cells| cells.number(0.5)).unwrap();
    }
    let mut out = out.into_iter();
    assert!(log.sheet().is_some() || file.iter().all(|&byte| out.any(|own| own == byte)));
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
        keeps_labels: true,
        ..Settings::default()
    };
    let header = if file.len().is_multiple_of(3) { HEADER } else { b"" };
    read(&[header, file].concat(), &settings);
});
