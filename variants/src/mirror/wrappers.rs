//! Giving a term its wrapper again, on the way back to a parser's types.

use super::Outer;
use crate::case::sort::Sort;
use crate::language::Language;
use crate::language::within::{Embedding, Within};
use crate::term::Fix;

/// Takes a term's annotation, or else clones that of the nearest wrapped node above it.
#[inline]
pub fn own_or_outer<L: Within<R>, R: Language, S: Sort>(
    term: &mut Fix<L, S>,
    outer: Outer<'_, R>,
) -> Option<R::Annotation> {
    L::Embedding::carry(term.annotation_mut().take()).or_else(|| outer.0.cloned())
}

/// Starts a probe for the annotation of a term that has none, and has no wrapped node above it.
pub fn last_resort<A>() -> IfDefault<A> {
    IfDefault::NEW
}

probes!([A] IfDefault => OtherwiseNoDefault);

impl<A: Default> IfDefault<A> {
    pub fn __annotation(&self) -> A {
        A::default()
    }
}

impl<A> OtherwiseNoDefault<A> {
    pub fn __annotation(&self) -> A {
        panic!(
            "`into_plain` needs a `{}` for the wrapper of a term, but neither the term nor any around it has an \
             annotation, and that type has no `Default`; give the root one with `annotated`",
            core::any::type_name::<A>()
        )
    }
}
