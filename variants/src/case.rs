//! What `#[variant]` implements, and the callbacks through which a case shows its children.

use core::marker::PhantomData;
use core::ops::ControlFlow;

use crate::identity::id::Id;
use crate::identity::sort::{Family, Sort};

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
pub trait Case: Sized {
    /// The sort of the terms that this case builds.
    type Sort: Sort;

    #[doc(hidden)]
    const CASE_NAME: &'static str;
    #[doc(hidden)]
    type Id: Id;
    #[doc(hidden)]
    type Module: Id;
    /// The same case with `()` for every child.
    #[doc(hidden)]
    type Bare: Case<Sort = Self::Sort>;
    /// The same case with children from `F`.
    #[doc(hidden)]
    type With<F: Family>;

    #[doc(hidden)]
    fn __try_map<F: Family, G: Family, M: Mapper<F, G>>(
        case: Self::With<F>,
        mapper: &mut M,
    ) -> Result<Self::With<G>, M::Error>;

    #[doc(hidden)]
    #[inline]
    fn __visit<'a, F: Family + 'a, V: Visitor<'a, F>>(
        _: &'a Self::With<F>,
        _: &mut V,
    ) -> ControlFlow<V::Break>
    where
        Self: 'a,
    {
        ControlFlow::Continue(())
    }

    #[doc(hidden)]
    #[inline]
    fn __visit_mut<F: Family, V: VisitorMut<F>>(_: &mut Self::With<F>, _: &mut V) {}
}

pub trait Mapper<F: Family, G: Family> {
    type Error;
    fn map<S: Sort>(&mut self, child: F::Of<S>) -> Result<G::Of<S>, Self::Error>;
}

pub trait Visitor<'a, F: Family + 'a> {
    type Break;
    fn visit<S: Sort>(&mut self, child: &'a F::Of<S>) -> ControlFlow<Self::Break>;
}

pub trait VisitorMut<F: Family> {
    fn visit<S: Sort>(&mut self, child: &mut F::Of<S>);
}

/// Names a case in an expression, where rustc infers its payload parameters.
pub struct Tag<C>(PhantomData<fn() -> C>);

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
}

impl CaseInfo {
    pub(crate) const fn of<C: Case>() -> Self {
        Self {
            name: C::CASE_NAME,
            sort: <C::Sort as Sort>::NAME,
            id: <C::Id as Id>::VALUE,
            sort_id: <<C::Sort as Sort>::Id as Id>::VALUE,
        }
    }

    pub(crate) fn has_sort<S: Sort>(self) -> bool {
        self.sort_id == <S::Id as Id>::VALUE
    }

    /// The name that the case was declared with.
    ///
    /// ```
    #[doc = example_cases!()]
    /// assert_eq!(one_plus_two::<Arith>().case().name(), "Plus");
    /// ```
    pub fn name(self) -> &'static str {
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

// These two expand where `__v` names the private module.
// `?` costs generated code two trait calls per child to check, and a function per case to compile.
#[doc(hidden)]
#[macro_export]
macro_rules! __attempt {
    ($result:expr) => {
        match $result {
            __v::Ok(__child) => __child,
            __v::Err(__error) => return __v::Err(__error),
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __proceed {
    ($flow:expr) => {
        if let __stop @ __v::ControlFlow::Break(_) = $flow {
            return __stop;
        }
    };
}
