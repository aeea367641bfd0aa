//! The handlers and the hooks of two joined passes, as those of one pass.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::HandledOnce;
use super::lens::Lens;
use crate::case::Case;
use crate::case::sort::Sort;
use crate::case::sort_set::SortSet;
use crate::language::Language;
use crate::pass::alarms::InJoin;
use crate::pass::handlers::{Dispatch, EitherHandlers, dispatch};
use crate::pass::hoist::Hoisted;
use crate::pass::hook_list::{HookKind, HookList};
use crate::pass::hooks::{Hooks, Maker};
use crate::pass::outcome::Replacement;
use crate::pass::splice::Around;
use crate::pass::{Declared, Pass};
use crate::row::coproduct::Coproduct;
use crate::row::each::{Check, Each};
use crate::row::{Find, Row};
use crate::term::Fix;

/// The handlers or the hooks `Inner` of one part of a join, which the lens `Step` leads to.
pub struct Via<Step, Inner>(PhantomData<(Step, Inner)>);

dispatch! {
    [Step, H: Dispatch<X, (I, Step), L, M, E>] Via<Step, H> where [] handles H::Handled, lists H::Lists;
    wants |term| H::wants(term);
    #[inline] call |pass, term, annotation, context, around| H::call(pass, term, annotation, context, around);
    maker |term| H::maker(term)
}

impl<Step: Lens<P>, H: Hooks<Step::Pass, L, M, E>, P, L: Language, M: Language, E> Hooks<P, L, M, E>
    for Via<Step, H>
{
    const HOISTS: usize = H::HOISTS;
    const ANNOTATES: usize = H::ANNOTATES;
    const LIST: &'static HookList = &HookList::Joined(H::LIST);

    type Watched = H::Watched;
    type LeftAsOne = H::LeftAsOne;
    type Merged = H::Merged;
    type Hoisted = H::Hoisted;
    type HoistedSort = H::HoistedSort;
    type Annotates = H::Annotates;

    #[inline]
    fn enter<S: Sort>(pass: &mut P, term: &Fix<L, S>) -> Result<(), E> {
        let pass = Step::pass(pass);
        let _joined =
            const { H::LIST.has::<S>(HookKind::Enter) }.then(|| InJoin::begin::<_, L, M>(pass));
        H::enter(pass, term)
    }

    #[inline]
    fn leave<S: Sort>(pass: &mut P, terms: &mut [Fix<M, S>]) -> Result<(), E> {
        let pass = Step::pass(pass);
        let _joined = const { H::Watched::IDS.has::<S>() }.then(|| InJoin::begin::<_, L, M>(pass));
        H::leave(pass, terms)
    }

    #[inline]
    fn abandon<S: Sort>(pass: &mut P, _: bool) {
        H::abandon::<S>(
            Step::pass(pass),
            const { H::LIST.has::<S>(HookKind::Enter) },
        );
    }

    fn merge<S: Sort>(pass: &mut P, terms: Vec<Fix<M, S>>, maker: Maker) -> Result<Fix<M, S>, E> {
        let pass = Step::pass(pass);
        let _joined = InJoin::begin::<_, L, M>(pass);
        H::merge(pass, terms, maker)
    }

    #[inline]
    fn annotate(pass: &mut P, old: Option<&L::Annotation>) -> Option<M::Annotation> {
        H::annotate(Step::pass(pass), old)
    }

    #[inline]
    fn hoisted(pass: &mut P) -> Option<&mut Hoisted<M, H::HoistedSort>> {
        H::hoisted(Step::pass(pass))
    }
}

/// The handlers of two passes, which must have no case in common.
pub struct Disjoint<A, B>(PhantomData<(A, B)>);

dispatch! {
    [A: Dispatch<X, I, L, M, E>, B: Dispatch<X, I, L, M, E>] Disjoint<A, B>
    where [A::Handled: Each<NotHandledBy<B::Handled>>]
    handles Coproduct<A::Handled, B::Handled>, lists <EitherHandlers<A, B> as Dispatch<X, I, L, M, E>>::Lists;
    wants |term| EitherHandlers::<A, B>::wants(term);
    #[inline] call |pass, term, annotation, context, around| EitherHandlers::<A, B>::call(pass, term, annotation, context, around);
    maker |term| if A::wants(term) { A::maker(term) << 1 } else { B::maker(term) << 1 | 1 }
}

pub struct NotHandledBy<R>(PhantomData<R>);

impl<C: Case + HandledOnce<Find<R, C>>, R: Row> Check<C> for NotHandledBy<R> {}
