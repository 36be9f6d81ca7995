//! The options of the C interface, from their bits.

use ionprod_core::{AmountUnit, Entry, EquationOfState, Error, Model, Options, Phase};

/// All the bits of one sort of option.
const fn mask<T>(entries: &[Entry<T>]) -> i32 {
    match entries {
        [] => 0,
        [first, others @ ..] => first.id | mask(others),
    }
}

const EQUATIONS_OF_STATE: i32 = mask(EquationOfState::CATALOGUE);
const PHASES: i32 = mask(Phase::CATALOGUE);
const UNITS: i32 = mask(AmountUnit::CATALOGUE);

#[inline(always)]
pub fn decode(bits: i32) -> Result<Options, Error> {
    let mut options = Options::DEFAULT;
    if bits != 0 {
        choose(&mut options.model, bits & !(EQUATIONS_OF_STATE | PHASES), Model::from_id)?;
        choose(
            &mut options.equation_of_state,
            bits & EQUATIONS_OF_STATE,
            EquationOfState::from_id,
        )?;
        choose(&mut options.phase, bits & PHASES, |id| find(Phase::CATALOGUE, id))?;
    }
    Ok(options)
}

/// The options of a call for solutions, which may also give the unit of amounts.
#[cfg_attr(feature = "std", inline(always))]
#[cfg_attr(not(feature = "std"), inline(never))]
pub fn decode_with_unit(bits: i32) -> Result<(Options, AmountUnit), Error> {
    let mut unit = AmountUnit::default();
    choose(&mut unit, bits & UNITS, |id| find(AmountUnit::CATALOGUE, id))?;
    Ok((decode(bits & !UNITS)?, unit))
}

#[inline(always)]
fn find<T: Copy>(entries: &[Entry<T>], id: i32) -> Option<T> {
    Some(entries.iter().find(|entry| entry.id == id)?.value)
}

/// No bit leaves the default, and any others must be one option's.
#[inline(always)]
fn choose<T>(choice: &mut T, bits: i32, from_id: impl Fn(i32) -> Option<T>) -> Result<(), Error> {
    if bits != 0 {
        *choice = from_id(bits).ok_or(Error::Options)?;
    }
    Ok(())
}
