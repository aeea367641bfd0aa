//! For each kind of hook, the trait that `#[pass]` implements, and the entry of a list of hooks that calls it.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::alarms::note_skipped_leave;
use super::hoist::Hoisted;
use super::hook_list::{HookKind, HookList};
use super::hooks::{Hooks, Maker, sorts};
use super::outcome::Lists;
use crate::case::family::{Family, cast, try_cast};
use crate::case::sort::{SameSort, Sort};
use crate::case::sort_set::SortSet;
use crate::case::sort_set::list::{NoSorts, Sorts};
use crate::language::Language;
use crate::term::Fix;
use crate::type_level::bool::{Bool, No, Yes};
use crate::type_level::never::ruled_out;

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

/// Finds the sort that a hook is for, from a type in its signature. `Self` is a term, or holds terms.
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

/// Declares the trait that `#[pass]` implements for one kind of hook. `N` numbers the hooks, so that a pass
/// can have several of one kind.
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

// The entries of a list of hooks. Each calls the trait that it is named after.
pub struct EnterHook<const N: usize>;
pub struct LeaveHook<const N: usize>;
/// A `#[leave]` that does not look at its term.
pub struct LeaveBlindHook<const N: usize>;
pub struct LeaveListHook<const N: usize>;
pub struct MergeHook<const N: usize>;
pub struct HoistHook<const N: usize>;
pub struct AnnotateHook<const N: usize>;

struct Slices<'a, M>(PhantomData<&'a M>);

impl<'a, M: Language> Family for Slices<'a, M> {
    type Of<S: Sort> = &'a mut [Fix<M, S>];
}

impl<const N: usize, P: Enter<N, L, M, E>, L: Language, M: Language, E> Hooks<P, L, M, E>
    for EnterHook<N>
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
    ($entry:ident calls $hook:ident is $kind:ident, on failure |$pass:pat_param| $abandon:expr) => {
        impl<const N: usize, P: $hook<N, L, M, E>, L: Language, M: Language, E> Hooks<P, L, M, E>
            for $entry<N>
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

leaves_one!(LeaveHook calls Leave is LeaveReading, on failure |_| note_skipped_leave());
leaves_one!(LeaveBlindHook calls LeaveBlind is Leave, on failure |pass| pass.hook(&mut { Fix::HOLE }));

impl<const N: usize, P: LeaveList<N, L, M, E>, L: Language, M: Language, E> Hooks<P, L, M, E>
    for LeaveListHook<N>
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
    for MergeHook<N>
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
    for HoistHook<N>
{
    const HOISTS: usize = 1;

    sorts!(NoSorts, NoSorts, NoSorts, Sorts<P::Sort>, No);

    #[inline]
    fn hoisted(pass: &mut P) -> Option<&mut Hoisted<M, P::Sort>> {
        Some(pass.hook())
    }
}

impl<const N: usize, P: Annotate<N, L, M, E>, L: Language, M: Language, E> Hooks<P, L, M, E>
    for AnnotateHook<N>
{
    const ANNOTATES: usize = 1;

    sorts!(NoSorts, NoSorts, NoSorts, NoSorts, Yes);

    #[inline]
    fn annotate(pass: &mut P, old: Option<&L::Annotation>) -> Option<M::Annotation> {
        Some(pass.hook(old))
    }
}
