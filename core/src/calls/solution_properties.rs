//! Any property of a solution for a whole block, by the passes that it needs.

use super::block::{Block, BlockArray};
use super::block_properties::{BlockResults, Slopes};
use super::solution_block::{Equilibria, setting};
use super::solution_passes::{FindBalance, FindCooled, ReadAtState, ReadCooled};
use crate::chemistry::{
    Class, Direct, Measured, Method, Mixture, SolutionProperty, Treatment, conductivity,
    cooled_medium,
};
use crate::numeric::dispatch;
use crate::vocabulary::{Error, Flag, Flags, Status};

impl Equilibria {
    /// Solves for each state and its balance, and sets the statuses that every property starts
    /// from.
    #[inline(never)]
    pub fn solve(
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
    pub fn compute_property(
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
            results.put(
                i,
                conductivity(setting(block, 0.0, i).solvent, &mixture, treatment),
                Status::OK,
            );
        }
    }
}
