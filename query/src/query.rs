//! What the numbers of a call are, and whether they make a state of water.

use ionprod_core::SolutionProperty::{self, Solvent};
use ionprod_core::{Input, Options, Phase, Solute};
use ionprod_units::Quantity::{self, Density, Pressure, Temperature};
use ionprod_units::{Chemical, ChemicalAmount, ChemicalAmounts, Measure, Unit};

use crate::case::Case;
use crate::dose::Dose;
use crate::role::{Misuse, Role};
use crate::sought::{READINGS, STEPS, Sought, Step};

/// The most numbers in a case: a state, every solute and reagent, and every reading.
pub const MOST_NUMBERS: usize = 2 + ChemicalAmounts::MOST + READINGS.len();

/// Refuses a kind of state or a phase that a solution cannot have.
pub fn check_liquid<T>(state: &Input<T>, options: Options) -> Result<(), Misuse> {
    match (state, options.phase) {
        (Input::TRho { .. }, _) => Err(Misuse::SolutionByDensity),
        (_, Phase::Vapor) => Err(Misuse::SolutionAsVapor),
        _ => Ok(()),
    }
}

/// A call without its numbers.
pub struct Query {
    pub(crate) roles: [Option<Role>; MOST_NUMBERS],
    /// The amount that is to be found.
    pub sought: Option<Sought>,
    steps: [Option<Step>; STEPS],
    /// The kind of state, with the unit of each of its numbers.
    pub units: Input<Unit>,
    /// The model, the equation of state and the phase.
    pub options: Options,
    /// Whether the water is a solution, and so liquid.
    pub is_solution: bool,
}

impl Query {
    /// `roles` begins with the state's, as [`Role::order`] sorts them. The water is a solution if
    /// it has solutes, or if a property that only a solution has is `asked`.
    pub fn new(
        mut roles: impl Iterator<Item = Role> + Clone,
        sought: Option<Sought>,
        asked: impl IntoIterator<Item = SolutionProperty>,
        saturated: bool,
        options: Options,
    ) -> Result<Self, Misuse> {
        let steps = match sought {
            Some(sought) => sought.steps(roles.clone())?,
            None if roles.clone().any(|role| role.target().is_some()) => {
                return Err(Misuse::Targets);
            }
            None => [None; STEPS],
        };
        let mut state =
            roles.clone().filter_map(Role::state_unit).map(|unit| (unit.quantity, unit));
        let units = match (saturated, [(); 3].map(|()| state.next())) {
            (false, [Some((Temperature, t)), Some((Pressure, p)), None]) => Input::Tp { t, p },
            (false, [Some((Temperature, t)), Some((Density, rho)), None]) => Input::TRho { t, rho },
            (true, [Some((Temperature, t)), None, None]) => Input::SatT { t },
            (true, [Some((Pressure, p)), None, None]) => Input::SatP { p },
            _ => return Err(Misuse::NoState),
        };
        let given = roles.clone().filter_map(Role::chemical);
        if let Some((_, chemical)) =
            given.clone().enumerate().find(|&(k, own)| given.clone().take(k).any(|it| it == own))
        {
            return Err(Misuse::Repeated(chemical));
        }
        let is_total = |it: &Chemical| matches!(it, Chemical::Solute(_));
        let mut totals = steps.iter().flatten().map(|step| step.chemical).filter(is_total);
        if let Some(solute) = totals.find(|&own| given.clone().any(|it| it == own)) {
            return Err(Misuse::GivenAndSought(solute));
        }
        let is_solution = sought.is_some()
            || given.count() > 0
            || asked.into_iter().any(|property| !matches!(property, Solvent(_)));
        if is_solution {
            check_liquid(&units, options)?;
        }
        let roles = core::array::from_fn(|_| roles.next());
        Ok(Self { roles, sought, steps, units, options, is_solution })
    }

    /// Whether any solute is given or dosed.
    pub fn has_solutes(&self) -> bool {
        self.chemicals().next().is_some()
    }

    /// The solutes and reagents that are given, and then those that are to be found.
    pub fn chemicals(&self) -> impl Iterator<Item = Chemical> + Clone {
        self.roles().filter_map(Role::chemical).chain(self.found().map(|(chemical, _)| chemical))
    }

    /// What is to be found, in the order in which it is, and the unit of each.
    pub fn found(&self) -> impl DoubleEndedIterator<Item = (Chemical, Measure)> + Clone {
        self.steps.iter().flatten().map(|step| (step.chemical, step.measure))
    }

    /// The place among the numbers of a reading of pH that a conductivity makes needless.
    pub fn unused_reading(&self) -> Option<usize> {
        let is_used = |property| self.steps.iter().flatten().any(|it| it.property == property);
        self.roles().position(|role| role.target().is_some_and(|it| !is_used(it)))
    }

    /// The query of the same water alone. A solution's stays liquid, and keeps its limits.
    pub fn without_solutes(&self) -> Self {
        let roles = self.roles.map(|role| role.filter(|it| it.state_unit().is_some()));
        Self { roles, sought: None, steps: [None; STEPS], ..*self }
    }

    /// Each solute that the water holds, from whatever source.
    pub fn solutes(&self) -> impl Iterator<Item = Solute> + Clone {
        Solute::ALL.iter().copied().filter(|&solute| self.chemicals().any(|it| it.holds(solute)))
    }

    /// What each number is.
    pub fn roles(&self) -> impl Iterator<Item = Role> + Clone {
        self.roles.iter().map_while(|&role| role)
    }

    /// The unit in which a quantity is given, if it is.
    pub fn unit(&self, quantity: Quantity) -> Option<Unit> {
        self.roles().filter_map(Role::state_unit).find(|unit| unit.quantity == quantity)
    }

    /// Whether the state is on the saturation curve.
    pub fn is_saturated(&self) -> bool {
        self.units.parts().1.is_none()
    }

    /// The case in which `number(k)` is the number that has the `k`-th role.
    #[inline]
    pub fn case(&self, number: impl Fn(usize) -> f64) -> Case {
        let (first, second) = self.units.parts();
        let state =
            self.units.with(first.to_si(number(0)), second.map_or(0.0, |it| it.to_si(number(1))));
        let amounts = self.is_solution.then(ChemicalAmounts::default);
        let mut case =
            Case { state, units: self.units, options: self.options, amounts, doses: [None; STEPS] };
        for (k, role) in self.roles().enumerate() {
            match (role, &mut case.amounts) {
                (Role::Amount(chemical, measure), Some(amounts)) => {
                    // `new` has refused a repeated one.
                    let _ = amounts.push(ChemicalAmount { chemical, value: number(k), measure });
                }
                (Role::Target(property, unit), _) => {
                    for (dose, step) in case.doses.iter_mut().zip(&self.steps) {
                        if let Some(Step { chemical, measure, purpose, .. }) =
                            step.filter(|step| step.property == property)
                        {
                            let target = unit.to_si(number(k));
                            *dose =
                                Some(Dose { chemical, measure, property, unit, target, purpose });
                        }
                    }
                }
                _ => {}
            }
        }
        case
    }
}
