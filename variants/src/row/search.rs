//! Turning the result of a search for a case into the path to it. Every kind of language does this last.

use super::path::Path;
use super::wording::{Includes, IncludesOnce, IsCase};
use super::{Find, Row};
use crate::type_level::search::Witness;
use crate::type_level::witness::{Many, Nope, Unique};

/// The cases of `R` that `Filter` admits and `Mask` does not have.
pub type Missing<R, Filter, Mask> = <<R as Row>::Without<Mask> as Row>::Count<Filter, ()>;

/// The outcome of searching the row `R` for the case `C`: `Unique<Path>`, `Nope` or `Many`.
pub type Searched<R, C> = <Find<R, C> as Witness>::Outcome;

/// Turns the outcome of a search into a path in `R` to the case `C` of `L`, or into one error.
pub trait ToPath<R: Row, C, L> {
    type Path: Path<R, Target = C>;
}

impl<P: Path<R, Target: IsCase<C, L, R, P>>, R: Row, C: Row, L> ToPath<R, C, L> for Unique<P> {
    type Path = <P::Target as IsCase<C, L, R, P>>::Path;
}

impl<R: Row, C: Row, L: Includes<C>> ToPath<R, C, L> for Nope {
    type Path = L::Path<R>;
}

impl<R: Row, C: Row, L: IncludesOnce<C>> ToPath<R, C, L> for Many {
    type Path = L::Path<R>;
}
