//! IAPWS-IF97, the formulation for industrial use: IAPWS R7-97 (2012).

mod coefficients;
mod gibbs;
mod region3;
mod saturation;

use super::{Conditions, Density, RHOC, Response, SteamTable, TC, helmholtz};
use crate::numeric::{Lanes, Mask, Real, Series, horner, lane_by_lane, out_of_line, unroll};
use crate::vocabulary::limits::upper;
use gibbs::{Region, Region1, Region2, Region5};

/// The specific gas constant, J/(kg K).
const GAS_CONSTANT: f64 = 461.526;
/// Where region 1 ends, K.
const T_1_3: f64 = 623.15;
/// Where region 2 ends, K.
const T_2_5: f64 = upper(1073.15);
/// The pressure in MPa between regions 2 and 3, in T.
const BOUNDARY_2_3: [f64; 3] = [348.05185628969, -1.1671859879975, 0.0010192970039326];
/// How far past the saturation pressure a phase may be imposed, as a fraction of it.
const METASTABLE_REACH: f64 = upper(1.05) - 1.0;

/// The lanes in each region.
struct Regions<M> {
    one: M,
    two: M,
    three: M,
    five: M,
}

#[inlined]
fn regions<L: Lanes>(t: L, p: L, liquid: L::Mask) -> Regions<L::Mask> {
    let (warm, five) = (t.above(T_1_3), t.above(T_2_5));
    let three = warm & (liquid | horner(&BOUNDARY_2_3, t).less_than(p * 1e-6));
    let one = liquid & !warm;
    Regions { one, two: !(one | three | five), three, five }
}

/// `t` and `p` in `lanes`, and a state of the region in the others.
#[inlined]
fn confined<G: Region, L: Lanes>(lanes: L::Mask, t: L, p: L) -> (L, L) {
    (L::select(lanes, t, t.constant(G::T_INSIDE)), L::select(lanes, p, p.constant(1e6)))
}

/// `rho`, with the density of a region in its `lanes`.
#[inlined]
fn within<G: Region, L: Lanes>(lanes: L::Mask, [t, p, rho]: [L; 3]) -> L {
    if !lanes.any() {
        return rho;
    }
    let (t, p) = confined::<G, L>(lanes, t, p);
    L::select(lanes, out_of_line!(vector t, G::density(t, p)), rho)
}

#[inline(never)]
fn second_order<G: Region, L: Lanes>(t: L, p: L) -> (Series<L, 3>, L) {
    G::response(t, p)
}

/// Puts the response of a region in its `lanes`.
#[inlined]
fn respond_within<G: Region, L: Lanes, const N: usize>(
    lanes: L::Mask,
    (t, p): (L, L),
    response: &mut Response<L, N>,
) {
    if lanes.any() {
        let (t, p) = confined::<G, L>(lanes, t, p);
        let (isobar, drho_dp) = if cfg!(speed) {
            out_of_line!(t, G::response(t, p))
        } else {
            // The second order has the first's bits, and one copy spares a controller's flash.
            let (whole, drho_dp) = second_order::<G, L>(t, p);
            let mut isobar = Series::line(whole.0[0], whole.0[1]);
            isobar.0[N - 1] = whole.0[N - 1];
            (isobar, drho_dp)
        };
        response.isobar = Series::select(lanes, isobar, response.isobar);
        response.drho_dp = L::select(lanes, drho_dp, response.drho_dp);
    }
}

/// The formulation as a [`SteamTable`].
pub struct If97;

impl helmholtz::Helmholtz for If97 {
    type At<R: Real> = region3::Region3<R>;
}

impl SteamTable for If97 {
    const T_LEAST: f64 = 273.15;
    const P_SAT_LEAST: f64 = 611.212_677_444;
    const NEAR: f64 = 0.06;

    #[inlined]
    fn p_most<L: Lanes>(t: L) -> L {
        L::select(t.above(T_2_5), t.constant(50e6), t.constant(100e6))
    }

    #[inlined]
    fn saturation_pressure<L: Lanes>(t: L) -> L {
        saturation::pressure(t)
    }

    #[inlined]
    fn saturation_slope(t: f64) -> f64 {
        saturation::pressure(Series::<f64, 2>::line(t, 1.0)).0[1]
    }

    #[inlined]
    fn saturation_temperature<L: Lanes>(p: L) -> L {
        saturation::temperature(p)
    }

    #[inlined(else_never)]
    fn saturated_density<L: Lanes>(
        t: L,
        liquid: bool,
        wanted: L::Mask,
        step_limit: u32,
    ) -> Density<L> {
        out_of_line!(t, {
            let (p, below) = (saturation::pressure(t), t.below(TC));
            let (liquid, metastable) = (t.everywhere(liquid), t.everywhere(false));
            let conditions =
                Conditions { t, p, p_sat: p, liquid, metastable, wanted: wanted & below };
            let density = Self::density(conditions, step_limit);
            Density { rho: L::select(below, density.rho, t.constant(RHOC)), ..density }
        })
    }

    #[inlined]
    fn route<L: Lanes>(Conditions { t, p, liquid, .. }: Conditions<L>) -> L {
        let Regions { two, three, five, .. } = regions(t, p, liquid);
        t.constant_bits(0).or_bits_where(two, 1).or_bits_where(five, 2).or_bits_where(three, 3)
    }

    #[inlined]
    fn density<L: Lanes>(conditions: Conditions<L>, step_limit: u32) -> Density<L> {
        let Conditions { t, p, p_sat, liquid, metastable, wanted } = conditions;
        let absent = metastable & (p_sat * METASTABLE_REACH).less_than((p - p_sat).abs());
        let reachable = L::select(absent, p_sat, p);
        let regions = regions(t, reachable, liquid);
        let rho = within::<Region1, L>(regions.one, [t, reachable, t]);
        let rho = within::<Region2, L>(regions.two, [t, reachable, rho]);
        let rho = within::<Region5, L>(regions.five, [t, reachable, rho]);
        let mut density = Density { absent, ..Density::known(rho) };
        // The phase and its stability travel as one number: 1 for the liquid, plus 2 if metastable.
        let branch = t.truth(liquid) + t.truth(metastable) * 2.0;
        density.patch(wanted & regions.three & !absent, [t, p, branch], |[t, p, branch]| {
            region3::density(t, p, branch == 1.0 || branch == 3.0, branch >= 2.0, step_limit)
        });
        density
    }

    #[inlined(else_never)]
    fn response<L: Lanes, const N: usize>(t: L, p: L, rho: L) -> Response<L, N> {
        let Regions { one, two, three, five } = regions(t, p, t.below(TC) & rho.above(RHOC));
        let mut response = Response { isobar: Series::line(rho, t), drho_dp: t, infinite: three };
        if three.any() {
            let found = lane_by_lane(three, [t, rho, t, t], |[t, rho, ..]| {
                let Response { isobar, drho_dp, infinite } = region3::response::<N>(t, rho);
                [infinite.into(), isobar.0[1], isobar.0[N - 1], drho_dp]
            });
            (response.infinite, response.drho_dp) = (three & found[0].above(0.5), found[3]);
            unroll!(N, |k| response.isobar.0[k] = if k == 0 { rho } else { found[k.min(2)] });
        }
        respond_within::<Region1, L, N>(one, (t, p), &mut response);
        respond_within::<Region2, L, N>(two, (t, p), &mut response);
        respond_within::<Region5, L, N>(five & !three, (t, p), &mut response);
        response
    }
}
