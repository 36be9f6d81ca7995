//! The chain of doses that turns a row of tests/data/computed/readings.csv into amounts.

use ionprod_core::SolutionProperty;

use super::data::Row;
use super::*;

/// A solute, and the reading that gives its amount.
pub type Step = (i32, i32);

/// Degassed conductivity gives the strong acid, cation conductivity the carbon dioxide, and the
/// reading `last` the base. An impurity that the water lacks is dosed all the same.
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

/// The row's known amounts, and then the dose of each step.
pub fn infer(row: &Row, steps: &[Step]) -> Vec<(i32, f64)> {
    let mut water = row.amounts("known");
    for &(solute, id) in steps {
        let reading = row.get(SolutionProperty::from_id(id).unwrap().entry().names[0]);
        let (amount, status) = dose(Tp { t: 298.15, p: 101_325.0 }, 0, &water, solute, id, reading);
        assert_eq!(status, IONPROD_OK, "{}: solute {solute} to {id}", row.text("inferred"));
        water.push((solute, amount));
    }
    water
}
