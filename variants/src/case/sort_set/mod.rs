//! A set of sorts, as a type. Each set also gives an enum that holds a value of any one of its sorts.

pub(crate) mod list;

use super::sort::Sort;
use crate::type_level::id::Id;

/// As `Family`, for types that are `Copy`, such as references to terms.
pub trait CopyFamily {
    type Of<S: Sort>: Copy;
}

/// A function that takes a value of any sort.
pub trait ForAnySort<F: CopyFamily> {
    type Output;
    fn call<S: Sort>(self, value: F::Of<S>) -> Self::Output;
}

pub trait SortSet {
    /// The ids of the sorts.
    const IDS: Ids;

    /// The first sort of the set. For the empty set it is an arbitrary sort.
    type First: Sort;
    type Insert<S: Sort>: SortSet;
    type Union<Other: SortSet>: SortSet;
    /// A value of any one of these sorts.
    type Any<F: CopyFamily>: Copy;

    /// Wraps a value of the sort `S`, which must be in the set.
    fn erase<F: CopyFamily, S: Sort>(value: F::Of<S>) -> Self::Any<F>;
    fn recover<F: CopyFamily, K: ForAnySort<F>>(any: Self::Any<F>, then: K) -> K::Output;
}

pub struct Ids(pub(super) Option<(u64, &'static Ids)>);

impl Ids {
    pub const fn has<S: Sort>(&self) -> bool {
        let mut rest = self;
        while let Some((id, tail)) = rest.0 {
            if id == <S::Id as Id>::VALUE {
                return true;
            }
            rest = tail;
        }
        false
    }
}
