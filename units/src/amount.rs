//! Amounts of solutes, and the text that gives them, such as `B=1200ppm Li=2.2ppm`.

use core::fmt;

use ionprod_core::{AmountUnit, Solute, Solutes};

use crate::names::name;
use crate::number::starts_number;
use crate::{Measure, Mistake, parse_number, solute_at_start_of, split_number};

/// An amount of one solute, with its unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amount {
    /// The solute.
    pub solute: Solute,
    /// How much of it, in `measure`.
    pub value: f64,
    /// The unit of `value`.
    pub measure: Measure,
}

impl Amount {
    /// The amount in one of the core's units.
    pub fn to_core(self, unit: AmountUnit) -> f64 {
        self.measure.to_core(self.value, self.solute, unit)
    }

    /// Whether the amount is from 0 to the solute's limit. This names the cause where the core
    /// gives [`ionprod_core::Error::Amount`].
    pub fn check(self) -> Result<(), Mistake<'static>> {
        let Self { solute, value, measure } = self;
        let unit = measure.amount_unit();
        if unit.accepts(solute, self.to_core(unit)) {
            Ok(())
        } else if value > 0.0 {
            Err(Mistake::TooMuch { solute, unit: measure })
        } else {
            Err(Mistake::Negative(solute))
        }
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} {}", name(self.solute), self.value, self.measure.name)
    }
}

/// An amount as it was typed: `B=1200ppm`, `B 1200 ppm` or `1200 ppm B`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term<'a> {
    /// The solute.
    pub solute: Solute,
    /// A number, or a list or range of them.
    pub digits: &'a str,
    /// Their unit, if one was typed.
    pub measure: Option<Measure>,
}

impl<'a> Term<'a> {
    /// The term that `text` begins with, and the text after it.
    pub fn at_start_of(text: &'a str) -> Result<(Self, &'a str), Mistake<'a>> {
        if starts_number(text) {
            let (digits, measure, rest) = number_and_measure(text)?;
            let next = skip_gaps(rest).trim_start_matches(char::is_alphanumeric).trim_start();
            if !skip_gaps(rest).starts_with(char::is_alphabetic) || next.starts_with('=') {
                return Err(Mistake::NoSolute(digits));
            }
            let (solute, rest) = solute_at_start_of(rest)?;
            if rest.trim_start().starts_with('=') {
                return Err(Mistake::NoSolute(digits));
            }
            return Ok((Self { solute, digits, measure }, rest));
        }
        let (solute, rest) = solute_at_start_of(text)?;
        let rest = rest.trim_start_matches(|c: char| c.is_whitespace() || "=:＝".contains(c));
        if !starts_number(rest) {
            return Err(Mistake::NoAmount(solute));
        }
        let (digits, measure, rest) = number_and_measure(rest)?;
        Ok((Self { solute, digits, measure }, rest))
    }
}

/// The text from its first character that does not merely part two terms.
pub fn skip_gaps(text: &str) -> &str {
    text.trim_start_matches(|c: char| c.is_whitespace() || c == ',' || c == ';')
}

/// A word after the number must be a unit of amount, unless it could be the next name.
fn number_and_measure(text: &str) -> Result<(&str, Option<Measure>, &str), Mistake<'_>> {
    // A comma and an E are not the number's in `B=1200,ETA=2`.
    let digits = split_number(text).0.trim_end_matches(['e', 'E']).trim_end_matches(',');
    let (measure, rest) = Measure::take(&text[digits.len()..]);
    let word = rest.trim_start().split([' ', ',', ';']).next().unwrap_or_default();
    let is_unit = measure.is_none()
        && !(word.is_empty() || starts_number(word) || word.contains('='))
        && matches!(solute_at_start_of(rest), Err(Mistake::Solute(_)));
    if is_unit {
        Err(Mistake::Measure(word))
    } else {
        Ok((digits, measure, rest.trim_start_matches([')', ']'])))
    }
}

/// What a water holds: at most one amount of each solute.
///
/// ```
/// use ionprod_core::{Input, Options, ph};
/// use ionprod_units::Amounts;
///
/// let coolant = Amounts::parse("B=1200ppm Li=2200ppb", None).unwrap();
/// let hot = ph(Input::Tp { t: 573.15, p: 155e5 }, Options::DEFAULT, &coolant.solutes())?;
/// assert!((hot.value - 6.719354).abs() < 1e-6);
/// # Ok::<(), ionprod_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Amounts([Option<Amount>; Solute::ALL.len()]);

impl Amounts {
    /// Reads any number of [`Term`]s. One that names no unit is in `default`. An amount above its
    /// limit is left for the core to refuse.
    pub fn parse(text: &str, default: Option<Measure>) -> Result<Self, Mistake<'_>> {
        let (mut amounts, mut text) = (Self::default(), skip_gaps(text));
        while !text.is_empty() {
            let (Term { solute, digits, measure }, rest) = Term::at_start_of(text)?;
            let value = parse_number(digits)?;
            if value < 0.0 {
                return Err(Mistake::Negative(solute));
            }
            let measure = measure.or(default).ok_or(Mistake::NoMeasure(solute))?;
            amounts.push(Amount { solute, value, measure })?;
            text = skip_gaps(rest);
        }
        Ok(amounts)
    }

    /// Adds an amount, unless there is one of its solute.
    pub fn push(&mut self, amount: Amount) -> Result<(), Mistake<'static>> {
        let solute = amount.solute;
        match self.0.iter_mut().find(|place| place.is_none_or(|other| other.solute == solute)) {
            Some(place @ None) => *place = Some(amount),
            _ => return Err(Mistake::RepeatedSolute(solute)),
        }
        Ok(())
    }

    /// The amounts, in the order that they were given.
    pub fn iter(&self) -> impl Iterator<Item = Amount> + Clone {
        self.0.iter().map_while(|&amount| amount)
    }

    /// The core's unit that suits them: see [`Measure::common`].
    pub fn unit(&self) -> AmountUnit {
        Measure::common(self.iter().map(|amount| amount.measure))
    }

    /// The amounts as the core takes them.
    pub fn solutes(&self) -> Solutes {
        self.solutes_in(self.unit())
    }

    /// The amounts as the core takes them, in `unit`. A dose beside them comes back in that unit.
    pub fn solutes_in(&self, unit: AmountUnit) -> Solutes {
        Solutes::new(unit, self.iter().map(|amount| (amount.solute, amount.to_core(unit))))
    }
}
