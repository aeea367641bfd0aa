//! The first few of some cases and a count of the others, so that one error can name them all.

use core::marker::PhantomData;

use super::Row;

/// The cases of `R` that `Filter` admits and `Mask` does not have.
pub type Missing<R, Filter, Mask> = <<R as Row>::Without<Mask> as Row>::Count<Filter, ()>;

/// A tuple of up to three cases, or [`More`].
pub trait Tally {
    type Add<C>: Tally;
    type First;
}

pub struct More<A, B, C, Tens, Ones>(PhantomData<(A, B, C, Tens, Ones)>);

impl Tally for () {
    type Add<C> = (C,);
    type First = ();
}

impl<A> Tally for (A,) {
    type Add<C> = (A, C);
    type First = A;
}

impl<A, B> Tally for (A, B) {
    type Add<C> = (A, B, C);
    type First = A;
}

impl<A, B, C> Tally for (A, B, C) {
    type Add<D> = More<A, B, C, Number<0>, Number<1>>;
    type First = A;
}

impl<A, B, C, Tens: Counter, Ones: Counter> Tally for More<A, B, C, Tens, Ones> {
    type Add<D> =
        More<A, B, C, Ones::IfNine<Tens::Next, Tens>, Ones::IfNine<Number<0>, Ones::Next>>;
    type First = A;
}

pub struct Number<const N: usize>;

pub trait Counter {
    type Next: Counter;
    /// `Self`, or `()` for zero.
    type UnlessZero;
    type IfNine<Then: Counter, Else: Counter>: Counter;
}

impl Counter for Number<0> {
    type Next = Number<1>;
    type UnlessZero = ();
    type IfNine<Then: Counter, Else: Counter> = Else;
}

macro_rules! counters {
    ($($n:literal $next:literal $picked:ident,)*) => {$(
        impl Counter for Number<$n> {
            type Next = Number<$next>;
            type UnlessZero = Self;
            type IfNine<Then: Counter, Else: Counter> = $picked;
        }
    )*};
}

counters! {
    1 2 Else, 2 3 Else, 3 4 Else, 4 5 Else, 5 6 Else, 6 7 Else, 7 8 Else, 8 9 Else,
    9 10 Then, 10 11 Else, 11 12 Else, 12 13 Else, 13 14 Else, 14 15 Else, 15 16 Else, 16 17 Else,
    17 18 Else, 18 19 Else, 19 20 Else, 20 21 Else, 21 22 Else, 22 23 Else, 23 24 Else, 24 25 Else,
    25 26 Else, 26 26 Else,
}

/// Declares `$complete`, which holds for an empty tally and words an error for any other. The
/// messages may use `{Self}`, `{X}`, the cases `{A}`, `{B}` and `{C}`, and the digits `{T}` and `{N}`.
macro_rules! none_missing {
    ($complete:ident: $one:tt $two:tt $three:tt $few:tt $many:tt) => {
        pub trait $complete<L, X> {}

        impl<L, X> $complete<L, X> for () {}

        const _: () = {
            use $crate::row::tally::{More, Counter, Number};

            // None of these is implemented: the bounds are there to be reported.
            #[diagnostic::on_unimplemented $one]
            pub trait One<X, A> {}
            #[diagnostic::on_unimplemented $two]
            pub trait Two<X, A, B> {}
            #[diagnostic::on_unimplemented $three]
            pub trait Three<X, A, B, C> {}
            #[diagnostic::on_unimplemented $few]
            pub trait Few<X, A, B, C, const N: usize> {}
            #[diagnostic::on_unimplemented $many]
            pub trait Many<X, A, B, C, const T: usize, const N: usize> {}

            pub trait ByTens<L, X, Cases, Ones> {}

            impl<L: One<X, A>, X, A> $complete<L, X> for (A,) {}
            impl<L: Two<X, A, B>, X, A, B> $complete<L, X> for (A, B) {}
            impl<L: Three<X, A, B, C>, X, A, B, C> $complete<L, X> for (A, B, C) {}
            impl<L, X, A, B, C, Tens: Counter, Ones> $complete<L, X> for More<A, B, C, Tens, Ones>
            where
                Tens::UnlessZero: ByTens<L, X, (A, B, C), Ones>,
            {
            }
            impl<L: Few<X, A, B, C, N>, X, A, B, C, const N: usize> ByTens<L, X, (A, B, C), Number<N>> for () {}
            impl<L: Many<X, A, B, C, T, N>, X, A, B, C, const T: usize, const N: usize>
                ByTens<L, X, (A, B, C), Number<N>> for Number<T> {}
        };
    };
}

pub(crate) use none_missing;
