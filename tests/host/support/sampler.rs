//! Seeded states over the whole domain, dense where water is hardest.

use fastrand::Rng;
use ionprod_core::{EquationOfState, Model, Options, Phase, Solute};

use super::*;

/// States of one kind, under one choice of options.
pub struct Batch {
    pub kind: Input<()>,
    pub model: i32,
    pub equation_of_state: i32,
    pub phase: i32,
    pub first: Vec<f64>,
    pub second: Vec<f64>,
}

impl Batch {
    pub fn options(&self) -> i32 {
        self.model | self.equation_of_state | self.phase
    }

    pub fn core_options(&self) -> Options {
        let index = |all: &[i32], one| all.iter().position(|&x| x == one).unwrap();
        let equations = [EquationOfState::Iapws95, EquationOfState::If97];
        Options::DEFAULT
            .with_model(Model::ALL[index(&MODELS, self.model)])
            .with_equation_of_state(equations[index(&EQUATIONS_OF_STATE, self.equation_of_state)])
            .with_phase([Phase::Stable, Phase::Liquid, Phase::Vapor][index(&PHASES, self.phase)])
    }

    pub fn columns(&self) -> Input<&[f64]> {
        self.kind.with(&self.first, &self.second)
    }

    pub fn states(&self) -> impl Iterator<Item = Input> {
        self.first.iter().zip(&self.second).map(|(&a, &b)| self.kind.with(a, b))
    }
}

pub const BROKEN: [f64; 12] = [
    f64::NAN,
    f64::from_bits(0x7ff0_0000_0000_0001),
    f64::from_bits(0xfff4_0000_0000_0000),
    f64::INFINITY,
    f64::NEG_INFINITY,
    f64::MAX,
    f64::MIN,
    -1.0,
    -5e-324,
    5e-324,
    0.0,
    -0.0,
];

/// Amounts in mol/kg that count as zero, down to the limit.
pub const ROUND_OFF: [f64; 7] =
    [-0.0, -5e-324, -f64::MIN_POSITIVE, -1e-300, -1e-30, -1e-13, -1e-12];

/// How many states a test of the whole domain should cover.
pub fn states_wanted() -> u64 {
    std::env::var("IONPROD_STATES").map_or(400_000, |n| n.parse().unwrap())
}

/// The sum of `check` over the first `seeds` seeds.
pub fn on_every_core(seeds: u64, check: impl Fn(u64) -> u64 + Sync) -> u64 {
    let (cores, check) = (std::thread::available_parallelism().unwrap().get(), &check);
    std::thread::scope(|scope| {
        let share =
            |core| scope.spawn(move || (core..seeds).step_by(cores).map(check).sum::<u64>());
        let running: Vec<_> = (0..cores as u64).map(share).collect();
        running.into_iter().map(|thread| thread.join().unwrap()).sum()
    })
}

pub struct Sampler(Rng);

impl Sampler {
    pub fn new(seed: u64) -> Self {
        Self(Rng::with_seed(seed))
    }

    fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.0.f64()
    }

    fn logarithmic(&mut self, low: f64, high: f64) -> f64 {
        self.between(low.ln(), high.ln()).exp()
    }

    /// A number on either side of `x`, at a relative distance from 1e-17 up to `most`.
    fn near(&mut self, x: f64, most: f64) -> f64 {
        x * (1.0 + self.logarithmic(1e-17, most) * if self.0.bool() { 1.0 } else { -1.0 })
    }

    fn subcritical(&mut self, t_least: f64) -> f64 {
        if self.0.bool() { self.between(t_least, TC) } else { TC - self.logarithmic(1e-13, 100.0) }
    }

    /// Up to 300 states. One in a hundred has a number from [`BROKEN`].
    pub fn batch(&mut self) -> Batch {
        let equation_of_state = EQUATIONS_OF_STATE[usize::from(self.0.u8(..3) == 0)];
        let (t_least, p_most) =
            if equation_of_state == IONPROD_IF97 { (273.15, 1e8) } else { (250.0, 1e9) };
        let kind = match self.0.u8(..10) {
            0 => SatT { t: () },
            1 => SatP { p: () },
            2 | 3 => TRho { t: (), rho: () },
            _ => Tp { t: (), p: () },
        };
        let (model, phase) = (MODELS[self.0.usize(..MODELS.len())], PHASES[self.0.usize(..4) % 3]);
        let t_spinodal = self.subcritical(t_least);
        let p_spinodal = last_pressure(t_spinodal, equation_of_state, phase);

        let (mut first, mut second) = (Vec::new(), Vec::new());
        for _ in 0..self.0.usize(1..=300) {
            let t = self.between(t_least, 1500.0);
            let below = self.subcritical(t_least);
            let mut state = match (kind, self.0.u8(..8)) {
                (SatT { .. }, _) => [below, 0.0],
                (SatP { .. }, 0..4) => [self.logarithmic(90.0, PC), 0.0],
                (SatP { .. }, _) => [self.near(PC, 0.5), 0.0],
                (TRho { .. }, 0) => [t, self.logarithmic(1e-320, 1.0)],
                (TRho { .. }, 1) => [t, self.logarithmic(1e-6, 1700.0)],
                (TRho { .. }, 2) => [self.near(TC, 0.1), self.near(322.0, 0.5)],
                (TRho { .. }, 3 | 4) => {
                    let side = PHASES[self.0.usize(1..3)];
                    [below, density(SatT { t: below }, side) * self.between(0.95, 1.05)]
                }
                (TRho { .. }, _) => [t, self.between(0.0, 1700.0)],
                (_, 0) => [t, self.between(0.0, p_most)],
                (_, 1) => [t, self.logarithmic(1.0, p_most)],
                (_, 2) if self.0.u8(..8) == 0 => [t, self.logarithmic(1e-320, 1.0)],
                (_, 2) => [below, self.logarithmic(1e3, p_most)],
                (_, 3 | 4) => {
                    [below, self.near(saturation_pressure(below, equation_of_state), 0.3)]
                }
                (_, 5) => [self.near(TC, 0.05), self.near(PC, 0.3)],
                (_, 6) => [self.between(620.0, 680.0), self.between(15e6, 35e6)],
                _ => [t_spinodal, self.near(p_spinodal, 0.1)],
            };
            if self.0.u8(..100) == 0 {
                state[self.0.usize(..2)] = BROKEN[self.0.usize(..BROKEN.len())];
            }
            first.push(state[0]);
            second.push(state[1]);
        }
        Batch { kind, model, equation_of_state, phase, first, second }
    }
}

/// The pressure furthest from saturation at which the library still grants an imposed phase.
pub fn last_pressure(t: f64, equation_of_state: i32, phase: i32) -> f64 {
    let mut granted = saturation_pressure(t, equation_of_state);
    let mut refused = match phase {
        IONPROD_LIQUID => 0.0,
        IONPROD_VAPOR => 2.0 * PC,
        _ => return granted,
    };
    for _ in 0..70 {
        let p = 0.5 * (granted + refused);
        let status = pkw(Tp { t, p }, equation_of_state | phase).1;
        assert_ne!(status, IONPROD_ERR_NO_CONVERGENCE, "{t} K, {p} Pa");
        *(if status < 0 { &mut refused } else { &mut granted }) = p;
    }
    granted
}

/// How many states a batch of [`solutions`] has.
pub const STATES: usize = 37;

/// The greatest molality of a solute.
pub fn most(solute: i32) -> f64 {
    Solute::from_id(solute).unwrap().most()
}

/// Liquid states, metastable ones too, and solutes from traces to their most.
pub fn solutions(random: &mut Rng) -> (Batch, Vec<(i32, Vec<f64>)>) {
    let kind = [Tp { t: (), p: () }, SatT { t: () }, SatP { p: () }][random.usize(..4) % 3];
    let mut column = |draw: &dyn Fn(f64) -> f64| (0..STATES).map(|_| draw(random.f64())).collect();
    let first = match kind {
        SatP { .. } => column(&|u| 612.0 + 18.66e6 * u.powi(2)),
        _ => column(&|u| 633.15 - 360.0 * u.powf(1.5)),
    };
    let second = column(&|u| 1e8 * u.powi(2));
    let (model, equation_of_state) =
        (MODELS[random.usize(..MODELS.len())], EQUATIONS_OF_STATE[random.usize(..2)]);

    let mut solutes = SOLUTES;
    random.shuffle(&mut solutes);
    let (count, style) = ([0, 1, 2, 2, 3, 5, SOLUTES.len()][random.usize(..7)], random.u8(..4));
    let shared: Vec<_> = (0..STATES).map(|_| 0.1 * 1e-11_f64.powf(random.f64().powi(2))).collect();
    let mut amount = |solute, i: usize| match (style, random.u8(..8)) {
        // Acids and bases at exact equivalence.
        (0, 0..6) => shared[i],
        (0, _) => shared[i] * 0.5,
        (_, 0) => 0.0,
        (1, _) | (_, 1) => most(solute),
        _ => most(solute) * 1e-12_f64.powf(random.f64()),
    };
    let amounts =
        solutes[..count].iter().map(|&id| (id, (0..STATES).map(|i| amount(id, i)).collect()));
    (Batch { kind, model, equation_of_state, phase: 0, first, second }, amounts.collect())
}
