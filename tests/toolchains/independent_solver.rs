//! pH beside PHREEQC's, given the same constants.

use crate::support::*;

/// PHREEQC lowers the activity of water, which costs 0.0015 in pKw with the most boron here.
#[test]
fn phreeqc_finds_the_same_ph() {
    let mut random = fastrand::Rng::with_seed(13);
    let mut solutions: Vec<(_, Vec<_>)> = (0..400)
        .map(|i| {
            let input = Tp { t: 274.0 + 349.0 * random.f64(), p: 17e6 + 30e6 * random.f64() };
            let mut solutes = SOLUTES;
            random.shuffle(&mut solutes);
            let mut amount = |solute| {
                let most = if solute == IONPROD_SOLUTE_BORON { 0.2 } else { 3e-3 };
                (solute, most * 1e-5_f64.powf(random.f64().powi(2)))
            };
            let count = [1, 2, 3, 5, SOLUTES.len()][i % 5];
            (input, solutes[..count].iter().map(|&id| amount(id)).collect())
        })
        .collect();
    // These have every base, in the amounts that three conductivities give.
    for row in data::rows("computed/readings") {
        let steps = readings::with_degassed(&row, IONPROD_PROP_CONDUCTIVITY_25);
        solutions.push((row.by_pa(), readings::water(&row, &row.amounts("known"), &steps)));
    }
    let theirs = phreeqc::solve(&solutions, &[]);
    assert_eq!(theirs.len(), solutions.len());
    let mut differences = Vec::new();
    for ((input, solutes), theirs) in solutions.iter().zip(theirs) {
        // PHREEQC has none of the other solutes, and the library has round-off of each.
        let others = SOLUTES.into_iter().filter(|&id| solutes.iter().all(|it| it.0 != id));
        let ours: Vec<_> = others.map(|id| (id, -1e-12)).chain(solutes.clone()).collect();
        let difference = (ph(*input, 0, &ours).0 - theirs).abs();
        assert!(difference <= 0.002, "{input:?}, {solutes:?}: {difference}");
        differences.push(difference);
    }
    differences.sort_by(f64::total_cmp);
    let [median, largest] = [solutions.len() / 2, solutions.len() - 1].map(|i| differences[i]);
    println!("median {median:.1e}, largest {largest:.1e}");
}
