//! The *hooks* of a pass: its methods that are not for one case, such as `#[enter]`, `#[leave]` and `#[merge]`.

use alloc::vec::Vec;

use super::hoist::Hoisted;
use super::hook_list::HookList;
use crate::case::sort::Sort;
use crate::case::sort_set::SortSet;
use crate::case::sort_set::list::NoSorts;
use crate::language::Language;
use crate::term::Fix;
use crate::type_level::bool::{Bool, No};
use crate::type_level::never::ruled_out;

/// A type-level list of hooks of the pass `P`: `()`, one entry from `hook_kinds.rs`, or a pair of lists.
pub trait Hooks<P, L: Language, M: Language, E> {
    /// How many of them are `#[hoist]`, and how many `#[annotate]`.
    const HOISTS: usize = 0;
    const ANNOTATES: usize = 0;
    const LIST: &'static HookList = &HookList::None;

    /// The sorts that have an `#[enter]` or a `#[leave]`.
    type Watched: SortSet;
    /// The sorts whose `#[leave]` takes a single term. A handler must not return a list for these.
    type LeftAsOne: SortSet;
    type Merged: SortSet;
    type Hoisted: SortSet;
    /// The one sort in `Hoisted`, or an arbitrary sort if the pass does not hoist.
    type HoistedSort: Sort;
    type Annotates: Bool;

    #[inline]
    fn enter<S: Sort>(_: &mut P, _: &Fix<L, S>) -> Result<(), E> {
        Ok(())
    }

    #[inline]
    fn leave<S: Sort>(_: &mut P, _: &mut [Fix<M, S>]) -> Result<(), E> {
        Ok(())
    }

    /// Runs `#[leave]` for a node that has failed, so that the two hooks stay paired. It does nothing
    /// unless the same pass has an `#[enter]` for the sort.
    #[inline]
    fn abandon<S: Sort>(_: &mut P, _was_entered: bool) {}

    /// The caller knows that `S` is in `Merged`.
    fn merge<S: Sort>(_: &mut P, _: Vec<Fix<M, S>>, _: Maker) -> Result<Fix<M, S>, E> {
        ruled_out()
    }

    #[inline]
    fn annotate(_: &mut P, _: Option<&L::Annotation>) -> Option<M::Annotation> {
        None
    }

    #[inline]
    fn hoisted(_: &mut P) -> Option<&mut Hoisted<M, Self::HoistedSort>> {
        None
    }
}

/// Which of the joined passes has made the terms that are to be merged.
#[derive(Clone, Copy)]
pub enum Maker {
    /// A handler made them. The number is the path to its pass, with one bit for each level of `Joined`.
    /// The lowest bit is for the outermost level, and 0 means the first of the two passes.
    Handler(u128),
    Hoist,
    /// A pass on the other side of a join made them, which has no `#[merge]` method of its own.
    Other,
}

macro_rules! sorts {
    ($watched:ty, $left_as_one:ty, $merged:ty, $hoisted:ty, $annotates:ty) => {
        type Watched = $watched;
        type LeftAsOne = $left_as_one;
        type Merged = $merged;
        type Hoisted = $hoisted;
        type HoistedSort = <$hoisted as SortSet>::First;
        type Annotates = $annotates;
    };
}

pub(super) use sorts;

impl<P, L: Language, M: Language, E> Hooks<P, L, M, E> for () {
    sorts!(NoSorts, NoSorts, NoSorts, NoSorts, No);
}

type Union<A, B> = <A as SortSet>::Union<B>;

impl<A: Hooks<P, L, M, E>, B: Hooks<P, L, M, E>, P, L: Language, M: Language, E> Hooks<P, L, M, E>
    for (A, B)
{
    const HOISTS: usize = A::HOISTS + B::HOISTS;
    const ANNOTATES: usize = A::ANNOTATES + B::ANNOTATES;
    const LIST: &'static HookList = &HookList::Both(A::LIST, B::LIST);

    sorts!(
        Union<A::Watched, B::Watched>,
        Union<A::LeftAsOne, B::LeftAsOne>,
        Union<A::Merged, B::Merged>,
        Union<A::Hoisted, B::Hoisted>,
        <A::Annotates as Bool>::Or<B::Annotates>
    );

    #[inline]
    fn enter<S: Sort>(pass: &mut P, term: &Fix<L, S>) -> Result<(), E> {
        A::enter(pass, term)?;
        let entered = B::enter(pass, term);
        if const { A::LIST.is_joined() } && entered.is_err() {
            A::abandon::<S>(pass, true);
        }
        entered
    }

    #[inline]
    fn leave<S: Sort>(pass: &mut P, terms: &mut [Fix<M, S>]) -> Result<(), E> {
        let left = A::leave(pass, terms);
        if const { B::LIST.is_joined() } && left.is_err() {
            B::abandon::<S>(pass, true);
        }
        left?;
        B::leave(pass, terms)
    }

    #[inline]
    fn abandon<S: Sort>(pass: &mut P, was_entered: bool) {
        A::abandon::<S>(pass, was_entered);
        B::abandon::<S>(pass, was_entered);
    }

    fn merge<S: Sort>(pass: &mut P, terms: Vec<Fix<M, S>>, maker: Maker) -> Result<Fix<M, S>, E> {
        let (of_first, of_second) = match maker {
            Maker::Handler(path) if path & 1 == 0 => (Maker::Handler(path >> 1), Maker::Other),
            Maker::Handler(path) => (Maker::Other, Maker::Handler(path >> 1)),
            Maker::Hoist if A::HOISTS > 0 => (Maker::Hoist, Maker::Other),
            Maker::Hoist => (Maker::Other, Maker::Hoist),
            Maker::Other => (Maker::Other, Maker::Other),
        };
        let have_one = const { (A::Merged::IDS.has::<S>(), B::Merged::IDS.has::<S>()) };
        match (have_one, of_first, of_second) {
            ((true, true), Maker::Other, Maker::Other) => panic!(
                "one of the joined passes has made none or several of the sort `{}`, and two others have \
                 a `#[merge]` method for them; give that pass one of its own",
                S::NAME
            ),
            ((false, _), ..) | ((true, true), Maker::Other, _) => B::merge(pass, terms, of_second),
            ((true, _), ..) => A::merge(pass, terms, of_first),
        }
    }

    #[inline]
    fn annotate(pass: &mut P, old: Option<&L::Annotation>) -> Option<M::Annotation> {
        A::annotate(pass, old).or_else(|| B::annotate(pass, old))
    }

    #[inline]
    fn hoisted(pass: &mut P) -> Option<&mut Hoisted<M, Self::HoistedSort>> {
        match const { A::HOISTS > 0 } {
            true => A::hoisted(pass).map(Hoisted::cast),
            false => B::hoisted(pass).map(Hoisted::cast),
        }
    }
}
