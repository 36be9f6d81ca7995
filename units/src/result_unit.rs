//! The units in which results are shown.

use core::fmt;

use ionprod_core::{AmountUnit, Property, Solute, SoluteProperty, SolutionProperty};

use crate::{ConductivityUnit, Measure, Quantity, Unit};

/// Whether a property is a conductivity, which people read in uS/cm.
pub fn is_conductivity(property: impl Into<SolutionProperty>) -> bool {
    property.into().entry().unit == Property::Conductivity.entry().unit
}

/// The unit in which a property is shown, or a target is given. It displays as its name, or
/// for a slope in an amount as in `per ppm`.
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
    Amount(Measure, Solute),
    PerAmount(Measure, Solute),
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

    /// The unit of a property of one solute whose amount is in `measure`. Its species stay in mol/kg.
    pub fn of_solute(property: SoluteProperty, solute: Solute, measure: Measure) -> Self {
        let kind = match property {
            SoluteProperty::InLiquid | SoluteProperty::InVapor => Kind::Amount(measure, solute),
            SoluteProperty::DphDamount => Kind::PerAmount(measure, solute),
            _ => return Self::si(property.of(solute)),
        };
        Self { name: measure.name, kind }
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
            Kind::Amount(measure, solute) => measure.to_core(x, solute, AmountUnit::MolPerKg),
            Kind::PerAmount(measure, solute) => measure.from_core(x, solute, AmountUnit::MolPerKg),
        }
    }

    /// A value in SI, in this unit.
    pub fn from_si(self, x: f64) -> f64 {
        self.from_core(x, AmountUnit::MolPerKg)
    }

    /// A value that the core gave for amounts in `amounts`, in this unit.
    #[inline]
    pub fn from_core(self, x: f64, amounts: AmountUnit) -> f64 {
        match self.kind {
            Kind::Si => x,
            Kind::State(unit) => unit.from_si(x),
            Kind::Conductivity(unit) => unit.from_si(x),
            Kind::Amount(measure, solute) => measure.from_core(x, solute, amounts),
            Kind::PerAmount(measure, solute) => measure.to_core(x, solute, amounts),
        }
    }
}

impl fmt::Display for ResultUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let per = if matches!(self.kind, Kind::PerAmount(..)) { "per " } else { "" };
        write!(f, "{per}{}", self.name)
    }
}
