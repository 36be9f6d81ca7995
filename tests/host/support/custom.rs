//! The custom calls: any kind of state, and the caller's constants.

use ionprod_core::SoluteProperty;

use super::library::{Columns, NEW, UNWRITTEN};
use super::*;

/// The id of a state's kind.
pub fn kind_id<T: Copy>(input: SolutionInput<T>) -> i32 {
    SolutionInput::CATALOGUE.iter().find(|it| it.value == input.with((), ())).unwrap().id
}

/// Ids, and a column of numbers for each.
pub type Named<'a> = [(i32, &'a [f64])];

/// The ids, their columns with NaN between them, and the stride. One number each has a stride of 1.
fn spaced(columns: &Named) -> (Vec<i32>, Vec<f64>, usize) {
    let rows = columns.first().map_or(1, |it| it.1.len());
    let stride = if rows == 1 { 1 } else { rows + 2 };
    let padded = columns.iter().flat_map(|it| it.1.iter().chain(&[f64::NAN; 2]).take(stride));
    (columns.iter().map(|it| it.0).collect(), padded.copied().collect(), stride)
}

/// `ionprod_custom_solution` on arrays that are not full, whose spare rows it must not touch.
pub fn custom_array(
    input: SolutionInput<&[f64]>,
    options: i32,
    (solutes, constants): (&Named, &Named),
    ids: &[i32],
) -> Columns {
    let (first, second) = input.parts();
    let (n, ldv) = (first.len(), first.len() + 3);
    let second = second.map_or(std::ptr::null(), <[f64]>::as_ptr);
    let ((solutes, amounts, lda), (given, constants, ldc)) = (spaced(solutes), spaced(constants));
    let (mut values, mut statuses) = (vec![UNWRITTEN; ldv * ids.len()], vec![i32::MAX; n]);
    // SAFETY: every array is as long as the call is told.
    let status = unsafe {
        (NEW.custom_solution)(
            kind_id(input),
            n,
            first.as_ptr(),
            second,
            options,
            solutes.len(),
            solutes.as_ptr(),
            amounts.as_ptr(),
            lda,
            given.len(),
            given.as_ptr(),
            constants.as_ptr(),
            ldc,
            ids.len(),
            ids.as_ptr(),
            values.as_mut_ptr(),
            ldv,
            statuses.as_mut_ptr(),
        )
    };
    assert!(values.chunks(ldv).all(|column| column[n..] == [UNWRITTEN; 3]));
    (values.chunks(ldv).map(|column| column[..n].to_vec()).collect(), statuses, status)
}

/// One solution, for the custom calls.
#[derive(Clone, Debug)]
pub struct Case {
    pub input: SolutionInput,
    pub options: i32,
    pub solutes: Vec<(i32, f64)>,
    pub constants: Vec<(i32, f64)>,
}

impl Case {
    pub fn new(input: impl Into<SolutionInput>, options: i32, solutes: &[(i32, f64)]) -> Self {
        Self { input: input.into(), options, solutes: solutes.into(), constants: Vec::new() }
    }

    pub fn given(&self, constants: &[(i32, f64)]) -> Self {
        Self { constants: constants.into(), ..self.clone() }
    }

    /// The same with this amount of a solute.
    pub fn holding(&self, solute: i32, amount: f64) -> Self {
        let others = self.solutes.iter().copied().filter(|it| it.0 != solute);
        Self { solutes: others.chain([(solute, amount)]).collect(), ..self.clone() }
    }

    pub fn get_all(&self, ids: &[i32]) -> (Vec<f64>, i32) {
        fn columns(row: &[(i32, f64)]) -> Vec<(i32, &[f64])> {
            row.iter().map(|(id, x)| (*id, std::slice::from_ref(x))).collect()
        }
        let (first, second) = self.input.parts();
        let (first, second) = ([first], [second.unwrap_or(first)]);
        let contents = (&columns(&self.solutes)[..], &columns(&self.constants)[..]);
        let (values, statuses, status) =
            custom_array(self.input.with(&first[..], &second), self.options, contents, ids);
        assert_eq!(statuses, [status]);
        (values.concat(), status)
    }

    pub fn get(&self, id: i32) -> (f64, i32) {
        let (values, status) = self.get_all(&[id]);
        (values[0], status)
    }

    pub fn dose(&self, solute: i32, id: i32, target: f64) -> (f64, i32) {
        let [(s, a), (g, c)] = [&self.solutes, &self.constants]
            .map(|pairs| -> (Vec<_>, Vec<_>) { pairs.iter().copied().unzip() });
        let ((first, second), mut amount) = (self.input.parts(), UNWRITTEN);
        // SAFETY: every array is as long as the call is told.
        let status = unsafe {
            (NEW.custom_dose)(
                kind_id(self.input),
                first,
                second.unwrap_or(f64::NAN),
                self.options,
                s.len(),
                s.as_ptr(),
                a.as_ptr(),
                g.len(),
                g.as_ptr(),
                c.as_ptr(),
                solute,
                id,
                target,
                &raw mut amount,
            )
        };
        (amount, status)
    }
}

/// The id of every property of a solute, defined or not.
pub fn ids_of_solute(solute: i32) -> impl Iterator<Item = i32> {
    SoluteProperty::CATALOGUE.iter().map(move |it| it.id + solute)
}
