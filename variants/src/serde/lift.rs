//! Lifting `Deserialize` from the cases to their terms, as `term::lift` does the other traits.

use core::marker::PhantomData;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::case::functor::Functor;
use crate::language::Language;
use crate::language::annotated::NoAnnotation;
use crate::term::Terms;
use crate::term::lift::proof::{Probe, not_found};
use crate::term::lift::{Of, Writer};
use crate::type_level::never::Void;

pub type Reads<'de, T, D> = fn(D) -> Result<T, <D as Deserializer<'de>>::Error>;

impl<C: Functor<With<Terms<L>>: Serialize>, L: Language, W: Serializer> Probe<C, L, W> {
    pub const __SERIALIZE: Writer<C, L, W> = Writer(Some(Serialize::serialize));
}

impl<'de, C: Functor, L: Language, D: Deserializer<'de>> Probe<C, L, D>
where
    Of<C, L>: Deserialize<'de>,
{
    pub const __DESERIALIZE: Option<Reads<'de, Of<C, L>, D>> = Some(Deserialize::deserialize);
}

/// The fallback for a case without `Serialize`, as `NotFound` in `term/lift/proof.rs` is for the other
/// traits. It is separate because the probe's last parameter must be a serializer here.
pub trait NotWritable<C: Functor, L: Language, W: Serializer> {
    const __SERIALIZE: Writer<C, L, W> = Writer(None);
}

impl<C: Functor, L: Language, W: Serializer> NotWritable<C, L, W> for Probe<C, L, W> {}

pub trait NotReadable<F> {
    const __DESERIALIZE: Option<F> = None;
}

impl<C, L, D, F> NotReadable<F> for Probe<C, L, D> {}

/// Unwraps the function that the probe has found, or fails the build if there is none.
///
/// The body mentions `D` on purpose. An optimized build evaluates a constant early unless it needs a type
/// parameter, and would then fail even for a case that is never read.
pub const fn reader<'de, T, D: Deserializer<'de>>(
    function: Option<Reads<'de, T, D>>,
) -> Reads<'de, T, D> {
    let _needs_the_parameter = size_of::<D>();
    match function {
        Some(function) => function,
        None => not_found(),
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __lift_serde {
    (@answer { $($fields:tt)* }) => {
        __v::Answer {
            $($fields)*
            serialize: __v::Probe::<Self, __Q::Written, __Q::Serializer>::__SERIALIZE,
        }
    };
    (@write $generics:tt $case:ty, [$($bounds:tt)*] [$($assumed:tt)*]) => {
        $crate::__lift!(@proof __v::Serializes, $generics $case, [$($assumed)* $($bounds)*]);
    };
    (@read [$($generics:tt)*] $case:ty, [$($bounds:tt)*] [$($assumed:tt)*]) => {
        // The `@answer` rule above needs these imports too. Its output lands in the same block as this rule's.
        use __v::{NotReadable as _, NotWritable as _};

        #[doc(hidden)]
        impl<'__de, $($generics)*> __v::LiftDeserialize<'__de> for $case
        where
            $($assumed)* $($bounds)*
        {
            #[inline]
            fn deserialize_case<__L: __v::Readable<'__de>, __D: __v::Deserializer<'__de>>(
                __deserializer: __D,
            ) -> __v::Result<__v::Of<Self, __L>, __D::Error> {
                (const { __v::reader::<_, __D>(__v::Probe::<Self, __L, __D>::__DESERIALIZE) })(__deserializer)
            }
        }
    };
}

/// The stand-in child with which a case is asked whether it has `Deserialize` (see `term/lift/stand_in.rs`). It
/// implements the trait for one lifetime `'de` only, as does a term of a language that borrows from its input.
pub struct ChildWithOnlyDeserialize<'de>(Void, PhantomData<fn(&'de ()) -> &'de ()>);

impl<'de> Deserialize<'de> for ChildWithOnlyDeserialize<'de> {
    fn deserialize<D: Deserializer<'de>>(_: D) -> Result<Self, D::Error> {
        Err(serde::de::Error::custom("a stand-in has no values"))
    }
}

impl<'de> Deserialize<'de> for NoAnnotation {
    fn deserialize<D: Deserializer<'de>>(_: D) -> Result<Self, D::Error> {
        Err(serde::de::Error::custom("`NoAnnotation` has no values"))
    }
}

impl Serialize for NoAnnotation {
    fn serialize<W: Serializer>(&self, _: W) -> Result<W::Ok, W::Error> {
        match *self {}
    }
}
