//! The properties of a solution by name, and the units in which results are shown.

use core::fmt;

use ionprod_core::{Property, Solute, SolutionProperty};

use crate::names::all_properties;
use crate::spelling::{after, is, is_blank};
use crate::text::{Significant, Text};
use crate::{Chemical, ConductivityUnit, Mistake, Quantity, Unit};

/// The property of a solution or of its solvent that `text` names.
pub fn find_property(text: &str) -> Result<SolutionProperty, Mistake<'_>> {
    all_properties()
        .find(|property| property.entry().names.iter().any(|name| is(text, name)))
        .ok_or(Mistake::SolutionProperty(text))
}

/// A plant's readings of a cooled sample, in the order of their steps. Each has its property when
/// it is compensated to 25 C, its property when it is raw, and the names that say neither.
const READINGS: [([SolutionProperty; 2], &[&str]); 4] = {
    use SolutionProperty::*;
    [
        ([DegassedConductivity25, DegassedConductivityT], &["DCC"]),
        ([CationConductivity25, CationConductivityT], &["CC", "CACE"]),
        ([Conductivity25, ConductivityT], &["SC", "conductivity"]),
        ([Ph25, Ph], &["pH"]),
    ]
};

/// The reading that `text` names. A name such as `SC` or `pH` is that of a raw one if `is_raw`;
/// `SC 25C` and `ph_25` are always compensated, and `conductivity_t` is always raw.
pub fn find_reading(text: &str, is_raw: bool) -> Option<SolutionProperty> {
    let by_plain_name = READINGS.iter().find_map(|(forms, names)| {
        names.iter().filter_map(|name| after(text, name)).find_map(|rest| match is_blank(rest) {
            true => Some(forms[usize::from(is_raw)]),
            false => ["25", "25C", "at 25C"].iter().any(|it| is(rest, it)).then_some(forms[0]),
        })
    });
    by_plain_name.or_else(|| find_property(text).ok().filter(|&it| reading_forms(it).is_some()))
}

/// The name of a reading that does not say whether it is raw. Any other property has its own.
pub fn plain_reading_name(property: SolutionProperty) -> &'static str {
    READINGS
        .iter()
        .find(|row| row.0.contains(&property))
        .map_or(property.entry().names, |row| row.1)[0]
}

/// The compensated and the raw form of a reading, given either.
pub fn reading_forms(property: SolutionProperty) -> Option<[SolutionProperty; 2]> {
    READINGS.iter().map(|row| row.0).find(|forms| forms.contains(&property))
}

/// The property that `text` names for a dose to aim at, which may be a short form: `SC`, `CC`,
/// `CACE` or `DCC`. No dose changes the solvent's `conductivity`, so that word means the solution's
/// at 25 C.
pub fn find_target(text: &str) -> Result<SolutionProperty, Mistake<'_>> {
    let own = find_property(text).ok().filter(|property| property.can_be_dosed_to());
    let plain = || READINGS.iter().find(|(_, names)| names.iter().any(|name| is(text, name)));
    own.or_else(|| plain().map(|(forms, _)| forms[0])).ok_or(Mistake::Target(text))
}

/// Whether a property is a conductivity, which people read in uS/cm.
pub fn is_conductivity(property: impl Into<SolutionProperty>) -> bool {
    property.into().entry().unit == Property::Conductivity.entry().unit
}

/// Whether the text in the place of a pH's unit says that it has none.
pub fn says_no_unit(text: &str) -> bool {
    const WAYS: [&str; 10] = [
        "1",
        "pH",
        "pH unit",
        "pH units",
        "units",
        "SU",
        "S.U",
        "none",
        "unitless",
        "dimensionless",
    ];
    is_blank(text) || WAYS.iter().any(|way| is(text, way))
}

/// The unit in which a property is shown, or a target is given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ResultUnit {
    /// Its usual spelling, which is empty for a pure number.
    pub name: &'static str,
    kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Si,
    State(Unit),
    Conductivity(ConductivityUnit),
}

impl ResultUnit {
    /// The unit that the user chose for the property's quantity or for conductivity, else SI.
    pub fn of(
        property: impl Into<SolutionProperty>,
        chosen: impl FnOnce(Quantity) -> Option<Unit>,
        conductivity: Option<ConductivityUnit>,
    ) -> Self {
        let property = property.into();
        if let Some(unit) = conductivity.filter(|_| is_conductivity(property)) {
            Self { name: unit.name, kind: Kind::Conductivity(unit) }
        } else if let SolutionProperty::Solvent(property) = property
            && let Some(unit) = Quantity::of_property(property).and_then(chosen)
        {
            Self { name: unit.name, kind: Kind::State(unit) }
        } else {
            Self::si(property)
        }
    }

    /// A property's unit in SI.
    pub fn si(property: impl Into<SolutionProperty>) -> Self {
        Self { name: property.into().entry().unit, kind: Kind::Si }
    }

    /// `x` of this unit, in SI.
    pub fn to_si(self, x: f64) -> f64 {
        match self.kind {
            Kind::Si => x,
            Kind::State(unit) => unit.to_si(x),
            Kind::Conductivity(unit) => unit.to_si(x),
        }
    }

    /// A value in SI, in this unit.
    pub fn from_si(self, x: f64) -> f64 {
        match self.kind {
            Kind::Si => x,
            Kind::State(unit) => unit.from_si(x),
            Kind::Conductivity(unit) => unit.from_si(x),
        }
    }
}

/// Says what a dose can reach, from the answer of [`ionprod_core::dose_reach`]. The ends are
/// rounded inwards, so that either can be typed as a target.
pub fn reach_note(
    solute: Solute,
    property: SolutionProperty,
    reach: [f64; 2],
    unit: ResultUnit,
) -> impl fmt::Display {
    chemical_reach_note(solute.into(), property, reach, unit)
}

/// [`reach_note`] for a solute or a reagent.
pub fn chemical_reach_note(
    chemical: Chemical,
    property: SolutionProperty,
    reach: [f64; 2],
    unit: ResultUnit,
) -> impl fmt::Display {
    let [least, most] = reach.map(|x| unit.from_si(x));
    let inwards = |digits| [Significant(least, digits).up(), Significant(most, digits).down()];
    let too_narrow = [Significant(least, 12), Significant(most, 12)];
    let [least, most] = (4..12).map(inwards).find(|[a, b]| a.0 < b.0).unwrap_or(too_narrow);
    let (name, property) = (chemical.name(), property.entry().names[0]);
    let space = if unit.name.is_empty() { "" } else { " " };
    Text(move |f| {
        write!(f, "no amount of {name} gives that: {property} can be from {least} to {most}")?;
        write!(f, "{space}{} here", unit.name)
    })
}
