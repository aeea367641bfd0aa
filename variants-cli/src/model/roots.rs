//! The types that the command starts from.

use std::collections::BTreeSet;

use anyhow::{Context, Result, bail, ensure};
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;

use crate::resolve::{
    DefId, Generics, Head, Index, Meaning, ModuleId, Predicate, PublicPaths, Scope, Substitution,
    Ty,
};

pub struct Roots {
    /// A generic root that was written without arguments keeps its parameters, but for those
    /// whose default names a type of some crate.
    pub types: Vec<Ty>,
    /// The bounds of those parameters.
    pub predicates: Vec<Predicate>,
    /// The module of the first root, as it was written.
    pub home: Vec<String>,
    home_module: ModuleId,
}

impl Roots {
    pub fn resolve(index: &mut Index, written: &[String]) -> Result<Self> {
        let (mut types, mut predicates, mut home) = (Vec::new(), Vec::new(), None);
        for text in written {
            let path = parse(text)?;
            let names = path.segments.iter().map(|it| it.ident.unraw().to_string());
            let mut names: Vec<String> = names.collect();
            let (module, id) = definition(index, &names)?;
            let ty = if path.segments.iter().all(|it| it.arguments.is_none()) {
                let generics = index.generics(id)?;
                let defaults = telling_defaults(&generics);
                predicates.extend(
                    generics
                        .predicates
                        .iter()
                        .map(|it| it.substitute(&defaults)),
                );
                let open = index.open_type(id)?;
                index.instantiate(&open, &defaults)?
            } else {
                with_arguments(index, &path)?
            };
            if let Some(Head::Unresolved(name)) =
                (ty.parts().map(|it| &it.head)).find(|it| matches!(it, Head::Unresolved(_)))
            {
                bail!(
                    "the root `{text}` needs a type for `{name}`; write each argument by its full path"
                );
            }
            types.push(ty);
            names.pop();
            home.get_or_insert((names, module));
        }
        let (home, home_module) = home.context("name a root type")?;
        Ok(Self {
            types,
            predicates,
            home,
            home_module,
        })
    }

    pub fn public_paths(&self) -> PublicPaths {
        PublicPaths::new(self.home.clone(), self.home_module)
    }

    pub fn describe(&self, index: &Index) -> String {
        let names = self
            .types
            .iter()
            .map(|it| format!("`{}`", index.describe(it)));
        names.collect::<Vec<_>>().join(" or ")
    }
}

/// The defaults that could hold a sort. One such as `String` cannot, so that parameter may stay open.
fn telling_defaults(generics: &Generics) -> Substitution {
    let mut values = Substitution::new();
    for parameter in &generics.parameters {
        let default = parameter.default.as_ref().map(|it| it.substitute(&values));
        if let Some(default) = default.filter(|it| it.parts().any(|it| it.definition().is_some())) {
            values.insert(parameter.name.clone(), default);
        }
    }
    values
}

fn parse(text: &str) -> Result<syn::Path> {
    // A package is often spelt with `-`, and its crate never is.
    let path = syn::parse_str::<syn::Path>(&text.replace('-', "_")).ok();
    path.filter(|it| it.segments.len() > 1).with_context(|| {
        format!("`{text}` is not a path to a type; start from the crate, as in `parser::ast::File`")
    })
}

/// The module that the path leads to, and the type in it.
fn definition(index: &mut Index, path: &[String]) -> Result<(ModuleId, DefId)> {
    let name = &path[0];
    index.workspace.admit_dev_dependency(name);
    let user = &index.workspace[index.workspace.user];
    if !user.dependencies.contains_key(name) {
        let known = user.dependencies.keys().map(|it| format!("`{it}`"));
        let known = match known.collect::<Vec<_>>().join(", ") {
            list if list.is_empty() => "it has none".to_owned(),
            list => format!("it has {list}"),
        };
        bail!(
            "`{name}` is not a dependency of the package `{}`: {known}\n  \
             add the parser with `cargo add`, or if it is optional, give `--features`",
            user.package
        );
    }
    let mut module = None;
    for length in 1..=path.len() {
        let (here, name) = (path[..length - 1].join("::"), &path[length - 1]);
        match (index.resolve_from_outside(&path[..length])?, module) {
            (Some(Meaning::Definition(id)), Some(module)) if length == path.len() => {
                ensure!(
                    !index.is_trait(id),
                    "`{here}::{name}` is a trait, not a type"
                );
                return Ok((module, id));
            }
            (Some(Meaning::Module(inner)), _) => module = Some(inner),
            (Some(_), _) => bail!("`{here}::{name}` is not a module or a type of the parser's"),
            (None, _) => bail!(
                "`{here}` has no public type or module `{name}`, with the features that this \
                 package turns on"
            ),
        }
    }
    bail!("`{}` is a module; name a type in it", path.join("::"))
}

/// The lifetimes in the arguments become parameters of the language.
fn with_arguments(index: &mut Index, path: &syn::Path) -> Result<Ty> {
    let lifetimes = lifetimes(path.to_token_stream());
    let list: Vec<&str> = lifetimes.iter().map(String::as_str).collect();
    let generics = syn::parse_str(&format!("<{}>", list.join(", ")))?;
    let scope = Scope::new(index.workspace.user.into(), &generics)
        .with_elided_lifetime(list.first().unwrap_or(&"'a"));
    index.lower(&scope, &syn::parse_quote!(#path))
}

fn lifetimes(tokens: TokenStream) -> BTreeSet<String> {
    let (mut found, mut follows_quote) = (BTreeSet::new(), false);
    for token in tokens {
        match &token {
            TokenTree::Group(it) => found.extend(lifetimes(it.stream())),
            TokenTree::Ident(it) if follows_quote && it != "static" && it != "_" => {
                found.insert(format!("'{it}"));
            }
            _ => {}
        }
        follows_quote = matches!(token, TokenTree::Punct(it) if it.as_char() == '\'');
    }
    found
}
