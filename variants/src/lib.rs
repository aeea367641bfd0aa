//! Extensible ASTs: cases declared once, languages composed from them, exhaustive matching in any
//! order, and passes whose types prove what they removed.
//!
//! ```
//! use variants::prelude::*;
//!
//! #[variant]
//! struct Const(i64);
//! #[variant]
//! struct Plus<E>(E, E);
//!
//! fn eval(term: &Fix<cases![Const, Plus]>) -> i64 {
//!     cases!(match term {
//!         Const(n) => *n,
//!         Plus(a, b) => eval(a) + eval(b),
//!     })
//! }
//!
//! assert_eq!(eval(&term!(Plus(Const(1), Const(2)))), 3);
//! ```
//!
//! Start with [`#[variant]`](variant), [`cases!`], [`#[language]`](macro@language) and
//! [`#[pass]`](macro@pass), or with [`#[ast]`](ast) if you have plain enums. The guide is in the repository, under `docs/`.
//!
//! Most examples here leave out the same lines: the cases `Const(i64)`, `Plus<E>(E, E)` and
//! `Neg<E>(E)`, the row `Arith = cases![Const, Plus]`, and `one_plus_two()`, which builds `1 + 2`
//! in any language.
//!
//! | Feature | Default | Gives |
//! |---|---|---|
//! | `std` | yes | Children in a `HashMap`. Without it, the crate is `no_std` with `alloc` |
//! | `stack` | yes | Safety on terms of any depth; see [`with_stack`] |
//! | `serde` | no | `Serialize` and `Deserialize` for terms |
#![no_std]
// Most of what is `pub` here is so only for generated code.
#![allow(missing_docs)]
// Type-level equations are clearer written out than behind more aliases.
#![allow(clippy::type_complexity)]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

/// The hidden opening of a doc example.
macro_rules! example_cases {
    () => {
        "# use variants::prelude::*;
# #[variant] #[derive(Clone, Debug, PartialEq, PartialOrd)] struct Const(i64);
# #[variant] #[derive(Clone, Debug, PartialEq, PartialOrd)] struct Plus<E>(E, E);
# #[variant] #[derive(Clone, Debug, PartialEq, PartialOrd)] struct Neg<E>(E);
# type Arith = cases![Const, Plus];
# fn one_plus_two<L: Has<Const> + Has<Plus>>() -> Fix<L> { inj(Plus(inj(Const(1)), inj(Const(2)))) }"
    };
}

// Each module uses only those before it. `docs/architecture.md` says what each is for.
#[macro_use]
mod type_level;

mod stack;

mod pointer;

mod case;

mod children;
mod row;

mod flat;

mod language;

mod term;

pub mod for_terms;
mod matching;
mod mirror;
#[cfg(feature = "serde")]
pub mod serde;

pub mod handlers;
mod traverse;

mod pass;
pub mod rules;

mod macros;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use self::case::Case;
pub use self::case::family::Values;
pub use self::case::info::CaseInfo;
pub use self::case::sort::{AnySort, Expr, Sort};
pub use self::children::container::Container;
pub use self::language::Language;
pub use self::language::annotated::{Annotated, NoAnnotation};
pub use self::language::has::{Has, Lacks};
pub use self::language::remove::{Minus, Remove};
pub use self::language::within::Within;
pub use self::macros::*;
pub use self::matching::rest::Rest;
pub use self::pass::Pass;
pub use self::pass::narrow::{Narrow, NarrowError};
pub use self::pass::outcome::Rewrite;
pub use self::row::coproduct::{Coproduct, Empty};
pub use self::stack::with_stack;
pub use self::term::display::Tree;
pub use self::term::inject::inj;
pub use self::term::layer::Layer;
pub use self::term::std_traits::Cloneable;
pub use self::term::{Fix, Terms};
pub use self::traverse::term_ref::TermRef;
pub use self::traverse::walk::Walk;

/// What only some passes need: joining, hoisting, and a bound for their context.
pub mod passes {
    /// Joins passes that are declared with `#[pass(join)]`, so that they run in one traversal from
    /// the first language to the last. Give it `&mut pass` to read that pass's state afterwards.
    ///
    /// It builds a balanced tree of [`Joined`], which has an example.
    #[doc(inline)]
    pub use crate::__join as join;
    pub use crate::pass::Declared;
    pub use crate::pass::hoist::Hoisted;
    pub use crate::pass::join::Joined;
}

/// What most programs need.
///
/// ```
/// use variants::prelude::*;
///
/// #[variant]
/// struct Nil;
/// let nil: Fix<Nil> = inj(Nil);
/// ```
pub mod prelude {
    #[doc(no_inline)]
    pub use crate::term;
    #[doc(no_inline)]
    pub use crate::{
        Annotated, Cloneable, Coproduct, Fix, Has, Lacks, Language, Minus, Pass, Remove, Rewrite,
        Walk, Within, cases, inj, with_stack,
    };
    #[doc(no_inline)]
    pub use variants_macros::{Traverse, ast, default_cases, language, pass, sort, variant};
}
