//! A function on the nodes of a row, put together from one for each case.
//!
//! The functions are constants. A constant costs next to nothing to compile, where a method that
//! only passed the call on would be compiled again for every case of every language.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::{Node, Row};
use crate::case::family::Family;
use crate::type_level::never::ruled_out;

/// The type of a function on an `In`.
pub trait Function {
    type Fn<In>;
}

/// The type of a function on nodes.
pub trait OnNodes: Function {
    type Children: Family;
}

pub type FnOn<Sig, R> = <Sig as Function>::Fn<Node<<Sig as OnNodes>::Children, R>>;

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
    /// As `Debug` and `Hash` need.
    Reading<F, Context, Out> = fn(&In, Context) -> Out;
    /// As a pass and a conversion need.
    Consuming<F, Context, Out> = fn(In, &mut Context) -> Out;
    /// As `Clone` needs.
    Copying<F> = fn(&In) -> In;
    /// As the comparisons need.
    Zipping<F, Out> = fn(&In, &In) -> Out;
}

/// What comparing two nodes gives.
pub trait Comparison: Sized {
    /// An order goes by the names of the cases, so its caller deals with this.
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

/// The function for a case that something else has dealt with.
pub struct RuledOut;

impl<F: Family, Context, Out, R: Row> Call<Consuming<F, Context, Out>, R> for RuledOut {
    const CALL: fn(Node<F, R>, &mut Context) -> Out = never;
}

// The pointer to a closure would be to one more function.
pub(crate) fn never<In, Context, Out>(_: In, _: &mut Context) -> Out {
    ruled_out()
}
