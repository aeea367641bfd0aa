//! A type-level set of sorts, and a sum with one alternative for each.

use core::marker::PhantomData;

use super::choice::{Bool, Either, Void, ruled_out};
use super::sort::{Family, SameSort, Sort, try_cast};

/// A family of references.
pub trait CopyFamily {
    type Of<S: Sort>: Copy;
}

pub struct Copies<F>(PhantomData<F>);

impl<F: CopyFamily> Family for Copies<F> {
    type Of<S: Sort> = F::Of<S>;
}

/// A function that takes a value of any sort.
pub trait ForAnySort<F: CopyFamily> {
    type Output;
    fn call<S: Sort>(self, value: F::Of<S>) -> Self::Output;
}

pub trait SortSet {
    type Insert<S: Sort>: SortSet;
    type Any<F: CopyFamily>: Copy;

    fn erase<F: CopyFamily, S: Sort>(value: F::Of<S>) -> Self::Any<F>;
    fn recover<F: CopyFamily, K: ForAnySort<F>>(any: Self::Any<F>, then: K) -> K::Output;
}

pub struct NoSorts;
pub struct Sorts<Head, Tail>(PhantomData<(Head, Tail)>);

impl SortSet for NoSorts {
    type Insert<S: Sort> = Sorts<S, Self>;
    type Any<F: CopyFamily> = Void;

    fn erase<F: CopyFamily, S: Sort>(_: F::Of<S>) -> Void {
        ruled_out()
    }

    fn recover<F: CopyFamily, K: ForAnySort<F>>(any: Void, _: K) -> K::Output {
        match any {}
    }
}

impl<Head: Sort, Tail: SortSet> SortSet for Sorts<Head, Tail> {
    // insert s (h : t) = if s == h then h : t else h : insert s t
    type Insert<S: Sort> = <SameSort<S, Head> as Bool>::IfSorts<Self, Sorts<Head, Tail::Insert<S>>>;
    type Any<F: CopyFamily> = Either<F::Of<Head>, Tail::Any<F>>;

    #[inline]
    fn erase<F: CopyFamily, S: Sort>(value: F::Of<S>) -> Self::Any<F> {
        match try_cast::<Copies<F>, S, Head>(value) {
            Ok(head) => Either::Left(head),
            Err(value) => Either::Right(Tail::erase::<F, S>(value)),
        }
    }

    #[inline]
    fn recover<F: CopyFamily, K: ForAnySort<F>>(any: Self::Any<F>, then: K) -> K::Output {
        match any {
            Either::Left(head) => then.call::<Head>(head),
            Either::Right(tail) => Tail::recover(tail, then),
        }
    }
}
