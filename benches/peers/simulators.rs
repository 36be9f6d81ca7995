//! Wet steam and the custom call, beside the pH of the saturated liquid in the same form.

use crate::support::custom::kind_id;
use crate::support::library::{C, NEW};
use crate::support::*;
use crate::workload::{RandomStates, STATES, Solutions, Work, race};

const PH: [i32; 1] = [IONPROD_PROP_PH];
const SATURATED: SolutionInput<()> = SolutionInput::Liquid(SatT { t: () });
const WET: SolutionInput<()> = Tx { t: (), x: () };

pub fn report() {
    println!("\n| pH | array, ns | times the saturated liquid's | single call, ns | times its |");
    println!("| --- | ---: | ---: | ---: | ---: |");
    let states = RandomStates::uniform(STATES, [303.0, 573.0], [0.0, 0.99]);
    let bases = [IONPROD_SOLUTE_AMMONIA, IONPROD_SOLUTE_ETHANOLAMINE].map(|id| (id, [2e-5, 1e-4]));
    let amines = Solutions::new(bases.into_iter().chain([(IONPROD_SOLUTE_ACETATE, [0.0, 1e-7])]));
    let amines = &Solutions { states: states.clone(), ..amines };
    let ammonia = &Solutions { states, ..Solutions::new([bases[0]]) };
    let cells = |works| {
        let [work, liquid] = race(works).map(|work| work.time);
        format!("{work:.1} | {:.2}", work / liquid)
    };
    for (what, solutions) in [("ammonia", ammonia), ("two amines and acetate", amines)] {
        let arrays = cells([WET, SATURATED].map(|kind| array(solutions, kind)));
        let singles = cells([WET, SATURATED].map(|kind| singles(solutions, kind)));
        println!("| wet steam, {what} | {arrays} | {singles} |");
    }
    let own = [(IONPROD_PROP_PKW, 12.0), (IONPROD_PROP_PK_1 + IONPROD_SOLUTE_AMMONIA, 6.0)];
    for (what, constants) in [("no constants", &own[..0]), ("two constants", &own)] {
        let arrays = cells([custom(amines, constants), array(amines, SATURATED)]);
        println!("| the custom call, {what} | {arrays} | | |");
    }
}

fn singles(solutions: &Solutions, kind: SolutionInput<()>) -> Work<'_> {
    solutions.each(move |input, contents, to| {
        let Tp { t, p: x } = input else { unreachable!() };
        // SAFETY: `each` gives arrays of the stated length, and a double.
        _ = unsafe { C.ph(kind.with(t, x), 0, contents, to) }
    })
}

fn array(Solutions { states, solutes, amounts }: &Solutions, kind: SolutionInput<()>) -> Work<'_> {
    let mut statuses = vec![0; STATES];
    Work::new(STATES, move |out| {
        let input = kind.with(states.first.as_ptr(), states.second.as_ptr());
        let contents = (solutes.len(), solutes.as_ptr(), amounts.as_ptr());
        let table = (1, PH.as_ptr(), out.as_mut_ptr(), statuses.as_mut_ptr());
        // SAFETY: each array is as long as the call is told.
        unsafe { C.solution_array(STATES, input, 0, contents, STATES, table) };
    })
}

fn custom<'a>(solutions: &'a Solutions, constants: &[(i32, f64)]) -> Work<'a> {
    let Solutions { states, solutes, amounts } = solutions;
    let (ids, values): (Vec<_>, Vec<_>) = constants.iter().copied().unzip();
    let mut statuses = vec![0; STATES];
    Work::new(STATES, move |out| {
        // SAFETY: each array is as long as the call is told.
        unsafe {
            (NEW.custom_solution)(
                kind_id(SATURATED),
                STATES,
                states.first.as_ptr(),
                std::ptr::null(),
                0,
                solutes.len(),
                solutes.as_ptr(),
                amounts.as_ptr(),
                STATES,
                ids.len(),
                ids.as_ptr(),
                values.as_ptr(),
                1,
                1,
                PH.as_ptr(),
                out.as_mut_ptr(),
                STATES,
                statuses.as_mut_ptr(),
            )
        };
    })
}
