//! Makes the header. cbindgen evaluates no table and expands no macro, so the constants and the
//! families are first written out as plain Rust items.

use super::catalogue::{self, Constant};
use crate::support::library::root;
use crate::support::programs::scratch;

pub fn header() -> String {
    let (folder, mut text) = (scratch("header"), Vec::new());
    let write = |name: &str, source: String| {
        std::fs::write(folder.join(name), source).unwrap();
        folder.join(name)
    };
    let settings = cbindgen::Config::from_file(root().join("tests/host/header/cbindgen.toml"));
    cbindgen::Builder::new()
        .with_config(settings.unwrap())
        .with_src(write("constants.rs", declare_constants()))
        .with_src(write("families.rs", declare_families()))
        .with_src(root().join("src/c.rs"))
        .generate()
        .unwrap()
        .write(&mut text);
    String::from_utf8(text).unwrap()
}

fn declare_constants() -> String {
    let declare = |Constant { sort, name, value, unit, help, .. }| {
        let unit = if unit.is_empty() { String::new() } else { format!(", in {unit}") };
        let value = if value >= 1 << 16 && value.count_ones() == 1 {
            format!("1 << {}", value.ilog2())
        } else {
            value.to_string()
        };
        refill(&format!("{sort}{unit}. {help}"))
            + &format!("pub const IONPROD_{name}: i32 = {value};\n")
    };
    catalogue::all().into_iter().map(declare).collect()
}

/// The functions have no bodies.
fn declare_families() -> String {
    let mut source = String::new();
    macro_rules! declare {
        (
            [$($part:tt)+] $parameters:tt $body:tt [$($line:literal)*]
            [$($quantity:ident: $help:literal),*] [$($place:ident: $text:expr),*]
        ) => {
            let mut comment = concat!($($line, "\n"),*).to_owned();
            for (place, each) in [("{state}", ""), ("{states}", "for each state, ")] {
                let state: &[[&str; 2]] = &[$([stringify!($quantity), $help]),*];
                let items = state.iter().map(|[name, help]| format!("- `{name}`: {each}{help}"));
                comment = comment.replace(place, &items.collect::<Vec<_>>().join("\n "));
            }
            $(comment = comment.replace(concat!("{", stringify!($place), "}"), $text);)*
            source += &refill(&comment);
            source += concat!(
                "#[unsafe(no_mangle)] pub unsafe extern \"C\" fn ionprod_",
                $(stringify!($part),)+
                stringify!($parameters),
                " -> i32 {}\n"
            );
        };
    }
    families!(declare);
    source
}

/// A doc comment in which each paragraph and each item of a list is wrapped anew.
fn refill(comment: &str) -> String {
    let mut blocks: Vec<String> = Vec::new();
    for line in comment.lines().map(str::trim) {
        let goes_on = |last: &str| {
            !(last.is_empty() || last.starts_with('#') || line.is_empty() || line.starts_with("- "))
        };
        match blocks.last_mut() {
            Some(last) if goes_on(last) => *last += &format!(" {line}"),
            _ => blocks.push(line.into()),
        }
    }
    let fill = |block: &String| {
        let later = if block.starts_with("- ") { "///   " } else { "/// " };
        let options = textwrap::Options::new(100).initial_indent("/// ").subsequent_indent(later);
        textwrap::fill(block, options.word_splitter(textwrap::WordSplitter::NoHyphenation))
            .trim_end()
            .to_owned()
            + "\n"
    };
    blocks.iter().map(fill).collect()
}
