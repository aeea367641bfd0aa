//! The body of a tested arm, which takes apart a term that is known to match.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote};
use syn::Pat;

use super::writer::{Apart, Writer, is_chosen};
use crate::cases::choices::is_apart;
use crate::cases::pattern::{Binding, Brackets, Compound, Or, Pattern};

impl Writer<'_> {
    /// Takes apart the value of `field`, which is known to match, and evaluates `then` with its names.
    pub(super) fn take(
        &mut self,
        pattern: &Pattern,
        field: &TokenStream,
        then: TokenStream,
    ) -> TokenStream {
        match pattern {
            _ if !may_bind(pattern) => then,
            Pattern::Step(step, inner) => match &**inner {
                Pattern::Compound(it) if it.brackets == Brackets::Square => {
                    self.take_slice(step, it, field, then)
                }
                _ => self.take_natively(inner, &|text| text, &quote!(#step.__open(#field)), then),
            },
            Pattern::Or(or) if is_apart(pattern) => self.take_alternative(or, field, then),
            Pattern::Binding(binding, Some(inner)) if is_apart(pattern) => {
                let then = match self.never_runs {
                    true => self.take(inner, field, then),
                    false => then,
                };
                quote!(match #field { #binding => #then })
            }
            _ => self.take_natively(pattern, &|text| text, field, then),
        }
    }

    fn take_natively(
        &mut self,
        pattern: &Pattern,
        wrap: &dyn Fn(TokenStream) -> TokenStream,
        value: &TokenStream,
        mut then: TokenStream,
    ) -> TokenStream {
        let mut apart = Apart::new();
        let text = wrap(pattern.write(&mut |part| match part {
            _ if !is_apart(part) => None,
            // A field that binds nothing is not moved, since its owner may implement `Drop`.
            _ if !may_bind(part) => Some(quote!(_)),
            Pattern::Reference(..) => Some(part.write(&mut |_| None)),
            _ => {
                let field = self.field();
                apart.push((field.clone(), part));
                Some(if borrows_mutably(part) {
                    quote!(mut #field)
                } else {
                    field
                })
            }
        }));
        for (field, part) in apart.into_iter().rev() {
            then = self.take(part, &field, then);
        }
        quote!(match #value { #text => #then, _ => __v::ruled_out() })
    }

    fn take_slice(
        &mut self,
        step: &Ident,
        slice: &Compound,
        field: &TokenStream,
        mut then: TokenStream,
    ) -> TokenStream {
        let (mut slice, between) = (slice.clone(), self.field());
        let rest = slice.parts.iter().position(|it| it.pattern.is_rest());
        let count = slice.parts.len() - usize::from(rest.is_some());
        let [count, before] = [count, rest.unwrap_or(count)].map(Literal::usize_unsuffixed);
        if let Some(index) = rest
            && let Pattern::Binding(binding, _) = &mut slice.parts[index].pattern
        {
            let found = format_ident!("__found{}", self.fields, span = Span::mixed_site());
            then = quote!(match #between.__or(#found) { #binding => #then });
            *binding = Binding::plain(&found);
        }
        let parts = quote!(#step.__split::<#count, _>(#field, #before));
        let wrap = |text| quote!((#text, #between));
        self.take_natively(&Pattern::Compound(slice), &wrap, &parts, then)
    }

    /// Each alternative gives its names as a tuple, so that `then` is written once.
    fn take_alternative(&mut self, or: &Or, field: &TokenStream, then: TokenStream) -> TokenStream {
        let mut first = or.alternatives[0].clone();
        // Behind `&`, a `ref` has made its reference already.
        remove_refs(&mut first, true);
        let bindings = first.bindings();
        let names: Vec<&Ident> = bindings.iter().map(|it| &it.name).collect();
        let mut arms = TokenStream::new();
        for (index, alternative) in or.alternatives.iter().enumerate() {
            let condition = is_chosen(or, index).filter(|_| !self.never_runs);
            let condition = condition.unwrap_or_else(|| quote!(true));
            let mut by_value = alternative.clone();
            remove_refs(&mut by_value, false);
            let taking = self.take(&by_value, field, quote!((#(#names,)*)));
            arms.extend(match index + 1 < or.alternatives.len() {
                true => quote!(() if #condition => #taking,),
                false => quote!(() => #taking,),
            });
        }
        let has_mut = bindings.iter().any(|it| it.mutability.is_some());
        let allow = has_mut.then(|| quote!(#[allow(unused_mut)]));
        quote! {
            match { #allow let __names = match () { #arms }; __names } {
                (#(#bindings,)*) => #then,
                _ => __v::ruled_out(),
            }
        }
    }
}

fn may_bind(pattern: &Pattern) -> bool {
    pattern.contains(&|it| match it {
        Pattern::Leaf(leaf) => matches!(**leaf, Pat::Macro(_)),
        other => matches!(other, Pattern::Binding(..)),
    })
}

fn borrows_mutably(pattern: &Pattern) -> bool {
    let bindings = pattern.bindings();
    bindings
        .iter()
        .any(|it| it.by_ref.is_some() && it.mutability.is_some())
}

/// Turns each `ref name` into `name`: either those that are behind a `&`, or those that are not.
fn remove_refs(pattern: &mut Pattern, behind_reference: bool) {
    let by_value = |it: &Binding| {
        Some(
            it.by_ref
                .map_or_else(|| it.clone(), |_| Binding::plain(&it.name)),
        )
    };
    match pattern {
        Pattern::Reference(..) if behind_reference => return pattern.rebind(&by_value),
        Pattern::Reference(..) => return,
        Pattern::Binding(binding, _) if !behind_reference && binding.by_ref.is_some() => {
            *binding = Binding::plain(&binding.name);
        }
        _ => {}
    }
    for inner in pattern.inner_mut() {
        remove_refs(inner, behind_reference);
    }
}
