//! A dose into a solution at its own temperature and pressure: its checks, and its warnings.

use super::conductance::{AT_25, Conductances};
use super::inverse::Goal;
use super::medium::medium_of;
use super::property::{DoseTarget, Measured};
use super::solution::{Liquid, dissolve};
use super::titration::{Dosed, Part, Reagent, Titration};
use super::warnings::{are_traces, is_concentrated, unchecked, warn_of_solutes};
use super::{
    AmountUnit, Medium, Meter, Mixture, Setting, Solute, SoluteSet, Solutes, SolutionProperty,
    cooled_medium,
};
use crate::numeric::Lanes;
use crate::state::Options;
use crate::vocabulary::{Answer, Error, Flags, Input};

/// The most ionic strength that 1 mol/kg of a solute gives: a triple charge, and three of H+.
const STRENGTH_PER_MOLE: f64 = 6.0;

/// A solution that is to be dosed, and the property that is aimed at.
pub struct Dosing {
    setting: Setting<f64>,
    /// The flags of the state.
    flags: Flags<f64>,
    mixture: Mixture<f64>,
    reagent: Reagent,
    target: DoseTarget,
    /// The water in which the property is measured.
    medium: Medium<f64>,
    /// Its conductances, if the property is a conductivity at the state.
    conductances: Option<Conductances>,
}

impl Dosing {
    /// The dose is the total of `solute`, in the unit of `solutes`.
    #[inline(always)]
    pub fn of_solute(
        input: Input,
        options: Options,
        solutes: &Solutes,
        solute: Option<Solute>,
        property: Option<SolutionProperty>,
    ) -> Result<Self, Error> {
        let liquid = Liquid::new(input, options)?;
        Self::new(liquid, property, |mixture| {
            let solute = solute.ok_or(Error::Solute)?;
            dissolve(solutes, Some(solute), mixture, &mut Flags::none(0.0))?;
            Ok(Reagent::of_solute(solute, 0.0, solutes.unit()))
        })
    }

    /// The dose is the molality of a reagent that is added to `solutes`.
    pub fn of_reagent(
        input: Input,
        options: Options,
        solutes: &Solutes,
        gives: &[(Solute, f64)],
        property: SolutionProperty,
    ) -> Result<Self, Error> {
        Self::new(Liquid::new(input, options)?, Some(property), |mixture| {
            let (first, second) = match *gives {
                [first] => (first, None),
                [first, second] if first.0 != second.0 => (first, Some(second)),
                _ => return Err(Error::Solute),
            };
            dissolve(solutes, None, mixture, &mut Flags::none(0.0))?;
            if !gives.iter().all(|(_, share)| share.within(1e-3, 1e3)) {
                return Err(Error::Amount);
            }
            let part = |(solute, share)| Part { solute, present: mixture.molality(solute), share };
            Ok(Reagent { first: part(first), second: second.map(part), unit: AmountUnit::MolPerKg })
        })
    }

    /// `fill` adds the solutes that are present without a dose, and gives what is dosed.
    #[inline(always)]
    fn new(
        Liquid { solvent, state, options }: Liquid,
        property: Option<SolutionProperty>,
        fill: impl FnOnce(&mut Mixture<f64>) -> Result<Reagent, Error>,
    ) -> Result<Self, Error> {
        let target = property.and_then(SolutionProperty::dose_target).ok_or(Error::Property)?;
        let mut mixture = Mixture::new(0.0);
        let reagent = fill(&mut mixture);
        let parts = reagent.iter().flat_map(Reagent::parts);
        let listed = parts.fold(mixture.listed, |set, part| set.with(part.solute));
        // A target that is undefined here outranks an error of the solutes.
        let conductances = match target {
            DoseTarget::AtState(Measured::Conductivity(_)) => {
                Some(Conductances::new(solvent, listed)?)
            }
            _ => None,
        };
        let (reagent, setting) = (reagent?, Setting { solvent });
        let medium = match target {
            DoseTarget::Cooled(it) => cooled_medium(options.model, it.remaining(listed)),
            DoseTarget::AtState(_) | DoseTarget::PhAboveNeutral => medium_of(&setting, listed),
        };
        mixture.listed = listed;
        Ok(Self { setting, flags: state.flags, mixture, reagent, target, medium, conductances })
    }

    /// The dose that meets `target`.
    pub fn dose(&mut self, target: f64) -> Result<Answer, Error> {
        let goal = self.goal(target)?;
        let dosed = self.titration().dose(goal)?;
        self.answer(dosed)
    }

    /// As [`dose`](Self::dose), but of several that meet a pH, the least.
    pub fn least_dose(&mut self, target: f64) -> Result<Answer, Error> {
        let goal = self.goal(target)?;
        let dosed = self.titration().least_dose(goal)?;
        self.answer(dosed)
    }

    /// The least and the greatest property of any dose.
    pub fn reach(&mut self) -> Result<[f64; 2], Error> {
        Ok(self.titration().reach()?.map(|shown| shown - self.origin()))
    }

    fn measured(&self) -> Measured {
        match self.target {
            DoseTarget::AtState(measured) | DoseTarget::Cooled(measured) => measured,
            DoseTarget::PhAboveNeutral => Measured::Ph,
        }
    }

    /// What the meter shows where the property is 0.
    fn origin(&self) -> f64 {
        if let DoseTarget::PhAboveNeutral = self.target { self.setting.neutral_ph() } else { 0.0 }
    }

    fn goal(&self, target: f64) -> Result<Goal, Error> {
        Ok(match Goal::new(self.measured(), target)? {
            Goal::Ph(ph) => Goal::Ph(ph + self.origin()),
            conductivity => conductivity,
        })
    }

    #[inline(always)]
    fn titration(&mut self) -> Titration<'_> {
        let conductances = self.conductances.as_ref().unwrap_or(&AT_25);
        let meter = Meter { measured: self.measured(), medium: &self.medium, conductances };
        Titration::new(meter, &mut self.mixture, self.reagent)
    }

    /// A dose with the warnings of the solution that it gives. This replaces the medium.
    #[inline(never)]
    fn answer(&mut self, Dosed { amount, balance }: Dosed) -> Result<Answer, Error> {
        self.reagent.set_dose(amount, &mut self.mixture);
        let (setting, listed, mut flags) = (&self.setting, self.mixture.listed, self.flags);
        let mut balance = balance.filter(|_| self.measured().remaining(listed) == listed);
        if let DoseTarget::Cooled(_) = self.target {
            (self.medium, balance) = (medium_of(setting, listed), None);
        }
        let (mixture, medium) = (&self.mixture, &self.medium);
        // Upper bounds spare most solutions the balance at their own temperature.
        let may_warn = || {
            let moles = listed.fold(medium.neutral, |sum, solute| sum + mixture.molality(solute));
            let unchecked = unchecked(setting, mixture);
            is_concentrated(moles * STRENGTH_PER_MOLE, medium)
                || unchecked != SoluteSet::default() && !are_traces(unchecked, medium, mixture)
        };
        if balance.is_none() && may_warn() {
            let meter = Meter { measured: Measured::Ph, medium, conductances: &AT_25 };
            balance = Some(meter.read(mixture, None)?.1);
        }
        balance.inspect(|balance| warn_of_solutes(setting, balance, medium, mixture, &mut flags));
        Ok(Answer { value: amount, warnings: flags.status().result()? })
    }
}
