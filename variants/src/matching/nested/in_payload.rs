//! The step for a field that is plain data. It does nothing, since rustc can match such a field as it is.

use super::FieldStep;
use crate::type_level::bool::No;
use crate::type_level::never::ruled_out;

/// `Self` is a `T` behind any number of references.
#[diagnostic::on_unimplemented(
    message = "a pattern for `{T}` cannot match a `{Self}`",
    label = "this pattern is for `{T}`"
)]
pub trait Behind<T, Way> {
    type Step: FieldStep;
}

#[diagnostic::do_not_recommend]
impl<T> Behind<T, ()> for T {
    type Step = InPayload<T>;
}

#[diagnostic::do_not_recommend]
impl<B: Behind<T, Way>, T, Way> Behind<T, (Way,)> for &B {
    type Step = InPayload<T>;
}

#[diagnostic::do_not_recommend]
impl<B: Behind<T, Way>, T, Way> Behind<T, (Way,)> for &mut B {
    type Step = InPayload<T>;
}

inferable!(
    /// No step at all: the pattern is for the field itself.
    InPayload<T>
);

impl<T> FieldStep for InPayload<T> {
    type IsNested = No;
}

impl<T> InPayload<T> {
    pub fn __step(self) -> Self {
        self
    }

    pub fn __sample<'a>(self) -> &'a T {
        ruled_out()
    }

    #[inline(always)]
    pub fn __peek<B>(self, field: &B) -> Option<&B> {
        Some(field)
    }

    #[inline(always)]
    pub fn __open<B>(self, field: B) -> B {
        field
    }
}
