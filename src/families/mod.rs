//! Every family of calls, stated once. From this table c.rs makes the C functions, fortran77.rs
//! their subroutines, and `make bindings` the header. The Fortran files follow from the header.
//!
//! No function is spelled out in the source. For example, the first family below, `pkw`, with the
//! kind `tp` of kinds.rs becomes this in c.rs, under the family's comment:
//!
//! ```text
//! #[unsafe(no_mangle)]
//! pub unsafe extern "C" fn ionprod_pkw_tp(t: f64, p: f64, options: i32, pkw: *mut f64) -> i32 {
//!     unsafe {
//!         {
//!             let state = move || ionprod_core::Input::Tp { t, p };
//!             calls::pkw(state, options, pkw)
//!         }
//!     }
//! }
//! ```
//!
//! The macros run in the order `families!`, `kinds!`, `call!`, and then `function!` of c.rs. The
//! work itself is done by `pkw` in calls/water.rs.

#[macro_use]
mod kinds;

/// Gives each call to the macro `$each`.
///
/// A family is named `ionprod_STEM_KIND`, and then its suffix. Between the semicolons stands the
/// state: one or two parameters of that type, which the body gets as a closure that returns an
/// `Input` or a `SolutionInput`. In the comment, `{state}` and `{states}` are their descriptions, and the other braces
/// are filled from kinds.rs.
macro_rules! families {
    ($each:ident) => {
        kinds!(water $each {
            /// pKw from {from}.
            ///
            /// {state}
            /// - `options`: {options}
            /// - `pkw`: receives pKw, or NaN on an error.
            ///
            /// Returns IONPROD_OK, warning bits, or the error NULL_POINTER, OPTIONS, {errors}.
            ///
            /// # Safety
            /// `pkw` is NULL or points to a writable double.
            pkw(; state: f64; options: i32, pkw: *mut f64) => calls::pkw(state, options, pkw)
        });

        kinds!(water $each {
            /// `ionprod_pkw_{kind}` for n states, on vector instructions, with the same bits. A
            /// refused state is NaN, and the others are computed.
            ///
            /// - `n`: the number of states; if it is 0, the pointers may be NULL.
            /// {states}
            /// - `options`: {options}
            /// - `pkw`: receives n values; it may be the very array of an input.
            /// - `statuses`: receives n statuses, unless it is NULL.
            ///
            /// Returns the error NULL_POINTER or LENGTH, else the first error by index, else all
            /// the warnings.
            ///
            /// # Safety
            /// Each pointer is NULL or points to n elements. The outputs are writable, and overlap
            /// nothing but as stated.
            pkw _array(n: usize; states: *const f64; options: i32, pkw: *mut f64, statuses: *mut i32)
                => calls::pkw_array(n, states(), options, pkw, statuses)
        });

        kinds!(water $each {
            /// n properties of one state, from {from}. Only what they need is computed. A property
            /// with no value is NaN, and the others are filled.
            ///
            /// {state}
            /// - `options`: {options}
            /// - `n`: the number of properties; if it is 0, the pointers may be NULL.
            /// - `ids`: n IONPROD_PROP_ ids below 100, in any order.
            /// - `values`: receives n values.
            ///
            /// Returns the error NULL_POINTER or LENGTH, else an error of `ionprod_pkw_{kind}`, else
            /// the first error by index (PROPERTY or UNDEFINED), else all the warnings.
            ///
            /// # Safety
            /// Each pointer is NULL or points to n elements, and `values` is writable.
            properties(; state: f64; options: i32, n: usize, ids: *const i32, values: *mut f64)
                => calls::properties(state(), options, n, ids, values)
        });

        kinds!(water $each {
            /// `ionprod_properties_{kind}` for n states, with the same bits. A refused state, or a
            /// property with no value, is NaN, and the others are computed.
            ///
            /// - `n`: the number of states; if it is 0, the pointers may be NULL.
            /// {states}
            /// - `options`: {options}
            /// - `m`: the number of properties; if it is 0, `ids` and `values` may be NULL.
            /// - `ids`: m IONPROD_PROP_ ids below 100, in any order.
            /// - `values`: receives property j of state i as `values[j * n + i]`, which is Fortran's
            ///   VALUES(N, M).
            /// - `statuses`: receives the status of that call for each state, unless it is NULL.
            ///
            /// Returns the error NULL_POINTER or LENGTH, else the first error by index of state,
            /// else all the warnings.
            ///
            /// # Safety
            /// Each pointer is NULL or points to as many elements as stated. The outputs are
            /// writable, and overlap nothing.
            properties _array(
                n: usize; states: *const f64;
                options: i32, m: usize, ids: *const i32, values: *mut f64, statuses: *mut i32
            ) => calls::properties_array(
                states(), options, calls::Table::new(n, m, ids, values, statuses)
            )
        });

        kinds!(solution $each {
            /// The pH of liquid water that holds k solutes, from {from}.
            ///
            /// {state}
            /// - `options`: a model, an equation of state and IONPROD_PPM, or IONPROD_DEFAULT.
            /// - `k`: the number of solutes; if it is 0, their pointers may be NULL, and the pH is
            ///   the neutral one.
            /// - `solutes`: k different IONPROD_SOLUTE_ ids, in any order.
            /// - `amounts`: k amounts in mol per kg of water or, with IONPROD_PPM, in mg per kg.
            /// - `ph`: receives the pH, or NaN on an error.
            ///
            /// Returns IONPROD_OK, warning bits, or the error NULL_POINTER, LENGTH, OPTIONS,
            /// {errors}, SOLUTE or AMOUNT.
            ///
            /// # Safety
            /// Each pointer is NULL or points to as many elements as stated, and `ph` is writable.
            ph(
                ; state: f64;
                options: i32, k: usize, solutes: *const i32, amounts: *const f64, ph: *mut f64
            ) => calls::ph(state().into(), options, calls::Columns::row(k, solutes, amounts), ph)
        });

        kinds!(solution $each {
            /// m properties of n solutions, from {from}, with the bits of single calls. Only what
            /// they need is computed. A refused solution, or a property with no value, is NaN, and
            /// the others are computed.
            ///
            /// - `n`: the number of states; if it is 0, the pointers may be NULL.
            /// {states}
            /// - `options`, `k`, `solutes`: as for `ionprod_ph_{kind}`.
            /// - `amounts`: solute j of state i is `amounts[j * rows + i]`, which is Fortran's
            ///   AMOUNTS(ROWS, K).
            /// - `rows`: n, or 1 if all the states have the same k amounts.
            /// - `m`: the number of properties; if it is 0, `ids` and `values` may be NULL.
            /// - `ids`: m IONPROD_PROP_ ids, in any order. Those below 100 are of the pure water,
            ///   _CONDUCTIVITY too: the sample's is _CONDUCTIVITY_25. To one from 1000 up, add the id
            ///   of a listed solute, as in IONPROD_PROP_IN_LIQUID + IONPROD_SOLUTE_AMMONIA.
            /// - `values`: receives property j of state i as `values[j * n + i]`, which is Fortran's
            ///   VALUES(N, M).
            /// - `statuses`: receives n statuses, unless it is NULL. Each is an error of
            ///   `ionprod_ph_{kind}`, or PROPERTY or UNDEFINED, or else the state's warnings.
            ///
            /// Returns the error NULL_POINTER or LENGTH, else the first error by index of state,
            /// else all the warnings.
            ///
            /// # Safety
            /// Each pointer is NULL or points to as many elements as stated. The outputs are
            /// writable, and overlap nothing.
            solution _array(
                n: usize; states: *const f64;
                options: i32, k: usize, solutes: *const i32, amounts: *const f64, rows: usize,
                m: usize, ids: *const i32, values: *mut f64, statuses: *mut i32
            ) => calls::solution_array_of_rows(
                states().into(),
                options,
                calls::Columns { count: k, ids: solutes, numbers: amounts, stride: rows },
                calls::Table::new(n, m, ids, values, statuses),
            )
        });

        kinds!(solution $each {
            /// The total amount of one solute at which a property has a given value, from {from}.
            /// Where conductivity falls before it rises, this is the amount on the rising side.
            ///
            /// {state}
            /// - `options`, `k`, `solutes`, `amounts`: what the water holds, as for
            ///   `ionprod_ph_{kind}`. An amount given for the dosed solute is not used.
            /// - `solute`: the IONPROD_SOLUTE_ id of what is dosed.
            /// - `id`: IONPROD_PROP_PH, _PH_ABOVE_NEUTRAL, _PH_25, _CONDUCTIVITY_25,
            ///   _CATION_CONDUCTIVITY_25 or _DEGASSED_CONDUCTIVITY_25, or one of those three with _T
            ///   in place of _25. In wet steam, only the first two.
            /// - `target`: the value that this property is to have. A conductivity is in S/m. One
            ///   that ends in _25 is compensated to 25 C, whatever the state's temperature.
            /// - `amount`: receives the amount, in the unit of `amounts`, or NaN on an error.
            ///
            /// Returns a status of `ionprod_ph_{kind}`, or the error PROPERTY, UNDEFINED or
            /// UNREACHABLE.
            ///
            /// # Safety
            /// Each pointer is NULL or points to as many elements as stated, and `amount` is
            /// writable.
            dose(
                ; state: f64;
                options: i32, k: usize, solutes: *const i32, amounts: *const f64,
                solute: i32, id: i32, target: f64, amount: *mut f64
            ) => calls::dose(
                Some(state().into()),
                options,
                calls::Columns::row(k, solutes, amounts).into(),
                (solute, id, target),
                amount,
            )
        });

        call!($each {
            /// The array calls for solutions, with the caller's own constants, and with arrays that
            /// may be longer than n. Nothing past the first n of a column is read or written. With
            /// no constant, the bits and the statuses are those of the plain calls.
            ///
            /// - `state`: the IONPROD_STATE_ id of how the states are given.
            /// - `n`: the number of states; if it is 0, the pointers may be NULL.
            /// - `first`, `second`: for each state, the two numbers that its kind names, in K, Pa
            ///   and a fraction. The saturated liquid does not read `second`.
            /// - `options`, `k`, `solutes`: as for `ionprod_ph_tp`.
            /// - `amounts`: solute j of state i is `amounts[j * lda + i]`, which is Fortran's
            ///   AMOUNTS(LDA, K).
            /// - `lda`: at least n, or 1 if all the states have the same k amounts.
            /// - `c`: the number of constants; if it is 0, the next three are not read.
            /// - `constant_ids`: c different ids. Each is IONPROD_PROP_PKW, or the id of a listed
            ///   solute added to _PK_1, _PK_2, _PK_3 or, in wet steam, _LG_KD.
            /// - `constants`, `ldc`: their values at each state's own temperature and pressure, laid
            ///   out as the amounts are. A cooled sample keeps the library's constants.
            /// - `m`, `ids`: as for `ionprod_solution_tp_array`. With any constant, _DPH_DT_P and
            ///   _DPH_DT_SAT are undefined, and so is each id below 100 that follows from Kw, but
            ///   for _PKW.
            /// - `values`: receives property j of state i as `values[j * ldv + i]`.
            /// - `ldv`: at least n.
            /// - `statuses`: receives n statuses, unless it is NULL. Each is one of the plain call,
            ///   or the error CONSTANT.
            ///
            /// Returns the error NULL_POINTER or LENGTH, else the first error by index of state,
            /// else all the warnings. An unknown `state` is the error OPTIONS.
            ///
            /// # Safety
            /// Each pointer is NULL or points to as many elements as stated. The outputs are
            /// writable, and overlap nothing.
            custom_solution(
                state: i32, n: usize, first: *const f64, second: *const f64, options: i32,
                k: usize, solutes: *const i32, amounts: *const f64, lda: usize,
                c: usize, constant_ids: *const i32, constants: *const f64, ldc: usize,
                m: usize, ids: *const i32, values: *mut f64, ldv: usize, statuses: *mut i32
            ) => calls::solution_array(
                (calls::kind_of_state(state, first, second), first),
                options,
                calls::Contents::new(
                    calls::Columns { count: k, ids: solutes, numbers: amounts, stride: lda },
                    calls::Columns { count: c, ids: constant_ids, numbers: constants, stride: ldc },
                ),
                calls::Table { n, m, ids, values, stride: ldv, statuses },
            )
        });

        call!($each {
            /// A dose with the caller's own constants. With none, the bits and the status are those
            /// of the plain calls.
            ///
            /// - `state`, `first`, `second`: one state, as for `ionprod_custom_solution`.
            /// - `options`, `k`, `solutes`, `amounts`: as for `ionprod_dose_tp`.
            /// - `c`, `constant_ids`, `constants`: c ids and their values, as for
            ///   `ionprod_custom_solution`. The dosed solute counts as listed.
            /// - `solute`, `id`, `target`, `amount`: as for `ionprod_dose_tp`.
            ///
            /// Returns a status of the plain call, or the error CONSTANT. An unknown `state` is the
            /// error OPTIONS.
            ///
            /// # Safety
            /// Each pointer is NULL or points to as many elements as stated, and `amount` is
            /// writable.
            custom_dose(
                state: i32, first: f64, second: f64, options: i32,
                k: usize, solutes: *const i32, amounts: *const f64,
                c: usize, constant_ids: *const i32, constants: *const f64,
                solute: i32, id: i32, target: f64, amount: *mut f64
            ) => calls::dose(
                calls::kind_of_state(state, first, second),
                options,
                calls::Contents::new(
                    calls::Columns::row(k, solutes, amounts),
                    calls::Columns::row(c, constant_ids, constants),
                ),
                (solute, id, target),
                amount,
            )
        });

        call!($each {
            /// The amounts that a plant's readings of a cooled sample give, ready for
            /// `ionprod_ph_tp` at the plant's own state. Where several waters fit, it refuses.
            ///
            /// - `t_sample`: the sample's temperature, 273.15 to 373.15 K. It is read only for a raw
            ///   reading, which is that of the liquid at this temperature and 101325 Pa.
            /// - `options`, `k`, `solutes`: as for `ionprod_ph_tp`, with each sought solute among
            ///   them. List sodium if it is known, even as 0.
            /// - `amounts`: holds the known amounts, which are never written, and receives the sought
            ///   ones, which are not read.
            /// - `r`: the number of readings, at least 1.
            /// - `ids`: at most one each of IONPROD_PROP_DEGASSED_CONDUCTIVITY_25,
            ///   _CATION_CONDUCTIVITY_25, _CONDUCTIVITY_25 and _PH_25, in any order. For a raw reading
            ///   the id ends in _T in place of _25, or is IONPROD_PROP_PH.
            /// - `readings`: their r values, with conductivities in S/m. Beside a conductivity, a pH
            ///   that is NaN or outside 0 to 14 counts as not given.
            /// - `sought`: the solute that each reading gives. A degassed conductivity gives an acid
            ///   other than carbon dioxide. A cation conductivity gives an acid or boron, or beside
            ///   a degassed one carbon dioxide. A conductivity and a pH give one base or alkali.
            ///
            /// Returns IONPROD_OK, the sample's warning bits, or an error. After UNREACHABLE,
            /// AMBIGUOUS or INCONSISTENT, the amount of the reading in doubt and those of the readings
            /// after it, in the order above, are NaN. After OPTIONS, TEMPERATURE, PROPERTY, SOLUTE or
            /// AMOUNT every sought amount is NaN. After NULL_POINTER or LENGTH nothing is written.
            ///
            /// # Safety
            /// Each pointer is NULL or points to as many elements as stated, and `amounts` is
            /// writable.
            infer(
                t_sample: f64, options: i32, k: usize, solutes: *const i32, amounts: *mut f64,
                r: usize, ids: *const i32, readings: *const f64, sought: *const i32
            ) => calls::infer(
                t_sample,
                options,
                (k, solutes, amounts),
                calls::ReadingArrays { r, ids, readings, sought },
            )
        });
    };
}
