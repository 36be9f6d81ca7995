//! Many properties of many solutions.

use core::ops::Range;

use super::block::{Block, BlockArray, BlockSettings, ranges};
use super::block_properties::{BlockResults, Slopes};
use super::property_arrays::{StreamOutput, slice_writers};
use crate::chemistry::{
    AT_25, AmountUnit, Balance, Class, Direct, Equilibrium, Measured, Medium, Meter, Method,
    Mixture, SOLUTES, SoluteSet, Solutes, SolutionProperty, Solvent, Treatment, Unknowns, balance,
    conductivity, cooled_medium, liquid_options,
};
use crate::numeric::{Kernel, Lanes, dispatch};
use crate::state::Options;
use crate::vocabulary::{Error, Flag, Flags, Input, Status, Warnings};

/// Properties of many solutions, each with the bits that [`Solution::get`](crate::Solution::get)
/// gives.
///
/// Each solute has one amount for every state, or a single one for them all. The layout of
/// `values`, the statuses and the errors are as for
/// [`properties_slices`](crate::properties_slices).
///
/// ```
/// use ionprod_core::{Input, Options, Solute, Solutes, SolutionProperty, solution_slices};
///
/// let input = Input::Tp { t: &[573.15, 583.15][..], p: &[15.5e6; 2][..] };
/// let solutes = Solutes::ppm([(Solute::Boron, &[1200.0, 800.0][..]), (Solute::Lithium, &[2.2][..])]);
/// let mut ph = [0.0; 2];
/// solution_slices(input, Options::DEFAULT, &solutes, &[SolutionProperty::Ph], &mut ph, None)?;
/// assert!((ph[0] - 6.719354).abs() < 1e-6 && ph[1] > ph[0]);
/// # Ok::<(), ionprod_core::Error>(())
/// ```
pub fn solution_slices(
    input: Input<&[f64]>,
    options: Options,
    solutes: &Solutes<&[f64]>,
    properties: &[SolutionProperty],
    values: &mut [f64],
    statuses: Option<&mut [Status]>,
) -> Result<Warnings, Error> {
    slices(usize::MAX, input, options, solutes, properties, values, statuses)
}

/// [`solution_slices`] with registers of at most `most_lanes` doubles.
pub fn slices(
    most_lanes: usize,
    input: Input<&[f64]>,
    options: Options,
    solutes: &Solutes<&[f64]>,
    properties: &[SolutionProperty],
    values: &mut [f64],
    statuses: Option<&mut [Status]>,
) -> Result<Warnings, Error> {
    let (n, write, finish) = slice_writers(input, properties.len(), values, statuses)?;
    if solutes.iter().any(|(_, amounts)| amounts.len() != 1 && amounts.len() != n) {
        return Err(Error::Length);
    }
    let read = |from: &[f64], range: Range<usize>, to: &mut [f64]| match from {
        &[only] => to.fill(only),
        _ => to.copy_from_slice(&from[range]),
    };
    let properties = properties.iter().copied().map(Some);
    stream(most_lanes, n, (input, options, solutes), properties, read, write, finish).result()
}

/// [`solution_slices`] for `n` states that are not held in slices. It works as
/// [`properties_stream`](crate::properties_stream) does, and also asks `read` for each solute's
/// amounts.
#[inline]
#[allow(clippy::too_many_arguments, reason = "it has the arguments of the C interface")]
pub fn solution_stream<Source: Copy>(
    n: usize,
    input: Input<Source>,
    options: Options,
    solutes: &Solutes<Source>,
    properties: impl Iterator<Item = Option<SolutionProperty>> + Clone,
    read: impl FnMut(Source, Range<usize>, &mut [f64]),
    write: impl FnMut(usize, Range<usize>, &[f64]),
    finish: impl FnMut(Range<usize>, &[Status]),
) -> Status {
    stream(usize::MAX, n, (input, options, solutes), properties, read, write, finish)
}

#[inline]
fn stream<Source: Copy>(
    most_lanes: usize,
    n: usize,
    (input, options, solutes): (Input<Source>, Options, &Solutes<Source>),
    properties: impl Iterator<Item = Option<SolutionProperty>> + Clone,
    mut read: impl FnMut(Source, Range<usize>, &mut [f64]),
    write: impl FnMut(usize, Range<usize>, &[f64]),
    finish: impl FnMut(Range<usize>, &[Status]),
) -> Status {
    let mut output = StreamOutput { write, finish, results: BlockResults::EMPTY };
    let options = match liquid_options(&input, options) {
        Ok(options) => options,
        Err(error) => return output.refuse(n, properties.count(), error),
    };
    let settings = BlockSettings::new(&input, options, most_lanes, 4);
    let (mut block, mut slopes, mut all) = (Block::new(settings), Slopes::EMPTY, Status::OK);
    let mut equilibria = Equilibria::new(solutes.unit());
    let has_unknown_property = properties.clone().any(|property| property.is_none());
    for range in ranges(n) {
        block.read(input, range.clone(), &mut read);
        for (solute, from) in solutes.iter() {
            let (to, count) = (&mut equilibria.amounts[solute.index()], block.count);
            read(from, range.clone(), to.0.get_mut(..count).unwrap_or_default());
            to.pad(count, block.padded());
            equilibria.listed = equilibria.listed.with(solute);
        }
        equilibria.solve(&mut block, solutes.check(), has_unknown_property, &mut output.results);
        slopes.invalidate();
        for (j, property) in properties.clone().enumerate() {
            match property {
                Some(property) => equilibria.compute_property(
                    &mut block,
                    &mut slopes,
                    property,
                    &mut output.results,
                ),
                None => output.results.refuse(Error::Property),
            }
            output.write(j, range.clone());
        }
        all = all.then(output.finish(range));
    }
    all
}

/// The fields of the [`Balance`] of each state of a block.
struct Balances {
    h: BlockArray,
    gamma: BlockArray,
    free: BlockArray,
    strength: BlockArray,
    capacity: BlockArray,
}

#[inlined]
impl Balances {
    const ZERO: Self = Self {
        h: BlockArray::ZERO,
        gamma: BlockArray::ZERO,
        free: BlockArray::ZERO,
        strength: BlockArray::ZERO,
        capacity: BlockArray::ZERO,
    };

    fn load<L: Lanes>(&self, like: L, i: usize) -> Balance<L> {
        let (h, gamma, free) =
            (self.h.load(like, i), self.gamma.load(like, i), self.free.load(like, i));
        let (strength, capacity) = (self.strength.load(like, i), self.capacity.load(like, i));
        Balance { unknowns: Unknowns { h, gamma, free }, strength, capacity }
    }

    fn store<L: Lanes>(&mut self, i: usize, Balance { unknowns, strength, capacity }: Balance<L>) {
        self.h.store(i, unknowns.h);
        self.gamma.store(i, unknowns.gamma);
        self.free.store(i, unknowns.free);
        self.strength.store(i, strength);
        self.capacity.store(i, capacity);
    }
}

/// The amounts of the solutes in each state of a block, and the balances that they give.
struct Equilibria {
    unit: AmountUnit,
    listed: SoluteSet,
    /// The caller's amounts, which [`FindBalance`] replaces by checked molalities.
    amounts: [BlockArray; SOLUTES],
    /// The balances at each state's own temperature and pressure.
    at_state: Balances,
    /// The balances of the cooled samples that were solved last.
    cooled: Balances,
    /// The solutes that remain in those samples, if they are of the present block.
    cooled_solutes: Option<SoluteSet>,
}

impl Equilibria {
    #[inline(always)]
    fn new(unit: AmountUnit) -> Self {
        Self {
            unit,
            listed: SoluteSet::default(),
            amounts: [BlockArray::ZERO; SOLUTES],
            at_state: Balances::ZERO,
            cooled: Balances::ZERO,
            cooled_solutes: None,
        }
    }

    /// Solves for each state and its balance, and sets the statuses that every property starts
    /// from.
    #[inline(never)]
    fn solve(
        &mut self,
        block: &mut Block,
        solute_check: Result<(), Error>,
        has_unknown_property: bool,
        results: &mut BlockResults,
    ) {
        block.solve();
        self.cooled_solutes = None;
        dispatch(block.settings.most_lanes, FindBalance { block, equilibria: self, solute_check });
        block.statuses(&mut results.statuses);
        // The error for an unknown property takes precedence over those for a solute or an amount.
        for status in results.statuses.iter_mut().filter(|_| has_unknown_property) {
            if status.code() < Status::from(Error::Property).code() {
                *status = Error::Property.into();
            }
        }
    }

    /// Computes one property of every solution.
    #[inline(never)]
    fn compute_property(
        &mut self,
        block: &mut Block,
        slopes: &mut Slopes,
        property: SolutionProperty,
        results: &mut BlockResults,
    ) {
        let method = match property.class() {
            Class::Solvent(property) => return slopes.compute_property(block, property, results),
            Class::Solution(method) => method,
        };
        let values = &mut results.values;
        match method {
            Method::Direct(property) => self.read_at_state(block, slopes, Some(property), values),
            Method::DphDt => {
                slopes.find(block);
                self.read_at_state(block, slopes, None, values);
            }
            Method::Cooled(property) => self.read_cooled(block, property, values),
            Method::Conductivity(treatment) => self.find_conductivity(block, treatment, results),
        }
        results.set_refused_to_nan(block);
        if matches!(method, Method::DphDt) {
            for (i, &flags) in block.flags.first_n(block.count).iter().enumerate() {
                if Flags(flags).has(Flag::NO_SLOPES) {
                    results.put(i, Err(Error::Undefined), Status::OK);
                }
            }
        }
    }

    /// Runs [`ReadAtState`].
    #[inline(never)]
    fn read_at_state(
        &self,
        block: &Block,
        slopes: &Slopes,
        property: Option<Direct>,
        values: &mut BlockArray,
    ) {
        let pass = ReadAtState { block, equilibria: self, slopes, property, values };
        dispatch(block.settings.most_lanes, pass);
    }

    /// Computes a property of the cooled samples. Consecutive properties of samples with the same
    /// solutes share one balance.
    #[inline(never)]
    fn read_cooled(&mut self, block: &mut Block, property: Measured, values: &mut BlockArray) {
        let (most_lanes, remaining) = (block.settings.most_lanes, property.remaining(self.listed));
        let medium = &cooled_medium(block.settings.options.model, remaining);
        if self.cooled_solutes.replace(remaining) != Some(remaining) {
            dispatch(most_lanes, FindCooled { block, equilibria: self, medium, remaining });
        }
        dispatch(most_lanes, ReadCooled { block, equilibria: self, medium, property, values });
    }

    /// Computes a conductivity at each state's own temperature, one state at a time.
    #[inline(never)]
    fn find_conductivity(&self, block: &Block, treatment: Treatment, results: &mut BlockResults) {
        let mut mixture = Mixture::new(0.0);
        for i in (0..block.count).filter(|&i| Flags(block.flags.load(0.0, i)).valid()) {
            self.load(0.0, i, &mut mixture);
            results.put(i, conductivity(solvent(block, 0.0, i), &mixture, treatment), Status::OK);
        }
    }

    /// Loads the molalities of the vector that begins at state `i` into `mixture`.
    #[inlined]
    fn load<L: Lanes>(&self, like: L, i: usize, mixture: &mut Mixture<L>) {
        mixture.listed = self.listed;
        for solute in self.listed {
            mixture.set(solute, self.amounts[solute.index()].load(like, i));
        }
    }
}

/// The water of the vector that begins at state `i`.
#[inlined]
fn solvent<L: Lanes>(block: &Block, like: L, i: usize) -> Solvent<L> {
    let (t, rho) = (block.t.load(like, i), block.rho.load(like, i));
    Solvent { t, rho, pkw: block.pkw.load(like, i) }
}

/// The pass that checks a solution's limits and amounts, and solves its balance.
struct FindBalance<'a> {
    block: &'a mut Block,
    equilibria: &'a mut Equilibria,
    /// The error, if a solute is unknown or repeated.
    solute_check: Result<(), Error>,
}

impl Kernel for FindBalance<'_> {
    #[inlined]
    fn run<One: Lanes, Few: Lanes, Many: Lanes>(self, _: One, _: Few, many: Many) {
        let Self { block, equilibria, solute_check } = self;
        let mut mixture = Mixture::new(many);
        for i in (0..block.padded()).step_by(Many::WIDTH) {
            let mut state = block.state(many, i);
            let solvent = Solvent::checked(&mut state, block.pkw.load(many, i));
            let mut flags = state.flags;
            flags.raise(!flags.has(Flag::EXTRAPOLATED), Flag::WATER_IN_RANGE);
            if let Err(error) = solute_check {
                flags.raise(many.everywhere(true), Flag::error(error));
            }
            for solute in equilibria.listed {
                let amounts = &mut equilibria.amounts[solute.index()];
                mixture.add(solute, amounts.load(many, i), equilibria.unit, &mut flags);
                amounts.store(i, mixture.molality(solute));
            }
            equilibria.at_state.store(i, Equilibrium::new(solvent, &mixture, &mut flags).balance);
            block.t.store(i, solvent.t);
            block.rho.store(i, solvent.rho);
            block.pkw.store(i, solvent.pkw);
            block.flags.store(i, flags.0);
        }
    }
}

/// The pass that solves the balance of a cooled sample, in which some solutes are `remaining`.
struct FindCooled<'a> {
    block: &'a mut Block,
    equilibria: &'a mut Equilibria,
    medium: &'a Medium<f64>,
    remaining: SoluteSet,
}

impl Kernel for FindCooled<'_> {
    #[inlined]
    fn run<One: Lanes, Few: Lanes, Many: Lanes>(self, _: One, _: Few, many: Many) {
        let Self { block, equilibria, medium, remaining } = self;
        let (mut mixture, medium) = (Mixture::new(many), medium.in_lanes(many, remaining));
        for i in (0..block.padded()).step_by(Many::WIDTH) {
            let (mut flags, start) =
                (Flags(block.flags.load(many, i)), balance::pure_water(&medium));
            equilibria.load(many, i, &mut mixture);
            let balance = balance::solve(start, &medium, (&mixture, remaining), &mut flags);
            equilibria.cooled.store(i, balance);
            block.flags.store(i, flags.0);
        }
    }
}

/// The pass that reads a property of the cooled samples from their balances.
struct ReadCooled<'a> {
    block: &'a Block,
    equilibria: &'a Equilibria,
    medium: &'a Medium<f64>,
    property: Measured,
    values: &'a mut BlockArray,
}

impl Kernel for ReadCooled<'_> {
    #[inlined]
    fn run<One: Lanes, Few: Lanes, Many: Lanes>(self, one: One, _: Few, _: Many) {
        let Self { block, equilibria, medium, property, values } = self;
        let remaining = property.remaining(equilibria.listed);
        let (mut mixture, medium) = (Mixture::new(one), medium.in_lanes(one, remaining));
        let meter = Meter { measured: property, medium: &medium, conductances: &AT_25 };
        for i in (0..block.padded()).step_by(One::WIDTH) {
            equilibria.load(one, i, &mut mixture);
            let balance = equilibria.cooled.load(one, i);
            values.store(i, meter.shows(balance, (&mixture, remaining)));
        }
    }
}

/// The pass that reads a property from the balances at each state's own temperature and pressure.
struct ReadAtState<'a> {
    block: &'a Block,
    equilibria: &'a Equilibria,
    slopes: &'a Slopes,
    /// The property, or `None` for the slope of pH in temperature.
    property: Option<Direct>,
    values: &'a mut BlockArray,
}

impl Kernel for ReadAtState<'_> {
    #[inlined]
    fn run<One: Lanes, Few: Lanes, Many: Lanes>(self, one: One, _: Few, _: Many) {
        let Self { block, equilibria, slopes, property, values } = self;
        let mut mixture = Mixture::new(one);
        for i in (0..block.padded()).step_by(One::WIDTH) {
            // A direct property does not read the amounts.
            if property.is_none() {
                equilibria.load(one, i, &mut mixture);
            }
            let (solvent, balance) = (solvent(block, one, i), equilibria.at_state.load(one, i));
            let equilibrium = Equilibrium { solvent, mixture: &mixture, balance };
            let value = match property {
                Some(property) => equilibrium.direct_property(property),
                None => equilibrium.dph_dt(slopes.along_isobar(one, i)),
            };
            values.store(i, value);
        }
    }
}
