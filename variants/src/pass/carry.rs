//! Carrying a node over to the target by value: its children are translated, and its case is kept.

use alloc::boxed::Box;
use core::marker::PhantomData;

use super::driver::{Drive, Travel};
use crate::children::shape::Shape;
use crate::language::locate::{Locates, PathIn};
use crate::language::{Language, RowOf};
use crate::pointer::Stored;
use crate::row::align::{self, TableStaysAs};
use crate::row::call::{Call, Consuming, FnOn, Function, OnNodes, RuledOut};
use crate::row::case::{Case, Functor, Mapper};
use crate::row::contents::NodesOf;
use crate::row::every::{every_case, every_part};
use crate::row::flat::{Flat, Layout, Width};
use crate::row::identity::sort::{Sort, cast};
use crate::row::parts::{Nodes, Parts};
use crate::row::witness::{IfFound, Path};
use crate::row::{Find, Node, Row};
use crate::term::annotation::Mark;
use crate::term::shell::Shells;
use crate::term::{Fix, NodeOf, Terms};

/// Travels by taking each node out of its allocation, mapping it as `How` says, and putting it back.
pub struct ByValue<How>(PhantomData<How>);

impl<How: Carry<X, L, M, Handled>, X, L: Language, M: Language, Handled> Travel<X, L, M, Handled>
    for ByValue<How>
{
    #[inline(always)]
    fn carry<S: Sort, D: Drive<L, M>>(mut term: Fix<L, S>, driver: &mut D) -> Fix<M, S> {
        let position = if D::ANNOTATES_ALL { term.position() } else { 0 };
        let mark = match D::ANNOTATES_ALL {
            _ if term.is_settled() => Mark::SETTLED,
            true if term.annotation().is_some() => Mark::VISITED,
            true => Mark::PROVISIONAL,
            false => Mark::NEW,
        };
        let annotation = driver.convert::<S>(term.annotation_mut().take(), position);
        let mut term = How::node::<S, D>(term, driver);
        *term.annotation_mut() = annotation;
        term.set_mark(mark);
        term
    }

    #[inline(always)]
    fn each<Sh: Shape, D: Drive<L, M>>(
        value: Sh::Of<Terms<L>>,
        driver: &mut D,
    ) -> Sh::Of<Terms<M>> {
        Sh::map(value, driver)
    }
}

/// Maps a term that holds no case of `Handled`, to one without an annotation.
pub trait Carry<X, L: Language, M: Language, Handled> {
    fn node<S: Sort, D: Mapper<Terms<L>, Terms<M>>>(term: Fix<L, S>, driver: &mut D) -> Fix<M, S>;
}

/// Within one language.
pub struct Kept;

impl<X, L: Language, Handled> Carry<X, L, L, Handled> for Kept {
    #[inline(always)]
    fn node<S: Sort, D: Mapper<Terms<L>, Terms<L>>>(term: Fix<L, S>, driver: &mut D) -> Fix<L, S> {
        let (node, _, shell) = L::open(term);
        L::rebuild(shell, RowOf::<L, S>::__map(node, driver))
    }
}

/// The source, the mapper and the sort of one call.
pub trait Carrier<M: Language> {
    type Source: Language;
    type Mapper: Mapper<Terms<Self::Source>, Terms<M>>;
    type Sort: Sort;
}

pub struct Carrying<L, D, S>(PhantomData<(L, D, S)>);

impl<L: Language, M: Language, D: Mapper<Terms<L>, Terms<M>>, S: Sort> Carrier<M>
    for Carrying<L, D, S>
{
    type Source = L;
    type Mapper = D;
    type Sort = S;
}

type SourceTerms<M, Op> = Terms<<Op as Carrier<M>>::Source>;
type Carried<M, Op> = NodeOf<M, <Op as Carrier<M>>::Sort>;
type CarrySignature<M, Op> =
    Consuming<SourceTerms<M, Op>, <Op as Carrier<M>>::Mapper, Carried<M, Op>>;

/// Between languages in which each case has the same place. It costs no code but the cases' own.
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

/// Takes a node with its box, so that only the case has to be moved.
pub struct InItsBox<M, Op>(PhantomData<(M, Op)>);

type SourceAnnotation<M, Op> = <<Op as Carrier<M>>::Source as Language>::Annotation;

impl<M: Language, Op: Carrier<M>> Function for InItsBox<M, Op> {
    type Fn<In> = fn(Box<Stored<In, SourceAnnotation<M, Op>>>, &mut Op::Mapper) -> Fix<M, Op::Sort>;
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
    const CALL: FnOn<InItsBox<M, Op>, Flat<W, From>> = |stored, mapper| {
        let stored = W::map_stored::<
            NodesOf<From, SourceTerms<M, Op>>,
            NodesOf<To, Terms<M>>,
            Op::Mapper,
            align::Aligned<Handled>,
            _,
            _,
        >(stored, mapper);
        Fix::<M, From::Sort>::from_box(stored).cast()
    };
}

/// Between any languages: each case is located in the target.
pub struct Moved;

impl<X, L: Language<Parts: SortsMove<X, M, Handled>>, M: Language, Handled: Row>
    Carry<X, L, M, Handled> for Moved
{
    #[inline(always)]
    fn node<S: Sort, D: Mapper<Terms<L>, Terms<M>>>(term: Fix<L, S>, driver: &mut D) -> Fix<M, S> {
        let (node, _, shell) = L::open(term);
        let node = <<L::Parts as SortsMove<X, M, Handled>>::Call<S, Carrying<L, D, S>> as Call<
            _,
            _,
        >>::CALL(node, driver);
        M::rebuild(shell, node)
    }
}

every_case!(SortsMove from Moves<X, M: Language, Handled: Row>, [Op: Carrier<M>] CarrySignature<M, Op>);

type RouteOf<C, Handled> = IfFound<Find<Handled, C>, RuledOut, Moved>;

impl<C: Case, X, M: Language, Handled: Row> Moves<X, M, Handled, C> for C
where
    RouteOf<C, Handled>: Route<C, X, M>,
{
    type Call<Op: Carrier<M>> = <RouteOf<C, Handled> as Route<C, X, M>>::Call<Op>;
}

pub trait Route<C: Case, X, M: Language> {
    type Call<Op: Carrier<M>>: Call<CarrySignature<M, Op>, C>;
}

impl<C: Case, X, M: Language> Route<C, X, M> for RuledOut {
    type Call<Op: Carrier<M>> = Self;
}

impl<C: Case, X, M: CarriesOver<C, X>> Route<C, X, M> for Moved {
    type Call<Op: Carrier<M>> = (Self, Op, M);
}

impl<C: Case, M: Locates<C>, Op: Carrier<M>> Call<CarrySignature<M, Op>, C> for (Moved, Op, M) {
    const CALL: fn(Node<SourceTerms<M, Op>, C>, &mut Op::Mapper) -> Carried<M, Op> =
        moved::<C, M, Op>;
}

// Not a closure, whose pointer would be to one more function for each case.
#[inline]
fn moved<C: Case, M: Locates<C>, Op: Carrier<M>>(
    case: Node<SourceTerms<M, Op>, C>,
    mapper: &mut Op::Mapper,
) -> Carried<M, Op> {
    let node = PathIn::<M, C>::inject::<Terms<M>>(C::__map(case, mapper));
    cast::<Nodes<M::Parts, Terms<M>>, C::Sort, Op::Sort>(node)
}

#[diagnostic::on_unimplemented(
    message = "the pass `{X}` does not handle `{C}`, and its target `{Self}` does not have it",
    label = "forgets `{C}`",
    note = "give the pass a handler for `{C}`, or add `{C}` to the target language"
)]
pub trait CarriesOver<C: Row, X>: Locates<C> {}

#[diagnostic::do_not_recommend]
impl<C: Row, X, M: Locates<C>> CarriesOver<C, X> for M {}
