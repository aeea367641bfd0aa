//! For the wording of errors only: tools that the other `wording` files share.
//!
//! A *tally* holds the first three of some cases, so that one error can name all that a match or a pass
//! has forgotten.

use core::marker::PhantomData;

/// A tuple of up to three cases, or [`More`].
pub trait Tally {
    type Add<C>: Tally;
    type First;
}

/// Three cases, and others that an error does not name.
pub struct More<A, B, C>(PhantomData<(A, B, C)>);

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
    type Add<D> = More<A, B, C>;
    type First = A;
}

impl<A, B, C> Tally for More<A, B, C> {
    type Add<D> = Self;
    type First = A;
}

/// Declares the trait `$complete<L, X>`, which holds for an empty tally. Any other tally fails with the message for
/// its length. In a message, `{Self}` is `L`, `{X}` is `X`, and `{A}`, `{B}` and `{C}` are the cases.
macro_rules! none_missing {
    ($complete:ident: $one:tt $two:tt $three:tt $more:tt) => {
        pub trait $complete<L, X> {}

        impl<L, X> $complete<L, X> for () {}

        const _: () = {
            // None of these is implemented: the bounds are there to be reported.
            #[diagnostic::on_unimplemented $one]
            pub trait One<X, A> {}
            #[diagnostic::on_unimplemented $two]
            pub trait Two<X, A, B> {}
            #[diagnostic::on_unimplemented $three]
            pub trait Three<X, A, B, C> {}
            #[diagnostic::on_unimplemented $more]
            pub trait Several<X, A, B, C> {}

            impl<L: One<X, A>, X, A> $complete<L, X> for (A,) {}
            impl<L: Two<X, A, B>, X, A, B> $complete<L, X> for (A, B) {}
            impl<L: Three<X, A, B, C>, X, A, B, C> $complete<L, X> for (A, B, C) {}
            impl<L: Several<X, A, B, C>, X, A, B, C> $complete<L, X> for $crate::type_level::wording::More<A, B, C> {}
        };
    };
}

pub(crate) use none_missing;

/// Nothing implements this trait. An impl that it bounds never applies, but is a second candidate, which
/// makes rustc report the impl's trait and not each failed bound beneath it.
pub trait Decoy {}
