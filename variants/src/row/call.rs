//! A function on the nodes of a row, put together from one for each case.
//!
//! The functions are constants. A constant costs next to nothing to compile, where a method that
//! only passed the call on would be compiled again for every case of every language.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::{Node, Row};
use crate::case::family::Family;
use crate::type_level::never::ruled_out;

/// A function signature whose input type is left open. `Fn<In>` is the function pointer for the input `In`.
pub trait Function {
    type Fn<In>;
}

/// A signature whose input is a node, with children from the family `Children`.
pub trait OnNodes: Function {
    type Children: Family;
}

pub type FnOn<Sig, R> = <Sig as Function>::Fn<Node<<Sig as OnNodes>::Children, R>>;

/// Gives a function with the signature `Sig` on the nodes of the row `R`.
pub trait Call<Sig: OnNodes, R: Row> {
    const CALL: FnOn<Sig, R>;
}

/// Declares the type of one kind of function on nodes with children from `F`.
macro_rules! functions {
    ($($(#[$attribute:meta])* $name:ident<F $(, $parameter:ident)*> = $fn:ty;)*) => {$(
        $(#[$attribute])*
        pub struct $name<F $(, $parameter)*>(PhantomData<(F, $($parameter),*)>);

        impl<F $(, $parameter)*> Function for $name<F $(, $parameter)*> {
            type Fn<In> = $fn;
        }

        impl<F: Family $(, $parameter)*> OnNodes for $name<F $(, $parameter)*> {
            type Children = F;
        }
    )*};
}

functions! {
    /// Reads a node, for `Debug` and `Hash`.
    Reading<F, Context, Out> = fn(&In, Context) -> Out;
    /// Takes a node by value, for passes and conversions.
    Consuming<F, Context, Out> = fn(In, &mut Context) -> Out;
    /// Copies a node, for `Clone`.
    Copying<F> = fn(&In) -> In;
    /// Reads two nodes side by side, for the comparisons.
    Zipping<F, Out> = fn(&In, &In) -> Out;
}

/// What comparing two nodes gives.
pub trait Comparison: Sized {
    /// The result for two nodes of different cases. `Ord` and `PartialOrd` never ask for it, because they
    /// order such nodes by the names of their cases first.
    fn of_different_cases() -> Self {
        ruled_out()
    }
}

impl Comparison for Ordering {}
impl Comparison for Option<Ordering> {}

impl Comparison for bool {
    #[inline]
    fn of_different_cases() -> Self {
        false
    }
}

/// Gives a function that panics, for a case that is dealt with elsewhere and so never gets here.
pub struct RuledOut;

impl<F: Family, Context, Out, R: Row> Call<Consuming<F, Context, Out>, R> for RuledOut {
    const CALL: fn(Node<F, R>, &mut Context) -> Out = never;
}

// This is not a closure, because a pointer to a closure goes through one more function.
pub(crate) fn never<In, Context, Out>(_: In, _: &mut Context) -> Out {
    ruled_out()
}
