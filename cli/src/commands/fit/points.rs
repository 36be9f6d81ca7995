//! The measurements in a file.

use std::collections::BTreeMap;
use std::fmt;

use ionprod_core::{Input, Model, Property, Warnings, pkw};
use ionprod_query::Boiling;
use ionprod_reader::{Block, Meaning};
use ionprod_units::{Quantity, Unit};

use crate::failure::{Failure, warn};
use crate::file::inputs::Inputs;
use crate::file::source::{Opened, Source, note_totals};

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

/// A row that is not fitted.
pub struct Refused {
    pub line: u64,
    pub cause: String,
}

impl fmt::Display for Refused {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.cause)
    }
}

pub struct Measurements {
    pub points: Vec<Point>,
    pub refused: Vec<Refused>,
    /// In the order in which they first appear.
    pub sources: Vec<String>,
    pub is_weighted: bool,
    /// `None` if the file gives only saturation pressures.
    pub temperature_unit: Option<Unit>,
}

impl Measurements {
    pub fn read(file: &Source, model: Model) -> Result<Self, Failure> {
        let Opened { mut log, inputs, progress } = file.open(model, &[], true, false)?;
        let column = |meaning| {
            let index = log.columns().iter().position(|column| column.meaning == meaning)?;
            Some((index, log.columns()[index].name.clone()))
        };
        let (pkw, uncertainty) = (column(Meaning::Pkw), column(Meaning::Uncertainty));
        let temperature_unit = inputs.query.unit(Quantity::Temperature);
        let (mut points, mut refused, mut sources) = (Vec::new(), Vec::new(), Vec::new());
        let (mut block, mut indices, mut steam_points) =
            (Block::default(), BTreeMap::new(), Vec::new());
        while log.read(&mut block).map_err(|error| file.failure(error))? {
            if points.len() + refused.len() + block.rows() > MOST_POINTS {
                return Err(Failure::Usage(format!("a fit takes at most {MOST_POINTS} points")));
            }
            for row in 0..block.rows() {
                let line = block.line_number(row);
                let mut point = || {
                    let (t, rho, warnings, steam) = state(&inputs, &block, row)?;
                    let pkw = number(&block, row, &pkw, PKW_LIMITS)?;
                    let uncertainty = number(&block, row, &uncertainty, UNCERTAINTY_LIMITS)?;
                    let name = match block.source(row) {
                        None => "all",
                        Some("") => "unnamed",
                        Some(name) => name,
                    };
                    let source = *indices.entry(name.to_owned()).or_insert_with(|| {
                        sources.push(name.to_owned());
                        sources.len() - 1
                    });
                    steam_points.extend(steam.map(|steam| (line, steam)));
                    Ok(Point { line, t, rho, pkw, uncertainty, source, warnings })
                };
                match point() {
                    Ok(point) => points.push(point),
                    Err(cause) => refused.push(Refused { line, cause }),
                }
            }
        }
        drop(progress);
        note_totals(&log);
        if let Some((line, steam)) = steam_points.first() {
            warn(format_args!(
                "{} of the points are steam beside boiling, the first on line {line}: {steam}. For the \
                 saturated liquid, write sat as the pressure",
                steam_points.len()
            ));
        }
        Ok(Self { points, refused, sources, is_weighted: uncertainty.is_some(), temperature_unit })
    }
}

/// A row's temperature, density and warnings, and its boiling point if it is steam just past that.
fn state(
    inputs: &Inputs,
    block: &Block,
    row: usize,
) -> Result<(f64, f64, Warnings, Option<Boiling>), String> {
    let mut case = inputs.case(block, row).map_err(|refusal| refusal.explain())?;
    let boiling = case.boiling();
    let found = case.solve().and_then(|sample| {
        let (t, rho) =
            (sample.get(Property::Temperature)?.value, sample.get(Property::Density)?.value);
        // The fit goes by density, which a model may refuse though it takes the pressure.
        case.state = Input::TRho { t, rho };
        pkw(case.state, case.options).and(Ok((t, rho, sample.warnings(), boiling)))
    });
    found.map_err(|error| inputs.blame(&case, error).explain())
}

/// A cell within its limits, or 1 if there is no such column.
fn number(
    block: &Block,
    row: usize,
    column: &Option<(usize, String)>,
    limits: std::ops::RangeInclusive<f64>,
) -> Result<f64, String> {
    let Some((index, name)) = column else { return Ok(1.0) };
    match block.numbers(*index)[row] {
        Ok(x) if limits.contains(&x) => Ok(x),
        Ok(x) => Err(format!("{name} is {x}, and must be above 0 and at most {}", limits.end())),
        Err(fault) => Err(format!("{name} {fault}")),
    }
}
