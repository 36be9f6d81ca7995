//! An export for each function of the catalogue.

use ionprod_cells::{Function, Shown};

use crate::xloper::{Borrowed, Owned, Xloper};

/// # Safety
/// Each argument is NULL or a valid XLOPER12.
unsafe fn call<const N: usize>(name: &str, arguments: [*const Xloper; N]) -> *mut Xloper {
    let compute = || {
        // SAFETY: the caller's promise, and Excel keeps the arguments until the call returns.
        let grids = arguments.map(|argument| unsafe { Borrowed::new(argument) });
        let function = Function::find(name).expect("the export is made from the catalogue");
        let mut cells = Vec::new();
        let shape = ionprod_cells::evaluate(function, &grids, &mut |it| cells.push(it.into()));
        Owned::grid(cells, shape).hand_over()
    };
    ionprod_guard::run(true, compute, || Owned::from(Shown::VALUE).hand_over())
}

macro_rules! export {
    ($family:ident $suffix:literal $($argument:ident)*) => {
        const _: () = {
            /// # Safety
            /// Each argument is NULL or a valid XLOPER12.
            #[unsafe(export_name = concat!(stringify!($family), $suffix))]
            #[allow(non_snake_case, reason = "the arguments are named as in the catalogue")]
            unsafe extern "system" fn export($($argument: *const Xloper),*) -> *mut Xloper {
                // SAFETY: the caller's promise.
                unsafe { call(concat!(stringify!($family), $suffix), [$($argument),*]) }
            }
        };
    };
}

/// Water and a solution each have the forms of a liquid, and some of their own.
macro_rules! export_forms {
    (Water $family:ident [$($before:ident)*] [$($after:ident)*]) => {
        export!($family "_TRHO" $($before)* Temperature Density Units $($after)*);
        export_forms!(Liquid $family [$($before)*] [$($after)*]);
    };
    (Solution $family:ident [$($before:ident)*] [$($after:ident)*]) => {
        export!($family "_TX" $($before)* Temperature Quality Units $($after)*);
        export!($family "_PX" $($before)* Pressure Quality Units $($after)*);
        export_forms!(Liquid $family [$($before)*] [$($after)*]);
    };
    (Liquid $family:ident [$($before:ident)*] [$($after:ident)*]) => {
        export!($family "" $($before)* Temperature Pressure Units $($after)*);
        export!($family "_SAT_T" $($before)* Temperature Units $($after)*);
        export!($family "_SAT_P" $($before)* Pressure Units $($after)*);
    };
}

macro_rules! export_families {
    ($($family:ident $subject:ident $gives:ident $before:tt $after:tt $help:literal;)*) => {
        $(export_forms!($subject $family $before $after);)*
    };
}

ionprod_cells::with_families!(export_families);
