//! Choosing code by whether a bound holds, which stable Rust can do only in method lookup.
//!
//! A *probe* is a chain of zero-sized types, each of which derefs to the next. They all have a method of
//! one name, under different bounds, and a call gets the method of the first type whose bounds hold.
//! That name starts with `__`, or a trait of the user's could capture the call.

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

/// A type without data, for generated code that needs a value only for its type. That code has rustc infer
/// the type from a branch that never runs, and gives `NEW` in the branch that does.
pub trait Inferable: Copy {
    const NEW: Self;
}

/// Declares an [`Inferable`] type.
macro_rules! inferable {
    ($(#[$attribute:meta])* $name:ident<$($parameter:ident),*>) => {
        $(#[$attribute])*
        pub struct $name<$($parameter),*>(core::marker::PhantomData<fn() -> ($($parameter,)*)>);

        impl<$($parameter),*> Clone for $name<$($parameter),*> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($parameter),*> Copy for $name<$($parameter),*> {}

        impl<$($parameter),*> $crate::type_level::probe::Inferable for $name<$($parameter),*> {
            const NEW: Self = Self(core::marker::PhantomData);
        }
    };
}
