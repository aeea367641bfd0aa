//! `#[wrapper]`: a type such as `Spanned<T>` whose other fields become the annotation of the term in it.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::Item;

use super::declared::{Declarations, Meaning};
use super::form::{Form, Forms, Wrapper, Wraps};
use super::modules::TOP;
use super::transplant::{Substitution, instantiate};
use super::types::{self, Named};
use crate::errors::{Errors, fail};

pub fn read(all: &Declarations, errors: &mut Errors) -> Vec<Wrapper> {
    let marked = (0..all.types.len()).filter(|index| all.types[*index].marks.wrapper.is_some());
    let mut wrappers = Vec::from_iter(marked.filter_map(|index| errors.keep(wrapper(all, index))));
    for later in 1..wrappers.len() {
        for earlier in 0..later {
            let order = field_names(all, &wrappers[earlier]);
            align(all, &mut wrappers[later], &order, errors);
        }
    }
    wrappers
}

/// The names of the fields that make the annotation, in its order. A tuple has none.
fn field_names<'a>(all: &'a Declarations, wrapper: &Wrapper) -> Vec<&'a Ident> {
    let Item::Struct(item) = all.item(wrapper.index) else {
        return Vec::new();
    };
    let name = |place: &usize| item.fields.iter().nth(*place)?.ident.as_ref();
    wrapper.others.iter().filter_map(name).collect()
}

/// An annotation may come in through one wrapper and go back through another, so a name must have one place in it.
fn align(all: &Declarations, wrapper: &mut Wrapper, order: &[&Ident], errors: &mut Errors) {
    let names = field_names(all, wrapper);
    let own_place = |name: &&Ident| Some(wrapper.others[names.iter().position(|it| it == name)?]);
    match Option::<Vec<_>>::from_iter(order.iter().map(own_place)) {
        Some(places) if places.len() == wrapper.others.len() => wrapper.others = places,
        _ => {
            let is_moved = |(place, name): &(usize, &&Ident)| {
                order.contains(name) && order.get(*place) != Some(name)
            };
            if let Some((_, name)) = names.iter().enumerate().find(is_moved) {
                let message = "another wrapper has this field in another place of the annotation; unmark one of them";
                errors.at(name, message);
            }
        }
    }
}

fn wrapper(all: &Declarations, index: usize) -> syn::Result<Wrapper> {
    let ty = &all.types[index];
    let fields = match all.item(index) {
        Item::Struct(_) => ty.parts.clone(),
        Item::Type(_) if let Some(items) = types::tuple_items(&ty.parts[0]) => {
            items.into_iter().map(<[_]>::to_vec).collect()
        }
        _ => {
            return fail(
                &ty.marks.wrapper,
                "a wrapper is a struct, or an alias of a tuple",
            );
        }
    };
    let forms = Forms {
        all,
        wrappers: &[],
        owner: index,
    };
    let holds_sort = |path: &Named| match all.meaning(index, &path.path) {
        Meaning::Param(param) => ty.needs.carrying.contains(&param),
        Meaning::Type(other) => all.types[other].is_rewritten(),
        Meaning::Foreign => false,
    };
    let mut nodes = (0..fields.len())
        .filter(|place| types::any_path(&fields[*place], &mut |it| holds_sort(it)));
    let node = match (nodes.next(), nodes.next()) {
        (None, _) => return fail(&ty.name, "this wrapper never holds a sort"),
        (_, Some(second)) => {
            let message = "a wrapper has one field that holds a sort, and this is a second; an annotation has no terms";
            return fail(types::tokens_of(&fields[second]), message);
        }
        (Some(_), None) if fields.len() == 1 => {
            return fail(
                &ty.name,
                "a wrapper needs another field, such as a span, to be the annotation",
            );
        }
        (Some(node), None) => node,
    };
    let wraps = match forms.of(&fields[node]).pointee() {
        Form::Param(param) => Wraps::Param(*param),
        Form::Declared(sort, _) if all.types[*sort].is_sort => Wraps::Sort(*sort),
        _ => {
            return fail(
                types::tokens_of(&fields[node]),
                "a wrapper holds exactly one term: a sort, or a `Box` of one",
            );
        }
    };
    Ok(Wrapper {
        index,
        wraps,
        others: (0..fields.len()).filter(|it| *it != node).collect(),
        fields,
        node,
    })
}

/// One place where a wrapper is around a sort.
pub struct Wrapping {
    pub wrapper: usize,
    pub sort: usize,
    /// What the wrapper's parameters are given, spelt for the top module and with the language's parameters.
    pub arguments: Substitution,
    /// The type of the annotation, spelt in the same way.
    pub annotation: TokenStream,
}

pub fn wrappings(all: &Declarations, wrappers: &[Wrapper], errors: &mut Errors) -> Vec<Wrapping> {
    if wrappers.is_empty() {
        return Vec::new();
    }
    let mut found = Vec::new();
    let mut add = |wrapper: &Wrapper, sort: usize, arguments: Substitution| {
        let others = wrapper.others.iter().map(|place| &wrapper.fields[*place]);
        let others =
            others.map(|field| instantiate(all.moved(wrapper.index, field, TOP), &arguments));
        let annotation = match &Vec::from_iter(others)[..] {
            [only] => only.clone(),
            several => quote!((#(#several),*)),
        };
        found.push(Wrapping {
            wrapper: wrapper.index,
            sort,
            arguments,
            annotation,
        });
    };
    for wrapper in wrappers {
        if let Wraps::Sort(sort) = wrapper.wraps {
            add(wrapper, sort, all.tied_names(wrapper.index));
        }
    }
    for (owner, ty) in all.types.iter().enumerate().filter(|(_, ty)| !ty.is_alias) {
        let (forms, names) = (
            Forms {
                all,
                wrappers,
                owner,
            },
            all.tied_names(owner),
        );
        let mut visit = |path: &Named| {
            if let Form::Wrapped {
                wrapper,
                sort,
                given: Some(_),
            } = forms.of_path(path)
                && let Some(wrapper) = wrappers.iter().find(|it| it.index == wrapper)
            {
                let mut path = path.clone();
                for argument in &mut path.arguments {
                    *argument = types::parse(instantiate(all.moved(owner, argument, TOP), &names));
                }
                add(wrapper, sort, all.arguments_of(wrapper.index, &path, TOP));
            }
            false
        };
        for part in &ty.parts {
            types::any_path(part, &mut visit);
        }
    }
    for wrapper in wrappers
        .iter()
        .filter(|it| !found.iter().any(|found| found.wrapper == it.index))
    {
        let message = "no field puts a sort directly in this wrapper, so it would annotate nothing";
        errors.at(&all.types[wrapper.index].name, message);
    }
    found
}
