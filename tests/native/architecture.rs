//! The imports between modules: they point one way, and the method knows nothing of formulas.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

type ModulePath = Vec<String>;

/// For each module, the full path of everything that it imports from this crate.
fn imports() -> BTreeMap<ModulePath, Vec<ModulePath>> {
    let mut sources = BTreeMap::new();
    read_sources(Path::new("src"), &[], &mut sources);
    let absolute = |module: &ModulePath, path: &str| {
        let mut parts = path.split("::").map(str::trim).filter(|part| *part != "self").peekable();
        let mut full = if parts.next_if_eq(&"crate").is_some() { Vec::new() } else { module.clone() };
        for part in parts {
            if part == "super" {
                full.pop();
            } else {
                full.push(part.into());
            }
        }
        full
    };
    let of_module = |(module, source): (&ModulePath, &String)| {
        let statements =
            source.split("\nuse ").chain(source.split("\npub use ")).filter(|text| !text.starts_with("//"));
        let paths = statements.flat_map(|text| {
            let tree = text.split(';').next().unwrap();
            let (stem, leaves) = tree.split_once('{').unwrap_or(("", tree));
            leaves.trim_end_matches('}').split(',').map(move |leaf| format!("{stem}{}", leaf.trim()))
        });
        (module.clone(), paths.map(|path| absolute(module, &path)).collect())
    };
    sources.iter().map(of_module).collect()
}

fn read_sources(folder: &Path, module: &[String], sources: &mut BTreeMap<ModulePath, String>) {
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let own = if name == "mod" || name == "lib" { module.to_vec() } else { [module, &[name]].concat() };
        if path.is_dir() {
            read_sources(&path, &own, sources);
        } else {
            sources.insert(own, format!("//\n{}", std::fs::read_to_string(path).unwrap()));
        }
    }
}

/// Each module, with one that it takes something from. A name that a module only passes on is followed to its home.
fn dependencies() -> BTreeSet<(ModulePath, ModulePath)> {
    let imports = imports();
    let home = |path: &ModulePath| {
        let mut path = path.clone();
        while !imports.contains_key(&path) {
            let name = path.pop().unwrap();
            let is_passed_on = |other: &&ModulePath| {
                other.last() == Some(&name)
                    && imports.contains_key(&other[..other.len() - 1])
                    && other.len() > path.len() + 1
            };
            let mut own = imports.get(&path).into_iter().flatten().filter(|other| other.starts_with(&path));
            path = own.find(is_passed_on).cloned().unwrap_or(path);
        }
        path
    };
    imports.iter().flat_map(|(module, paths)| paths.iter().map(|path| (module.clone(), home(path)))).collect()
}

#[test]
fn no_two_modules_import_each_other_in_a_circle() {
    // Each dependency counts between the two siblings that hold its ends.
    let between_siblings = |(from, to): (ModulePath, ModulePath)| {
        let fork = from.iter().zip(&to).position(|(one, other)| one != other)?;
        Some((from[..=fork].join("/"), to[..=fork].join("/")))
    };
    let mut edges: BTreeSet<_> = dependencies().into_iter().filter_map(between_siblings).collect();
    assert!(edges.contains(&("plot/views".into(), "plot/drawing".into())), "the imports were not read");
    // What is left, once every loose end has been cut off, lies on a circle.
    loop {
        let before = edges.clone();
        edges.retain(|(from, to)| before.iter().any(|edge| edge.0 == *to) && before.iter().any(|edge| edge.1 == *from));
        if edges == before {
            break;
        }
    }
    assert!(edges.is_empty(), "{edges:#?}");
}

#[test]
fn the_library_reaches_no_formula() {
    let dependencies = dependencies();
    let mut reached = BTreeSet::from([vec!["library".to_owned(), "minimiser".to_owned()]]);
    while let Some((_, to)) = dependencies.iter().find(|(from, to)| reached.contains(from) && !reached.contains(to)) {
        reached.insert(to.clone());
    }
    let reached: Vec<_> = reached.iter().map(|path| path.join("/")).collect();
    assert!(["method/algorithm", "subproblem/milp"].iter().all(|path| reached.contains(&path.to_string())));
    assert!(!reached.iter().any(|path| path.starts_with("formula") || path.starts_with("problem")), "{reached:?}");
}
