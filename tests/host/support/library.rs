//! The release build of the shared library, loaded as a host would load it.

use std::ffi::{CStr, CString, OsStr, c_char};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use ionprod_core::Input;
use ionprod_core::SolutionInput::{self, Liquid, Px, Tx};

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// A command that runs in the project's folder, and may run cargo.
pub fn in_project(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    // Build scripts watch some of the variables that cargo sets for a test, and would run again.
    for (name, _) in std::env::vars() {
        if ["CARGO_PKG_", "CARGO_MANIFEST_", "MAKE", "OUT_DIR", "LD_LIBRARY_PATH"]
            .iter()
            .any(|start| name.starts_with(start))
        {
            command.env_remove(name);
        }
    }
    command.current_dir(root()).env("CARGO_TARGET_DIR", target());
    command
}

pub fn target() -> &'static Path {
    Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap()
}

/// The folder of the libraries, which are brought up to date first.
pub static RELEASE: LazyLock<PathBuf> = LazyLock::new(|| {
    let mut build = in_project(root().join("tools/build.sh"));
    assert!(build.args(["--lib", "--quiet"]).status().unwrap().success());
    target().join("release")
});

pub fn shared_library() -> PathBuf {
    RELEASE.join(format!("libionprod{}", std::env::consts::DLL_SUFFIX))
}

macro_rules! functions {
    ($(#[$doc:meta])* $set:ident: $($name:ident($($argument:ty),*) -> $result:ty;)*) => {
        $(#[$doc])*
        pub struct $set {
            $(pub $name: unsafe extern "C" fn($($argument),*) -> $result,)*
        }

        impl $set {
            pub fn load(library: &Path) -> Self {
                Self {
                    // SAFETY: the type is the header's.
                    $($name: unsafe { export(library, stringify!($name)) },)*
                }
            }
        }
    };
}

/// The function `ionprod_NAME`, whose type `F` must be. The library is never unloaded.
unsafe fn export<F: Copy>(library: &Path, name: &str) -> F {
    let path = CString::new(library.to_str().unwrap()).unwrap();
    let name = CString::new(format!("ionprod_{name}")).unwrap();
    // SAFETY: both are C strings, the library runs nothing when it is loaded, and F is a pointer.
    unsafe {
        let handle = libc::dlopen(path.as_ptr(), libc::RTLD_NOW);
        assert!(!handle.is_null(), "cannot load {path:?}");
        let address = libc::dlsym(handle, name.as_ptr());
        assert!(!address.is_null(), "{name:?} is not exported");
        std::mem::transmute_copy(&address)
    }
}

pub static C: LazyLock<Functions> = LazyLock::new(|| Functions::load(&shared_library()));

type Reals = *const f64;
type Ids = *const i32;

pub static NEW: LazyLock<NewFunctions> = LazyLock::new(|| NewFunctions::load(&shared_library()));

functions! {
    /// Those that 1.2.0 lacks.
    NewFunctions:
    infer(f64, i32, usize, Ids, *mut f64, usize, Ids, Reals, Ids) -> i32;
    ph_tx(f64, f64, i32, usize, Ids, Reals, *mut f64) -> i32;
    ph_px(f64, f64, i32, usize, Ids, Reals, *mut f64) -> i32;
    solution_tx_array(usize, Reals, Reals, i32, usize, Ids, Reals, usize, usize, Ids, *mut f64, *mut i32) -> i32;
    solution_px_array(usize, Reals, Reals, i32, usize, Ids, Reals, usize, usize, Ids, *mut f64, *mut i32) -> i32;
    dose_tx(f64, f64, i32, usize, Ids, Reals, i32, i32, f64, *mut f64) -> i32;
    dose_px(f64, f64, i32, usize, Ids, Reals, i32, i32, f64, *mut f64) -> i32;
    custom_solution(i32, usize, Reals, Reals, i32, usize, Ids, Reals, usize, usize, Ids, Reals, usize, usize, Ids, *mut f64, usize, *mut i32) -> i32;
    custom_dose(i32, f64, f64, i32, usize, Ids, Reals, usize, Ids, Reals, i32, i32, f64, *mut f64) -> i32;
}

functions! {
    /// Those that the benchmarks also load from 1.2.0.
    Functions:
    pkw_trho(f64, f64, i32, *mut f64) -> i32;
    pkw_tp(f64, f64, i32, *mut f64) -> i32;
    pkw_sat_t(f64, i32, *mut f64) -> i32;
    pkw_sat_p(f64, i32, *mut f64) -> i32;
    pkw_trho_array(usize, *const f64, *const f64, i32, *mut f64, *mut i32) -> i32;
    pkw_tp_array(usize, *const f64, *const f64, i32, *mut f64, *mut i32) -> i32;
    pkw_sat_t_array(usize, *const f64, i32, *mut f64, *mut i32) -> i32;
    pkw_sat_p_array(usize, *const f64, i32, *mut f64, *mut i32) -> i32;
    properties_trho(f64, f64, i32, usize, *const i32, *mut f64) -> i32;
    properties_tp(f64, f64, i32, usize, *const i32, *mut f64) -> i32;
    properties_sat_t(f64, i32, usize, *const i32, *mut f64) -> i32;
    properties_sat_p(f64, i32, usize, *const i32, *mut f64) -> i32;
    properties_trho_array(usize, Reals, Reals, i32, usize, Ids, *mut f64, *mut i32) -> i32;
    properties_tp_array(usize, Reals, Reals, i32, usize, Ids, *mut f64, *mut i32) -> i32;
    properties_sat_t_array(usize, Reals, i32, usize, Ids, *mut f64, *mut i32) -> i32;
    properties_sat_p_array(usize, Reals, i32, usize, Ids, *mut f64, *mut i32) -> i32;
    ph_tp(f64, f64, i32, usize, Ids, Reals, *mut f64) -> i32;
    ph_sat_t(f64, i32, usize, Ids, Reals, *mut f64) -> i32;
    ph_sat_p(f64, i32, usize, Ids, Reals, *mut f64) -> i32;
    solution_tp_array(usize, Reals, Reals, i32, usize, Ids, Reals, usize, usize, Ids, *mut f64, *mut i32) -> i32;
    solution_sat_t_array(usize, Reals, i32, usize, Ids, Reals, usize, usize, Ids, *mut f64, *mut i32) -> i32;
    solution_sat_p_array(usize, Reals, i32, usize, Ids, Reals, usize, usize, Ids, *mut f64, *mut i32) -> i32;
    dose_tp(f64, f64, i32, usize, Ids, Reals, i32, i32, f64, *mut f64) -> i32;
    dose_sat_t(f64, i32, usize, Ids, Reals, i32, i32, f64, *mut f64) -> i32;
    dose_sat_p(f64, i32, usize, Ids, Reals, i32, i32, f64, *mut f64) -> i32;
    status_message(i32) -> *const c_char;
    version() -> *const c_char;
    self_test() -> i32;
}

/// `k`, `solutes` and `amounts`.
pub type Contents = (usize, Ids, Reals);
/// `m`, `ids`, `values` and `statuses`.
pub type Table = (usize, Ids, *mut f64, *mut i32);

/// The calls with the caller's own pointers, which must be as the header says.
impl Functions {
    #[inline(always)]
    pub unsafe fn pkw(&self, input: Input, options: i32, pkw: *mut f64) -> i32 {
        // SAFETY: the caller's promise.
        unsafe {
            match input {
                Input::TRho { t, rho } => (self.pkw_trho)(t, rho, options, pkw),
                Input::Tp { t, p } => (self.pkw_tp)(t, p, options, pkw),
                Input::SatT { t } => (self.pkw_sat_t)(t, options, pkw),
                Input::SatP { p } => (self.pkw_sat_p)(p, options, pkw),
            }
        }
    }

    pub unsafe fn pkw_array(
        &self,
        n: usize,
        input: Input<*const f64>,
        options: i32,
        pkw: *mut f64,
        statuses: *mut i32,
    ) -> i32 {
        // SAFETY: the caller's promise.
        unsafe {
            match input {
                Input::TRho { t, rho } => (self.pkw_trho_array)(n, t, rho, options, pkw, statuses),
                Input::Tp { t, p } => (self.pkw_tp_array)(n, t, p, options, pkw, statuses),
                Input::SatT { t } => (self.pkw_sat_t_array)(n, t, options, pkw, statuses),
                Input::SatP { p } => (self.pkw_sat_p_array)(n, p, options, pkw, statuses),
            }
        }
    }

    #[inline(always)]
    pub unsafe fn properties(
        &self,
        input: Input,
        options: i32,
        n: usize,
        ids: *const i32,
        values: *mut f64,
    ) -> i32 {
        // SAFETY: the caller's promise.
        unsafe {
            match input {
                Input::TRho { t, rho } => (self.properties_trho)(t, rho, options, n, ids, values),
                Input::Tp { t, p } => (self.properties_tp)(t, p, options, n, ids, values),
                Input::SatT { t } => (self.properties_sat_t)(t, options, n, ids, values),
                Input::SatP { p } => (self.properties_sat_p)(p, options, n, ids, values),
            }
        }
    }

    pub unsafe fn properties_array(
        &self,
        n: usize,
        input: Input<Reals>,
        o: i32,
        table: Table,
    ) -> i32 {
        let (m, ids, to, found) = table;
        // SAFETY: the caller's promise.
        unsafe {
            match input {
                Input::TRho { t, rho } => {
                    (self.properties_trho_array)(n, t, rho, o, m, ids, to, found)
                }
                Input::Tp { t, p } => (self.properties_tp_array)(n, t, p, o, m, ids, to, found),
                Input::SatT { t } => (self.properties_sat_t_array)(n, t, o, m, ids, to, found),
                Input::SatP { p } => (self.properties_sat_p_array)(n, p, o, m, ids, to, found),
            }
        }
    }

    #[inline(always)]
    pub unsafe fn ph(
        &self,
        input: impl Into<SolutionInput>,
        o: i32,
        (k, s, a): Contents,
        ph: *mut f64,
    ) -> i32 {
        // SAFETY: the caller's promise.
        unsafe {
            match input.into() {
                Liquid(Input::Tp { t, p }) => (self.ph_tp)(t, p, o, k, s, a, ph),
                Liquid(Input::SatT { t }) => (self.ph_sat_t)(t, o, k, s, a, ph),
                Liquid(Input::SatP { p }) => (self.ph_sat_p)(p, o, k, s, a, ph),
                Tx { t, x } => (NEW.ph_tx)(t, x, o, k, s, a, ph),
                Px { p, x } => (NEW.ph_px)(p, x, o, k, s, a, ph),
                _ => panic!("no solution is given by its density"),
            }
        }
    }

    pub unsafe fn solution_array(
        &self,
        n: usize,
        input: impl Into<SolutionInput<Reals>>,
        o: i32,
        (k, s, a): Contents,
        rows: usize,
        (m, ids, to, found): Table,
    ) -> i32 {
        let input = input.into();
        let (first, second) = input.parts();
        // SAFETY: the caller's promise.
        unsafe {
            let of_two = match input {
                Liquid(Input::Tp { .. }) => self.solution_tp_array,
                Liquid(Input::SatT { t }) => {
                    return (self.solution_sat_t_array)(n, t, o, k, s, a, rows, m, ids, to, found);
                }
                Liquid(Input::SatP { p }) => {
                    return (self.solution_sat_p_array)(n, p, o, k, s, a, rows, m, ids, to, found);
                }
                Tx { .. } => NEW.solution_tx_array,
                Px { .. } => NEW.solution_px_array,
                _ => panic!("no solution is given by its density"),
            };
            of_two(n, first, second.unwrap(), o, k, s, a, rows, m, ids, to, found)
        }
    }

    pub unsafe fn dose(
        &self,
        input: impl Into<SolutionInput>,
        o: i32,
        (k, s, a): Contents,
        (solute, id, target): (i32, i32, f64),
        to: *mut f64,
    ) -> i32 {
        // SAFETY: the caller's promise.
        unsafe {
            match input.into() {
                Liquid(Input::Tp { t, p }) => {
                    (self.dose_tp)(t, p, o, k, s, a, solute, id, target, to)
                }
                Liquid(Input::SatT { t }) => {
                    (self.dose_sat_t)(t, o, k, s, a, solute, id, target, to)
                }
                Liquid(Input::SatP { p }) => {
                    (self.dose_sat_p)(p, o, k, s, a, solute, id, target, to)
                }
                Tx { t, x } => (NEW.dose_tx)(t, x, o, k, s, a, solute, id, target, to),
                Px { p, x } => (NEW.dose_px)(p, x, o, k, s, a, solute, id, target, to),
                _ => panic!("no solution is given by its density"),
            }
        }
    }
}

/// An output that was never written is neither NaN nor finite, and so fails every check.
pub const UNWRITTEN: f64 = f64::INFINITY;

#[inline(always)]
pub fn pkw(input: Input, options: i32) -> (f64, i32) {
    let mut pkw = UNWRITTEN;
    // SAFETY: it points to a double.
    let status = unsafe { C.pkw(input, options, &raw mut pkw) };
    (pkw, status)
}

/// The length of the columns, and where they begin.
fn pointers((first, second): (&[f64], Option<&[f64]>)) -> (usize, Reals, Reals) {
    let second = second.unwrap_or(first);
    assert_eq!(second.len(), first.len());
    (first.len(), first.as_ptr(), second.as_ptr())
}

/// The values, their statuses, and the call's.
pub fn pkw_array(input: Input<&[f64]>, options: i32) -> (Vec<f64>, Vec<i32>, i32) {
    let (n, first, second) = pointers(input.parts());
    let input = input.with(first, second);
    let (mut pkw, mut statuses) = (vec![UNWRITTEN; n], vec![i32::MAX; n]);
    // SAFETY: all four hold n elements.
    let status = unsafe { C.pkw_array(n, input, options, pkw.as_mut_ptr(), statuses.as_mut_ptr()) };
    (pkw, statuses, status)
}

#[inline(always)]
pub fn properties<const N: usize>(input: Input, options: i32, ids: [i32; N]) -> ([f64; N], i32) {
    let mut values = [UNWRITTEN; N];
    // SAFETY: both hold N elements.
    let status = unsafe { C.properties(input, options, N, ids.as_ptr(), values.as_mut_ptr()) };
    (values, status)
}

pub fn property(input: Input, options: i32, id: i32) -> (f64, i32) {
    let ([value], status) = properties(input, options, [id]);
    (value, status)
}

/// A column of values for each id, the status of each state, and the call's.
pub type Columns = (Vec<Vec<f64>>, Vec<i32>, i32);

fn columns(n: usize, ids: &[i32], call: impl FnOnce(Table) -> i32) -> Columns {
    let (mut values, mut statuses) = (vec![UNWRITTEN; n * ids.len()], vec![i32::MAX; n]);
    let status = call((ids.len(), ids.as_ptr(), values.as_mut_ptr(), statuses.as_mut_ptr()));
    ((0..ids.len()).map(|j| values[j * n..][..n].to_vec()).collect(), statuses, status)
}

pub fn properties_array(input: Input<&[f64]>, options: i32, ids: &[i32]) -> Columns {
    let (n, first, second) = pointers(input.parts());
    let input = input.with(first, second);
    // SAFETY: every array is as long as the call is told.
    columns(n, ids, |table| unsafe { C.properties_array(n, input, options, table) })
}

/// Each solute has a column of amounts. All of them have one element, or one for each state.
pub fn solution_array<'a>(
    input: impl Into<SolutionInput<&'a [f64]>>,
    options: i32,
    solutes: &[(i32, &[f64])],
    ids: &[i32],
) -> Columns {
    let input = input.into();
    let (n, first, second) = pointers(input.parts());
    let input = input.with(first, second);
    let (solutes, amounts): (Vec<_>, Vec<_>) = solutes.iter().copied().unzip();
    let rows = amounts.first().map_or(1, |column| column.len());
    assert!(amounts.iter().all(|column| column.len() == rows));
    let amounts = amounts.concat();
    let contents = (solutes.len(), solutes.as_ptr(), amounts.as_ptr());
    // SAFETY: every array is as long as the call is told.
    columns(n, ids, |table| unsafe { C.solution_array(n, input, options, contents, rows, table) })
}

/// Properties of one solution, from an array call for one state.
pub fn solution<const N: usize>(
    input: impl Into<SolutionInput>,
    options: i32,
    solutes: &[(i32, f64)],
    ids: [i32; N],
) -> ([f64; N], i32) {
    let input = input.into();
    let (first, second) = input.parts();
    let (first, second) = ([first], [second.unwrap_or(first)]);
    let solutes: Vec<_> = solutes.iter().map(|(id, x)| (*id, std::slice::from_ref(x))).collect();
    let (values, statuses, status) =
        solution_array(input.with(&first[..], &second), options, &solutes, &ids);
    assert_eq!(statuses, [status]);
    (std::array::from_fn(|j| values[j][0]), status)
}

fn one_number(solutes: &[(i32, f64)], call: impl FnOnce(Contents, *mut f64) -> i32) -> (f64, i32) {
    let (solutes, amounts): (Vec<_>, Vec<_>) = solutes.iter().copied().unzip();
    let mut value = UNWRITTEN;
    let status = call((solutes.len(), solutes.as_ptr(), amounts.as_ptr()), &raw mut value);
    (value, status)
}

pub fn ph(input: impl Into<SolutionInput>, options: i32, solutes: &[(i32, f64)]) -> (f64, i32) {
    // SAFETY: every array is as long as the call is told.
    one_number(solutes, |contents, to| unsafe { C.ph(input, options, contents, to) })
}

pub fn dose(
    input: impl Into<SolutionInput>,
    options: i32,
    solutes: &[(i32, f64)],
    solute: i32,
    id: i32,
    target: f64,
) -> (f64, i32) {
    let aim = (solute, id, target);
    // SAFETY: every array is as long as the call is told.
    one_number(solutes, |contents, to| unsafe { C.dose(input, options, contents, aim, to) })
}

/// A property's id, its value, and the solute that it gives.
pub type Reading = (i32, f64, i32);

/// The solutes with their amounts after the call, and its status.
pub fn infer(
    t_sample: f64,
    options: i32,
    solutes: &[(i32, f64)],
    readings: &[Reading],
) -> (Vec<(i32, f64)>, i32) {
    let (solutes, mut amounts): (Vec<_>, Vec<_>) = solutes.iter().copied().unzip();
    let (ids, values, sought): (Vec<_>, Vec<_>, Vec<_>) = readings.iter().copied().collect();
    let (k, s, a) = (solutes.len(), solutes.as_ptr(), amounts.as_mut_ptr());
    let (r, ids, values, sought) = (ids.len(), ids.as_ptr(), values.as_ptr(), sought.as_ptr());
    // SAFETY: every array is as long as the call is told.
    let status = unsafe { (NEW.infer)(t_sample, options, k, s, a, r, ids, values, sought) };
    (solutes.into_iter().zip(amounts).collect(), status)
}

pub fn message(status: i32) -> &'static str {
    // SAFETY: the header promises static text for any integer.
    unsafe { CStr::from_ptr((C.status_message)(status)) }.to_str().unwrap()
}

pub fn version() -> &'static str {
    // SAFETY: the header promises static text.
    unsafe { CStr::from_ptr((C.version)()) }.to_str().unwrap()
}

pub fn self_test() -> i32 {
    // SAFETY: it takes no argument.
    unsafe { (C.self_test)() }
}
