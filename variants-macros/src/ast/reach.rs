//! Which sorts each type can reach, and which of its own parameters it still uses then.

use std::collections::BTreeSet;

use proc_macro2::Ident;
use quote::ToTokens;
use syn::{GenericParam, TypeParamBound, WherePredicate};

use super::declared::{Declarations, Declared, Meaning, Needs};
use super::types::{Named, Piece};
use crate::attributes::ends_in;
use crate::tokens::{as_ident, name_of, words};

/// Finds what every type needs. Types may be mutually recursive, so this repeats until none changes.
pub fn settle(all: &mut Declarations) {
    all.types
        .iter_mut()
        .for_each(|ty| ty.needs = Needs::default());
    let grow = |all: &mut Declarations, step: fn(&mut Needs, Needs)| {
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for index in 0..all.types.len() {
                let mut found = Found::new(all, index);
                for part in &all.types[index].parts {
                    found.scan(part);
                }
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

impl Declared {
    pub fn keeps(&self, param: usize) -> bool {
        !self.is_rewritten() || self.needs.used.contains(&param)
    }

    /// The parameters that it keeps, each with its place.
    pub fn kept_params(&self) -> impl Iterator<Item = (usize, &GenericParam)> {
        let params = self.generics.params.iter().enumerate();
        params.filter(|(place, _)| self.keeps(*place))
    }

    /// The other parameters that `T::Name` needs. If each trait that could declare `Name` has some, the
    /// bound would otherwise be dropped together with them.
    fn params_for_projection(&self, name: &Ident) -> Vec<usize> {
        const WITHOUT_TYPES: [&str; 13] = [
            "Clone",
            "Copy",
            "Debug",
            "Default",
            "Display",
            "Eq",
            "Hash",
            "Ord",
            "PartialEq",
            "PartialOrd",
            "Send",
            "Sized",
            "Sync",
        ];

        let inline = self.generics.type_params().filter(|it| it.ident == *name);
        let clause = self
            .generics
            .where_clause
            .iter()
            .flat_map(|it| &it.predicates);
        let in_clause = clause.filter_map(|predicate| match predicate {
            WherePredicate::Type(it) if as_ident(&it.bounded_ty) == Some(name) => Some(&it.bounds),
            _ => None,
        });
        let bounds = inline.map(|it| &it.bounds).chain(in_clause).flatten();
        let traits = bounds.filter(|bound| {
            matches!(bound, TypeParamBound::Trait(it) if !WITHOUT_TYPES.iter().any(|name| ends_in(&it.path, name)))
        });
        let params_in = |bound: &TypeParamBound| {
            let (words, params) = (
                words(bound.to_token_stream()),
                self.generics.params.iter().map(name_of),
            );
            let others = params
                .enumerate()
                .filter(|(_, other)| name != other && words.contains(other));
            Some(Vec::from_iter(others.map(|(place, _)| place))).filter(|it| !it.is_empty())
        };
        Option::<Vec<_>>::from_iter(traits.map(params_in))
            .unwrap_or_default()
            .concat()
    }

    /// The parameters for sorts come before the first that has a default.
    pub fn place_of_sorts(&self) -> usize {
        let has_default = |param: &GenericParam| match param {
            GenericParam::Lifetime(_) => false,
            GenericParam::Type(param) => param.default.is_some(),
            GenericParam::Const(param) => param.default.is_some(),
        };
        self.kept_params()
            .take_while(|(_, param)| !has_default(param))
            .count()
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
                        self.needs
                            .used
                            .extend(self.all.types[self.owner].param_named(name, true));
                        false
                    }
                    Piece::Other(_) => false,
                }
        })
    }

    fn scan_path(&mut self, named: &Named) -> bool {
        let index = match self.all.meaning(self.owner, &named.path) {
            Meaning::Type(index) => index,
            Meaning::Param(param) => {
                let owner = &self.all.types[self.owner];
                self.needs.used.insert(param);
                if named.path.len() > 1 {
                    self.needs
                        .used
                        .extend(owner.params_for_projection(&named.path[0]));
                }
                return owner.needs.carrying.contains(&param);
            }
            // A sort in `Fix<L, Sort>` stands for itself.
            Meaning::Foreign if named.is_fix() => {
                if let Some(language) = named.arguments.first() {
                    self.scan(language);
                }
                return false;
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
