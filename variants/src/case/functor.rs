//! Going through the children of a case, and the three kinds of callback that get them.

use alloc::vec::Vec;

use super::family::Family;
use super::sort::Sort;
use crate::pointer::list::map_vec;

/// A case or a row whose children can be visited, or replaced by children of another type. `#[variant]`
/// implements it directly for a case, so that a row calls the case's code with no function in between.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a case",
    label = "not a case",
    note = "put `#[variant]` on the declaration of `{Self}`"
)]
pub trait Functor: Sized {
    /// This case, or a node of this row, with children from the family `F`.
    type With<F: Family>;

    fn __map<F: Family, G: Family, M: Mapper<F, G>>(
        node: Self::With<F>,
        mapper: &mut M,
    ) -> Self::With<G>;

    #[inline]
    fn __visit<'a, F: Family + 'a, V: Visitor<'a, F>>(_: &'a Self::With<F>, _: &mut V)
    where
        Self: 'a,
    {
    }

    #[inline]
    fn __visit_mut<F: Family, V: VisitorMut<F>>(_: &mut Self::With<F>, _: &mut V) {}
}

/// Replaces each child from the family `F` with one from `G`.
///
/// Neither a mapper nor a visitor can stop early, because an exit after every field would be much of a
/// traversal's code. One that has failed remembers that, and does nothing with the remaining children.
pub trait Mapper<F: Family, G: Family>: Sized {
    fn map<S: Sort>(&mut self, child: F::Of<S>) -> G::Of<S>;

    /// Maps a whole list of children at once, so that a mapper may change its length.
    #[inline]
    fn map_list<S: Sort>(&mut self, children: Vec<F::Of<S>>) -> Vec<G::Of<S>> {
        map_vec(children, self, |child, mapper| mapper.map::<S>(child))
    }
}

pub trait Visitor<'a, F: Family + 'a> {
    fn visit<S: Sort>(&mut self, child: &'a F::Of<S>);
}

pub trait VisitorMut<F: Family> {
    fn visit<S: Sort>(&mut self, child: &mut F::Of<S>);
}
