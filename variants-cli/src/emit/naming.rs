//! The names that the file declares, and how it avoids hiding those that it needs.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, ensure};

use crate::model::{Declaration, Mirror, Roots};
use crate::resolve::{DefId, Index};

/// No module can have these names, even with `r#`.
const PATH_KEYWORDS: [&str; 4] = ["crate", "self", "super", "_"];

pub struct Naming {
    /// The module that holds the declarations.
    pub module: String,
    types: BTreeMap<DefId, String>,
    /// The types, parameters and modules of cases, each of which hides any crate or prelude name.
    taken: BTreeSet<String>,
}

impl Naming {
    pub fn new(index: &Index, roots: &Roots, mirror: &Mirror, language: &str) -> Result<Self> {
        let parameters = mirror
            .declarations
            .iter()
            .flat_map(|it| &it.generics.parameters);
        let mut taken: BTreeSet<String> = parameters.map(|it| it.name.clone()).collect();
        // Of two types with one name, a sort keeps it, or else the one in the root's module.
        let mut order: Vec<&Declaration> = mirror.declarations.iter().collect();
        order.sort_by_key(|it| (!it.is_sort, module_of(it) != roots.home));

        let (mut types, mut clashing) = (BTreeMap::new(), Vec::new());
        for declaration in order {
            let path = declaration.path.as_ref().and_then(|it| it.last());
            let name = path.map_or(index.name(declaration.id), String::as_str);
            match claim(&mut taken, name, declaration.is_sort) {
                true => _ = types.insert(declaration.id, name.to_owned()),
                false => clashing.push((declaration, name)),
            }
        }
        for (declaration, name) in clashing {
            let prefix = module_of(declaration).last().map(|it| camel_case(it));
            let stem = format!("{}{}", prefix.unwrap_or_default(), camel_case(name));
            let (mut name, mut number) = (stem.clone(), 1);
            while !claim(&mut taken, &name, declaration.is_sort) {
                number += 1;
                name = format!("{stem}{number}");
            }
            types.insert(declaration.id, name);
        }
        ensure!(
            taken.insert(language.to_owned()),
            "the parser has a type named `{language}`; give the language another name with `--language`"
        );

        let crates = &index.workspace[index.workspace.user].dependencies;
        let mut module = "syntax".to_owned();
        while taken.contains(&module) || crates.contains_key(&module) {
            module.insert_str(0, "mirrored_");
        }
        Ok(Self {
            module,
            types,
            taken,
        })
    }

    pub fn of(&self, id: DefId) -> &str {
        &self.types[&id]
    }

    pub fn hides(&self, name: &str) -> bool {
        self.taken.contains(name)
    }

    /// Writes a path that starts at a crate.
    pub fn path(&self, segments: &[impl AsRef<str>]) -> String {
        let is_hidden = segments.first().is_some_and(|it| self.hides(it.as_ref()));
        let segments: Vec<String> = segments.iter().map(|it| identifier(it.as_ref())).collect();
        format!(
            "{}{}",
            if is_hidden { "::" } else { "" },
            segments.join("::")
        )
    }
}

fn module_of(declaration: &Declaration) -> &[String] {
    let path = declaration.path.as_deref().unwrap_or_default();
    path.split_last().map_or(&[], |(_, module)| module)
}

/// Takes a name if it is free. A sort also needs the name of its module of cases.
fn claim(taken: &mut BTreeSet<String>, name: &str, is_sort: bool) -> bool {
    let module = is_sort.then(|| snake_case(name));
    let is_free = !taken.contains(name)
        && (module.as_deref())
            .is_none_or(|it| it != name && !taken.contains(it) && !PATH_KEYWORDS.contains(&it));
    if is_free {
        taken.insert(name.to_owned());
        taken.extend(module);
    }
    is_free
}

/// The name, with `r#` if it is a keyword in some edition.
pub fn identifier(name: &str) -> String {
    match name == "gen" || syn::parse_str::<syn::Ident>(name).is_err() {
        true => format!("r#{name}"),
        false => name.to_owned(),
    }
}

fn camel_case(name: &str) -> String {
    let words = name.split('_').flat_map(|word| {
        let mut letters = word.chars();
        letters
            .next()
            .into_iter()
            .flat_map(char::to_uppercase)
            .chain(letters)
    });
    words.collect()
}

/// As the macro names a module of cases: `SQLOption` gives `sql_option`.
fn snake_case(name: &str) -> String {
    let letters: Vec<char> = name.chars().collect();
    let mut text = String::new();
    for (place, letter) in letters.iter().enumerate() {
        let starts_word = letters.get(place + 1).is_some_and(|it| it.is_lowercase());
        let follows_word = |it: &char| *it != '_' && (starts_word || !it.is_uppercase());
        if letter.is_uppercase() && letters[..place].last().is_some_and(follows_word) {
            text.push('_');
        }
        text.extend(letter.to_lowercase());
    }
    text
}
