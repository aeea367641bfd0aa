//! For build time only: two ways to keep rustc from proving a costly bound more often than it must.

use super::bool::Yes;

/// Makes rustc give up early on a costly impl of a trait that is already given as a bound.
///
/// rustc tries such an impl anyway. If the trait has `Gate` as a supertrait, the bound hides the
/// impl below, so `Open` is unknown, and an impl that starts with `Gate<_, Open = Yes>` fails at once.
pub trait Gate<Key> {
    type Open;
}

impl<T, Key> Gate<Key> for T {
    type Open = Yes;
}

pub trait OnceKnown<T> {
    type Then;
}

impl<Any, T> OnceKnown<T> for Any {
    type Then = T;
}

/// `T`, once rustc has inferred the other three. It caches a proof only if that has no unknowns, and
/// would otherwise repeat this one for each pair of passes.
pub type Later<L, M, E, T> =
    <<<L as OnceKnown<M>>::Then as OnceKnown<E>>::Then as OnceKnown<T>>::Then;
