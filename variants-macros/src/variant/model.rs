//! A case's declaration, checked.

use proc_macro2::{Group, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::ParseStream;
use syn::{
    Attribute, Data, DeriveInput, GenericParam, Generics, LitStr, Meta, Path, Type, TypeParam,
    parse_quote,
};

use crate::children::{ChildParam, Container, Holds};
use crate::errors::{Errors, fail};
use crate::options::{Library, parse_options, peek_word, set_once, unknown_option};

pub struct Case {
    /// As it is emitted: without the markers, and with defaults for the children.
    pub item: DeriveInput,
    pub children: Vec<ChildParam>,
    pub sort: TokenStream,
    /// The name in serialized terms, if not its own.
    pub rename: Option<LitStr>,
    pub library: Library,
}

enum Marker {
    Data,
    Sort(Path),
}

impl Case {
    pub fn new(options: TokenStream, mut item: DeriveInput, errors: &mut Errors) -> Self {
        let mut sort: Option<Path> = None;
        let mut rename: Option<LitStr> = None;
        let library = parse_options(options, errors, |input| {
            if peek_word(input, "sort") {
                set_once(&mut sort, input, "the name of a sort, as in `sort = Stmt`")
            } else if peek_word(input, "rename") {
                set_once(&mut rename, input, "a string, as in `rename = \"plus\"`")
            } else {
                unknown_option(
                    input,
                    "`#[variant]` takes `sort = ..`, `rename = ..` and `crate = ..`",
                )
            }
        });
        if let Some(name) = rename.take_if(|name| ["", "@"].contains(&name.value().as_str())) {
            errors.at(
                name,
                "a stored name cannot be empty, or be `@`, which is the key of annotations",
            );
        }
        if let Data::Union(data) = &item.data {
            errors.at(
                data.union_token,
                "a union cannot be a case; use a struct or an enum",
            );
        }
        let children = child_params(&mut item.generics, errors);
        Container::refuse_bounds(&mut item, &children, errors);
        default_children(&mut item.generics, &children, errors);
        let sort = sort.map_or_else(|| quote!(__v::Expr), ToTokens::into_token_stream);
        Self {
            item,
            children,
            sort,
            rename,
            library,
        }
    }
}

fn child_params(generics: &mut Generics, errors: &mut Errors) -> Vec<ChildParam> {
    let mut children = Vec::new();
    let mut unmarked = None;
    for param in &mut generics.params {
        let param = match param {
            GenericParam::Type(param) => param,
            GenericParam::Lifetime(syn::LifetimeParam { attrs, .. })
            | GenericParam::Const(syn::ConstParam { attrs, .. }) => {
                for marker in attrs.extract_if(.., |attribute| is_marker(attribute)) {
                    errors.at(marker, "only a type parameter is marked; remove this");
                }
                continue;
            }
        };
        let name = param.ident.clone();
        let sort = match errors.keep(take_marker(param)) {
            Some(Some(Marker::Data)) => continue,
            Some(Some(Marker::Sort(sort))) => sort.into_token_stream(),
            Some(None) if let Some(first) = unmarked.replace(name.clone()) => {
                let message = format!(
                    "`{first}` and `{name}` cannot both be unmarked; mark a payload with `#[data]`, \
                     and a child of another sort with `#[sort(..)]`"
                );
                errors.at(&name, message);
                quote!(__v::Expr)
            }
            Some(None) | None => quote!(__v::Expr),
        };
        children.push(ChildParam {
            name,
            holds: Holds::Sort(sort),
        });
    }
    children
}

fn is_marker(attribute: &Attribute) -> bool {
    attribute.path().is_ident("data") || attribute.path().is_ident("sort")
}

fn take_marker(param: &mut TypeParam) -> syn::Result<Option<Marker>> {
    let markers: Vec<Attribute> = param
        .attrs
        .extract_if(.., |attribute| is_marker(attribute))
        .collect();
    match markers.as_slice() {
        [] => Ok(None),
        [marker] if marker.path().is_ident("sort") => match marker.parse_args() {
            Ok(sort) => Ok(Some(Marker::Sort(sort))),
            Err(_) => fail(marker, "name the sort of this child, as in `#[sort(Stmt)]`"),
        },
        [marker] => match marker.meta {
            Meta::Path(_) => Ok(Some(Marker::Data)),
            _ => fail(marker, "`#[data]` takes no arguments"),
        },
        [_, second, ..] => fail(
            second,
            "a parameter is either `#[data]` or of one sort; keep one marker",
        ),
    }
}

/// Defaults must come last, so a child before a parameter without one gets none.
fn default_children(generics: &mut Generics, children: &[ChildParam], errors: &mut Errors) {
    let mut trailing = true;
    for param in generics.params.iter_mut().rev() {
        match param {
            GenericParam::Type(param) if children.iter().any(|child| child.name == param.ident) => {
                if let Some((_, default)) = param.default.take()
                    && !matches!(&default, Type::Tuple(unit) if unit.elems.is_empty())
                {
                    errors.at(default, "a child parameter defaults to `()`, so that the bare name is the case; remove this default");
                }
                param.default = trailing.then(|| (parse_quote!(=), parse_quote!(())));
            }
            GenericParam::Type(param) => trailing &= param.default.is_some(),
            GenericParam::Const(param) => trailing &= param.default.is_some(),
            GenericParam::Lifetime(_) => {}
        }
    }
}

/// Recovers the options and the markers that the attribute left for the derive.
pub fn restore(tokens: TokenStream) -> syn::Result<(TokenStream, DeriveInput)> {
    let mut item: DeriveInput = syn::parse2(tokens)?;
    let Some(saved) = item
        .attrs
        .iter()
        .find(|attribute| attribute.path().is_ident("__variant"))
    else {
        return fail(&item.ident, "use `#[variant]` instead of this derive");
    };
    let (options, marked, derives): (Group, Generics, _) =
        saved.parse_args_with(|input: ParseStream<'_>| {
            Ok((
                input.parse()?,
                input.parse()?,
                input.call(Attribute::parse_outer)?,
            ))
        })?;
    item.attrs.extend(derives);
    for param in item.generics.type_params_mut() {
        if let Some(original) = marked
            .type_params()
            .find(|original| original.ident == param.ident)
        {
            param.attrs.clone_from(&original.attrs);
        }
    }
    Ok((options.stream(), item))
}
