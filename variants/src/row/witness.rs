//! The paper's injection witnesses: what a search finds, and how a found path is followed.

use core::marker::PhantomData;

use super::access::Access;
use super::identity::choice::{Bool, No, Void, Yes};
use super::identity::id::Id;
use super::identity::sort::Family;
use super::table::{FindIn, Table};
use super::{Cases2, Coproduct, Empty, Node, Node2, Row, View};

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
/// The path `P`, and then `Q`.
pub struct Then<P, Q>(PhantomData<(P, Q)>);
/// The path to no case at all, which every row has.
pub struct Vacuous;

/// A witness that a case is in a row exactly once.
pub trait Once: 'static {}

impl Once for Refl {}
impl<P: 'static> Once for Left<P> {}
impl<P: 'static> Once for Right<P> {}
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
    /// `Self`, or if that is `Nope` what a search of the whole table finds.
    type OrSearch<T: Table, I: Id>: Witness;
}

impl Witness for Nope {
    type Found = No;
    type Outcome = Self;
    type Join<R: Witness> = R::At<Right<R>>;
    type Or<Other: Witness> = Other;
    type Allow<Found: Once> = Found;
    type At<P: Once> = Self;
    type OrSearch<T: Table, I: Id> = FindIn<T, I>;
}

impl Witness for Many {
    type Found = Yes;
    type Outcome = Self;
    type Join<R: Witness> = Self;
    type Or<Other: Witness> = Self;
    type Allow<Found: Once> = Self;
    type At<P: Once> = Self;
    type OrSearch<T: Table, I: Id> = Self;
}

impl<W: Once> Witness for W {
    type Found = Yes;
    type Outcome = Unique<W>;
    type Join<R: Witness> = R::Allow<Left<W>>;
    type Or<Other: Witness> = Other::Allow<W>;
    type Allow<Found: Once> = Many;
    type At<P: Once> = P;
    type OrSearch<T: Table, I: Id> = W;
}

/// The paper's `Inj`: a way from the row `R` down to one of its summands.
pub trait Path<R: Row>: 'static {
    type Target: Row;

    fn inject<F: Family>(node: Node<F, Self::Target>) -> Node<F, R>;
    fn get<'a, F: Family + 'a>(node: &'a Node<F, R>) -> Option<&'a Node<F, Self::Target>>
    where
        R: 'a;
    fn take<F: Family>(node: Node<F, R>) -> Option<Node<F, Self::Target>>;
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

/// Implements [`Path`] from the bodies of its methods.
macro_rules! impl_path {
    ([$($generics:tt)*] $path:ty: $row:ty => $target:ty, |$it:ident| {
        inject: $inject:expr,
        get: $get:expr,
        take: $take:expr,
        inject_view: $inject_view:expr,
        project: $project:expr,
    }) => {
        impl<$($generics)*> Path<$row> for $path {
            type Target = $target;

            #[inline]
            fn inject<F: Family>($it: Node<F, $target>) -> Node<F, $row> {
                $inject
            }

            #[inline]
            fn get<'a, F: Family + 'a>($it: &'a Node<F, $row>) -> Option<&'a Node<F, $target>>
            where
                $row: 'a,
            {
                $get
            }

            #[inline]
            fn take<F: Family>($it: Node<F, $row>) -> Option<Node<F, $target>> {
                $take
            }

            #[inline]
            fn inject_view<'a, A: Access, F: Family + 'a>(
                $it: View<'a, A, F, $target>,
            ) -> View<'a, A, F, $row>
            where
                $row: 'a,
            {
                $inject_view
            }

            #[inline]
            fn project<'a, A: Access, F: Family + 'a>(
                $it: View<'a, A, F, $row>,
            ) -> Projected<'a, A, F, $target, $row>
            where
                $row: 'a,
            {
                $project
            }
        }
    };
}

pub(super) use impl_path;

impl_path!([R: Row] Refl: R => R, |it| {
    inject: it,
    get: Some(it),
    take: Some(it),
    inject_view: it,
    project: Ok(it),
});

impl_path!([R: Row] Vacuous: R => Empty, |_it| {
    inject: match _it {},
    get: None::<&Void>,
    take: None,
    inject_view: match _it {},
    project: Err(_it),
});

impl_path!([R: Row, P: Path<R>, Q: Path<P::Target>] Then<P, Q>: R => Q::Target, |it| {
    inject: P::inject::<F>(Q::inject::<F>(it)),
    get: Q::get::<F>(P::get::<F>(it)?),
    take: Q::take::<F>(P::take::<F>(it)?),
    inject_view: P::inject_view::<A, F>(Q::inject_view::<A, F>(it)),
    project: Q::project::<A, F>(P::project::<A, F>(it)?).map_err(P::inject_view::<A, F>),
});

macro_rules! side {
    ($side:ident: $summand:ident) => {
        impl_path!([L: Row, R: Row, P: Path<$summand>] $side<P>: Coproduct<L, R> => P::Target, |it| {
            inject: Node2::$side(P::inject(it)),
            get: match it {
                Node2::$side(summand) => P::get(summand),
                _ => None,
            },
            take: match it {
                Node2::$side(summand) => P::take(summand),
                _ => None,
            },
            inject_view: Cases2::$side(P::inject_view(it)),
            project: match it {
                Cases2::$side(summand) => match P::project(summand) {
                    Ok(target) => Ok(target),
                    Err(summand) => Err(Cases2::$side(summand)),
                },
                other => Err(other),
            },
        });
    };
}

side!(Left: L);
side!(Right: R);
