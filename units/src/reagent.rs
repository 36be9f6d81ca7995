//! The other forms in which solutes are weighed or bought.

use core::fmt;

use ionprod_core::Solute::{self, *};

/// The names, the molar mass in g/mol, and the moles of each solute that a mole gives.
type Row = (&'static [&'static str], f64, &'static [(Solute, f64)]);

const TABLE: &[Row] = &[
    (&["H3BO3", "boric acid", "B(OH)3"], 61.832, &[(Boron, 1.0)]),
    (&["Na2B4O7.10H2O", "borax"], 381.367, &[(Sodium, 2.0), (Boron, 4.0)]),
    (&["LiOH", "lithium hydroxide"], 23.947, &[(Lithium, 1.0)]),
    (&["LiOH.H2O", "lithium hydroxide monohydrate"], 41.962, &[(Lithium, 1.0)]),
    (&["Li-7", "Li7", "7Li", "lithium-7"], 7.016, &[(Lithium, 1.0)]),
    (&["NaOH", "sodium hydroxide", "caustic"], 39.997, &[(Sodium, 1.0)]),
    (&["KOH", "potassium hydroxide"], 56.105, &[(Potassium, 1.0)]),
    (&["NH4", "ammonium"], 18.039, &[(Ammonia, 1.0)]),
    (&["NH4OH", "ammonium hydroxide"], 35.046, &[(Ammonia, 1.0)]),
    (&["NH3-N", "NH4-N", "ammonia as N"], 14.007, &[(Ammonia, 1.0)]),
    (&["N2H4.H2O", "hydrazine hydrate"], 50.061, &[(Hydrazine, 1.0)]),
    (&["Na3PO4", "trisodium phosphate"], 163.940, &[(Sodium, 3.0), (Phosphate, 1.0)]),
    (
        &["Na3PO4.12H2O", "trisodium phosphate dodecahydrate"],
        380.120,
        &[(Sodium, 3.0), (Phosphate, 1.0)],
    ),
    (&["Na2HPO4", "disodium phosphate"], 141.958, &[(Sodium, 2.0), (Phosphate, 1.0)]),
    (&["NaH2PO4", "monosodium phosphate"], 119.976, &[(Sodium, 1.0), (Phosphate, 1.0)]),
    (&["K2HPO4", "dipotassium phosphate"], 174.174, &[(Potassium, 2.0), (Phosphate, 1.0)]),
    (&["KH2PO4", "monopotassium phosphate"], 136.084, &[(Potassium, 1.0), (Phosphate, 1.0)]),
    (&["H3PO4", "phosphoric acid"], 97.994, &[(Phosphate, 1.0)]),
    (&["PO4-P", "phosphorus", "phosphate as P"], 30.974, &[(Phosphate, 1.0)]),
    (&["P2O5", "phosphate as P2O5"], 141.943, &[(Phosphate, 2.0)]),
    (&["NaCl", "sodium chloride"], 58.443, &[(Sodium, 1.0), (Chloride, 1.0)]),
    (&["KCl", "potassium chloride"], 74.551, &[(Potassium, 1.0), (Chloride, 1.0)]),
    (&["NH4Cl", "ammonium chloride"], 53.492, &[(Ammonia, 1.0), (Chloride, 1.0)]),
    (&["HCl", "hydrochloric acid"], 36.461, &[(Chloride, 1.0)]),
    (&["Na2SO4", "sodium sulfate"], 142.036, &[(Sodium, 2.0), (Sulfate, 1.0)]),
    (&["H2SO4", "sulfuric acid", "sulphuric acid"], 98.072, &[(Sulfate, 1.0)]),
    (&["NaHCO3", "sodium bicarbonate"], 84.006, &[(Sodium, 1.0), (CarbonDioxide, 1.0)]),
    (&["Na2CO3", "sodium carbonate"], 105.988, &[(Sodium, 2.0), (CarbonDioxide, 1.0)]),
    (&["H2CO3", "carbonic acid"], 62.024, &[(CarbonDioxide, 1.0)]),
    (&["HCO3", "bicarbonate"], 61.016, &[(CarbonDioxide, 1.0)]),
    (&["CO3", "carbonate"], 60.008, &[(CarbonDioxide, 1.0)]),
    (&["HF", "hydrofluoric acid"], 20.006, &[(Fluoride, 1.0)]),
    (&["CH3COOH", "acetic acid"], 60.052, &[(Acetate, 1.0)]),
    (&["HCOOH", "formic acid"], 46.025, &[(Formate, 1.0)]),
    (&["Si", "silicon", "silica as Si"], 28.085, &[(Silica, 1.0)]),
];

/// A form in which solutes are weighed or bought, such as boric acid or trisodium phosphate.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Reagent(u8);

impl Reagent {
    pub(crate) const COUNT: usize = TABLE.len();

    /// Every reagent.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..Self::COUNT as u8).map(Self)
    }

    /// The reagent that has this name, letter for letter.
    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::all().find(|reagent| reagent.names().contains(&name))
    }

    /// Its formula, and then any other names.
    pub fn names(self) -> &'static [&'static str] {
        self.row().0
    }

    /// The mass of its own formula, in g/mol.
    pub fn molar_mass(self) -> f64 {
        self.row().1
    }

    /// The moles of each solute that a mole of it gives.
    pub fn gives(self) -> &'static [(Solute, f64)] {
        self.row().2
    }

    fn row(self) -> &'static Row {
        &TABLE[usize::from(self.0)]
    }
}

impl fmt::Debug for Reagent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.names()[0])
    }
}
