//! The measurements in a file.

use std::rc::Rc;

use ionprod_core::{Input, Model, Property, Warnings, pkw};
use ionprod_query::Boiling;
use ionprod_reader::{Block, Meaning, Settings, tidy};
use ionprod_units::{Quantity, Unit};

use super::refused::{Cause, Limited, Mistaken, Refused};
use super::texts::Texts;
use crate::failure::{Failure, warn};
use crate::file::inputs::Inputs;
use crate::file::source::{Job, Opened, Source, note_lines};

/// The most rows of data. They are all held in memory.
const MOST_POINTS: usize = 1_000_000;
/// Wider than any formulation reaches, even for the ideal gas at 250 K. They keep out marks for a
/// missing value, such as -9999.
const PKW_LIMITS: std::ops::RangeInclusive<f64> = 1e-3..=300.0;
/// Outside these limits, the squares of weighted residuals would lose all precision.
const UNCERTAINTY_LIMITS: std::ops::RangeInclusive<f64> = 1e-12..=300.0;

/// One measurement.
pub struct Point {
    pub line: u64,
    /// K.
    pub t: f64,
    /// kg/m3.
    pub rho: f64,
    pub pkw: f64,
    /// 1 if the file has none.
    pub uncertainty: f64,
    /// An index into [`Measurements::sources`].
    pub source: usize,
    pub warnings: Warnings,
}

pub struct Measurements {
    pub points: Vec<Point>,
    pub refused: Vec<Refused>,
    /// In the order in which they first appear.
    pub sources: Vec<Rc<str>>,
    pub is_weighted: bool,
    /// `None` if the file gives only saturation pressures.
    pub temperature_unit: Option<Unit>,
}

impl Measurements {
    pub fn read(file: &Source, model: Model) -> Result<Self, Failure> {
        let settings = Settings { measurements: true, ..Settings::default() };
        let Opened { mut log, inputs, progress } =
            file.open(model, Job { settings, ..Job::default() })?;
        let columns = log.layout.columns.clone();
        let source =
            columns.iter().find(|it| it.meaning == Meaning::Source).map(|it| log.keep(it.index));
        let column = |meaning, limits| {
            let index = columns.iter().position(|column| column.meaning == meaning)?;
            Some(Rc::new(Limited { index, name: columns[index].name.clone(), limits }))
        };
        let pkw = column(Meaning::Pkw, PKW_LIMITS);
        let uncertainty = column(Meaning::Uncertainty, UNCERTAINTY_LIMITS);
        let (mut points, mut refused) = (Vec::new(), Vec::new());
        let mut sources = Texts::new("different names of sources: shorten them");
        let mut causes = Texts::new("different causes of refusal: shorten the headings");
        let (mut block, mut steam_points) = (Block::default(), None);
        while log.read(&mut block).map_err(|error| file.failure(error))? {
            if points.len() + refused.len() + block.rows() > MOST_POINTS {
                return Err(Failure::Usage(format!("a fit takes at most {MOST_POINTS} points")));
            }
            for row in 0..block.rows() {
                let line = block.line_numbers[row];
                let measured = state(&inputs, &block, row).and_then(|state| {
                    let pkw = number(&block, row, &pkw, |x| Mistaken::find(x, state.model_pkw))?;
                    Ok((state, pkw, number(&block, row, &uncertainty, |_| None)?))
                });
                match measured {
                    Ok((State { t, rho, warnings, steam, model_pkw }, pkw, uncertainty)) => {
                        let text = source.map(|k| tidy(block.text(row, k)));
                        let name = match text.as_deref() {
                            None => "all",
                            Some("") => "unnamed",
                            Some(name) => name,
                        };
                        let (source, _) = sources.add(name, line)?;
                        points.push(Point { line, t, rho, pkw, uncertainty, source, warnings });
                        if let Some(steam) = steam {
                            check_steam(&steam, line, pkw, model_pkw)?;
                            steam_points.get_or_insert((0, line, steam)).0 += 1;
                        }
                    }
                    Err(Cause::Text(text)) => {
                        let (_, shared) = causes.add(&text, line)?;
                        refused.push(Refused { line, cause: Cause::Text(shared) });
                    }
                    Err(cause) => refused.push(Refused { line, cause }),
                }
            }
        }
        drop(progress);
        note_lines(&log);
        if let Some((count, line, steam)) = steam_points {
            warn(format_args!(
                "{count} of the points are steam beside boiling, the first on line {line}: {steam}"
            ));
        }
        Ok(Self {
            points,
            refused,
            sources: sources.into_list(),
            is_weighted: uncertainty.is_some(),
            temperature_unit: inputs.query.unit(Quantity::Temperature),
        })
    }
}

/// Stops at a point just past boiling whose pKw is nearer to the liquid's than to the steam's. Fitted
/// as steam, it would outweigh all the others.
fn check_steam(boiling: &Boiling, line: u64, pkw: f64, of_steam: f64) -> Result<(), Failure> {
    if boiling.steam.liquid_pkw().is_none_or(|liquid| (pkw - liquid).abs() > (pkw - of_steam).abs())
    {
        return Ok(());
    }
    Err(Failure::Usage(format!(
        "line {line}: {boiling}, but its pKw is near the liquid's. For the saturated liquid write sat \
         as the pressure, or impose one phase on all points with --phase"
    )))
}

/// The water of one row.
struct State {
    t: f64,
    rho: f64,
    /// By the published parameters.
    model_pkw: f64,
    warnings: Warnings,
    /// Its boiling point, if it is steam just past that.
    steam: Option<Boiling>,
}

fn state(inputs: &Inputs, block: &Block, row: usize) -> Result<State, Cause> {
    let mut case =
        inputs.case(block, row).map_err(|refusal| Cause::Text(refusal.explain().into()))?;
    let steam = case.boiling();
    let found = case.solve().and_then(|sample| {
        let (t, rho) =
            (sample.get(Property::Temperature)?.value, sample.get(Property::Density)?.value);
        // The fit goes by density, which a model may refuse though it takes the pressure.
        case.state = Input::TRho { t, rho };
        let model_pkw = pkw(case.state, case.options)?.value;
        Ok(State { t, rho, model_pkw, warnings: sample.warnings(), steam })
    });
    found.map_err(|error| Cause::Text(inputs.blame(&case, error).explain().into()))
}

/// A cell within its limits, or 1 if there is no such column.
fn number(
    block: &Block,
    row: usize,
    column: &Option<Rc<Limited>>,
    mistaken: impl Fn(f64) -> Option<Mistaken>,
) -> Result<f64, Cause> {
    let Some(column) = column else { return Ok(1.0) };
    match block.numbers[column.index][row] {
        Ok(x) if column.limits.contains(&x) => Ok(x),
        Ok(x) => Err(Cause::Outside(column.clone(), x, mistaken(x))),
        Err(fault) => Err(Cause::Text(format!("{} {fault}", column.name).into())),
    }
}
