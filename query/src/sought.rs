//! Which amounts a call is to find, and from which targets or readings.

use ionprod_core::Solute::{CarbonDioxide, Chloride};
use ionprod_core::SolutionProperty::{
    self, CationConductivity25, Conductivity25, DegassedConductivity25, Ph, Ph25, Solvent,
};
use ionprod_core::{Property, Solute};
use ionprod_units::{Chemical, Measure, Mistake, find_property, find_target};

use crate::dose::Purpose;
use crate::role::{Misuse, Role};

/// The most amounts that one case finds: two impurities, and then the base or the dose.
pub const STEPS: usize = 3;

/// What a plant reads in a cooled sample.
pub const READINGS: [SolutionProperty; 4] =
    [DegassedConductivity25, CationConductivity25, Conductivity25, Ph25];

/// The amount that a call is to find.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sought {
    /// What is to be dosed, or the base of a water that is known by its readings.
    pub chemical: Chemical,
    /// The unit in which its amount is wanted.
    pub measure: Measure,
    /// `None` for a dose, which has a target in place of readings.
    pub impurity: Option<Impurity>,
    /// Whether a target or a reading was named without its 25 C: see [`read_target`].
    pub has_bare_target: bool,
}

/// The acid to which a reading of cation or degassed conductivity is put down.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Impurity {
    /// The one that the user named, if any.
    pub named: Option<Chemical>,
    /// The unit in which its amount is wanted.
    pub measure: Measure,
}

/// One amount to find, and the property whose target gives it.
#[derive(Clone, Copy)]
pub struct Step {
    pub chemical: Chemical,
    pub measure: Measure,
    pub property: SolutionProperty,
    pub purpose: Purpose,
}

/// The property that a target or a reading of this name is of, and whether the name is bare: taken
/// to mean 25 C, though it does not say so.
pub fn read_target(name: &str, is_reading: bool) -> Result<(SolutionProperty, bool), Mistake<'_>> {
    // A property that is no reading is left for the query to refuse.
    let other = |mistake| if is_reading { find_property(name) } else { Err(mistake) };
    Ok(match find_target(name).or_else(other)? {
        Ph if is_reading => (Ph25, true),
        property => (property, find_property(name) == Ok(Solvent(Property::Conductivity))),
    })
}

/// Whether a name is that of a property or a reading, and so of no solute.
pub fn names_property(name: &str) -> bool {
    find_property(name).is_ok() || find_target(name).is_ok()
}

impl Sought {
    /// The steps, in the order in which they are taken. An exchanger removes the base and a
    /// degasser the carbon dioxide, so no step depends on a later one.
    pub(crate) fn steps(
        self,
        roles: impl Iterator<Item = Role> + Clone,
    ) -> Result<[Option<Step>; STEPS], Misuse> {
        let Self { chemical, measure, impurity, .. } = self;
        let targets = roles.clone().filter_map(Role::target);
        let Some(impurity) = impurity else {
            let (Some(property), 1) = (targets.clone().next(), targets.count()) else {
                return Err(Misuse::Targets);
            };
            return Ok([
                None,
                None,
                Some(Step { chemical, measure, property, purpose: Purpose::Dose }),
            ]);
        };
        let [degassed, cation, conductivity, ph] =
            READINGS.map(|property| targets.clone().find(|&it| it == property));
        let (count, Some(property)) = (targets.count(), conductivity.or(ph)) else {
            return Err(Misuse::Readings);
        };
        if count != [degassed, cation, conductivity, ph].iter().flatten().count() {
            return Err(Misuse::Readings);
        }
        if !only_solute(chemical).is_some_and(Solute::is_base) {
            return Err(Misuse::NoBase(chemical));
        }
        let has_chloride = roles.filter_map(Role::chemical).any(|it| it.holds(Chloride));
        let [first, second] = impurity.steps(degassed, cation, has_chloride)?;
        Ok([first, second, Some(Step { chemical, measure, property, purpose: Purpose::Base })])
    }
}

impl Impurity {
    /// The steps for the readings of `degassed` and of `cation` conductivity, where there are any.
    fn steps(
        self,
        degassed: Option<SolutionProperty>,
        cation: Option<SolutionProperty>,
        has_chloride: bool,
    ) -> Result<[Option<Step>; 2], Misuse> {
        let Self { named, measure } = self;
        let is_gas = |it: &Chemical| it.holds(CarbonDioxide);
        if let Some(named) = named {
            if only_solute(named).is_none_or(Solute::is_base) {
                return Err(Misuse::NoAcid(named));
            }
            if cation.is_none() && (degassed.is_none() || is_gas(&named)) {
                return Err(Misuse::UnreadImpurity(named));
            }
        }
        let acid = named.filter(|it| !is_gas(it)).unwrap_or(Chloride.into());
        let gas = named.filter(is_gas).unwrap_or(CarbonDioxide.into());
        let is_gas_left = degassed.is_some() || named.map_or(has_chloride, |it| is_gas(&it));
        let step = |(property, chemical): (Option<_>, _)| {
            Some(Step { chemical, measure, property: property?, purpose: Purpose::Impurity })
        };
        Ok([(degassed, acid), (cation, if is_gas_left { gas } else { acid })].map(step))
    }
}

/// The solute of a chemical that gives only one.
fn only_solute(chemical: Chemical) -> Option<Solute> {
    (chemical.gives().count() == 1).then(|| chemical.first_solute())
}
