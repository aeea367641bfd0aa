//! `cases![A, B, C]`, and the nesting that it shares with the library's tables.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Token, Type};

use crate::errors::fail;
use crate::fragments::keep_grouping;
use crate::names::CaseKey;
use crate::tokens::ungrouped;

/// Cases are grouped in sixteens, to keep long rows shallow.
pub const GROUP: usize = 16;
pub const MOST_CASES: usize = GROUP * GROUP;

/// The narrowest of the library's flat enums that has room for `count` cases.
pub fn width(count: usize) -> usize {
    [16, 64]
        .into_iter()
        .find(|width| count <= *width)
        .unwrap_or(MOST_CASES)
}

/// A tuple of tuples, as the library's `Table` wants it.
pub fn table(entries: &[TokenStream]) -> TokenStream {
    let groups = entries.chunks(GROUP).map(|group| quote!((#(#group,)*)));
    quote!((#(#groups,)*))
}

/// Nests `members` to the right, in groups that are nested to the right.
pub fn nest(library: &TokenStream, members: &[TokenStream]) -> TokenStream {
    let to_the_right = |members: Vec<TokenStream>| {
        let nested = members
            .into_iter()
            .rev()
            .reduce(|rest, first| quote!(#library::Coproduct<#first, #rest>));
        nested.unwrap_or_else(|| quote!(#library::Empty))
    };
    to_the_right(
        members
            .chunks(GROUP)
            .map(|group| to_the_right(group.to_vec()))
            .collect(),
    )
}

/// The turns from the top of that nesting down to a member, with `true` for left.
pub fn turns(index: usize, count: usize) -> Vec<bool> {
    let in_list = |index: usize, count: usize| {
        std::iter::repeat_n(false, index).chain((index + 1 < count).then_some(true))
    };
    let group = index / GROUP;
    let in_group = in_list(index % GROUP, (count - group * GROUP).min(GROUP));
    in_list(group, count.div_ceil(GROUP))
        .chain(in_group)
        .collect()
}

pub fn expand(library: &TokenStream, tokens: TokenStream) -> syn::Result<TokenStream> {
    if crate::cfg::first_in_list(tokens.clone()).is_some() {
        return fail(
            tokens,
            "a row is a type, and so takes no `cfg`; put that on an alias, or use `#[language]`",
        );
    }
    let members = Punctuated::<Type, Token![,]>::parse_terminated
        .parse2(keep_grouping(tokens))
        .map_err(|error| {
            syn::Error::new(
                error.span(),
                "expected `cases![A, B]` or `cases!(match term { .. })`",
            )
        })?;
    if let Some(extra) = members.iter().nth(MOST_CASES) {
        return fail(
            extra,
            format!(
                "a row has at most {MOST_CASES} members, and this one has {}",
                members.len()
            ),
        );
    }
    let mut members: Vec<(CaseKey, String, &Type)> = (members.iter())
        .map(|member| {
            let text = member.to_token_stream().to_string();
            let key = match ungrouped(member) {
                Type::Path(ty) => CaseKey::of(&ty.path),
                _ => CaseKey {
                    name: text.clone(),
                    path: String::new(),
                },
            };
            (key, text, member)
        })
        .collect();
    members.sort_by(|a, b| (&a.0, &a.1).cmp(&(&b.0, &b.1)));
    if let Some([_, (key, _, again)]) = members.windows(2).find(|pair| pair[0].1 == pair[1].1) {
        return fail(
            again,
            format!("the case `{}` is listed twice; remove one", key.name),
        );
    }
    let members: Vec<TokenStream> = members
        .iter()
        .map(|(.., member)| member.to_token_stream())
        .collect();
    Ok(nest(library, &members))
}
