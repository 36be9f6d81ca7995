//! Doses, held against the solutions that they make.

use ionprod_core::Solute::{Ammonia, CarbonDioxide, Chloride, Lithium, Phosphate, Silica, Sodium};
use ionprod_core::SolutionProperty::{
    CationConductivity25, CationConductivityT, Conductivity25, ConductivityT,
    DegassedConductivity25, DegassedConductivityT, Ph, Ph25, PhAboveNeutral,
};
use ionprod_core::{
    Answer, Error, Input, Options, Solute, Solutes, Solution, SolutionProperty, dose, dose_reach,
};

const RAW: [SolutionProperty; 3] = [ConductivityT, CationConductivityT, DegassedConductivityT];

/// A solute that is dosed into the `rest`, and the property that is measured.
#[derive(Debug)]
struct Titration {
    t: f64,
    rest: Vec<(Solute, f64)>,
    solute: Solute,
    property: SolutionProperty,
}

impl Titration {
    fn cold(rest: &[(Solute, f64)], solute: Solute, property: SolutionProperty) -> Self {
        Self { t: 298.15, rest: rest.to_vec(), solute, property }
    }

    fn at(&self, amount: f64) -> Answer {
        let solutes = Solutes::mol_per_kg(self.rest.iter().copied().chain([(self.solute, amount)]));
        let solution = Solution::new(Input::SatT { t: self.t }, Options::DEFAULT, &solutes);
        solution.unwrap().get(self.property).unwrap()
    }

    fn dose(&self, target: f64) -> Result<Answer, Error> {
        let rest = Solutes::mol_per_kg(self.rest.iter().copied());
        dose(Input::SatT { t: self.t }, Options::DEFAULT, &rest, self.solute, self.property, target)
    }

    fn reach(&self) -> [f64; 2] {
        let (input, rest) = (Input::SatT { t: self.t }, Solutes::mol_per_kg(self.rest.clone()));
        dose_reach(input, Options::DEFAULT, &rest, self.solute, self.property).unwrap()
    }

    fn is_conductivity(&self) -> bool {
        ![Ph, PhAboveNeutral, Ph25].contains(&self.property)
    }

    /// The size of a difference from `target` that counts as 1: relative for a conductivity.
    fn scale(&self, target: f64) -> f64 {
        if self.is_conductivity() { target } else { 1.0 }
    }

    /// The dose for `target`, after a check that it gives that target and its own warnings.
    fn checked_dose(&self, target: f64) -> f64 {
        let found = self.dose(target).unwrap_or_else(|error| panic!("{self:?} {target}: {error}"));
        let made = self.at(found.value);
        assert!((made.value - target).abs() <= 2e-10 * self.scale(target), "{self:?} {target}");
        assert_eq!(found.warnings, made.warnings, "{self:?} {target}");
        found.value
    }
}

/// Every solute and target in turn, in waters from traces to the limits; each with an amount.
fn seeded(count: usize) -> impl Iterator<Item = (Titration, f64)> {
    let mut state = 1_u64;
    let mut uniform = move || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 11) as f64 / (1_u64 << 53) as f64
    };
    let properties = [
        [Ph, PhAboveNeutral, Ph25],
        [Conductivity25, CationConductivity25, DegassedConductivity25],
        RAW,
    ]
    .concat();
    (0..count).map(move |i| {
        let solute = Solute::ALL[i / properties.len() % Solute::ALL.len()];
        let (scale, share) =
            (1.0 / f64::from(1 << (uniform() * 20.0) as u32), uniform() * uniform());
        let mut rest = Vec::new();
        for &other in Solute::ALL {
            if other != solute && uniform() < share {
                rest.push((other, other.most() * scale * uniform() * uniform()));
            }
        }
        let property = properties[i % properties.len()];
        let t = 273.15 + if RAW.contains(&property) { 100.0 } else { 360.0 } * uniform();
        (Titration { t, rest, solute, property }, solute.most() * scale * uniform())
    })
}

#[test]
fn a_dose_gives_its_target_and_a_conductivity_rises_from_there() {
    for (titration, amount) in seeded(3000) {
        let (target, most) = (titration.at(amount).value, titration.solute.most());
        let found = titration.checked_dose(target);
        if titration.is_conductivity() && titration.at(most).value > target {
            let greater = (0..12).map(|n| most / f64::from(1 << (2 * n))).filter(|&x| x > found);
            for amount in greater {
                assert!(titration.at(amount).value > target * (1.0 - 1e-10), "{titration:?}");
            }
        }
    }
}

#[test]
fn a_dose_in_the_sample_warns_of_hydrazine_exactly_where_its_solution_does() {
    let mut warned = [0; 2];
    for hydrazine in std::iter::successors(Some(1e-8), |amount| Some(amount * 1.2)).take(60) {
        for (t, chloride, ammonia) in
            [(400.0, 0.0, 1e-4), (503.0, 0.0, 1e-4), (503.0, 3e-5, 6e-5), (560.0, 1e-7, 2e-6)]
        {
            let rest = vec![(Solute::Hydrazine, hydrazine), (Chloride, chloride)];
            let titration = Titration { t, rest, solute: Ammonia, property: Ph25 };
            let made = titration.at(ammonia);
            titration.checked_dose(made.value);
            warned[usize::from(made.warnings.is_empty())] += 1;
        }
    }
    assert!(warned.iter().all(|&count| count > 50), "{warned:?}");
}

#[test]
fn the_ends_of_the_reach_are_met_and_nothing_beyond() {
    for (titration, _) in seeded(500) {
        for (end, outwards) in titration.reach().into_iter().zip([-1e-8, 1e-8]) {
            titration.checked_dose(end);
            let beyond = titration.dose(end + outwards * titration.scale(end));
            assert_eq!(beyond, Err(Error::Unreachable), "{titration:?} {end}");
        }
    }
}

#[test]
fn a_narrow_dip_or_hump_is_found() {
    // Phosphate dips at two equivalence points, and the second dip is the deeper.
    let dips = Titration::cold(&[(Lithium, 0.025), (Ammonia, 0.0043)], Phosphate, Conductivity25);
    assert!(dips.checked_dose(dips.reach()[0] * (1.0 + 1e-7)) > 0.025);
    // Carbonate conducts better than the silicate before it and the bicarbonate after it.
    let hump =
        Titration::cold(&[(Sodium, 0.0117), (Silica, 0.0147)], CarbonDioxide, Conductivity25);
    assert!(hump.checked_dose(hump.reach()[1] * (1.0 - 1e-7)) < 0.0117);
}

#[test]
fn the_dip_at_an_equivalence_point_is_found_wherever_it_lies() {
    let near_the_limit = (0..400).map(|i| 0.1 - 1e-4 * f64::from(i));
    let ever_less = std::iter::successors(Some(0.06), |amount| Some(amount * 0.97)).take(400);
    for amount in near_the_limit.chain(ever_less).chain([0.098_106_932_448_703_14]) {
        for (present, dosed) in [(Sodium, Chloride), (Lithium, Chloride), (Chloride, Lithium)] {
            let titration = Titration::cold(&[(present, amount)], dosed, Conductivity25);
            titration.checked_dose(titration.at(amount).value);
        }
    }
}

#[test]
fn a_notch_or_one_of_two_dips_gives_a_dose_on_a_rising_side() {
    use Solute::{Acetate, Ethanolamine, Fluoride, Hydrazine};
    let notch = [(Sodium, 0.013_275_834_341_486_874), (Hydrazine, 0.000_122_105_372_142_719_08)];
    let steep = [(Sodium, 0.096_977_220_557_649_35), (Ammonia, 0.000_260_897_446_389_406_3)];
    let dips = [(Sodium, 0.002_005_013), (Ethanolamine, 0.001_059_09)];
    for (rest, solute, target) in [
        (notch, Acetate, 0.110_302_815_629_718_43),
        (steep, Fluoride, 0.847_478_699_930_227_7),
        (dips, Phosphate, 0.024_226_917),
    ] {
        let titration = Titration::cold(&rest, solute, Conductivity25);
        let found = titration.checked_dose(target);
        assert!(titration.at(found * (1.0 + 1e-6)).value > target, "{solute:?}: {found}");
    }
}

#[test]
fn a_solute_that_is_removed_before_the_measurement_has_no_dose() {
    for (solute, property) in [
        (Ammonia, CationConductivity25),
        (Sodium, DegassedConductivity25),
        (CarbonDioxide, DegassedConductivity25),
    ] {
        let titration = Titration::cold(&[(Chloride, 1e-6)], solute, property);
        let given = titration.at(0.0).value;
        for target in [given, given * (1.0 - 5e-11), given * (1.0 + 5e-11)] {
            assert_eq!(titration.checked_dose(target), 0.0);
        }
        for target in [given * 0.999, given * 1.001] {
            assert_eq!(titration.dose(target), Err(Error::Unreachable));
        }
    }
}
