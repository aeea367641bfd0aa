//! The type parameters and lifetimes of the declared types, before sorts become parameters too.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident};
use syn::{GenericParam, Generics, WherePredicate, parse_quote};

use super::declared::{Declarations, Meaning, TypeItem};
use super::reach::{self, Found};
use super::transplant::{default_of, instantiate};
use super::types::{self, Named, Piece};
use crate::errors::Errors;
use crate::tokens::{name_of, named, predicates, words};

/// A declared type, and the place of one of its parameters.
type Param = (usize, usize);

/// Each place where a type gives one of its own parameters to another: the giver's, the taker's, and the path.
fn passed_on(all: &Declarations) -> Vec<(Param, Param, &Named)> {
    let mut found = Vec::new();
    for (owner, ty) in all
        .types
        .iter()
        .enumerate()
        .filter(|(_, ty)| !ty.generics.params.is_empty())
    {
        let mut visit = |path| {
            let path: &Named = path;
            if let Meaning::Type(target) = all.meaning(owner, &path.path) {
                let arguments = path
                    .arguments
                    .iter()
                    .zip(&all.types[target].generics.params);
                for (place, (argument, _)) in arguments.enumerate() {
                    found.extend(
                        ty.param_in(argument)
                            .map(|own| ((owner, own), (target, place), path)),
                    );
                }
            }
            false
        };
        for part in &ty.parts {
            types::any_path(part, &mut visit);
        }
    }
    found
}

/// Writes out each default that holds a sort wherever it applies, since a sort's parameter is not in scope there.
pub fn fill_in_defaults(all: &mut Declarations) {
    for target in 0..all.types.len() {
        let holds_sort = |default| Found::new(all, target).scan(&types::parse(default));
        let params = Vec::from_iter(all.types[target].generics.params.clone());
        let Some(last) = params
            .iter()
            .rposition(|it| default_of(it).is_some_and(holds_sort))
        else {
            continue;
        };
        for owner in 0..all.types.len() {
            all.respell(owner, |all, part| {
                filled_in(all, owner, part, target, &params[..=last])
            });
        }
        all.edit(target, |item| {
            let params = TypeItem::of(item)
                .into_iter()
                .flat_map(|it| &mut it.generics.params);
            for param in params.take(last + 1) {
                match param {
                    GenericParam::Lifetime(_) => {}
                    GenericParam::Type(it) => it.default = None,
                    GenericParam::Const(it) => it.default = None,
                }
            }
        });
        reach::settle(all);
    }
}

fn filled_in(
    all: &Declarations,
    owner: usize,
    part: &[Piece],
    target: usize,
    params: &[GenericParam],
) -> TokenStream {
    types::rewrite(part, &mut |path| {
        let is_short = path.arguments.len() < params.len() && !path.ends_in(&["Self"]);
        if !is_short || all.meaning(owner, &path.path) != Meaning::Type(target) {
            return None;
        }
        let mut path = path.clone();
        for argument in &mut path.arguments {
            *argument = types::parse(filled_in(all, owner, argument, target, params));
        }
        let mut given = all.arguments_of(target, &path, all.types[owner].module);
        let arguments = params
            .iter()
            .map_while(|param| given.remove(&name_of(param)));
        Some(path.with_arguments(&path.head, &Vec::from_iter(arguments)))
    })
}

/// Finds which parameters are one parameter of the language, and gives those of the sorts one name.
///
/// Two are the same if one is passed on as the other, on the way to a sort. Otherwise their names decide.
pub fn tie(all: &mut Declarations, errors: &mut Errors) {
    let of_sorts = all
        .sorts()
        .flat_map(|(sort, ty)| (0..ty.generics.params.len()).map(move |place| (sort, place)));
    let mut classes = Classes(of_sorts.map(|param| (param, param)).collect());
    let (passed_on, mut refused) = (passed_on(all), BTreeSet::new());
    let param = |(ty, place): Param| &all.types[ty].generics.params[place];
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        for (giver, taker, path) in &passed_on {
            let Some(&class) = classes.0.get(taker) else {
                continue;
            };
            match classes.0.get(giver).copied() {
                Some(own) if own == class => {}
                None => has_grown |= classes.0.insert(*giver, class).is_none(),
                Some(own) if classes.merge(own, class, all) => has_grown = true,
                // Terms with the wrong lifetimes are at worst refused by the borrow checker.
                Some(_) if matches!(param(*giver), GenericParam::Lifetime(_)) || !refused.insert(giver.0) => {}
                Some(_) => errors.at(
                    &path.head,
                    format!(
                        "all terms of a language share its parameters, so `{}` cannot stand for another one here",
                        name_of(param(*giver))
                    ),
                ),
            }
        }
    }
    let of_sorts = Vec::from_iter(
        classes
            .0
            .keys()
            .copied()
            .filter(|(ty, _)| all.types[*ty].is_sort),
    );
    for (place, first) in of_sorts.iter().enumerate() {
        let is_namesake = |other: &&Param| name_of(param(**other)) == name_of(param(*first));
        for namesake in of_sorts[place + 1..].iter().filter(is_namesake) {
            classes.merge(classes.0[first], classes.0[namesake], all);
        }
    }

    let (mut names, mut taken) = (BTreeMap::new(), BTreeSet::new());
    for class in of_sorts.iter().map(|it| classes.0[it]) {
        names.entry(class).or_insert_with(|| {
            let mut first = param(class).clone();
            while !taken.insert(name_of(&first)) {
                lengthen_name(&mut first);
            }
            first
        });
    }
    for ((ty, place), class) in classes.0 {
        all.types[ty].tied.insert(place, names[&class].clone());
    }
    for sort in Vec::from_iter(all.sorts().map(|(sort, _)| sort)) {
        rename(all, sort);
    }
}

/// For each parameter that reaches a sort, the first parameter of a sort that is the same one.
struct Classes(BTreeMap<Param, Param>);

impl Classes {
    /// Makes two classes one, unless a sort has a parameter in each.
    fn merge(&mut self, a: Param, b: Param, all: &Declarations) -> bool {
        let sorts_in = |class: Param| {
            let members = self.0.iter().filter(|(_, own)| **own == class);
            BTreeSet::from_iter(
                members
                    .map(|((ty, _), _)| *ty)
                    .filter(|ty| all.types[*ty].is_sort),
            )
        };
        let can_merge = sorts_in(a).is_disjoint(&sorts_in(b));
        for class in self
            .0
            .values_mut()
            .filter(|it| can_merge && **it == a.max(b))
        {
            *class = a.min(b);
        }
        can_merge
    }
}

pub fn lengthen_name(param: &mut GenericParam) {
    let name = match param {
        GenericParam::Lifetime(it) => &mut it.lifetime.ident,
        GenericParam::Type(it) => &mut it.ident,
        GenericParam::Const(it) => &mut it.ident,
    };
    *name = format_ident!("{name}2");
}

/// Gives the parameters of a sort the names that they have in the language.
fn rename(all: &mut Declarations, sort: usize) {
    let mut names = all.tied_names(sort);
    names.retain(|old, new| *old != new.to_string());
    if names.is_empty() {
        return;
    }
    all.respell(sort, |_, part| instantiate(types::tokens_of(part), &names));
    if let Some(path) = &mut all.types[sort].marks.mirrors
        && let Ok(renamed) = syn::parse2(instantiate(&*path, &names))
    {
        *path = renamed;
    }
    all.edit(sort, |item| {
        let Some(TypeItem { generics, .. }) = TypeItem::of(item) else {
            return;
        };
        let params = syn::parse2::<Generics>(instantiate(&*generics, &names));
        let clause = syn::parse2(instantiate(&generics.where_clause, &names));
        if let (Ok(params), Ok(where_clause)) = (params, clause) {
            *generics = Generics {
                where_clause,
                ..params
            };
        }
    });
}

/// Bounds each parameter that is the key of one of std's maps of children. A pass rebuilds such a map.
pub fn bound_keys(all: &mut Declarations) {
    let mut keys: BTreeSet<(Param, bool)> = BTreeSet::new();
    for (owner, ty) in all
        .types
        .iter()
        .enumerate()
        .filter(|(_, ty)| !ty.generics.params.is_empty())
    {
        let mut visit = |path: &Named| {
            let imported = path
                .path
                .first()
                .and_then(|first| all.modules.imported_from(ty.module, first));
            let is_of_std = words(&path.head).contains("collections")
                || imported.into_iter().flatten().any(|it| it == "collections");
            if let [key, value, ..] = &path.arguments[..]
                && is_of_std
                && path.ends_in(&["BTreeMap", "HashMap"])
                && Found::new(all, owner).scan(value)
            {
                keys.extend(
                    ty.param_in(key)
                        .map(|key| ((owner, key), path.ends_in(&["HashMap"]))),
                );
            }
            false
        };
        for part in &ty.parts {
            types::any_path(part, &mut visit);
        }
    }
    let (passed_on, mut pending) = (passed_on(all), Vec::from_iter(keys.clone()));
    while let Some((key, is_hashed)) = pending.pop() {
        let givers = passed_on.iter().filter(|(_, taker, _)| *taker == key);
        pending.extend(
            givers
                .map(|(giver, ..)| (*giver, is_hashed))
                .filter(|it| keys.insert(*it)),
        );
    }
    for ((owner, place), is_hashed) in keys {
        let generics = &all.types[owner].generics;
        let (key, own_bounds) = (
            named(&generics.params[place]),
            generics.params[place].to_token_stream(),
        );
        let is_stated = |name| words(&own_bounds).contains(name) && predicates(generics).is_empty();
        if all.types[owner].is_alias || is_stated(if is_hashed { "Hash" } else { "Ord" }) {
            continue;
        }
        all.edit(owner, |item| {
            let Some(TypeItem { generics, .. }) = TypeItem::of(item) else {
                return;
            };
            generics
                .make_where_clause()
                .predicates
                .push(match is_hashed {
                    true => parse_quote!(#key: ::core::cmp::Eq + ::core::hash::Hash),
                    false => parse_quote!(#key: ::core::cmp::Ord),
                });
        });
    }
}

/// `T: 'a` for each `&'a T` in a field, with the language's names. A struct implies that, but the language has no fields.
pub fn outlives(all: &Declarations) -> Vec<WherePredicate> {
    fn borrowed<'a>(pieces: &'a [Piece], found: &mut Vec<(&'a Piece, &'a [Piece])>) {
        for (place, piece) in pieces.iter().enumerate() {
            match (piece, &pieces[place + 1..]) {
                (Piece::Other(and), [lifetime @ Piece::Lifetime(..), rest @ ..])
                    if and.to_string() == "&" =>
                {
                    found.extend(rest.split(types::is_comma).next().map(|ty| (lifetime, ty)));
                }
                (Piece::Path(path), _) => {
                    if let ([lifetime, ty], true) = (&path.arguments[..], path.ends_in(&["Cow"])) {
                        found.extend(lifetime.first().map(|lifetime| (lifetime, &ty[..])));
                    }
                    path.arguments.iter().for_each(|it| borrowed(it, found));
                }
                (Piece::Group(_, inner), _) => borrowed(inner, found),
                _ => {}
            }
        }
    }

    let mut predicates = Vec::new();
    for (owner, ty) in all
        .types
        .iter()
        .enumerate()
        .filter(|(_, ty)| ty.tied.len() > 1)
    {
        let mut found = Vec::new();
        ty.parts.iter().for_each(|part| borrowed(part, &mut found));
        for (lifetime, target) in found {
            let lifetime = ty
                .param_in(std::slice::from_ref(lifetime))
                .and_then(|it| ty.tied.get(&it));
            types::any_path(target, &mut |path| {
                if let (Some(lifetime), Meaning::Param(param), 1) =
                    (lifetime, all.meaning(owner, &path.path), path.path.len())
                    && let Some(param @ GenericParam::Type(_)) = ty.tied.get(&param)
                {
                    let (param, lifetime) = (named(param), named(lifetime));
                    predicates.push(parse_quote!(#param: #lifetime));
                }
                false
            });
        }
    }
    predicates
}
