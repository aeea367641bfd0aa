//! A type-level set of sorts, and sums with one alternative for each.

use core::marker::PhantomData;

use super::choice::{Bool, Either, Void, ruled_out};
use super::id::Id;
use super::sort::{Expr, Family, SameSort, Sort, try_cast};

/// A family of references.
pub trait CopyFamily {
    type Of<S: Sort>: Copy;
}

pub struct Copies<F>(PhantomData<F>);

impl<F: CopyFamily> Family for Copies<F> {
    type Of<S: Sort> = F::Of<S>;
}

/// A function that takes a value of any sort.
pub trait ForAnySort<F: Family> {
    type Output;
    fn call<S: Sort>(self, value: F::Of<S>) -> Self::Output;
}

pub trait SortSet {
    /// The ids of the sorts.
    const IDS: Ids;

    /// Or any sort, if there is none.
    type First: Sort;
    type Insert<S: Sort>: SortSet;
    type Union<Other: SortSet>: SortSet;
    type Any<F: Family>;
    type AnyCopy<F: CopyFamily>: Copy;

    fn erase<F: Family, S: Sort>(value: F::Of<S>) -> Self::Any<F>;
    fn recover<F: Family, K: ForAnySort<F>>(any: Self::Any<F>, then: K) -> K::Output;
    fn erase_copy<F: CopyFamily, S: Sort>(value: F::Of<S>) -> Self::AnyCopy<F>;
    fn recover_copy<F: CopyFamily, K: ForAnySort<Copies<F>>>(
        any: Self::AnyCopy<F>,
        then: K,
    ) -> K::Output;
}

pub struct Ids(Option<(u64, &'static Ids)>);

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

pub struct NoSorts;
pub struct Sorts<Head, Tail = NoSorts>(PhantomData<(Head, Tail)>);

macro_rules! sums {
    ($erase:ident, $recover:ident, $any:ident, $bound:ident, $family:ty, none) => {
        type $any<F: $bound> = Void;

        fn $erase<F: $bound, S: Sort>(_: F::Of<S>) -> Void {
            ruled_out()
        }

        fn $recover<F: $bound, K: ForAnySort<$family>>(any: Void, _: K) -> K::Output {
            match any {}
        }
    };
    ($erase:ident, $recover:ident, $any:ident, $bound:ident, $family:ty, some) => {
        type $any<F: $bound> = Either<F::Of<Head>, Tail::$any<F>>;

        #[inline]
        fn $erase<F: $bound, S: Sort>(value: F::Of<S>) -> Self::$any<F> {
            match try_cast::<$family, S, Head>(value) {
                Ok(head) => Either::Left(head),
                Err(value) => Either::Right(Tail::$erase::<F, S>(value)),
            }
        }

        #[inline]
        fn $recover<F: $bound, K: ForAnySort<$family>>(any: Self::$any<F>, then: K) -> K::Output {
            match any {
                Either::Left(head) => then.call::<Head>(head),
                Either::Right(tail) => Tail::$recover(tail, then),
            }
        }
    };
}

impl SortSet for NoSorts {
    const IDS: Ids = Ids(None);

    type First = Expr;
    type Insert<S: Sort> = Sorts<S>;
    type Union<Other: SortSet> = Other;

    sums!(erase, recover, Any, Family, F, none);
    sums!(
        erase_copy,
        recover_copy,
        AnyCopy,
        CopyFamily,
        Copies<F>,
        none
    );
}

impl<Head: Sort, Tail: SortSet> SortSet for Sorts<Head, Tail> {
    const IDS: Ids = Ids(Some((<Head::Id as Id>::VALUE, &Tail::IDS)));

    type First = Head;
    // insert s (h : t) = if s == h then h : t else h : insert s t
    type Insert<S: Sort> = <SameSort<S, Head> as Bool>::IfSorts<Self, Sorts<Head, Tail::Insert<S>>>;
    type Union<Other: SortSet> = Tail::Union<Other::Insert<Head>>;

    sums!(erase, recover, Any, Family, F, some);
    sums!(
        erase_copy,
        recover_copy,
        AnyCopy,
        CopyFamily,
        Copies<F>,
        some
    );
}
