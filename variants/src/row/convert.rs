//! Moving one case from a view of one row to a view of another.

use core::marker::PhantomData;

use super::access::Access;
use super::dispatch::branches;
use super::witness::Path;
use super::{Row, View};
use crate::case::Case;
use crate::identity::sort::Family;

pub type Viewing<'a, A, F> = PhantomData<&'a (A, F)>;

pub trait Convert<From: Row, To: Row> {
    fn convert<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, From>,
        viewing: Viewing<'a, A, F>,
    ) -> View<'a, A, F, To>
    where
        From: 'a,
        To: 'a;
}

branches! {
    impl[To: Row] Convert[To] fn convert {
        View['a, A, F] for ['a, A: Access, F: Family + 'a] (Viewing<'a, A, F>) -> View<'a, A, F, To>
        where ['a] [To: 'a]
    }
}

/// Knows where the case `C` goes in `To`, or words the error when it has no place there.
pub trait Destination<C, To: Row> {
    type Path: Path<To, Target = C>;
}

/// The route of a case that goes where `D` says.
pub struct SendTo<D>(PhantomData<D>);

impl<C: Case, To: Row, D: Destination<C, To>> Convert<C, To> for SendTo<D> {
    #[inline]
    fn convert<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, C>,
        _: Viewing<'a, A, F>,
    ) -> View<'a, A, F, To>
    where
        C: 'a,
        To: 'a,
    {
        D::Path::inject_view::<A, F>(view)
    }
}
