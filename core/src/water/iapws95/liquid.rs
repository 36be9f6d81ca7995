//! The density of the stable liquid from a table, within 3e-13 of the equation of state.
//!
//! The table is cut into bands of temperature, and each band into cells of pressure. A cell is a
//! polynomial in x, the temperature from the cell's middle, and y, the pressure from a line through
//! that middle. The line's slope is fitted too, which lets a cell with few terms in x span many
//! kelvins.

use super::liquid_tables::{BAND_OF_KELVIN, CELL_OF_BAND, CELLS, Cell, P_MOST, P_STEP, T_MOST};
use crate::numeric::{Lanes, MOST_LANES, cubic_of_each, nearest_multiple, out_of_line, unroll};
use crate::vocabulary::limits::{T_ICE, lower, upper};
use crate::water::Conditions;

/// The lanes within the table's temperatures and pressures. Any bits are safe here.
#[inlined]
pub fn spans<L: Lanes>(t: L, p: L) -> L::Mask {
    t.within(lower(T_ICE), upper(T_MOST)) & p.within(0.0, upper(P_MOST))
}

/// The lanes whose density is in the table.
#[inlined]
pub fn covers<L: Lanes>(Conditions { t, p, liquid, metastable, .. }: Conditions<L>) -> L::Mask {
    liquid & !metastable & spans(t, p)
}

/// The cell that holds a state. One outside the table may get any cell, or none.
#[inlined]
pub fn cell(t: f64, p: f64) -> Option<&'static Cell> {
    let band = BAND_OF_KELVIN.get(nearest_multiple(t, 1.0).wrapping_sub(T_ICE as usize))?;
    let cells = CELL_OF_BAND.get(usize::from(*band))?;
    CELLS.get(usize::from(cells[nearest_multiple(p, P_STEP) % cells.len()]))
}

/// The density in kg/m3. It is finite, but has no meaning, where the table does not cover a state.
///
/// States have different cells, so each sums its own terms, four powers of y at a time. Only the
/// cubic in y that remains is evaluated across the lanes.
#[inlined]
pub fn density<L: Lanes>(t: L, p: L) -> L {
    out_of_line!(vector t, {
        // The stages are apart so that the CPU can overlap the lanes within each.
        let (mut ts, mut ps) = ([0.0; MOST_LANES], [0.0; MOST_LANES]);
        t.store(&mut ts);
        p.store(&mut ps);
        let mut cells = [&CELLS[0]; MOST_LANES];
        unroll!(L::WIDTH, up to 18, |lane| cells[lane] = cell(ts[lane], ps[lane]).unwrap_or(&CELLS[0]));

        let x = t - t.gather(|lane| cells[lane].t);
        let y = p - t.gather(|lane| cells[lane].p) - t.gather(|lane| cells[lane].slope) * x;
        let (mut xs, mut y4s) = ([0.0; MOST_LANES], [0.0; MOST_LANES]);
        x.store(&mut xs);
        y.squared().squared().store(&mut y4s);

        let mut cubics = [[0.0; 4]; MOST_LANES];
        unroll!(L::WIDTH, up to 18, |lane| cubics[lane] = cubic_in_y(t, &cells[lane].terms, xs[lane], y4s[lane]));
        cubic_of_each(&cubics, y)
    })
}

/// What multiplies y^0 to y^3 in a cell with these `terms`.
#[inlined]
fn cubic_in_y<L: Lanes>(like: L, terms: &[[f64; 4]; 12], x: f64, y4: f64) -> [f64; 4] {
    let x2 = x * x;
    let pair = {
        #[cfg_attr(speed, inline(always))]
        |k: usize| like.quad(&terms[k]) + like.quad(&terms[k + 1]) * x
    };
    let (low, middle) = (pair(0) + (pair(2) + pair(4) * x2) * x2, pair(6) + pair(8) * x2);
    (low + (middle + pair(10) * y4) * y4).into()
}
