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
    (@row $high:ident [$($value:literal)*] [$($low:ident)*]) => {$(
        impl Digit for Byte<$value> {
            type Before<Rest: Id> = $high<$low<Rest>>;
        }
    )*};
    ($($high:ident $values:tt)*) => {
        $(bytes!(@row $high $values [X0 X1 X2 X3 X4 X5 X6 X7 X8 X9 XA XB XC XD XE XF]);)*
    };
}

// rustc passes over an impl for another literal at once, but would try each that has an expression.
bytes! {
    X0 [0x00 0x01 0x02 0x03 0x04 0x05 0x06 0x07 0x08 0x09 0x0A 0x0B 0x0C 0x0D 0x0E 0x0F]
    X1 [0x10 0x11 0x12 0x13 0x14 0x15 0x16 0x17 0x18 0x19 0x1A 0x1B 0x1C 0x1D 0x1E 0x1F]
    X2 [0x20 0x21 0x22 0x23 0x24 0x25 0x26 0x27 0x28 0x29 0x2A 0x2B 0x2C 0x2D 0x2E 0x2F]
    X3 [0x30 0x31 0x32 0x33 0x34 0x35 0x36 0x37 0x38 0x39 0x3A 0x3B 0x3C 0x3D 0x3E 0x3F]
    X4 [0x40 0x41 0x42 0x43 0x44 0x45 0x46 0x47 0x48 0x49 0x4A 0x4B 0x4C 0x4D 0x4E 0x4F]
    X5 [0x50 0x51 0x52 0x53 0x54 0x55 0x56 0x57 0x58 0x59 0x5A 0x5B 0x5C 0x5D 0x5E 0x5F]
    X6 [0x60 0x61 0x62 0x63 0x64 0x65 0x66 0x67 0x68 0x69 0x6A 0x6B 0x6C 0x6D 0x6E 0x6F]
    X7 [0x70 0x71 0x72 0x73 0x74 0x75 0x76 0x77 0x78 0x79 0x7A 0x7B 0x7C 0x7D 0x7E 0x7F]
    X8 [0x80 0x81 0x82 0x83 0x84 0x85 0x86 0x87 0x88 0x89 0x8A 0x8B 0x8C 0x8D 0x8E 0x8F]
    X9 [0x90 0x91 0x92 0x93 0x94 0x95 0x96 0x97 0x98 0x99 0x9A 0x9B 0x9C 0x9D 0x9E 0x9F]
    XA [0xA0 0xA1 0xA2 0xA3 0xA4 0xA5 0xA6 0xA7 0xA8 0xA9 0xAA 0xAB 0xAC 0xAD 0xAE 0xAF]
    XB [0xB0 0xB1 0xB2 0xB3 0xB4 0xB5 0xB6 0xB7 0xB8 0xB9 0xBA 0xBB 0xBC 0xBD 0xBE 0xBF]
    XC [0xC0 0xC1 0xC2 0xC3 0xC4 0xC5 0xC6 0xC7 0xC8 0xC9 0xCA 0xCB 0xCC 0xCD 0xCE 0xCF]
    XD [0xD0 0xD1 0xD2 0xD3 0xD4 0xD5 0xD6 0xD7 0xD8 0xD9 0xDA 0xDB 0xDC 0xDD 0xDE 0xDF]
    XE [0xE0 0xE1 0xE2 0xE3 0xE4 0xE5 0xE6 0xE7 0xE8 0xE9 0xEA 0xEB 0xEC 0xED 0xEE 0xEF]
    XF [0xF0 0xF1 0xF2 0xF3 0xF4 0xF5 0xF6 0xF7 0xF8 0xF9 0xFA 0xFB 0xFC 0xFD 0xFE 0xFF]
}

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
