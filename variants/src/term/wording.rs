//! For the wording of errors only: a case that is given children of the wrong type.

/// `Self` is `Given`. It has one impl, so it also infers the children.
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
