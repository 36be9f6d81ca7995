//! The solutes that a heading names, and the form in which it weighs them.

use std::fmt;
use std::ops::Range;

use ionprod_core::{AmountUnit, Solute};
use ionprod_units::{Mistake, is_rare_amine, solute_at_start_of};

use super::word::Word;
use crate::Scale;
use crate::vocabulary::{has, is_nitrogen};

/// Words for salts and reagents that the library has no figure for.
const REAGENTS: &str = "10b 7li 7lioh acid acide acido b10 b2o3 ba borax caco3 carbohydrazide \
    caustic disodium hydrate kcl kwas kyselina li2co3 li7 lithine monosodium na2co3 na2hpo4 \
    na2so4 na3po4 nacl nah2po4 nahco3 nh4cl p2o5 trisodium tsp ácido кислота";
/// What such words hold, in languages that join them.
const REAGENT_PARTS: &str = "hydroxid lauge syra syre säure zuur ホウ酸 硼酸 붕산";

/// A heading that names more forms than this is of no solute.
const MOST_FORMS: usize = 4;

/// A form that weighs more or less than a solute.
struct Form {
    /// `None` if it is not known what it holds.
    of: Option<Solute>,
    why: String,
}

#[derive(Default)]
pub struct Chemicals {
    /// Each solute, and whether it is named beyond doubt: `B` may be a train, and `CL` a cold leg.
    named: Vec<(Solute, bool)>,
    forms: Vec<Form>,
    /// Whether it names a salt or a reagent that is not known.
    pub is_reagent: bool,
    /// The solute in `as B` or `ppm B`.
    weighed_as: Option<Solute>,
    /// The solute of the last word, if that was its full name or began a compound's.
    last: Option<Solute>,
}

impl Chemicals {
    /// Takes note of a word. Gives the span that only says how the amount is weighed, if one does.
    pub fn read(&mut self, word: &Word) -> Option<Range<usize>> {
        let last = self.last.take();
        let says_as = word.follows_as();
        // A hyphen after a name would be taken for its charge.
        let is_named = |text: &&str| !matches!(solute_at_start_of(text), Err(Mistake::Solute(_)));
        let text = Some(word.onwards()).filter(is_named).unwrap_or(word.text());
        let (solute, length) = match solute_at_start_of(text) {
            // Within a heading, DEA is likelier a deaerator.
            Ok((solute, _)) if is_rare_amine(solute) && word.span.len() <= 4 && !says_as => {
                return None;
            }
            Ok((solute, rest)) => (solute, text.len() - rest.len()),
            Err(mistake @ (Mistake::Compound { solute, .. } | Mistake::Isotope(solute))) => {
                self.add_form(Some(solute), mistake);
                (solute, 0)
            }
            Err(_) => {
                self.read_other(word, last);
                return None;
            }
        };
        let weighing = word.weighing(length);
        let is_symbol = matches!(word.text().as_bytes(), [b'A'..=b'Z', b'a'..=b'z'] | b"HF");
        self.named.push((solute, weighing.is_some() || is_symbol || word.span.len() > 2));
        if weighing.is_some() && length > 0 {
            self.weighed_as = Some(solute);
            return weighing;
        }
        if word.span.len() > 3 {
            // Such as "sodium chloride".
            if last.is_some_and(|last| last != solute) && !word.before.is_empty() {
                self.add_words(None, format_args!("{} {}", word.before, word.text()));
            }
            self.last = Some(solute);
        }
        None
    }

    /// Takes note of a word that is no name of a solute or of a compound that is known.
    fn read_other(&mut self, word: &Word, last: Option<Solute>) {
        let (text, lower) = (word.text(), &word.lower[..]);
        let ends_compound = last.is_some() && self.forms.last().is_some_and(|form| form.of == last);
        let is_reagent =
            has(REAGENTS, lower) || REAGENT_PARTS.split(' ').any(|it| lower.contains(it));
        match lower {
            _ if word.names_a_form() => {
                self.add_words(None, format_args!("{} {text}", word.before));
            }
            // `P-101` is a pump.
            "n" | "p" if word.is_numbered() => {}
            _ if is_nitrogen(lower) => {
                self.add_words(Some(Solute::Ammonia), format_args!("{text}"))
            }
            "sulfur" | "sulphur" => self.add_words(Some(Solute::Sulfate), format_args!("{text}")),
            "s" if word.lead().ends_with("4-") => {
                self.add_words(Some(Solute::Sulfate), format_args!("{text}"))
            }
            "p" => self.add_words(Some(Solute::Phosphate), format_args!("{text}")),
            "h2o" if word.lead().ends_with(['.', '·']) => {
                self.add_words(None, format_args!("{text}"))
            }
            _ if is_reagent && !ends_compound => {
                self.add_words(None, format_args!("{text}"));
                self.is_reagent = true;
            }
            _ => {}
        }
    }

    fn add_words(&mut self, of: Option<Solute>, words: fmt::Arguments) {
        self.add_form(of, format_args!("its heading says \"{words}\", which has another mass"));
    }

    fn add_form(&mut self, of: Option<Solute>, why: impl fmt::Display) {
        match self.forms.get_mut(MOST_FORMS - 1) {
            Some(last) => last.of = None,
            None => self.forms.push(Form { of, why: why.to_string() }),
        }
    }

    /// The solute that it most likely holds. A letter counts only with `takes_letter`.
    pub fn likeliest(&self, takes_letter: bool) -> Option<Solute> {
        let sure = self.named.iter().find(|(_, is_sure)| *is_sure);
        sure.or(self.named.first().filter(|_| takes_letter)).map(|&(solute, _)| solute)
    }

    /// Why an amount in this unit is not one of `solute`, if it is not.
    pub fn contradiction(&self, solute: Solute, scale: Option<Scale>) -> Option<String> {
        let says = |other: Solute| format!("its heading says {}", other.entry().names[0]);
        if let Some(own) = self.weighed_as {
            return (own != solute).then(|| says(own));
        }
        // A mole of each compound that is known holds a mole of its solute.
        let is_molar =
            matches!(scale, Some(Scale::Amount(it)) if it.amount_unit() == AmountUnit::MolPerKg);
        let differs = |form: &&Form| form.of.is_none_or(|of| of == solute && !is_molar);
        let is_named = self.named.iter().any(|&(own, _)| own == solute);
        let other = self.likeliest(false).filter(|_| !is_named);
        self.forms.iter().find(differs).map(|form| form.why.clone()).or(other.map(says))
    }
}
