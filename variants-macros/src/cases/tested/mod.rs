//! An arm that rustc cannot match by itself, because its pattern has steps.
//!
//! Its guard tests the whole pattern through a borrow, and then runs the user's guard. Only its
//! body takes the term apart, so an arm that fails has moved nothing.

mod take;
mod writer;

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::Pat;
use syn::ext::IdentExt;

use self::writer::{Apart, Writer, is_chosen};
use super::arms::Arm;
use super::choices::{first_matches, is_apart};
use super::guard::Guard;
use super::locals::{companion, may_use, mention};
use super::pattern::{Binding, Brackets, Choice, Or, Pattern};
use super::steps::never;
use crate::tokens::generated;

pub struct Tested {
    /// To be joined with `&&`.
    pub conditions: Vec<TokenStream>,
    pub body: TokenStream,
}

/// Lowers an arm whose steps are marked and whose choices are decided. `subject` is a place.
pub fn lower(arm: &Arm, pattern: &Pattern, subject: &TokenStream) -> Tested {
    let guard = Guard::parse(&arm.guard);
    let bindings = pattern.bindings();
    let is_in_guard = |name: &Ident| may_use(&arm.guard, name);
    // What an `if let` binds may borrow from the term, which must then stay whole if it can.
    let is_in_body = |name: &Ident| !guard.has_let() || may_use(&arm.body, name);
    let mut copied = Vec::new();
    collect_copies(pattern, &mut copied);
    let is_copied = |name: &Ident| copied.contains(&name);
    let is_seen = |name: &Ident| is_in_guard(name) || is_copied(name);
    // A guard sees the items of `name @ ..` as the slice that the test finds.
    let is_lent = |name: &Ident| is_seen(name) && !binds_items(pattern, name);
    let names = |is_wanted: &dyn Fn(&Ident) -> bool| -> Vec<&Ident> {
        let all = bindings.iter().map(|it| &it.name);
        all.filter(|name| is_wanted(name)).collect()
    };

    let mut writer = Writer {
        fields: 0,
        is_seen: &|_| false,
        is_lent: &|_| false,
        is_used: &|_| true,
        never_runs: true,
    };
    let mut conditions = Vec::from_iter(writer.learn_types(pattern, subject, &names(&is_lent)));
    let mut tester = Writer {
        is_seen: &is_seen,
        is_lent: &is_lent,
        is_used: &|name| is_in_body(name) || is_in_guard(name),
        ..writer
    };
    let mut tested = borrowing(pattern);
    // Names that nothing reads cost less to compile as our own, unless two of them would then clash.
    let distinct = BTreeSet::from_iter(bindings.iter().map(|it| it.name.unraw()));
    if arm.guard.is_empty() && copied.is_empty() && distinct.len() == bindings.len() {
        tested.rebind(&|it| {
            Some(Binding {
                name: generated(&it.name),
                ..*it
            })
        });
        tester.is_used = &|_| false;
    }
    tester.test(&tested, &quote!(&#subject), &mut conditions);

    let is_wanted_copy = |name: &Ident| is_copied(name) && is_in_body(name);
    let mut copies = TokenStream::new();
    for binding in bindings.iter().filter(|it| is_wanted_copy(&it.name)) {
        let (name, kept) = (&binding.name, companion("kept", &binding.name));
        let mutability = binding.mutability.filter(|_| binding.by_ref.is_none());
        let star = is_lent(name).then(|| quote!(*));
        conditions.push(quote!(let #kept = #name));
        copies.extend(quote!(let #mutability #name = #star #kept;));
    }
    conditions.extend(guard.conditions(&names(&|name| is_lent(name) && is_in_guard(name))));

    let mut taken = pattern.clone();
    taken.rebind(&|it| (is_in_body(&it.name) && !is_copied(&it.name)).then(|| it.clone()));
    let (save, restore) = guard.shadowing(&names(&is_in_body));
    let used = mention(names(&|name| is_in_guard(name) && is_in_body(name)));
    let (used, body) = (used.iter(), &arm.body);
    let last = after(quote!(#(#used;)* #restore), body.clone());
    writer.never_runs = false;
    let body = after(quote!(#save #copies), writer.take(&taken, subject, last));
    Tested { conditions, body }
}

/// The body of an arm that runs `statements`, and then `body`.
fn after(statements: TokenStream, body: TokenStream) -> TokenStream {
    match statements.is_empty() {
        true => body,
        false => quote!({ #statements match () { () => #body } }),
    }
}

/// The names under an `@` whose own name takes the whole field. rustc copies those.
fn collect_copies<'a>(pattern: &'a Pattern, names: &mut Vec<&'a Ident>) {
    match pattern {
        Pattern::Binding(_, Some(inner)) if is_apart(pattern) => {
            names.extend(inner.bindings().into_iter().map(|it| &it.name));
        }
        other => (other.inner().into_iter()).for_each(|it| collect_copies(it, names)),
    }
}

fn binds_items(pattern: &Pattern, name: &Ident) -> bool {
    pattern
        .contains(&|it| matches!(it, Pattern::Binding(own, _) if own.name == *name && it.is_rest()))
}

/// The pattern for a test, in which each name is a shared reference. A name is kept even if nothing
/// reads it, since it may be that of a constant.
fn borrowing(pattern: &Pattern) -> Pattern {
    fn borrow_behind_references(pattern: &mut Pattern) {
        match pattern {
            Pattern::Reference(_, inner) => inner.rebind(&|it| {
                let by_ref = Some(Default::default());
                Some(Binding {
                    by_ref,
                    ..it.clone()
                })
            }),
            other => other
                .inner_mut()
                .into_iter()
                .for_each(borrow_behind_references),
        }
    }

    let mut pattern = pattern.clone();
    pattern.rebind(&|it| Some(Binding::plain(&it.name)));
    borrow_behind_references(&mut pattern);
    pattern
}

impl Writer<'_> {
    /// A condition that learns the type of each name, from a copy of the body's code that never runs.
    fn learn_types(
        &mut self,
        pattern: &Pattern,
        subject: &TokenStream,
        names: &[&Ident],
    ) -> Option<TokenStream> {
        names.first()?;
        let mut pattern = pattern.clone();
        pattern.rebind(&|it| names.contains(&&it.name).then(|| it.clone()));
        let found = quote!((#(__v::type_of(&#names),)*));
        let (never, taking) = (never(), self.take(&pattern, subject, found));
        let types = names.iter().map(|name| companion("type", name));
        let unknown = names.iter().map(|_| quote!(__v::Inferable::NEW));
        Some(quote!(let (#(#types,)*) = (if #never { #taking } else { (#(#unknown,)*) })))
    }

    /// Adds the conditions under which the value behind the reference `field` matches.
    fn test(&mut self, pattern: &Pattern, field: &TokenStream, conditions: &mut Vec<TokenStream>) {
        match pattern {
            Pattern::Step(step, inner) => {
                let peeked = quote!(#step.__peek(#field));
                let wrap = |text| match &**inner {
                    // A constant does not look through a reference.
                    Pattern::Compound(it) if it.brackets == Brackets::None => {
                        quote!(__v::Some(&#text))
                    }
                    inner if starts_with_reference(inner) => quote!(__v::Some(ref #text)),
                    _ => quote!(__v::Some(#text)),
                };
                self.test_natively(inner, &wrap, &peeked, conditions);
            }
            Pattern::Or(or) if is_apart(pattern) => {
                conditions.push(self.test_alternatives(pattern, or, field));
            }
            Pattern::Binding(binding, Some(inner)) => {
                self.test(&Pattern::Binding(binding.clone(), None), field, conditions);
                self.test(inner, field, conditions);
            }
            Pattern::Reference(_, inner) => {
                let text = inner.write(&mut |_| None);
                conditions.push(quote!(let #text = **#field));
                self.lend(inner.bindings(), conditions);
            }
            // Nor does a string.
            Pattern::Leaf(leaf) if !matches!(**leaf, Pat::Macro(_)) => {
                conditions.push(quote!(let #leaf = *#field));
            }
            // Nor does one among alternatives.
            Pattern::Or(_) if pattern.bindings().is_empty() => {
                self.test_natively(pattern, &|text| quote!(&#text), field, conditions);
            }
            _ => self.test_natively(pattern, &|text| text, field, conditions),
        }
    }

    /// One condition, which binds the names that are seen, and says which alternatives matched.
    fn test_alternatives(
        &mut self,
        pattern: &Pattern,
        or: &Or,
        field: &TokenStream,
    ) -> TokenStream {
        let names = pattern.bindings().into_iter().map(|it| &it.name);
        let names: Vec<&Ident> = names.filter(|name| (self.is_seen)(name)).collect();
        let (choices, mut arms) = (first_matches(pattern), TokenStream::new());
        for (index, alternative) in or.alternatives.iter().enumerate() {
            let mut conditions = match or.choice {
                Choice::Numbered(_) => Vec::from_iter(is_chosen(or, index)),
                _ => Vec::new(),
            };
            self.test(alternative, field, &mut conditions);
            let inner = first_matches(alternative);
            let values = choices.iter().enumerate().map(|(place, name)| match place {
                0 => index.into_token_stream(),
                _ if inner.contains(name) => name.into_token_stream(),
                _ => quote!(0),
            });
            arms.extend(quote!(() if #(#conditions)&&* => __v::Some((#(#values,)* #(#names,)*)),));
        }
        quote!(let __v::Some((#(#choices,)* #(#names,)*)) = match () { #arms _ => __v::None })
    }

    fn test_natively(
        &mut self,
        pattern: &Pattern,
        wrap: &dyn Fn(TokenStream) -> TokenStream,
        value: &TokenStream,
        conditions: &mut Vec<TokenStream>,
    ) {
        let mut apart = Apart::new();
        let text = wrap(pattern.write(&mut |part| {
            let field = is_apart(part).then(|| self.field())?;
            apart.push((field.clone(), part));
            Some(field)
        }));
        conditions.push(quote!(let #text = #value));
        let later: Vec<&Binding> = apart.iter().flat_map(|(_, it)| it.bindings()).collect();
        let mut own = pattern.bindings();
        own.retain(|it| !later.iter().any(|other| std::ptr::eq(*it, *other)));
        self.lend(own, conditions);
        for (field, part) in apart {
            self.test(part, &field, conditions);
        }
    }

    fn lend(&self, bindings: Vec<&Binding>, conditions: &mut Vec<TokenStream>) {
        let names = bindings.into_iter().map(|it| &it.name);
        let (lent, others): (Vec<&Ident>, _) = names.partition(|name| (self.is_lent)(name));
        for name in lent {
            let known = companion("type", name);
            conditions.push(quote!(let #name = #known.__lend(#name)));
        }
        conditions.extend(mention(others.into_iter().filter(|it| (self.is_used)(it))));
    }
}

fn starts_with_reference(pattern: &Pattern) -> bool {
    match pattern {
        Pattern::Binding(_, Some(inner)) => starts_with_reference(inner),
        Pattern::Or(or) => or.alternatives.iter().all(starts_with_reference),
        other => matches!(other, Pattern::Reference(..)),
    }
}
