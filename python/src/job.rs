//! An array call, a chunk of states at a time. Nothing here needs the GIL.

use ionprod_query::Outcome;

use crate::call::Call;
use crate::code::{MISSING, encode};

/// Chunk size: fits the cache, and amortises the cost of a call of the core.
const CHUNK: usize = 4096;

/// An array call under way.
pub struct Job<'a> {
    pub call: &'a Call,
    /// For each role, a number for every state or a single one for them all.
    pub numbers: Vec<&'a [f64]>,
    /// A column for each result.
    pub values: Vec<&'a mut [f64]>,
    /// The code of each state's outcome.
    pub codes: &'a mut [i16],
    /// How many states have been computed.
    pub done: usize,
    /// Each code but that of `ok`, with its count and first index, in the order of those indices.
    pub tally: Vec<(i16, usize, usize)>,
}

impl Job<'_> {
    /// Whether the columns are as many and as long as the call needs.
    pub fn fits(&self) -> bool {
        let (n, Call { query, wanted, .. }) = (self.codes.len(), self.call);
        (self.numbers.len(), self.values.len()) == (query.roles().count(), wanted.len())
            && self.numbers.iter().all(|column| column.len() == 1 || column.len() == n)
            && self.values.iter().all(|column| column.len() == n)
    }

    pub fn is_done(&self) -> bool {
        self.done == self.codes.len()
    }

    /// Computes the next chunk.
    pub fn step(&mut self) {
        let (first, end) = (self.done, self.codes.len().min(self.done + CHUNK));
        let numbers =
            self.numbers.iter().map(|it| if it.len() == 1 { it } else { &it[first..end] });
        let numbers: Vec<&[f64]> = numbers.collect();
        let mut values: Vec<_> = self.values.iter_mut().map(|it| &mut it[first..end]).collect();
        let mut outcomes = vec![Outcome::default(); end - first];
        self.call.query.evaluate(&numbers, &self.call.wanted, &mut values, &mut outcomes);

        let codes = &mut self.codes[first..end];
        codes.iter_mut().zip(outcomes).for_each(|(code, outcome)| *code = encode(outcome));
        self.done = end;
        // Most chunks are all `ok`, and this test of them runs on vector instructions.
        if codes.iter().fold(0, |all, code| all | code) == 0 {
            return;
        }
        let needed = numbers.iter().enumerate().filter(|(k, _)| self.call.needs(*k));
        let needed: Vec<_> = needed.map(|(_, column)| column).collect();
        for (i, code) in codes.iter_mut().enumerate().filter(|(_, code)| **code != 0) {
            if *code < 0 && needed.iter().any(|column| column[i % column.len()].is_nan()) {
                *code = MISSING;
            }
            match self.tally.iter_mut().find(|(own, ..)| own == code) {
                Some((_, count, _)) => *count += 1,
                None => self.tally.push((*code, 1, first + i)),
            }
        }
    }
}
