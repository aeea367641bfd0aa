//! Moving whichever case a view of one row holds into a view of another row.
//!
//! Matching, embedding and removing cases all do this. Each picks the route of a single case, by an
//! impl of [`Routing`], and the routes of larger rows follow from that.

use core::marker::PhantomData;

use super::coproduct::{Cases2, Coproduct};
use super::path::Path;
use super::routing::{Absent, Branch, Routing};
use super::{Row, View};
use crate::case::Case;
use crate::case::family::Family;
use crate::type_level::access::Access;
use crate::type_level::never::ruled_out;

/// An argument without data. It lets `convert` have the signature `Consuming`, which takes a context.
pub type Viewing<'a, A, F> = PhantomData<&'a (A, F)>;

/// Implemented by a route: moves the case in a view of the row `From` into a view of the row `To`.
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

pub(crate) use convert;

pub type Route<R, Op> = <R as Row>::Route<Op>;

convert!([From: Row, To: Row] Absent: From => To where [] |_view, _| ruled_out());

/// Gives the path to the case `C` in the row `To`. If `C` has no place there, the impl's bounds word the error.
pub trait Destination<C, To: Row> {
    type Path: Path<To, Target = C>;
}

/// The route of a case that goes where `D` says.
pub struct SendTo<D>(PhantomData<D>);

convert!([C: Case, To: Row, D: Destination<C, To>] SendTo<D>: C => To where [] |view, _| {
    D::Path::inject_view::<A, F>(view)
});

convert! {
    [First: Row, Second: Row, To: Row, Op: Routing] Branch<Op>: Coproduct<First, Second> => To
    where [Route<First, Op>: Convert<First, To>, Route<Second, Op>: Convert<Second, To>]
    |view, viewing| match view {
        Cases2::Left(view) => Route::<First, Op>::convert(view, viewing),
        Cases2::Right(view) => Route::<Second, Op>::convert(view, viewing),
    }
}
