//! For the wording of errors only: a subject that is not a term.

use core::marker::PhantomData;

use crate::matching::subject::Matchable;
use crate::type_level::never::Void;
use crate::type_level::wording::Decoy;

/// The first call that `cases!` makes on its subject. It is a method because a method call reborrows a
/// `&mut`, as a native `match` does, where a function call would move it.
pub trait AsSubject: Sized {
    #[inline]
    #[rustfmt::skip] // rustc quotes the signature in errors, so it is kept to one line.
    fn __subject<Way>(self) -> Self::Checked where Self: IsSubject<Way> {
        self.checked()
    }

    #[inline]
    fn __tuple(self) -> Self {
        self
    }
}

impl<T> AsSubject for T {}

/// Checks that `Self` can be matched. If it cannot, rustc does not know the type `Checked`, which silences
/// the errors that would follow.
#[diagnostic::on_unimplemented(
    message = "`cases!` cannot match a `{Self}`",
    label = "not a term",
    note = "it matches a `Fix`, a `Layer`, a `TermRef` or a `Rest`, or a reference to one; use a plain `match` for anything else"
)]
pub trait IsSubject<Way> {
    type Checked;

    fn checked(self) -> Self::Checked;
}

#[diagnostic::do_not_recommend]
impl<T: Matchable> IsSubject<()> for T {
    type Checked = T;

    #[inline]
    fn checked(self) -> T {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T> IsSubject<Void> for T
where
    PhantomData<T>: Decoy,
{
    type Checked = T;

    fn checked(self) -> T {
        self
    }
}
