//! The ways to give a state, and how a family becomes one call for each of them.

/// Gives `call!` a family once for each way to give the state of `water`, or of a `solution`.
/// The texts fill the places in the family's comment.
macro_rules! kinds {
    (water $each:ident $family:tt) => {
        call!($each $family trho Input::TRho {
            t: "the temperature, 250 to 1500 K.",
            rho: "the density, 0 to 1700 kg/m3."
        } [
            from: "temperature and density",
            options: "a model; an equation of state and a phase are accepted and ignored.",
            errors: "TEMPERATURE or DENSITY"
        ]);
        call!($each $family tp Input::Tp {
            t: "the temperature, 250 to 1500 K.",
            p: "the pressure, 0 to 1e9 Pa. With no phase imposed, one within 1e-10 of the \
                saturation pressure, relatively, gives the saturated liquid."
        } [
            from: "temperature and pressure",
            options: "a model, an equation of state and a phase, or IONPROD_DEFAULT.",
            errors: "TEMPERATURE, PRESSURE, DENSITY or NO_SUCH_PHASE"
        ]);
        call!($each $family sat_t Input::SatT { t: "the temperature, 250 to 647.096 K." } [
            from: "a temperature on the saturation curve",
            options: "a model and an equation of state; the state is liquid unless IONPROD_VAPOR \
                      is given.",
            errors: "TEMPERATURE or DENSITY"
        ]);
        call!($each $family sat_p Input::SatP { p: "the pressure, 95.25 to 22.064e6 Pa." } [
            from: "a pressure on the saturation curve",
            options: "a model and an equation of state; the state is liquid unless IONPROD_VAPOR \
                      is given.",
            errors: "PRESSURE or DENSITY"
        ]);
    };
    (solution $each:ident $family:tt) => {
        call!($each $family tp Input::Tp {
            t: "the temperature, 273.15 to 633.15 K.",
            p: "the pressure, up to 1e8 Pa. The water is liquid even where it would boil, and then \
                the status has IONPROD_WARN_METASTABLE."
        } [from: "temperature and pressure", errors: "TEMPERATURE, PRESSURE, DENSITY, NO_SUCH_PHASE"]);
        call!($each $family sat_t Input::SatT { t: "the temperature, 273.15 to 633.15 K." } [
            from: "a temperature on the saturation curve",
            errors: "TEMPERATURE, DENSITY"
        ]);
        call!($each $family sat_p Input::SatP {
            p: "the pressure, at which water must boil between 273.15 and 633.15 K: 611.3 to \
                18.66e6 Pa."
        } [
            from: "a pressure on the saturation curve",
            errors: "TEMPERATURE (if water boils outside that range), PRESSURE, DENSITY"
        ]);
        call!($each $family tx SolutionInput::Tx {
            t: "the temperature, 273.15 to 633.15 K.",
            x: "the quality, which is the mass fraction of the water that is steam, 0 to 0.9999. \
                Amounts and doses are totals in a kilogram of water and steam together, and every \
                property is the liquid's."
        } [from: "the temperature and quality of wet steam", errors: "TEMPERATURE, DENSITY, QUALITY"]);
        call!($each $family px SolutionInput::Px {
            p: "the pressure, 611.3 to 18.66e6 Pa.",
            x: "the quality, 0 to 0.9999, as for `ionprod_ph_tx`."
        } [
            from: "the pressure and quality of wet steam",
            errors: "TEMPERATURE (if water boils outside 273.15 to 633.15 K), PRESSURE, DENSITY, QUALITY"
        ]);
    };
}

/// Gives the macro `$each` one call: the parts of its name after `ionprod_`, its parameters, its
/// body, its comment, and the texts for that comment. The first rule is for a call with no state.
macro_rules! call {
    ($each:ident { $(#[doc = $comment:literal])* $name:ident $parameters:tt => $body:expr }) => {
        $each! { [$name] $parameters { $body } [$($comment)*] [] [] }
    };
    (
        $each:ident {
            $(#[doc = $comment:literal])*
            $stem:ident $($suffix:ident)?(
                $($before:ident: $before_type:ty),*;
                $state:ident: $state_type:ty;
                $($after:ident: $after_type:ty),*
            ) => $body:expr
        }
        $kind:ident $type:ident::$variant:ident { $($quantity:ident: $help:literal),+ }
        [$($place:ident: $text:literal),*]
    ) => {
        $each! {
            [$stem _ $kind $($suffix)?]
            ($($before: $before_type,)* $($quantity: $state_type,)+ $($after: $after_type),*)
            {
                let $state = move || ionprod_core::$type::$variant { $($quantity),+ };
                $body
            }
            [$($comment)*]
            [$($quantity: $help),+]
            [kind: stringify!($kind) $(, $place: $text)*]
        }
    };
}
