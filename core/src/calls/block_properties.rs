//! Any property of water for a whole block.

use super::block::{BLOCK, Block, BlockArray};
use crate::numeric::{Kernel, Lanes, Mask, Series, dispatch};
use crate::properties::{Gradient, Precomputed, Property, Water};
use crate::state::State;
use crate::vocabulary::{Error, Flag, Flags, Input, Status, keep_density};
use crate::water::Response;

/// One property of each state of a block, and the statuses of all its properties so far.
pub struct BlockResults {
    pub values: BlockArray,
    pub statuses: [Status; BLOCK],
}

impl BlockResults {
    pub const EMPTY: Self = Self { values: BlockArray::ZERO, statuses: [Status::OK; BLOCK] };

    /// Records the property of state `i`.
    #[inline]
    pub fn put(&mut self, i: usize, value: Result<f64, Error>, warnings: Status) {
        if let Some(status) = self.statuses.get_mut(i) {
            *status = status.then(value.map_or_else(Status::from, |_| warnings));
        }
        self.values.store(i, value.unwrap_or(f64::NAN));
    }

    /// Refuses the property for every state.
    pub fn refuse(&mut self, error: Error) {
        (0..BLOCK).for_each(|i| self.put(i, Err(error), Status::OK));
    }

    /// Sets the value of each state that has an error to NaN, and records the error.
    pub fn set_refused_to_nan(&mut self, block: &Block) {
        if !block.all_flags().valid() {
            for (i, &flags) in block.flags.first_n(block.count).iter().enumerate() {
                if let Err(error) = Flags(flags).status().result() {
                    self.put(i, Err(error), Status::OK);
                }
            }
        }
    }

    /// The first error among the first `count` states, or else all their warnings.
    pub fn joint_status(&self, count: usize) -> Status {
        let statuses = &self.statuses[..count.min(BLOCK)];
        match statuses.iter().fold(0, |all, status| all | status.code()) {
            warnings @ 0.. => Status(warnings),
            _ => statuses.iter().fold(Status::OK, |all, &status| all.then(status)),
        }
    }
}

/// The slopes of pKw and of density for each state of a block. They are computed when a property
/// first needs them.
pub struct Slopes {
    /// Whether the arrays hold the slopes of the present block.
    found: bool,
    dpkw_dt: BlockArray,
    dpkw_drho: BlockArray,
    drho_dt: BlockArray,
    drho_dp: BlockArray,
}

impl Slopes {
    pub const EMPTY: Self = Self {
        found: false,
        dpkw_dt: BlockArray::ZERO,
        dpkw_drho: BlockArray::ZERO,
        drho_dt: BlockArray::ZERO,
        drho_dp: BlockArray::ZERO,
    };

    /// Marks the slopes as stale. Call it for each new block.
    pub fn invalidate(&mut self) {
        self.found = false;
    }

    /// Computes the slopes unless they are current, and raises [`Flag::NO_SLOPES`] where they are
    /// not finite.
    #[inline(never)]
    pub fn find(&mut self, block: &mut Block) {
        if !self.found {
            dispatch(block.settings.most_lanes, FindResponse { block, slopes: self });
            dispatch(block.settings.most_lanes, FindGradient { block, slopes: self });
            self.found = true;
        }
    }

    #[inlined]
    fn gradient<L: Lanes>(&self, like: L, i: usize) -> Gradient<L> {
        Gradient { dpkw_dt: self.dpkw_dt.load(like, i), dpkw_drho: self.dpkw_drho.load(like, i) }
    }

    /// The slopes of density and of pKw in temperature, at constant pressure.
    #[inlined]
    pub fn along_isobar<L: Lanes>(&self, like: L, i: usize) -> [L; 2] {
        let drho_dt = self.drho_dt.load(like, i);
        [drho_dt, self.gradient(like, i).dpkw_dt_p(drho_dt)]
    }

    /// State `i` as a [`Water`], with the pKw and the slopes that the block has computed already.
    pub fn water(&self, block: &Block, i: usize) -> Result<Water, Error> {
        let state = block.state(0.0, i);
        state.flags.result()?;
        let mut known = Precomputed { pkw: Some(block.pkw.load(0.0, i)), ..Precomputed::default() };
        if self.found && !state.flags.has(Flag::NO_SLOPES) {
            let isobar = Series::line(state.rho, self.drho_dt.load(0.0, i));
            let drho_dp = self.drho_dp.load(0.0, i);
            known.response = Some(Response { isobar, drho_dp, infinite: false });
            known.gradient = Some(self.gradient(0.0, i));
        }
        Ok(Water::at(state, block.settings.options, block.settings.kind.is_saturated(), known))
    }

    /// Fills `values` if `property` is one of the block's arrays or a simple combination of them,
    /// and returns whether it did.
    fn fill_from_arrays(
        &mut self,
        block: &mut Block,
        property: Property,
        values: &mut BlockArray,
    ) -> bool {
        if cfg!(feature = "derived") && property.needs_slopes() {
            self.find(block);
        }
        let each = values.0.iter_mut().enumerate().take(block.count);
        match property {
            Property::Pkw => *values = block.pkw,
            Property::Temperature => *values = block.t,
            Property::Density => *values = block.rho,
            Property::Pressure if !matches!(block.settings.kind, Input::TRho { .. }) => {
                *values = block.p
            }
            Property::DpkwDtP if self.found => {
                each.for_each(|(i, value)| *value = self.along_isobar(0.0, i)[1]);
            }
            Property::DpkwDpT if self.found => each.for_each(|(i, value)| {
                *value = self.gradient(0.0, i).dpkw_dp_t(self.drho_dp.load(0.0, i));
            }),
            _ => return false,
        }
        true
    }

    /// Computes one property of every state, with the bits of the single call.
    #[inline(never)]
    pub fn compute_property(
        &mut self,
        block: &mut Block,
        property: Property,
        results: &mut BlockResults,
    ) {
        let is_filled = BLOCK > 1 && self.fill_from_arrays(block, property, &mut results.values);
        let is_done = |flags: Flags<f64>| is_filled && flags.valid() && !flags.has(Flag::NO_SLOPES);
        if is_done(block.all_flags()) {
            return;
        }
        for (i, &flags) in block.flags.first_n(block.count).iter().enumerate() {
            if !is_done(Flags(flags)) {
                let answer = self.water(block, i).and_then(|water| water.get(property));
                let warnings = answer.map_or(Status::OK, |answer| answer.warnings.into());
                results.put(i, answer.map(|answer| answer.value), warnings);
            }
        }
    }
}

/// The pass that finds the slopes of density in temperature and in pressure.
struct FindResponse<'a> {
    block: &'a mut Block,
    slopes: &'a mut Slopes,
}

impl Kernel for FindResponse<'_> {
    #[inlined]
    fn run<One: Lanes, Few: Lanes, Many: Lanes>(self, one: One, _: Few, _: Many) {
        let Self { block, slopes } = self;
        for i in (0..block.padded()).step_by(One::WIDTH) {
            let mut state = block.state(one, i).with_stand_ins();
            let mut infinite = one.everywhere(true);
            if let Some(response) = state.response::<2>(block.settings.options) {
                slopes.drho_dt.store(i, response.isobar.0[1]);
                slopes.drho_dp.store(i, response.drho_dp);
                infinite = response.infinite;
            }
            if infinite.any() {
                state.flags.raise(infinite, Flag::NO_SLOPES);
                block.flags.store(i, state.flags.0);
            }
        }
    }
}

/// The pass that finds the slopes of pKw in temperature and in density.
struct FindGradient<'a> {
    block: &'a mut Block,
    slopes: &'a mut Slopes,
}

impl Kernel for FindGradient<'_> {
    #[inlined]
    fn run<One: Lanes, Few: Lanes, Many: Lanes>(self, one: One, _: Few, _: Many) {
        let Self { block, slopes } = self;
        let model = block.settings.options.model;
        for i in (0..block.padded()).step_by(One::WIDTH) {
            let State { t, rho, mut flags, .. } = block.state(one, i);
            let thin = rho.below(model.thinnest_for_slopes());
            flags.raise(thin, Flag::NO_SLOPES);
            let [_, dpkw_dt, dpkw_drho] = model.with_gradient(t, keep_density(!thin, rho));
            block.flags.store(i, flags.0);
            slopes.dpkw_dt.store(i, dpkw_dt);
            slopes.dpkw_drho.store(i, dpkw_drho);
        }
    }
}
