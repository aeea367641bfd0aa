//! The paper's injection witnesses: what a search finds, and how a found path is followed.

use core::marker::PhantomData;

use super::access::Access;
use super::{Cases2, Coproduct, Empty, Node, Node2, Row, View};
use crate::identity::choice::{Bool, No, Void, Yes};
use crate::identity::sort::Family;

/// The case is not in the row.
pub struct Nope;
/// The case is in the row more than once.
pub struct Many;
/// The row is the case.
pub struct Refl;
/// The paper's `L p`.
pub struct Left<P>(PhantomData<P>);
/// The paper's `R p`.
pub struct Right<P>(PhantomData<P>);
/// A variant of a flat enum.
pub struct Slot<Group, Index>(PhantomData<(Group, Index)>);
/// A path that leads through a mask.
pub struct Unmasked<P>(PhantomData<P>);
/// The path to no case at all, which every row has.
pub struct Vacuous;

/// A witness that a case is in a row exactly once.
pub trait Once: 'static {}

impl Once for Refl {}
impl<P: 'static> Once for Left<P> {}
impl<P: 'static> Once for Right<P> {}
impl<P: 'static> Once for Unmasked<P> {}
impl<Group: 'static, Index: 'static> Once for Slot<Group, Index> {}

pub struct Unique<P>(PhantomData<P>);

pub type IfFound<W, Then, Else> = <<W as Witness>::Found as Bool>::If<Then, Else>;

pub trait Witness: 'static {
    type Found: Bool;
    /// `Unique<Self>` for a path, so that the three outcomes are three types.
    type Outcome;
    /// The paper's `Ifi`: `Self` is the result for the left summand, and `R` for the right.
    type Join<R: Witness>: Witness;
    /// Whichever of the two was found, or `Many` for both.
    type Or<Other: Witness>: Witness;
    /// `Found`, unless `Self` was found as well.
    type Allow<Found: Once>: Witness;
    /// `P` in place of a path.
    type At<P: Once>: Witness;
}

impl Witness for Nope {
    type Found = No;
    type Outcome = Self;
    type Join<R: Witness> = R::At<Right<R>>;
    type Or<Other: Witness> = Other;
    type Allow<Found: Once> = Found;
    type At<P: Once> = Self;
}

impl Witness for Many {
    type Found = Yes;
    type Outcome = Self;
    type Join<R: Witness> = Self;
    type Or<Other: Witness> = Self;
    type Allow<Found: Once> = Self;
    type At<P: Once> = Self;
}

impl<W: Once> Witness for W {
    type Found = Yes;
    type Outcome = Unique<W>;
    type Join<R: Witness> = R::Allow<Left<W>>;
    type Or<Other: Witness> = Other::Allow<W>;
    type Allow<Found: Once> = Many;
    type At<P: Once> = P;
}

/// The paper's `Inj`: a way from the row `R` down to one of its summands.
pub trait Path<R: Row>: 'static {
    type Target: Row;

    fn inject<F: Family>(node: Node<F, Self::Target>) -> Node<F, R>;
    fn inject_view<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, Self::Target>,
    ) -> View<'a, A, F, R>
    where
        R: 'a;
    fn project<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, R>,
    ) -> Projected<'a, A, F, Self::Target, R>
    where
        R: 'a;
}

/// The summand that was asked for, or the whole view back.
pub type Projected<'a, A, F, Summand, R> = Result<View<'a, A, F, Summand>, View<'a, A, F, R>>;

impl<R: Row> Path<R> for Refl {
    type Target = R;

    #[inline]
    fn inject<F: Family>(node: Node<F, R>) -> Node<F, R> {
        node
    }

    #[inline]
    fn inject_view<'a, A: Access, F: Family + 'a>(view: View<'a, A, F, R>) -> View<'a, A, F, R>
    where
        R: 'a,
    {
        view
    }

    #[inline]
    fn project<'a, A: Access, F: Family + 'a>(view: View<'a, A, F, R>) -> Projected<'a, A, F, R, R>
    where
        R: 'a,
    {
        Ok(view)
    }
}

impl<R: Row> Path<R> for Vacuous {
    type Target = Empty;

    fn inject<F: Family>(node: Void) -> Node<F, R> {
        match node {}
    }

    fn inject_view<'a, A: Access, F: Family + 'a>(view: Void) -> View<'a, A, F, R>
    where
        R: 'a,
    {
        match view {}
    }

    fn project<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, R>,
    ) -> Projected<'a, A, F, Empty, R>
    where
        R: 'a,
    {
        Err(view)
    }
}

macro_rules! side {
    ($side:ident: $summand:ident) => {
        impl<L: Row, R: Row, P: Path<$summand>> Path<Coproduct<L, R>> for $side<P> {
            type Target = P::Target;

            #[inline]
            fn inject<F: Family>(node: Node<F, P::Target>) -> Node<F, Coproduct<L, R>> {
                Node2::$side(P::inject(node))
            }

            #[inline]
            fn inject_view<'a, A: Access, F: Family + 'a>(
                view: View<'a, A, F, P::Target>,
            ) -> View<'a, A, F, Coproduct<L, R>>
            where
                Coproduct<L, R>: 'a,
            {
                Cases2::$side(P::inject_view(view))
            }

            #[inline]
            fn project<'a, A: Access, F: Family + 'a>(
                view: View<'a, A, F, Coproduct<L, R>>,
            ) -> Projected<'a, A, F, P::Target, Coproduct<L, R>>
            where
                Coproduct<L, R>: 'a,
            {
                match view {
                    Cases2::$side(summand) => match P::project(summand) {
                        Ok(target) => Ok(target),
                        Err(summand) => Err(Cases2::$side(summand)),
                    },
                    other => Err(other),
                }
            }
        }
    };
}

side!(Left: L);
side!(Right: R);
