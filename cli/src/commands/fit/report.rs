//! A fit as text and as a chart, and its statistics.

use std::io::{self, Write};

use ionprod_core::Model;
use ionprod_units::Named;

use super::points::Measurements;
use super::regression::Fit;
use crate::render::chart::{Along, COLOURS, Chart, Series, Style};
use crate::words::numbers::rounded;

/// The most characters of a source's name for which a column or a legend makes room.
const NAME_WIDTH: usize = 60;

pub struct Report<'a> {
    pub model: Named<Model>,
    pub measurements: &'a Measurements,
    pub fit: &'a Fit,
}

/// The residuals of one source.
#[derive(Clone, Copy, Default)]
pub struct Summary {
    pub points: usize,
    pub mean: f64,
    pub rms_before: f64,
    pub rms: f64,
    /// The one that is farthest from zero, and its line.
    pub largest: (f64, u64),
}

/// A number to so many significant digits.
fn significant(x: f64, digits: usize) -> String {
    match x.abs() {
        0.0 => "0".into(),
        size @ 1e-5..1e7 => {
            format!("{x:.*}", (digits as f64 - 1.0 - size.log10().floor()).max(0.0) as usize)
        }
        _ => format!("{x:.*e}", digits - 1),
    }
}

fn shortened(name: &str) -> String {
    let cut = name.char_indices().nth(NAME_WIDTH);
    cut.map_or_else(|| name.into(), |(end, _)| format!("{}...", &name[..end]))
}

impl Report<'_> {
    /// The standard deviation before and after, both by the fit's degrees of freedom: of pKw, or
    /// of the residuals over their uncertainties.
    pub fn deviations(&self, weighted: bool) -> [f64; 2] {
        [&self.fit.before, &self.fit.after].map(|residuals| {
            let pairs = residuals.iter().zip(&self.measurements.points);
            let squares =
                pairs.map(|(r, point)| if weighted { r / point.uncertainty } else { *r }.powi(2));
            (squares.sum::<f64>() / self.fit.degrees_of_freedom() as f64).sqrt()
        })
    }

    pub fn summaries(&self) -> impl Iterator<Item = (&str, Summary)> {
        let Measurements { points, sources, .. } = self.measurements;
        let mut sums = vec![Summary::default(); sources.len()];
        for ((point, before), &after) in points.iter().zip(&self.fit.before).zip(&self.fit.after) {
            let sum = &mut sums[point.source];
            sum.points += 1;
            sum.mean += after;
            sum.rms_before += before * before;
            sum.rms += after * after;
            if after.abs() >= sum.largest.0.abs() {
                sum.largest = (after, point.line);
            }
        }
        sources.iter().map(|name| &**name).zip(sums.into_iter().map(|sum| {
            let n = sum.points as f64;
            Summary {
                mean: sum.mean / n,
                rms_before: (sum.rms_before / n).sqrt(),
                rms: (sum.rms / n).sqrt(),
                ..sum
            }
        }))
    }

    /// Each parameter's name, published value, new value and standard error.
    pub fn parameters(&self) -> impl Iterator<Item = (&'static str, f64, f64, Option<f64>)> {
        let fitted = self.fit.values.iter().zip(&self.fit.standard_errors);
        self.model
            .value
            .parameters()
            .iter()
            .zip(fitted)
            .map(|(own, (&value, &error))| (own.name, own.published, value, error))
    }

    pub fn print(&self, out: &mut impl Write) -> io::Result<()> {
        let Measurements { points, refused, sources, is_weighted, .. } = self.measurements;
        let warned = points.iter().filter(|point| !point.warnings.is_empty()).count();
        writeln!(out, "model    {}", self.model.names[0])?;
        writeln!(
            out,
            "points   {} fitted ({warned} with a warning), {} refused",
            points.len(),
            refused.len()
        )?;
        writeln!(out, "weights  {}", if *is_weighted { "1 / uncertainty^2" } else { "equal" })?;

        writeln!(
            out,
            "\n{:<14}{:>14}{:>16}{:>14}",
            "parameter", "fitted", "standard error", "published"
        )?;
        for (name, published, value, error) in self.parameters() {
            let error = error.map_or("held".into(), |error| significant(error, 2));
            writeln!(out, "{name:<14}{:>14}{error:>16}{:>14}", rounded(value), rounded(published))?;
        }

        writeln!(out, "\n{:<20}{:>12}{:>12}", "standard deviation", "before", "after")?;
        for (label, weighted) in
            [("in pKw", false)].into_iter().chain(is_weighted.then_some(("in uncertainties", true)))
        {
            let [before, after] = self.deviations(weighted).map(|x| significant(x, 3));
            writeln!(out, "{label:<20}{before:>12}{after:>12}")?;
        }

        let width =
            sources.iter().map(|name| name.chars().count()).fold(6, usize::max).min(NAME_WIDTH);
        writeln!(out)?;
        let mut row = |name: &str, cells: [String; 6]| {
            writeln!(out, "{name:<width$}{}", cells.map(|cell| format!("{cell:>12}")).concat())
        };
        row(
            "source",
            ["points", "rms before", "rms after", "mean", "largest", "on line"].map(Into::into),
        )?;
        for (name, Summary { points, mean, rms_before, rms, largest }) in self.summaries() {
            let [a, b, c, d] = [rms_before, rms, mean, largest.0].map(|x| format!("{x:.5}"));
            row(name, [points.to_string(), a, b, c, d, largest.1.to_string()])?;
        }

        if !refused.is_empty() {
            writeln!(out, "\nrefused")?;
        }
        refused.iter().try_for_each(|point| writeln!(out, "{point}"))
    }

    /// The residuals against temperature, by source if there are colours enough.
    pub fn chart(&self) -> Chart {
        let Measurements { points, sources, temperature_unit: unit, .. } = self.measurements;
        let names =
            if (2..=COLOURS.len()).contains(&sources.len()) { &sources[..] } else { &["".into()] };
        let empty = |name| Series { name, style: Style::Points, points: Vec::new() };
        let mut series: Vec<_> = names.iter().map(|name| empty(shortened(name))).collect();
        let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
        for (point, &residual) in points.iter().zip(&self.fit.after) {
            let t = unit.map_or(point.t, |unit| unit.from_si(point.t));
            (low, high) = (low.min(t), high.max(t));
            series[point.source.min(names.len() - 1)].points.push((t, residual));
        }
        series.push(Series {
            name: String::new(),
            style: Style::Dashed,
            points: vec![(low, 0.0), (high, 0.0)],
        });
        Chart {
            title: format!("Residuals of {}, refitted", self.model.names[0]),
            x_label: format!("temperature [{}]", unit.map_or("K", |unit| unit.name)),
            along: Along::Numbers,
            y_label: "pKw, measured less fitted".into(),
            series,
        }
    }
}
