//! The part of `#[variant]`'s output that lets terms have the standard traits of their cases.
//! It expands where `__v` names the private module.

/// Writes the `Lift` impls of a case. The braces hold the types that a derive would bound.
#[doc(hidden)]
#[macro_export]
macro_rules! __lift {
    ([$($generics:tt)*] $case:ty where [$($bounds:tt)*] {} $lifetimes:tt) => {
        impl<$($generics)* __T> __v::Lift<__T> for $case where $($bounds)* {
            $crate::__lift!(@Clones);
            $crate::__lift!(@Debugs);
            $crate::__lift!(@PartialEqs);
            $crate::__lift!(@PartialOrds);
            $crate::__lift!(@Ords);
            $crate::__lift!(@Hashes);
            $crate::__lift_serde!(@Serializes);
        }
        $crate::__lift_serde!(@Deserializes [$($generics)*] $case, [$($bounds)*] {} $lifetimes);
    };
    ($generics:tt $case:ty where $bounds:tt $assumed:tt $lifetimes:tt) => {
        $crate::__lift!(@impl __lift Clones ::core::clone::Clone, $generics $case, $bounds $assumed);
        $crate::__lift!(@impl __lift Debugs ::core::fmt::Debug, $generics $case, $bounds $assumed);
        $crate::__lift!(@impl __lift PartialEqs ::core::cmp::PartialEq, $generics $case, $bounds $assumed);
        $crate::__lift!(@impl __lift Eqs ::core::cmp::Eq, $generics $case, $bounds $assumed);
        $crate::__lift!(@impl __lift PartialOrds ::core::cmp::PartialOrd, $generics $case, $bounds $assumed);
        $crate::__lift!(@impl __lift Ords ::core::cmp::Ord, $generics $case, $bounds $assumed);
        $crate::__lift!(@impl __lift Hashes ::core::hash::Hash, $generics $case, $bounds $assumed);
        $crate::__lift_serde!(@impl $generics $case, $bounds $assumed);
        $crate::__lift_serde!(@Deserializes $generics $case, $bounds $assumed $lifetimes);
    };
    (@impl $macro:ident $name:ident $bound:path, [$($generics:tt)*] $case:ty, [$($bounds:tt)*] {$($assumed:ty),*}) => {
        impl<$($generics)*> __v::Lift<__v::$name> for $case
        where
            $($assumed: $bound,)* $($bounds)*
        {
            $crate::$macro!(@$name);
        }
    };
    (@Eqs) => {};
    (@Clones) => {
        #[inline]
        fn clone_case<__L: __v::Supports<__v::Clones>>(
            __a: &__v::Of<Self, __L>,
        ) -> __v::Of<Self, __L> {
            __v::Probe::<__v::Of<Self, __L>>::clone_case(__a)
        }
    };
    (@Debugs) => {
        #[inline]
        fn debug_case<__L: __v::Supports<__v::Debugs>>(
            __a: &__v::Of<Self, __L>,
            __f: &mut ::core::fmt::Formatter<'_>,
        ) -> ::core::fmt::Result {
            __v::Probe::<__v::Of<Self, __L>>::debug_case(__a, __f)
        }
    };
    (@PartialEqs) => {
        #[inline]
        fn eq_case<__L: __v::Supports<__v::PartialEqs>>(
            __a: &__v::Of<Self, __L>,
            __b: &__v::Of<Self, __L>,
        ) -> ::core::primitive::bool {
            __v::Probe::<__v::Of<Self, __L>>::eq_case(__a, __b)
        }
    };
    (@PartialOrds) => {
        #[inline]
        fn partial_cmp_case<__L: __v::SupportsPartialOrd>(
            __a: &__v::Of<Self, __L>,
            __b: &__v::Of<Self, __L>,
        ) -> ::core::option::Option<::core::cmp::Ordering> {
            __v::Probe::<__v::Of<Self, __L>>::partial_cmp_case(__a, __b)
        }
    };
    (@Ords) => {
        #[inline]
        fn cmp_case<__L: __v::SupportsOrd>(
            __a: &__v::Of<Self, __L>,
            __b: &__v::Of<Self, __L>,
        ) -> ::core::cmp::Ordering {
            __v::Probe::<__v::Of<Self, __L>>::cmp_case(__a, __b)
        }
    };
    (@Hashes) => {
        #[inline]
        fn hash_case<__L: __v::Supports<__v::Hashes>, __H: ::core::hash::Hasher>(
            __a: &__v::Of<Self, __L>,
            __state: &mut __H,
        ) {
            __v::Probe::<__v::Of<Self, __L>>::hash_case(__a, __state)
        }
    };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __lift_serde {
    ($($ignored:tt)*) => {};
}
