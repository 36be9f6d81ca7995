//! A solution at equilibrium: its limits, its warnings, and the properties that follow from its
//! balance.

use super::conductance::Ion;
use super::medium::Medium;
use super::property::Direct;
use super::row::Kind;
use super::species::{Acidity, Buffer, SpeciesSum};
use super::{Balance, Mixture, SoluteSet, Solvent, Unknowns, balance};
use crate::numeric::{Lanes, Mask, Real, Series, out_of_line};
use crate::state::{self, Options, Phase, State};
use crate::vocabulary::limits::{T_ICE, lower, upper};
use crate::vocabulary::{Checked, Error, Flag, Flags, Input, keep_density, replace};

/// The lowest and the highest temperature of a solution, K.
pub const SOLUTION_TEMPERATURES: (f64, f64) = (T_ICE, 633.15);
/// The highest pressure of a solution, Pa.
pub const SOLUTION_P_MOST: f64 = 100e6;
/// Above this temperature, in K, the equilibrium constants are extrapolated.
const T_CHECKED: f64 = 623.15;
/// Above this pressure, in Pa, the equilibrium constants are extrapolated.
const P_CHECKED: f64 = 50e6;
/// Above this value of I A^4, in mol/kg, the neglected ion pairs begin to matter. I is the ionic
/// strength, and A the Debye-Hueckel constant.
const DILUTE_MOST: f64 = 0.008;
/// A solute matters to the pH if it has more than this share of the buffer capacity.
const SHARE_LEAST: f64 = 0.02;

/// The options with the liquid phase imposed. A given density, an imposed vapor, or anything that
/// this build leaves out is [`Error::Options`].
#[inline(always)]
pub fn liquid_options<T>(input: &Input<T>, options: Options) -> Result<Options, Error> {
    let liquid = options.phase != Phase::Vapor && !matches!(input, Input::TRho { .. });
    if !(cfg!(feature = "chemistry") && liquid) {
        return Err(Error::Options);
    }
    state::check_built(input, options)?;
    Ok(options.with_phase(Phase::Liquid))
}

#[inlined]
impl<L: Lanes> Solvent<L> {
    /// The water of `state`, checked against the limits of a solution. Errors and warnings are
    /// raised in `state`, and a refused lane gets stand-in values.
    pub fn checked(state: &mut State<L>, pkw: L) -> Self {
        let State { t, p, rho, flags, .. } = state;
        let p = p.unwrap_or(*t);
        let (t_least, t_most) = SOLUTION_TEMPERATURES;
        flags.raise(!t.within(lower(t_least), upper(t_most)), Flag::error(Error::Temperature));
        flags.raise(p.above(upper(SOLUTION_P_MOST)), Flag::error(Error::Pressure));
        flags.raise(t.above(upper(T_CHECKED)) | p.above(upper(P_CHECKED)), Flag::EXTRAPOLATED);
        let valid = flags.valid();
        let t = replace(valid, *t, Checked::T.stand_in);
        Self { t, rho: keep_density(valid, *rho), pkw: replace(valid, pkw, 14.0) }
    }

    pub fn neutral_ph(&self) -> L {
        self.pkw * 0.5
    }
}

/// Whether the neglected ion pairs matter at this ionic strength.
#[inlined]
pub fn is_concentrated<L: Lanes>(strength: L, medium: &Medium<L>) -> L::Mask {
    (strength * medium.a.squared().squared()).above(DILUTE_MOST)
}

/// The listed solutes that some lane holds above the temperature to which their constants were
/// checked.
#[inlined]
pub fn unchecked<L: Lanes>(t: L, mixture: &Mixture<L>) -> SoluteSet {
    let mut unchecked = SoluteSet::default();
    for solute in mixture.listed {
        if t.above(upper(solute.checked_to())).any() && mixture.molality(solute).above(0.0).any() {
            unchecked = unchecked.with(solute);
        }
    }
    unchecked
}

/// Whether the `unchecked` solutes of a dilute solution are bases too scarce to matter to its pH, by
/// a bound that needs no balance.
///
/// A base has less buffer capacity than C m(H+) / K, and water more than Kw / m(H+). That gives the
/// most H+ at which none matters. The solution has less if, with that much, its cations would
/// outnumber all the anions that it can have.
pub fn are_traces(unchecked: SoluteSet, medium: &Medium<f64>, mixture: &Mixture<f64>) -> bool {
    let mut largest = 1e-9_f64;
    for solute in unchecked {
        let Kind::Base = solute.data().kind else { return false };
        largest = largest.greater(mixture.molality(solute) / medium.constant(solute, 0));
    }
    let ratio = Real::sqrt(SHARE_LEAST / largest);
    let hydrogen = medium.neutral * ratio;
    // Activity coefficients raise OH- less than threefold in a dilute solution.
    let mut charge = hydrogen - 3.0 * medium.neutral / ratio;
    for solute in mixture.listed {
        charge += mixture.molality(solute)
            * match solute.data().kind {
                Kind::Alkali => 1.0,
                Kind::Base => hydrogen / (hydrogen + medium.constant(solute, 0)),
                Kind::Acid { .. } | Kind::Boron => -(solute.data().conductances.len() as f64),
            };
    }
    charge > 0.0
}

/// The lanes in which one of `solutes` matters to the pH, above the temperature to which its
/// constants were checked.
#[inlined(else_never)]
pub fn extrapolates<L: Lanes>(
    t: L,
    balance: &Balance<L>,
    medium: &Medium<L>,
    (mixture, solutes): (&Mixture<L>, SoluteSet),
) -> L::Mask {
    let (acidity, mut lanes) = (Acidity::new(balance.unknowns, medium), t.everywhere(false));
    for solute in solutes {
        let (mut own, only) = (Capacity(t.constant(0.0)), SoluteSet::default().with(solute));
        acidity.count_solutes(balance.unknowns.free, medium, (mixture, only), &mut own);
        let matters = (balance.capacity * SHARE_LEAST).less_than(own.0);
        lanes = lanes | (matters & t.above(upper(solute.checked_to())));
    }
    lanes
}

/// The sum of the buffer capacities.
struct Capacity<L>(L);

#[inlined]
impl<L: Lanes> SpeciesSum<L> for Capacity<L> {
    fn ion(&mut self, _: L, _: f64, _: Ion) {}

    fn buffer(&mut self, buffer: Buffer<L>) {
        self.0 = self.0 + buffer.capacity;
    }
}

/// Raises the warnings that the solutes add to those of the water, at the temperature `t`.
#[inlined(else_never)]
pub fn warn_of_solutes<L: Lanes>(
    t: L,
    balance: &Balance<L>,
    medium: &Medium<L>,
    mixture: &Mixture<L>,
    flags: &mut Flags<L>,
) {
    flags.raise(is_concentrated(balance.strength, medium), Flag::CONCENTRATED);
    let mut ample = SoluteSet::default();
    for solute in unchecked(t, mixture) {
        // A mole that takes up to n protons has a capacity of at most n^2 / 4, before round-off.
        let most = mixture.molality(solute) * (0.251 * solute.data().reactions.len().pow(2) as f64);
        if (balance.capacity * SHARE_LEAST).less_than(most).any() {
            ample = ample.with(solute);
        }
    }
    if ample != SoluteSet::default() {
        let lanes = out_of_line!(t, extrapolates(t, balance, medium, (mixture, ample)));
        flags.raise(lanes, Flag::EXTRAPOLATED);
    }
}

/// A solution at equilibrium at its own temperature and pressure.
pub struct Equilibrium<'a, L> {
    pub solvent: Solvent<L>,
    pub mixture: &'a Mixture<L>,
    pub balance: Balance<L>,
}

#[inlined]
impl<'a, L: Lanes> Equilibrium<'a, L> {
    /// Solves the charge balance, flags the lanes that do not converge, and raises the warnings.
    #[inlined(else_never)]
    pub fn new(solvent: Solvent<L>, mixture: &'a Mixture<L>, flags: &mut Flags<L>) -> Self {
        let medium = Medium::new(solvent, mixture.listed);
        let start = balance::pure_water(&medium);
        let balance = balance::solve(start, &medium, (mixture, mixture.listed), flags);
        warn_of_solutes(solvent.t, &balance, &medium, mixture, flags);
        Self { solvent, mixture, balance }
    }

    /// A property that follows from this balance alone.
    pub fn direct_property(&self, property: Direct) -> L {
        match property {
            Direct::Ph => self.balance.ph(),
            Direct::PhAboveNeutral => self.balance.ph() - self.solvent.neutral_ph(),
            Direct::IonicStrength => self.balance.strength,
        }
    }

    /// The slope of pH in temperature at constant pressure, from the slopes of density and of pKw.
    pub fn dph_dt(&self, slopes: [L; 2]) -> L {
        out_of_line!(self.solvent.t, self.step_along_isobar(slopes))
    }

    /// Differentiates the balance implicitly, by one Newton step on series in temperature.
    fn step_along_isobar(&self, [drho_dt, dpkw_dt]: [L; 2]) -> L {
        let (Solvent { t, rho, pkw }, Unknowns { h, gamma, free }) =
            (self.solvent, self.balance.unknowns);
        let solvent = Solvent::<Series<L, 2>> {
            t: Series::line(t, t.constant(1.0)),
            rho: Series::line(rho, drho_dt),
            pkw: Series::line(pkw, dpkw_dt),
        };
        let unknowns =
            Unknowns { h: Series::flat(h), gamma: Series::flat(gamma), free: Series::flat(free) };
        let listed = self.mixture.listed;
        balance::step(unknowns, &Medium::new(solvent, listed), (self.mixture, listed)).0.ph().0[1]
    }
}
