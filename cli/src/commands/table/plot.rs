//! The chart of a table.

use ionprod_core::SolutionProperty::{Ph, Ph25, PhAboveNeutral};
use ionprod_core::Warnings;
use ionprod_query::{Case, Role, Wanted};
use ionprod_units::{ChemicalAmounts, status_word};

use crate::render::chart::{Along, COLOURS, Chart, NEUTRAL, Series, Style};
use crate::render::columns::{caption, kind_of_state};
use crate::words::axis::{Axis, combinations};
use crate::words::names::{self, in_words};
use crate::words::numbers::exact;
use crate::words::sweep::Sweep;

/// The most points in one chart.
const MOST_POINTS: f64 = 1e5;

/// One result against the axis that has the most values, with a line for each combination of the
/// other axes.
pub fn chart(sweep: &Sweep, wanted: Wanted) -> Result<Chart, String> {
    let along = longest(sweep)?;
    let others: Vec<_> = sweep.axes.iter().enumerate().filter(|&(i, _)| i != along).collect();
    let others: Vec<_> = others.into_iter().map(|(_, axis)| axis).collect();
    let mut xs: Vec<_> = sweep.axes[along].values().collect();
    xs.sort_by(f64::total_cmp);
    let mut warnings = Warnings::NONE;
    let mut line = |fixed: &[f64], change: fn(Case) -> Case| -> Vec<_> {
        let point = |&x: &f64| {
            let numbers = [&fixed[..along], &[x], &fixed[along..]].concat();
            let answer =
                change(sweep.query.case(|k| numbers[k])).solve().and_then(|it| it.answer(wanted));
            let Ok(answer) = answer else { return (x, f64::NAN) };
            warnings = warnings | answer.warnings;
            (x, answer.value)
        };
        xs.iter().map(point).collect()
    };

    let mut series = Vec::new();
    for fixed in combinations(others.clone()) {
        let name = labels(&others, &fixed, |axis| axis.count() > 1.0);
        let name = if name.is_empty() { caption(wanted) } else { name.join(", ") };
        series.push(Series { name, style: Style::Line, points: line(&fixed, |case| case) });
        if matches!(wanted.property(), Some(Ph | Ph25 | PhAboveNeutral)) {
            let state = labels(&others, &fixed, |axis| {
                axis.count() > 1.0 && axis.role.state_unit().is_some()
            });
            let name = [vec![NEUTRAL.into()], state].concat().join(", ");
            let points = line(&fixed, |case| Case {
                amounts: Some(ChemicalAmounts::default()),
                dose: None,
                ..case
            });
            if !series
                .iter()
                .any(|old| old.style == Style::DashedTwin && is_same(&old.points, &points))
            {
                series.push(Series { name, style: Style::DashedTwin, points });
            }
        }
    }
    share_only_neutral(&mut series);

    let first: Vec<_> = others.iter().map(|axis| axis.at(0)).collect();
    let mut title = labels(&others, &first, |axis| axis.count() == 1.0);
    title.extend(kind_of_state(&sweep.query).map(Into::into));
    title.push(sweep.query.options.model.entry().names[0].into());
    // The title carries the warnings, as a chart is often passed on without its table.
    title.extend(
        (!warnings.is_empty()).then(|| format!("in part {}", status_word(warnings.into()))),
    );
    let role = sweep.axes[along].role;
    let x_label = names::title(&in_words(role), role.unit_name());
    Ok(Chart {
        title: title.join(", "),
        along: Along::Numbers,
        x_label,
        y_label: caption(wanted),
        series,
    })
}

/// A neutral line that serves every series is grey, and last in the legend.
fn share_only_neutral(series: &mut Vec<Series>) {
    let twins = (0..series.len()).filter(|&i| series[i].style == Style::DashedTwin);
    if let [only] = twins.collect::<Vec<_>>()[..] {
        let points = series.remove(only).points;
        series.push(Series { name: NEUTRAL.into(), style: Style::Dashed, points });
    }
}

fn is_same(a: &[(f64, f64)], b: &[(f64, f64)]) -> bool {
    a.iter().zip(b).all(|(a, b)| (a.1 - b.1).abs() < 1e-9 || a.1.is_nan() && b.1.is_nan())
}

/// The index of the first axis that has the most values, unless the chart would be too full to read.
fn longest(sweep: &Sweep) -> Result<usize, String> {
    let counts = || sweep.axes.iter().map(Axis::count);
    let (most, points) = (counts().fold(0.0, f64::max), counts().product::<f64>());
    let lines = points / most;
    if most < 2.0 {
        Err("--plot needs a range or a list, as in 0:350:10C".into())
    } else if lines > COLOURS.len() as f64 {
        let most = COLOURS.len();
        Err(format!("that chart has {lines} lines, and {most} is the most: take fewer values"))
    } else if points > MOST_POINTS {
        Err(format!("that chart has {points} points, and 1e5 is the most: take larger steps"))
    } else {
        Ok(counts().position(|count| count == most).unwrap_or(0))
    }
}

/// The value of each axis that `is_named` accepts, in words.
fn labels(axes: &[&Axis], values: &[f64], is_named: impl Fn(&Axis) -> bool) -> Vec<String> {
    let label = |(axis, &x): (&&Axis, &f64)| match (axis.role, axis.role.unit_name()) {
        (Role::State(_), unit) => format!("{} {unit}", exact(x)),
        (role, unit) => format!("{} {} {unit}", in_words(role), exact(x)).trim_end().into(),
    };
    axes.iter().zip(values).filter(|(axis, _)| is_named(axis)).map(label).collect()
}
