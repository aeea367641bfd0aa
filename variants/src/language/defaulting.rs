//! The paper's `default` declarations, by way of rustc's fallback for integer literals.
//!
//! A literal's type is tied to the language. `u8` accepts any language, and `i32` only the default.
//! A language that inference finds leaves `u8` possible, so nothing is forced. If nothing finds one,
//! the literal falls back to `i32`, and that fixes the language.

#[diagnostic::on_unimplemented(
    message = "conflicting default languages: `{L}` is already chosen, and this call defaults to `{Default}`",
    label = "defaults to `{Default}`",
    note = "give the term a type, or make the defaults agree"
)]
pub trait Fallback<L, Default> {}

#[diagnostic::do_not_recommend]
impl<L> Fallback<L, L> for i32 {}

#[diagnostic::do_not_recommend]
impl<L, Default> Fallback<L, Default> for u8 {}
