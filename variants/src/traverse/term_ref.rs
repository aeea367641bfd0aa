//! A reference to a term of any sort.

use alloc::vec::Vec;
use core::fmt::{self, Debug};
use core::marker::PhantomData;

use crate::case::Case;
use crate::case::functor::Visitor;
use crate::case::info::CaseInfo;
use crate::case::sort::{AnySort, Sort};
use crate::case::sort_set::{CopyFamily, ForAnySort, SortSet};
use crate::language::has::Has;
use crate::language::{Language, SortsOf, Whole};
use crate::matching::subject::{Matchable, Peek, Subject, ViewOf};
use crate::row::View;
use crate::term::lift::Supports;
use crate::term::lift::traits::Debugs;
use crate::term::{Fix, Refs, Terms};
use crate::type_level::access::Shared;

impl<'a, L: Language> CopyFamily for Refs<'a, L> {
    type Of<S: Sort> = &'a Fix<L, S>;
}

/// A borrowed term of any sort, as traversals yield them. [`cases!`](crate::cases!) matches it like
/// a `&Fix`, with arms for the cases of every sort.
///
/// ```
#[doc = example_cases!()]
/// let sum: Fix<Arith> = one_plus_two();
/// let total: i64 = sum
///     .descendants()
///     .map(|term| cases!(match term { Const(n) => *n, _ => 0 }))
///     .sum();
/// assert_eq!(total, 3);
/// ```
pub struct TermRef<'a, L: Language>(
    <SortsOf<L> as SortSet>::Any<Refs<'a, L>>,
    PhantomData<&'a L>,
);

/// Evaluates `$body` with `$term` as a `&Fix<L, S>` of the sort that it really has.
macro_rules! at_own_sort {
    ($this:expr, [$($extra:ident: $bound:path)?] |$term:ident| -> $output:ty $body:block) => {{
        struct AtOwnSort<$($extra)?>(PhantomData<($($extra,)?)>);

        impl<'a, L: Language + 'a $(, $extra: $bound)?> ForAnySort<Refs<'a, L>> for AtOwnSort<$($extra)?> {
            type Output = $output;

            #[inline]
            fn call<S: Sort>(self, $term: &'a Fix<L, S>) -> $output $body
        }

        SortsOf::<L>::recover::<Refs<'a, L>, AtOwnSort<$($extra)?>>($this.0, AtOwnSort(PhantomData))
    }};
}

impl<'a, L: Language> TermRef<'a, L> {
    /// The term, if it has the sort `Wanted`.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let sum: Fix<Arith> = one_plus_two();
    /// let operands: Vec<&Fix<Arith>> = sum.children().filter_map(|term| term.of_sort()).collect();
    /// assert_eq!(operands, [&inj(Const(1)), &inj(Const(2))]);
    /// ```
    #[inline]
    pub fn of_sort<Wanted: Sort>(self) -> Option<&'a Fix<L, Wanted>> {
        at_own_sort!(self, [Wanted: Sort] |term| -> Option<&'a Fix<L, Wanted>> {
            term.of_sort()
        })
    }

    /// As [`Fix::project`].
    ///
    /// ```
    #[doc = example_cases!()]
    /// let sum: Fix<Arith> = one_plus_two();
    /// assert_eq!(sum.descendants().find_map(|term| term.project::<Const>()), Some(&Const(1)));
    /// ```
    #[inline]
    pub fn project<C: Case + 'a>(self) -> Option<&'a C::With<Terms<L>>>
    where
        L: Has<C>,
    {
        self.of_sort::<C::Sort>()?.get::<C>()
    }

    /// As [`Fix::case`].
    ///
    /// ```
    #[doc = example_cases!()]
    /// let sum: Fix<Arith> = one_plus_two();
    /// assert!(sum.children().all(|term| term.case().name() == "Const"));
    /// ```
    pub fn case(self) -> CaseInfo {
        at_own_sort!(self, [] |term| -> CaseInfo { term.case() })
    }

    /// As [`Fix::annotation`].
    ///
    /// ```
    #[doc = example_cases!()]
    /// let negated: Fix<Annotated<cases![Const, Neg], u32>> = inj(Neg(inj(Const(1)).annotated(7)));
    /// assert_eq!(negated.descendants().find_map(|term| term.annotation()), Some(&7));
    /// ```
    pub fn annotation(self) -> Option<&'a L::Annotation> {
        at_own_sort!(self, [] |term| -> Option<&'a L::Annotation> { term.annotation() })
    }

    /// As [`Fix::children`].
    ///
    /// ```
    #[doc = example_cases!()]
    /// let sum: Fix<Arith> = one_plus_two();
    /// assert_eq!(sum.descendants().filter(|term| term.children().len() == 0).count(), 2);
    /// ```
    pub fn children(self) -> impl ExactSizeIterator<Item = Self> + DoubleEndedIterator {
        let mut children = Vec::new();
        self.push_children(&mut children);
        children.into_iter()
    }

    pub(super) fn push_children(self, children: &mut Vec<Self>) {
        SortsOf::<L>::recover::<Refs<'a, L>, _>(self.0, Push(children));
    }
}

struct Push<'v, 'a, L: Language>(&'v mut Vec<TermRef<'a, L>>);

impl<'a, L: Language> ForAnySort<Refs<'a, L>> for Push<'_, 'a, L> {
    type Output = ();

    fn call<S: Sort>(mut self, term: &'a Fix<L, S>) {
        term.visit_children(&mut self);
    }
}

impl<'a, L: Language> Visitor<'a, Terms<L>> for Push<'_, 'a, L> {
    #[inline]
    fn visit<S: Sort>(&mut self, child: &'a Fix<L, S>) {
        self.0.push(child.into());
    }
}

impl<'a, L: Language, S: Sort> From<&'a Fix<L, S>> for TermRef<'a, L> {
    #[inline]
    fn from(term: &'a Fix<L, S>) -> Self {
        Self(SortsOf::<L>::erase::<Refs<'a, L>, S>(term), PhantomData)
    }
}

impl<L: Language> Clone for TermRef<'_, L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<L: Language> Copy for TermRef<'_, L> {}

impl<'a, L: Supports<Debugs>> Debug for TermRef<'a, L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        SortsOf::<L>::recover::<Refs<'a, L>, _>(self.0, f)
    }
}

impl<'a, L: Supports<Debugs>> ForAnySort<Refs<'a, L>> for &mut fmt::Formatter<'_> {
    type Output = fmt::Result;

    fn call<S: Sort>(self, term: &'a Fix<L, S>) -> fmt::Result {
        term.fmt(self)
    }
}

/// Views a term for the shorter lifetime `'b`.
struct Reborrow<'b>(PhantomData<&'b ()>);

impl<'a: 'b, 'b, L: Language> ForAnySort<Refs<'a, L>> for Reborrow<'b> {
    type Output = View<'b, Shared, Terms<L>, Whole<L>>;

    #[inline]
    fn call<S: Sort>(self, term: &'a Fix<L, S>) -> Self::Output {
        term.view()
    }
}

impl<'a, L: Language> Matchable for TermRef<'a, L> {
    type Language = L;
    type Sort = AnySort;
    type Children = Terms<L>;
}

impl<'a, L: Language> Peek for TermRef<'a, L> {
    #[inline]
    fn peek(&self) -> ViewOf<'_, Shared, Self> {
        SortsOf::<L>::recover::<Refs<'a, L>, _>(self.0, Reborrow(PhantomData))
    }
}

impl<'a, L: Language> Subject<'a> for TermRef<'a, L> {
    type Access = Shared;

    #[inline]
    fn into_view(self) -> ViewOf<'a, Shared, Self> {
        SortsOf::<L>::recover::<Refs<'a, L>, _>(self.0, Reborrow(PhantomData))
    }
}
