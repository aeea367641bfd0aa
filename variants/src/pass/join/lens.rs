//! A *lens* is a type that leads from several joined passes to one of them: to its state, and to its context.

use super::Joined;
use crate::pass::handlers::Alone;

/// Finds one pass in `X`, which may be several joined passes.
pub trait Lens<X>: 'static {
    /// Whether `X` has other passes too.
    const IS_JOINED: bool;

    type Pass;

    fn pass(whole: &mut X) -> &mut Self::Pass;
    fn pass_ref(whole: &X) -> &Self::Pass;
}

/// Finds the context of one pass in `Whole`, the context of all the joined passes.
pub trait ContextLens<Whole> {
    type Part: Default;

    fn take(whole: Whole) -> Self::Part;
    /// Makes a whole context from one pass's part. The other passes get their defaults.
    fn put(part: Self::Part) -> Whole;
}

pub struct First;
pub struct Second;
/// The lens from a `&mut P` to the pass `P`.
pub struct Lent;

macro_rules! lenses {
    ($(
        $lens:ty, joined $is_joined:expr; [$($generics:tt)*] $x:ty => $pass:ty, |$whole:ident| $get:expr, $get_ref:expr;
        [$($context_generics:tt)*] $context:ty => $part:ty, |$given:ident| $take:expr, $put:expr;
    )*) => {$(
        #[allow(clippy::needless_lifetimes, reason = "a lent pass has a second one")]
        impl<$($generics)*> Lens<$x> for $lens {
            const IS_JOINED: bool = $is_joined;

            type Pass = $pass;

            #[inline]
            fn pass<'x>($whole: &'x mut $x) -> &'x mut $pass {
                $get
            }

            #[inline]
            fn pass_ref<'x>($whole: &'x $x) -> &'x $pass {
                $get_ref
            }
        }

        impl<$($context_generics)*> ContextLens<$context> for $lens {
            type Part = $part;

            #[inline]
            fn take($given: $context) -> $part {
                $take
            }

            #[inline]
            fn put($given: $part) -> $context {
                $put
            }
        }
    )*};
}

lenses! {
    Alone, joined false;
    [X] X => X, |whole| whole, whole;
    [C: Default] C => C, |it| it, it;

    Lent, joined false;
    ['a, P] &'a mut P => P, |whole| whole, whole;
    [C: Default] C => C, |it| it, it;

    First, joined true;
    [A, B] Joined<A, B> => A, |whole| &mut whole.0, &whole.0;
    [A: Default, B: Default] (A, B) => A, |it| it.0, (it, B::default());

    Second, joined true;
    [A, B] Joined<A, B> => B, |whole| &mut whole.1, &whole.1;
    [A: Default, B: Default] (A, B) => B, |it| it.1, (A::default(), it);

    (Outer, Inner), joined Outer::IS_JOINED || Inner::IS_JOINED;
    [X, Outer: Lens<X>, Inner: Lens<Outer::Pass>] X => Inner::Pass,
        |whole| Inner::pass(Outer::pass(whole)), Inner::pass_ref(Outer::pass_ref(whole));
    [C, Outer: ContextLens<C>, Inner: ContextLens<Outer::Part>] C => Inner::Part,
        |it| Inner::take(Outer::take(it)), Outer::put(Inner::put(it));
}
