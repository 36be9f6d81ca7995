//! The formulas of each solute's species.

use ionprod_core::Solute;

/// The species of a solute, in the order of the properties `species_1` to `species_4`.
///
/// ```
/// assert_eq!(ionprod_units::species_names(ionprod_core::Solute::Ammonia), ["NH4+", "NH3"]);
/// ```
pub fn species_names(solute: Solute) -> &'static [&'static str] {
    SPECIES.iter().find(|row| row.0 == solute).map_or(&[], |row| row.1)
}

const SPECIES: [(Solute, &[&str]); Solute::ALL.len()] = [
    (Solute::Ammonia, &["NH4+", "NH3"]),
    (Solute::Morpholine, &["C4H10NO+", "C4H9NO"]),
    (Solute::Ethanolamine, &["C2H8NO+", "C2H7NO"]),
    (Solute::Hydrazine, &["N2H5+", "N2H4"]),
    (Solute::Lithium, &["Li+"]),
    (Solute::Sodium, &["Na+"]),
    (Solute::Potassium, &["K+"]),
    (Solute::Boron, &["B(OH)3", "B(OH)4-", "B2(OH)7-", "B3(OH)10-"]),
    (Solute::CarbonDioxide, &["CO2", "HCO3-", "CO3-2"]),
    (Solute::Phosphate, &["H3PO4", "H2PO4-", "HPO4-2", "PO4-3"]),
    (Solute::Chloride, &["HCl", "Cl-"]),
    (Solute::Sulfate, &["HSO4-", "SO4-2"]),
    (Solute::Fluoride, &["HF", "F-"]),
    (Solute::Acetate, &["CH3COOH", "CH3COO-"]),
    (Solute::Formate, &["HCOOH", "HCOO-"]),
    (Solute::Silica, &["H4SiO4", "H3SiO4-"]),
    (Solute::Dimethylamine, &["C2H8N+", "C2H7N"]),
    (Solute::Diethanolamine, &["C4H12NO2+", "C4H11NO2"]),
    (Solute::Aminomethylpropanol, &["C4H12NO+", "C4H11NO"]),
    (Solute::Diethylaminoethanol, &["C6H16NO+", "C6H15NO"]),
    (Solute::Cyclohexylamine, &["C6H14N+", "C6H13N"]),
];
