//! Numbers as people read them.

pub const MINUS: char = '−';

/// `x` without the noise that arithmetic leaves in its last digits.
pub fn tidy(x: f64) -> f64 {
    format!("{x:.13e}").parse().unwrap_or(x)
}

/// Seven significant digits.
pub fn rounded(x: f64) -> String {
    match x.abs() {
        0.0 => "0".into(),
        size @ 0.01..1e7 => format!("{x:.*}", (6.0 - size.log10().floor()) as usize),
        _ => format!("{x:.6e}"),
    }
}

/// The fewest digits that give `x` back.
pub fn exact(x: f64) -> String {
    if x == 0.0 || (1e-4..1e15).contains(&x.abs()) { format!("{x}") } else { format!("{x:e}") }
}
