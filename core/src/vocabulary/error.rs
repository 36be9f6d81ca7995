//! Why there is no result.

use core::ffi::CStr;

use super::catalogue;

catalogue! {
    /// Why there is no result. The discriminants are the statuses of the C interface.
    numbered enum Error {
        /// A required pointer is NULL. Nothing is written.
        NullPointer = -1, "ERR_NULL_POINTER", ["err_null_pointer"];
        /// A count cannot be an array's length, as when a negative one is cast, or the arrays
        /// differ in length, or the rows of amounts are neither 1 nor n, or a leading dimension is
        /// too short. Nothing is written.
        Length = -2, "ERR_LENGTH", ["err_length"];
        /// The options hold two from one group, an unknown bit, or one that this build leaves out;
        /// or a solution was asked of the vapor, or of a kind of state that is unknown or left out.
        Options = -3, "ERR_OPTIONS", ["err_options"];
        /// The temperature is NaN or outside 250 to 1500 K; above 647.096 K on the saturation
        /// curve; below 273.15 K with IF97; for a solution outside 273.15 to 633.15 K; or for a
        /// sample with raw readings outside 273.15 to 373.15 K.
        Temperature = -4, "ERR_TEMPERATURE", ["err_temperature"];
        /// The pressure is NaN or outside 0 to 1000 MPa; off the ends of the saturation curve;
        /// with IF97 above 100 MPa, or 50 MPa above 1073.15 K; or for a solution above 100 MPa.
        Pressure = -5, "ERR_PRESSURE", ["err_pressure"];
        /// The density is NaN, outside 0 to 1700 kg/m3, or refused by the model.
        Density = -6, "ERR_DENSITY", ["err_density"];
        /// The imposed phase is past its spinodal or, with IF97, more than 5 % past the saturation
        /// pressure.
        NoSuchPhase = -7, "ERR_NO_SUCH_PHASE", ["err_no_such_phase"];
        /// A property id is unknown, this build leaves it out, or no dose can aim at it; or the
        /// readings are none, repeated, or of a property that is no reading.
        Property = -8, "ERR_PROPERTY", ["err_property"];
        /// The property has no value at this state.
        Undefined = -9, "ERR_UNDEFINED", ["err_undefined"];
        /// A solver used up its fixed number of steps. No valid input gets this.
        NoConvergence = -10, "ERR_NO_CONVERGENCE", ["err_no_convergence"];
        /// A panic was caught, or the self-test failed.
        Internal = -11, "ERR_INTERNAL", ["err_internal"];
        /// A solute is unknown or listed twice; or a sought one is not listed, or is not of the kind
        /// that its reading gives; or in wet steam its Kd is neither known nor given.
        Solute = -12, "ERR_SOLUTE", ["err_solute"];
        /// An amount is NaN, below -1e-12 mol/kg, or above 0.1 mol/kg (boron: 1), in all or in the
        /// liquid of wet steam. This also catches ppm passed for mol/kg.
        Amount = -13, "ERR_AMOUNT", ["err_amount"];
        /// No amount within the limits gives a dose's target, or a reading.
        Unreachable = -14, "ERR_UNREACHABLE", ["err_unreachable"];
        /// More than one water gives the readings. A pH tells two amounts of base apart, and a
        /// listed amount of sodium tells salt from base.
        Ambiguous = -15, "ERR_AMBIGUOUS", ["err_ambiguous"];
        /// A reading of pH is more than 1 from that of the water which the conductivity gives.
        Inconsistent = -16, "ERR_INCONSISTENT", ["err_inconsistent"];
        /// The quality of wet steam is NaN, below -1e-7, or above 0.9999. This also catches a
        /// percentage passed for a fraction.
        Quality = -17, "ERR_QUALITY", ["err_quality"];
        /// A constant cannot be given, is repeated, or is undefined for these solutes and this kind
        /// of state; or it is NaN, or a pKw outside 8 to 16, a pK outside -10 to 20, or an lg Kd
        /// outside -15 to 10.
        Constant = -18, "ERR_CONSTANT", ["err_constant"];
    }
}

impl Error {
    /// Words that name the argument, its unit and its limits.
    pub(super) const fn message(self) -> &'static CStr {
        match self {
            Self::NullPointer => c"a required pointer is NULL",
            Self::Length => {
                c"a count is negative or too large, the arrays differ in length, the rows of \
                  amounts are neither 1 nor n, or a leading dimension is below n"
            }
            Self::Options => {
                c"options must hold at most one model, one equation of state and one phase, \
                  and nothing that is unknown or left out of this build; a solution is always \
                  liquid, is not given by its density, and has a kind of state from 1 to 5"
            }
            Self::Temperature => {
                c"temperature must be from 250 to 1500 kelvin (IF97: from 273.15 K), \
                  on the saturation curve at most 647.096 K, for a solution from 273.15 to \
                  633.15 K (which boils at 18.666e6 Pa), and for a sample with raw readings from \
                  273.15 to 373.15 K"
            }
            Self::Pressure => {
                c"pressure must be from 0 to 1e9 Pa absolute (IF97: 1e8 Pa, or 5e7 Pa above \
                  1073.15 K), on the saturation curve from 95.25 Pa (IF97: 611.213 Pa) to \
                  22.064e6 Pa, and for a solution at most 1e8 Pa"
            }
            Self::Density => {
                c"density must be from 0 to 1700 kg/m3; Marshall-Franck 1981 needs more than 0, \
                  Jie-Sah at least 500, and Model I at most 1300 and outside the two-phase dome"
            }
            Self::NoSuchPhase => {
                c"the imposed phase cannot exist at this temperature and pressure: it is past its \
                  spinodal or, with IF97, more than 5 % past the saturation pressure"
            }
            Self::Property => {
                c"a property id is unknown or left out of this build; only solutions have the ids \
                  from 101, a dose can aim only at 101, 102, 105 to 108 or 113 to 115 (in wet \
                  steam: 101 or 102), and the readings are one or more of those but 102, with no \
                  two of a kind"
            }
            Self::Undefined => c"the property has no value at this state",
            Self::NoConvergence => c"a solver used up its steps; please report the state",
            Self::Internal => {
                c"internal error: a panic was caught or the self-test failed; please report it"
            }
            Self::Solute => {
                c"a solute id is unknown or is listed twice, or a sought solute is not listed or \
                  is not of the kind that its reading gives, or wet steam holds \
                  aminomethylpropanol or diethylaminoethanol, whose Kd must be given"
            }
            Self::Amount => {
                c"each amount must be from 0 to 0.1 mol/kg (boron: 1 mol/kg), or the same in ppm, \
                  also in the liquid of wet steam (ppm passed without the ppm option?)"
            }
            Self::Unreachable => {
                c"no amount of that solute from 0 to 0.1 mol/kg (boron: 1 mol/kg) gives the target \
                  or the reading (a conductivity must be in S/m)"
            }
            Self::Ambiguous => {
                c"more than one water gives these readings: add a reading of pH, and list the \
                  sodium, as 0 if there is none"
            }
            Self::Inconsistent => {
                c"the reading of pH is more than 1 from the pH that the conductivity gives: check \
                  both instruments, and list what else the water holds"
            }
            Self::Quality => {
                c"quality, the mass fraction that is steam, must be from 0 to 0.9999 (a \
                  percentage passed for a fraction?)"
            }
            Self::Constant => {
                c"a constant is given at most once, and is a pKw from 8 to 16, a pK from -10 to 20 \
                  that a listed solute has, or in wet steam an lg Kd from -15 to 10 of a listed \
                  solute that evaporates"
            }
        }
    }
}
