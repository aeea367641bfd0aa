//! The names of cases, as data that exists at run time.

use core::hash::Hash;

use super::Case;
use super::sort::Sort;
use crate::type_level::id::Id;

/// The names of a case and of its sort.
///
/// ```
#[doc = example_cases!()]
/// let case = one_plus_two::<Arith>().case();
/// assert_eq!((case.name(), case.sort()), ("Plus", "Expr"));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CaseInfo {
    name: &'static str,
    sort: &'static str,
    id: u64,
    sort_id: u64,
    /// The key in serialized terms.
    #[cfg(feature = "serde")]
    pub(crate) stored_name: &'static str,
}

impl CaseInfo {
    pub(crate) const fn of<C: Case>() -> Self {
        Self {
            name: C::CASE_NAME,
            sort: <C::Sort as Sort>::NAME,
            id: <C::Id as Id>::VALUE,
            sort_id: <<C::Sort as Sort>::Id as Id>::VALUE,
            #[cfg(feature = "serde")]
            stored_name: C::STORED_NAME,
        }
    }

    /// The placeholder for a position that holds no case. Its name is empty.
    pub(crate) const NONE: Self = Self {
        name: "",
        sort: "",
        id: 0,
        sort_id: 0,
        #[cfg(feature = "serde")]
        stored_name: "",
    };

    pub(crate) const fn has_sort<S: Sort>(self) -> bool {
        self.sort_id == <S::Id as Id>::VALUE
    }

    /// The name that the case was declared with.
    ///
    /// ```
    #[doc = example_cases!()]
    /// assert_eq!(one_plus_two::<Arith>().case().name(), "Plus");
    /// ```
    pub const fn name(self) -> &'static str {
        self.name
    }

    /// The name of the case's sort.
    ///
    /// ```
    #[doc = example_cases!()]
    /// assert_eq!(one_plus_two::<Arith>().case().sort(), "Expr");
    /// ```
    pub fn sort(self) -> &'static str {
        self.sort
    }
}

impl core::fmt::Debug for CaseInfo {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "{}: {}", self.name, self.sort)
    }
}

/// The cases of a row, as a value that a `const fn` can walk. They are at the positions that they have in the
/// row's `Tree`.
pub enum Listing {
    None,
    One(&'static CaseInfo),
    Both(&'static Listing, &'static Listing),
}

impl Listing {
    pub const fn has_sort<S: Sort>(&self) -> bool {
        match self {
            Self::None => false,
            Self::One(case) => case.has_sort::<S>(),
            Self::Both(first, second) => first.has_sort::<S>() || second.has_sort::<S>(),
        }
    }
}
