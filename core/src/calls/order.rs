//! The order in which a block's states are solved.
//!
//! A vector runs every branch that any of its lanes needs, so states that need the same branches
//! are put side by side. No result depends on the order.

use super::block::{BLOCK, Block, BlockArray};
use crate::numeric::{Lanes, MOST_LANES};
use crate::state::State;
use crate::state::from_pressure::route;
use crate::water::{ROUTES, SteamTable};

/// Keeps indices in bounds without a path to a panic.
const INDEX_MASK: usize = BLOCK - 1;

/// How many of a block's first states are compared to decide whether it is worth sorting.
const PROBED_STATES: usize = 16;

/// A permutation of a block: the index of each state, in the order of solving.
pub struct Order([u8; BLOCK]);

impl Order {
    /// The order that sorts a block of temperatures and pressures by [route](SteamTable::route).
    /// None if the block fits one vector, or if its first few states all take the same route, as is
    /// usual in plant data or along a mesh.
    #[inlined]
    pub fn of<L: Lanes, S: SteamTable>(block: &Block, like: L) -> Option<Self> {
        let count = block.padded();
        if count <= L::WIDTH {
            return None;
        }
        let mut routes = BlockArray::ZERO;
        for i in (0..count).step_by(L::WIDTH) {
            routes.store(i, route::<L, S>(block.t.load(like, i), block.p.load(like, i)));
            let is_first = |route: &f64| route.to_bits() == routes.0[0].to_bits();
            if i + L::WIDTH == PROBED_STATES && routes.first_n(PROBED_STATES).iter().all(is_first) {
                return None;
            }
        }
        Some(Self::by(routes.first_n(count)))
    }

    /// A counting sort by route. Each route is an integer in the bits of a double.
    fn by(routes: &[f64]) -> Self {
        // Each route has one byte of a u64. It first counts the route's states; the multiplication
        // turns the counts into running sums, which are where each route's next state goes.
        const { assert!(BLOCK < 256 && ROUTES <= 8) };
        let shift = |route: &f64| route.to_bits() % ROUTES as u64 * 8;
        let counts = routes.iter().fold(0_u64, |counts, route| counts + (1 << shift(route)));
        let (mut next, mut indices) = (counts.wrapping_mul(0x0101_0101_0101_0100), [0; BLOCK]);
        for (index, route) in routes.iter().enumerate() {
            indices[(next >> shift(route)) as usize & INDEX_MASK] = index as u8;
            next += 1 << shift(route);
        }
        Self(indices)
    }

    /// The index in the block of the `i`-th state in this order.
    #[inlined]
    fn index(&self, i: usize) -> usize {
        usize::from(self.0[i & INDEX_MASK]) & INDEX_MASK
    }

    /// Gathers a vector that begins at the `i`-th state in this order.
    #[inlined]
    pub fn load<L: Lanes>(&self, from: &BlockArray, like: L, i: usize) -> L {
        like.gather(|lane| from.0[self.index(i + lane)])
    }

    /// Scatters a vector of solved states that begins at the `i`-th state in this order.
    #[inlined]
    pub fn put<L: Lanes>(&self, block: &mut Block, i: usize, state: State<L>) {
        self.store(&mut block.t, i, state.t);
        self.store(&mut block.p, i, state.p.unwrap_or(state.t));
        self.store(&mut block.rho, i, state.rho);
        self.store(&mut block.flags, i, state.flags.0);
    }

    #[inlined]
    fn store<L: Lanes>(&self, to: &mut BlockArray, i: usize, lanes: L) {
        let mut each = [0.0; MOST_LANES];
        lanes.store(&mut each);
        for (lane, &x) in each.iter().enumerate().take(L::WIDTH) {
            to.0[self.index(i + lane)] = x;
        }
    }
}
