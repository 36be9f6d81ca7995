//! What must hold for the species of every solution, with or without steam and given constants.
//! `make long-run` sets IONPROD_STATES to go on for longer.

use fastrand::Rng;
use ionprod_core::{
    AmountUnit, Constants, Solute, Solutes, Solution, SolutionProperty, Status, diagnostics,
};

use crate::support::custom::{Case, Named, custom_array, ids_of_solute};
use crate::support::sampler::{self, Batch, STATES, most};
use crate::support::*;

const PH: i32 = IONPROD_PROP_PH;
const WITHOUT_KD: [i32; 2] =
    [IONPROD_SOLUTE_AMINOMETHYLPROPANOL, IONPROD_SOLUTE_DIETHYLAMINOETHANOL];

type Columns = Vec<(i32, Vec<f64>)>;

/// A batch of solutions, of which the saturated ones may be wet.
struct Sample {
    batch: Batch,
    kind: SolutionInput<()>,
    amounts: Columns,
    constants: Columns,
    /// Whether its constants may be anywhere within their limits, and not only near the library's.
    is_wild: bool,
}

fn borrowed(columns: &Columns) -> Vec<(i32, &[f64])> {
    columns.iter().map(|(id, column)| (*id, &column[..])).collect()
}

/// The ids of the constants of these solutes, defined or not.
fn constant_ids(solutes: impl Iterator<Item = i32>) -> Vec<i32> {
    let of_solutes = solutes.flat_map(ids_of_solute).filter(|&id| id > IONPROD_PROP_PK_1);
    of_solutes.chain([IONPROD_PROP_PKW]).collect()
}

impl Sample {
    fn new(random: &mut Rng) -> Self {
        let (mut batch, mut amounts) = sampler::solutions(random);
        let kind = match (batch.kind, random.u8(..4)) {
            (Tp { .. }, 0..2) | (SatT { .. }, 1..) => Tx { t: (), x: () },
            (SatP { .. }, 1..) => Px { p: (), x: () },
            (liquid, _) => liquid.into(),
        };
        let mut constants = Columns::new();
        if kind.quality().is_some() {
            for (i, x) in batch.second.iter_mut().enumerate() {
                let u = random.f64();
                *x = [0.0, 0.9999, u, u, 1.0 - 1e-4_f64.powf(u), 1e-12_f64.powf(u)]
                    [random.usize(..6)]
                .min(0.9999);
                let scale = if random.u8(..4) == 0 { 1.0 } else { 1.0 - *x };
                amounts.iter_mut().for_each(|(_, column)| column[i] *= scale);
            }
            let lacking = amounts.iter().map(|it| it.0).filter(|it| WITHOUT_KD.contains(it));
            constants
                .extend(lacking.map(|solute| (IONPROD_PROP_LG_KD + solute, vec![0.3; STATES])));
        }
        let style = random.u8(..5);
        let mut sample = Self { batch, kind, amounts, constants, is_wild: style == 0 };
        let ids = constant_ids(sample.amounts.iter().map(|it| it.0));
        let absent = sample.amounts.iter().map(|it| (it.0, &[0.0][..])).collect::<Vec<_>>();
        let contents = (&absent[..], &borrowed(&sample.constants)[..]);
        let own = custom_array(sample.input(), sample.batch.options(), contents, &ids).0;
        for (id, own) in ids.into_iter().zip(own) {
            if style > 2 || random.bool() || own.iter().all(|it| it.is_nan()) {
                continue;
            }
            let (least, greatest) = match id {
                IONPROD_PROP_PKW => (8.0, 16.0),
                IONPROD_PROP_LG_KD.. => (-15.0, 10.0),
                _ => (-10.0, 20.0),
            };
            let reach = if sample.is_wild { 30.0 } else { 2.0 };
            let mut shift = || reach * (2.4 * random.f64() - 1.2).clamp(-1.0, 1.0);
            let given = own.iter().map(|own| (own + shift()).max(least).min(greatest)).collect();
            sample.constants.retain(|it| it.0 != id);
            sample.constants.push((id, given));
        }
        sample
    }

    fn input(&self) -> SolutionInput<&[f64]> {
        self.kind.with(&self.batch.first, &self.batch.second)
    }

    fn case(&self, i: usize) -> Case {
        let row = |columns: &Columns| columns.iter().map(|it| (it.0, it.1[i])).collect::<Vec<_>>();
        let input = self.kind.with(self.batch.first[i], self.batch.second[i]);
        Case::new(input, self.batch.options(), &row(&self.amounts)).given(&row(&self.constants))
    }
}

#[test]
fn hold_over_the_whole_domain() {
    // A solution takes as long to check as forty states of water.
    let batches = sampler::states_wanted() / 40 / STATES as u64;
    let granted = sampler::on_every_core(batches, |seed| {
        let mut random = Rng::with_seed(seed);
        let sample = Sample::new(&mut random);
        every_call_gives_the_same_bits(&mut random, &sample);
        (0..STATES).filter(|&i| check(&mut random, &sample.case(i), sample.is_wild)).count() as u64
    });
    println!(
        "{} solutions with species, of which {granted} have a result",
        batches * STATES as u64
    );
    assert!(granted > batches * STATES as u64 * 2 / 3);
}

/// The custom call, a narrower width, one solution of the core, and the plain calls.
fn every_call_gives_the_same_bits(random: &mut Rng, sample: &Sample) {
    let solute = random.choice(&sample.amounts).map_or(1, |it| it.0);
    let all = SOLUTION_IDS.into_iter().chain(ids_of_solute(solute)).chain(ALL_IDS);
    let ids: Vec<_> = all.filter(|&id| id == PH || random.u8(..6) == 0).collect();
    let properties: Vec<_> = ids.iter().map(|&id| SolutionProperty::from_id(id).unwrap()).collect();
    let (amounts, constants) = (borrowed(&sample.amounts), borrowed(&sample.constants));
    let (input, options, core) =
        (sample.input(), sample.batch.options(), sample.batch.core_options());
    let (values, statuses, _) = custom_array(input, options, (&amounts, &constants), &ids);
    let bits = |values: &[f64]| values.iter().map(|it| it.to_bits()).collect::<Vec<_>>();
    let right = (bits(&values.concat()), statuses.clone());

    fn typed<'a, T: Copy>(
        (amounts, constants): (&Named<'a>, &Named<'a>),
        take: impl Fn(&'a [f64]) -> T,
    ) -> (Solutes<T>, Constants<T>) {
        let amounts = amounts.iter().map(|it| (Solute::from_id(it.0), take(it.1)));
        let constants = constants.iter().map(|it| (SolutionProperty::from_id(it.0), take(it.1)));
        (Solutes::new(AmountUnit::MolPerKg, amounts), Constants::new(constants))
    }
    let (mut narrow, mut found) = (vec![0.0; right.0.len()], [Status::OK; STATES]);
    let (solutes, given) = typed((&amounts, &constants), |column| column);
    let _ = diagnostics::custom_solution_slices_at_width(
        1 << random.u8(..3),
        input,
        core,
        (&solutes, &given),
        &properties,
        &mut narrow,
        Some(&mut found),
    );
    assert!((bits(&narrow), found.map(Status::code).to_vec()) == right, "{:?}", sample.case(0));

    for (i, &status) in statuses.iter().enumerate() {
        let (case, (solutes, given)) = (sample.case(i), typed((&amounts, &constants), |it| it[i]));
        let alone = Solution::custom(case.input, core, &solutes, &given);
        let mut joint = Status::OK;
        for (&property, column) in properties.iter().zip(&values) {
            let answer = alone.as_ref().map_err(|&it| it).and_then(|it| it.get(property));
            let value = answer.map_or(f64::NAN, |it| it.value);
            assert_eq!(value.to_bits(), column[i].to_bits(), "{property:?} of {case:?}");
            joint = joint.then(answer.map_or_else(Status::from, |it| it.warnings.into()));
        }
        assert_eq!(joint.code(), status, "{ids:?} of {case:?}");
        if constants.is_empty() {
            let single = ph(case.input, options, &case.solutes);
            assert_eq!((single.0.to_bits(), single.1), (values[0][i].to_bits(), case.get(PH).1));
        }
    }
    if constants.is_empty() {
        let (values, statuses, _) = solution_array(input, options, &amounts, &ids);
        assert!((bits(&values.concat()), statuses) == right, "{:?}", sample.case(0));
    }
}

/// Whether the case has a result.
fn check(random: &mut Rng, case: &Case, is_wild: bool) -> bool {
    let (x, (found, status)) = (case.input.quality().unwrap_or(0.0), case.get(PH));
    if status < 0 {
        let may_be_overfull = case.solutes.iter().any(|&(id, m)| m > most(id) * (1.0 - x));
        let is_right = match status {
            IONPROD_ERR_AMOUNT => may_be_overfull,
            IONPROD_ERR_NO_CONVERGENCE => is_wild,
            _ => status == ph(case.input.liquid(), case.options, &[]).1,
        };
        assert!(is_right && found.is_nan(), "{case:?}: {status}");
        return false;
    }
    mass_and_charge_are_conserved(case, x);
    if is_wild {
        return true;
    }
    the_constants_in_use_change_nothing_when_they_are_given(case, found);
    if x == 0.0 && case.constants.is_empty() {
        let ids = [PH, IONPROD_PROP_IONIC_STRENGTH, IONPROD_PROP_CONDUCTIVITY_25];
        assert_eq!(
            case.get_all(&ids),
            Case { input: case.input.liquid().into(), ..case.clone() }.get_all(&ids)
        );
    }
    if let Some(&(solute, amount)) = random.choice(&case.solutes) {
        the_slope_in_an_amount_is_that_of_differences(case, solute, amount);
        let (dose, status) = case.dose(solute, PH, found);
        let (back, back_status) = case.holding(solute, dose).get(PH);
        assert!(
            (back - found).abs() <= 1e-9 && status == back_status,
            "{case:?}: {dose} of {solute}, {status}, gives {back} for {found}, {back_status}"
        );
    }
    true
}

/// The charge of a solute's `n`-th species, and how many of the solute it holds.
fn charge_and_moles(solute: i32, n: usize) -> (f64, f64) {
    let n = n as f64;
    match solute {
        IONPROD_SOLUTE_BORON => (-n.min(1.0), n.max(1.0)),
        IONPROD_SOLUTE_SULFATE => (-1.0 - n, 1.0),
        IONPROD_SOLUTE_CARBON_DIOXIDE..=IONPROD_SOLUTE_SILICA => (-n, 1.0),
        _ => (1.0 - n, 1.0),
    }
}

fn mass_and_charge_are_conserved(case: &Case, x: f64) {
    let is_near = |found: f64, right: f64| (found - right).abs() <= 1e-9 * right + 1e-30;
    let ids = [IONPROD_PROP_H_MOLALITY, IONPROD_PROP_OH_MOLALITY, IONPROD_PROP_IONIC_STRENGTH];
    let [hydrogen, hydroxide, strength] = case.get_all(&ids).0[..] else { unreachable!() };
    let mut species = vec![(hydrogen, 1.0), (hydroxide, -1.0)];
    for &(solute, total) in &case.solutes {
        let values = case.get_all(&ids_of_solute(solute).collect::<Vec<_>>()).0;
        let [liquid, vapor, _, ref own @ .., _, _, _, lg_kd] = values[..] else { unreachable!() };
        let (mut sum, mut neutral) = (0.0, 0.0);
        for (n, &molality) in own.iter().enumerate().take_while(|it| !it.1.is_nan()) {
            let (charge, moles) = charge_and_moles(solute, n);
            species.push((molality, charge));
            sum += molality * moles;
            neutral += if charge == 0.0 { molality } else { 0.0 };
        }
        let evaporated = if lg_kd.is_nan() { 0.0 } else { neutral * 10_f64.powf(lg_kd) };
        assert!(
            is_near(sum, liquid)
                && is_near((1.0 - x) * liquid + x * evaporated, total)
                && (case.input.quality().is_none() || is_near(vapor, evaporated))
                && liquid <= most(solute) * (1.0 + 1e-6),
            "{solute} in {case:?}: {values:?}"
        );
    }
    let sum = |f: fn(f64) -> f64| species.iter().map(|&(m, z)| m * f(z)).sum::<f64>();
    assert!(
        sum(|z| z).abs() <= 1e-9 * sum(f64::abs) && is_near(sum(|z| z * z / 2.0), strength),
        "{case:?}: {species:?}, {strength}"
    );
}

/// What the last bits of the amounts are worth in pH. It counts only where an acid just cancels a base.
fn rounding(case: &Case) -> f64 {
    let each = case.solutes.iter().map(|(id, m)| m * case.get(IONPROD_PROP_DPH_DAMOUNT + id).0);
    f64::EPSILON * each.map(f64::abs).sum::<f64>()
}

fn the_constants_in_use_change_nothing_when_they_are_given(case: &Case, ph: f64) {
    let ids = constant_ids(case.solutes.iter().map(|it| it.0));
    let values = case.get_all(&ids).0;
    let in_use: Vec<_> = ids.into_iter().zip(values).filter(|it| !it.1.is_nan()).collect();
    assert!(case.constants.iter().all(|given| in_use.contains(given)), "{case:?}: {in_use:?}");
    let (found, status) = case.given(&in_use).get(PH);
    assert!((found - ph).abs() <= 1e-12 + rounding(case), "{case:?}: {found} and {ph}, {status}");
}

fn the_slope_in_an_amount_is_that_of_differences(case: &Case, solute: i32, amount: f64) {
    let slope = case.get(IONPROD_PROP_DPH_DAMOUNT + solute).0;
    // The step moves the pH by at most 1e-4, and the amount by at most a thousandth.
    let step = (1e-4 / slope.abs()).min(1e-3 * amount);
    let at = |steps: f64| case.holding(solute, amount + steps * step).get(PH).0;
    let [narrow, wide] = [1.0, 2.0].map(|n| (at(n) - at(-n)) / (2.0 * n));
    // Beside a solute's limit there is no difference to take.
    if !wide.is_nan() {
        let (change, right) = (narrow + (narrow - wide) / 3.0, slope * step);
        assert!(
            (change - right).abs() <= 1e-6 * right.abs() + 1e-11 + 2.0 * rounding(case),
            "{solute} in {case:?}: {change}, {right}"
        );
    }
    assert!(slope.is_finite(), "{solute} in {case:?}");
}
