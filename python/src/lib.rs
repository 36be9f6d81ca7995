//! The native half of the Python package. `python/ionprod` turns a call's words into a [`Call`],
//! which it keeps for the next time, and its numbers into flat columns.
//!
//! This crate is internal to ionprod: any release may change it.

mod call;
mod code;
mod explain;
mod job;
mod plain;
mod unit;

use std::slice;
use std::time::{Duration, Instant};

use ionprod_core::{Error, Model, Solute, SoluteProperty};
use ionprod_query::{MOST_WITH_CONSTANTS, Role};
use ionprod_units::{Reagent, all_properties, species_names};
use numpy::{PyReadonlyArray1, PyReadwriteArray1};
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use call::{CONSTANT, Call, CallWords};
use job::Job;
use plain::plain_number;

/// How long an array call works before it takes the GIL to look for a Ctrl-C.
const TURN: Duration = Duration::from_millis(200);

/// Runs `work` in the default floating-point mode, as another extension may have changed it. The
/// guard requires that `work` store its results, and not return them.
fn guarded(work: impl FnOnce()) -> PyResult<()> {
    let compute = || {
        work();
        Ok(())
    };
    ionprod_guard::run(true, compute, || Err(PyRuntimeError::new_err(Error::Internal.to_string())))
}

#[pymethods]
impl Call {
    #[new]
    #[pyo3(signature = (
        properties, dosed, keywords, temperature, pressure, density, saturated, units, model, if97,
        phase, has_readings = false, impurity = None,
    ))]
    #[allow(clippy::too_many_arguments, reason = "they are the words of a call in Python")]
    fn new(
        properties: Vec<String>,
        dosed: Option<&str>,
        keywords: Vec<String>,
        temperature: bool,
        pressure: bool,
        density: bool,
        saturated: &Bound<PyAny>,
        units: &str,
        model: Option<&str>,
        if97: &Bound<PyAny>,
        phase: Option<&str>,
        has_readings: bool,
        impurity: Option<&str>,
    ) -> PyResult<Self> {
        let (properties, keywords) = (&properties[..], &keywords[..]);
        let readings = (has_readings, impurity);
        let given = [temperature, pressure, density];
        let (saturated, if97) = (saturated.is_truthy()?, if97.is_truthy()?);
        let words = CallWords {
            properties,
            dosed,
            readings,
            keywords,
            given,
            saturated,
            units,
            model,
            if97,
            phase,
        };
        words.read().map_err(|mistake| PyValueError::new_err(mistake.to_string()))
    }

    /// The unit in which each argument is read.
    #[getter]
    fn units(&self) -> Vec<String> {
        self.argument_roles().map(unit::unit_in_use).collect()
    }

    /// The solutes whose totals are the results.
    #[getter]
    fn totals(&self) -> Vec<&'static str> {
        self.query.solutes().map(|solute| solute.entry().names[0]).collect()
    }

    /// Those of them that the water holds only if the readings rule out the likeliest impurity.
    #[getter]
    fn unlikely(&self) -> Vec<&'static str> {
        let likely = self.query.assumptions.iter().flat_map(|it| it.gives(it.likeliest()));
        let given = self.query.roles().filter_map(Role::chemical);
        let sure: Vec<_> = given.chain(likely.map(|(chemical, _)| chemical)).collect();
        let others = self.query.solutes().filter(|&it| !sure.iter().any(|own| own.holds(it)));
        others.map(|solute| solute.entry().names[0]).collect()
    }

    /// What must be said beside the results, given the numbers of the first argument.
    fn caveat(&self, firsts: PyReadonlyArray1<f64>) -> PyResult<Option<String>> {
        let (firsts, mut caveat) = (firsts.as_slice()?, None);
        guarded(|| caveat = self.caveat_at(firsts))?;
        Ok(caveat.map(|it| it.to_string()))
    }

    /// The first result for plain numbers, if its status is `ok` and it has no caveat.
    fn quick(
        &self,
        temperature: Option<&Bound<PyAny>>,
        pressure: Option<&Bound<PyAny>>,
        density: Option<&Bound<PyAny>>,
        keywords: &Bound<PyDict>,
    ) -> PyResult<Option<f64>> {
        let state = [temperature, pressure, density].into_iter().flatten().map(plain_number);
        let given = state.chain(keywords.iter().map(|(_, value)| plain_number(&value)));
        let mut numbers = [f64::NAN; MOST_WITH_CONSTANTS];
        for (place, number) in numbers.iter_mut().zip(self.with_implied(given, |&x| Some(x))) {
            let Some(number) = number else { return Ok(None) };
            *place = number;
        }
        let mut value = None;
        guarded(|| {
            let case = self.query.case(|k| numbers[k]);
            let answer = case.answer(self.wanted[0]).ok().filter(|it| it.warnings.is_empty());
            let needs_no_word = || {
                case.boiling().is_none()
                    && self.caveat_at(&numbers[..1]).is_none()
                    && self.check_implied(&numbers[..1]).is_ok()
            };
            value = answer.filter(|_| needs_no_word()).map(|it| it.value);
        })?;
        Ok(value)
    }

    /// Fills a column of `values` for each result, and `codes` with each state's outcome. Each of
    /// `columns` has one number for each state, or one for all. Returns the count and the first
    /// index of each outcome but `ok`.
    fn fill(
        &self,
        py: Python,
        columns: Vec<PyReadonlyArray1<f64>>,
        mut values: Vec<PyReadwriteArray1<f64>>,
        mut codes: PyReadwriteArray1<i16>,
    ) -> PyResult<Vec<(i16, usize, usize)>> {
        let numbers =
            self.with_implied(columns.iter().map(|it| it.as_slice()), |x| Ok(slice::from_ref(x)));
        let (numbers, codes) = (numbers.collect::<Result<_, _>>()?, codes.as_slice_mut()?);
        let values = values.iter_mut().map(|to| to.as_slice_mut()).collect::<Result<_, _>>()?;
        let mut job = Job { call: self, numbers, values, codes, done: 0, tally: Vec::new() };
        if !job.fits() {
            return Err(PyValueError::new_err(Error::Length.to_string()));
        }
        let mut checked = Ok(());
        guarded(|| checked = self.check_implied(job.numbers[0]))?;
        checked.map_err(PyValueError::new_err)?;
        while !job.is_done() {
            let end = Instant::now() + TURN;
            let turn = || {
                while !job.is_done() && Instant::now() < end {
                    job.step();
                }
            };
            py.detach(|| guarded(turn))?;
            py.check_signals()?;
        }
        Ok(job.tally)
    }

    /// The cause of an outcome, given its code and the numbers of a state that has it.
    fn explain(&self, code: i16, numbers: Vec<f64>) -> PyResult<String> {
        let (status, mut text) = (code::decode(code).map(|it| it.status), String::new());
        let numbers: Vec<_> = self.with_implied(numbers.into_iter(), |&x| x).collect();
        guarded(|| text = explain::explain(self, status, &numbers))?;
        Ok(text)
    }
}

/// The status word of an outcome's code.
#[pyfunction]
fn word(code: i16) -> String {
    code::decode(code).map_or("missing".into(), |outcome| outcome.to_string())
}

#[pymodule]
#[pyo3(name = "_native")]
fn native(module: &Bound<PyModule>) -> PyResult<()> {
    let properties = all_properties().map(|it| (it.entry().names[0], it.entry().unit));
    let solutes = Solute::ALL.iter().map(|it| (it.entry().names[0], it.reported_as()));
    let gives = |it: Reagent| {
        it.gives().iter().map(|&(solute, n)| (solute.entry().names[0], n)).collect::<Vec<_>>()
    };
    let reagents = Reagent::all().map(|it| (it.names()[0], gives(it)));
    let models = Model::CATALOGUE.iter().map(|entry| entry.names[0]);
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add("PROPERTIES", properties.collect::<Vec<_>>())?;
    let of_solute = SoluteProperty::CATALOGUE.iter().map(|entry| (entry.names[0], entry.unit));
    let species = Solute::ALL.iter().map(|&it| (it.entry().names[0], species_names(it)));
    module.add("SOLUTE_PROPERTIES", of_solute.collect::<Vec<_>>())?;
    module.add("SPECIES", species.collect::<Vec<_>>())?;
    module.add("CONSTANT", CONSTANT.join("{}"))?;
    module.add("SOLUTES", solutes.collect::<Vec<_>>())?;
    module.add("REAGENTS", reagents.collect::<Vec<_>>())?;
    module.add("MODELS", models.collect::<Vec<_>>())?;
    module.add_function(wrap_pyfunction!(word, module)?)?;
    module.add_function(wrap_pyfunction!(plain::item_types, module)?)?;
    module.add_function(wrap_pyfunction!(unit::is_same_unit, module)?)?;
    module.add_class::<Call>()
}
