//! Patterns that look into a field, such as the `Const(0)` in `Plus(Const(0), x)`.
//!
//! A *step* leads from a field to the value that the pattern is for. `step.rs` finds out which kind of
//! step a field needs, and each kind has a file `in_*.rs`.

pub(crate) mod guard;
pub(crate) mod in_box;
pub(crate) mod in_list;
pub(crate) mod in_payload;
pub(crate) mod in_term;
pub(crate) mod reach;
pub(crate) mod step;

use crate::case::{Case, Tag};
use crate::type_level::bool::Bool;
use crate::type_level::never::ruled_out;
use crate::type_level::probe::Inferable;

/// A kind of step. Generated code also calls three inherent methods of it, whose signatures differ by kind:
/// `__sample` gives the type that the pattern is for, `__peek` borrows that value in the guard, and `__open`
/// takes it in the arm's body.
pub trait FieldStep: Inferable {
    /// Whether the step follows a pointer. rustc's exhaustiveness check cannot look behind one, so such a
    /// pattern counts as covering nothing.
    type IsNested: Bool;
}

/// A value for generated code that is only type-checked. The macro matches the user's pattern against it,
/// so that rustc infers `T` as the type that the pattern is for.
pub fn sample<'a, T>() -> &'a T {
    ruled_out()
}

inferable!(
    /// Stands for the type `T` of some value, which the macro cannot name.
    TypeOf<T>
);

pub fn type_of<T>(_: &T) -> TypeOf<T> {
    TypeOf::NEW
}

impl<T> TypeOf<T> {
    pub fn __sample<'a>(self) -> &'a T {
        ruled_out()
    }
}

impl<T: Case> TypeOf<T> {
    #[inline]
    pub fn __case(self) -> Tag<T::Bare> {
        Tag::NEW
    }
}
