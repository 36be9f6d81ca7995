//! What must hold for every solution. `make long-run` sets IONPROD_STATES to go on for longer.

use fastrand::Rng;
use ionprod_core::{
    AmountUnit, Answer, Solute, Solutes, Solution, SolutionProperty, Status, diagnostics,
};

use crate::support::phreeqc::debye_hueckel;
use crate::support::sampler::{self, Batch, ROUND_OFF, STATES};
use crate::support::*;

type Contents = Vec<(i32, f64)>;

fn column_of(id: i32) -> usize {
    SOLUTION_IDS.iter().position(|&own| own == id).unwrap()
}

#[test]
fn hold_over_the_whole_domain() {
    // A solution takes as long to check as twenty states of water.
    let batches = sampler::states_wanted() / 20 / STATES as u64;
    let granted = sampler::on_every_core(batches, |seed| {
        let mut random = Rng::with_seed(seed);
        let (batch, amounts) = sampler::solutions(&mut random);
        let columns: Vec<_> = amounts.iter().map(|(id, column)| (*id, &column[..])).collect();
        let (values, statuses, _) =
            solution_array(batch.columns(), batch.options(), &columns, &SOLUTION_IDS);
        every_width_gives_the_same_bits(&batch, &columns, &values.concat(), &statuses);
        round_off_counts_as_zero(&mut random, &batch, &columns);
        for (i, input) in batch.states().enumerate() {
            let contents: Contents = amounts.iter().map(|(id, column)| (*id, column[i])).collect();
            let found = std::array::from_fn(|j| values[j][i]);
            check(&mut random, (input, batch.options()), contents, found, statuses[i]);
        }
        values[0].iter().filter(|ph| ph.is_finite()).count() as u64
    });
    println!("{} solutions, of which {granted} have a result", batches * STATES as u64);
    assert!(granted > batches * STATES as u64 * 3 / 4);
}

#[test]
fn an_array_gives_every_property_of_the_solvent_as_one_solution_does() {
    for seed in 0..60 {
        let (batch, amounts) = sampler::solutions(&mut Rng::with_seed(seed));
        let columns: Vec<_> = amounts.iter().map(|(id, column)| (*id, &column[..])).collect();
        for id in ALL_IDS {
            let (values, statuses, _) =
                solution_array(batch.columns(), batch.options(), &columns, &[id]);
            for (i, input) in batch.states().enumerate() {
                let contents = columns.iter().map(|&(id, column)| (Solute::from_id(id), column[i]));
                let solutes = Solutes::new(AmountUnit::MolPerKg, contents);
                let alone = Solution::new(input, batch.core_options(), &solutes)
                    .and_then(|it| it.get(SolutionProperty::from_id(id).unwrap()));
                let found = Status::from_code(statuses[i]).unwrap().result();
                let found = found.map(|warnings| Answer { value: values[0][i], warnings });
                assert_eq!(found, alone, "property {id} of {input:?}, {solutes:?}");
            }
        }
    }
}

fn every_width_gives_the_same_bits(
    batch: &Batch,
    columns: &[(i32, &[f64])],
    values: &[f64],
    statuses: &[i32],
) {
    let solutes =
        Solutes::new(AmountUnit::MolPerKg, columns.iter().map(|&(id, x)| (Solute::from_id(id), x)));
    let properties = SOLUTION_IDS.map(|id| SolutionProperty::from_id(id).unwrap());
    // The C call used the widest vectors. The batch's first number picks a narrower width.
    let width = 1 << (batch.first[0].to_bits() % 3);
    let (mut found, mut found_statuses) = (vec![0.0; values.len()], [Status::OK; STATES]);
    let (input, options) = (batch.columns(), batch.core_options());
    let _ = diagnostics::solution_slices_at_width(
        width,
        input,
        options,
        &solutes,
        &properties,
        &mut found,
        Some(&mut found_statuses),
    );
    assert!(found.iter().zip(values).all(|(a, b)| a.to_bits() == b.to_bits()), "{width} lanes");
    assert_eq!(found_statuses.map(Status::code), statuses);
}

/// One solute gets round-off in place of zero, and then twice the most that is allowed.
fn round_off_counts_as_zero(random: &mut Rng, batch: &Batch, columns: &[(i32, &[f64])]) {
    let (unit, bit) =
        random.choice([(AmountUnit::MolPerKg, 0), (AmountUnit::Ppm, IONPROD_PPM)]).unwrap();
    let (options, solute) = (batch.options() | bit, random.choice(SOLUTES).unwrap());
    let per_molality = unit.per_molality(Solute::from_id(solute).unwrap());
    let (dosed, id) = (random.choice(SOLUTES).unwrap(), random.choice(DOSE_TARGETS).unwrap());
    // The bits and statuses of the array call, of each single pH, and of a dose in the first state.
    let answers = |own: [f64; STATES]| {
        let own = own.map(|molality| molality * per_molality);
        let others = columns.iter().copied().filter(|&(other, _)| other != solute);
        let columns: Vec<_> = others.chain([(solute, &own[..])]).collect();
        let (values, statuses, _) =
            solution_array(batch.columns(), options, &columns, &SOLUTION_IDS);
        let mut answers: Vec<_> =
            values.concat().into_iter().zip(statuses.into_iter().cycle()).collect();
        for (i, input) in batch.states().enumerate() {
            let contents: Contents = columns.iter().map(|&(id, column)| (id, column[i])).collect();
            answers.push(ph(input, options, &contents));
            // The dosed solute's own amount would not be read.
            if i == 0 && dosed != solute {
                let id = if values[column_of(id)][i].is_nan() { IONPROD_PROP_PH } else { id };
                let target = values[column_of(id)][i];
                answers.push(dose(input, options, &contents, dosed, id, target));
            }
        }
        answers.into_iter().map(|(value, status)| (value.to_bits(), status)).collect::<Vec<_>>()
    };
    let round_off = std::array::from_fn(|_| match random.bool() {
        true => random.choice(ROUND_OFF).unwrap(),
        false => -1e-12 * random.f64(),
    });
    let context = format!("{round_off:?} of {solute}, {options:#x}, {:?}", batch.columns());
    let without = answers([0.0; STATES]);
    assert!(answers(round_off) == without, "{context}");
    let refused = |&(_, status): &(u64, i32)| {
        let is_earlier = status < 0 && status != IONPROD_ERR_UNDEFINED;
        (f64::NAN.to_bits(), if is_earlier { status } else { IONPROD_ERR_AMOUNT })
    };
    assert!(answers([-2e-12; STATES]).into_iter().eq(without.iter().map(refused)), "{context}");
}

fn check(
    random: &mut Rng,
    (input, options): (Input, i32),
    mut contents: Contents,
    found: [f64; SOLUTION_IDS.len()],
    mut status: i32,
) {
    let context = format!("{input:?}, {options:#x}, {contents:?}: {found:?}, {status}");
    if status < 0 && status != IONPROD_ERR_UNDEFINED {
        // Only the water itself may be refused.
        assert_eq!(status, pkw(input, options | IONPROD_LIQUID).1, "{context}");
        return assert!(found.iter().all(|x| x.is_nan()), "{context}");
    }
    let is_hot = value(input, options | IONPROD_LIQUID, IONPROD_PROP_TEMPERATURE) > 373.15;
    let is_saturated = !matches!(input, Tp { .. });
    let is_defined = |id: &i32| match *id {
        IONPROD_PROP_DPH_DT_SAT => is_saturated,
        _ => !(is_hot && RAW_CONDUCTIVITIES.contains(id)),
    };
    assert_eq!(found.map(f64::is_finite), SOLUTION_IDS.each_ref().map(is_defined), "{context}");
    assert_eq!(status == IONPROD_ERR_UNDEFINED, is_hot || !is_saturated, "{context}");
    if status == IONPROD_ERR_UNDEFINED {
        status = solution(input, options, &contents, [IONPROD_PROP_PH]).1;
    }
    let [ph_found, _, slope, strength, ..] = found;

    let (charge, sum, size) = ions(input, options, &contents, ph_found, strength);
    assert!(
        charge.abs() <= 1e-9 * size && (sum / strength - 1.0).abs() <= 1e-9,
        "{context}: {charge} {sum}"
    );

    if let Tp { t, p } = input {
        let at = |t| ph(Tp { t, p }, options, &contents).0;
        let [narrow, wide] = [1e-3, 2e-3].map(|dt| (at(t + dt) - at(t - dt)) / (2.0 * dt));
        // Beside a spinodal or IF97's jump the two differences disagree, and neither is the slope.
        if (narrow - wide).abs() < 3e-5 && (t - 623.15).abs() > 2e-3 {
            let difference = narrow + (narrow - wide) / 3.0;
            assert!((difference - slope).abs() <= 1e-6, "{context}: {difference}");
        }
    }

    let absent = SOLUTES.into_iter().find(|id| contents.iter().all(|(listed, _)| listed != id));
    contents.extend(absent.map(|id| (id, 0.0)));
    random.shuffle(&mut contents);
    let (single, single_status) = ph(input, options, &contents);
    assert_eq!((single.to_bits(), single_status), (ph_found.to_bits(), status), "{context}");

    let targets: Vec<_> = DOSE_TARGETS.into_iter().filter(is_defined).collect();
    let (id, solute) = (random.choice(targets).unwrap(), contents[0].0);
    let target = found[column_of(id)];
    let (amount, dose_status) = dose(input, options, &contents, solute, id, target);
    contents[0].1 = amount;
    let ([back], back_status) = solution(input, options, &contents, [id]);
    let scale = if id >= IONPROD_PROP_CONDUCTIVITY_25 { target } else { 1.0 };
    let context = format!("{context}; {amount} of {solute} for {id} gives {back}");
    assert!((back - target).abs() <= 1e-9 * scale && dose_status == back_status, "{context}");
}

/// Sum m z, the ionic strength and sum m |z| at a pH and an ionic strength, by the equations of
/// docs/chemistry.md and the text of the core's table. Each solute's species add up to its amount.
fn ions(
    input: Input,
    options: i32,
    contents: &Contents,
    ph: f64,
    strength: f64,
) -> (f64, f64, f64) {
    let [t, pkw] = properties(input, options | IONPROD_LIQUID, [2, 1]).0;
    let lg_g = -debye_hueckel(input, options) * strength.sqrt() / (1.0 + 1.5 * strength.sqrt());
    let g = |z: f64| 10_f64.powf(lg_g * z * z);
    let (h, w) = (10_f64.powf(-ph), 10_f64.powf(ph - pkw));
    let mut ions = vec![(h / g(1.0), 1.0), (w / g(1.0), -1.0)];
    for &(solute, total) in contents {
        let row = include_str!("../../core/src/chemistry/table.rs")
            .split("Data {")
            .nth(solute as usize)
            .unwrap();
        let constants =
            row.lines().filter_map(|line| line.trim().strip_prefix('[')?.strip_suffix("],"));
        let k: Vec<_> = constants
            .map(|text| {
                let terms = text.split(", ").zip([1.0, 1.0 / t, t.log10(), t]);
                10_f64.powf(terms.map(|(c, x)| c.parse::<f64>().unwrap() * x).sum())
            })
            .collect();
        match between(row, "Kind::", ",") {
            "Alkali" => ions.push((total, 1.0)),
            "Base" => ions.push((total * h / (h + k[0] * g(1.0)), 1.0)),
            "Boron" => {
                let ion = |u: f64, n: i32| k[n as usize - 1] * u.powi(n) * w / g(1.0);
                let (mut low, mut high) = (total * 1e-12, total);
                for _ in 0..60 {
                    let u = (low * high).sqrt();
                    let sum = u + (1..=3).map(|n| f64::from(n) * ion(u, n)).sum::<f64>();
                    *(if sum > total { &mut high } else { &mut low }) = u;
                }
                ions.extend((1..=3).map(|n| (ion(low, n), -1.0)));
            }
            acid => {
                let first: f64 = acid.rsplit(' ').next().unwrap().parse().unwrap();
                let mut activity = 1.0;
                let mut species = vec![(1.0 / g(first), first)];
                for (k, n) in k.iter().zip(1..) {
                    activity *= k * w;
                    species.push((activity / g(first - f64::from(n)), first - f64::from(n)));
                }
                let sum: f64 = species.iter().map(|(m, _)| m).sum();
                ions.extend(species.iter().map(|(m, z)| (total * m / sum, *z)));
            }
        }
    }
    let sum = |f: fn(f64) -> f64| ions.iter().map(|&(m, z)| m * f(z)).sum();
    (sum(|z| z), sum(|z| z * z / 2.0), sum(f64::abs))
}
