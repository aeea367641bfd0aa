//! For build time only: two ways to keep rustc from proving a costly bound more often than it must.

use super::bool::Yes;

/// Makes rustc give up early on a costly impl of a trait that is already given as a bound.
///
/// rustc tries such an impl even though the bound would do. To stop it, the trait has `Gate` as a supertrait,
/// and the costly impl has `Gate<_, Open = Yes>` as its first bound. Where the trait is given, rustc uses
/// that bound in place of the blanket impl below, so `Open` is unknown and the costly impl fails at once.
pub trait Gate<Key> {
    type Open;
}

impl<T, Key> Gate<Key> for T {
    type Open = Yes;
}

/// `Then` is `T`, but rustc resolves it only after it has inferred `Self`.
pub trait OnceKnown<T> {
    type Then;
}

impl<Any, T> OnceKnown<T> for Any {
    type Then = T;
}

/// This is `T`, but only once rustc has inferred `L`, `M` and `E`, so a bound on it waits until then. rustc
/// caches a proof only if it has no unknowns, and would otherwise repeat this one for each pair of passes.
pub type Later<L, M, E, T> =
    <<<L as OnceKnown<M>>::Then as OnceKnown<E>>::Then as OnceKnown<T>>::Then;
