//! What a handler is, and how two are joined.

use core::marker::PhantomData;

use crate::language::{Language, Whole};
use crate::row::View;
use crate::row::coproduct::{Cases2, Coproduct};
use crate::term::{Fix, Terms};
use crate::type_level::access::{Access, Owned, Shared};

/// Whether terms are borrowed or consumed, and so what the recursive call looks like.
pub trait Mode: Access {
    type Recur<'r, L: Language + 'r, R: 'r>: Copy;
}

impl Mode for Shared {
    type Recur<'r, L: Language + 'r, R: 'r> = &'r dyn Fn(&Fix<L>) -> R;
}

impl Mode for Owned {
    type Recur<'r, L: Language + 'r, R: 'r> = &'r dyn Fn(Fix<L>) -> R;
}

pub(super) type CaseOf<'a, A, L, Row> = View<'a, A, Terms<L>, Whole<Row>>;

/// Computes an `R` from some of the cases of a term of `L`. The last parameter is
/// [`owned::ByValue`](super::owned::ByValue) for a handler that consumes its term.
///
/// ```
#[doc = example_cases!()]
/// use variants::handlers::{Handler, cases, on};
///
/// fn leaves<L: Language>() -> impl Handler<L, usize, Row = Const> {
///     on(|_: &Const, _| 1)
/// }
/// let size = cases(leaves().or(on(|Plus(a, b): &Plus<_>, size| size(a) + size(b) + 1)));
/// assert_eq!(size(&one_plus_two::<Arith>()), 3);
/// ```
pub trait Handler<L: Language, R, A: Mode = Shared>: Sized {
    /// The cases that it handles.
    type Row: Language;

    /// A handler for the cases of both. Neither order nor grouping matters.
    ///
    /// ```
    #[doc = example_cases!()]
    /// use variants::handlers::{Handler, cases, on};
    ///
    /// let name = cases(on(|_: &Const, _| "leaf").or(on(|_: &Plus<_>, _| "sum")));
    /// assert_eq!(name(&one_plus_two::<Arith>()), "sum");
    /// ```
    fn or<H: Handler<L, R, A>>(self, other: H) -> Or<Self, H, L, R, A> {
        Or(self, other, PhantomData)
    }

    #[doc(hidden)]
    fn __call<'a>(&self, case: CaseOf<'a, A, L, Self::Row>, recur: A::Recur<'a, L, R>) -> R
    where
        (Self, L, R): 'a;
}

pub struct Or<First, Second, L, R, A>(First, Second, PhantomData<fn(L, R, A)>);

impl<First, Second, L: Language, R, A: Mode> Handler<L, R, A> for Or<First, Second, L, R, A>
where
    First: Handler<L, R, A>,
    Second: Handler<L, R, A>,
{
    type Row = Coproduct<First::Row, Second::Row>;

    fn __call<'a>(&self, case: CaseOf<'a, A, L, Self::Row>, recur: A::Recur<'a, L, R>) -> R
    where
        (Self, L, R): 'a,
    {
        match case {
            Cases2::Left(case) => self.0.__call(case, recur),
            Cases2::Right(case) => self.1.__call(case, recur),
        }
    }
}

/// A function for the case `C`.
pub(super) struct OnCase<C, F>(pub(super) F, pub(super) PhantomData<fn(C)>);

/// A function for the row `Row`.
pub(super) struct OnRow<Row, F>(pub(super) F, pub(super) PhantomData<fn(Row)>);
