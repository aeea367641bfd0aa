//! `#[flatten]`: a variant of a sort that holds an enum is replaced by that enum's variants.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::Ident;
use quote::{ToTokens, format_ident};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Attribute, Fields, Item, Meta, Token, Type, Variant, parse_quote};

use super::declared::{Declarations, Meaning};
use super::types::{self, only_path};
use crate::errors::{Errors, fail};

/// Where a case is in the plain enum of its sort.
#[derive(Clone)]
pub struct Origin {
    /// The flattened variants that lead to it, outermost first.
    pub through: Vec<Flattened>,
    /// Its own name there.
    pub variant: Ident,
}

#[derive(Clone)]
pub struct Flattened {
    pub variant: Ident,
    /// The enum that the variant holds.
    pub inner: usize,
    pub is_boxed: bool,
}

/// For each sort that has a flattened variant, the origin of each of its cases, in order.
pub type Origins = BTreeMap<usize, Vec<Origin>>;

fn is_mark(attribute: &Attribute) -> bool {
    attribute.path().is_ident("flatten")
}

fn marked_variants(all: &Declarations, index: usize) -> Option<Vec<Variant>> {
    let Item::Enum(item) = all.item(index) else {
        return None;
    };
    let has_mark = item.variants.iter().any(|it| it.attrs.iter().any(is_mark));
    has_mark.then(|| item.variants.iter().cloned().collect())
}

pub fn flatten(all: &mut Declarations, errors: &mut Errors) -> Origins {
    let (mut origins, mut flattened, mut inners) = (Origins::new(), Vec::new(), BTreeSet::new());
    for (sort, _) in all.sorts() {
        let Some(variants) = marked_variants(all, sort) else {
            continue;
        };
        let mut flattening = Flattening {
            all,
            sort,
            cases: Vec::new(),
            errors,
        };
        flattening.add(variants, &[], "");
        let (variants, own): (Vec<_>, Vec<_>) = flattening.cases.into_iter().unzip();
        inners.extend(own.iter().flat_map(|it| &it.through).map(|it| it.inner));
        origins.insert(sort, own);
        flattened.push((sort, variants));
    }
    for (sort, variants) in flattened {
        all.edit(sort, |item| {
            if let Item::Enum(item) = item {
                item.variants = variants.into_iter().collect();
            }
        });
    }
    for index in 0..all.types.len() {
        let Item::Enum(item) = &mut all.items[all.types[index].item].item else {
            continue;
        };
        let variants = item.variants.iter_mut();
        let marks =
            Vec::from_iter(variants.flat_map(|it| it.attrs.extract_if(.., |it| is_mark(it))));
        if inners.contains(&index) {
            // Its variants are cases now, so nothing else may use it.
            item.attrs.push(parse_quote!(#[allow(dead_code)]));
        } else if let (Some(mark), true) = (marks.first(), errors.is_empty()) {
            errors.at(mark, "only a variant of a sort, or of an enum that is flattened into one, can be flattened");
        }
    }
    origins
}

struct Flattening<'a> {
    all: &'a Declarations,
    sort: usize,
    cases: Vec<(Variant, Origin)>,
    errors: &'a mut Errors,
}

impl Flattening<'_> {
    /// The fields of `variants` are spelt as they would be in the sort.
    fn add(&mut self, variants: Vec<Variant>, through: &[Flattened], prefix: &str) {
        for mut variant in variants {
            let Some(mark) = variant.attrs.extract_if(.., |it| is_mark(it)).last() else {
                self.add_case(variant, through, prefix);
                continue;
            };
            let opened = self
                .open(&variant, through)
                .and_then(|it| Ok((it, own_prefix(&mark)?)));
            match self.errors.keep(opened) {
                Some(((step, variants), own)) => {
                    self.add(
                        variants,
                        &[through, &[step]].concat(),
                        &format!("{prefix}{own}"),
                    );
                }
                None => self.add_case(variant, through, prefix),
            }
        }
    }

    fn add_case(&mut self, mut variant: Variant, through: &[Flattened], prefix: &str) {
        let origin = Origin {
            through: through.to_vec(),
            variant: variant.ident.clone(),
        };
        if !through.is_empty() {
            variant.attrs.retain(|it| !it.path().is_ident("default"));
        }
        if !prefix.is_empty() {
            variant.ident = format_ident!("{prefix}{}", variant.ident, span = variant.ident.span());
        }
        let Some((_, first)) = self
            .cases
            .iter()
            .find(|(it, _)| it.ident.unraw() == variant.ident.unraw())
        else {
            return self.cases.push((variant, origin));
        };
        let blamed = through
            .last()
            .or(first.through.last())
            .map_or(&variant.ident, |it| &it.variant);
        let message = format!(
            "this gives the sort a second case `{}`; write `#[flatten(prefix = {blamed})]` to tell them apart",
            variant.ident
        );
        self.errors.at(blamed, message);
    }

    /// The variants of the enum that `variant` holds.
    fn open(
        &self,
        variant: &Variant,
        through: &[Flattened],
    ) -> syn::Result<(Flattened, Vec<Variant>)> {
        const MESSAGE: &str =
            "a flattened variant has one unnamed field: an enum of this module, or a `Box` of one";

        let all = self.all;
        let field = match &variant.fields {
            Fields::Unnamed(it) if it.unnamed.len() == 1 => &it.unnamed[0],
            _ => return fail(&variant.ident, MESSAGE),
        };
        let pieces = types::parse(field.ty.to_token_stream());
        let boxed = only_path(&pieces).filter(|it| it.is_box());
        let path = only_path(boxed.map_or(&pieces, |it| &it.arguments[0]));
        let (path, inner, item) = match path.map(|it| (it, all.meaning(self.sort, &it.path))) {
            Some((path, Meaning::Type(inner))) if let Item::Enum(item) = all.item(inner) => {
                (path, inner, item)
            }
            _ => return fail(&field.ty, MESSAGE),
        };
        if inner == self.sort || through.iter().any(|it| it.inner == inner) {
            return fail(&field.ty, "an enum cannot be flattened into itself");
        }
        let own = variant.attrs.iter().chain(&field.attrs);
        let lost = own.filter(|it| {
            !["doc", "allow", "deprecated"]
                .iter()
                .any(|name| it.path().is_ident(name))
        });
        if let Some(lost) = lost
            .chain(item.attrs.iter().filter(|it| it.path().is_ident("serde")))
            .next()
        {
            return fail(
                lost,
                "flattening would lose this attribute; put it on the inner variants, or on the sort",
            );
        }
        let mut variants = Vec::from_iter(item.variants.iter().cloned());
        for field in variants.iter_mut().flat_map(|it| &mut it.fields) {
            let part = types::parse(field.ty.to_token_stream());
            field.ty =
                Type::Verbatim(all.transplanted(inner, &part, path, all.types[self.sort].module));
        }
        let step = Flattened {
            variant: variant.ident.clone(),
            inner,
            is_boxed: boxed.is_some(),
        };
        Ok((step, variants))
    }
}

fn own_prefix(mark: &Attribute) -> syn::Result<String> {
    let prefix = |input: ParseStream<'_>| {
        let (option, _, prefix): (Ident, Token![=], Ident) =
            (input.parse()?, input.parse()?, input.parse()?);
        Ok((option == "prefix").then(|| prefix.unraw().to_string()))
    };
    match (&mark.meta, mark.parse_args_with(prefix)) {
        (Meta::Path(_), _) => Ok(String::new()),
        (_, Ok(Some(prefix))) => Ok(prefix),
        _ => fail(mark, "write `#[flatten]`, or `#[flatten(prefix = Name)]`"),
    }
}
