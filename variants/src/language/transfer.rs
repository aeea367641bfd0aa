//! What happens to an annotation when its node moves to another language.

use super::Language;
use crate::type_level::bool::{No, Yes};

/// Moves an annotation of type `A` to a language whose annotations have type `B`. `Self` is a pair of
/// booleans, which say whether the source and the target are annotated at all.
#[diagnostic::on_unimplemented(
    message = "the annotation `{A}` cannot be carried to a language annotated with `{B}`",
    label = "changes the type of the annotations",
    note = "call `map_annotations` or `strip_annotations` first, or give the pass an `#[annotate]` method"
)]
pub trait Transfer<A, B> {
    fn transfer(annotation: Option<A>) -> Option<B>;
}

#[diagnostic::do_not_recommend]
impl<A> Transfer<A, A> for (Yes, Yes) {
    #[inline]
    fn transfer(annotation: Option<A>) -> Option<A> {
        annotation
    }
}

#[diagnostic::do_not_recommend]
impl<A, B> Transfer<A, B> for (Yes, No) {
    #[inline]
    fn transfer(_: Option<A>) -> Option<B> {
        None
    }
}

#[diagnostic::do_not_recommend]
impl<A, B, Target> Transfer<A, B> for (No, Target) {
    #[inline]
    fn transfer(_: Option<A>) -> Option<B> {
        None
    }
}

/// A node can move from this language to `M`: both have the same type of annotation, or at least one has none.
pub trait CarriesTo<M: Language>: Language {
    fn carry(annotation: Option<Self::Annotation>) -> Option<M::Annotation>;
}

impl<L: Language, M: Language> CarriesTo<M> for L
where
    (L::IsAnnotated, M::IsAnnotated): Transfer<L::Annotation, M::Annotation>,
{
    #[inline]
    fn carry(annotation: Option<L::Annotation>) -> Option<M::Annotation> {
        <(L::IsAnnotated, M::IsAnnotated)>::transfer(annotation)
    }
}
