//! The rules for the source of the two library crates, which `CONTRIBUTING.md` gives.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use syn::{Item, UseTree};

const CRATES: [&str; 2] = ["variants", "variants-macros"];

/// The one file that imports what comes after it. Its comment says why.
const KNOT: &str = "type_level::bool";

/// The text of each file of a crate, by the path of its module.
fn modules(package: &str) -> BTreeMap<String, String> {
    fn read(folder: &Path, module: &str, found: &mut BTreeMap<String, String>) {
        for path in fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()) {
            let name = match path.file_stem().unwrap().to_str().unwrap() {
                "mod" | "lib" => module.to_owned(),
                name => inside(module, name),
            };
            if path.is_dir() {
                read(&path, &name, found);
            } else {
                found.insert(name, fs::read_to_string(path).unwrap());
            }
        }
    }

    let mut found = BTreeMap::new();
    read(&Path::new("..").join(package).join("src"), "", &mut found);
    assert!(found.len() > 40);
    found
}

fn inside(module: &str, name: &str) -> String {
    match (module, name) {
        (_, "crate") => String::new(),
        (_, "self") => module.to_owned(),
        (_, "super") => parent(module).to_owned(),
        ("", _) => name.to_owned(),
        _ => format!("{module}::{name}"),
    }
}

fn parent(module: &str) -> &str {
    module.rsplit_once("::").map_or("", |(parent, _)| parent)
}

fn paths(tree: &UseTree, start: &str) -> Vec<String> {
    match tree {
        UseTree::Path(it) => paths(&it.tree, &inside(start, &it.ident.to_string())),
        UseTree::Name(it) => vec![inside(start, &it.ident.to_string())],
        UseTree::Rename(it) => vec![inside(start, &it.ident.to_string())],
        UseTree::Glob(_) => vec![start.to_owned()],
        UseTree::Group(it) => it.items.iter().flat_map(|it| paths(it, start)).collect(),
    }
}

/// The other files that each file imports from.
fn imports(package: &str) -> BTreeMap<String, BTreeSet<String>> {
    let modules = modules(package);
    let file_of = |mut path: &str| {
        while !modules.contains_key(path) {
            path = parent(path);
        }
        path.to_owned()
    };
    let of_file = |(module, text): (&String, &String)| {
        let mut imported = BTreeSet::new();
        for item in syn::parse_file(text).unwrap().items {
            if let Item::Use(item) = item {
                imported.extend(paths(&item.tree, module).iter().map(|it| file_of(it)));
            }
        }
        imported.remove(module);
        (module.clone(), imported)
    };
    modules.iter().map(of_file).collect()
}

#[test]
fn no_two_files_import_each_other() {
    let imports = imports("variants");
    assert!(
        imports[KNOT]
            .iter()
            .all(|other| !imports[other].contains(KNOT))
    );
}

#[test]
fn imports_form_no_cycle_but_through_the_knot() {
    for package in CRATES {
        let mut left = imports(package);
        left.remove(KNOT);
        // A file is on no cycle if it imports none of those that are left, or none of them imports it.
        while let Some(file) = left.keys().find(|file| {
            !left[*file].iter().any(|other| left.contains_key(other))
                || !left.values().any(|others| others.contains(*file))
        }) {
            left.remove(&file.clone());
        }
        let files = BTreeSet::from_iter(left.keys().cloned());
        left.values_mut()
            .for_each(|it| it.retain(|other| files.contains(other)));
        assert!(left.is_empty(), "{package}: {left:?}");
    }
}

#[test]
fn a_folder_of_the_library_imports_only_those_declared_before_it() {
    let root = syn::parse_file(&modules("variants")[""]).unwrap();
    let order = Vec::from_iter(root.items.iter().filter_map(|item| match item {
        Item::Mod(it) => Some(it.ident.to_string()),
        _ => None,
    }));
    let place = |module: &str| {
        order
            .iter()
            .position(|it| Some(&**it) == module.split("::").next())
    };
    let mut upward = Vec::new();
    for (file, others) in imports("variants") {
        if let Some(own) = place(&file).filter(|_| file != KNOT) {
            let later = others.into_iter().filter(|other| place(other) > Some(own));
            upward.extend(later.map(|other| format!("{file} imports {other}")));
        }
    }
    // The stack check needs one unsafe instruction, and all unsafe code is in one folder.
    assert_eq!(upward, ["stack::window imports pointer::stack_pointer"]);
}

/// The types, traits and macros that a file declares, also through `probes!` and `inferable!`.
fn declared(text: &str) -> Vec<&str> {
    let name = |text| str::split(text, |it: char| !it.is_alphanumeric() && it != '_').next();
    let mut names = Vec::new();
    for line in text
        .lines()
        .filter(|line| !line.trim_start().starts_with(['/', '"']))
    {
        let words = Vec::from_iter(line.split_whitespace());
        let is_alias = !line.starts_with(' ');
        for pair in words.windows(2) {
            let is_declaration = ["struct", "enum", "trait", "macro_rules!"].contains(&pair[0]);
            if (is_declaration || is_alias && pair[0] == "type") && !line.contains('"') {
                names.extend(name(pair[1]));
            }
        }
    }
    for chain in text.split("\nprobes!(").skip(1) {
        let links = &chain[chain.find(']').unwrap() + 1..chain.find(')').unwrap()];
        names.extend(links.split("=>").map(str::trim));
    }
    for call in text.split("\ninferable!(").skip(1) {
        let mut lines = call.lines().map(str::trim);
        names.extend(
            lines
                .find(|it| it.starts_with(char::is_uppercase))
                .and_then(name),
        );
    }
    names.retain(|name| !name.is_empty());
    names
}

#[test]
fn a_name_is_declared_once_in_its_crate() {
    // One of the two is compiled, by the `serde` feature.
    const TWINS: &str = "__lift_serde";

    let mut repeated = Vec::new();
    for package in CRATES {
        let (modules, mut files) = (modules(package), BTreeMap::<_, BTreeSet<_>>::new());
        for (module, text) in &modules {
            for name in declared(text) {
                files.entry(name).or_default().insert(module);
            }
        }
        assert!(files.len() > 50);
        files.retain(|name, files| files.len() > 1 && *name != TWINS);
        repeated.extend(files.iter().map(|entry| format!("{entry:?}")));
    }
    assert_eq!(repeated, [""; 0]);
}
