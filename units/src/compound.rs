//! The compounds whose mass must not pass for that of their solute.

use ionprod_core::Solute;

/// Other forms in which a solute is weighed: its grams in that form for each mole, and the names.
pub const COMPOUNDS: &[(Solute, f64, &[&str])] = &[
    (Solute::Boron, 61.83, &["boric acid", "H3BO3", "B(OH)3"]),
    (Solute::Lithium, 23.947, &["LiOH", "lithium hydroxide"]),
    (Solute::Lithium, 41.962, &["LiOH.H2O", "LiOH H2O", "lithium hydroxide monohydrate"]),
    (Solute::Sodium, 39.997, &["NaOH", "sodium hydroxide"]),
    (Solute::Potassium, 56.105, &["KOH", "potassium hydroxide"]),
    (Solute::Ammonia, 18.039, &["NH4", "ammonium"]),
    (Solute::Ammonia, 35.046, &["NH4OH", "ammonium hydroxide"]),
    (Solute::Ammonia, 14.007, &["NH3-N", "NH4-N"]),
    (Solute::Hydrazine, 50.061, &["hydrazine hydrate"]),
    (Solute::CarbonDioxide, 61.016, &["HCO3", "bicarbonate"]),
    (Solute::CarbonDioxide, 60.008, &["CO3", "carbonate"]),
    (Solute::Phosphate, 97.994, &["H3PO4", "phosphoric acid"]),
    (Solute::Phosphate, 30.974, &["PO4-P", "phosphorus"]),
    (Solute::Chloride, 36.461, &["HCl", "hydrochloric acid"]),
    (Solute::Sulfate, 98.08, &["H2SO4", "sulfuric acid", "sulphuric acid"]),
    (Solute::Fluoride, 20.006, &["HF", "hydrofluoric acid"]),
    (Solute::Acetate, 60.052, &["CH3COOH", "acetic acid"]),
    (Solute::Formate, 46.025, &["HCOOH", "formic acid"]),
    (Solute::Silica, 28.085, &["Si", "silicon"]),
];

/// The mass of a compound over that of its solute.
pub fn weight_ratio(compound: &str) -> f64 {
    let row = COMPOUNDS.iter().find(|(.., names)| names.contains(&compound));
    row.map_or(f64::NAN, |(solute, grams, _)| grams / solute.molar_mass())
}
