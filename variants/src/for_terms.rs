//! Standard traits for the terms of your own language.
//!
//! The orphan rule forbids `impl Default for Fix<MyLanguage>`, since both the trait and `Fix` are
//! foreign. Implement the trait of the same name here on the language, and its terms have the
//! standard one. The last parameter of each is the sort.
//!
//! ```
#![doc = example_cases!()]
//! use variants::for_terms;
//!
//! #[language(Const, Plus, Neg)]
//! struct Sums;
//!
//! impl for_terms::From<i64> for Sums {
//!     fn from(n: i64) -> Fix<Self> {
//!         inj(Const(n))
//!     }
//! }
//!
//! impl for_terms::Default for Sums {
//!     fn default() -> Fix<Self> {
//!         0_i64.into()
//!     }
//! }
//!
//! impl for_terms::FromStr for Sums {
//!     type Err = std::num::ParseIntError;
//!
//!     fn from_str(text: &str) -> Result<Fix<Self>, Self::Err> {
//!         text.parse::<i64>().map(Fix::from)
//!     }
//! }
//!
//! impl for_terms::Add for Sums {
//!     fn add(left: Fix<Self>, right: Fix<Self>) -> Fix<Self> {
//!         inj(Plus(left, right))
//!     }
//! }
//!
//! impl for_terms::Neg for Sums {
//!     fn neg(operand: Fix<Self>) -> Fix<Self> {
//!         inj(Neg(operand))
//!     }
//! }
//!
//! let sum = -Fix::<Sums>::default() + "7".parse()?;
//! assert_eq!(sum, term!(Plus(Neg(Const(0)), Const(7))));
//! # Ok::<(), std::num::ParseIntError>(())
//! ```

use alloc::string::String;

use crate::case::sort::{Expr, Sort};
use crate::language::Language;
use crate::term::Fix;

/// Gives the terms of this language [`core::default::Default`].
pub trait Default<S: Sort = Expr>: Language {
    /// The default term.
    fn default() -> Fix<Self, S>;
}

impl<L: Default<S>, S: Sort> core::default::Default for Fix<L, S> {
    fn default() -> Self {
        L::default()
    }
}

/// Gives the terms of this language [`core::str::FromStr`].
pub trait FromStr<S: Sort = Expr>: Language {
    /// Why a text is not a term.
    type Err;

    /// Parses a term.
    ///
    /// # Errors
    ///
    /// If the text is not one.
    fn from_str(text: &str) -> Result<Fix<Self, S>, Self::Err>;
}

impl<L: FromStr<S>, S: Sort> core::str::FromStr for Fix<L, S> {
    type Err = L::Err;

    fn from_str(text: &str) -> Result<Self, L::Err> {
        L::from_str(text)
    }
}

/// Gives the terms of this language [`core::convert::From`], for a number, a `bool`, a `char`, a
/// `&str` or a `String`. For a type of your own, the orphan rule allows the standard trait.
pub trait From<T: sealed::Literal, S: Sort = Expr>: Language {
    /// The term for a literal.
    fn from(literal: T) -> Fix<Self, S>;
}

mod sealed {
    #[diagnostic::on_unimplemented(
        message = "`for_terms::From` is for literals, and `{Self}` is not one",
        note = "for a type of your own, write `impl From<{Self}> for Fix<..>`"
    )]
    pub trait Literal {}
}

macro_rules! literals {
    ($($(for<$lifetime:lifetime>)? [$literal:ty])*) => {$(
        impl<$($lifetime)?> sealed::Literal for $literal {}

        impl<$($lifetime,)? L: From<$literal, S>, S: Sort> core::convert::From<$literal> for Fix<L, S> {
            fn from(literal: $literal) -> Self {
                L::from(literal)
            }
        }
    )*};
}

literals! {
    [bool] [char] [f32] [f64] [i8] [i16] [i32] [i64] [i128] [isize] [u8] [u16] [u32] [u64] [u128] [usize]
    [String] for<'a> [&'a str]
}

macro_rules! operators {
    ($($name:ident $method:ident $symbol:literal ($left:ident $(, $right:ident)?))*) => {$(
        #[doc = concat!("Gives the terms of this language the operator `", $symbol, "`.")]
        pub trait $name<S: Sort = Expr>: Language {
            /// The term for the operator.
            fn $method($left: Fix<Self, S> $(, $right: Fix<Self, S>)?) -> Fix<Self, S>;
        }

        impl<L: $name<S>, S: Sort> core::ops::$name for Fix<L, S> {
            type Output = Self;

            fn $method(self $(, $right: Self)?) -> Self {
                <L as $name<S>>::$method(self $(, $right)?)
            }
        }
    )*};
}

operators! {
    Add add "+" (left, right)
    Sub sub "-" (left, right)
    Mul mul "*" (left, right)
    Div div "/" (left, right)
    Rem rem "%" (left, right)
    BitAnd bitand "&" (left, right)
    BitOr bitor "|" (left, right)
    BitXor bitxor "^" (left, right)
    Shl shl "<<" (left, right)
    Shr shr ">>" (left, right)
    Neg neg "-" (operand)
    Not not "!" (operand)
}
