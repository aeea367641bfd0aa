//! A set of sorts is a list without repeats.

use core::marker::PhantomData;

use super::{CopyFamily, ForAnySort, Ids, SortSet};
use crate::case::family::{Family, try_cast};
use crate::case::sort::{Expr, SameSort, Sort};
use crate::type_level::bool::Bool;
use crate::type_level::id::Id;
use crate::type_level::never::{Void, ruled_out};

struct Copies<F>(PhantomData<F>);

impl<F: CopyFamily> Family for Copies<F> {
    type Of<S: Sort> = F::Of<S>;
}

pub struct NoSorts;
pub struct Sorts<Head, Tail = NoSorts>(PhantomData<(Head, Tail)>);

impl SortSet for NoSorts {
    const IDS: Ids = Ids(None);

    type First = Expr;
    type Insert<S: Sort> = Sorts<S>;
    type Union<Other: SortSet> = Other;
    type Any<F: CopyFamily> = Void;

    fn erase<F: CopyFamily, S: Sort>(_: F::Of<S>) -> Void {
        ruled_out()
    }

    fn recover<F: CopyFamily, K: ForAnySort<F>>(any: Void, _: K) -> K::Output {
        match any {}
    }
}

impl<Head: Sort, Tail: SortSet> SortSet for Sorts<Head, Tail> {
    const IDS: Ids = Ids(Some((<Head::Id as Id>::VALUE, &Tail::IDS)));

    type First = Head;
    // insert s (h : t) = if s == h then h : t else h : insert s t
    type Insert<S: Sort> = <SameSort<S, Head> as Bool>::IfSorts<Self, Sorts<Head, Tail::Insert<S>>>;
    type Union<Other: SortSet> = Tail::Union<Other::Insert<Head>>;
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

#[derive(Clone, Copy)]
pub enum Either<A, B> {
    Left(A),
    Right(B),
}
