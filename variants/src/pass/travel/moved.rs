//! Travelling between any two languages: each case is located in the target, and moved there.

use super::rebuilding::{Carrier, Carry, Carrying, SourceTerms};
use super::wording::CarriesOver;
use crate::case::Case;
use crate::case::family::cast;
use crate::case::functor::Mapper;
use crate::case::sort::Sort;
use crate::flat::every::every_case;
use crate::language::Language;
use crate::language::locate::{Locates, PathIn};
use crate::row::call::{Call, Consuming, RuledOut};
use crate::row::parts::Nodes;
use crate::row::path::Path;
use crate::row::{Find, Node, Row};
use crate::term::build_time::Shells;
use crate::term::{Fix, NodeOf, Terms};
use crate::type_level::search::IfFound;

type Carried<M, Op> = NodeOf<M, <Op as Carrier<M>>::Sort>;
type CarrySignature<M, Op> =
    Consuming<SourceTerms<M, Op>, <Op as Carrier<M>>::Mapper, Carried<M, Op>>;

/// Carries nodes between any two languages, by looking up each case in the target.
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

type WayOf<C, Handled> = IfFound<Find<Handled, C>, RuledOut, Moved>;

impl<C: Case, X, M: Language, Handled: Row> Moves<X, M, Handled, C> for C
where
    WayOf<C, Handled>: CarriesCase<C, X, M>,
{
    type Call<Op: Carrier<M>> = <WayOf<C, Handled> as CarriesCase<C, X, M>>::Call<Op>;
}

pub trait CarriesCase<C: Case, X, M: Language> {
    type Call<Op: Carrier<M>>: Call<CarrySignature<M, Op>, C>;
}

impl<C: Case, X, M: Language> CarriesCase<C, X, M> for RuledOut {
    type Call<Op: Carrier<M>> = Self;
}

impl<C: Case, X, M: CarriesOver<C, X>> CarriesCase<C, X, M> for Moved {
    type Call<Op: Carrier<M>> = (Self, Op, M);
}

impl<C: Case, M: Locates<C>, Op: Carrier<M>> Call<CarrySignature<M, Op>, C> for (Moved, Op, M) {
    const CALL: fn(Node<SourceTerms<M, Op>, C>, &mut Op::Mapper) -> Carried<M, Op> =
        moved::<C, M, Op>;
}

// This is a named function, because a pointer to a closure would cost one more function for each case.
#[inline]
fn moved<C: Case, M: Locates<C>, Op: Carrier<M>>(
    case: Node<SourceTerms<M, Op>, C>,
    mapper: &mut Op::Mapper,
) -> Carried<M, Op> {
    let node = PathIn::<M, C>::inject::<Terms<M>>(C::__map(case, mapper));
    cast::<Nodes<M::Parts, Terms<M>>, C::Sort, Op::Sort>(node)
}
