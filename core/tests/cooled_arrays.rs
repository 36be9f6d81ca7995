//! The properties of cooled samples in an array, which share balances where they can.

use ionprod_core::Solute::{Ammonia, CarbonDioxide, Chloride};
use ionprod_core::SolutionProperty::{
    CationConductivity25, Conductivity25, DegassedConductivity25, Ph25,
};
use ionprod_core::{Input, Options, Solutes, Solution, solution_slices};

#[test]
fn every_pair_of_properties_has_the_bits_of_single_calls_in_every_block() {
    const STATES: usize = 150;
    let (t, properties) =
        ([500.0; STATES], [Ph25, Conductivity25, CationConductivity25, DegassedConductivity25]);
    let amounts: Vec<_> = (0..STATES).map(|i| 1e-7 * i as f64).collect();
    for listed in [&[Chloride][..], &[Chloride, Ammonia], &[Chloride, Ammonia, CarbonDioxide]] {
        let columns = Solutes::mol_per_kg(listed.iter().map(|&solute| (solute, &amounts[..])));
        for pair in
            properties.into_iter().flat_map(|first| properties.map(|second| [first, second]))
        {
            let (input, mut values) = (Input::SatT { t: &t[..] }, [0.0; 2 * STATES]);
            solution_slices(input, Options::DEFAULT, &columns, &pair, &mut values, None).unwrap();
            for (i, &amount) in amounts.iter().enumerate() {
                let solutes = Solutes::mol_per_kg(listed.iter().map(|&solute| (solute, amount)));
                let single =
                    Solution::new(Input::SatT { t: t[i] }, Options::DEFAULT, &solutes).unwrap();
                let expected = pair.map(|property| single.get(property).unwrap().value);
                assert_eq!([values[i], values[STATES + i]], expected, "{listed:?} {pair:?} {i}");
            }
        }
    }
}
