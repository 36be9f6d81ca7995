//! Many properties of many solutions.

use core::ops::Range;

use super::block::{Block, BlockArray, BlockSettings, ranges};
use super::block_properties::{BlockResults, Slopes};
use super::property_arrays::{StreamOutput, slice_writers};
use crate::chemistry::{
    AmountUnit, Balance, Class, Equilibrium, Method, Mixture, SOLUTES, SoluteSet, Solutes,
    SolutionProperty, Solvent, Unknowns, liquid_options, pkw_25,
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

/// The amounts of the solutes in each state of a block, and the fields of each state's [`Balance`].
struct Equilibria {
    unit: AmountUnit,
    listed: SoluteSet,
    amounts: [BlockArray; SOLUTES],
    h: BlockArray,
    gamma: BlockArray,
    free: BlockArray,
    strength: BlockArray,
}

impl Equilibria {
    #[inline(always)]
    fn new(unit: AmountUnit) -> Self {
        let (listed, zero) = (SoluteSet::default(), BlockArray::ZERO);
        let amounts = [zero; SOLUTES];
        Self { unit, listed, amounts, h: zero, gamma: zero, free: zero, strength: zero }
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
        &self,
        block: &mut Block,
        slopes: &mut Slopes,
        property: SolutionProperty,
        results: &mut BlockResults,
    ) {
        let method = match property.class() {
            Class::Solvent(property) => return slopes.compute_property(block, property, results),
            Class::Solution(method) => method,
        };
        let needs_slopes = match method {
            Method::DphDt => true,
            Method::Direct(_) | Method::Cooled(_) => false,
        };
        if needs_slopes {
            slopes.find(block);
        }
        let (most_lanes, values) = (block.settings.most_lanes, &mut results.values);
        dispatch(most_lanes, FindProperty { block, equilibria: self, slopes, method, values });
        results.set_refused_to_nan(block);
        if needs_slopes {
            for (i, &flags) in block.flags.first_n(block.count).iter().enumerate() {
                if Flags(flags).has(Flag::NO_SLOPES) {
                    results.put(i, Err(Error::Undefined), Status::OK);
                }
            }
        }
    }

    /// Loads the amounts of the vector that begins at state `i` into `mixture`, and checks them.
    #[inlined]
    fn dissolve<L: Lanes>(&self, i: usize, t: L, mixture: &mut Mixture<L>, flags: &mut Flags<L>) {
        for solute in self.listed {
            mixture.add(solute, self.amounts[solute.index()].load(t, i), self.unit, t, flags);
        }
    }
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
            equilibria.dissolve(i, solvent.t, &mut mixture, &mut flags);
            let Balance { unknowns, strength } =
                Equilibrium::new(solvent, &mixture, &mut flags).balance;
            block.t.store(i, solvent.t);
            block.rho.store(i, solvent.rho);
            block.pkw.store(i, solvent.pkw);
            block.flags.store(i, flags.0);
            equilibria.h.store(i, unknowns.h);
            equilibria.gamma.store(i, unknowns.gamma);
            equilibria.free.store(i, unknowns.free);
            equilibria.strength.store(i, strength);
        }
    }
}

/// The pass that computes one property that depends on the solutes.
struct FindProperty<'a> {
    block: &'a mut Block,
    equilibria: &'a Equilibria,
    slopes: &'a Slopes,
    method: Method,
    values: &'a mut BlockArray,
}

impl Kernel for FindProperty<'_> {
    #[inlined]
    fn run<One: Lanes, Few: Lanes, Many: Lanes>(self, one: One, _: Few, _: Many) {
        let Self { block, equilibria, slopes, method, values } = self;
        let (mut mixture, pkw_25) = (Mixture::new(one), pkw_25(block.settings.options.model));
        for i in (0..block.padded()).step_by(One::WIDTH) {
            let (t, rho, pkw) =
                (block.t.load(one, i), block.rho.load(one, i), block.pkw.load(one, i));
            let (h, gamma, free) = (
                equilibria.h.load(one, i),
                equilibria.gamma.load(one, i),
                equilibria.free.load(one, i),
            );
            let balance = Balance {
                unknowns: Unknowns { h, gamma, free },
                strength: equilibria.strength.load(one, i),
            };
            let solvent = Solvent { t, rho, pkw };
            let mut flags = Flags(block.flags.load(one, i));
            // A direct property does not read the amounts.
            if !matches!(method, Method::Direct(_)) {
                equilibria.dissolve(i, t, &mut mixture, &mut flags);
            }
            let equilibrium = Equilibrium { solvent, mixture: &mixture, balance };
            let value = match method {
                Method::Direct(property) => {
                    values.store(i, equilibrium.direct_property(property));
                    continue;
                }
                Method::DphDt => equilibrium.dph_dt(slopes.along_isobar(one, i)),
                Method::Cooled(property) => mixture.at_25(property, pkw_25, &mut flags),
            };
            values.store(i, value);
            block.flags.store(i, flags.0);
        }
    }
}
