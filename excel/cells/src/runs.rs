//! The cells of a result, evaluated in runs: neighbors with the same solutes share an array call.

use ionprod_query::{MOST_NUMBERS, Outcome};

use crate::arguments::Arguments;
use crate::catalogue::Argument;
use crate::fault::Fault;
use crate::grid::Shape;
use crate::output::Output;
use crate::question::Question;
use crate::samples::Samples;
use crate::status;

/// The most cells in a run. Their numbers are held on the stack.
const LONGEST_RUN: usize = 128;

/// A cell shows an error value among its arguments, else a fault of the texts, else one of its own
/// numbers, else its result.
pub fn evaluate(arguments: &Arguments, output: &mut Output) -> Result<Shape, Fault> {
    let samples = Samples::new(arguments)?;
    let differ = if arguments.takes(Argument::Solutes) { Fault::Samples } else { Fault::Shapes };
    let [first, second] = arguments.state_pair();
    let shapes = [first, second, Argument::Target].map(|it| arguments.grid(it).shape());
    let shape = shapes.into_iter().try_fold(samples.shape, Shape::with).ok_or(differ)?;

    let question = Question::new(arguments, &samples);
    let rows = (0..shape.cells()).map(|i| {
        arguments.propagate_cell_error(i)?;
        samples.propagate_cell_error(i)?;
        let question = question.as_ref().map_err(Fault::clone)?;
        Ok((question, question.row(arguments, &samples, i)?))
    });
    let (mut rows, mut numbers) = (rows.peekable(), [[0.0; LONGEST_RUN]; MOST_NUMBERS]);
    while let Some(first) = rows.next() {
        let (query, question, first) =
            match first.and_then(|(it, row)| Ok((it.query(&row)?, it, row))) {
                Ok(start) => start,
                Err(fault) => {
                    output.fault(&fault);
                    continue;
                }
            };
        let is_alike = |row: &_| question.numbers(row).map(|(role, _)| role).eq(query.roles());
        let next = || rows.next_if(|it| it.as_ref().is_ok_and(|(_, row)| is_alike(row)))?.ok();
        let mut count = 0;
        for (_, row) in
            [(question, first)].into_iter().chain(core::iter::from_fn(next)).take(LONGEST_RUN)
        {
            numbers.iter_mut().zip(question.numbers(&row)).for_each(|(to, (_, x))| to[count] = x);
            count += 1;
        }
        let (mut values, mut outcomes) = ([[0.0; LONGEST_RUN]], [Outcome::default(); LONGEST_RUN]);
        query.evaluate(&numbers, &[question.wanted], &mut values, &mut outcomes[..count]);
        for (i, (&value, outcome)) in values[0].iter().zip(&outcomes[..count]).enumerate() {
            let case = || query.case(|k| numbers[k][i]);
            output.result(value, || status::words(&case(), question.wanted, outcome.status));
        }
    }
    Ok(shape)
}
