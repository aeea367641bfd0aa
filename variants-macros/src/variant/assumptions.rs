//! What the impls of a case may ask of its payloads. The proofs that terms have those traits assume
//! as much: less would find no impl, and more would refuse terms whose cases have the trait.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Attribute, Data, Expr, Field, Lifetime, Lit, LitStr, Meta, Token, WherePredicate};

use crate::attributes::list_in;
use crate::children::Container;
use crate::tokens::{is_path_without, mentions, ungrouped};

/// In braces, the types that a standard derive bounds. In brackets, the bounds for writing, and
/// those for reading.
pub fn of(container: &Container<'_>) -> TokenStream {
    let item = container.item;
    // Without children, a case is its own proof.
    if container.children.is_empty() {
        return match item.generics.params.is_empty() {
            true => quote!({} [] [Self: __v::Deserialize<'__de>,]),
            false => quote!({ Self } [Self: __v::Serialize,] [Self: __v::Deserialize<'__de>,]),
        };
    }
    let assumed = payloads(container, container.fields());
    let [written, read] = [SerdeDirection::Write, SerdeDirection::Read].map(|direction| {
        match is_derived(container, direction) {
            true => as_serde_derives(container, direction),
            false => as_any_impl_might(container, direction, &assumed),
        }
    });
    quote!({ #(#assumed),* } [#written] [#read])
}

#[derive(Clone, Copy, PartialEq)]
enum SerdeDirection {
    Write,
    Read,
}

impl SerdeDirection {
    fn pick<T>(self, write: T, read: T) -> T {
        if self == Self::Write { write } else { read }
    }

    fn bound(self) -> TokenStream {
        self.pick(quote!(__v::Serialize), quote!(__v::Deserialize<'__de>))
    }
}

/// Each payload parameter that the fields mention, and each `T::Name`.
fn payloads<'a>(
    container: &Container<'_>,
    fields: impl Iterator<Item = &'a Field>,
) -> Vec<TokenStream> {
    if container.payload_params().next().is_none() {
        return Vec::new();
    }
    let types: Vec<TokenStream> = fields.map(|field| field.ty.to_token_stream()).collect();
    let mut found = Vec::new();
    for param in container.payload_params() {
        // A macro, or `Self`, may mention it unseen.
        if types.iter().any(|ty| {
            ty.to_string().contains('!') || mentions(ty, |ident| ident == param || ident == "Self")
        }) {
            found.push(param.to_token_stream());
        }
        types
            .iter()
            .for_each(|ty| projections(param, ty.clone(), &mut found));
    }
    found
}

fn projections(param: &Ident, tokens: TokenStream, found: &mut Vec<TokenStream>) {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    for start in 0..tokens.len() {
        match &tokens[start..] {
            [TokenTree::Group(group), ..] => projections(param, group.stream(), found),
            [
                TokenTree::Ident(owner),
                TokenTree::Punct(a),
                TokenTree::Punct(b),
                TokenTree::Ident(name),
                ..,
            ] if owner == param && [a.as_char(), b.as_char()] == [':', ':'] => {
                found.push(quote!(#owner::#name));
            }
            _ => {}
        }
    }
}

/// A derive above `#[variant]` cannot be seen, but its attributes can.
fn is_derived(container: &Container<'_>, direction: SerdeDirection) -> bool {
    let name = direction.pick("Serialize", "Deserialize");
    let derives = container
        .item
        .attrs
        .iter()
        .filter(|attribute| attribute.path().is_ident("derive"));
    let is_below = |name: &str| {
        derives
            .clone()
            .any(|derive| derive.meta.to_token_stream().to_string().contains(name))
    };
    let is_above = || {
        !is_below("erialize")
            && (!options(&container.item.attrs).is_empty()
                || fields(container).any(|(_, options)| !options.is_empty()))
    };
    is_below(name) || is_above()
}

fn as_any_impl_might(
    container: &Container<'_>,
    direction: SerdeDirection,
    assumed: &[TokenStream],
) -> TokenStream {
    let bound = direction.bound();
    let mut lifetimes: Vec<Lifetime> = container
        .item
        .generics
        .lifetimes()
        .map(|param| param.lifetime.clone())
        .collect();
    lifetimes.extend(
        container
            .fields()
            .filter(|field| borrows_unasked(field))
            .flat_map(lifetimes_in),
    );
    let lifetimes = lifetimes
        .iter()
        .filter(|_| direction == SerdeDirection::Read);
    quote!(#(#assumed: #bound,)* #('__de: #lifetimes,)*)
}

fn as_serde_derives(container: &Container<'_>, direction: SerdeDirection) -> TokenStream {
    let skips = [
        "skip",
        direction.pick("skip_serializing", "skip_deserializing"),
    ];
    let by_hand = ["with", direction.pick("serialize_with", "deserialize_with")];
    let stated = stated_bounds(&options(&container.item.attrs), direction);
    let (mut bounded, mut defaulted, mut bounds) =
        (Vec::new(), Vec::new(), stated.clone().unwrap_or_default());
    let mut lifetimes = Vec::new();
    for (field, options) in fields(container) {
        let has = |names: &[&str]| {
            options
                .iter()
                .any(|option| names.iter().any(|name| option.path().is_ident(name)))
        };
        let (is_skipped, own_bounds) = (has(&skips), stated_bounds(&options, direction));
        let is_phantom = matches!(ungrouped(&field.ty), syn::Type::Path(ty) if ty.path.segments.last().is_some_and(|last| last.ident == "PhantomData"));
        if stated.is_none() && own_bounds.is_none() && !is_skipped && !has(&by_hand) && !is_phantom
        {
            bounded.push(field);
        }
        bounds.extend(own_bounds.into_iter().flatten());
        let default = options
            .iter()
            .find(|option| option.path().is_ident("default"));
        if stated.is_none()
            && !is_phantom
            && default.map_or(is_skipped, |default| matches!(default, Meta::Path(_)))
        {
            defaulted.push(field);
        }
        if !is_skipped && (has(&["borrow"]) || borrows_unasked(field)) {
            lifetimes.extend(lifetimes_in(field));
        }
    }
    let is_child = |ident: &Ident| container.children.iter().any(|child| child.name == *ident);
    let bounds = bounds.iter().filter(|bound| !mentions(bound, is_child));
    let (bound, bounded) = (direction.bound(), payloads(container, bounded.into_iter()));
    let defaulted = payloads(container, defaulted.into_iter());
    let for_reading = direction.pick(
        None,
        Some(quote!(#(#defaulted: __v::Default,)* #('__de: #lifetimes,)*)),
    );
    quote!(#(#bounded: #bound,)* #(#bounds,)* #for_reading)
}

/// Each field, with its serde options and those of its constructor.
fn fields<'a>(container: &'a Container<'_>) -> impl Iterator<Item = (&'a Field, Vec<Meta>)> {
    let constructors: Vec<(&[Attribute], _)> = match &container.item.data {
        Data::Struct(data) => vec![(&[], &data.fields)],
        Data::Enum(data) => data
            .variants
            .iter()
            .map(|variant| (&variant.attrs[..], &variant.fields))
            .collect(),
        Data::Union(_) => Vec::new(),
    };
    constructors.into_iter().flat_map(|(outer, fields)| {
        fields
            .iter()
            .map(move |field| (field, [options(outer), options(&field.attrs)].concat()))
    })
}

fn options(attributes: &[Attribute]) -> Vec<Meta> {
    let serde = attributes
        .iter()
        .filter(|attribute| attribute.path().is_ident("serde"));
    serde.flat_map(|attribute| list(&attribute.meta)).collect()
}

fn list(meta: &Meta) -> Vec<Meta> {
    list_in(meta).unwrap_or_default()
}

/// The predicates of `bound = ".."`, if it is given for this direction.
fn stated_bounds(options: &[Meta], direction: SerdeDirection) -> Option<Vec<WherePredicate>> {
    let text = |meta: &Meta| match &meta.require_name_value().ok()?.value {
        Expr::Lit(syn::ExprLit {
            lit: Lit::Str(text),
            ..
        }) => Some(text.value()),
        _ => None,
    };
    let wanted = direction.pick("serialize", "deserialize");
    let text = options
        .iter()
        .filter(|option| option.path().is_ident("bound"))
        .find_map(|bound| {
            text(bound).or_else(|| {
                list(bound)
                    .iter()
                    .find(|side| side.path().is_ident(wanted))
                    .and_then(text)
            })
        })?;
    // A `for<'de>` of the user's would shadow ours.
    let text = if text.contains("for<'de>") {
        text
    } else {
        rename_input_lifetime(&text)
    };
    let tokens: TokenStream = LitStr::new(&text, Span::call_site()).parse().ok()?;
    Some(
        Punctuated::<WherePredicate, Token![,]>::parse_terminated
            .parse2(tokens)
            .ok()?
            .into_iter()
            .collect(),
    )
}

fn rename_input_lifetime(text: &str) -> String {
    let mut pieces = text.split("'de");
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |text, piece| {
        match piece.starts_with(|next: char| next.is_alphanumeric() || next == '_') {
            true => format!("{text}'de{piece}"),
            false => format!("{text}'__de{piece}"),
        }
    })
}

/// serde borrows a `&str` or a `&[u8]` from the input, alone or in an `Option`, with no attribute.
fn borrows_unasked(field: &Field) -> bool {
    if is_path_without(&field.ty, &|_| false) {
        return false;
    }
    let text = field.ty.to_token_stream().to_string().replace(' ', "");
    let inner = text
        .split_once("Option<")
        .and_then(|(_, inner)| inner.strip_suffix('>'))
        .unwrap_or(&text);
    inner.starts_with('&') && (inner.ends_with("str") || inner.ends_with("[u8]"))
}

fn lifetimes_in(field: &Field) -> Vec<Lifetime> {
    fn collect(tokens: TokenStream, found: &mut Vec<Lifetime>) {
        let mut after_quote = false;
        for token in tokens {
            match &token {
                TokenTree::Ident(name) if after_quote => found.push(Lifetime {
                    apostrophe: name.span(),
                    ident: name.clone(),
                }),
                TokenTree::Group(group) => collect(group.stream(), found),
                _ => {}
            }
            after_quote = matches!(token, TokenTree::Punct(punct) if punct.as_char() == '\'');
        }
    }

    let mut found = Vec::new();
    collect(field.ty.to_token_stream(), &mut found);
    found
}
