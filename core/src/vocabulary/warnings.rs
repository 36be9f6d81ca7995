//! Reasons to treat a finite result with care.

use core::ffi::CStr;
use core::ops::BitOr;

use super::Entry;

/// The message of each set of warnings, in the order of their bits.
const MESSAGES: [&CStr; 16] = {
    macro_rules! text {
        (extrapolated) => {
            "extrapolated: the state is outside the published range of the model or of a solute"
        };
        (low_density) => {
            "low density: below 100 kg/m3 (Marshall-Franck: 400 kg/m3) the model is not \
             quantitative (steam, or a pressure in the wrong unit?)"
        };
        (metastable) => {
            "metastable: not the stable phase (an imposed phase, high-pressure ice, or a density \
             inside the two-phase dome or in the wrong unit?)"
        };
        (concentrated) => {
            "concentrated: the ionic strength is too high for this temperature, and pH may be off \
             by 0.05 or more"
        };
        // No solution has these three warnings together, but their message too must fit 400 bytes.
        (briefly_concentrated) => {
            "concentrated: too many ions"
        };
        ($first:ident $(+ $other:ident)*, joined) => {
            match CStr::from_bytes_with_nul(
                concat!(text!($first), $("; ", text!($other),)* "\0").as_bytes(),
            ) {
                Ok(text) => text,
                Err(_) => panic!(),
            }
        };
    }
    [
        c"ok",
        text!(extrapolated, joined),
        text!(low_density, joined),
        text!(extrapolated + low_density, joined),
        text!(metastable, joined),
        text!(extrapolated + metastable, joined),
        text!(low_density + metastable, joined),
        text!(extrapolated + low_density + metastable, joined),
        text!(concentrated, joined),
        text!(extrapolated + concentrated, joined),
        text!(low_density + concentrated, joined),
        text!(extrapolated + low_density + concentrated, joined),
        text!(metastable + concentrated, joined),
        text!(extrapolated + metastable + concentrated, joined),
        text!(low_density + metastable + briefly_concentrated, joined),
        text!(extrapolated + low_density + metastable + briefly_concentrated, joined),
    ]
};

/// Reasons to treat a finite result with care. Join them with `|`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Warnings(pub(super) u8);

impl Warnings {
    /// No warning.
    pub const NONE: Self = Self(0);
    /// The state is outside the model's published range.
    pub const EXTRAPOLATED: Self = Self(1);
    /// The water is too thin for the model to be quantitative.
    pub const LOW_DENSITY: Self = Self(2);
    /// The state is not the stable phase.
    pub const METASTABLE: Self = Self(4);
    /// A solution has too many ions for equations that leave out their pairs.
    pub const CONCENTRATED: Self = Self(8);
    pub(crate) const ALL: Self = Self(15);

    /// The id, name and help text of each warning.
    pub const CATALOGUE: &[Entry<Self>] = &[
        Self::EXTRAPOLATED.entry(
            "WARN_EXTRAPOLATED",
            &["extrapolated"],
            "The state is outside the model's published range. A solution has it too above \
             623.15 K or 50 MPa, or above the temperature to which the constants were checked \
             of a solute that has more than 2 % of its buffer capacity.",
        ),
        Self::LOW_DENSITY.entry(
            "WARN_LOW_DENSITY",
            &["low_density"],
            "The water is too thin for the model to be quantitative. This also catches a pressure \
             in MPa or bar passed for one in Pa.",
        ),
        Self::METASTABLE.entry(
            "WARN_METASTABLE",
            &["metastable"],
            "Not the stable phase. An imposed phase is past saturation, a given density is more \
             than 2 % inside the two-phase dome (which also catches g/cm3 passed for kg/m3), or \
             the state is in ice V or VI at 273.15 K or above.",
        ),
        Self::CONCENTRATED.entry(
            "WARN_CONCENTRATED",
            &["concentrated"],
            "A solution has too many ions for equations that leave out their pairs: the ionic \
             strength is above 0.12 mol/kg at 25 C, 0.003 at 300 C, or 0.0006 at 350 C.",
        ),
    ];

    const fn entry(
        self,
        constant: &'static str,
        names: &'static [&'static str],
        help: &'static str,
    ) -> Entry<Self> {
        Entry::new(self, self.0 as i32, constant, names, help)
    }

    pub(super) const fn message(self) -> &'static CStr {
        MESSAGES[self.0 as usize % MESSAGES.len()]
    }

    /// Whether every warning of `other` is present.
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// Whether there is no warning.
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The bits of the C interface.
    pub const fn bits(self) -> u8 {
        self.0
    }
}

impl BitOr for Warnings {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
