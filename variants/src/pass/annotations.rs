//! Where the annotations of a pass's result come from.

use core::marker::PhantomData;

use super::Declared;
use super::hooks::Hooks;
use crate::case::info::CaseInfo;
use crate::language::Language;
use crate::language::annotated::NoAnnotation;
use crate::language::transfer::CarriesTo;
use crate::type_level::bool::Bool;

/// A *policy* says how the pass `X` turns the annotation of a source node into one for its result.
pub trait Policy<X, L: Language, M: Language, E> {
    /// Whether every node of the result has an annotation, even if its source has none.
    const IS_TOTAL: bool = false;
    /// Whether it can make an annotation from none.
    const INVENTS: bool = false;

    /// The annotation for a node that comes from a `case` with the annotation `old`.
    fn annotate(
        pass: &mut X,
        old: Option<L::Annotation>,
        case: impl FnOnce() -> CaseInfo,
    ) -> Option<M::Annotation>;
}

macro_rules! policy {
    (
        $(#[$attribute:meta])* $name:ident where [$($bounds:tt)*] $(total: $total:literal, invents: $invents:literal,)?
        |$pass:pat_param, $old:pat_param, $case:pat_param| $body:expr
    ) => {
        $(#[$attribute])*
        pub struct $name;

        impl<X, L: Language, M: Language, E> Policy<X, L, M, E> for $name where $($bounds)* {
            $(const IS_TOTAL: bool = $total;
            const INVENTS: bool = $invents;)?

            #[inline(always)]
            fn annotate($pass: &mut X, $old: Option<L::Annotation>, $case: impl FnOnce() -> CaseInfo) -> Option<M::Annotation> {
                $body
            }
        }
    };
}

policy!(Copied where [L: CarriesTo<M>] |_, old, _| L::carry(old));

policy! {
    /// The pass's `#[annotate]` method makes each annotation.
    Converted where [X: Declared<L, M, E, Hooks: Hooks<X, L, M, E>>] total: true, invents: true,
    |pass, old, _| {
        let new = X::Hooks::annotate(pass, old.as_ref());
        drop(old);
        new
    }
}

// These two are for generic passes, which know at most the types of the annotations, and not whether the
// languages have any.
policy!(Same where [M: Language<Annotation = L::Annotation>] |_, old, _| old);
policy!(Dropped where [] |_, _, _| None);

policy! {
    /// The type of the annotations changes and nothing converts them, so each handler must annotate what it builds.
    Explicit where [] total: true, invents: false, |_, _, case| panic!(
        "the handler for `{}` built a node without an annotation, in a pass that changes their type; \
         call `annotated` on each node, or give the pass an `#[annotate]` method",
        case().name(),
    )
}

/// `Converted` if the pass has an `#[annotate]` method, and otherwise `Copied`. Choosing this policy takes
/// no probe, so a generic pass needs only a bound for it.
pub type Usual<X, L, M, E> = <Annotates<X, L, M, E> as Bool>::If<Converted, Copied>;

pub type Annotates<X, L, M, E> = <<X as Declared<L, M, E>>::Hooks as Hooks<X, L, M, E>>::Annotates;

/// The same policy as `Usual`, as a plain type on which generic code can put a bound.
pub struct Ordinary;

impl<X: Declared<L, M, E, Hooks: Hooks<X, L, M, E>>, L: Language, M: Language, E> Policy<X, L, M, E>
    for Ordinary
where
    Usual<X, L, M, E>: Policy<X, L, M, E>,
{
    const IS_TOTAL: bool = Usual::<X, L, M, E>::IS_TOTAL;
    const INVENTS: bool = Usual::<X, L, M, E>::INVENTS;

    #[inline(always)]
    fn annotate(
        pass: &mut X,
        old: Option<L::Annotation>,
        case: impl FnOnce() -> CaseInfo,
    ) -> Option<M::Annotation> {
        Usual::<X, L, M, E>::annotate(pass, old, case)
    }
}

/// Picks the policy of a pass whose two types of annotation are known where it is declared.
#[inline(always)]
pub fn policy<X, L, M, E>() -> IfOrdinary<X, L, M, E> {
    IfOrdinary::NEW
}

probes!([X, L, M, E] IfOrdinary => IfSame => IfFromNone => IfToNone => OtherwiseExplicit);

macro_rules! pick {
    ($($probe:ident where [$($bounds:tt)*] => $policy:ident;)*) => {$(
        impl<X, L: Language, M: Language, E> $probe<X, L, M, E> where $($bounds)* {
            #[inline(always)]
            pub fn __policy(&self) -> PhantomData<$policy> {
                PhantomData
            }
        }
    )*};
}

pick! {
    IfOrdinary where [Ordinary: Policy<X, L, M, E>] => Ordinary;
    IfSame where [Same: Policy<X, L, M, E>] => Same;
    IfFromNone where [L: Language<Annotation = NoAnnotation>] => Dropped;
    IfToNone where [M: Language<Annotation = NoAnnotation>] => Dropped;
    OtherwiseExplicit where [] => Explicit;
}
