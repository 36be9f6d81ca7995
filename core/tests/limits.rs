//! The limit that is reported for a refused state is the one that the calls enforce.

use ionprod_core::internal::{Limit, Scope, Side, passed_limit};
use ionprod_core::{
    EquationOfState, Error, Input, Model, Options, Phase, Property, Solutes, Water, ph, pkw,
};

const IAPWS95: Options = Options::DEFAULT;
const IF97: Options = Options::DEFAULT.with_equation_of_state(EquationOfState::If97);

fn error(input: Input, options: Options, is_solution: bool) -> Option<Error> {
    if is_solution { ph(input, options, &Solutes::default()) } else { pkw(input, options) }.err()
}

fn bound(of: Property, side: Side, value: f64, scope: Scope) -> Option<Limit> {
    Some(Limit::Bound { of, side, value, scope })
}

/// Each limit, values inside and outside its slack, values between the limits, and extremes.
fn grid(limits: &[f64], between: &[f64]) -> Vec<f64> {
    let extremes = [f64::NEG_INFINITY, -1.0, -5e-324, -0.0, 0.0, 5e-324, 1e300, f64::INFINITY];
    let near = |limit| [-2e-7, -5e-8, 0.0, 5e-8, 2e-7].map(|offset| limit * (1.0 + offset));
    limits.iter().flat_map(near).chain(between.iter().copied()).chain(extremes).collect()
}

fn inputs() -> Vec<Input> {
    let temperatures = grid(&[250.0, 273.15, 633.15, 647.096, 1073.15, 1500.0], &[300.0, 620.0]);
    let pressures = grid(
        &[95.248732274, 611.212677444, 22.064e6, 50e6, 100e6, 1000e6],
        &[300.0, 1e5, 14e6, 18.66e6, 18.67e6],
    );
    let densities = grid(&[500.0, 1300.0, 1700.0], &[0.01, 322.0, 1000.0]);
    let mut inputs: Vec<_> = pressures.iter().map(|&p| Input::SatP { p }).collect();
    for t in temperatures {
        inputs.push(Input::SatT { t });
        inputs.extend(pressures.iter().map(|&p| Input::Tp { t, p }));
        inputs.extend(densities.iter().map(|&rho| Input::TRho { t, rho }));
    }
    inputs
}

/// `input` with `x` for one of its quantities, and the value that `x` replaces. None if `input`
/// does not give that quantity.
fn replaced(mut input: Input, of: Property, x: f64) -> Option<(Input, f64)> {
    let given = match (&mut input, of) {
        (
            Input::TRho { t, .. } | Input::Tp { t, .. } | Input::SatT { t },
            Property::Temperature,
        ) => t,
        (Input::Tp { p, .. } | Input::SatP { p }, Property::Pressure) => p,
        (Input::TRho { rho, .. }, Property::Density) => rho,
        _ => return None,
    };
    let old = std::mem::replace(given, x);
    Some((input, old))
}

/// Checks the limit that is reported for a state, if any, against what the calls do.
fn check(input: Input, options: Options, is_solution: bool) {
    let limit = passed_limit(input, options, is_solution);
    let context = (input, options, is_solution, limit);
    let blamed = |input| match (error(input, options, is_solution)?, input) {
        (Error::Temperature, Input::SatP { .. }) | (Error::Pressure, _) => Some(Property::Pressure),
        (Error::Temperature, _) => Some(Property::Temperature),
        (Error::Density, _) => Some(Property::Density),
        _ => None,
    };
    let quantity = limit.map(|limit| match limit {
        Limit::Bound { of, .. } => of,
        Limit::ZeroDensity(_) | Limit::Dome(_) => Property::Density,
    });
    assert_eq!(quantity, blamed(input), "{context:?}");

    let Some(Limit::Bound { of, side, value, .. }) = limit else { return };
    let outward = if side == Side::Least { -1.0 } else { 1.0 };
    let Some((at_bound, given)) = replaced(input, of, value) else {
        let phase = if is_solution { Phase::Liquid } else { options.phase };
        let water = Water::new(input, options.with_model(Model::Iapws2024).with_phase(phase));
        let solved = water.unwrap().get(of).unwrap().value;
        return assert!((solved - value) * outward > 0.0, "{context:?}");
    };
    assert!((given - value) * outward > 0.0, "{context:?}");
    // The bound is the tightest: its own value is accepted, and one a little beyond it is not.
    let is_zero =
        matches!(passed_limit(at_bound, options, is_solution), Some(Limit::ZeroDensity(_)));
    assert!(blamed(at_bound) != Some(of) || (is_zero && value == 0.0), "{context:?}");
    let (beyond, _) = replaced(input, of, value + outward * (1e-5 * value + 1e-9)).unwrap();
    assert_eq!(passed_limit(beyond, options, is_solution), limit, "{context:?}");
}

#[test]
fn a_limit_is_reported_exactly_when_one_refuses_the_state() {
    let inputs = inputs();
    for &model in Model::ALL {
        for options in [IAPWS95, IF97] {
            for phase in [Phase::Stable, Phase::Liquid, Phase::Vapor] {
                for &input in &inputs {
                    check(input, options.with_model(model).with_phase(phase), false);
                    check(input, options.with_model(model).with_phase(phase), true);
                }
            }
        }
    }
}

#[test]
fn the_tightest_limit_on_temperature_or_pressure_is_reported() {
    use Property::{Pressure as P, Temperature as T};
    use Side::{Least, Most};
    let tp = |t, p| Input::Tp { t, p };
    for (input, options, is_solution, limit) in [
        (tp(2273.15, 1e7), IAPWS95, true, bound(T, Most, 633.15, Scope::Solution)),
        (tp(200.0, 1e7), IF97, true, bound(T, Least, 273.15, Scope::Solution)),
        (tp(200.0, 1e7), IF97, false, bound(T, Least, 273.15, Scope::If97)),
        (tp(200.0, 1e10), IAPWS95, false, bound(T, Least, 250.0, Scope::Library)),
        (Input::TRho { t: 200.0, rho: 1e3 }, IF97, false, bound(T, Least, 250.0, Scope::Library)),
        (tp(f64::INFINITY, f64::NAN), IF97, false, bound(T, Most, 1500.0, Scope::Library)),
        (Input::SatT { t: 700.0 }, IAPWS95, false, bound(T, Most, 647.096, Scope::Saturation)),
        (tp(1200.0, 60e6), IF97, false, bound(P, Most, 50e6, Scope::If97)),
        (tp(300.0, 1e10), IF97, false, bound(P, Most, 100e6, Scope::If97)),
        (tp(300.0, 1e10), IAPWS95, false, bound(P, Most, 1000e6, Scope::Library)),
        (tp(300.0, 1e10), IAPWS95, true, bound(P, Most, 100e6, Scope::Solution)),
        (tp(300.0, -1.0), IF97, true, bound(P, Least, 0.0, Scope::Library)),
        (Input::SatP { p: 30e6 }, IF97, false, bound(P, Most, 22.064e6, Scope::Saturation)),
        (Input::SatP { p: 1.0 }, IF97, false, bound(P, Least, 611.212677444, Scope::Saturation)),
    ] {
        assert_eq!(passed_limit(input, options, is_solution), limit, "{input:?} {options:?}");
    }
}

#[test]
fn a_solution_at_a_saturation_pressure_gets_a_bound_on_the_pressure() {
    for options in [IAPWS95, IF97] {
        for (p, side, t) in [
            (1.0, Side::Least, 273.15),
            (600.0, Side::Least, 273.15),
            (19e6, Side::Most, 633.15),
            (30e6, Side::Most, 633.15),
        ] {
            let boiling = Water::new(Input::SatT { t }, options).unwrap();
            let value = boiling.get(Property::Pressure).unwrap().value;
            let limit = bound(Property::Pressure, side, value, Scope::Solution);
            assert_eq!(passed_limit(Input::SatP { p }, options, true), limit, "{p} {options:?}");
        }
    }
}

#[test]
fn a_model_names_its_own_limits_on_density() {
    use Model::{BanduraLvovModelI as ModelI, Iapws2024, JieSah2016, MarshallFranck1981};
    let given = |rho| Input::TRho { t: 500.0, rho };
    let least = |value, scope| bound(Property::Density, Side::Least, value, scope);
    let most = |value, scope| bound(Property::Density, Side::Most, value, scope);
    for (model, input, limit) in [
        (Iapws2024, given(2000.0), most(1700.0, Scope::Library)),
        (JieSah2016, given(-1.0), least(500.0, Scope::Model(JieSah2016))),
        (JieSah2016, Input::Tp { t: 500.0, p: 1e5 }, least(500.0, Scope::Model(JieSah2016))),
        (ModelI, given(2000.0), most(1300.0, Scope::Model(ModelI))),
        (ModelI, given(322.0), Some(Limit::Dome(ModelI))),
        (MarshallFranck1981, given(-1.0), least(0.0, Scope::Library)),
        (MarshallFranck1981, given(0.0), Some(Limit::ZeroDensity(MarshallFranck1981))),
        (
            MarshallFranck1981,
            Input::Tp { t: 500.0, p: 0.0 },
            Some(Limit::ZeroDensity(MarshallFranck1981)),
        ),
    ] {
        assert_eq!(passed_limit(input, IAPWS95.with_model(model), false), limit, "{input:?}");
    }
}

#[test]
fn a_nan_has_passed_no_limit() {
    let nan = f64::NAN;
    for input in [
        Input::Tp { t: nan, p: 1e10 },
        Input::Tp { t: 300.0, p: nan },
        Input::TRho { t: 300.0, rho: nan },
        Input::SatT { t: nan },
        Input::SatP { p: nan },
    ] {
        for (&model, is_solution) in
            Model::ALL.iter().flat_map(|model| [(model, false), (model, true)])
        {
            assert_eq!(passed_limit(input, IAPWS95.with_model(model), is_solution), None);
        }
    }
}
