//! The paper's `default` declarations, by way of rustc's fallback for integer literals.
//!
//! A call of a `#[default_cases]` function's macro passes a hidden `0`, whose type must implement [`Fallback`]. `u8`
//! does so for any language, and `i32` only for the default. If inference finds a language, the literal can still be
//! a `u8`, so nothing is forced. If not, rustc makes it an `i32`, and that impl names the default.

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
