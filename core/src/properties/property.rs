//! The properties that a state has.

use crate::vocabulary::catalogue;

catalogue! {
    /// A property of water or of its ionization. The discriminants are the C interface's ids.
    ///
    /// The reaction is H2O = H+ + OH-, with the molal standard state for the ions. On the
    /// saturation curve, derivatives at constant pressure, temperature or density are those of the
    /// single phase there.
    numbered enum Property {
        /// pKw, which is -log10 of the ion product on the molal scale.
        Pkw = 1, "PROP_PKW", ["pkw"];
        /// The temperature.
        Temperature = 2, "PROP_TEMPERATURE", ["temperature"], "K";
        /// The pressure. For a given density it is IAPWS-95's, and undefined between the
        /// spinodals.
        Pressure = 3, "PROP_PRESSURE", ["pressure"], "Pa";
        /// The density.
        Density = 4, "PROP_DENSITY", ["density"], "kg/m3";
        /// The ion product Kw.
        Kw = 5, "PROP_KW", ["kw"], "(mol/kg)^2";
        /// The pH of pure water, pKw / 2.
        PhNeutral = 6, "PROP_PH_NEUTRAL", ["ph_neutral", "neutral pH"];
        /// pKw on the molar scale, of (mol/dm3)^2. Undefined at zero density.
        PkwMolar = 7, "PROP_PKW_MOLAR", ["pkw_molar"];
        /// The slope of pKw in temperature at constant pressure. Like every property that needs
        /// the density's response, it is undefined at the critical point, at a spinodal, and for a
        /// given density inside the two-phase dome.
        DpkwDtP = 8, "PROP_DPKW_DT_P", ["dpkw_dt_p"], "1/K";
        /// The slope of pKw in pressure at constant temperature. It needs the density's response.
        DpkwDpT = 9, "PROP_DPKW_DP_T", ["dpkw_dp_t"], "1/Pa";
        /// The slope of pKw in temperature at constant density.
        DpkwDtRho = 10, "PROP_DPKW_DT_RHO", ["dpkw_dt_rho"], "1/K";
        /// The slope of pKw in density at constant temperature.
        DpkwDrhoT = 11, "PROP_DPKW_DRHO_T", ["dpkw_drho_t"], "m3/kg";
        /// The Gibbs energy of ionization, R T ln(10) pKw.
        DeltaG = 12, "PROP_DELTA_G", ["delta_g"], "J/mol";
        /// The enthalpy of ionization. It needs the density's response.
        DeltaH = 13, "PROP_DELTA_H", ["delta_h"], "J/mol";
        /// The entropy of ionization. It needs the density's response.
        DeltaS = 14, "PROP_DELTA_S", ["delta_s"], "J/(mol K)";
        /// The heat capacity of ionization at constant pressure. It needs the density's response.
        DeltaCp = 15, "PROP_DELTA_CP", ["delta_cp"], "J/(mol K)";
        /// The volume of ionization. It needs the density's response.
        DeltaV = 16, "PROP_DELTA_V", ["delta_v"], "m3/mol";
        /// The internal energy of ionization. It needs the density's response.
        DeltaU = 17, "PROP_DELTA_U", ["delta_u"], "J/mol";
        /// The bound on pKw's error that the model's source states for a whole region, which can
        /// be far above the error at this state. Undefined where it states none.
        Uncertainty = 18, "PROP_UNCERTAINTY", ["uncertainty"];
        /// The conductivity of pure water, always from Marshall and Franck's Kw, with which the
        /// IAPWS guideline was fitted. Defined for 273.15 to 1073.15 K and 600 to 1200 kg/m3.
        Conductivity = 19, "PROP_CONDUCTIVITY", ["conductivity"], "S/m";
        /// The static relative permittivity, by IAPWS R8-97. Extrapolated above 873 K, and
        /// undefined above 1300 kg/m3.
        Permittivity = 20, "PROP_PERMITTIVITY", ["permittivity"];
        /// The phase: 1 for liquid, 2 for vapor, 3 above both the critical temperature and the
        /// critical pressure, and 4 for a given density inside the two-phase dome.
        Phase = 21, "PROP_PHASE", ["phase"];
        /// The saturation temperature at this pressure less the temperature, so it is negative in
        /// steam. Undefined off the ends of the saturation curve.
        Subcooling = 22, "PROP_SUBCOOLING", ["subcooling"], "K";
        /// The slope of pKw in temperature along the saturation curve. Defined only for a state
        /// that is given on that curve. It needs the density's response.
        DpkwDtSat = 23, "PROP_DPKW_DT_SAT", ["dpkw_dt_sat"], "1/K";
        /// The slope of pKw in pressure along the saturation curve. Defined only for a state that
        /// is given on that curve. It needs the density's response.
        DpkwDpSat = 24, "PROP_DPKW_DP_SAT", ["dpkw_dp_sat"], "1/Pa";
    }
}

impl Property {
    /// Whether it follows from Kw, or describes the model that gives Kw.
    pub(crate) fn follows_from_kw(self) -> bool {
        use Property::*;
        !matches!(self, Temperature | Pressure | Density | Permittivity | Phase | Subcooling)
    }

    /// Whether it follows from the model's gradient and the density's response, so that a call
    /// gains by finding those first.
    #[inline]
    pub(crate) fn needs_slopes(self) -> bool {
        use Property::*;
        matches!(self, DpkwDtP | DpkwDpT | DpkwDtRho | DpkwDrhoT | DpkwDtSat | DpkwDpSat)
            || matches!(self, DeltaH | DeltaS | DeltaV | DeltaU)
    }
}
