//! For build time and speed only: travelling between languages in which each case has the same slot.
//!
//! `moved.rs` would serve too, but it compiles one more function for each case of each pass.

use alloc::boxed::Box;
use core::marker::PhantomData;

use super::rebuilding::{Carrier, Carry, Carrying, SourceTerms};
use crate::case::functor::Mapper;
use crate::case::sort::Sort;
use crate::flat::Flat;
use crate::flat::build_time::aligned::{AlignedMaps, TableStaysAs};
use crate::flat::contents::NodesOf;
use crate::flat::every::every_part;
use crate::flat::layout::Layout;
use crate::flat::width::{Width, map_boxed};
use crate::language::Language;
use crate::pointer::Stored;
use crate::pointer::census::Counted;
use crate::row::Row;
use crate::row::call::{Call, FnOn, Function, OnNodes};
use crate::row::parts::Parts;
use crate::term::{Fix, Terms};

/// Carries nodes between languages in which each case has the same slot. It compiles no function for a case
/// but the case's own `__map`.
pub struct Aligned;

impl<X, L: Language<Parts: SortsAlign<M, Handled>>, M: Language, Handled: Row>
    Carry<X, L, M, Handled> for Aligned
{
    #[inline(always)]
    fn node<S: Sort, D: Mapper<Terms<L>, Terms<M>>>(term: Fix<L, S>, driver: &mut D) -> Fix<M, S> {
        <<L::Parts as SortsAlign<M, Handled>>::Call<S, Carrying<L, D, S>> as Call<_, _>>::CALL(
            term.into_box(),
            driver,
        )
    }
}

/// The signature of a function that carries a node while it is still in its box, so that only the bytes of
/// its case have to be moved.
pub struct InItsBox<M, Op>(PhantomData<(M, Op)>);

type SourceAnnotation<M, Op> = <<Op as Carrier<M>>::Source as Language>::Annotation;

impl<M: Language, Op: Carrier<M>> Function for InItsBox<M, Op> {
    type Fn<In> = fn(
        (Box<Stored<In, SourceAnnotation<M, Op>>>, Counted),
        &mut Op::Mapper,
    ) -> Fix<M, Op::Sort>;
}

impl<M: Language, Op: Carrier<M>> OnNodes for InItsBox<M, Op> {
    type Children = SourceTerms<M, Op>;
}

every_part!(SortsAlign from Aligns<M: Language, Handled: Row>, [Op: Carrier<M>] InItsBox<M, Op>);

pub trait Aligns<M: Language, Handled: Row>: Row {
    type Call<Op: Carrier<M>>: Call<InItsBox<M, Op>, Self>;
}

impl<W: Width, From: Layout, To: Layout, M: Language, Handled: Row> Aligns<M, Handled>
    for Flat<W, From>
where
    M::Parts: Parts<Row<From::Sort> = Flat<W, To>>,
    From::Table: TableStaysAs<To::Table, Handled>,
{
    type Call<Op: Carrier<M>> = (Aligned, Handled);
}

impl<W: Width, From: Layout, To: Layout, M: Language, Handled: Row, Op: Carrier<M>>
    Call<InItsBox<M, Op>, Flat<W, From>> for (Aligned, Handled)
where
    M::Parts: Parts<Row<From::Sort> = Flat<W, To>>,
    From::Table: TableStaysAs<To::Table, Handled>,
{
    const CALL: FnOn<InItsBox<M, Op>, Flat<W, From>> = |(stored, counted), mapper| {
        let map = const {
            map_boxed::<
                W,
                NodesOf<From, SourceTerms<M, Op>>,
                NodesOf<To, Terms<M>>,
                Op::Mapper,
                AlignedMaps<Handled>,
                _,
                _,
            >()
        };
        Fix::<M, From::Sort>::from_box(map(stored, mapper), counted).cast()
    };
}
