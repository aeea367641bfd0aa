//! The state that writing the test of an arm and writing its body share.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

use crate::cases::choices::combinations;
use crate::cases::pattern::{Choice, Or, Pattern};

#[derive(Clone, Copy)]
pub struct Writer<'a> {
    pub fields: usize,
    /// The names that must be in scope after the test.
    pub is_seen: &'a dyn Fn(&Ident) -> bool,
    /// Those of them that the test turns into places.
    pub is_lent: &'a dyn Fn(&Ident) -> bool,
    pub is_used: &'a dyn Fn(&Ident) -> bool,
    /// Such code comes before the test, and may bind both sides of an `@`.
    pub never_runs: bool,
}

/// The parts of a pattern that a name stands in for, with those names.
pub type Apart<'p> = Vec<(TokenStream, &'p Pattern)>;

/// The condition that this alternative is the one that has matched, or that a guard is trying.
pub fn is_chosen(or: &Or, index: usize) -> Option<TokenStream> {
    let sum = |end: usize| or.alternatives[..end].iter().map(combinations).sum();
    match &or.choice {
        Choice::Native => None,
        Choice::FirstMatch(name) => Some(quote!(#name == #index)),
        Choice::Numbered(digit) => {
            let [start, end] = [index, index + 1].map(|it| Literal::usize_unsuffixed(sum(it)));
            Some(quote!(let #start..#end = #digit))
        }
    }
}

impl Writer<'_> {
    /// A fresh name for a field.
    pub fn field(&mut self) -> TokenStream {
        self.fields += 1;
        format_ident!("__field{}", self.fields, span = Span::mixed_site()).into_token_stream()
    }
}
