//! The properties: their definitions, and where they have no value.

use crate::support::*;

const UNDEFINED: i32 = IONPROD_ERR_UNDEFINED;

fn undefined_ids(input: Input, options: i32) -> Vec<i32> {
    (1..=20).filter(|&id| property(input, options, id).1 == UNDEFINED).collect()
}

#[test]
fn the_first_seven_follow_their_definitions() {
    let ([pkw, t, p, rho, kw, ph, molar], status) =
        properties(Tp { t: 573.15, p: 15.5e6 }, 0, [1, 2, 3, 4, 5, 6, 7]);
    assert_eq!((t, p, ph, status), (573.15, 15.5e6, pkw / 2.0, IONPROD_OK));
    assert_near(-kw.log10(), pkw, 1e-13);
    assert_near(molar, pkw - 2.0 * (rho / 1000.0).log10(), 1e-13);
}

#[test]
fn only_what_has_no_finite_value_is_undefined() {
    let constant_pressure = [8, 9, 13, 14, 15, 16, 17];
    for input in [Tp { t: TC, p: PC }, SatT { t: TC }, TRho { t: TC, rho: 322.0 }] {
        for equation_of_state in EQUATIONS_OF_STATE {
            assert_eq!(
                undefined_ids(input, equation_of_state),
                [&constant_pressure[..], &[19]].concat()
            );
        }
    }
    assert_eq!(undefined_ids(TRho { t: 500.0, rho: 0.0 }, 0), [7, 19]);
    assert_eq!(
        undefined_ids(TRho { t: 500.0, rho: 400.0 }, 0),
        [&[3], &constant_pressure[..], &[18, 19]].concat()
    );
    assert_eq!(undefined_ids(TRho { t: 500.0, rho: 1400.0 }, 0), [19, 20]);
    assert_eq!(undefined_ids(Tp { t: 300.0, p: 1e5 }, 0), [0; 0]);
}

#[test]
fn derivatives_at_zero_density_are_the_limits_of_those_above_it() {
    for model in [0, IONPROD_BANDURA_LVOV_MODEL_I, IONPROD_MARSHALL_FRANCK_MOD, IONPROD_IF97] {
        for id in 8..=17 {
            let [limit, near] = [0.0, 1e-20].map(|p| value(Tp { t: 900.0, p }, model, id));
            assert_near(limit, near, 1e-6 * near.abs());
        }
    }
}

/// The reference set has no IF97, saturated or metastable state, so differences check those.
#[test]
fn derivatives_agree_with_differences() {
    let saturated = |t, table| (t, saturation_pressure(t, table));
    for table in EQUATIONS_OF_STATE {
        let single =
            [(300.0, 3e6), (600.0, 2e7), (700.0, 1e7), (660.0, 3e7), (640.0, 2.5e7), (1300.0, 3e7)];
        let states = (single.map(|state| (state, 0)).into_iter()).chain(
            [450.0, 635.0].into_iter().flat_map(|t| {
                [IONPROD_LIQUID, IONPROD_VAPOR].map(|phase| (saturated(t, table), phase))
            }),
        );
        for ((t, p), phase) in states {
            for options in MODELS[..5].iter().map(|model| model | table | phase) {
                let at = |t, p, id| value(Tp { t, p }, options, id);
                let (dt, dp) = (1e-3, 1e-5 * p);
                for (id, difference) in [
                    (IONPROD_PROP_DPKW_DT_P, (at(t + dt, p, 1) - at(t - dt, p, 1)) / (2.0 * dt)),
                    (IONPROD_PROP_DPKW_DP_T, (at(t, p + dp, 1) - at(t, p - dp, 1)) / (2.0 * dp)),
                    (IONPROD_PROP_DELTA_CP, (at(t + dt, p, 13) - at(t - dt, p, 13)) / (2.0 * dt)),
                ] {
                    assert_near(at(t, p, id), difference, 2e-5 * difference.abs());
                    if phase != 0 {
                        assert_eq!(value(SatT { t }, options, id), at(t, p, id));
                    }
                }
            }
        }
    }
}

#[test]
fn the_uncertainty_is_the_published_bound() {
    let none = f64::NAN;
    // For each state: IAPWS 2024, Model II, Model I, and both forms of Marshall-Franck.
    for (input, [iapws, model_ii, model_i, marshall_franck]) in [
        (Tp { t: 298.15, p: 1e5 }, [0.05, 0.05, 0.05, 0.03]),
        (SatT { t: 400.0 }, [0.05, 0.05, 0.05, 0.01]),
        (SatP { p: 3e6 }, [0.77, 0.8, 0.8, 0.01]),
        (TRho { t: 400.0, rho: 1000.0 }, [0.05, 0.05, 0.05, 0.03]),
        (Tp { t: 400.0, p: 3e8 }, [0.77, 0.8, 0.8, 0.03]),
        (SatT { t: 573.15 }, [0.77, 0.8, 0.8, 0.30]),
        (TRho { t: 700.0, rho: 200.0 }, [0.77, 0.8, 0.8, none]),
        (TRho { t: 1200.0, rho: 500.0 }, [0.77, none, none, 0.30]),
        (TRho { t: 700.0, rho: 1280.0 }, [3.0, 1.5, none, none]),
        (TRho { t: 700.0, rho: 50.0 }, [none; 4]),
        (Tp { t: 260.0, p: 1e5 }, [none; 4]),
        (TRho { t: 1073.15, rho: 0.0 }, [0.005, none, none, none]),
        (TRho { t: 1100.0, rho: 0.0 }, [none; 4]),
    ] {
        let bounds = [iapws, model_ii, model_i, marshall_franck, marshall_franck, none];
        for (model, bound) in MODELS.into_iter().zip(bounds) {
            let (found, status) = property(input, model, IONPROD_PROP_UNCERTAINTY);
            assert_eq!(found.to_bits(), bound.to_bits(), "{input:?}, {model}");
            assert!(status >= 0 || status == UNDEFINED || status == IONPROD_ERR_DENSITY);
        }
    }
    assert_eq!(value(SatT { t: 400.0 }, IONPROD_MARSHALL_FRANCK_1981 | IONPROD_IF97, 18), 0.01);
}

#[test]
fn conductivity_is_the_same_under_every_model() {
    let conductivities =
        MODELS.map(|model| value(Tp { t: 298.15, p: 101325.0 }, model, IONPROD_PROP_CONDUCTIVITY));
    assert_near(conductivities[0], 0.0550e-4, 0.00005e-4);
    assert_eq!(conductivities, [conductivities[0]; MODELS.len()]);
}

#[test]
fn permittivity_is_extrapolated_above_873_k() {
    let status = |t| property(TRho { t, rho: 500.0 }, 0, IONPROD_PROP_PERMITTIVITY).1;
    assert_eq!([status(873.0), status(874.0)], [IONPROD_OK, IONPROD_WARN_EXTRAPOLATED]);
}

#[test]
fn the_phase_is_named_by_its_number() {
    for (input, options, phase) in [
        (Tp { t: 573.15, p: 15.5e6 }, 0, 1.0),
        (Tp { t: 640.0, p: 30e6 }, 0, 1.0),
        (Tp { t: 380.0, p: 1e5 }, IONPROD_LIQUID, 1.0),
        (SatT { t: 647.0 }, IONPROD_IF97, 1.0),
        (SatT { t: 647.0 }, IONPROD_VAPOR, 2.0),
        (Tp { t: 380.0, p: 1e5 }, 0, 2.0),
        (Tp { t: 700.0, p: 22e6 }, 0, 2.0),
        (Tp { t: 700.0, p: 23e6 }, 0, 3.0),
        (TRho { t: 700.0, rho: 300.0 }, 0, 3.0),
        (TRho { t: 500.0, rho: 400.0 }, 0, 4.0),
    ] {
        assert_eq!(value(input, options, IONPROD_PROP_PHASE), phase, "{input:?}");
    }
}

#[test]
fn subcooling_is_the_distance_to_boiling() {
    let id = IONPROD_PROP_SUBCOOLING;
    for options in EQUATIONS_OF_STATE {
        let boiling = value(SatP { p: 15.5e6 }, options, IONPROD_PROP_TEMPERATURE);
        for t in [573.15, 700.0] {
            assert_eq!(value(Tp { t, p: 15.5e6 }, options, id), boiling - t);
        }
        assert_eq!(value(SatT { t: 500.0 }, options, id), 0.0);
        for p in [0.0, 90.0, 22.07e6] {
            assert_eq!(property(Tp { t: 500.0, p }, options, id).1, UNDEFINED);
        }
    }
}

#[test]
fn the_slopes_along_saturation_agree_with_differences() {
    let ids = [IONPROD_PROP_DPKW_DT_SAT, IONPROD_PROP_DPKW_DP_SAT];
    let [in_t, in_p] = properties(SatT { t: 523.15 }, 0, ids).0;
    assert_near(in_t, -3.379131448e-4, 5e-14);
    assert_near(in_p, -5.032961379e-9, 5e-19);
    assert_eq!(properties(Tp { t: 523.15, p: 4e6 }, 0, ids).1, UNDEFINED);
    assert_eq!(properties(SatT { t: TC }, 0, ids).1, UNDEFINED);
    for options in EQUATIONS_OF_STATE.into_iter().flat_map(|table| [table, table | IONPROD_VAPOR]) {
        for t in [280.0, 400.0, 600.0, 640.0, 646.0] {
            let [lower, higher] =
                [t - 5e-4, t + 5e-4].map(|t| properties(SatT { t }, options, [1, 3]).0);
            let [in_t, in_p] = properties(SatT { t }, options, ids).0;
            assert_near((higher[0] - lower[0]) / 1e-3 / in_t, 1.0, 1e-6);
            assert_near((higher[0] - lower[0]) / (higher[1] - lower[1]) / in_p, 1.0, 1e-6);
        }
    }
}
