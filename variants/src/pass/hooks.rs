//! The methods of a pass that are not for one case.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::alarms::note_skipped_leave;
use super::hoist::Hoisted;
use super::hook_list::{HookKind, HookList};
use super::outcome::Lists;
use crate::language::Language;
use crate::row::identity::choice::{Bool, No, Yes, ruled_out};
use crate::row::identity::sort::{Family, SameSort, Sort, cast, try_cast};
use crate::row::identity::sort_set::{NoSorts, SortSet, Sorts};
use crate::term::Fix;

/// A list of the hooks of the pass `P`.
pub trait Hooks<P, L: Language, M: Language, E> {
    /// How many of them are `#[hoist]`, and how many `#[annotate]`.
    const HOISTS: usize = 0;
    const ANNOTATES: usize = 0;
    const LIST: &'static HookList = &HookList::None;

    /// The sorts that are entered or left.
    type Watched: SortSet;
    /// The sorts of which one term must not become several, because a hook takes one.
    type LeftAsOne: SortSet;
    type Merged: SortSet;
    type Hoisted: SortSet;
    /// The one sort in `Hoisted`, or any.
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

    /// Leaves a node that has failed, if its pass has an `#[enter]` to keep in step with.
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
    /// One bit for each level of the join, starting from the lowest: 0 for its first side.
    Handler(u128),
    Hoist,
    /// A pass that has no `#[merge]` method.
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

#[diagnostic::on_unimplemented(
    message = "this method must return `{T}`, and not `{Self}`",
    note = "to return it in a `Result`, name the error in the header: `Pass<Source, Target, Error>`"
)]
pub trait Returns<T, E> {
    fn into_result(self) -> Result<T, E>;
}

#[diagnostic::do_not_recommend]
impl<T, E> Returns<T, E> for T {
    #[inline]
    fn into_result(self) -> Result<T, E> {
        Ok(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T, E> Returns<T, E> for Result<T, E> {
    #[inline]
    fn into_result(self) -> Self {
        self
    }
}

/// What a hook's signature says of its sort: `Self` is a term, or holds them.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a term",
    note = "a hook is for the terms of one sort, such as `Fix<Source, Stmt>`"
)]
pub trait OfOneSort {
    type Sort: Sort;
}

#[diagnostic::do_not_recommend]
impl<L: Language, S: Sort> OfOneSort for Fix<L, S> {
    type Sort = S;
}

#[diagnostic::do_not_recommend]
impl<T: OfOneSort> OfOneSort for Vec<T> {
    type Sort = T::Sort;
}

#[diagnostic::do_not_recommend]
impl<M: Language, S: Sort> OfOneSort for Hoisted<M, S> {
    type Sort = S;
}

/// Declares what `#[pass]` implements for one kind of hook. `N` tells two of a pass apart.
macro_rules! hook {
    ($name:ident($($argument:ty)?) -> $returned:ty) => {
        pub trait $name<const N: usize, L: Language, M: Language, E> {
            type Sort: Sort;
            type Output: Returns<$returned, E>;

            fn hook(&mut self $(, terms: $argument)?) -> Self::Output;
        }
    };
}

hook!(Enter(&Fix<L, Self::Sort>) -> ());
hook!(Leave(&mut Fix<M, Self::Sort>) -> ());
hook!(LeaveBlind(&mut Fix<M, Self::Sort>) -> ());
hook!(LeaveList(&mut [Fix<M, Self::Sort>]) -> ());
hook!(Merge(Vec<Fix<M, Self::Sort>>) -> Fix<M, Self::Sort>);

pub trait Hoist<const N: usize, L: Language, M: Language, E> {
    type Sort: Sort;

    fn hook(&mut self) -> &mut Hoisted<M, Self::Sort>;
}

pub trait Annotate<const N: usize, L: Language, M: Language, E> {
    fn hook(&mut self, old: Option<&L::Annotation>) -> M::Annotation;
}

/// The entries of a list of hooks, named as their traits are.
pub mod entry {
    pub struct Enter<const N: usize>;
    pub struct Leave<const N: usize>;
    /// A `#[leave]` that does not look at its term.
    pub struct LeaveBlind<const N: usize>;
    pub struct LeaveList<const N: usize>;
    pub struct Merge<const N: usize>;
    pub struct Hoist<const N: usize>;
    pub struct Annotate<const N: usize>;
}

struct Slices<'a, M>(PhantomData<&'a M>);

impl<'a, M: Language> Family for Slices<'a, M> {
    type Of<S: Sort> = &'a mut [Fix<M, S>];
}

impl<const N: usize, P: Enter<N, L, M, E>, L: Language, M: Language, E> Hooks<P, L, M, E>
    for entry::Enter<N>
{
    const LIST: &'static HookList = &HookList::one::<P::Sort>(HookKind::Enter);

    sorts!(Sorts<P::Sort>, NoSorts, NoSorts, NoSorts, No);

    #[inline]
    fn enter<S: Sort>(pass: &mut P, term: &Fix<L, S>) -> Result<(), E> {
        term.of_sort()
            .map_or(Ok(()), |term| pass.hook(term).into_result())
    }
}

macro_rules! leaves_one {
    ($hook:ident is $kind:ident, on failure |$pass:pat_param| $abandon:expr) => {
        impl<const N: usize, P: $hook<N, L, M, E>, L: Language, M: Language, E> Hooks<P, L, M, E>
            for entry::$hook<N>
        {
            const LIST: &'static HookList = &HookList::one::<P::Sort>(HookKind::$kind);

            sorts!(Sorts<P::Sort>, Sorts<P::Sort>, NoSorts, NoSorts, No);

            #[inline]
            fn leave<S: Sort>(pass: &mut P, terms: &mut [Fix<M, S>]) -> Result<(), E> {
                match try_cast::<Slices<'_, M>, S, P::Sort>(terms) {
                    Ok([term]) => pass.hook(term).into_result(),
                    Ok(_) => ruled_out(),
                    Err(_) => Ok(()),
                }
            }

            fn abandon<S: Sort>($pass: &mut P, was_entered: bool) {
                if was_entered && <SameSort<S, P::Sort> as Bool>::VALUE {
                    $abandon;
                }
            }
        }
    };
}

leaves_one!(Leave is LeaveReading, on failure |_| note_skipped_leave());
leaves_one!(LeaveBlind is Leave, on failure |pass| pass.hook(&mut { Fix::HOLE }));

impl<const N: usize, P: LeaveList<N, L, M, E>, L: Language, M: Language, E> Hooks<P, L, M, E>
    for entry::LeaveList<N>
{
    const LIST: &'static HookList = &HookList::one::<P::Sort>(HookKind::Leave);

    sorts!(Sorts<P::Sort>, NoSorts, NoSorts, NoSorts, No);

    #[inline]
    fn leave<S: Sort>(pass: &mut P, terms: &mut [Fix<M, S>]) -> Result<(), E> {
        try_cast::<Slices<'_, M>, S, P::Sort>(terms)
            .map_or(Ok(()), |terms| pass.hook(terms).into_result())
    }

    fn abandon<S: Sort>(pass: &mut P, was_entered: bool) {
        if was_entered && <SameSort<S, P::Sort> as Bool>::VALUE {
            pass.hook(&mut []);
        }
    }
}

impl<const N: usize, P: Merge<N, L, M, E>, L: Language, M: Language, E> Hooks<P, L, M, E>
    for entry::Merge<N>
{
    const LIST: &'static HookList = &HookList::one::<P::Sort>(HookKind::Merge);

    sorts!(NoSorts, NoSorts, Sorts<P::Sort>, NoSorts, No);

    fn merge<S: Sort>(pass: &mut P, terms: Vec<Fix<M, S>>, _: Maker) -> Result<Fix<M, S>, E> {
        pass.hook(cast::<Lists<M>, S, P::Sort>(terms))
            .into_result()
            .map(Fix::cast)
    }
}

impl<const N: usize, P: Hoist<N, L, M, E>, L: Language, M: Language, E> Hooks<P, L, M, E>
    for entry::Hoist<N>
{
    const HOISTS: usize = 1;

    sorts!(NoSorts, NoSorts, NoSorts, Sorts<P::Sort>, No);

    #[inline]
    fn hoisted(pass: &mut P) -> Option<&mut Hoisted<M, P::Sort>> {
        Some(pass.hook())
    }
}

impl<const N: usize, P: Annotate<N, L, M, E>, L: Language, M: Language, E> Hooks<P, L, M, E>
    for entry::Annotate<N>
{
    const ANNOTATES: usize = 1;

    sorts!(NoSorts, NoSorts, NoSorts, NoSorts, Yes);

    #[inline]
    fn annotate(pass: &mut P, old: Option<&L::Annotation>) -> Option<M::Annotation> {
        Some(pass.hook(old))
    }
}
