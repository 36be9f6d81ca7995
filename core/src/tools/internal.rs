//! For this workspace's own crates. It is no part of the released interface, and any release may
//! change it.

pub use super::passed_limit::{Limit, Scope, Side, passed_limit};
use crate::chemistry::{Class, Method, Solute, Solution, SolutionProperty};
pub use crate::chemistry::{
    Doubt, MOST_CONSTANTS, PH_GAP_MOST, Precision, QUALITY_MOST, SALT_MOST, SAMPLE_PRESSURE,
    SAMPLE_TEMPERATURES, SamplePanel, addition, addition_reach, constant_limits, custom_dose_reach,
    is_ph,
};
use crate::models::Uncertainty;
use crate::properties::Water;
pub use crate::water::viscosity::viscosity;

/// Whether a property is measured in a sample cooled to 25 C, and so does not depend on the state.
pub fn is_of_cooled_sample(property: SolutionProperty) -> bool {
    match property.class() {
        Class::Solution(Method::Cooled(_)) => true,
        Class::Solution(Method::Direct(_) | Method::Conductivity(_)) => false,
        Class::Solution(Method::DphDt | Method::DphDtSat) => false,
        Class::Solvent(_) => false,
    }
}

/// Whether the property `uncertainty` here is the worst deviation from a measurement that the
/// model's source reports over its whole range, and not an estimate for this region.
pub fn uncertainty_is_worst_deviation(water: &Water) -> bool {
    cfg!(feature = "derived") && matches!(water.uncertainty(), Ok(Uncertainty::WorstDeviation(_)))
}

/// The pure water of a solution.
pub fn solvent(solution: &Solution) -> &Water {
    solution.water()
}

/// The solutes for which a solution, or one of its `properties`, is extrapolated. Each comes with
/// whether the lowest temperature that it is past is that of its Kd.
pub fn extrapolated_solutes<I: Iterator<Item = SolutionProperty>>(
    solution: &Solution,
    properties: I,
) -> impl Iterator<Item = (Solute, bool)> + Clone + use<I> {
    let (all, setting) = (solution.extrapolated_solutes(properties), solution.setting());
    let by_kd = all.such_that(|solute| {
        let is_lower = solute.kd_checked_to().is_some_and(|t| t < solute.checked_to());
        let counts = setting.quality().is_some_and(|x| x > 0.0) && setting.is_kd_unchecked(solute);
        is_lower && counts || !setting.without_steam().is_unchecked(solute)
    });
    all.map(move |solute| (solute, by_kd.has(solute)))
}

/// Whether a solute evaporates by a Kd that the library does not know.
pub fn lacks_kd(solute: Solute) -> bool {
    solute.lacks_kd()
}

/// The temperature up to which a solute's Kd was checked, in K, if the library has one.
pub fn kd_checked_to(solute: Solute) -> Option<f64> {
    solute.kd_checked_to()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Input, Model, Options, Phase, Property, Solute, Solutes};

    #[test]
    fn each_model_says_which_kind_of_uncertainty_it_states() {
        let (cold, hot) = (Input::Tp { t: 300.0, p: 1e5 }, Input::Tp { t: 573.15, p: 15.5e6 });
        let (dense, steam) =
            (Input::TRho { t: 400.0, rho: 1290.0 }, Input::Tp { t: 500.0, p: 1e5 });
        for (model, input, value, is_worst) in [
            (Model::Iapws2024, cold, Some(0.05), false),
            (Model::Iapws2024, hot, Some(0.77), true),
            (Model::Iapws2024, dense, Some(3.0), false),
            (Model::Iapws2024, Input::TRho { t: 500.0, rho: 0.0 }, Some(0.005), false),
            (Model::Iapws2024, steam, None, false),
            (Model::BanduraLvov2006, cold, Some(0.05), false),
            (Model::BanduraLvov2006, hot, Some(0.8), true),
            (Model::BanduraLvov2006, dense, Some(1.5), false),
            (Model::BanduraLvovModelI, hot, Some(0.8), true),
            (Model::MarshallFranck1981, Input::SatT { t: 300.0 }, Some(0.01), false),
            (Model::MarshallFranck1981, hot, Some(0.3), false),
            (Model::MarshallFranckModified, cold, Some(0.03), false),
            (Model::JieSah2016, cold, None, false),
        ] {
            let water = Water::new(input, Options::DEFAULT.with_model(model)).unwrap();
            let found = water.get(Property::Uncertainty).ok().map(|answer| answer.value);
            let kind = uncertainty_is_worst_deviation(&water);
            assert_eq!((found, kind), (value, is_worst), "{model:?} {input:?}");
        }
    }

    #[test]
    fn only_the_properties_of_a_cooled_sample_ignore_the_state() {
        let solutes = Solutes::ppm([(Solute::Ammonia, 1.0), (Solute::CarbonDioxide, 0.1)]);
        let at = |t| Solution::new(Input::SatT { t }, Options::DEFAULT, &solutes).unwrap();
        let (warm, hot) = (at(320.0), at(370.0));
        for entry in SolutionProperty::CATALOGUE {
            let [warm, hot] = [&warm, &hot].map(|at| at.get(entry.value).unwrap().value);
            assert!(warm.is_finite() && hot.is_finite());
            assert_eq!(is_of_cooled_sample(entry.value), warm == hot, "{}", entry.constant);
        }
        assert!(!is_of_cooled_sample(Property::Conductivity.into()));
    }

    #[test]
    fn the_solvent_is_the_liquid_even_where_it_is_superheated() {
        let input = Input::Tp { t: 400.0, p: 1e5 };
        let solution = Solution::new(input, Options::DEFAULT, &Solutes::default()).unwrap();
        let liquid = Water::new(input, Options::DEFAULT.with_phase(Phase::Liquid)).unwrap();
        let density = |water: &Water| water.get(Property::Density).unwrap();
        assert_eq!(density(solvent(&solution)), density(&liquid));
    }
}
