//! Random states, and the time that work on them takes.

use std::hint::black_box;
use std::time::{Duration, Instant};

use crate::support::library::{C, Contents, Functions, NEW};
use crate::support::*;

pub const STATES: usize = 16_384;
/// The dose of lithium to a pH, as [`Solutions::doses`] takes it.
pub const TO_PH: (i32, i32, f64) = (IONPROD_SOLUTE_LITHIUM, IONPROD_PROP_PH_ABOVE_NEUTRAL, 1.2);
/// The dose of lithium to a conductivity.
pub const TO_CONDUCTIVITY: (i32, i32, f64) =
    (IONPROD_SOLUTE_LITHIUM, IONPROD_PROP_CONDUCTIVITY_25, 2e-3);
/// The dose of ammonia to a conductivity.
pub const AMMONIA_TO_CONDUCTIVITY: (i32, i32, f64) =
    (IONPROD_SOLUTE_AMMONIA, IONPROD_PROP_CONDUCTIVITY_25, 8e-4);
/// The properties of a solution that 1.2.0 has.
pub const HOT_IDS: &[i32] = SOLUTION_IDS.split_at(8).0;

/// Seeded states that are all given the same way, such as by (T, p), in random order.
#[derive(Clone)]
pub struct RandomStates {
    pub kind: Input<()>,
    pub first: Vec<f64>,
    pub second: Vec<f64>,
    /// The library that is timed on these states.
    pub library: &'static Functions,
}

impl RandomStates {
    /// Uniform in temperature and in pressure.
    pub fn uniform(n: usize, t: [f64; 2], p: [f64; 2]) -> Self {
        let mut random = fastrand::Rng::with_seed(1);
        let [first, second] =
            [t, p].map(|[low, high]| (0..n).map(|_| low + (high - low) * random.f64()).collect());
        Self { kind: Tp { t: (), p: () }, first, second, library: &C }
    }

    pub fn plant(n: usize) -> Self {
        Self::uniform(n, [293.0, 603.0], [14e6, 25e6])
    }

    pub fn cold_feedwater() -> Self {
        Self::uniform(STATES, [278.0, 353.0], [0.1e6, 2e6])
    }

    /// Liquid above the pressures that the table of density holds.
    pub fn compressed() -> Self {
        Self::uniform(STATES, [293.0, 603.0], [40e6, 100e6])
    }

    pub fn wide() -> Self {
        let mut states = Self::uniform(STATES, [303.0, 1273.0], [0.1e6, 1000e6].map(f64::ln));
        states.second.iter_mut().for_each(|p| *p = p.exp());
        states
    }

    pub fn near_critical() -> Self {
        Self::uniform(STATES, [640.0, 660.0], [20e6, 26e6])
    }

    /// Saturated states given by temperature, and others given by pressure.
    pub fn saturated() -> [Self; 2] {
        [
            Self { kind: SatT { t: () }, ..Self::plant(STATES) },
            Self { kind: SatP { p: () }, ..Self::uniform(STATES, [1e4, 2e7], [0.0; 2]) },
        ]
    }

    pub fn pairs(&self) -> impl Iterator<Item = (f64, f64)> {
        self.first.iter().copied().zip(self.second.iter().copied())
    }

    pub fn columns(&self) -> Input<&[f64]> {
        self.kind.with(&self.first, &self.second)
    }

    /// The columns from state `i` on.
    pub fn pointers(&self, i: usize) -> Input<*const f64> {
        self.kind.with(self.first[i..].as_ptr(), self.second[i..].as_ptr())
    }

    /// These (T, p) states as (T, density).
    pub fn by_density(&self) -> Self {
        let second = self.pairs().map(|(t, p)| density(Tp { t, p }, 0)).collect();
        Self { kind: TRho { t: (), rho: () }, second, ..self.clone() }
    }

    /// Calls `f` once for each state.
    pub fn each<'a>(&'a self, mut f: impl FnMut(f64, f64) -> f64 + 'a) -> Work<'a> {
        Work::new(self.first.len(), move |out| {
            out.iter_mut().zip(self.pairs()).for_each(|(out, (a, b))| *out = f(a, b));
        })
    }

    pub fn singles(&self, options: i32) -> Work<'_> {
        self.each(move |a, b| {
            let mut pkw = f64::NAN;
            // SAFETY: the pointer is to a writable double.
            unsafe { self.library.pkw(self.kind.with(a, b), options, &raw mut pkw) };
            pkw
        })
    }

    /// A single call for each state, which computes several properties.
    pub fn rows<'a>(&'a self, options: i32, ids: &'a [i32]) -> Work<'a> {
        Work::of_table(self.first.len(), ids.len(), move |out| {
            for (row, (a, b)) in out.chunks_mut(ids.len()).zip(self.pairs()) {
                let (input, to) = (self.kind.with(a, b), row.as_mut_ptr());
                // SAFETY: the row has a place for each id.
                unsafe { self.library.properties(input, options, ids.len(), ids.as_ptr(), to) };
            }
        })
    }

    /// One array call for every `length` states.
    pub fn arrays(&self, options: i32, length: usize) -> Work<'_> {
        let mut statuses = vec![0; length];
        Work::new(self.first.len(), move |out| {
            for (i, out) in (0..).step_by(length).zip(out.chunks_mut(length)) {
                let (n, to, found) = (out.len(), out.as_mut_ptr(), statuses.as_mut_ptr());
                // SAFETY: each array has at least n elements.
                unsafe { self.library.pkw_array(n, self.pointers(i), options, to, found) };
            }
        })
    }

    /// One array call for several properties.
    pub fn table<'a>(&'a self, options: i32, ids: &'a [i32]) -> Work<'a> {
        let mut statuses = vec![0; self.first.len()];
        Work::of_table(self.first.len(), ids.len(), move |out| {
            let table = (ids.len(), ids.as_ptr(), out.as_mut_ptr(), statuses.as_mut_ptr());
            // SAFETY: each array is as long as the call is told.
            unsafe {
                self.library.properties_array(self.first.len(), self.pointers(0), options, table)
            };
        })
    }
}

/// Plant states, each with its own amounts of the same solutes.
#[derive(Clone)]
pub struct Solutions {
    pub states: RandomStates,
    pub solutes: Vec<i32>,
    /// A column for each solute, in mol/kg.
    pub amounts: Vec<f64>,
}

impl Solutions {
    pub fn new(ranges: impl IntoIterator<Item = (i32, [f64; 2])>) -> Self {
        let (mut random, mut solutes, mut amounts) = (fastrand::Rng::with_seed(2), vec![], vec![]);
        for (solute, [low, high]) in ranges {
            solutes.push(solute);
            amounts.extend((0..STATES).map(|_| low + (high - low) * random.f64()));
        }
        Self { states: RandomStates::plant(STATES), solutes, amounts }
    }

    pub fn coolant() -> Self {
        Self::new([(IONPROD_SOLUTE_BORON, [0.0, 0.2]), (IONPROD_SOLUTE_LITHIUM, [5e-5, 5e-4])])
    }

    pub fn ammonia() -> Self {
        Self::new([(IONPROD_SOLUTE_AMMONIA, [2e-5, 1e-4])])
    }

    pub fn all() -> Self {
        let most = |id| if id == IONPROD_SOLUTE_BORON { 0.2 } else { 1e-4 };
        Self::new(SOLUTES.map(|id| (id, [0.0, most(id)])))
    }

    /// Samples at 25 C and 1 atm, with up to 4 ppb of chloride and 130 ppb of carbon dioxide.
    pub fn condensate() -> Self {
        let states = RandomStates::uniform(STATES, [298.15; 2], [101_325.0; 2]);
        let impurities =
            [(IONPROD_SOLUTE_CHLORIDE, [0.0, 1e-7]), (IONPROD_SOLUTE_CARBON_DIOXIDE, [0.0, 3e-6])];
        Self { states, ..Self::new(impurities) }
    }

    /// The solutes of state `i`.
    pub fn contents(&self, i: usize) -> impl Iterator<Item = (i32, f64)> {
        self.solutes.iter().copied().zip(self.amounts[i..].iter().copied().step_by(STATES))
    }

    /// Calls `f` once for each solution, with a pointer for its result.
    pub fn each<'a>(&'a self, f: impl Fn(Input, Contents, *mut f64) + 'a) -> Work<'a> {
        let rows: Vec<_> = (0..STATES).flat_map(|i| self.contents(i)).map(|(_, x)| x).collect();
        Work::new(STATES, move |out| {
            let k = self.solutes.len();
            for ((out, (t, p)), row) in out.iter_mut().zip(self.states.pairs()).zip(rows.chunks(k))
            {
                f(Tp { t, p }, (k, self.solutes.as_ptr(), row.as_ptr()), out);
            }
        })
    }

    pub fn singles(&self) -> Work<'_> {
        self.each(|input, contents, to| {
            // SAFETY: `each` gives arrays of the stated length, and a double.
            _ = unsafe { self.states.library.ph(input, 0, contents, to) }
        })
    }

    /// The amount of a solute at which a property, given by its id, equals a target.
    pub fn doses(&self, aim: (i32, i32, f64)) -> Work<'_> {
        self.each(move |input, contents, to| {
            // SAFETY: `each` gives arrays of the stated length, and a double.
            _ = unsafe { self.states.library.dose(input, 0, contents, aim, to) }
        })
    }

    pub fn table<'a>(&'a self, ids: &'a [i32]) -> Work<'a> {
        let mut statuses = vec![0; STATES];
        Work::of_table(STATES, ids.len(), move |out| {
            let contents = (self.solutes.len(), self.solutes.as_ptr(), self.amounts.as_ptr());
            let table = (ids.len(), ids.as_ptr(), out.as_mut_ptr(), statuses.as_mut_ptr());
            // SAFETY: each array is as long as the call is told.
            unsafe {
                self.states.library.solution_array(
                    STATES,
                    self.states.pointers(0),
                    0,
                    contents,
                    STATES,
                    table,
                )
            };
        })
    }
}

/// Ammonia and chloride from a conductivity of 4 to 15 uS/cm and a cation conductivity of 0.2 to 0.6,
/// which have these `ids`. A raw one is read at 40 C.
pub fn readings(ids: [i32; 2]) -> Work<'static> {
    let solutes = [IONPROD_SOLUTE_AMMONIA, IONPROD_SOLUTE_CHLORIDE];
    let all = RandomStates::uniform(STATES, [4e-4, 15e-4], [0.2e-4, 0.6e-4]);
    Work::of_table(STATES, 2, move |out| {
        for (out, readings) in out.chunks_mut(2).zip(all.pairs().map(<[f64; 2]>::from)) {
            let (s, to) = (solutes.as_ptr(), out.as_mut_ptr());
            // SAFETY: each array has two elements.
            unsafe { (NEW.infer)(313.15, 0, 2, s, to, 2, ids.as_ptr(), readings.as_ptr(), s) };
        }
    })
}

type Fill<'a> = Box<dyn FnMut(&mut [f64]) + 'a>;

/// Something that fills an array with results, and its best time so far.
pub struct Work<'a> {
    fill: Fill<'a>,
    states: usize,
    pub results: Vec<f64>,
    /// The best time for one state, in ns.
    pub time: f64,
}

impl<'a> Work<'a> {
    pub fn new(n: usize, fill: impl FnMut(&mut [f64]) + 'a) -> Self {
        Self::of_table(n, 1, fill)
    }

    /// Work that gives `m` results for each state.
    pub fn of_table(states: usize, m: usize, fill: impl FnMut(&mut [f64]) + 'a) -> Self {
        let results = vec![f64::NAN; states * m];
        Self { fill: Box::new(fill), states, results, time: f64::INFINITY }
    }

    /// Runs this work alone, and returns its best time for one state, in ns.
    pub fn timed(self) -> f64 {
        let [work] = race([self]);
        work.time
    }

    /// Fails unless the first results agree with all of the peer's.
    pub fn check_against(&self, peer: &Self, tolerance: f64) {
        assert!((1..=self.results.len()).contains(&peer.results.len()));
        for (&ours, &peer) in self.results.iter().zip(&peer.results) {
            assert_near(ours, peer, tolerance);
        }
    }
}

/// Times the works in turn for two seconds, so that a change in the machine's load affects all.
pub fn race<const N: usize>(mut works: [Work; N]) -> [Work; N] {
    let (begun, mut rounds) = (Instant::now(), 0);
    while rounds < 3 || begun.elapsed() < Duration::from_secs(2) {
        rounds += 1;
        for work in &mut works {
            let start = Instant::now();
            (work.fill)(black_box(&mut work.results));
            work.time = work.time.min(start.elapsed().as_nanos() as f64 / work.states as f64);
        }
    }
    assert!(works.iter().flat_map(|work| &work.results).all(|x| x.is_finite()));
    works
}
