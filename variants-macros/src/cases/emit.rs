//! Lowering a match on cases to one native `match`.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Pat;

use super::arms::{Match, extent};
use super::coverage::{Coverage, Ending};
use super::pattern::Head;
use super::row::{table, turns, width};
use crate::names::CaseKey;
use crate::tokens::{assume_cfg, at, cfg_predicate};

pub fn lower(library: &TokenStream, input: &Match) -> syn::Result<TokenStream> {
    let attributes = input.arms.iter().flat_map(|arm| &arm.attributes);
    if let Some(predicate) = attributes.filter_map(cfg_predicate).next() {
        return Ok(split_on_cfg(library, input, predicate));
    }
    let coverage = Coverage::of(input)?;
    if coverage.cases.is_empty() && coverage.ending != Ending::Nothing {
        return Ok(input.to_token_stream());
    }

    let span = at(&input.subject);
    let tags: Vec<TokenStream> = coverage
        .cases
        .iter()
        .map(|(_, path)| quote_spanned!(at(path)=> #path::__CASE))
        .collect();
    let tags = table(&tags);
    let name = Ident::new("__subject", Span::mixed_site().located_at(span));
    let (imports, scrutinee) = match coverage.ending {
        Ending::Nothing => {
            let width = Literal::usize_unsuffixed(width(coverage.cases.len()));
            let sum = format_ident!("Cases{width}");
            let call = quote_spanned! {span=>
                __v::exhaustive(&#name, __v::Width::<#width>, #tags).upper().route().select(#name, 0)
            };
            (quote!(#sum as __Arm), call)
        }
        Ending::Wildcard => (
            quote!(Left as __Left, Right as __Right, Some as __Arm),
            quote_spanned!(span=> __v::partial(&#name, #tags).upper().select(#name)),
        ),
        Ending::Binding => (
            quote!(
                Arm as __Arm,
                Left as __Left,
                Rest as __Rest,
                Right as __Right
            ),
            quote_spanned!(span=> __v::with_rest(#name, #tags)),
        ),
    };

    let arms = input
        .arms
        .iter()
        .zip(&coverage.arms)
        .map(|(arm, alternatives)| {
            let patterns = alternatives
                .iter()
                .map(|(pattern, head)| coverage.wrap(pattern, head));
            let bar = syn::Token![|](extent(&arm.pattern).0);
            let patterns = patterns.reduce(|left, right| quote!(#left #bar #right));
            // Only the wrappers could be nested, and the user did not write those.
            let allow =
                (alternatives.len() > 1).then(|| quote!(#[allow(clippy::unnested_or_patterns)]));
            let arm = arm.with_pattern(patterns);
            quote!(#allow #arm)
        });
    let Match {
        subject,
        inner_attributes,
        ..
    } = input;
    let subject = quote_spanned!(span=> (#subject).__subject());
    // The outer `match` keeps the temporaries of the subject alive, as a native one does.
    Ok(quote!({
        use #library::__private::{self as __v, AsSubject as _, NotACase as _, #imports};
        match #subject {
            #name => match #scrutinee { #(#inner_attributes)* #(#arms)* }
        }
    }))
}

/// A macro cannot evaluate `cfg`, so it writes the match both ways, and rustc expands one.
fn split_on_cfg(library: &TokenStream, input: &Match, predicate: &TokenStream) -> TokenStream {
    let [on, off] = [true, false].map(|holds| {
        let mut input = input.clone();
        input
            .arms
            .retain_mut(|arm| assume_cfg(&mut arm.attributes, predicate, holds));
        input
    });
    quote! {
        match () {
            #[cfg(#predicate)]
            () => #library::cases!(#on),
            #[cfg(not(#predicate))]
            () => #library::cases!(#off),
        }
    }
}

impl Coverage {
    /// The wrappers have the user's spans, so that rustc's pattern lints still fire.
    fn wrap(&self, pattern: &Pat, head: &Head) -> TokenStream {
        let (first, last) = extent(pattern);
        let around = |inner: TokenStream, constructor: TokenStream| quote_spanned!(last=> #constructor(#inner));
        let index = match head {
            Head::Anything => return quote_spanned!(first=> _),
            Head::Rest => return around(quote!(#pattern), quote_spanned!(first=> __Rest)),
            Head::Case(path) => {
                let wanted = CaseKey::of(path);
                self.cases.partition_point(|(key, _)| *key < wanted)
            }
        };
        if self.ending == Ending::Nothing {
            let variant = format_ident!("V{index}", span = first);
            return around(quote!(#pattern), quote_spanned!(first=> __Arm::#variant));
        }
        let turns = turns(index, self.cases.len())
            .into_iter()
            .rev()
            .map(|left| match left {
                true => quote_spanned!(first=> __Left),
                false => quote_spanned!(first=> __Right),
            });
        turns
            .chain([quote_spanned!(first=> __Arm)])
            .fold(quote!(#pattern), around)
    }
}
