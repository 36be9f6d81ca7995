//! The amounts that the readings in a row of tests/data/computed give.

use ionprod_core::SolutionProperty;

use super::data::Row;
use super::*;

/// A solute, and the reading that gives its amount.
pub type Step = (i32, i32);

/// Degassed conductivity gives the strong acid, cation conductivity the carbon dioxide, and the
/// reading `last` the base. An impurity that the water lacks is sought all the same.
pub fn with_degassed(row: &Row, last: i32) -> Vec<Step> {
    let inferred = row.amounts("inferred");
    let has_sulfate = inferred.iter().any(|&(solute, _)| solute == IONPROD_SOLUTE_SULFATE);
    let acid = if has_sulfate { IONPROD_SOLUTE_SULFATE } else { IONPROD_SOLUTE_CHLORIDE };
    vec![
        (acid, IONPROD_PROP_DEGASSED_CONDUCTIVITY_25),
        (IONPROD_SOLUTE_CARBON_DIOXIDE, IONPROD_PROP_CATION_CONDUCTIVITY_25),
        (inferred[0].0, last),
    ]
}

/// Cation conductivity gives the impurity, and conductivity the base. `None` for a water with two
/// impurities, which these readings cannot tell apart.
pub fn without_degassed(row: &Row) -> Option<Vec<Step>> {
    let (base, impurity) = match row.amounts("inferred")[..] {
        [(base, _)] => (base, IONPROD_SOLUTE_CHLORIDE),
        [(base, _), (impurity, _)] => (base, impurity),
        _ => return None,
    };
    Some(vec![
        (impurity, IONPROD_PROP_CATION_CONDUCTIVITY_25),
        (base, IONPROD_PROP_CONDUCTIVITY_25),
    ])
}

/// The row's known amounts, and then the one that each step gives. A row with raw readings is a
/// sample, at its `t_k`.
pub fn water(row: &Row, known: &[(i32, f64)], steps: &[Step]) -> Vec<(i32, f64)> {
    let reading = |id| row.get(SolutionProperty::from_id(id).unwrap().entry().names[0]);
    let readings: Vec<_> = steps.iter().map(|&(solute, id)| (id, reading(id), solute)).collect();
    let sought = steps.iter().map(|&(solute, _)| (solute, f64::NAN));
    let solutes: Vec<_> = known.iter().copied().chain(sought).collect();
    let (water, status) = infer(row.get("t_k"), 0, &solutes, &readings);
    assert!(status >= 0, "{readings:?}: {status}");
    water
}
