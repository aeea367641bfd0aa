//! The `match` that converts one value. One direction matches every variant, and the other builds every field,
//! so whatever the parser gains is a compile error.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::constructors::{PairedConstructor, is_non_exhaustive};
use super::ways::{Conversions, Direction};
use crate::ast::flatten::Flattened;
use crate::ast::sorts::module_name;
use crate::errors::Errors;
use crate::tokens::{at, blame, generated};

fn binding(place: usize) -> Ident {
    format_ident!("__{place}")
}

/// `path { field: __0, .. }`, whose bindings are references if `is_borrowed`. Without the `..`, rustc would report
/// a new field here too, and wrongly as an inaccessible one.
fn pattern(path: &TokenStream, constructor: &PairedConstructor, is_borrowed: bool) -> TokenStream {
    let (members, names) = (
        constructor.fields.iter().map(|it| &it.member),
        (0..).map(binding),
    );
    let (path, mode) = (
        blame(path, &constructor.span),
        is_borrowed.then(|| quote!(ref)),
    );
    let fields = members
        .zip(names)
        .map(|(member, name)| quote!(#member: #mode #name));
    quote_spanned!(constructor.span=> #path { #(#fields,)* .. })
}

impl Conversions<'_> {
    fn built(
        &self,
        path: &TokenStream,
        constructor: &PairedConstructor,
        direction: Direction,
    ) -> TokenStream {
        let fields = constructor.fields.iter().enumerate().map(|(place, field)| {
            let (member, value) = (
                &field.member,
                self.convert(field, direction, &binding(place)),
            );
            quote!(#member: #value)
        });
        let path = blame(path, &constructor.span);
        quote_spanned!(constructor.span=> #path { #(#fields),* })
    }

    /// The path of a case, or of a constructor of a helper.
    fn mirror_constructor(&self, index: usize, constructor: &PairedConstructor) -> TokenStream {
        let (ty, name) = (&self.plan.all.types[index], constructor.name.iter());
        let start = match ty.is_sort {
            true => module_name(&ty.name, &mut Errors::default()),
            false => generated(&ty.name),
        };
        quote!(#start #(::#name)*)
    }

    /// The path of a constructor of the parser's type `index`.
    fn plain_constructor(&self, index: usize, variant: Option<&Ident>) -> TokenStream {
        let (path, variant) = (self.plain_path(index), variant.map(generated).into_iter());
        quote!(#path #(::#variant)*)
    }

    /// Converts `__value`, a plain value of the type `index` or a reference to one.
    pub fn match_plain(&self, index: usize, direction: Direction) -> TokenStream {
        let subject = match direction {
            Direction::FromBorrowed => quote!(*__value),
            _ => quote!(__value),
        };
        self.match_inner(
            index,
            &self.plan.mirrored[&index],
            (index, 0),
            direction,
            &subject,
        )
    }

    /// `constructors` lie in the enum `inner`, which is `level` flattened variants down in the type `index`.
    fn match_inner(
        &self,
        index: usize,
        constructors: &[PairedConstructor],
        (inner, level): (usize, usize),
        direction: Direction,
        subject: &TokenStream,
    ) -> TokenStream {
        fn step(constructor: &PairedConstructor, level: usize) -> Option<&Flattened> {
            constructor.origin.as_ref()?.through.get(level)
        }

        let is_borrowed = direction == Direction::FromBorrowed;
        let are_together = |a: &PairedConstructor, b: &PairedConstructor| {
            step(a, level)
                .zip(step(b, level))
                .is_some_and(|(a, b)| a.variant == b.variant)
        };
        let arms = constructors.chunk_by(are_together).map(|group| {
            let first = &group[0];
            let Some(step) = step(first, level) else {
                let plain =
                    self.plain_constructor(inner, first.origin.as_ref().map(|it| &it.variant));
                let built = self.built(&self.mirror_constructor(index, first), first, direction);
                let pattern = pattern(&plain, first, is_borrowed);
                return match self.plan.all.types[index].is_sort {
                    true => quote!(#pattern => __v::inj(#built),),
                    false => quote!(#pattern => #built,),
                };
            };
            let (plain, mode) = (
                self.plain_constructor(inner, Some(&step.variant)),
                is_borrowed.then(|| quote!(ref)),
            );
            let stars = std::iter::repeat_n(
                quote!(*),
                usize::from(is_borrowed) + usize::from(step.is_boxed),
            );
            let below = self.match_inner(
                index,
                group,
                (step.inner, level + 1),
                direction,
                &quote!(#(#stars)* __inner),
            );
            quote!(#plain(#mode __inner) => #below,)
        });
        let unknown = is_non_exhaustive(&self.plan.all, inner).then(
            || quote!(#[allow(unreachable_patterns)] ref __other => __v::unknown_variant(__other),),
        );
        let name = &self.plan.all.types[inner].name;
        let subject = blame(subject, name);
        quote_spanned!(at(name)=> match #subject { #(#arms)* #unknown })
    }

    /// Converts `__value`, a term or a helper of the type `index`, to a plain value.
    pub fn match_mirror(&self, index: usize) -> TokenStream {
        let arms = self.plan.mirrored[&index].iter().map(|constructor| {
            let through = constructor.origin.iter().flat_map(|it| &it.through);
            let enums = Vec::from_iter(
                [index]
                    .into_iter()
                    .chain(through.clone().map(|it| it.inner)),
            );
            let plain = self.plain_constructor(
                enums[enums.len() - 1],
                constructor.origin.as_ref().map(|it| &it.variant),
            );
            let mut built = self.built(&plain, constructor, Direction::IntoPlain);
            for (step, outer) in Vec::from_iter(through.zip(enums)).into_iter().rev() {
                let plain = self.plain_constructor(outer, Some(&step.variant));
                built = match step.is_boxed {
                    true => quote!(#plain(__v::boxed::Box::new(#built))),
                    false => quote!(#plain(#built)),
                };
            }
            let pattern = pattern(
                &self.mirror_constructor(index, constructor),
                constructor,
                false,
            );
            quote!(#pattern => #built,)
        });
        let library = self.context.library_in(self.module);
        match (self.plan.all.types[index].is_sort, arms.len()) {
            (true, 0) => quote!(__v::ruled_out()),
            (true, _) => quote!(#library::cases!(match __value { #(#arms)* })),
            (false, _) => quote!(match __value { #(#arms)* }),
        }
    }
}
