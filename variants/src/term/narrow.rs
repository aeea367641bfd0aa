//! Moving a term to a smaller language, checked at run time.

use core::fmt;
use core::marker::PhantomData;

use super::{Fix, Terms};
use crate::case::{Case, CaseInfo};
use crate::identity::sort::Sort;
use crate::language::{Language, Whole};
use crate::pass::Pass;
use crate::pass::routes::{Carry, Origin, Rules, Run};
use crate::pass::sorts::Runs;
use crate::row::Find;
use crate::row::dispatch::Routing;
use crate::row::witness::IfFound;

impl<L: Language, S: Sort> Fix<L, S> {
    /// The same tree in the language `M`, if it uses no case that `M` lacks.
    ///
    /// # Errors
    ///
    /// Names the first such case, parents first. The term is dropped.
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
        Narrow.__step(self)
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
    /// The case in the way.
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

impl<L, M: Language> Rules<L, M, NarrowError> for Narrow {
    type Routing = CarryOrRefuse<M>;
}

impl<L: Language, M: Language> Pass<L, M, NarrowError> for Narrow
where
    Self: Runs<L, M, NarrowError>,
{
    fn __step<S: Sort>(&mut self, term: Fix<L, S>) -> Result<Fix<M, S>, NarrowError> {
        self.step(term)
    }
}

pub struct CarryOrRefuse<M>(PhantomData<M>);

impl<M: Language> Routing for CarryOrRefuse<M> {
    type Route<C: Case> = IfFound<Find<Whole<M>, C>, Carry, Refuse>;
}

pub struct Refuse;

impl<C: Case, L: Language, M: Language> Run<C, Narrow, L, M, NarrowError> for Refuse {
    fn run<S: Sort>(
        _: C::With<Terms<L>>,
        _: Origin<'_, Narrow, L, S>,
    ) -> Result<Fix<M, S>, NarrowError> {
        Err(NarrowError(&const { CaseInfo::of::<C>() }))
    }
}
