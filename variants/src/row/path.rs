//! Following a witness at run time: putting a case into a node of its row, and getting it out again.

use super::coproduct::{Cases2, Coproduct, Empty, Node2};
use super::{Node, Row, View};
use crate::case::family::Family;
use crate::type_level::access::Access;
use crate::type_level::never::Void;
use crate::type_level::witness::{Left, Refl, Right, Then, Vacuous};

/// A way from the row `R` down to `Target`, a case or a smaller row inside it: the paper's `Inj`.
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

pub(crate) use impl_path;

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
