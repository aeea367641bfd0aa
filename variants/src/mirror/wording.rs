//! For the wording of errors only: a plain type that has `Drop`, or a variant that the mirror does not.

use core::any::type_name;

/// Starts a probe that refuses a `P` with `Drop`, where rustc would report each field that is moved out.
#[inline(always)]
pub fn taken_apart<P>() -> IfDrop<P> {
    IfDrop::NEW
}

probes!([P] IfDrop => OtherwiseNoDrop);

#[diagnostic::on_unimplemented(
    message = "the parser's `{Self}` implements `Drop`, so its fields cannot be moved out",
    label = "mark this type `#[has_drop]`",
    note = "`from_plain` then clones its payloads"
)]
pub trait MarkedHasDrop {}

#[expect(
    drop_bounds,
    reason = "only an impl of the type's own forbids moving its fields"
)]
impl<P: Drop> IfDrop<P> {
    #[rustfmt::skip]
    pub fn __allowed(&self) where P: MarkedHasDrop {}
}

impl<P> OtherwiseNoDrop<P> {
    #[inline(always)]
    pub fn __allowed(&self) {}
}

/// The last arm of a match on a `#[non_exhaustive]` enum.
#[cold]
pub fn unknown_variant<P: ?Sized>(_: &P) -> ! {
    panic!(
        "`from_plain` has met a variant of `{}` that the mirror does not declare; add it, or run \
         `cargo variants mirror` again",
        type_name::<P>()
    )
}
