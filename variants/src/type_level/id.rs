//! Telling two types apart on stable Rust. Each case and sort has an *id*: the hexadecimal digits of a hash,
//! as nested types such as `X3<XA<End>>`.
//!
//! Comparing ids uses generic associated types alone, so it works for any two ids and adds no bound to a
//! signature. If two hashes collide, the worst result is a compile error, because the path to a case still
//! demands real type equality.

use core::marker::PhantomData;

use super::bool::{No, Yes};
use super::search::Equality;

macro_rules! digits {
    ($($digit:ident $starts_with:ident $value:literal)*) => {
        pub trait Id {
            /// The digits as a number, to order two cases that share a name.
            const VALUE: u64;
            // Self == Other
            type Equals<Other: Id>: Equality;
            type IsEnd: Equality;
            $(
                // Self == digit : Tail
                type $starts_with<Tail: Id>: Equality;
            )*
        }

        impl Id for End {
            const VALUE: u64 = 0;
            type Equals<Other: Id> = Other::IsEnd;
            type IsEnd = Yes;
            $(type $starts_with<Tail: Id> = No;)*
        }

        impl<D: Deferred> Id for Lazy<D> {
            const VALUE: u64 = <D::Id as Id>::VALUE;
            type Equals<Other: Id> = <D::Id as Id>::Equals<Other>;
            type IsEnd = No;
            $(type $starts_with<Tail: Id> = <D::Id as Id>::$starts_with<Tail>;)*
        }

        digits!(@each [] $($digit $starts_with $value)*);
    };
    (@each [$($before:ident)*]) => {};
    (
        @each [$($before:ident)*]
        $digit:ident $starts_with:ident $value:literal
        $($next:ident $after:ident $next_value:literal)*
    ) => {
        pub struct $digit<Rest>(PhantomData<Rest>);

        impl<Rest: Id> Id for $digit<Rest> {
            const VALUE: u64 = Rest::VALUE << 4 | $value;
            type Equals<Other: Id> = Other::$starts_with<Rest>;
            type IsEnd = No;
            $(type $before<Tail: Id> = No;)*
            type $starts_with<Tail: Id> = Tail::Equals<Rest>;
            $(type $after<Tail: Id> = No;)*
        }

        digits!(@each [$($before)* $starts_with] $($next $after $next_value)*);
    };
}

pub struct End;

/// Names some digits without computing them.
pub trait Deferred {
    type Id: Id;
}

/// An id made of the digits that `D` names, of which there must be at least one. rustc computes them only if
/// a comparison finds all earlier digits equal, which is rare.
pub struct Lazy<D>(PhantomData<D>);

digits! {
    X0 Is0 0  X1 Is1 1  X2 Is2 2  X3 Is3 3
    X4 Is4 4  X5 Is5 5  X6 Is6 6  X7 Is7 7
    X8 Is8 8  X9 Is9 9  XA IsA 10  XB IsB 11
    XC IsC 12  XD IsD 13  XE IsE 14  XF IsF 15
}
