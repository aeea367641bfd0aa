//! For build time only: the search for a handler's case, behind a bound that rustc proves once.

use crate::case::Case;
use crate::case::sort::Sort;
use crate::language::Language;
use crate::language::locate::HomeOf;
use crate::pass::site::Site;
use crate::row::search::Searched;
use crate::term::Fix;

/// The language `Self` can be searched for the handled case `C`. `Site` is the result.
pub trait Finds<C: Case>: Language {
    type Site: Site<HomeOf<Self, C>, C, Self>;

    #[inline]
    fn is_case<S: Sort>(term: &Fix<Self, S>) -> bool {
        match term.of_sort::<C::Sort>() {
            Some(term) => Self::Site::holds(term.node()),
            None => false,
        }
    }
}

impl<L: Language, C: Case> Finds<C> for L
where
    Searched<HomeOf<L, C>, C>: Site<HomeOf<L, C>, C, L>,
{
    type Site = Searched<HomeOf<L, C>, C>;
}
