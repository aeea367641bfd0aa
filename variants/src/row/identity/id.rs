//! Type inequality on stable Rust: an id is a type-level list of hash digits.
//!
//! Comparison uses generic associated types alone, so it is total and adds no bound to a signature.
//! A collision can only cause a compile error, because paths still demand real type equality.

use core::marker::PhantomData;

use super::choice::{Bool, No, Yes};
use crate::row::case::Case;
use crate::row::hints::{Bucket, Hints};

macro_rules! digits {
    ($($digit:ident $starts_with:ident $value:literal $bucket:ident)*) => {
        pub trait Id {
            /// The digits as a number, to order two cases that share a name.
            const VALUE: u64;
            // a == b
            type Equals<Other: Id>: Bool;
            type IsEnd: Bool;
            type Bucket<H: Hints>: Bucket;
            $(
                // Self == digit : Tail
                type $starts_with<Tail: Id>: Bool;
            )*
        }

        impl Id for End {
            const VALUE: u64 = 0;
            type Equals<Other: Id> = Other::IsEnd;
            type IsEnd = Yes;
            type Bucket<H: Hints> = ();
            $(type $starts_with<Tail: Id> = No;)*
        }

        impl<C: Case> Id for ModuleOf<C> {
            const VALUE: u64 = <C::Module as Id>::VALUE;
            type Equals<Other: Id> = <C::Module as Id>::Equals<Other>;
            type IsEnd = No;
            type Bucket<H: Hints> = ();
            $(type $starts_with<Tail: Id> = <C::Module as Id>::$starts_with<Tail>;)*
        }

        digits!(@each [] $($digit $starts_with $value $bucket)*);
    };
    (@each [$($before:ident)*]) => {};
    (
        @each [$($before:ident)*]
        $digit:ident $starts_with:ident $value:literal $bucket:ident
        $($next:ident $after:ident $next_value:literal $next_bucket:ident)*
    ) => {
        pub struct $digit<Rest>(PhantomData<Rest>);

        impl<Rest: Id> Id for $digit<Rest> {
            const VALUE: u64 = Rest::VALUE << 4 | $value;
            type Equals<Other: Id> = Other::$starts_with<Rest>;
            type IsEnd = No;
            type Bucket<H: Hints> = H::$bucket;
            $(type $before<Tail: Id> = No;)*
            type $starts_with<Tail: Id> = Tail::Equals<Rest>;
            $(type $after<Tail: Id> = No;)*
        }

        digits!(@each [$($before)* $starts_with] $($next $after $next_value $next_bucket)*);
    };
}

pub struct End;

/// The module digits of the case `C`, which are then computed only if the leading digits agree.
pub struct ModuleOf<C>(PhantomData<C>);

digits! {
    X0 Is0 0 E0  X1 Is1 1 E1  X2 Is2 2 E2  X3 Is3 3 E3
    X4 Is4 4 E4  X5 Is5 5 E5  X6 Is6 6 E6  X7 Is7 7 E7
    X8 Is8 8 E8  X9 Is9 9 E9  XA IsA 10 E10  XB IsB 11 E11
    XC IsC 12 E12  XD IsD 13 E13  XE IsE 14 E14  XF IsF 15 E15
}

pub trait Digit {
    type Before<Rest: Id>: Id;
}

/// The end of an id: the digits that only the compiler can compute, from the module path.
///
/// Each constant costs compile time, so the macro writes the leading digits itself. These matter
/// only for two identical declarations in different modules.
pub type InModule<const A: u8, const B: u8, Rest> =
    <Byte<A> as Digit>::Before<<Byte<B> as Digit>::Before<Rest>>;

pub struct Byte<const VALUE: u8>;

macro_rules! bytes {
    ($($high:literal $high_digit:ident)*) => {$(
        bytes!($high $high_digit: 0 X0 1 X1 2 X2 3 X3 4 X4 5 X5 6 X6 7 X7 8 X8 9 X9 10 XA 11 XB 12 XC 13 XD 14 XE 15 XF);
    )*};
    ($high:literal $high_digit:ident: $($low:literal $low_digit:ident)*) => {$(
        impl Digit for Byte<{ $high << 4 | $low }> {
            type Before<Rest: Id> = $high_digit<$low_digit<Rest>>;
        }
    )*};
}

bytes!(0 X0 1 X1 2 X2 3 X3 4 X4 5 X5 6 X6 7 X7 8 X8 9 X9 10 XA 11 XB 12 XC 13 XD 14 XE 15 XF);

/// One byte of the FNV-1a hash of a module path.
pub const fn module_byte(path: &str, byte: u32) -> u8 {
    let mut bytes = path.as_bytes();
    let mut hash: u64 = 0x811c_9dc5;
    while let [first, rest @ ..] = bytes {
        hash = ((hash ^ *first as u64) * 0x0100_0193) & 0xffff_ffff;
        bytes = rest;
    }
    ((hash ^ hash >> 16) >> (8 * byte)) as u8
}
