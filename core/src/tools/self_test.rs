//! Published check values, recomputed on the machine at hand.

use core::hint::black_box;

use crate::calls::pkw_arrays::pkw_stream;
use crate::models::{CheckValue, Model};
use crate::properties::{Property, Water};
use crate::state::{EquationOfState, Options, check_built};
use crate::vocabulary::{Error, Input};

/// A state, a property, its printed value, and half a unit of the last digit or its source's bound.
struct Check(Input, Options, Property, f64, f64);

const fn ion_product(model: Model, &CheckValue { t, rho, pkw, within }: &CheckValue) -> Check {
    Check(Input::TRho { t, rho }, Options::DEFAULT.with_model(model), Property::Pkw, pkw, within)
}

const IAPWS95: Options = Options::DEFAULT;
const IF97: Options = Options::DEFAULT.with_equation_of_state(EquationOfState::If97);

/// The check values of water's own properties. Those of pKw are in each model's file.
static CHECKS: [Check; 11] = [
    Check(Input::Tp { t: 300.0, p: 20.0022515e6 }, IAPWS95, Property::Density, 1005.308, 1e-6),
    Check(Input::Tp { t: 647.0, p: 22.0384756e6 }, IAPWS95, Property::Density, 358.0, 1e-3),
    Check(Input::Tp { t: 900.0, p: 20.0000690e6 }, IAPWS95, Property::Density, 52.615, 1e-6),
    Check(Input::SatT { t: 450.0 }, IAPWS95, Property::Pressure, 932203.564, 5e-4),
    Check(Input::SatP { p: 16.9082693e6 }, IAPWS95, Property::Density, 567.090385, 5e-6),
    Check(Input::Tp { t: 300.0, p: 3e6 }, IF97, Property::Density, 1.0 / 0.00100215168, 5e-6),
    Check(Input::Tp { t: 700.0, p: 30e6 }, IF97, Property::Density, 1.0 / 0.00542946619, 5e-7),
    Check(Input::Tp { t: 650.0, p: 25.5837018e6 }, IF97, Property::Density, 500.0, 5e-6),
    Check(Input::Tp { t: 1500.0, p: 30e6 }, IF97, Property::Density, 1.0 / 0.0230761299, 5e-7),
    Check(Input::SatT { t: 500.0 }, IF97, Property::Pressure, 2.63889776e6, 5e-3),
    Check(Input::Tp { t: 300.0, p: 10e6 }, IAPWS95, Property::Permittivity, 78.11269, 5e-6),
];

/// Recomputes published check values for everything in this build, and checks that the array
/// path gives the bits of single calls.
///
/// ```
/// assert_eq!(ionprod_core::self_test(), Ok(()));
/// ```
pub fn self_test() -> Result<(), Error> {
    // Hidden from the compiler, which could otherwise do the arithmetic in advance.
    let of_model = |&model: &Model| {
        black_box(model.check_values()).iter().all(|value| passes(&ion_product(model, value)))
    };
    if Model::ALL.iter().all(of_model) && black_box(&CHECKS).iter().all(passes) {
        Ok(())
    } else {
        Err(Error::Internal)
    }
}

fn passes(&Check(input, options, property, printed, within): &Check) -> bool {
    let left_out = check_built(&input, options).is_err()
        || (property == Property::Permittivity && !cfg!(feature = "derived"));
    if left_out {
        return true;
    }
    let Ok(water) = Water::new(input, options) else { return false };
    let (Ok(found), Ok(single)) = (water.get(property), water.get(Property::Pkw)) else {
        return false;
    };
    let mut same = true;
    pkw_stream(
        if cfg!(feature = "std") { 40 } else { 1 },
        input,
        options,
        |x, _, to| to.fill(x),
        |_, pkw, _| same &= pkw.iter().all(|pkw| pkw.to_bits() == single.value.to_bits()),
    );
    same && (found.value - printed).abs() <= within
}

#[test]
fn a_wrong_value_or_a_refused_state_fails() {
    let check = |t, pkw, within| {
        passes(&ion_product(Model::Iapws2024, &CheckValue { t, rho: 1000.0, pkw, within }))
    };
    assert!(check(300.0, 13.906672, 5e-7));
    assert!(!check(300.0, 13.906674, 5e-7) && !check(25.0, 13.906672, 1e9));
}
