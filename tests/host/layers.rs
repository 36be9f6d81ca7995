//! Imports run one way: between the layers of the core and of the command, and between any files.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use crate::support::library::root;
use crate::support::read;

/// A module's path from the root of its crate.
type Module = Vec<String>;

/// The source of each module of a crate, without comments and tests.
struct Crate(BTreeMap<Module, String>);

impl Crate {
    fn read(folder: &str) -> Self {
        let mut all = Self(BTreeMap::new());
        all.add(&root().join(folder), Vec::new());
        all
    }

    fn add(&mut self, folder: &Path, module: Module) {
        for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
            let name = path.file_stem().unwrap().to_str().unwrap();
            let child = [&module[..], &[name.into()]].concat();
            if path.is_dir() {
                self.add(&path, child);
            } else if name != "table_tests" {
                let text = std::fs::read_to_string(&path).unwrap();
                let lines = text.split("#[cfg(test)]\nmod tests").next().unwrap().lines();
                let code = lines.map(|line| line.split("//").next().unwrap()).collect::<Vec<_>>();
                let is_parent = ["mod", "lib", "main"].contains(&name);
                self.0.insert(if is_parent { module.clone() } else { child }, code.join("\n"));
            }
        }
    }

    /// The module that defines what `path` names in `module`, past any re-exports.
    fn resolve(&self, module: &[String], path: &[String]) -> Module {
        let Some((first, rest)) = path.split_first() else { return module.into() };
        let child = [module, &path[..1]].concat();
        match first.as_str() {
            "crate" => self.resolve(&[], rest),
            "super" => self.resolve(&module[..module.len() - 1], rest),
            _ if self.0.contains_key(&child) => self.resolve(&child, rest),
            _ => {
                let used = self.0[module].split("use ").skip(1).flat_map(|it| paths(it).0);
                let mut own = used.filter(|it| self.0.contains_key(&[module, &it[..1]].concat()));
                let source = own.find(|it| it.last() == Some(first));
                source.map_or(module.into(), |path| self.resolve(module, &path))
            }
        }
    }

    /// The other modules that a module names by `crate::` or `super::`.
    fn imports(&self, module: &Module) -> BTreeSet<Module> {
        let text = &self.0[module];
        let starts = ["crate::", "super::"].into_iter().flat_map(|it| text.match_indices(it));
        let named = starts
            .filter(|&(i, _)| !text[..i].ends_with(':'))
            .flat_map(|(i, _)| paths(&text[i..]).0);
        named.map(|path| self.resolve(module, &path)).filter(|it| it != module).collect()
    }

    /// The modules on a circle of imports. A module depends on those that it declares. Unless
    /// `is_strict`, it may also define what they build on, as a folder's `mod.rs` often does.
    fn circles(&self, is_strict: bool) -> Vec<String> {
        let mut edges: Vec<(Module, Module)> = Vec::new();
        for module in self.0.keys().filter(|it| !it.is_empty()) {
            let imports = self.imports(module).into_iter();
            let counted = imports.filter(|it| is_strict || !module.starts_with(it));
            edges.extend(counted.map(|it| (module.clone(), it)));
            edges.push((module[..module.len() - 1].into(), module.clone()));
        }
        // An edge that no other leads to, or leads on from, is on no circle.
        while let Some(i) = edges.iter().position(|(from, to)| {
            !edges.iter().any(|it| it.1 == *from) || !edges.iter().any(|it| it.0 == *to)
        }) {
            edges.remove(i);
        }
        edges.iter().map(|(from, to)| format!("{} -> {}", from.join("::"), to.join("::"))).collect()
    }
}

/// Every path of the tree that `text` begins with, such as `a::{b, c::d}`, and the text after it.
fn paths(text: &str) -> (Vec<Module>, &str) {
    let text = text.trim_start();
    if let Some(mut rest) = text.strip_prefix('{') {
        let mut all = Vec::new();
        loop {
            let (found, after) = paths(rest);
            all.extend(found);
            let (end, after) = after[after.find([',', '}']).unwrap()..].split_at(1);
            rest = after;
            if end == "}" {
                return (all, rest);
            }
        }
    }
    let (name, rest) =
        text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap());
    let (tails, rest) = rest.strip_prefix("::").map_or((vec![Vec::new()], rest), paths);
    let whole = tails.into_iter().map(|tail| [vec![name.into()], tail].concat());
    (whole.filter(|_| !name.is_empty()).collect(), rest)
}

#[test]
fn a_layer_imports_only_from_itself_and_lower_ones() {
    for (folder, top) in [("core/src", "lib.rs"), ("cli/src", "main.rs")] {
        let (source, top) = (Crate::read(folder), read(&format!("{folder}/{top}")));
        let layers: Vec<_> =
            top.lines().filter_map(|it| it.strip_prefix("mod ")?.strip_suffix(';')).collect();
        let height = |module: &Module| {
            layers.iter().position(|it| Some(*it) == module.first().map(String::as_str))
        };
        let mut count = 0;
        for module in source.0.keys().filter(|it| !it.is_empty()) {
            for import in source.imports(module) {
                let heights = height(&import).zip(height(module));
                assert!(
                    heights.is_some_and(|(to, from)| to <= from),
                    "{module:?} imports {import:?}"
                );
                count += 1;
            }
        }
        assert!(count > 50, "{folder}: {count}");
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let crates =
        ["cli", "cli/reader", "core", "excel/cells", "excel/xll", "python", "query", "units", "."];
    let circles = crates.map(|it| (it, Crate::read(&format!("{it}/src")).circles(it == "cli")));
    assert!(circles.iter().all(|(_, edges)| edges.is_empty()), "{circles:#?}");
}

#[test]
fn a_circle_is_found_through_a_re_export() {
    let files = [
        ("", "pub use b::{B, C};"),
        ("a", "use crate::{\n B,\n};"),
        ("b", "fn f(_: super::a::A) {}"),
    ];
    let module = |name: &str| name.split_terminator("::").map(Into::into).collect();
    let source = Crate(files.into_iter().map(|(name, text)| (module(name), text.into())).collect());
    assert_eq!(source.circles(false), ["a -> b", "b -> a"]);
}
