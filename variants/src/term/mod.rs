//! The fourth idea: a *term* is a tree. [`Fix`] points to one node, whose children are terms again.
//!
//! The other files of this folder build terms, annotate them, and give them the standard traits.

pub(crate) mod annotation;
pub(crate) mod build;
pub(crate) mod build_time;
pub(crate) mod display;
pub(crate) mod embed;
pub(crate) mod inject;
pub(crate) mod layer;
pub(crate) mod lift;
pub(crate) mod mark;
pub(crate) mod settle;
pub(crate) mod shell;
pub(crate) mod std_traits;
pub(crate) mod wording;

use alloc::boxed::Box;
use core::marker::PhantomData;

use self::mark::Mark;
use crate::case::Case;
use crate::case::family::{Family, cast, try_cast};
use crate::case::functor::{Functor, Visitor, VisitorMut};
use crate::case::info::CaseInfo;
use crate::case::sort::{Expr, Sort};
use crate::case::wording::IsSort;
use crate::language::has::Has;
use crate::language::locate::PathIn;
use crate::language::{Language, PathTo, RowOf, Whole};
use crate::pointer::census::Counted;
use crate::pointer::{Pointer, Stored};
use crate::row::path::Path;
use crate::row::{Node, Row, View};
use crate::stack::{Sizing, frame_bytes};
use crate::type_level::access::{Exclusive, Shared};
use crate::type_level::never::ruled_out;

/// A term of the language `L` and the sort `S`: one pointer to a node that holds a case, whose
/// children are terms of `L` again.
///
/// Build one with [`inj`](crate::inj), and take it apart with [`cases!`](crate::cases!). `Clone`, `Debug`,
/// `PartialEq`, `Eq`, `PartialOrd`, `Ord` and `Hash` hold when they hold for every case of `L`.
/// Different cases are ordered by name. All but `Clone` ignore annotations.
///
/// ```
#[doc = example_cases!()]
/// let sum: Fix<cases![Const, Plus]> = inj(Plus(inj(Const(1)), inj(Const(2))));
/// assert_eq!(format!("{sum:?}"), "Plus(Const(1), Const(2))");
/// assert_eq!(sum.to_string(), "Plus(_, _)\n  Const(1)\n  Const(2)");
/// ```
pub struct Fix<L: Language, S: Sort = Expr>(
    Pointer<NodeOf<L, S>, L::Annotation>,
    PhantomData<fn() -> S>,
    [u8; 0],
);

/// What a term of the sort `S` holds.
pub type NodeOf<L, S> = Node<Terms<L>, RowOf<L, S>>;

/// Says that the children of a [`Layer`](crate::Layer) are terms of `L`.
///
/// ```
#[doc = example_cases!()]
/// use variants::{Layer, Terms};
///
/// let layer: Layer<Arith, Terms<Arith>> = one_plus_two().into_layer();
/// ```
pub struct Terms<L>(PhantomData<L>);

impl<L: Language> Family for Terms<L> {
    type Of<S: Sort> = Fix<L, S>;
}

pub struct Refs<'a, L>(PhantomData<&'a L>);

impl<'a, L: Language> Family for Refs<'a, L> {
    type Of<S: Sort> = &'a Fix<L, S>;
}

struct MutRefs<'a, L>(PhantomData<&'a L>);

impl<'a, L: Language> Family for MutRefs<'a, L> {
    type Of<S: Sort> = &'a mut Fix<L, S>;
}

/// Measures the stack that it takes to move a node of the row `R`, with children from `F`.
pub(crate) struct Moving<R, F>(PhantomData<(R, F)>);

impl<R: Row, F: Family> Sizing for Moving<R, F> {
    const BYTES: usize = frame_bytes(size_of::<Node<F, R>>(), R::SLOTS);
}

impl<L: Language> Sizing for Terms<L> {
    const BYTES: usize =
        Moving::<Whole<L>, Self>::BYTES + frame_bytes(size_of::<L::Annotation>(), 0);
}

impl<L: Language, S: Sort> Fix<L, S> {
    /// The top case, if it is a `C`: the paper's `prj`.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let sum: Fix<Arith> = one_plus_two();
    /// let Some(Plus(left, _)) = sum.project::<Plus>() else { panic!() };
    /// assert_eq!(left.project::<Const>(), Some(&Const(1)));
    /// ```
    #[inline]
    pub fn project<'a, C>(&'a self) -> Option<&'a C::With<Terms<L>>>
    where
        C: Case<Sort: IsSort<S, C>> + 'a,
        L: Has<C>,
    {
        self.get::<C>()
    }

    /// As [`project`](Self::project), for changing the case in place.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let mut one: Fix<Arith> = inj(Const(1));
    /// one.project_mut::<Const>().unwrap().0 += 1;
    /// assert_eq!(one, inj(Const(2)));
    /// ```
    #[inline]
    pub fn project_mut<'a, C>(&'a mut self) -> Option<&'a mut C::With<Terms<L>>>
    where
        C: Case<Sort: IsSort<S, C>> + 'a,
        L: Has<C>,
    {
        let node = self.of_sort_mut::<C::Sort>()?.edit();
        PathIn::<L, C>::project::<Exclusive, Terms<L>>(RowOf::<L, C::Sort>::view_mut(node)).ok()
    }

    /// Names the top case.
    ///
    /// ```
    #[doc = example_cases!()]
    /// assert_eq!(one_plus_two::<Arith>().case().name(), "Plus");
    /// ```
    #[inline]
    pub fn case(&self) -> CaseInfo {
        *RowOf::<L, S>::case_at(self.position())
    }
}

impl<L: Language, S: Sort> Fix<L, S> {
    #[inline]
    pub(crate) fn from_node(node: NodeOf<L, S>, annotation: Option<L::Annotation>) -> Self {
        Self::from_box(Box::new(Stored { node, annotation }), Counted::one_more())
    }

    #[inline(always)]
    pub(crate) fn from_box(
        stored: Box<Stored<NodeOf<L, S>, L::Annotation>>,
        counted: Counted,
    ) -> Self {
        Self(Pointer::new(stored, counted), PhantomData, [])
    }

    /// A *hole*: a pointer to no node, which fills the place of a term that was moved out or never built. It
    /// is replaced or dropped before any user can see it.
    pub(crate) const HOLE: Self = Self(Pointer::HOLE, PhantomData, []);

    #[inline(always)]
    pub(crate) fn node(&self) -> &NodeOf<L, S> {
        &self.0.get().node
    }

    #[inline(always)]
    pub(crate) fn position(&self) -> usize {
        RowOf::<L, S>::position::<Terms<L>>(self.node())
    }

    /// Lends the node for a user to change, and marks it as new, since it may gain children that no pass has seen.
    #[inline(always)]
    pub(crate) fn edit(&mut self) -> &mut NodeOf<L, S> {
        self.0.set_mark(Mark::NEW);
        &mut self.0.get_mut().node
    }

    /// Changes the sort in the term's type. `Same` must be the same sort as `S`.
    #[inline]
    pub(crate) fn cast<Same: Sort>(self) -> Fix<L, Same> {
        cast::<Terms<L>, S, Same>(self)
    }

    #[inline]
    pub(crate) fn of_sort<Wanted: Sort>(&self) -> Option<&Fix<L, Wanted>> {
        try_cast::<Refs<'_, L>, S, Wanted>(self).ok()
    }

    #[inline]
    pub(crate) fn of_sort_mut<Wanted: Sort>(&mut self) -> Option<&mut Fix<L, Wanted>> {
        try_cast::<MutRefs<'_, L>, S, Wanted>(self).ok()
    }

    #[inline]
    pub(crate) fn get<'a, C: Case + 'a>(&'a self) -> Option<&'a C::With<Terms<L>>>
    where
        L: Has<C>,
    {
        PathIn::<L, C>::get::<Terms<L>>(self.of_sort::<C::Sort>()?.node())
    }

    #[inline]
    pub(crate) fn visit_children<'a>(&'a self, visitor: &mut impl Visitor<'a, Terms<L>>) {
        RowOf::<L, S>::__visit(self.node(), visitor);
    }

    #[inline]
    pub(crate) fn visit_children_mut(&mut self, visitor: &mut impl VisitorMut<Terms<L>>) {
        RowOf::<L, S>::__visit_mut(&mut self.0.get_mut().node, visitor);
    }

    #[inline]
    pub(crate) fn view(&self) -> View<'_, Shared, Terms<L>, Whole<L>> {
        PathTo::<L, S>::inject_view::<Shared, Terms<L>>(RowOf::<L, S>::view_ref(self.node()))
    }

    #[inline]
    pub(crate) fn view_mut(&mut self) -> View<'_, Exclusive, Terms<L>, Whole<L>> {
        PathTo::<L, S>::inject_view::<Exclusive, Terms<L>>(RowOf::<L, S>::view_mut(self.edit()))
    }
}

/// Converts a node that may have any sort to a node of the sort `S`. Its case must have that sort.
#[inline]
pub(crate) fn narrow<L: Language, S: Sort, F: Family>(
    node: Node<F, Whole<L>>,
) -> Node<F, RowOf<L, S>> {
    match PathTo::<L, S>::take::<F>(node) {
        Some(node) => node,
        None => ruled_out(),
    }
}
