//! The two passes that every array call makes over a block: the first solves for the states, and
//! the second evaluates pKw.

use super::block::{Block, BlockSettings};
use super::order::Order;
use crate::numeric::root::STEP_LIMIT;
use crate::numeric::{Kernel, Lanes, dispatch, out_of_line};
use crate::state::{self, State, from_density, from_pressure, on_saturation, uses_if97};
use crate::vocabulary::Input;
use crate::water::SteamTable;
use crate::water::iapws95::Iapws95;
use crate::water::if97::If97;

impl Block {
    /// Solves for each state from its inputs, and finds its pKw and its flags.
    #[inline(never)]
    pub fn solve(&mut self) {
        dispatch(self.settings.most_lanes, FindStates(self));
        dispatch(self.settings.most_lanes, ApplyModel(self));
    }

    /// Does both passes with the single calls' code, so that the passes need not be compiled for
    /// `f64` too.
    fn solve_one_by_one(&mut self) {
        let BlockSettings { kind, options, .. } = self.settings;
        for i in 0..self.padded() {
            let (t, p, rho) = (self.t.load(0.0, i), self.p.load(0.0, i), self.rho.load(0.0, i));
            let input = match kind {
                Input::TRho { .. } => Input::TRho { t, rho },
                Input::Tp { .. } => Input::Tp { t, p },
                Input::SatT { .. } => Input::SatT { t },
                Input::SatP { .. } => Input::SatP { p },
            };
            let state = state::flagged(input, options, STEP_LIMIT);
            self.put(i, state);
            self.pkw.store(i, state::equation(options, &state));
        }
    }
}

/// Runs `$body` for each vector of a block, with `$i` as its first state and `$like` as its type:
/// the wide `$many` as long as a whole one fits, and then the single register `$one`.
macro_rules! sweep {
    ($block:expr, $one:ident: $One:ty, $many:ident: $Many:ty, |$like:ident, $i:ident| $body:expr) => {{
        let count = $block.padded();
        let in_full_vectors = count - count % <$Many>::WIDTH;
        for $i in (0..in_full_vectors).step_by(<$Many>::WIDTH) {
            let $like = $many;
            $body;
        }
        for $i in (in_full_vectors..count).step_by(<$One>::WIDTH) {
            let $like = $one;
            $body;
        }
    }};
}

/// The pass that finds temperature, pressure and density from the inputs.
struct FindStates<'a>(&'a mut Block);

#[inlined]
impl FindStates<'_> {
    fn by_density<L: Lanes>(&mut self, like: L, i: usize) {
        let state = from_density::state(self.0.t.load(like, i), self.0.rho.load(like, i));
        self.0.put(i, state);
    }

    fn by_pressure<L: Lanes, S: SteamTable>(&mut self, like: L) {
        let block = &mut *self.0;
        let (count, phase) = (block.padded(), block.settings.options.phase);
        let order = Order::of::<L, S>(block, like);
        for i in (0..count).step_by(L::WIDTH) {
            let (t, p) = match &order {
                Some(order) => (order.load(&block.t, like, i), order.load(&block.p, like, i)),
                None => (block.t.load(like, i), block.p.load(like, i)),
            };
            let state = from_pressure::state::<L, S>(t, p, phase, STEP_LIMIT);
            match &order {
                Some(order) => order.put(block, i, state),
                None => block.put(i, state),
            }
        }
    }

    fn saturated<L: Lanes, S: SteamTable>(&mut self, like: L, i: usize) {
        let BlockSettings { kind, options, .. } = self.0.settings;
        let by_temperature = matches!(kind, Input::SatT { .. });
        let given = if by_temperature { &self.0.t } else { &self.0.p }.load(like, i);
        self.0
            .put(i, on_saturation::state::<L, S>(given, by_temperature, options.phase, STEP_LIMIT));
    }
}

impl Kernel for FindStates<'_> {
    #[inlined]
    fn run<One: Lanes, Few: Lanes, Many: Lanes>(mut self, one: One, few: Few, many: Many) {
        if const { One::WIDTH == 1 } {
            return self.0.solve_one_by_one();
        }
        let BlockSettings { kind, options, .. } = self.0.settings;
        match (kind, uses_if97(options)) {
            (Input::TRho { .. }, _) => {
                out_of_line!(
                    one,
                    sweep!(self.0, one: One, many: Many, |like, i| self.by_density(like, i))
                )
            }
            (Input::Tp { .. }, false) => out_of_line!(one, self.by_pressure::<_, Iapws95>(few)),
            (Input::Tp { .. }, true) => out_of_line!(one, self.by_pressure::<_, If97>(few)),
            (Input::SatT { .. } | Input::SatP { .. }, false) => out_of_line!(
                one,
                sweep!(self.0, one: One, many: Many, |like, i| self.saturated::<_, Iapws95>(like, i))
            ),
            (Input::SatT { .. } | Input::SatP { .. }, true) => out_of_line!(
                one,
                for i in (0..self.0.padded()).step_by(Few::WIDTH) {
                    self.saturated::<_, If97>(few, i);
                }
            ),
        }
    }
}

/// The pass that checks the model's range and evaluates pKw.
struct ApplyModel<'a>(&'a mut Block);

impl ApplyModel<'_> {
    #[inlined]
    fn at<L: Lanes>(&mut self, like: L, i: usize) {
        let (State { t, rho, mut flags, .. }, model) =
            (self.0.state(like, i), self.0.settings.options.model);
        let rho = model.check_range(t, rho, &mut flags);
        self.0.rho.store(i, rho);
        self.0.flags.store(i, flags.0);
        self.0.pkw.store(i, model.equation(t, rho));
    }
}

impl Kernel for ApplyModel<'_> {
    #[inlined]
    fn run<One: Lanes, Few: Lanes, Many: Lanes>(mut self, one: One, _: Few, many: Many) {
        // With one lane, `solve_one_by_one` has evaluated pKw already.
        if const { One::WIDTH > 1 } {
            sweep!(self.0, one: One, many: Many, |like, i| self.at(like, i));
        }
    }
}
