//! Every worksheet function. Workbooks hold these names and arguments, so they never change.

use core::fmt;

use ionprod_core::{Input, SolutionInput};

/// Hands the table of families to the macro `$then`.
///
/// A row is a family's name, its subject, what it gives, its arguments before the state and after
/// the units, and its help. Each form of the subject makes one function of it.
#[macro_export]
macro_rules! with_families {
    ($then:ident) => {
        $then! {
            IONPROD_PKW Water Value [] []
                "Returns pKw of water";
            IONPROD_PROPERTY Water Value [Name] []
                "Returns a property of water";
            IONPROD_STATUS Water Status [] [Property]
                "Returns ok, or the warning or the cause of the error, for water";
            IONPROD_PH Solution Value [] [Solutes Amounts]
                "Returns the pH of a solution";
            IONPROD_SOLUTION Solution Value [SolutionName] [Solutes Amounts]
                "Returns a property of a solution";
            IONPROD_DOSE Solution Value [Solute Aim Target] [Solutes Amounts]
                "Returns the total amount of a solute that gives a target, in a solution";
            IONPROD_SOLUTION_STATUS Solution Status [] [Solutes Amounts Property Solute Target]
                "Returns ok, or the warning or the cause of the error, for a solution or a dose";
            IONPROD_INFER Liquid Value [Inferred Base] [Solutes Amounts Impurity]
                "Returns a property or an amount from readings among the solutes, such as \
                 \"SC=8uS/cm CC=0.6uS/cm\", for a solution";
            IONPROD_INFER_STATUS Liquid Status [Base] [Solutes Amounts Impurity]
                "Returns ok, or the warning or the cause of the error, for the readings of a solution";
        }
    };
}

macro_rules! families {
    ($($name:ident $subject:ident $gives:ident [$($before:ident)*] [$($after:ident)*] $help:literal;)*) => {
        const FAMILIES: &[Family] = &[$(Family {
            name: stringify!($name),
            subject: Subject::$subject,
            gives: Gives::$gives,
            before: &[$(Argument::$before),*],
            after: &[$(Argument::$after),*],
            help: $help,
        }),*];
    };
}

with_families!(families);

#[derive(Debug)]
pub(crate) struct Family {
    name: &'static str,
    subject: Subject,
    pub gives: Gives,
    before: &'static [Argument],
    after: &'static [Argument],
    help: &'static str,
}

#[derive(Clone, Copy, Debug)]
enum Subject {
    Water,
    /// A solution that is all liquid.
    Liquid,
    Solution,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gives {
    Value,
    Status,
}

/// A way to give the state.
#[derive(Debug)]
pub(crate) struct Form {
    suffix: &'static str,
    pub state: SolutionInput<Argument>,
    help: &'static str,
}

const TP: Form = Form {
    suffix: "",
    state: SolutionInput::Liquid(Input::Tp { t: Argument::Temperature, p: Argument::Pressure }),
    help: "at a temperature and pressure",
};
const TRHO: Form = Form {
    suffix: "_TRHO",
    state: SolutionInput::Liquid(Input::TRho { t: Argument::Temperature, rho: Argument::Density }),
    help: "at a temperature and density",
};
const SAT_T: Form = Form {
    suffix: "_SAT_T",
    state: SolutionInput::Liquid(Input::SatT { t: Argument::Temperature }),
    help: "saturated at a temperature",
};
const SAT_P: Form = Form {
    suffix: "_SAT_P",
    state: SolutionInput::Liquid(Input::SatP { p: Argument::Pressure }),
    help: "saturated at a pressure",
};
const TX: Form = Form {
    suffix: "_TX",
    state: SolutionInput::Tx { t: Argument::Temperature, x: Argument::Quality },
    help: "in the liquid of wet steam, at a temperature and quality",
};
const PX: Form = Form {
    suffix: "_PX",
    state: SolutionInput::Px { p: Argument::Pressure, x: Argument::Quality },
    help: "in the liquid of wet steam, at a pressure and quality",
};

impl Subject {
    fn forms(self) -> &'static [Form] {
        match self {
            Self::Water => &[TP, TRHO, SAT_T, SAT_P],
            Self::Liquid => &[TP, SAT_T, SAT_P],
            Self::Solution => &[TP, SAT_T, SAT_P, TX, PX],
        }
    }
}

/// An argument of a worksheet function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Argument {
    /// Numbers.
    Temperature,
    /// Numbers.
    Pressure,
    /// Numbers.
    Density,
    /// Numbers.
    Quality,
    /// The text that names units and options.
    Units,
    /// The property to give.
    Name,
    /// The property whose status is wanted.
    Property,
    /// The property of a solution to give.
    SolutionName,
    /// The headings of the amounts, or texts that hold amounts of their own.
    Solutes,
    /// Numbers.
    Amounts,
    /// The solute to dose.
    Solute,
    /// The property that a dose aims at.
    Aim,
    /// Numbers.
    Target,
    /// The property or the solute to give from readings.
    Inferred,
    /// The base that readings give.
    Base,
    /// What a cation conductivity is put down to.
    Impurity,
}

impl Argument {
    /// The arguments that name a property. No function has two of them.
    pub const PROPERTIES: [Self; 5] =
        [Self::Name, Self::Property, Self::SolutionName, Self::Aim, Self::Inferred];

    /// Its name in the function wizard and the guide.
    pub fn name(self) -> &'static str {
        self.words().0
    }

    /// What the function wizard shows after its name.
    pub fn help(self) -> &'static str {
        self.words().1
    }

    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Temperature => {
                ("temperature", "is a number or a range, in the temperature unit that units names")
            }
            Self::Pressure => {
                ("pressure", "is a number or a range, in the pressure unit that units names")
            }
            Self::Density => {
                ("density", "is a number or a range, in the density unit that units names")
            }
            Self::Quality => (
                "quality",
                "is a number or a range: the mass fraction that is steam, from 0 to 0.9999. The \
                 amounts are totals in water and steam together",
            ),
            Self::Units => (
                "units",
                "is text with a unit for each number, such as \"C bar\", \"F psig\" or \
                 \"K MPa(g) ppm\". A model, IF97, liquid or vapor may be named too",
            ),
            Self::Name => {
                ("name", "is text such as \"ph_neutral\", \"density\", \"delta_h\" or \"kw\"")
            }
            Self::Property => {
                ("property", "is optional: the name of the property whose status is wanted")
            }
            Self::SolutionName => (
                "name",
                "is text such as \"ph_25\", \"conductivity_25\" or \"in_vapor NH3\". A \
                 conductivity is in uS/cm, unless units names another unit. Plain \
                 \"conductivity\" is that of pure water, without the solutes",
            ),
            Self::Solutes => (
                "solutes",
                "is a header row of names such as B and Li (ppb), or with no amounts a text such \
                 as \"B=1200ppm Li=2.2ppm\"",
            ),
            Self::Amounts => (
                "amounts",
                "has a row for each sample and a column for each solute, in the unit that its \
                 header or units names",
            ),
            Self::Solute => (
                "solute",
                "is the solute to dose, such as \"Li\" or \"NH3 (ppb)\". For a reagent, such as \
                 \"Na3PO4\", the dose is what to add",
            ),
            Self::Aim => (
                "property",
                "is what the target is of: \"ph\", \"ph_25\", \"ph_above_neutral\", \
                 \"conductivity_25\", \"cation_conductivity_25\" or \"degassed_conductivity_25\", \
                 or one of those three with _t in place of _25",
            ),
            Self::Target => (
                "target",
                "is the number or range that a dose is to reach. A conductivity is taken as \
                 compensated to 25 C unless its name ends in _t, and is in uS/cm unless units names \
                 another unit",
            ),
            Self::Inferred => (
                "name",
                "is a property, such as \"ph\" or \"ph_25\", or a solute, such as \"NH3 (ppm)\" or \
                 \"Cl (ppb)\"",
            ),
            Self::Base => ("base", "is the base that is dosed, such as \"NH3\" or \"ETA\""),
            Self::Impurity => (
                "impurity",
                "is optional: what cation conductivity is due to, such as \"chloride\", \"NaCl\" or \
                 \"CO2\". Without it, readings for which that matters are refused",
            ),
        }
    }
}

/// One form of one family. It displays as its name.
#[derive(Clone, Copy, Debug)]
pub struct Function {
    pub(crate) family: &'static Family,
    pub(crate) form: &'static Form,
}

impl Function {
    /// No function takes more arguments.
    pub const MOST_ARGUMENTS: usize = 8;

    /// Every function, family after family.
    pub fn all() -> impl Iterator<Item = Self> {
        FAMILIES
            .iter()
            .flat_map(|family| family.subject.forms().iter().map(move |form| Self { family, form }))
    }

    /// The function of this name.
    pub fn find(name: &str) -> Option<Self> {
        Self::all().find(|it| name.strip_prefix(it.family.name) == Some(it.form.suffix))
    }

    /// Its arguments, in their order.
    pub fn arguments(self) -> impl Iterator<Item = Argument> {
        let (first, second) = self.form.state.parts();
        let [before, after] = [self.family.before, self.family.after].map(|x| x.iter().copied());
        before.chain([first]).chain(second).chain([Argument::Units]).chain(after)
    }

    /// What the function wizard says of it.
    pub fn help(self) -> impl fmt::Display {
        Help(self)
    }
}

impl fmt::Display for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.family.name, self.form.suffix)
    }
}

struct Help(Function);

impl fmt::Display for Help {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.0.family.help, self.0.form.help)
    }
}
