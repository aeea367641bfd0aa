//! Marking where a pattern steps from a field into a child, a box or a list.
//!
//! Each constructor in a field gets a variable whose type says which of these the field is, if any.
//! Arms that look at one place for one constructor share it, so rustc works each out once.

use std::collections::HashMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::pattern::{Binding, Brackets, Compound, Pattern};
use crate::errors::fail;
use crate::tokens::at;

/// A condition that is false, and after which rustc checks types but not borrows or moves.
pub fn never() -> TokenStream {
    quote!(false && __v::ruled_out())
}

/// A value without data, of the type that `expression` has. `conditions` may bind names for it.
pub fn inferred(conditions: &TokenStream, expression: &TokenStream) -> TokenStream {
    let never = never();
    quote!(if #never #conditions { #expression } else { __v::Inferable::NEW })
}

/// The way to one field, for code that never runs.
#[derive(Clone)]
pub struct Place {
    /// The variable that it starts from, and the constructors and fields on the way.
    key: String,
    start: Start,
    /// A pattern for each constructor on the way, which binds `__field` to the next part.
    turns: Vec<Compound>,
}

#[derive(Clone)]
enum Start {
    Variable(Ident),
    Step(Ident),
}

impl Place {
    pub fn of_variable(name: &Ident) -> Self {
        Self::new(name, Start::Variable(name.clone()))
    }

    fn behind(step: &Ident) -> Self {
        Self::new(step, Start::Step(step.clone()))
    }

    fn new(name: &Ident, start: Start) -> Self {
        let (key, turns) = (name.to_string(), Vec::new());
        Self { key, start, turns }
    }

    fn part(&self, compound: &Compound, index: usize) -> Self {
        let field = Binding::plain(&Ident::new("__field", Span::call_site()));
        let mut turn = compound.with_only(index, Pattern::Binding(field, None));
        if let Brackets::Curly { has_rest } = &mut turn.brackets {
            *has_rest = true;
        }
        let member = compound.parts[index].member.to_token_stream();
        let rest = compound.parts.iter().position(|it| it.pattern.is_rest());
        let (name, count) = (name_of(compound), compound.parts.len());
        let mut place = self.clone();
        place.key += &match member.is_empty() {
            true => format!(" {name} {index}/{count} {rest:?}"),
            false => format!(" {name} {member}"),
        };
        place.turns.push(turn);
        place
    }

    /// `&& let ..` conditions, the last of which binds `__field` to a reference to the field.
    fn conditions(&self) -> TokenStream {
        let start = match &self.start {
            Start::Variable(name) => quote!(&#name),
            Start::Step(step) => quote!(#step.__sample()),
        };
        let mut turns = self.turns.iter().map(|it| it.write(&mut |_| None));
        let first = turns.next().unwrap_or_else(|| quote!(__field));
        quote!(&& let #first = #start #(&& let #turns = __field)*)
    }
}

fn name_of(compound: &Compound) -> &str {
    compound.constructor.as_ref().map_or("", |it| &it.text)
}

/// The steps of one match.
#[derive(Default)]
pub struct Steps {
    known: HashMap<String, Ident>,
    pub declarations: TokenStream,
}

/// Whether a field of this pattern's outermost constructor may need a step.
pub fn has_steps(pattern: &Pattern) -> bool {
    match pattern {
        Pattern::Compound(it) => it.parts.iter().any(|part| may_need_step(&part.pattern)),
        Pattern::Reference(..) => false,
        other => other.inner().into_iter().any(has_steps),
    }
}

fn may_need_step(pattern: &Pattern) -> bool {
    match pattern {
        Pattern::Compound(it) if it.may_need_step() => true,
        // What is behind `&` cannot be moved, and so is left to rustc.
        Pattern::Reference(..) => false,
        other => other.inner().into_iter().any(may_need_step),
    }
}

impl Steps {
    /// Declares a variable that has the type of `expression`.
    pub fn declare(&mut self, conditions: &TokenStream, expression: &TokenStream) -> Ident {
        let name = format_ident!("__step{}", self.known.len(), span = Span::mixed_site());
        self.known.insert(name.to_string(), name.clone());
        let value = inferred(conditions, expression);
        self.declarations.extend(quote!(let #name = #value;));
        name
    }

    /// Declares a variable that has the type which this constructor builds.
    pub fn type_of(&mut self, compound: &Compound) -> Ident {
        self.declare(&sample_of(compound), &quote!(__v::type_of(__sample)))
    }

    /// Declares the step from the whole subject to a case. `arms` lists the cases of the match.
    pub fn for_case(&mut self, subject: &Ident, case: &Ident, arms: &Ident, span: Span) -> Ident {
        let conditions = quote!(&& let (__field, __sample) = (&#subject, #case.__sample()));
        self.declare(&conditions, &step(span, quote!(#arms.__sample())))
    }

    /// Marks the steps in a pattern for the value at `place`. Its `exposed` outermost constructors
    /// are known to need none.
    pub fn mark(
        &mut self,
        pattern: &mut Pattern,
        place: &Place,
        exposed: usize,
    ) -> syn::Result<()> {
        match pattern {
            Pattern::Reference(..) => Ok(()),
            Pattern::Step(step, inner) => self.mark(inner, &Place::behind(step), exposed),
            Pattern::Compound(compound) if exposed == 0 && compound.may_need_step() => {
                let step = self.for_pattern(place, compound);
                let inner = std::mem::replace(pattern, Pattern::wildcard());
                *pattern = Pattern::Step(step, Box::new(inner));
                self.mark(pattern, place, 1)
            }
            Pattern::Compound(compound) => {
                for index in 0..compound.parts.len() {
                    let part = &compound.parts[index];
                    if !may_need_step(&part.pattern) {
                        continue;
                    }
                    if let Some(attribute) = part.attributes.first() {
                        return fail(attribute, "put this attribute on the arm");
                    }
                    let place = place.part(compound, index);
                    let exposed = exposed.saturating_sub(1);
                    self.mark(&mut compound.parts[index].pattern, &place, exposed)?;
                }
                Ok(())
            }
            other => {
                (other.inner_mut().into_iter()).try_for_each(|it| self.mark(it, place, exposed))
            }
        }
    }

    fn for_pattern(&mut self, place: &Place, compound: &Compound) -> Ident {
        let constructor = compound.constructor.as_ref().map(|it| &it.tokens);
        let key = format!("{} => {}", place.key, name_of(compound));
        if let Some(step) = self.known.get(&key) {
            return step.clone();
        }
        let conditions = place.conditions();
        let step = match constructor {
            Some(constructor) => {
                let sample = sample_of(compound);
                self.declare(
                    &quote!(#conditions #sample),
                    &step(at(constructor), quote!(&())),
                )
            }
            None => self.declare(&conditions, &quote!(__v::slice_step(__field).__step())),
        };
        self.known.insert(key, step.clone());
        step
    }
}

fn step(span: Span, arms: impl ToTokens) -> TokenStream {
    quote_spanned!(span=> __v::step(__field, __sample, #arms).__common().__step())
}

/// A condition that binds `__sample` to a reference to the type which this constructor builds.
fn sample_of(compound: &Compound) -> TokenStream {
    let constructor = compound.constructor.as_ref().map(|it| &it.tokens);
    let pattern = match compound.brackets {
        Brackets::Round => quote!(#constructor(..)),
        Brackets::Curly { .. } => quote!(#constructor { .. }),
        Brackets::None | Brackets::Square => quote!(#constructor),
    };
    quote!(&& let __sample @ &#pattern = __v::sample())
}
