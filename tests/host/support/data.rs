//! The tables in tests/data.

use std::collections::HashMap;

use ionprod_core::{Entry, Property, Solute, SoluteProperty};

use super::{Input, MODELS, SatT, Tp, read};

/// The models' names in the tables, in the order of [`MODELS`].
pub const MODEL_NAMES: [&str; 6] = [
    "iapws_2024",
    "bandura_lvov_2006",
    "bandura_lvov_model_i",
    "marshall_franck_1981",
    "marshall_franck_modified",
    "jie_sah_2016",
];

pub struct Row(HashMap<String, String>);

/// The rows of `tests/data/NAME.csv`.
pub fn rows(name: &str) -> Vec<Row> {
    let text = read(&format!("tests/data/{name}.csv"));
    let mut lines = text.lines().map(|line| line.split(',').map(String::from));
    let names = lines.next().unwrap();
    lines.map(|cells| Row(names.clone().zip(cells).collect())).collect()
}

fn id_of<T>(catalogue: &[Entry<T>], name: &str) -> i32 {
    catalogue.iter().find(|entry| entry.names[0] == name).unwrap().id
}

fn solute_id(name: &str) -> i32 {
    id_of(Solute::CATALOGUE, name)
}

impl Row {
    pub fn text(&self, column: &str) -> &str {
        self.0.get(column).unwrap_or_else(|| panic!("the data file has no column {column}"))
    }

    pub fn get(&self, column: &str) -> f64 {
        self.text(column).parse().unwrap()
    }

    /// One unit of the last digit that is printed.
    pub fn last_digit(&self, column: &str) -> f64 {
        let decimals = self.text(column).split_once('.').map_or(0, |(_, digits)| digits.len());
        format!("1e-{decimals}").parse().unwrap()
    }

    pub fn model(&self) -> i32 {
        MODELS[MODEL_NAMES.iter().position(|name| *name == self.text("model")).unwrap()]
    }

    /// The solutes of a solution, in mol/kg.
    pub fn solutes(&self) -> Vec<(i32, f64)> {
        self.amounts("mol_kg")
    }

    /// The solutes and amounts in a cell such as `boron=0.1 lithium=3e-4`.
    pub fn amounts(&self, column: &str) -> Vec<(i32, f64)> {
        self.pairs(column)
            .map(|(name, amount)| (solute_id(name), amount.parse().unwrap()))
            .collect()
    }

    /// The ids and values in a cell such as `boron=9.1/8.9`, whose first numbers are of `property`.
    pub fn of_solutes(&self, column: &str, property: i32) -> Vec<(i32, f64)> {
        let each = self.pairs(column).flat_map(|(name, numbers)| {
            let ids = (property + solute_id(name)..).step_by(100);
            ids.zip(numbers.split('/').map(|number| number.parse().unwrap()))
        });
        each.collect()
    }

    /// The ids and values in a cell such as `pkw=11.4 pk_1:boron=9.3`.
    pub fn constants(&self) -> Vec<(i32, f64)> {
        let id = |name: &str| match name.split_once(':') {
            Some((property, solute)) => {
                id_of(SoluteProperty::CATALOGUE, property) + solute_id(solute)
            }
            None => id_of(Property::CATALOGUE, name),
        };
        self.pairs("constants").map(|(name, value)| (id(name), value.parse().unwrap())).collect()
    }

    fn pairs(&self, column: &str) -> impl Iterator<Item = (&str, &str)> {
        self.text(column).split_whitespace().map(|word| word.split_once('=').unwrap())
    }

    pub fn by_pa(&self) -> Input {
        Tp { t: self.get("t_k"), p: self.get("p_pa") }
    }

    /// The state of a cell in a table of pKw, where `sat` is 0.1 MPa below 100 C.
    pub fn cell(&self) -> Input {
        let t = self.get("t_celsius") + 273.15;
        match self.text("p_mpa") {
            "sat" => saturated_liquid(t),
            _ => Tp { t, p: self.get("p_mpa") * 1e6 },
        }
    }
}

/// What the tables of pKw call the saturated liquid.
pub fn saturated_liquid(t: f64) -> Input {
    if t < 373.0 { Tp { t, p: 0.1e6 } } else { SatT { t } }
}
