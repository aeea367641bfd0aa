//! An `impl` for a type that gains parameters gains them too.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{FnArg, GenericParam, ImplItem, ItemImpl, ReturnType, Type};

use super::context::{respell, restricted};
use super::declared::{Declarations, Declared};
use super::speller::Speller;
use super::transplant::default_of;
use super::types::{self, Named, only_path};
use crate::errors::Errors;
use crate::tokens::{generated, name_of, words};

/// Whether the path would be wrong for the type as it is rewritten. If not, it was written for that.
fn is_outdated(path: &Named, ty: &Declared) -> bool {
    let kept = ty.kept_params();
    let (lifetimes, others): (Vec<_>, Vec<_>) =
        kept.partition(|(_, it)| matches!(it, GenericParam::Lifetime(_)));
    let most = others.len() + ty.needs.sorts.len();
    let least = most
        - others
            .iter()
            .filter(|(_, it)| default_of(it).is_some())
            .count();
    let is_lifetime = |argument: &&Vec<_>| matches!(argument[..], [types::Piece::Lifetime(..)]);
    let given_lifetimes = path.arguments.iter().filter(is_lifetime).count();
    given_lifetimes > lifetimes.len()
        || !(least..=most).contains(&(path.arguments.len() - given_lifetimes))
}

pub fn with_parameters(
    all: &Declarations,
    module: usize,
    item: &ItemImpl,
    errors: &mut Errors,
) -> Option<TokenStream> {
    let this = types::parse(item.self_ty.to_token_stream());
    let path = only_path(&this)?;
    let owner = all.resolve(module, &path.path)?;
    let ty = &all.types[owner];
    if ty.is_sort || !ty.is_rewritten() || !is_outdated(path, ty) {
        return None;
    }

    // The paths here are those of the impl's own module and parameters.
    let mut scope = all.clone();
    scope.types.push(Declared {
        module,
        generics: item.generics.clone(),
        ..ty.clone()
    });
    let mut speller = Speller {
        all: &scope,
        owner: all.types.len(),
        declaring: &ty.name,
        errors,
    };
    let sorts = Vec::from_iter(
        ty.needs
            .sorts
            .iter()
            .map(|sort| generated(&speller.parameter(*sort))),
    );
    let mut item = item.clone();
    for ty in signatures(&mut item) {
        respell(ty, &mut speller, &mut |named| named.head.clone());
    }
    let header = words(
        [item.self_ty.to_token_stream(), trait_of(&item)]
            .into_iter()
            .collect::<TokenStream>(),
    );
    let before = words(types::tokens_of(&this));
    item.generics = restricted(&item.generics, |_, param| {
        let name = name_of(param);
        header.contains(&name) || !before.contains(&name)
    });
    item.generics
        .params
        .extend(sorts.into_iter().map(|it| GenericParam::Type(it.into())));
    Some(item.into_token_stream())
}

fn trait_of(item: &ItemImpl) -> TokenStream {
    item.trait_
        .iter()
        .map(|(path, _)| path.to_token_stream())
        .collect()
}

/// The type that the impl is for, and those in the signatures of its items.
fn signatures(item: &mut ItemImpl) -> Vec<&mut Type> {
    let mut found = vec![&mut *item.self_ty];
    for member in &mut item.items {
        match member {
            ImplItem::Const(it) => found.push(&mut it.ty),
            ImplItem::Type(it) => found.push(&mut it.ty),
            ImplItem::Fn(it) => {
                found.extend(it.sig.inputs.iter_mut().filter_map(|input| match input {
                    FnArg::Typed(input) => Some(&mut *input.ty),
                    FnArg::Receiver(_) => None,
                }));
                if let ReturnType::Type(_, output) = &mut it.sig.output {
                    found.push(output);
                }
            }
            _ => {}
        }
    }
    found
}
