//! Lowering a match on cases to one native `match`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Pat;

use super::arms::{Arm, Match, extent};
use super::coverage::{Coverage, Ending};
use super::needed::Needs;
use super::nested::Nested;
use super::one_by_one;
use super::pattern::{Head, has_nesting};
use super::row::{table, turns, width};
use crate::cfg;
use crate::names::CaseKey;
use crate::tokens::at;

pub fn lower(library: &TokenStream, input: &Match) -> syn::Result<TokenStream> {
    let attributes = input.arms.iter().flat_map(|arm| &arm.attributes);
    if let Some(predicate) = cfg::first(attributes) {
        return Ok(split_on_cfg(library, input, &predicate));
    }
    let coverage = Coverage::of(input)?;
    if coverage.cases.is_empty() && coverage.ending != Ending::Nothing {
        return Ok(input.to_token_stream());
    }

    let span = at(&input.subject);
    let name = Ident::new("__subject", Span::mixed_site().located_at(span));
    let needs = Needs::of(input, &coverage);
    let mut nested = Nested::default();
    let (imports, body) = match one_by_one::lower(input, &coverage, &needs, &name, &mut nested)? {
        Some(body) => (quote!(), body),
        None => {
            coverage.refuse_gaps(input)?;
            native_match(input, &coverage, &needs, &name, &mut nested)?
        }
    };
    let (subject, declarations) = (&input.subject, nested.declarations());
    let subject = quote_spanned!(span=> (#subject).__subject());
    // The outer `match` keeps the temporaries of the subject alive, as a native one does.
    Ok(quote!({
        use #library::__private::{self as __v, AsSubject as _, NotACase as _, #imports};
        #declarations
        match #subject {
            #name => #body
        }
    }))
}

/// The names to import, and one `match` on an enum of the cases that the arms name.
fn native_match(
    input: &Match,
    coverage: &Coverage,
    needs: &Needs,
    name: &Ident,
    nested: &mut Nested,
) -> syn::Result<(TokenStream, TokenStream)> {
    let span = at(&input.subject);
    let tags: Vec<TokenStream> = coverage
        .cases
        .iter()
        .map(|(_, path)| quote_spanned!(at(path)=> #path::__CASE))
        .collect();
    let tags = table(&tags);
    let (imports, scrutinee) = match coverage.ending {
        Ending::Nothing => {
            let [sum, width] = ["Cases", "W"]
                .map(|prefix| format_ident!("{prefix}{}", width(coverage.cases.len())));
            let call = quote_spanned! {span=>
                __v::exhaustive(&#name, __v::#width, #tags).__upper().__route().__select(#name, 0)
            };
            (quote!(#sum as __Arm), call)
        }
        Ending::Wildcard => (
            quote!(Left as __Left, Right as __Right, Some as __Arm),
            quote_spanned!(span=> __v::partial(&#name, #tags).__upper().__select(#name)),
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

    let mut arms = TokenStream::new();
    for (number, (arm, alternatives)) in input.arms.iter().zip(&coverage.arms).enumerate() {
        // Native alternatives stay together, as the user wrote them.
        let is_peeled =
            |index: usize| has_nesting(&alternatives[index].0) && !needs.is_needed(number, index);
        let indices: Vec<usize> = (0..alternatives.len()).collect();
        for run in indices.chunk_by(|a, b| !is_peeled(*a) && !is_peeled(*b)) {
            let (pattern, head) = &alternatives[run[0]];
            if is_peeled(run[0]) {
                let field = nested.field();
                let native = coverage.wrap(&field, pattern, head);
                for lowered in nested.arms(arm, pattern, &field, None)? {
                    arms.extend(lowered.with_pattern(arm, &native));
                }
            } else {
                arms.extend(
                    coverage.native_arm(arm, run.iter().map(|index| &alternatives[*index])),
                );
            }
        }
    }
    let inner_attributes = &input.inner_attributes;
    Ok((
        imports,
        quote!(match #scrutinee { #(#inner_attributes)* #arms }),
    ))
}

/// A macro cannot evaluate `cfg`, so it writes the match both ways, and rustc expands one.
fn split_on_cfg(library: &TokenStream, input: &Match, predicate: &TokenStream) -> TokenStream {
    let [on, off] = [true, false].map(|holds| {
        let mut input = input.clone();
        input
            .arms
            .retain_mut(|arm| cfg::assume(&mut arm.attributes, predicate, holds));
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
    fn native_arm<'a>(
        &self,
        arm: &Arm,
        alternatives: impl Iterator<Item = &'a (Pat, Head)>,
    ) -> TokenStream {
        let bar = syn::Token![|](extent(&arm.pattern).0);
        let patterns: Vec<TokenStream> = alternatives
            .map(|(pattern, head)| self.wrap(pattern, pattern, head))
            .collect();
        // Only the wrappers could be nested, and the user did not write those.
        let allow = (patterns.len() > 1).then(|| quote!(#[allow(clippy::unnested_or_patterns)]));
        let arm = arm.with_pattern(
            patterns
                .into_iter()
                .reduce(|left, right| quote!(#left #bar #right)),
        );
        quote!(#allow #arm)
    }

    /// Puts `pattern` in the variant for `head`. The wrappers have the spans of what the user has
    /// `written`, so that rustc's pattern lints still fire.
    fn wrap(&self, pattern: &impl ToTokens, written: &Pat, head: &Head) -> TokenStream {
        let (first, last) = extent(written);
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
