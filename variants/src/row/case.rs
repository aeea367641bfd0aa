//! What `#[variant]` implements, and the callbacks through which a case shows its children.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::identity::id::Id;
use super::identity::sort::{Family, Sort};
use crate::pointer::list::map_vec;

/// A type declared with [`#[variant]`](crate::variant). Its bare name, such as `Plus`, is the case.
///
/// ```
#[doc = example_cases!()]
/// use variants::Case;
///
/// fn is<C: Case, L: Has<C>>(term: &Fix<L, C::Sort>) -> bool {
///     term.project::<C>().is_some()
/// }
/// assert!(is::<Plus, Arith>(&one_plus_two()));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a case",
    label = "not a case",
    note = "put `#[variant]` on the declaration of `{Self}`"
)]
pub trait Case: Functor {
    /// The sort of the terms that this case builds.
    type Sort: Sort;

    #[doc(hidden)]
    const CASE_NAME: &'static str;
    #[doc(hidden)]
    const STORED_NAME: &'static str = Self::CASE_NAME;
    #[doc(hidden)]
    type Id: Id;
    #[doc(hidden)]
    type Module: Id;
    /// The same case with `()` for every child.
    #[doc(hidden)]
    type Bare: Case<Sort = Self::Sort>;
}

/// A case or a row, rebuilt around any children. `#[variant]` implements it for a case, so that a
/// row reaches the case's code with no function in between.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a case",
    label = "not a case",
    note = "put `#[variant]` on the declaration of `{Self}`"
)]
pub trait Functor: Sized {
    /// The same, with children from `F`.
    type With<F: Family>;

    fn __map<F: Family, G: Family, M: Mapper<F, G>>(
        node: Self::With<F>,
        mapper: &mut M,
    ) -> Self::With<G>;

    #[inline]
    fn __visit<'a, F: Family + 'a, V: Visitor<'a, F>>(_: &'a Self::With<F>, _: &mut V)
    where
        Self: 'a,
    {
    }

    #[inline]
    fn __visit_mut<F: Family, V: VisitorMut<F>>(_: &mut Self::With<F>, _: &mut V) {}
}

/// None of these callbacks can stop early, since a way out of every field is much of a traversal's
/// code. One that has failed remembers it, and does nothing with the children that are left.
pub trait Mapper<F: Family, G: Family>: Sized {
    fn map<S: Sort>(&mut self, child: F::Of<S>) -> G::Of<S>;

    /// Maps children that make up a list, whose length may therefore change.
    #[inline]
    fn map_list<S: Sort>(&mut self, children: Vec<F::Of<S>>) -> Vec<G::Of<S>> {
        map_vec(children, self, |child, mapper| mapper.map::<S>(child))
    }
}

pub trait Visitor<'a, F: Family + 'a> {
    fn visit<S: Sort>(&mut self, child: &'a F::Of<S>);
}

pub trait VisitorMut<F: Family> {
    fn visit<S: Sort>(&mut self, child: &mut F::Of<S>);
}

/// Names a case in an expression, where rustc infers its payload parameters.
pub struct Tag<C>(PhantomData<fn() -> C>);

impl<C> Clone for Tag<C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for Tag<C> {}

impl<C> Tag<C> {
    pub const NEW: Self = Self(PhantomData);
}

/// Gives `T::__CASE` a meaning for a type that lacks `#[variant]`, so that the error can say so.
pub trait NotACase: Sized {
    const __CASE: Tag<Self> = Tag::NEW;
}

impl<T: Case> NotACase for T {}

/// The names of a case and of its sort.
///
/// ```
#[doc = example_cases!()]
/// let case = one_plus_two::<Arith>().case();
/// assert_eq!((case.name(), case.sort()), ("Plus", "Expr"));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CaseInfo {
    name: &'static str,
    sort: &'static str,
    id: u64,
    sort_id: u64,
    /// The key in serialized terms.
    #[cfg(feature = "serde")]
    pub(crate) stored_name: &'static str,
}

impl CaseInfo {
    pub(crate) const fn of<C: Case>() -> Self {
        Self {
            name: C::CASE_NAME,
            sort: <C::Sort as Sort>::NAME,
            id: <C::Id as Id>::VALUE,
            sort_id: <<C::Sort as Sort>::Id as Id>::VALUE,
            #[cfg(feature = "serde")]
            stored_name: C::STORED_NAME,
        }
    }

    /// Stands in the tables where there is no case.
    pub(super) const NONE: Self = Self {
        name: "",
        sort: "",
        id: 0,
        sort_id: 0,
        #[cfg(feature = "serde")]
        stored_name: "",
    };

    pub(crate) const fn has_sort<S: Sort>(self) -> bool {
        self.sort_id == <S::Id as Id>::VALUE
    }

    /// The name that the case was declared with.
    ///
    /// ```
    #[doc = example_cases!()]
    /// assert_eq!(one_plus_two::<Arith>().case().name(), "Plus");
    /// ```
    pub const fn name(self) -> &'static str {
        self.name
    }

    /// The name of the case's sort.
    ///
    /// ```
    #[doc = example_cases!()]
    /// assert_eq!(one_plus_two::<Arith>().case().sort(), "Expr");
    /// ```
    pub fn sort(self) -> &'static str {
        self.sort
    }
}

impl core::fmt::Debug for CaseInfo {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "{}: {}", self.name, self.sort)
    }
}
