//! The solutes and their constants. docs/chemistry.md names the sources in full, and says how well
//! each constant is known.
//!
//! A reaction is a, b, c and d of lg K = a + b / T + c lg T + d T, on the molal scale. Each keeps
//! its number of ions, so that K hardly depends on pressure. The conductances are from the CRC
//! Handbook and from Marcus; the amines' and borate's are from mobilities. Those of silicate,
//! diethanolamine and diethylaminoethanol are estimates. So are the exponents of the amines,
//! hydrazine, borate, phosphate, formate and silicate; the others are fitted to measurements.
//!
//! Each row ends with the solute's volatility.

use super::row::Volatility::{Known, NonVolatile, Unknown};
use super::row::{Data, Kind, solutes};

solutes! {
    /// Ammonia, a weak base. In ppm it is weighed as NH3.
    Ammonia = 1, "SOLUTE_AMMONIA", ["ammonia", "NH3"], Data {
        reported_as: "NH3", molar_mass: 17.031, most: 0.1, checked_to_celsius: 350.0,
        kind: Kind::Base, conductances: &[73.5], exponents: &[0.888],
        reactions: &[
            // NH4+ = NH3 + H+. Fitted to Goldberg 2002 and Shock 1988-1997.
            [13.931372, -3035.7723, -5.8377683, 0.0048661786],
        ],
    },
    // Fitted to several correlations.
    Known { kd: [573.8705, -4.018369, 4.536527, 0.0], checked_to_celsius: 350.0 };
    /// Morpholine, a weak base. In ppm it is weighed as C4H9NO.
    Morpholine = 2, "SOLUTE_MORPHOLINE", ["morpholine"], Data {
        reported_as: "C4H9NO", molar_mass: 87.122, most: 0.1, checked_to_celsius: 300.0,
        kind: Kind::Base, conductances: &[39.9], exponents: &[0.99],
        reactions: &[
            // C4H10NO+ = C4H9NO + H+. Ridley 2000; enthalpy from Hetzer 1966.
            [-15.646829, -1415.74, 4.8108942, 0.0],
        ],
    },
    // Balakrishnan 1978; Plyasunov 2003.
    Known { kd: [79.457, 2.75125, -9.95386, 0.0], checked_to_celsius: 175.0 };
    /// Ethanolamine, a weak base. In ppm it is weighed as C2H7NO.
    Ethanolamine = 3, "SOLUTE_ETHANOLAMINE", ["ethanolamine", "ETA"], Data {
        reported_as: "C2H7NO", molar_mass: 61.084, most: 0.1, checked_to_celsius: 300.0,
        kind: Kind::Base, conductances: &[42.7], exponents: &[0.98],
        reactions: &[
            // C2H8NO+ = C2H7NO + H+. Goldberg 2002.
            [-9.7431117, -2233.9327, 3.1270812, 0.0],
        ],
    },
    // Vapor-liquid equilibria up to 100 C.
    Known { kd: [-497.596, 3.14413, -8.54632, 0.0], checked_to_celsius: 100.0 };
    /// Hydrazine, a weak base. In ppm it is weighed as N2H4.
    Hydrazine = 4, "SOLUTE_HYDRAZINE", ["hydrazine", "N2H4"], Data {
        reported_as: "N2H4", molar_mass: 32.046, most: 0.1, checked_to_celsius: 100.0,
        kind: Kind::Base, conductances: &[59.0], exponents: &[0.93],
        reactions: &[
            // N2H5+ = N2H4 + H+. Goldberg 2002.
            [-0.71447607, -2178.142, 0.0, 0.0],
        ],
    },
    // An estimate from 25 C, by Plyasunov 2003.
    Known { kd: [-597.639, 0.74044, -2.96727, 0.0], checked_to_celsius: 25.0 };
    /// Lithium, dosed as the hydroxide unless anions are given too. In ppm it is weighed as Li.
    Lithium = 5, "SOLUTE_LITHIUM", ["lithium", "Li"], Data {
        reported_as: "Li", molar_mass: 6.94, most: 0.1, checked_to_celsius: 350.0,
        kind: Kind::Alkali, conductances: &[38.66], exponents: &[0.997],
        reactions: &[],
    }, NonVolatile;
    /// Sodium, dosed as the hydroxide unless anions are given too. In ppm it is weighed as Na.
    Sodium = 6, "SOLUTE_SODIUM", ["sodium", "Na"], Data {
        reported_as: "Na", molar_mass: 22.990, most: 0.1, checked_to_celsius: 350.0,
        kind: Kind::Alkali, conductances: &[50.08], exponents: &[0.954],
        reactions: &[],
    }, NonVolatile;
    /// Potassium, dosed as the hydroxide unless anions are given too. In ppm it is weighed as K.
    Potassium = 7, "SOLUTE_POTASSIUM", ["potassium", "K"], Data {
        reported_as: "K", molar_mass: 39.098, most: 0.1, checked_to_celsius: 350.0,
        kind: Kind::Alkali, conductances: &[73.48], exponents: &[0.87],
        reactions: &[],
    }, NonVolatile;
    /// Boron, as boric acid and its ions. In ppm it is weighed as B.
    Boron = 8, "SOLUTE_BORON", ["boron", "B"], Data {
        reported_as: "B", molar_mass: 10.811, most: 1.0, checked_to_celsius: 350.0,
        kind: Kind::Boron, conductances: &[35.2], exponents: &[1.0],
        reactions: &[
            // B(OH)3 + OH- = B(OH)4-. Mesmer 1972.
            [28.6059, 1573.21, -13.2258, 0.012078],
            // 2 B(OH)3 + OH- = B2(OH)7-. Mesmer 1972.
            [-18.966, 2756.1, 5.835, 0.0],
            // 3 B(OH)3 + OH- = B3(OH)10-. Mesmer 1972.
            [-8.084, 3339.5, 1.497, 0.0],
        ],
    },
    // Akinfiev 2014.
    Known { kd: [-1062.335, 8.517511, -13.86049, 0.0], checked_to_celsius: 360.0 };
    /// Carbon dioxide, with bicarbonate and carbonate. In ppm it is weighed as CO2.
    CarbonDioxide = 9, "SOLUTE_CARBON_DIOXIDE", ["carbon_dioxide", "CO2"], Data {
        reported_as: "CO2", molar_mass: 44.009, most: 0.1, checked_to_celsius: 300.0,
        kind: Kind::Acid { first_charge: 0, degassed: true },
        conductances: &[44.5, 69.3], exponents: &[0.937, 0.935],
        reactions: &[
            // CO2 + OH- = HCO3-. Fitted to Plummer 1982.
            [108.1336, -1297.3441, -40.936784, 0.017291694],
            // HCO3- + OH- = CO3-2 + H2O. Fitted to Plummer 1982.
            [1.6112262, 1540.0084, -0.4864465, -0.0063966013],
        ],
    },
    // IAPWS G7-04.
    Known { kd: [1672.9376, 28.1751, -112.4619, 85.3807], checked_to_celsius: 360.0 };
    /// Phosphate, dosed as the acid unless cations are given too. In ppm it is weighed as PO4.
    Phosphate = 10, "SOLUTE_PHOSPHATE", ["phosphate", "PO4"], Data {
        reported_as: "PO4", molar_mass: 94.971, most: 0.1, checked_to_celsius: 350.0,
        kind: Kind::Acid { first_charge: 0, degassed: false },
        conductances: &[33.0, 57.0, 69.0], exponents: &[1.0, 1.0, 1.0],
        reactions: &[
            // H3PO4 + OH- = H2PO4- + H2O. Fitted to Goldberg 2002 and Shock 1988-1997.
            [-38.301168, 4888.9982, 14.044794, -0.0033645228],
            // H2PO4- + OH- = HPO4-2 + H2O. Fitted to Goldberg 2002 and Shock 1988-1997.
            [-23.78342, 3416.4741, 8.2872885, -0.0046481282],
            // HPO4-2 + OH- = PO4-3 + H2O. Fitted to Goldberg 2002 and Shock 1988-1997.
            [0.35123964, 1628.4366, -1.2304669, -0.0037680206],
        ],
    }, NonVolatile;
    /// Chloride, dosed as the acid unless cations are given too. In ppm it is weighed as Cl.
    Chloride = 11, "SOLUTE_CHLORIDE", ["chloride", "Cl"], Data {
        reported_as: "Cl", molar_mass: 35.453, most: 0.1, checked_to_celsius: 350.0,
        kind: Kind::Acid { first_charge: 0, degassed: false },
        conductances: &[76.31], exponents: &[0.899],
        reactions: &[
            // HCl + OH- = Cl- + H2O. Fitted to Tagirov 1997.
            [27.235823, 1141.8204, -6.1549645, -0.0037928049],
        ],
    },
    // Of HCl, and only with the K above.
    Known { kd: [589.4789, -37.38014, 36.27779, 0.0], checked_to_celsius: 300.0 };
    /// Sulfate, dosed as the acid unless cations are given too. In ppm it is weighed as SO4.
    Sulfate = 12, "SOLUTE_SULFATE", ["sulfate", "SO4"], Data {
        reported_as: "SO4", molar_mass: 96.06, most: 0.1, checked_to_celsius: 300.0,
        kind: Kind::Acid { first_charge: -1, degassed: false },
        conductances: &[52.0, 80.0], exponents: &[0.782, 0.967],
        reactions: &[
            // HSO4- + OH- = SO4-2 + H2O. Fitted to Dickson 1990.
            [13.754149, 3498.8304, -5.5575728, 0.00093260335],
        ],
    }, NonVolatile;
    /// Fluoride, dosed as the acid unless cations are given too. In ppm it is weighed as F.
    Fluoride = 13, "SOLUTE_FLUORIDE", ["fluoride", "F"], Data {
        reported_as: "F", molar_mass: 18.998, most: 0.1, checked_to_celsius: 350.0,
        kind: Kind::Acid { first_charge: 0, degassed: false },
        conductances: &[55.4], exponents: &[0.971],
        reactions: &[
            // HF + OH- = F- + H2O. Fitted to Shock 1988-1997.
            [-20.535795, 4337.9795, 7.1004565, -0.0025368765],
        ],
    },
    // An estimate from 25 C.
    Known { kd: [-455.0765, 1.17218, 0.0, 0.0], checked_to_celsius: 25.0 };
    /// Acetate, with acetic acid. In ppm it is weighed as CH3COO.
    Acetate = 14, "SOLUTE_ACETATE", ["acetate"], Data {
        reported_as: "CH3COO", molar_mass: 59.044, most: 0.1, checked_to_celsius: 350.0,
        kind: Kind::Acid { first_charge: 0, degassed: false },
        conductances: &[40.9], exponents: &[1.007],
        reactions: &[
            // CH3COOH + OH- = CH3COO- + H2O. Fitted to Goldberg 2002 and Shock 1988-1997.
            [-55.940379, 4841.3799, 20.919087, -0.0094650604],
        ],
    },
    // An estimate from 25 C.
    Known { kd: [-220.5942, 12.96705, -17.62644, 0.0], checked_to_celsius: 25.0 };
    /// Formate, with formic acid. In ppm it is weighed as HCOO.
    Formate = 15, "SOLUTE_FORMATE", ["formate"], Data {
        reported_as: "HCOO", molar_mass: 45.017, most: 0.1, checked_to_celsius: 350.0,
        kind: Kind::Acid { first_charge: 0, degassed: false },
        conductances: &[54.6], exponents: &[0.95],
        reactions: &[
            // HCOOH + OH- = HCOO- + H2O. Fitted to Bell 1993 and Shock 1988-1997.
            [-54.333855, 4781.5904, 20.791604, -0.0097654232],
        ],
    },
    // An estimate from 25 C.
    Known { kd: [-358.3489, 12.00078, -15.90878, 0.0], checked_to_celsius: 25.0 };
    /// Silica, as silicic acid and its ion. In ppm it is weighed as SiO2.
    Silica = 16, "SOLUTE_SILICA", ["silica", "SiO2"], Data {
        reported_as: "SiO2", molar_mass: 60.084, most: 0.1, checked_to_celsius: 300.0,
        kind: Kind::Acid { first_charge: 0, degassed: false },
        conductances: &[35.0], exponents: &[1.0],
        reactions: &[
            // H4SiO4 + OH- = H3SiO4- + H2O. Fitted to phreeqc.dat.
            [9.6722474, 1569.5613, -5.2449345, 0.0073945357],
        ],
    },
    // Akinfiev 2014.
    Known { kd: [-2460.644, -2.313354, -3.69273, 0.0], checked_to_celsius: 360.0 };
    /// Dimethylamine, a weak base. In ppm it is weighed as C2H7N.
    Dimethylamine = 17, "SOLUTE_DIMETHYLAMINE", ["dimethylamine", "DMA"], Data {
        reported_as: "C2H7N", molar_mass: 45.085, most: 0.1, checked_to_celsius: 150.0,
        kind: Kind::Base, conductances: &[52.0], exponents: &[0.95],
        reactions: &[
            // C2H8N+ = C2H7N + H+. Benezeth 2001.
            [-42.451633, -846.94726, 13.951593, 0.0],
        ],
    },
    // An estimate from 25 C, by Plyasunov 2003.
    Known { kd: [882.821, 5.37471, -13.31436, 0.0], checked_to_celsius: 25.0 };
    /// Diethanolamine, a weak base. In ppm it is weighed as C4H11NO2.
    Diethanolamine = 18, "SOLUTE_DIETHANOLAMINE", ["diethanolamine", "DEA"], Data {
        reported_as: "C4H11NO2", molar_mass: 105.137, most: 0.1, checked_to_celsius: 150.0,
        kind: Kind::Base, conductances: &[31.0], exponents: &[1.0],
        reactions: &[
            // C4H12NO2+ = C4H11NO2 + H+. Bower 1962; enthalpy and heat capacity from Posey 1996.
            [-11.656255, -1746.3606, 3.4878983, 0.0],
        ],
    },
    // EOS-CG-2021; Horstmann 2002.
    Known { kd: [-1738.802, 18.8745, -27.47084, 0.0], checked_to_celsius: 92.0 };
    /// Aminomethylpropanol, a weak base. In ppm it is weighed as C4H11NO.
    Aminomethylpropanol = 19, "SOLUTE_AMINOMETHYLPROPANOL", ["aminomethylpropanol", "AMP"], Data {
        reported_as: "C4H11NO", molar_mass: 89.138, most: 0.1, checked_to_celsius: 100.0,
        kind: Kind::Base, conductances: &[32.1], exponents: &[1.0],
        reactions: &[
            // C4H12NO+ = C4H11NO + H+. Hamborg 2009; enthalpy and heat capacity from ionize.
            [7.1377845, -3150.2697, -2.5257195, 0.0],
        ],
    }, Unknown;
    /// Diethylaminoethanol, a weak base. In ppm it is weighed as C6H15NO.
    Diethylaminoethanol = 20, "SOLUTE_DIETHYLAMINOETHANOL", ["diethylaminoethanol", "DEAE"], Data {
        reported_as: "C6H15NO", molar_mass: 117.192, most: 0.1, checked_to_celsius: 50.0,
        kind: Kind::Base, conductances: &[33.0], exponents: &[1.0],
        reactions: &[
            // C6H16NO+ = C6H15NO + H+. NIST SRD 46.
            [-29.646366, -916.30567, 9.2609713, 0.0],
        ],
    }, Unknown;
    /// Cyclohexylamine, a weak base. In ppm it is weighed as C6H13N.
    Cyclohexylamine = 21, "SOLUTE_CYCLOHEXYLAMINE", ["cyclohexylamine", "CHA"], Data {
        reported_as: "C6H13N", molar_mass: 99.177, most: 0.1, checked_to_celsius: 50.0,
        kind: Kind::Base, conductances: &[31.4], exponents: &[1.0],
        reactions: &[
            // C6H14N+ = C6H13N + H+. NIST SRD 46.
            [-2.8716918, -3004.2062, 0.96217884, 0.0],
        ],
    },
    // Bernauer 2006.
    Known { kd: [756.566, 7.09443, -16.61838, 0.0], checked_to_celsius: 100.0 };
}
