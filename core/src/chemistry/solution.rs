//! One solution and its properties.

use core::fmt;

use super::conductance::{AT_25, Conductances};
use super::medium::medium_of;
use super::property::{Class, Measured, Method, Treatment};
use super::warnings::{extrapolates, unchecked};
use super::{
    Balance, Equilibrium, Meter, Mixture, Setting, Solute, SoluteSet, Solutes, SolutionInput,
    SolutionProperty, Solvent, cooled_medium, liquid_options,
};
use crate::models::Model;
use crate::numeric::root::STEP_LIMIT;
use crate::properties::{Precomputed, Water};
use crate::state::{self, Options, State};
use crate::vocabulary::{Answer, Error, Flags, Input, Warnings};

/// The pH of liquid water that holds `solutes`, at its own temperature and pressure.
///
/// ```
/// use ionprod_core::{Input, Options, Solute, Solutes, ph};
///
/// let coolant = Solutes::ppm([(Solute::Boron, 1200.0), (Solute::Lithium, 2.2)]);
/// let hot = ph(Input::Tp { t: 573.15, p: 15.5e6 }, Options::DEFAULT, &coolant)?;
/// assert!((hot.value - 6.719354).abs() < 1e-6 && hot.warnings.is_empty());
/// # Ok::<(), ionprod_core::Error>(())
/// ```
#[inline]
pub fn ph(
    input: impl Into<SolutionInput>,
    options: Options,
    solutes: &Solutes,
) -> Result<Answer, Error> {
    ph_at(input.into(), options, solutes)
}

fn ph_at(input: SolutionInput, options: Options, solutes: &Solutes) -> Result<Answer, Error> {
    let liquid = Liquid::new(input.liquid(), options)?;
    let (mut mixture, mut flags) = (Mixture::new(0.0), liquid.state.flags);
    dissolve(solutes, None, &mut mixture, &mut flags)?;
    let value = equilibrate(Setting { solvent: liquid.solvent }, &mixture, &mut flags).balance.ph();
    Ok(Answer { value, warnings: flags.status().result()? })
}

/// Liquid water whose temperature and pressure are within the limits of a solution.
#[derive(Clone)]
pub struct Liquid {
    pub state: State<f64>,
    pub options: Options,
    pub solvent: Solvent<f64>,
}

impl Liquid {
    /// Checks the input and finds the density. It is inlined, so that in a build without chemistry
    /// the compiler sees that it always fails, and drops the code that follows.
    #[inline(always)]
    pub fn new(input: Input, options: Options) -> Result<Self, Error> {
        Self::solved(input, liquid_options(&input, options)?)
    }

    #[inline(never)]
    fn solved(input: Input, options: Options) -> Result<Self, Error> {
        let mut state = state::flagged(input, options, STEP_LIMIT);
        let pkw = state::equation(options, &state);
        let solvent = Solvent::checked(&mut state, pkw);
        state.flags.status().result()?;
        Ok(Self { state, options, solvent })
    }
}

/// Checks `solutes` and adds them to `mixture`, except for the one that is `left_out`.
pub fn dissolve(
    solutes: &Solutes,
    left_out: Option<Solute>,
    mixture: &mut Mixture<f64>,
    flags: &mut Flags<f64>,
) -> Result<(), Error> {
    solutes.check()?;
    for (solute, amount) in solutes.iter().filter(|&(solute, _)| Some(solute) != left_out) {
        mixture.add(solute, amount, solutes.unit(), flags);
    }
    flags.status().result().map(drop)
}

/// [`Equilibrium::new`] for one lane, compiled once.
#[cfg_attr(speed, inline(never))]
pub fn equilibrate<'a>(
    setting: Setting<f64>,
    mixture: &'a Mixture<f64>,
    flags: &mut Flags<f64>,
) -> Equilibrium<'a, f64> {
    Equilibrium::new(setting, mixture, flags)
}

/// A property of the sample cooled to 25 C.
fn at_25(mixture: &Mixture<f64>, measured: Measured, model: Model) -> Result<f64, Error> {
    let medium = &cooled_medium(model, measured.remaining(mixture.listed));
    Ok(Meter { measured, medium, conductances: &AT_25 }.read(mixture, None)?.0)
}

/// A conductivity at the solution's own state.
#[inline(never)]
pub fn conductivity(
    solvent: Solvent<f64>,
    mixture: &Mixture<f64>,
    treatment: Treatment,
) -> Result<f64, Error> {
    let measured = Measured::Conductivity(treatment);
    let remaining = measured.remaining(mixture.listed);
    let conductances = &Conductances::new(solvent, remaining)?;
    let medium = &medium_of(&Setting { solvent }, remaining);
    Ok(Meter { measured, medium, conductances }.read(mixture, None)?.0)
}

/// Liquid water with its solutes, at equilibrium. The pH is solved for at once, and the other
/// properties when they are asked for.
///
/// ```
/// use ionprod_core::{Input, Options, Solute, Solutes, Solution, SolutionProperty};
///
/// let ammonia = Solutes::ppm([(Solute::Ammonia, 1.0)]);
/// let feed = Solution::new(Input::SatT { t: 523.15 }, Options::DEFAULT, &ammonia)?;
/// assert!((feed.get(SolutionProperty::Ph25)?.value - 9.385).abs() < 5e-4);
/// assert!((feed.get(SolutionProperty::Conductivity25)?.value - 6.68e-4).abs() < 5e-7);
/// # Ok::<(), ionprod_core::Error>(())
/// ```
#[derive(Clone)]
pub struct Solution {
    water: Water,
    options: Options,
    solvent: Solvent<f64>,
    mixture: Mixture<f64>,
    balance: Balance<f64>,
    warnings: Warnings,
}

impl Solution {
    /// Checks the input and finds the pH. A given density or an imposed vapor is
    /// [`Error::Options`].
    pub fn new(
        input: impl Into<SolutionInput>,
        options: Options,
        solutes: &Solutes,
    ) -> Result<Self, Error> {
        let input = input.into().liquid();
        let liquid = Liquid::new(input, options)?;
        let Liquid { state, options, solvent } = liquid;
        let (mut mixture, mut flags) = (Mixture::new(0.0), state.flags);
        dissolve(solutes, None, &mut mixture, &mut flags)?;
        let balance = equilibrate(Setting { solvent }, &mixture, &mut flags).balance;
        let warnings = flags.status().result()?;
        let known = Precomputed { pkw: Some(solvent.pkw), ..Precomputed::default() };
        let water = Water::at(state, options, input.is_saturated(), known);
        Ok(Self { water, options, solvent, mixture, balance, warnings })
    }

    /// The warnings of the state and of the solutes, which every property carries.
    pub fn warnings(&self) -> Warnings {
        self.warnings
    }

    /// One property, or [`Error::Undefined`] if it has no finite value here.
    pub fn get(&self, property: impl Into<SolutionProperty>) -> Result<Answer, Error> {
        self.answer(property.into())
    }

    /// The pure water at the solution's temperature and pressure.
    pub(crate) fn water(&self) -> &Water {
        &self.water
    }

    /// The solutes for which it has [`Warnings::EXTRAPOLATED`].
    pub(crate) fn extrapolated_solutes(&self) -> SoluteSet {
        let Self { solvent, mixture, balance, .. } = self;
        let setting = &Setting { solvent: *solvent };
        let medium = &medium_of(setting, mixture.listed);
        unchecked(setting, mixture).such_that(|solute| {
            extrapolates(setting, balance, medium, (mixture, SoluteSet::of(solute)))
        })
    }

    fn answer(&self, property: SolutionProperty) -> Result<Answer, Error> {
        let equilibrium = Equilibrium {
            setting: Setting { solvent: self.solvent },
            mixture: &self.mixture,
            balance: self.balance,
        };
        let method = match property.class() {
            Class::Solvent(property) => {
                let Answer { value, warnings } = self.water.get(property)?;
                return Ok(Answer { value, warnings: warnings | self.warnings });
            }
            Class::Solution(method) => method,
        };
        let value = match method {
            Method::Direct(property) => equilibrium.direct_property(property),
            Method::DphDt => equilibrium.dph_dt(self.water.isobar_slopes()?),
            Method::Cooled(property) => at_25(&self.mixture, property, self.options.model)?,
            Method::Conductivity(it) => conductivity(self.solvent, &self.mixture, it)?,
        };
        Ok(Answer { value, warnings: self.warnings })
    }
}

impl fmt::Debug for Solution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Solution")
            .field("water", &self.water)
            .field("ph", &self.balance.ph())
            .field("warnings", &self.warnings)
            .finish_non_exhaustive()
    }
}
