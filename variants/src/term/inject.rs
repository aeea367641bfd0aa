//! Building a term from a case.

use super::wording::HasChildren;
use super::{Fix, Terms};
use crate::case::Case;
use crate::case::sort::Sort;
use crate::case::wording::IsSort;
use crate::language::Language;
use crate::language::has::Has;
use crate::language::locate::PathIn;
use crate::row::path::Path;

/// Builds a term from a case: the paper's `inj'`. The language is inferred.
///
/// ```
#[doc = example_cases!()]
/// let one: Fix<Arith> = inj(Const(1));
/// let two = inj::<Arith, _>(Const(2));
/// assert!(one < two);
/// ```
#[inline]
pub fn inj<L: Language, S: Sort>(case: impl Inject<L, S>) -> Fix<L, S> {
    case.inject()
}

/// A case of `L` and of the sort `S`, whose children are terms of `L`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a case",
    label = "not a case",
    note = "put `#[variant]` on the declaration of `{Self}`"
)]
pub trait Inject<L: Language, S: Sort> {
    fn inject(self) -> Fix<L, S>;
}

impl<V, C, L, S: Sort> Inject<L, S> for V
where
    V: Case<Bare = C>,
    C: Case<Sort: IsSort<S, C>, With<Terms<L>>: HasChildren<V, C>>,
    L: Has<C>,
{
    #[inline]
    fn inject(self) -> Fix<L, S> {
        let node = PathIn::<L, C>::inject::<Terms<L>>(HasChildren::checked(self));
        Fix::<L, C::Sort>::from_node(node, None).cast()
    }
}
