//! The paper's `?` as values: handlers that are written apart, joined with [`or`](Handler::or), and
//! closed over the recursion by [`cases`](cases()).
//!
//! The handlers here borrow their terms; those in [`owned`] consume them. They work on terms of the
//! sort [`Expr`](crate::Expr).
//!
//! ```
#![doc = example_cases!()]
//! use variants::handlers::{Handler, cases, on};
//!
//! fn eval_const<E>(Const(n): &Const, _: &dyn Fn(&E) -> i64) -> i64 {
//!     *n
//! }
//!
//! fn eval_plus<E>(Plus(a, b): &Plus<E>, eval: &dyn Fn(&E) -> i64) -> i64 {
//!     eval(a) + eval(b)
//! }
//!
//! let eval = cases(on(eval_plus).or(on(eval_const)));
//! assert_eq!(eval(&one_plus_two::<Arith>()), 3);
//! ```

mod borrowed;
mod join;
pub mod owned;

pub use self::borrowed::{LayerRef, cases, cases_or, on, on_row};
pub use self::join::Handler;
