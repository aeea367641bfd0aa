//! Travelling by value: each node is taken out of its box, given translated children, and put back.
//!
//! `aligned.rs` and `moved.rs` do that between two languages, and this file within one.

use core::marker::PhantomData;

use super::{Drive, Travel};
use crate::case::functor::{Functor, Mapper};
use crate::case::sort::Sort;
use crate::children::Shape;
use crate::language::{Language, RowOf};
use crate::term::build_time::Shells;
use crate::term::mark::Mark;
use crate::term::{Fix, Terms};

/// Travels by taking each node out of its allocation, mapping it as `How` says, and putting it back.
pub struct Rebuilding<How>(PhantomData<How>);

impl<How: Carry<X, L, M, Handled>, X, L: Language, M: Language, Handled> Travel<X, L, M, Handled>
    for Rebuilding<How>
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

/// A way to translate the children of a node whose case is not in `Handled`, and to rebuild it in `M`. The
/// result has no annotation yet.
pub trait Carry<X, L: Language, M: Language, Handled> {
    fn node<S: Sort, D: Mapper<Terms<L>, Terms<M>>>(term: Fix<L, S>, driver: &mut D) -> Fix<M, S>;
}

/// Carries nodes when the source and the target are the same language.
pub struct SameLanguage;

impl<X, L: Language, Handled> Carry<X, L, L, Handled> for SameLanguage {
    #[inline(always)]
    fn node<S: Sort, D: Mapper<Terms<L>, Terms<L>>>(term: Fix<L, S>, driver: &mut D) -> Fix<L, S> {
        let (node, _, shell) = L::open(term);
        L::rebuild(shell, RowOf::<L, S>::__map(node, driver))
    }
}

/// Bundles the source language, the mapper and the sort of one call of [`Carry::node`] into one type parameter.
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

pub(super) type SourceTerms<M, Op> = Terms<<Op as Carrier<M>>::Source>;
