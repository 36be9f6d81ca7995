//! The solutions of a block: their amounts and their balances.

use super::block::{Block, BlockArray};
use crate::chemistry::{
    AmountUnit, Balance, Mixture, SOLUTES, Setting, SoluteSet, Solvent, Unknowns,
};
use crate::numeric::Lanes;

/// The fields of the [`Balance`] of each state of a block.
pub struct Balances {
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

    pub fn load<L: Lanes>(&self, like: L, i: usize) -> Balance<L> {
        let (h, gamma, free) =
            (self.h.load(like, i), self.gamma.load(like, i), self.free.load(like, i));
        let (strength, capacity) = (self.strength.load(like, i), self.capacity.load(like, i));
        Balance { unknowns: Unknowns { h, gamma, free }, strength, capacity }
    }

    pub fn store<L: Lanes>(
        &mut self,
        i: usize,
        Balance { unknowns, strength, capacity }: Balance<L>,
    ) {
        self.h.store(i, unknowns.h);
        self.gamma.store(i, unknowns.gamma);
        self.free.store(i, unknowns.free);
        self.strength.store(i, strength);
        self.capacity.store(i, capacity);
    }
}

/// The amounts of the solutes in each state of a block, and the balances that they give.
pub struct Equilibria {
    pub unit: AmountUnit,
    pub listed: SoluteSet,
    /// The caller's amounts, which the first pass replaces by checked molalities.
    pub amounts: [BlockArray; SOLUTES],
    /// The balances at each state's own temperature and pressure.
    pub at_state: Balances,
    /// The balances of the cooled samples that were solved last.
    pub cooled: Balances,
    /// The solutes that remain in those samples, if they are of the present block.
    pub cooled_solutes: Option<SoluteSet>,
}

impl Equilibria {
    #[inline(always)]
    pub fn new(unit: AmountUnit) -> Self {
        Self {
            unit,
            listed: SoluteSet::default(),
            amounts: [BlockArray::ZERO; SOLUTES],
            at_state: Balances::ZERO,
            cooled: Balances::ZERO,
            cooled_solutes: None,
        }
    }

    /// Loads the molalities of the vector that begins at state `i` into `mixture`.
    #[inlined]
    pub fn load<L: Lanes>(&self, like: L, i: usize, mixture: &mut Mixture<L>) {
        mixture.listed = self.listed;
        for solute in self.listed {
            mixture.set(solute, self.amounts[solute.index()].load(like, i));
        }
    }
}

/// The setting of the vector that begins at state `i`.
#[inlined]
pub fn setting<L: Lanes>(block: &Block, like: L, i: usize) -> Setting<L> {
    let (t, rho) = (block.t.load(like, i), block.rho.load(like, i));
    Setting { solvent: Solvent { t, rho, pkw: block.pkw.load(like, i) } }
}
