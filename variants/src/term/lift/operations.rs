//! The methods of the lifted traits, each of which asks the proof of a case about its own trait.

use core::cmp::Ordering;
use core::fmt;
use core::hash::Hasher;
use core::marker::PhantomData;

use super::proof::{Lift, Proof, Question, not_found};
use super::{
    Clones, Debugs, Displays, Hashes, Operation, Ords, PartialEqs, PartialOrds, Supports,
    SupportsOrd, SupportsPartialOrd,
};
use crate::language::annotated::NoAnnotation;
use crate::language::structural::Structural;
use crate::language::{AsCases, Language};
use crate::row::Empty;
use crate::row::call::{Call, Copying, FnOn, Reading, Zipping};
use crate::row::identity::choice::No;
use crate::row::parts::Last;
use crate::term::Terms;

/// The language, and the hasher, of the traits that a question is not about.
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

type U = Unasked;

macro_rules! operations {
    ($(
        $(#[$cfg:meta])?
        $name:ident<$($lifetime:lifetime,)* L $(, $extra:ident)?> where [$($bounds:tt)*]
        for $trait:ty: $signature:ty = $constant:ident $(.$field:ident)?
        asks [$clone:ty, $debug:ty, $display:ty, $eq:ty, $partial_cmp:ty, $cmp:ty, $hash:ty, $hasher:ty, $write:ty, $serializer:ty];
    )*) => {$(
        $(#[$cfg])?
        pub struct $name<$($lifetime,)* L $(, $extra)?>(PhantomData<($(&$lifetime (),)* L, $($extra)?)>);

        $(#[$cfg])?
        const _: () = {
            impl<$($lifetime,)* L $(, $extra)?> Question for $name<$($lifetime,)* L $(, $extra)?> where $($bounds)* {
                type Cloned = $clone;
                type Debugged = $debug;
                type Displayed = $display;
                type Equated = $eq;
                type PartiallyCompared = $partial_cmp;
                type Compared = $cmp;
                type Hashed = $hash;
                type Hasher = $hasher;
                #[cfg(feature = "serde")]
                type Written = $write;
                #[cfg(feature = "serde")]
                type Serializer = $serializer;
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

/// serde implements `Serializer` for this.
#[cfg(feature = "serde")]
type Z = &'static mut fmt::Formatter<'static>;

operations! {
    Cloning<L> where [L: Supports<Clones>]
    for Clones: Copying<Terms<L>> = ANSWER.clone
    asks [L, U, U, U, U, U, U, U, U, Z];

    Debugging<'f, 'w, L> where [L: Supports<Debugs>, 'w: 'f]
    for Debugs: Reading<Terms<L>, &'f mut fmt::Formatter<'w>, fmt::Result> = DEBUG
    asks [U, L, U, U, U, U, U, U, U, Z];

    Displaying<'f, 'w, L> where [L: Supports<Displays> + Language<Style = AsCases>, 'w: 'f]
    for Displays: Reading<Terms<L>, &'f mut fmt::Formatter<'w>, fmt::Result> = ANSWER.display
    asks [U, U, L, U, U, U, U, U, U, Z];

    Equating<L> where [L: Supports<PartialEqs>]
    for PartialEqs: Zipping<Terms<L>, bool> = ANSWER.eq
    asks [U, U, U, L, U, U, U, U, U, Z];

    PartiallyComparing<L> where [L: SupportsPartialOrd]
    for PartialOrds: Zipping<Terms<L>, Option<Ordering>> = ANSWER.partial_cmp
    asks [U, U, U, U, L, U, U, U, U, Z];

    Comparing<L> where [L: SupportsOrd]
    for Ords: Zipping<Terms<L>, Ordering> = ANSWER.cmp
    asks [U, U, U, U, U, L, U, U, U, Z];

    Hashing<'h, L, H> where [L: Supports<Hashes>, H: Hasher + 'h]
    for Hashes: Reading<Terms<L>, &'h mut H, ()> = ANSWER.hash
    asks [U, U, U, U, U, U, L, H, U, Z];

    #[cfg(feature = "serde")]
    Serializing<L, W> where [L: super::Writable, W: serde::Serializer]
    for super::Serializes: Reading<Terms<L>, W, Result<W::Ok, W::Error>> = ANSWER.serialize
    asks [U, U, U, U, U, U, U, U, L, W];
}
