//! One solute of a solution whose balance is known.

use super::conductance::Ion;
use super::species::{Acidity, Buffer, SpeciesSum};
use super::{Medium, Mixture, Solute, SoluteSet};
use crate::numeric::{Lanes, out_of_line};

/// What one solute adds to a solution.
pub struct Speciation<L> {
    /// Its buffer capacity, mol/kg.
    pub capacity: L,
}

#[inlined]
impl<L: Lanes> Speciation<L> {
    /// `free` is the fraction of the boron that is B(OH)3.
    pub fn new(
        solute: Solute,
        (acidity, free): (&Acidity<L>, L),
        medium: &Medium<L>,
        mixture: &Mixture<L>,
    ) -> Self {
        out_of_line!(free, {
            let (mut own, only) = (Self { capacity: free.constant(0.0) }, SoluteSet::of(solute));
            acidity.count_solutes(free, medium, (mixture, only), &mut own);
            own
        })
    }
}

#[inlined]
impl<L: Lanes> SpeciesSum<L> for Speciation<L> {
    fn ion(&mut self, _: L, _: f64, _: Ion) {}

    fn buffer(&mut self, buffer: Buffer<L>) {
        self.capacity = self.capacity + buffer.capacity;
    }
}
