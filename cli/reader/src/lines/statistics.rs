//! Rows of statistics, which hold numbers but no state of water.

use super::Cells;
use crate::columns::Layout;
use crate::content::{Content, Line};
use crate::number::Number;
use crate::vocabulary::Statistic;

/// How far a statistic may be rounded.
const ROUNDING: f64 = 0.5;

#[derive(Default)]
pub struct Statistics {
    /// The least and the greatest that each column in use has had, unless the table has times.
    ranges: Vec<[f64; 2]>,
    follows_one: bool,
}

impl Statistics {
    /// Takes note of a row of data.
    pub fn add(&mut self, cells: &Cells) {
        self.follows_one = false;
        self.ranges.resize(cells.len(), [f64::NAN; 2]);
        for ([least, greatest], cell) in self.ranges.iter_mut().zip(cells) {
            let x = cell.map_or(f64::NAN, Number::plainest);
            (*least, *greatest) = (least.min(x), greatest.max(x));
        }
    }

    /// Whether a line that has no time is a statistic. In a column of names `Min` may be an author
    /// and `Average` a design case, so there its readings must agree with the rows above.
    pub fn is_one(&mut self, line: &Line, layout: &Layout, cells: &Cells) -> bool {
        let agrees = |statistic, (k, cell): (usize, &Result<Number, _>)| {
            let [least, greatest] = self.ranges.get(k).copied().unwrap_or([f64::NAN; 2]);
            cell.map(Number::plainest).ok().is_none_or(|x| match statistic {
                Statistic::Least => (x - least).abs() <= ROUNDING,
                Statistic::Greatest => (x - greatest).abs() <= ROUNDING,
                Statistic::Middle => (least - ROUNDING..=greatest + ROUNDING).contains(&x),
                _ => statistic == Statistic::Sure,
            })
        };
        let is_one = line.filled().filter(|&at| line.content(at) == Content::Words).any(|at| {
            let is_name =
                layout.header.survey.column(at).holds_names() && !layout.times.contains(&at);
            Statistic::of_label(line.text(at)).is_some_and(|(own, is_whole)| {
                let lacks_time = !layout.times.is_empty() && own > Statistic::Doubtful;
                let is_sure =
                    self.follows_one || cells.iter().enumerate().all(|it| agrees(own, it));
                !is_name || (is_whole && (is_sure || lacks_time))
            })
        });
        self.follows_one |= is_one;
        is_one
    }
}
