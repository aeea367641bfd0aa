//! Lowering a match on cases to one native `match`, with the same arms in the same order.
//!
//! An arm is *native* if the scrutinee shows all that its pattern looks at. Otherwise it is
//! *tested*, by conditions in its guard.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::arms::{Arm, Match, extent};
use super::choices::{self, Tries};
use super::coverage::needed::needed;
use super::coverage::{refuse_gaps, removed};
use super::heads::{Alternative, Ending, Head, Heads};
use super::pattern::Pattern;
use super::row::{GROUP, table};
use super::scrutinee::{Scrutinee, Use};
use super::steps::{Place, Steps, has_steps, inferred};
use super::tested;
use crate::cfg;
use crate::names::CaseKey;
use crate::tokens::at;

pub fn lower(library: &TokenStream, input: &Match) -> syn::Result<TokenStream> {
    let attributes = input.arms.iter().flat_map(|arm| &arm.attributes);
    if let Some(predicate) = cfg::first(attributes) {
        return Ok(split_on_cfg(library, input, &predicate));
    }
    let heads = Heads::of(input)?;
    if heads.cases.is_empty() && !heads.is_tuple && heads.ending != Ending::Nothing {
        return Ok(quote!({
            use #library::__private::{MapsWholeTerm as _, NothingRemoved as _};
            #input
        }));
    }
    if heads.ending == Ending::Nothing {
        refuse_gaps(&heads)?;
    }

    let span = at(&input.subject);
    let name = Ident::new("__subject", Span::mixed_site().located_at(span));
    let scrutinee = Scrutinee::of(input, &heads);
    let (imports, value) = scrutinee.expression(&heads, &name, span);
    let body = Lowering::new(input, &heads, scrutinee, &name).finish(value)?;
    let subject = &input.subject;
    let subject = match heads.is_tuple {
        true => quote_spanned!(span=> (#subject).__tuple()),
        false => quote_spanned!(span=> (#subject).__subject()),
    };
    // For a `ref mut` on one of its items.
    let mutability = heads.is_tuple.then(|| quote!(mut));
    // The outer `match` keeps the temporaries of the subject alive, as a native one does.
    Ok(quote!({
        use #library::__private::{self as __v, AsSubject as _, LendsPart as _, NotACase as _, NotAnEnum as _, #imports};
        match #subject {
            #mutability #name => #body
        }
    }))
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

/// One arm of the native `match`.
enum Lowered<'a> {
    Native(&'a Arm, Vec<&'a Alternative>),
    Tested {
        arm: &'a Arm,
        /// What the scrutinee must match before the test runs.
        filter: TokenStream,
        pattern: Pattern,
        tries: Tries,
    },
}

struct Lowering<'a> {
    input: &'a Match,
    heads: &'a Heads,
    scrutinee: Scrutinee,
    /// The variable that holds the scrutinee.
    name: &'a Ident,
    steps: Steps,
    /// If the subject stays whole, the variables for the type of each case and for the step to it.
    roots: BTreeMap<&'a CaseKey, (Ident, Ident)>,
}

impl<'a> Lowering<'a> {
    fn new(input: &'a Match, heads: &'a Heads, scrutinee: Scrutinee, name: &'a Ident) -> Self {
        let (mut steps, mut roots) = (Steps::default(), BTreeMap::new());
        if scrutinee == Scrutinee::Whole {
            let mut types = BTreeMap::new();
            for alternative in heads.alternatives() {
                if let Head::Case(case) = &alternative.head
                    && let Some(compound) = alternative.pattern.outermost()
                {
                    types.entry(case).or_insert_with(|| steps.type_of(compound));
                }
            }
            let tag = |(case, own): (&&CaseKey, &Ident)| quote_spanned!(at(&heads.cases[*case])=> #own.__case());
            let tags = table(&Vec::from_iter(types.iter().map(tag)));
            let arms = steps.declare(&quote!(), &quote!(__v::type_of(&#tags)));
            for (case, own) in types {
                let step = steps.for_case(name, &own, &arms, at(&heads.cases[case]));
                roots.insert(case, (own, step));
            }
        }
        Self {
            input,
            heads,
            scrutinee,
            name,
            steps,
            roots,
        }
    }

    /// The `match` on `value`, which is the scrutinee.
    fn finish(mut self, value: TokenStream) -> syn::Result<TokenStream> {
        let (name, is_whole) = (self.name, self.scrutinee == Scrutinee::Whole);
        let has_binding = |it: &Vec<Alternative>| it.iter().any(|it| it.head == Head::Binding);
        let first_binding = self
            .heads
            .arms
            .iter()
            .position(has_binding)
            .filter(|_| is_whole);
        let (arms, endings) = self
            .input
            .arms
            .split_at(first_binding.unwrap_or(self.input.arms.len()));

        let (needed, checks) = self.needed()?;
        let mut lowered = Vec::new();
        for (arm, alternatives) in arms.iter().zip(&self.heads.arms) {
            lowered.extend(self.arm(arm, alternatives, &needed)?);
        }
        let removed = is_whole.then(|| self.removed()).transpose()?;

        let digits = lowered.iter().map(|it| match it {
            Lowered::Native(..) => 0,
            Lowered::Tested { tries, .. } => tries.patterns.len(),
        });
        let digits = digits.max().unwrap_or(0);
        let place = if digits > 0 {
            quote!(#name.0)
        } else {
            quote!(#name)
        };
        let arms = lowered.iter().map(|it| self.write(it, &place, digits));
        let last = removed.map(|removed| {
            let endings = endings.iter().map(|arm| arm.with_pattern(&arm.pattern));
            quote!(_ => match __v::rest_of(#place, #removed) { #(#endings)* })
        });
        let attributes = &self.input.inner_attributes;
        let arms = quote!({ #(#attributes)* #(#arms)* #last });

        let declarations = &self.steps.declarations;
        let is_all_native = lowered.iter().all(|it| matches!(it, Lowered::Native(..)));
        if declarations.is_empty() && is_all_native {
            return Ok(quote!(match #value #arms));
        }
        let mut inner = quote!(#name);
        for check in &checks {
            inner = quote!(#check.__pass(#inner));
        }
        if digits > 0 {
            let tries = std::iter::repeat_n(quote!(__v::TRIES), digits);
            inner = quote!((#inner, #(#tries,)*));
        }
        let inner = match checks.is_empty() && digits == 0 {
            true => quote!(match #name #arms),
            false => quote!(match #inner { mut #name => match #name #arms }),
        };
        Ok(match is_whole {
            true => quote!({ #declarations #inner }),
            false => quote!(match #value { mut #name => { #declarations #inner } }),
        })
    }

    /// The alternatives for each case, or all of them for a tuple.
    fn groups(&self) -> BTreeMap<Option<&'a CaseKey>, Vec<&'a Alternative>> {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for alternative in self.heads.alternatives() {
            match &alternative.head {
                Head::Case(case) => groups.entry(Some(case)).or_default().push(alternative),
                _ if self.heads.is_tuple => groups.entry(None).or_default().push(alternative),
                _ => {}
            }
        }
        groups
    }

    /// The alternatives that must be native, since rustc needs them to see that the match is
    /// exhaustive. If one turns out to be nested, one of the variables that come with them has no type.
    fn needed(&mut self) -> syn::Result<(BTreeSet<*const Alternative>, Vec<Ident>)> {
        let is_catch_all =
            |it: &&Alternative| !it.is_guarded && matches!(it.head, Head::Anything | Head::Binding);
        let mut native: Vec<&Alternative> =
            self.heads.alternatives().filter(is_catch_all).collect();
        let mut checks = Vec::new();
        let has_wildcard = native.iter().any(|it| it.head == Head::Anything);
        if self.scrutinee != Scrutinee::Whole && !has_wildcard {
            for (case, group) in self.groups() {
                let needed = Vec::from_iter(needed(&group).into_iter().map(|index| group[index]));
                checks.extend(self.refuse_nesting(case, &needed)?);
                native.extend(needed);
            }
        }
        Ok((native.into_iter().map(std::ptr::from_ref).collect(), checks))
    }

    fn refuse_nesting(
        &mut self,
        case: Option<&CaseKey>,
        needed: &[&Alternative],
    ) -> syn::Result<Option<Ident>> {
        let (mut steps, mut span) = (BTreeSet::new(), None);
        for alternative in needed.iter().filter(|it| has_steps(&it.pattern)) {
            self.marked(alternative)?.collect_steps(&mut steps);
            span.get_or_insert(at(&alternative.written));
        }
        Ok(span.map(|span| {
            let gap = quote_spanned!(span=> __v::NO_GAP #(.__or(__v::gap_if_nested(#steps)))*);
            let check = match case.map(|case| &self.heads.cases[case]) {
                Some(path) => {
                    let tag = crate::tokens::blame(quote!(#path::__CASE), &span);
                    quote_spanned!(span=> #tag.__refuse(#gap))
                }
                None => quote_spanned!(span=> #gap.__refuse_in_tuple()),
            };
            self.steps.declare(&quote!(), &check)
        }))
    }

    /// The pattern of an alternative as it applies to the scrutinee, with its steps.
    fn marked(&mut self, alternative: &Alternative) -> syn::Result<Pattern> {
        let (mut pattern, wrappers) = self.scrutinee.wrapped(self.heads, alternative);
        if let Head::Case(case) = &alternative.head
            && let Some((_, step)) = self.roots.get(case)
        {
            pattern = Pattern::Step(step.clone(), Box::new(pattern));
        }
        self.steps
            .mark(&mut pattern, &Place::of_variable(self.name), wrappers + 1)?;
        Ok(pattern)
    }

    /// An arm becomes several only if some of its alternatives must be native and others cannot be.
    fn arm(
        &mut self,
        arm: &'a Arm,
        alternatives: &'a [Alternative],
        needed: &BTreeSet<*const Alternative>,
    ) -> syn::Result<Vec<Lowered<'a>>> {
        let is_needed = |it: &Alternative| needed.contains(&std::ptr::from_ref(it));
        let is_whole = self.scrutinee == Scrutinee::Whole;
        let needs_test = |it: &Alternative| {
            !is_needed(it) && (has_steps(&it.pattern) || is_whole && it.head != Head::Anything)
        };
        if !alternatives.iter().any(needs_test) {
            return Ok(vec![Lowered::Native(arm, alternatives.iter().collect())]);
        }
        let runs = alternatives.chunk_by(|a, b| is_needed(a) == is_needed(b));
        runs.map(|run| {
            if !run.iter().any(needs_test) {
                return Ok(Lowered::Native(arm, run.iter().collect()));
            }
            let marked = run.iter().map(|it| self.marked(it));
            let mut pattern = Pattern::any_of(marked.collect::<syn::Result<_>>()?);
            let count = choices::decide(&mut pattern, !arm.guard.is_empty(), &arm.pattern)?;
            let filter = match run {
                [only] => self.scrutinee.wrap(self.heads, only, quote!(_)),
                _ => quote!(_),
            };
            let tries = Tries::new(count);
            Ok(Lowered::Tested {
                arm,
                filter,
                pattern,
                tries,
            })
        })
        .collect()
    }

    /// Writes an arm. The scrutinee is at `place`, and has `digits` copies of `TRIES` beside it.
    fn write(&self, lowered: &Lowered<'_>, place: &TokenStream, digits: usize) -> TokenStream {
        let beside_tries = |pattern: TokenStream, tries: &[TokenStream]| match digits {
            0 => pattern,
            _ => quote!((#pattern, #(#tries,)* ..)),
        };
        match lowered {
            Lowered::Native(arm, alternatives) => {
                let bar = syn::Token![|](extent(&arm.pattern).0);
                let wrap = |it: &&Alternative| {
                    self.scrutinee
                        .wrap(self.heads, it, it.written.to_token_stream())
                };
                let pattern = alternatives
                    .iter()
                    .map(wrap)
                    .reduce(|left, right| quote!(#left #bar #right));
                // Only the wrappers could be nested, and the user did not write those.
                let allow = (alternatives.len() > 1)
                    .then(|| quote!(#[allow(clippy::unnested_or_patterns)]));
                let arm = arm.with_pattern(beside_tries(pattern.unwrap_or_default(), &[]));
                quote!(#allow #arm)
            }
            Lowered::Tested {
                arm,
                filter,
                pattern,
                tries,
            } => {
                let tested::Tested { conditions, body } = tested::lower(arm, pattern, place);
                let conditions = tries.conditions.iter().chain(&conditions);
                let (attributes, pattern) = (
                    &arm.attributes,
                    beside_tries(filter.clone(), &tries.patterns),
                );
                quote!(#(#attributes)* #pattern if #(#conditions)&&* => #body,)
            }
        }
    }

    /// The tag of the row of the cases that the binding at the end cannot get.
    fn removed(&mut self) -> syn::Result<TokenStream> {
        let mut members = Vec::new();
        let is_observed = Use::of(self.input, self.heads) == Use::Other;
        for (case, group) in self.groups().into_iter().filter(|_| is_observed) {
            let needed = Vec::from_iter(needed(&group).into_iter().map(|index| group[index]));
            let patterns = Vec::from_iter(needed.iter().map(|it| &it.pattern));
            if let Some(case) = case.filter(|_| removed::seem_exhaustive(&patterns, &group)) {
                let marked: Vec<Pattern> = needed
                    .iter()
                    .map(|it| self.marked(it))
                    .collect::<syn::Result<_>>()?;
                let cases = &self.heads.cases;
                let gap = removed::gap(&Vec::from_iter(&marked), cases, &cases[case]);
                let own = &self.roots[case].0;
                members.push((gap, quote!(#own.__case())));
            }
        }
        // Nested as `cases![..]` would be.
        let prepend = |members: &[(TokenStream, TokenStream)]| {
            let empty = quote!(__v::Tag::<__v::Empty>::NEW);
            let before = |rest, (gap, first): &(_, _)| quote!((#gap).__prepend(#first, #rest));
            members.iter().rev().fold(empty, before)
        };
        let groups = members
            .chunks(GROUP)
            .map(|group| (quote!(__v::NO_GAP), prepend(group)));
        Ok(inferred(&quote!(), &prepend(&Vec::from_iter(groups))))
    }
}
