//! Moving one case from a view of one row to a view of another.
//!
//! [`Routing`] picks the *route* of each case, and the routes of the other kinds of row follow.

use core::marker::PhantomData;

use super::access::Access;
use super::call::{Consuming, GroupCalls, TableCalls};
use super::case::Case;
use super::contents::ViewsOf;
use super::flat::{Flat, Layout, Variant, Width};
use super::identity::choice::ruled_out;
use super::identity::sort::{Family, Sort};
use super::table::{self, Group, Index, Table, with_names};
use super::witness::{Path, Slot};
use super::{Cases2, Coproduct, Row, View};

pub type Viewing<'a, A, F> = PhantomData<&'a (A, F)>;

pub trait Convert<From: Row, To: Row> {
    fn convert<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, From>,
        viewing: &mut Viewing<'a, A, F>,
    ) -> View<'a, A, F, To>
    where
        From: 'a,
        To: 'a;
}

/// Implements [`Convert`] from the body of its method.
macro_rules! convert {
    ([$($generics:tt)*] $route:ty: $from:ty => $to:ty where [$($bounds:tt)*] |$view:ident, $viewing:pat_param| $body:expr) => {
        impl<$($generics)*> Convert<$from, $to> for $route
        where
            $($bounds)*
        {
            #[inline]
            fn convert<'a, A: Access, F: Family + 'a>(
                $view: View<'a, A, F, $from>,
                $viewing: &mut Viewing<'a, A, F>,
            ) -> View<'a, A, F, $to>
            where
                $from: 'a,
                $to: 'a,
            {
                $body
            }
        }
    };
}

pub trait Routing {
    type Route<C: Case>;
    /// `Route`, or `Absent` if no case of the sort `S` can occur.
    type OfSort<S: Sort, Route>;
}

pub type Route<R, Op> = <R as Row>::Route<Op>;

/// The route of a case that cannot occur.
pub struct Absent;

convert!([From: Row, To: Row] Absent: From => To where [] |_view, _| ruled_out());

/// Knows where the case `C` goes in `To`, or words the error when it has no place there.
pub trait Destination<C, To: Row> {
    type Path: Path<To, Target = C>;
}

/// The route of a case that goes where `D` says.
pub struct SendTo<D>(PhantomData<D>);

convert!([C: Case, To: Row, D: Destination<C, To>] SendTo<D>: C => To where [] |view, _| {
    D::Path::inject_view::<A, F>(view)
});

convert! {
    [C: Case, W: Variant<G, E>, X: Layout, G: Index, E: Index] Slot<G, E>: C => Flat<W, X>
    where [E: Index<Entry<G::Group<X::Table>> = C>]
    |view, _| W::inject::<ViewsOf<'a, X, A, F>>(view)
}

/// The route of a row with several cases: look at the tag, and go on.
pub struct Branch<Op>(PhantomData<Op>);

convert! {
    [First: Row, Second: Row, To: Row, Op: Routing] Branch<Op>: Coproduct<First, Second> => To
    where [Route<First, Op>: Convert<First, To>, Route<Second, Op>: Convert<Second, To>]
    |view, viewing| match view {
        Cases2::Left(view) => Route::<First, Op>::convert(view, viewing),
        Cases2::Right(view) => Route::<Second, Op>::convert(view, viewing),
    }
}

convert! {
    [W: Width, X: Layout, To: Row, Op] Branch<Op>: Flat<W, X> => To
    where [Self: TableRoutes<X::Table, To>]
    |view, viewing| W::consume::<ViewsOf<'a, X, A, F>, F, _, View<'a, A, F, To>, Routed<Self, To>>(view, viewing)
}

/// The route of a flat enum to one of the same cases, ordered by name.
pub struct ByRank;

convert! {
    [W: Width, X: Layout, To: Row] ByRank: Flat<W, X> => To
    where [X::Ranks: TableRoutes<X::Table, To>]
    |view, viewing| W::consume::<ViewsOf<'a, X, A, F>, F, _, View<'a, A, F, To>, Routed<X::Ranks, To>>(view, viewing)
}

/// The sixteen slots of the group `G`, which saves spelling them out.
pub struct InOrder<G>(PhantomData<G>);

/// The functions of the routes `T`.
struct Routed<T, To>(PhantomData<(T, To)>);

type Converting<'a, A, F, To> = Consuming<F, Viewing<'a, A, F>, View<'a, A, F, To>>;

macro_rules! routes {
    ([$($entry:ident $group:ident $index:ident)*]) => {
        pub trait GroupRoutes<G: Group, To: Row> {
            $(type $entry: Convert<G::$entry, To>;)*
        }

        pub trait TableRoutes<T: Table, To: Row> {
            $(type $group: GroupRoutes<T::$group, To>;)*
        }

        impl<G: Group, To: Row, Op: Routing> GroupRoutes<G, To> for Branch<Op>
        where
            $(Route<G::$entry, Op>: Convert<G::$entry, To>,)*
        {
            $(type $entry = Route<G::$entry, Op>;)*
        }

        impl<T: Table, To: Row, Op> TableRoutes<T, To> for Branch<Op>
        where
            $(Self: GroupRoutes<T::$group, To>,)*
        {
            $(type $group = Self;)*
        }

        impl<'a, G: Group, To: Row + 'a, A: Access, F: Family, T: GroupRoutes<G, To>>
            GroupCalls<Converting<'a, A, F, To>, ViewsOf<'a, G, A, F>> for Routed<T, To>
        {
            $(const $entry: fn(View<'a, A, F, G::$entry>, &mut Viewing<'a, A, F>) -> View<'a, A, F, To> =
                T::$entry::convert::<A, F>;)*
        }

        impl<'a, X: Layout, To: Row + 'a, A: Access, F: Family, T: TableRoutes<X::Table, To>>
            TableCalls<Converting<'a, A, F, To>, ViewsOf<'a, X, A, F>> for Routed<T, To>
        {
            $(type $group = Routed<T::$group, To>;)*
        }

        // Routes that are written out, as a tuple of tuples.
        impl<G: Group, To: Row, $($entry: Convert<G::$entry, To>),*> GroupRoutes<G, To> for ($($entry,)*) {
            $(type $entry = $entry;)*
        }

        impl<G: Group, To: Row, Number> GroupRoutes<G, To> for InOrder<Number>
        where
            $(Slot<Number, table::$index>: Convert<G::$entry, To>,)*
        {
            $(type $entry = Slot<Number, table::$index>;)*
        }

        impl<G: Group, To: Row> GroupRoutes<G, To> for Absent {
            $(type $entry = Self;)*
        }

        impl<T: Table, To: Row, $($group: GroupRoutes<T::$group, To>),*> TableRoutes<T, To> for ($($group,)*) {
            $(type $group = $group;)*
        }
    };
}

with_names!(routes);
