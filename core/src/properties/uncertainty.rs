//! The bound on pKw's error, from what the model's source states.

use super::Water;
use crate::models::{StateInfo, Uncertainty};
use crate::numeric::root::STEP_LIMIT;
use crate::state::{State, uses_if97};
use crate::vocabulary::{Error, Flag, Flags};
use crate::water::SteamTable;
use crate::water::iapws95::saturation;
use crate::water::if97::If97;

impl Water {
    pub(crate) fn uncertainty(&self) -> Result<Uncertainty, Error> {
        if self.state.flags.has(Flag::DOME) {
            return Err(Error::Undefined);
        }
        self.options.model.uncertainty(self)
    }
}

impl StateInfo for Water {
    fn t_rho_flags(&self) -> (f64, f64, Flags<f64>) {
        (self.state.t, self.state.rho, self.state.flags)
    }

    fn pressure(&self) -> Result<f64, Error> {
        Water::pressure(self)
    }

    /// To nine digits of the density.
    fn is_saturated_liquid(&self) -> bool {
        let State { t, p, rho, .. } = self.state;
        let saturated = match p {
            Some(_) if uses_if97(self.options) => {
                If97::saturated_density(t, true, true, STEP_LIMIT).rho
            }
            _ => saturation::density(t, true),
        };
        (rho - saturated).abs() <= 1e-9 * rho
    }
}
