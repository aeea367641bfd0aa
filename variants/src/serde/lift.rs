//! Lifting the serde traits from the cases to their terms, as `term::inspect` does the standard ones.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::read::Readable;
use crate::case::Case;
use crate::language::Language;
use crate::language::annotated::NoAnnotation;
use crate::term::inspect::{AnyChild, Of, Probe, Serializes, Supports, unliftable};

pub trait Writable: Supports<Serializes> + Language<Annotation: Serialize> {}

impl<L: Supports<Serializes> + Language<Annotation: Serialize>> Writable for L {}

pub trait LiftDeserialize<'de>: Case {
    fn deserialize_case<L: Readable<'de>, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Of<Self, L>, D::Error>;
}

impl<T: Serialize> Probe<T> {
    pub fn serialize_case<W: Serializer>(case: &T, serializer: W) -> Result<W::Ok, W::Error> {
        case.serialize(serializer)
    }
}

impl<'de, T: Deserialize<'de>> Probe<T> {
    pub fn deserialize_case<D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
        T::deserialize(deserializer)
    }
}

pub trait UnliftableSerde<T> {
    fn serialize_case<W: Serializer>(_: &T, _: W) -> Result<W::Ok, W::Error> {
        unliftable::<T, _>()
    }

    fn deserialize_case<'de, D: Deserializer<'de>>(_: D) -> Result<T, D::Error> {
        unliftable::<T, _>()
    }
}

impl<T> UnliftableSerde<T> for Probe<T> {}

#[doc(hidden)]
#[macro_export]
macro_rules! __lift_serde {
    (@impl $($arguments:tt)*) => {
        $crate::__lift!(@impl __lift_serde Serializes __v::Serialize, $($arguments)*);
    };
    (@Serializes) => {
        fn serialize_case<__L: __v::Writable, __W: __v::Serializer>(
            __case: &__v::Of<Self, __L>,
            __serializer: __W,
        ) -> ::core::result::Result<__W::Ok, __W::Error> {
            use __v::UnliftableSerde as _;
            __v::Probe::<__v::Of<Self, __L>>::serialize_case(__case, __serializer)
        }
    };
    (@Deserializes [$($generics:tt)*] $case:ty, [$($bounds:tt)*] {$($assumed:ty),*} [$($lifetime:lifetime)*]) => {
        impl<'__de, $($generics)*> __v::LiftDeserialize<'__de> for $case
        where
            $($assumed: __v::Deserialize<'__de>,)* $('__de: $lifetime,)* $($bounds)*
        {
            fn deserialize_case<__L: __v::Readable<'__de>, __D: __v::Deserializer<'__de>>(
                __deserializer: __D,
            ) -> ::core::result::Result<__v::Of<Self, __L>, __D::Error> {
                use __v::UnliftableSerde as _;
                __v::Probe::<__v::Of<Self, __L>>::deserialize_case(__deserializer)
            }
        }
    };
}

macro_rules! without_values {
    ($($name:ident),*) => {$(
        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(_: D) -> Result<Self, D::Error> {
                Err(serde::de::Error::custom(concat!("`", stringify!($name), "` has no values")))
            }
        }

        impl Serialize for $name {
            fn serialize<W: Serializer>(&self, _: W) -> Result<W::Ok, W::Error> {
                match *self {}
            }
        }
    )*};
}

without_values!(NoAnnotation, AnyChild);
