//! Which sorts each type can reach, and how it is spelt once they are parameters.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::GenericParam;

use super::declared::{Declarations, Declared, Needs};
use super::types::{self, Named, Piece, only_path};
use crate::errors::Errors;
use crate::tokens::{name_of, regroup};

/// Finds what every type needs. Types may be mutually recursive, so this repeats until none changes.
pub fn settle(all: &mut Declarations) {
    let parts: Vec<Vec<Vec<Piece>>> = all
        .types
        .iter()
        .map(|ty| ty.parts.iter().cloned().map(types::parse).collect())
        .collect();
    let grow = |all: &mut Declarations, step: fn(&mut Needs, Needs)| {
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (index, parts) in parts.iter().enumerate() {
                let mut found = Found::new(all, index);
                parts.iter().for_each(|part| _ = found.scan(part));
                let Found { needs, given, .. } = found;
                let before = all.types[index].needs.clone();
                step(&mut all.types[index].needs, needs);
                has_grown |= all.types[index].needs != before;
                for (wrapper, param) in given {
                    has_grown |= all.types[wrapper].needs.carrying.insert(param);
                }
            }
        }
    };
    grow(all, |needs, found| needs.sorts.extend(found.sorts));
    // Only now is it known which types lose parameters.
    grow(all, |needs, found| needs.used.extend(found.used));
}

/// What some fields of the type `owner` mention.
pub struct Found<'a> {
    all: &'a Declarations,
    owner: usize,
    pub needs: Needs,
    /// The parameters of other types that are given something that holds a sort.
    given: BTreeSet<(usize, usize)>,
}

enum Meaning {
    Param(usize),
    Type(usize),
    Foreign,
}

fn param_named(ty: &Declared, name: &Ident, is_lifetime: bool) -> Option<usize> {
    ty.generics.params.iter().position(|param| match param {
        GenericParam::Lifetime(param) => is_lifetime && param.lifetime.ident == *name,
        GenericParam::Type(syn::TypeParam { ident, .. })
        | GenericParam::Const(syn::ConstParam { ident, .. }) => !is_lifetime && ident == name,
    })
}

fn meaning(all: &Declarations, owner: usize, path: &[Ident]) -> Meaning {
    match (
        path,
        path.first()
            .and_then(|first| param_named(&all.types[owner], first, false)),
    ) {
        (_, Some(param)) => Meaning::Param(param),
        ([this], _) if this == "Self" => Meaning::Type(owner),
        _ => all.resolve(path).map_or(Meaning::Foreign, Meaning::Type),
    }
}

impl Declared {
    pub fn keeps(&self, param: usize) -> bool {
        !self.is_rewritten() || self.needs.used.contains(&param)
    }

    /// The parameters for sorts come before the first that has a default.
    pub fn place_of_sorts(&self) -> usize {
        let has_default = |param: &GenericParam| match param {
            GenericParam::Lifetime(_) => false,
            GenericParam::Type(param) => param.default.is_some(),
            GenericParam::Const(param) => param.default.is_some(),
        };
        let kept = self
            .generics
            .params
            .iter()
            .enumerate()
            .filter(|(place, _)| self.keeps(*place));
        kept.take_while(|(_, param)| !has_default(param)).count()
    }
}

impl<'a> Found<'a> {
    pub fn new(all: &'a Declarations, owner: usize) -> Self {
        Self {
            all,
            owner,
            needs: Needs::default(),
            given: BTreeSet::new(),
        }
    }

    /// Returns whether the type may hold a sort.
    pub fn scan(&mut self, pieces: &[Piece]) -> bool {
        pieces.iter().fold(false, |holds, piece| {
            holds
                | match piece {
                    Piece::Path(named) => self.scan_path(named),
                    Piece::Group(_, inner) => self.scan(inner),
                    Piece::Lifetime(_, name) => {
                        self.needs.used.extend(param_named(
                            &self.all.types[self.owner],
                            name,
                            true,
                        ));
                        false
                    }
                    Piece::Other(_) => false,
                }
        })
    }

    fn scan_path(&mut self, named: &Named) -> bool {
        let index = match meaning(self.all, self.owner, &named.path) {
            Meaning::Type(index) => index,
            Meaning::Param(param) => {
                self.needs.used.insert(param);
                return self.all.types[self.owner].needs.carrying.contains(&param);
            }
            Meaning::Foreign => {
                return named
                    .arguments
                    .iter()
                    .fold(false, |holds, argument| holds | self.scan(argument));
            }
        };
        let ty = &self.all.types[index];
        if ty.is_sort {
            self.needs.sorts.insert(index);
            return true;
        }
        self.needs.sorts.extend(&ty.needs.sorts);
        let mut holds = !ty.needs.sorts.is_empty()
            || named.arguments.is_empty() && !ty.needs.carrying.is_empty();
        for (param, argument) in named
            .arguments
            .iter()
            .enumerate()
            .filter(|(param, _)| ty.keeps(*param))
        {
            if self.scan(argument) {
                self.given.insert((index, param));
                holds = true;
            }
        }
        holds
    }
}

/// Spells the fields of the type `owner` anew.
pub struct Speller<'a> {
    pub all: &'a Declarations,
    pub owner: usize,
    /// The type that is being declared: the owner, or one of its cases.
    pub declaring: &'a Ident,
    pub errors: &'a mut Errors,
}

impl Speller<'_> {
    /// A parameter has the name of its sort, so that most fields read as they were written.
    pub fn parameter(&self, sort: usize) -> Ident {
        let name = &self.all.types[sort].name;
        match name == self.declaring
            || param_named(&self.all.types[self.owner], name, false).is_some()
        {
            true => quote::format_ident!("{name}Child"),
            false => name.clone(),
        }
    }

    /// `outer` spells the start of a path that is no parameter.
    pub fn spell(
        &mut self,
        pieces: &[Piece],
        outer: &mut dyn FnMut(&Named) -> TokenStream,
    ) -> TokenStream {
        let spell = |piece: &Piece| match piece {
            Piece::Path(named) => self.spell_path(named, outer),
            Piece::Group(group, inner) => {
                regroup(group, self.spell(inner, outer)).into_token_stream()
            }
            Piece::Lifetime(quote, name) => quote!(#quote #name),
            Piece::Other(token) => token.to_token_stream(),
        };
        pieces.iter().map(spell).collect()
    }

    fn spell_path(
        &mut self,
        path: &Named,
        outer: &mut dyn FnMut(&Named) -> TokenStream,
    ) -> TokenStream {
        let all = self.all;
        if self.is_box(path)
            && only_path(&path.arguments[0]).is_some_and(|inner| self.is_term(self.owner, inner, 0))
        {
            return self.spell(&path.arguments[0], outer);
        }
        let target = match meaning(all, self.owner, &path.path) {
            Meaning::Param(_) => return path.head.clone(),
            Meaning::Type(sort) if all.types[sort].is_sort => {
                self.check_arguments(path, &all.types[sort]);
                let mut name = self.parameter(sort);
                name.set_span(
                    name.span()
                        .located_at(path.path[path.path.len() - 1].span()),
                );
                return name.into_token_stream();
            }
            Meaning::Type(_) if path.path[0] == "Self" => return path.head.clone(),
            Meaning::Type(index) => Some(&all.types[index]),
            Meaning::Foreign => None,
        };
        let kept = path
            .arguments
            .iter()
            .enumerate()
            .filter(|(param, _)| target.is_none_or(|ty| ty.keeps(*param)));
        let mut arguments: Vec<TokenStream> = kept
            .map(|(_, argument)| self.spell(argument, outer))
            .collect();
        if let Some(target) = target {
            let place = target.place_of_sorts().min(arguments.len());
            arguments.splice(
                place..place,
                target
                    .needs
                    .sorts
                    .iter()
                    .map(|sort| self.parameter(*sort).into_token_stream()),
            );
        }
        path.with_arguments(outer(path), &arguments)
    }

    /// `Box<T>`, or an alias of that.
    fn is_box(&self, path: &Named) -> bool {
        match meaning(self.all, self.owner, &path.path) {
            Meaning::Foreign => path.is_box(),
            Meaning::Type(index) if self.all.types[index].is_alias && path.arguments.len() == 1 => {
                let body = types::parse(self.all.types[index].parts[0].clone());
                let inner = only_path(&body)
                    .filter(|body| body.is_box())
                    .and_then(|body| only_path(&body.arguments[0]));
                inner.is_some_and(|inner| {
                    inner.path.len() == 1
                        && matches!(meaning(self.all, index, &inner.path), Meaning::Param(_))
                })
            }
            _ => false,
        }
    }

    /// Whether a path is a sort, or an alias of one. rustc reports aliases that go in a circle.
    fn is_term(&self, owner: usize, path: &Named, depth: usize) -> bool {
        match meaning(self.all, owner, &path.path) {
            Meaning::Type(index)
                if self.all.types[index].is_alias && depth < self.all.types.len() =>
            {
                let body = types::parse(self.all.types[index].parts[0].clone());
                only_path(&body).is_some_and(|body| self.is_term(index, body, depth + 1))
            }
            Meaning::Type(index) => self.all.types[index].is_sort,
            Meaning::Foreign => {
                path.is_box()
                    && only_path(&path.arguments[0])
                        .is_some_and(|inner| self.is_term(owner, inner, depth))
            }
            Meaning::Param(_) => false,
        }
    }

    /// All terms of a language share its parameters, so none may be asked for with another type.
    fn check_arguments(&mut self, path: &Named, sort: &Declared) {
        for (argument, param) in path.arguments.iter().zip(&sort.generics.params) {
            let is_param = only_path(argument).is_some_and(|it| {
                matches!(meaning(self.all, self.owner, &it.path), Meaning::Param(_))
            });
            if !is_param && !matches!(param, GenericParam::Lifetime(_)) {
                let message = format!(
                    "`{}` becomes a parameter of the language, so a field cannot choose it; pass a parameter here",
                    name_of(param)
                );
                self.errors.at(&path.head, message);
            }
        }
    }
}
