//! The first idea: a *case* is one struct or enum of the user's, declared with `#[variant]`.
//!
//! This folder has what the macro implements for it: its identity, its sort, and the functions that go
//! through its children.

pub(crate) mod family;
pub(crate) mod functor;
pub(crate) mod info;
pub(crate) mod module_id;
pub(crate) mod sort;
pub(crate) mod sort_set;
pub(crate) mod wording;

use core::marker::PhantomData;

use self::functor::Functor;
use self::sort::Sort;
use crate::type_level::id::Id;
use crate::type_level::probe::Inferable;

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

impl<C> Inferable for Tag<C> {
    const NEW: Self = Self::NEW;
}
