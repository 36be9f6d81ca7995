//! The viscosity: IAPWS R12-08, without its term for the critical region.

use super::{RHOC, TC};
use crate::numeric::{Real, horner, surface};

/// H_i of the dilute gas, eq. 11.
const DILUTE: [f64; 4] = [1.67752, 2.20462, 0.6366564, -0.241605];
/// H_ij of the factor for density, eq. 12, with a row for each i.
const DENSE: [[f64; 7]; 6] = [
    [0.520094, 0.222531, -0.281378, 0.161913, -0.0325372, 0.0, 0.0],
    [0.0850895, 0.999115, -0.906851, 0.257399, 0.0, 0.0, 0.0],
    [-1.08374, 1.88797, -0.772479, 0.0, 0.0, 0.0, 0.0],
    [-0.289555, 1.26613, -0.489837, 0.0, 0.0698452, 0.0, -0.00435673],
    [0.0, 0.0, -0.25704, 0.0, 0.0, 0.00872102, 0.0],
    [0.0, 0.120573, 0.0, 0.0, 0.0, 0.0, -0.000593264],
];

/// The viscosity in uPa s, at `t` in K and `rho` in kg/m3.
#[inline(never)]
pub fn viscosity(t: f64, rho: f64) -> f64 {
    let (y, d) = (TC / t, rho / RHOC);
    100.0 * Real::exp(d * surface(&DENSE, y - 1.0, d - 1.0)) / (Real::sqrt(y) * horner(&DILUTE, y))
}
