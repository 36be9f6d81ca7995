//! The form of a row in the table of solutes.

/// How a solute reacts.
#[derive(Clone, Copy)]
pub enum Kind {
    /// Fully dissociated to a cation of charge 1.
    Alkali,
    /// A weak base, with the reaction BH+ = B + H+.
    Base,
    /// An acid whose first species has `first_charge`. Each reaction takes up OH- and lowers the
    /// charge by one. A degasser removes an acid that is `degassed`.
    Acid { first_charge: i8, degassed: bool },
    /// Boric acid, whose n-th reaction makes an ion of n borons and one OH-.
    Boron,
}

/// A row of the table.
pub struct Data {
    /// The formula whose mass an amount in ppm gives.
    pub reported_as: &'static str,
    /// The molar mass of `reported_as`, g/mol.
    pub molar_mass: f64,
    /// The largest amount, mol/kg.
    pub most: f64,
    /// The temperature up to which the equilibrium constants were checked, C.
    pub checked_to_celsius: f64,
    pub kind: Kind,
    /// The limiting conductances at 25 C in S cm2 per equivalent, for charges of size 1, 2 and 3.
    pub conductances: &'static [f64],
    /// For each of those ions, the power of the water's fluidity with which its conductance grows.
    pub exponents: &'static [f64],
    /// For each reaction, a, b, c and d of lg K = a + b / T + c lg T + d T.
    pub reactions: &'static [[f64; 4]],
}

impl Data {
    /// Whether the row has the reactions that its kind needs, and a conductance for each charge.
    pub const fn is_complete(&self) -> bool {
        let (reactions, charges) = (self.reactions.len(), self.conductances.len());
        if self.exponents.len() != charges {
            return false;
        }
        match self.kind {
            Kind::Alkali => reactions == 0 && charges == 1,
            Kind::Base => reactions == 1 && charges == 1,
            Kind::Acid { first_charge, .. } => {
                let last_charge = first_charge - reactions as i8;
                first_charge <= 0 && reactions > 0 && charges <= 3 && -last_charge == charges as i8
            }
            Kind::Boron => reactions == 3 && charges == 1,
        }
    }
}

/// Defines `Solute` and `TABLE`. Each row is a solute's row of the catalogue, and then its
/// [`Data`].
macro_rules! solutes {
    ($($(#[doc = $help:literal])+ $solute:ident = $id:literal, $constant:literal, $names:expr, $data:expr;)*) => {
        $crate::vocabulary::catalogue! {
            /// Something that is dissolved in plant water. The discriminants are the C interface's
            /// ids.
            numbered enum Solute {
                $($(#[doc = $help])+ $solute = $id, $constant, $names;)*
            }
        }

        pub static TABLE: [Data; Solute::ALL.len()] = [$($data),*];
    };
}
pub(super) use solutes;
