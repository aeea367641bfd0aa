//! What writing a sort and writing a helper have in common.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{GenericParam, Generics, ItemStruct, Path, Type};

use super::declared::{Declarations, types_of};
use super::modules::TOP;
use super::speller::Speller;
use super::types::{self, Named};
use crate::attributes::allowances;
use crate::options::Library;
use crate::tokens::{generated, mentions, name_of, named, parameters, predicates, words};

pub struct LanguageOptions {
    pub name: Option<Ident>,
    pub annotation: Option<Type>,
    pub display: Option<Ident>,
    /// The parser's module.
    pub mirrors: Option<Path>,
    pub library: Library,
}

/// What the sorts of a module share.
pub struct Context<'a> {
    pub all: &'a Declarations,
    pub language: &'a LanguageOptions,
    /// The parameters of the language: those of every sort, by name.
    pub generics: Generics,
    /// `Sort = [cases]`, for each sort.
    pub lists: Vec<TokenStream>,
    pub has_deprecated_case: bool,
    /// For each module, the names that its cases hide, and the aliases by which they reach those types.
    pub hidden: BTreeMap<usize, BTreeMap<Ident, Ident>>,
    /// The impls that give a sort its default term. They go beside the language.
    pub defaults: TokenStream,
}

impl Context<'_> {
    pub fn library_in(&self, module: usize) -> TokenStream {
        self.language
            .library
            .inside(&self.all.modules.route(module, TOP))
    }
}

/// Only the parameters that `keeps` accepts, and the bounds that mention no other.
pub fn restricted(generics: &Generics, keeps: impl Fn(usize, &GenericParam) -> bool) -> Generics {
    let (kept, dropped): (Vec<_>, Vec<_>) = generics
        .params
        .iter()
        .enumerate()
        .partition(|(place, param)| keeps(*place, param));
    let dropped: BTreeSet<String> = dropped.iter().map(|(_, param)| name_of(param)).collect();
    let is_kept = |bound: &dyn ToTokens| words(bound).is_disjoint(&dropped);
    let mut result = Generics::default();
    result.params.extend(kept.into_iter().map(|(_, param)| {
        let mut param = param.clone();
        match &mut param {
            GenericParam::Lifetime(it) => {
                it.bounds = it.bounds.iter().filter(|it| is_kept(it)).cloned().collect()
            }
            GenericParam::Type(it) => {
                it.bounds = it.bounds.iter().filter(|it| is_kept(it)).cloned().collect()
            }
            GenericParam::Const(_) => {}
        }
        param
    }));
    for predicate in generics
        .where_clause
        .iter()
        .flat_map(|clause| &clause.predicates)
        .filter(|it| is_kept(it))
    {
        result
            .make_where_clause()
            .predicates
            .push(predicate.clone());
    }
    result
}

pub fn respell(
    ty: &mut Type,
    speller: &mut Speller<'_>,
    outer: &mut dyn FnMut(&Named) -> TokenStream,
) {
    *ty = Type::Verbatim(speller.spell(&types::parse(ty.to_token_stream()), outer));
}

/// The derive would ask for a default term, even for an `Option` of one.
pub fn default_by_fields(item: &ItemStruct) -> TokenStream {
    let (name, params, bounds) = (
        generated(&item.ident),
        parameters(&item.generics.params),
        predicates(&item.generics),
    );
    let (arguments, members) = (
        item.generics.params.iter().map(named),
        item.fields.members(),
    );
    // A bound on a field that holds the type itself would go in a circle.
    let types = types_of(&item.fields)
        .into_iter()
        .filter(|ty| !mentions(ty, |it| it == "Self" || *it == item.ident));
    let allowances = allowances(&item.attrs);
    quote! {
        #[automatically_derived]
        #allowances
        impl<#params> ::core::default::Default for #name<#(#arguments),*> where #(#types: ::core::default::Default,)* #bounds {
            fn default() -> Self {
                Self { #(#members: ::core::default::Default::default(),)* }
            }
        }
    }
}
