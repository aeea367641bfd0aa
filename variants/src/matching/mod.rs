//! What `cases!(match ..)` calls to turn its subject into an enum with one variant per case named
//! in the arms, so that the rest is a native `match`.
//!
//! Concrete and generic code need different bounds, and stable Rust can choose by bound only in
//! method lookup. So a *probe* is a chain of zero-sized types, each of which derefs to the next, and
//! the first whose bounds hold supplies the method.

/// Declares a chain of probes over the same parameters.
macro_rules! probes {
    ($parameters:tt $last:ident) => {
        probes!(@last $parameters $last);
    };
    ([$($parameter:ident),*] $first:ident => $second:ident $(=> $rest:ident)*) => {
        pub struct $first<$($parameter),*>($second<$($parameter),*>);

        impl<$($parameter),*> $first<$($parameter),*> {
            const NEW: Self = Self($second::NEW);
        }

        impl<$($parameter),*> core::ops::Deref for $first<$($parameter),*> {
            type Target = $second<$($parameter),*>;

            #[inline]
            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }

        probes!([$($parameter),*] $second $(=> $rest)*);
    };
    (@last [$($parameter:ident),*] $last:ident) => {
        pub struct $last<$($parameter),*>(core::marker::PhantomData<fn($($parameter),*)>);

        impl<$($parameter),*> $last<$($parameter),*> {
            const NEW: Self = Self(core::marker::PhantomData);
        }
    };
}

pub(crate) mod arms;
pub(crate) mod exhaustive;
pub(crate) mod partial;
pub(crate) mod rest;
pub(crate) mod subject;
mod upper;
