//! Moving a term to a smaller language, checked at run time.

use core::fmt;

use super::annotations::Copied;
use super::handlers::{Handle, OwnHandlers};
use super::run::Runs;
use super::travel::moved::Moved;
use super::travel::rebuilding::Rebuilding;
use super::{Declared, Pass};
use crate::case::Case;
use crate::case::info::CaseInfo;
use crate::case::sort::Sort;
use crate::children::Shape;
use crate::children::shapes::OfSort;
use crate::language::transfer::CarriesTo;
use crate::language::{Language, Whole};
use crate::row::Row;
use crate::term::{Fix, Terms};

impl<L: Language, S: Sort> Fix<L, S> {
    /// The same tree in the language `M`, if it uses no case that `M` lacks.
    ///
    /// # Errors
    ///
    /// If the term uses such a case. The error names the first one, parents first, and the term is dropped.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let sum: Fix<cases![Arith, Neg]> = one_plus_two();
    /// assert_eq!(sum.clone().narrow::<Arith>(), Ok(one_plus_two()));
    /// assert_eq!(sum.narrow::<Const>().unwrap_err().case().name(), "Plus");
    /// ```
    pub fn narrow<M: Language>(self) -> Result<Fix<M, S>, NarrowError>
    where
        Narrow: Pass<L, M, NarrowError>,
    {
        Narrow.__run::<OfSort<S>>(self)
    }
}

/// The pass behind [`Fix::narrow`], for the bounds of generic code.
///
/// ```
#[doc = example_cases!()]
/// use variants::{Narrow, NarrowError};
///
/// fn is_arithmetic<L: Language>(term: Fix<L>) -> bool
/// where
///     Narrow: Pass<L, Arith, NarrowError>,
/// {
///     term.narrow::<Arith>().is_ok()
/// }
/// assert!(is_arithmetic(one_plus_two::<cases![Arith, Neg]>()));
/// ```
#[non_exhaustive]
pub struct Narrow;

/// A term uses a case that the narrower language lacks.
///
/// ```
#[doc = example_cases!()]
/// let error = one_plus_two::<Arith>().narrow::<Const>().unwrap_err();
/// assert_eq!(error.to_string(), "the target language has no case `Plus`");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NarrowError(&'static CaseInfo);

impl NarrowError {
    /// The case that the narrower language lacks.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let error = one_plus_two::<Arith>().narrow::<Plus>().unwrap_err();
    /// assert_eq!(error.case().name(), "Const");
    /// ```
    pub fn case(&self) -> CaseInfo {
        *self.0
    }
}

impl fmt::Display for NarrowError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the target language has no case `{}`", self.0.name())
    }
}

impl core::error::Error for NarrowError {}

impl<L: Language, M: Language> Declared<L, M, NarrowError> for Narrow {
    type Handlers = OwnHandlers<<<Whole<L> as Row>::Without<Whole<M>> as Row>::Tree>;
    type Hooks = ();
    type Context = ();
}

impl<C: Case, L: Language, M: Language> Handle<C, L, M, NarrowError> for Narrow {
    type Output = Result<Fix<M, C::Sort>, NarrowError>;

    fn handle(&mut self, _: C::With<Terms<L>>, _: Option<&L::Annotation>, (): ()) -> Self::Output {
        Err(NarrowError(C::INFO))
    }
}

impl<L: CarriesTo<M>, M: Language> Pass<L, M, NarrowError> for Narrow
where
    Self: Runs<L, M, NarrowError, Rebuilding<Moved>>,
{
    fn __run<Sh: Shape>(
        &mut self,
        value: Sh::Of<Terms<L>>,
    ) -> Result<Sh::Of<Terms<M>>, NarrowError> {
        self.__each::<Copied, Sh>(Default::default(), value)
    }
}
