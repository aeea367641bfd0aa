//! Type inequality on stable Rust: an id is a type-level list of hash digits.
//!
//! Comparison uses generic associated types alone, so it is total and adds no bound to a signature.
//! A collision can only cause a compile error, because paths still demand real type equality.

use core::marker::PhantomData;

use super::choice::{Bool, No, Yes};
use crate::row::case::Case;

macro_rules! digits {
    ($($digit:ident $starts_with:ident $value:literal)*) => {
        pub trait Id {
            /// The digits as a number, to order two cases that share a name.
            const VALUE: u64;
            // a == b
            type Equals<Other: Id>: Bool;
            type IsEnd: Bool;
            $(
                // Self == digit : Tail
                type $starts_with<Tail: Id>: Bool;
            )*
        }

        impl Id for End {
            const VALUE: u64 = 0;
            type Equals<Other: Id> = Other::IsEnd;
            type IsEnd = Yes;
            $(type $starts_with<Tail: Id> = No;)*
        }

        impl<C: Case> Id for ModuleOf<C> {
            const VALUE: u64 = <C::Module as Id>::VALUE;
            type Equals<Other: Id> = <C::Module as Id>::Equals<Other>;
            type IsEnd = No;
            $(type $starts_with<Tail: Id> = <C::Module as Id>::$starts_with<Tail>;)*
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

/// The module digits of the case `C`, which are then computed only if the leading digits agree.
pub struct ModuleOf<C>(PhantomData<C>);

digits! {
    X0 Is0 0  X1 Is1 1  X2 Is2 2  X3 Is3 3
    X4 Is4 4  X5 Is5 5  X6 Is6 6  X7 Is7 7
    X8 Is8 8  X9 Is9 9  XA IsA 10  XB IsB 11
    XC IsC 12  XD IsD 13  XE IsE 14  XF IsF 15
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
