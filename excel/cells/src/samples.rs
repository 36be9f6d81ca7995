//! What each sample holds: the arguments `solutes` and `amounts`.

use ionprod_units::{Chemical, ChemicalAmount, ChemicalAmounts, Flaw, Grammar, Measure};

use crate::arguments::{self, Arguments};
use crate::catalogue::Argument;
use crate::fault::Fault;
use crate::grid::{Cell, Grid, Shape};

pub struct Samples<'a> {
    solutes: &'a dyn Grid,
    amounts: &'a dyn Grid,
    layout: Layout,
    /// The shape of a result that has a cell for each sample.
    pub shape: Shape,
}

#[derive(Clone, Copy)]
enum Layout {
    /// Each sample is one text, such as `B=1200ppm Li=2.2ppm`.
    Texts,
    /// The solutes are headings. The strides lead through the cells of the amounts.
    Table { to_next_sample: usize, to_next_solute: usize },
}

/// What is the same for every sample.
pub struct Header {
    /// The chemical and the unit of each heading.
    columns: ChemicalAmounts,
    /// The unit of an amount that names none.
    usual: Option<Measure>,
    /// What is to be dosed. The dose of a solute is its total, so its own amount is not read.
    dosed: Option<Chemical>,
}

impl<'a> Samples<'a> {
    pub fn new(arguments: &Arguments<'a>) -> Result<Self, Fault> {
        let [solutes, amounts] = [Argument::Solutes, Argument::Amounts].map(|x| arguments.grid(x));
        let (names, numbers) = (solutes.shape(), amounts.shape());
        let table =
            |to_next_sample, to_next_solute| Layout::Table { to_next_sample, to_next_solute };
        let (layout, shape) = if arguments.only(Argument::Amounts) == Cell::Omitted {
            // A row of texts could be one sample or several.
            (names.columns == 1).then_some((Layout::Texts, names)).ok_or(Fault::NoSolutes)?
        } else if names == Shape::SINGLE {
            (table(1, 0), numbers)
        } else if names.cells() > ChemicalAmounts::MOST {
            return Err(Fault::Table);
        } else if names == (Shape { rows: 1, ..numbers }) {
            (table(numbers.columns, 1), Shape { columns: 1, ..numbers })
        } else if names == (Shape { columns: 1, ..numbers }) {
            (table(1, numbers.columns), Shape { rows: 1, ..numbers })
        } else {
            return Err(Fault::Table);
        };
        Ok(Self { solutes, amounts, layout, shape })
    }

    pub fn header(&self, usual: Option<Measure>, dosed: Option<Chemical>) -> Result<Header, Fault> {
        let mut columns = ChemicalAmounts::default();
        for cell in self.headings() {
            let (chemical, measure) = heading(cell, Argument::Solutes, Fault::NoHeading, usual)?;
            columns.push(ChemicalAmount { chemical, value: 0.0, measure })?;
        }
        Ok(Header { columns, usual, dosed })
    }

    /// Fails with the first error value among the cells that serve cell `i` of the result.
    pub fn propagate_cell_error(&self, i: usize) -> Result<(), Fault> {
        arguments::propagate_cell_error(self.headings().chain(self.cells(i)))
    }

    /// The sample for cell `i` of the result.
    pub fn amounts(&self, header: &Header, i: usize) -> Result<ChemicalAmounts, Fault> {
        let mut amounts = ChemicalAmounts::default();
        let is_read = |amount: &ChemicalAmount| {
            matches!(amount.chemical, Chemical::Reagent(_)) || Some(amount.chemical) != header.dosed
        };
        match self.layout {
            Layout::Texts => {
                let typed = typed(self.solutes.cell(self.shape.spread(i)), header)?;
                typed.iter().filter(is_read).try_for_each(|amount| amounts.push(amount))?;
            }
            Layout::Table { .. } => {
                let columns = header.columns.iter().zip(self.cells(i));
                for (column, cell) in columns.filter(|(column, _)| is_read(column)) {
                    let Cell::Number(value) = cell else {
                        return Err(Fault::NoAmount(column.chemical));
                    };
                    amounts.push(ChemicalAmount { value, ..column })?;
                }
            }
        }
        Ok(amounts)
    }

    fn headings(&self) -> impl Iterator<Item = Cell<'a>> {
        let count = match self.layout {
            Layout::Texts => 0,
            Layout::Table { .. } => self.solutes.shape().cells(),
        };
        (0..count).map(|k| self.solutes.cell(k))
    }

    /// The text or the amounts for cell `i` of the result.
    fn cells(&self, i: usize) -> impl Iterator<Item = Cell<'a>> {
        let sample = self.shape.spread(i);
        let (grid, first, step, count) = match self.layout {
            Layout::Texts => (self.solutes, sample, 0, 1),
            Layout::Table { to_next_sample, to_next_solute } => {
                (self.amounts, sample * to_next_sample, to_next_solute, self.headings().count())
            }
        };
        (0..count).map(move |k| grid.cell(first + k * step))
    }
}

/// The amounts in a text. Only a dose can do without, and only if the argument is left out.
fn typed(cell: Cell, header: &Header) -> Result<ChemicalAmounts, Fault> {
    if cell == Cell::Omitted && header.dosed.is_some() {
        return Ok(ChemicalAmounts::default());
    }
    let text = arguments::text(cell, Argument::Solutes, Fault::NoSolutes)?;
    let amounts = ChemicalAmounts::parse(text.as_str(), header.usual)?;
    if amounts == ChemicalAmounts::default() { Err(Fault::NoSolutes) } else { Ok(amounts) }
}

/// The solute or reagent that a cell of an argument names, with its own unit or else the usual one.
/// A cell that holds no text gives `fault`.
pub fn heading(
    cell: Cell,
    of: Argument,
    fault: Fault,
    usual: Option<Measure>,
) -> Result<(Chemical, Measure), Fault> {
    let text = arguments::text(cell, of, fault)?;
    let (chemical, measure) = Grammar::Reagents.whole_heading(text.as_str())?;
    Ok((chemical, measure.or(usual).ok_or(chemical.mistake(Flaw::NoMeasure))?))
}
