//! One type for the method of each lifted trait. Each is also the question that gets that method from a case's proof.

use core::cmp::Ordering;
use core::fmt;
use core::hash::Hasher;
use core::marker::PhantomData;

use super::proof::not_found;
use super::traits::{Clones, Debugs, Displays, Hashes, Ords, PartialEqs, PartialOrds};
use super::{Lift, Operation, Proof, Question, Supports, SupportsOrd, SupportsPartialOrd};
use crate::language::annotated::NoAnnotation;
use crate::language::structural::Structural;
use crate::language::{AsCases, Language};
use crate::row::call::{Call, Copying, FnOn, Reading, Zipping};
use crate::row::coproduct::Empty;
use crate::row::parts::Last;
use crate::term::Terms;
use crate::type_level::bool::No;

/// The empty language, and the hasher, that a question names for the traits that it is not about.
pub enum Unasked {}

impl Language for Unasked {
    type Annotation = NoAnnotation;
    type IsAnnotated = No;
    type Parts = Last<Empty>;
    type Kind = Structural;
    type Style = AsCases;
    type Unwrapped = Self;
    type Stripped = Self;
}

impl Hasher for Unasked {
    fn finish(&self) -> u64 {
        match *self {}
    }

    fn write(&mut self, _: &[u8]) {
        match *self {}
    }
}

/// The language that a question about `$asked` names for the trait `$own`: `L` if they are the same, or `Unasked`.
macro_rules! language_for {
    (Cloned, Cloned) => {
        L
    };
    (Debugged, Debugged) => {
        L
    };
    (Displayed, Displayed) => {
        L
    };
    (Equated, Equated) => {
        L
    };
    (PartiallyCompared, PartiallyCompared) => {
        L
    };
    (Compared, Compared) => {
        L
    };
    (Hashed, Hashed) => {
        L
    };
    (Written, Written) => {
        L
    };
    ($own:ident, $asked:ident) => {
        Unasked
    };
}

/// The hasher or the serializer of a question. Only a question about its trait has a real one.
macro_rules! sink_for {
    (Hashed, Hashed) => { H };
    (Hashed, $asked:ident) => { Unasked };
    (Written, Written) => { W };
    // Any `Serializer` will do here, and serde implements that trait for this type.
    (Written, $asked:ident) => { &'static mut fmt::Formatter<'static> };
}

macro_rules! operations {
    ($(
        $(#[$cfg:meta])?
        $name:ident<$($lifetime:lifetime,)* L $(, $extra:ident)?> where [$($bounds:tt)*]
        for $trait:ty: $signature:ty = $constant:ident $(.$field:ident)?
        asks $asked:ident;
    )*) => {$(
        $(#[$cfg])?
        pub struct $name<$($lifetime,)* L $(, $extra)?>(PhantomData<($(&$lifetime (),)* L, $($extra)?)>);

        $(#[$cfg])?
        const _: () = {
            impl<$($lifetime,)* L $(, $extra)?> Question for $name<$($lifetime,)* L $(, $extra)?> where $($bounds)* {
                type Cloned = language_for!(Cloned, $asked);
                type Debugged = language_for!(Debugged, $asked);
                type Displayed = language_for!(Displayed, $asked);
                type Equated = language_for!(Equated, $asked);
                type PartiallyCompared = language_for!(PartiallyCompared, $asked);
                type Compared = language_for!(Compared, $asked);
                type Hashed = language_for!(Hashed, $asked);
                type Hasher = sink_for!(Hashed, $asked);
                #[cfg(feature = "serde")]
                type Written = language_for!(Written, $asked);
                #[cfg(feature = "serde")]
                type Serializer = sink_for!(Written, $asked);
            }

            impl<$($lifetime,)* L $(, $extra)?> Operation<$trait> for $name<$($lifetime,)* L $(, $extra)?> where $($bounds)* {
                type Signature = $signature;
                type Case<C: Lift<$trait>> = Self;
            }

            impl<$($lifetime,)* L, $($extra,)? C: Lift<$trait>> Call<$signature, C> for $name<$($lifetime,)* L $(, $extra)?>
            where
                $($bounds)*
            {
                const CALL: FnOn<$signature, C> =
                    match <C::Proof<Self> as Proof<C, $trait, Self>>::$constant $(.$field)?.0 {
                        Some(function) => function,
                        None => not_found(),
                    };
            }
        };
    )*};
}

operations! {
    Cloning<L> where [L: Supports<Clones>]
    for Clones: Copying<Terms<L>> = ANSWER.clone
    asks Cloned;

    Debugging<'f, 'w, L> where [L: Supports<Debugs>, 'w: 'f]
    for Debugs: Reading<Terms<L>, &'f mut fmt::Formatter<'w>, fmt::Result> = DEBUG
    asks Debugged;

    Displaying<'f, 'w, L> where [L: Supports<Displays> + Language<Style = AsCases>, 'w: 'f]
    for Displays: Reading<Terms<L>, &'f mut fmt::Formatter<'w>, fmt::Result> = ANSWER.display
    asks Displayed;

    Equating<L> where [L: Supports<PartialEqs>]
    for PartialEqs: Zipping<Terms<L>, bool> = ANSWER.eq
    asks Equated;

    PartiallyComparing<L> where [L: SupportsPartialOrd]
    for PartialOrds: Zipping<Terms<L>, Option<Ordering>> = ANSWER.partial_cmp
    asks PartiallyCompared;

    Comparing<L> where [L: SupportsOrd]
    for Ords: Zipping<Terms<L>, Ordering> = ANSWER.cmp
    asks Compared;

    Hashing<'h, L, H> where [L: Supports<Hashes>, H: Hasher + 'h]
    for Hashes: Reading<Terms<L>, &'h mut H, ()> = ANSWER.hash
    asks Hashed;

    #[cfg(feature = "serde")]
    Serializing<L, W> where [L: crate::term::lift::Writable, W: serde::Serializer]
    for crate::term::lift::traits::Serializes: Reading<Terms<L>, W, Result<W::Ok, W::Error>> = ANSWER.serialize
    asks Written;
}
