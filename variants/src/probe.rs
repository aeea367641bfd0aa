//! Choosing by bound, which stable Rust can do only in method lookup.
//!
//! A *probe* is a chain of zero-sized types, each of which derefs to the next, and the first whose
//! bounds hold supplies the method. Its name starts with `__`, or a trait of the user's could capture it.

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
