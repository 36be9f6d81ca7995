//! The fitted tables, against the equation that they were fitted to.

use super::liquid_tables::{CELLS, P_MOST, P_STEP, T_MOST};
use super::*;
use crate::vocabulary::limits::{T_ICE, lower, upper};
use crate::water::melting;
use crate::{Input, Options, Phase, Property, Water};

/// From `low` to `high`, closer together toward `high`.
fn temperatures(low: f64, high: f64) -> impl Iterator<Item = f64> {
    (0..=2000).map(move |i| high - (high - low) * (f64::from(i) / 2000.0).squared().squared())
}

fn density(t: f64, p: f64) -> f64 {
    let water = Water::new(Input::Tp { t, p }, Options::DEFAULT).unwrap();
    water.get(Property::Density).unwrap().value
}

fn steps(t: f64, p: f64) -> u32 {
    Water::new(Input::Tp { t, p }, Options::DEFAULT).unwrap().solver_steps()
}

#[test]
fn the_saturated_phases_have_equal_pressure_and_gibbs_energy() {
    for t in temperatures(250.0, TC) {
        let (p, phases) =
            (saturation::pressure(t), [true, false].map(|x| saturation::density(t, x)));
        for rho in phases {
            let error = (pressure(t, rho) - p) / (rho * GAS_CONSTANT * t);
            assert!(error.abs() < if rho > 600.0 { 2e-10 } else { 1e-11 }, "{t} {rho} {error}");
        }
        let [liquid, vapor] = phases.map(|rho| residual_potential(t, rho) + Real::ln(rho));
        assert!((liquid - vapor).abs() < 2e-10, "{t}");
        assert!((saturation::temperature(p) - t).abs() < 1e-10, "{t}");
    }
}

#[test]
fn the_isotherm_is_flat_at_the_spinodals_and_rises_up_to_them() {
    for t in temperatures(250.0, 647.09) {
        for liquid in [true, false] {
            let (end, start) =
                (saturation::spinodal_density(t, liquid), saturation::density(t, liquid));
            let slope = |rho: f64| Residual::new(TC / t).pressure::<3, 2>(rho / RHOC)[1];
            assert!(slope(end).abs() < 1e-5, "{t}");
            assert!((1..20).all(|i| slope(end + (start - end) * f64::from(i) / 20.0) > 0.0), "{t}");
        }
    }
}

#[test]
fn the_rough_curves_keep_their_bounds() {
    for t in temperatures(250.0, TC) {
        assert!(
            (rough::saturation_pressure(t) / saturation::pressure(t) - 1.0).abs() < 0.003,
            "{t}"
        );
        assert!(rough::dome_floor(t) < 1.02 * saturation::density(t, false), "{t}");
        let ceiling = rough::dome_ceiling(t) / saturation::density(t, true);
        assert!(ceiling > 0.98, "{t}");
        if t <= rough::T_SPLIT {
            // The stable liquid's bracket begins here, and holds no root short of saturation.
            let (low, saturated) = (0.96 * rough::dome_ceiling(t), saturation::density(t, true));
            let mut inside = (0..20).map(|i| low + (saturated - low) * f64::from(i) / 20.0);
            assert!(inside.all(|rho| pressure(t, rho) < saturation::pressure(t)), "{t}");
        }
    }
    for t in temperatures(250.0, 1500.0) {
        assert!((1.0..1.005).contains(&(rough::density_at_1000_mpa(t) / density(t, 1e9))), "{t}");
    }
    for t in temperatures(273.15, 300.0) {
        let ratio = rough::melting_density(t) / density(t, melting::pressure(t));
        assert!((1.0..1.005).contains(&ratio), "{t}");
    }
}

#[test]
fn one_evaluation_serves_thin_gas_and_dense_fluid() {
    for t in temperatures(273.2, 1500.0) {
        let scale = if t < TC { saturation::pressure(t) } else { pressure(t, RHOC) };
        for p in [1.0, 0.2 * scale, 0.47 * scale, 2.1 * scale + 33e6, 1e9] {
            assert_eq!(steps(t, p), 1, "{t} {p}");
        }
        assert!(steps(t, 2.1 * scale + 2e7) <= 1, "{t}");
    }
}

#[test]
fn the_liquid_needs_no_evaluation_up_to_32_mpa_and_one_above() {
    for t in temperatures(273.15, 623.15) {
        let lowest = saturation::pressure(t) * (1.0 + 2e-10);
        let pressures = [lowest, 17e6, 32e6, 32.01e6, 1e8, 1e9];
        assert_eq!(pressures.map(|p| steps(t, p)), [0, 0, 0, 1, 1, 1], "{t}");
    }
}

#[test]
fn every_cell_of_the_liquid_is_within_3e_13_of_the_equation_in_many_digits() {
    let (mut visits, mut worst) = ([0; CELLS.len()], 0_f64);
    for line in include_str!("../../../tests/liquid.csv").lines().skip(2) {
        let mut cells = line.split(',');
        let [t, p, right] = [(); 3].map(|()| cells.next().unwrap().parse::<f64>().unwrap());
        // The neighboring doubles of a corner or an edge lie in each cell that meets there.
        for t in [t.next_down(), t.next_up()] {
            for p in [p.next_down(), p.next_up()].into_iter().filter(|&p| steps(t, p) == 0) {
                let error = (density(t, p) / right - 1.0).abs();
                assert!(error < 3e-13, "{line}: {error:e}");
                let cell = liquid::cell(t, p).unwrap();
                visits[CELLS.iter().position(|it| core::ptr::eq(it, cell)).unwrap()] += 1;
                worst = worst.max(error);
            }
        }
    }
    std::println!("the worst relative error is {worst:.1e}");
    // Four corners, eight points on the edges from two sides, and six inside from four.
    assert!(visits.iter().all(|&count| count >= 4 + 8 * 2 + 6 * 4), "{visits:?}");
}

/// The largest relative step in density across lines of constant temperature and of constant
/// pressure, wherever the stable liquid is in the table or next to it.
fn largest_step(isotherms: impl Iterator<Item = f64>, isobars: impl Iterator<Item = f64>) -> f64 {
    let across_t = isotherms.flat_map(|t| {
        let lowest = saturation::pressure(t) * 1.000_001;
        let pressures = (0..=200).map(move |i| lowest + (P_MOST - lowest) * f64::from(i) / 200.0);
        pressures.map(move |p| density(t.next_up(), p) / density(t.next_down(), p))
    });
    let across_p = isobars.flat_map(|p| {
        let liquid = temperatures(T_ICE, T_MOST).filter(move |&t| saturation::pressure(t) < p);
        liquid.map(move |t| density(t, p.next_up()) / density(t, p.next_down()))
    });
    largest_from_one(across_t.chain(across_p))
}

fn largest_from_one(ratios: impl Iterator<Item = f64>) -> f64 {
    let sizes = ratios.map(|ratio| (ratio - 1.0).abs());
    sizes.max_by(f64::total_cmp).unwrap()
}

#[test]
fn the_density_steps_little_between_cells_and_at_the_rim() {
    let half_kelvins = (273..623).map(|kelvin| f64::from(kelvin) + 0.5);
    let between = largest_step(half_kelvins, (0..31).map(|n| (f64::from(n) + 0.5) * P_STEP));
    let rim = largest_step([lower(T_ICE), upper(T_MOST)].into_iter(), [upper(P_MOST)].into_iter());
    // Below the table come the saturated liquid and then the superheated one. The pressure's own
    // effect is taken off.
    let boiling = largest_from_one(temperatures(T_ICE, T_MOST).flat_map(|t| {
        let at = move |excess: f64| {
            let input = Input::Tp { t, p: saturation::pressure(t) * (1.0 + excess) };
            let water = Water::new(input, Options::DEFAULT.with_phase(Phase::Liquid)).unwrap();
            water.get(Property::Density).unwrap().value
        };
        let rise = (at(1e-6) - at(2e-10)) * 2e-4;
        [at(0.0), at(-2e-10) + rise].map(|below| (below + rise) / at(2e-10))
    }));
    std::println!(
        "steps: {between:.1e} between cells, {rim:.1e} at the rim, {boiling:.1e} at boiling"
    );
    assert!(between < 4e-13 && rim < 4e-13 && boiling < 4e-13);
}
