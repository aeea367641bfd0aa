//! For the wording of errors only: a case that is given children of the wrong type.

/// Holds if `Given`, the value that the user wrote for the case `C`, has the needed type `Self`. It has only
/// one impl, so rustc can also infer the types of the children from it.
#[diagnostic::on_unimplemented(
    message = "the children of `{C}` must be terms of its language, each of the sort that it is declared with",
    label = "this is a `{Given}`",
    note = "a `{Self}` is needed; wrap each child in `inj`, and check its sort and its language"
)]
pub trait HasChildren<Given, C> {
    fn checked(given: Given) -> Self;
}

#[diagnostic::do_not_recommend]
impl<V, C> HasChildren<V, C> for V {
    #[inline]
    fn checked(given: V) -> V {
        given
    }
}
