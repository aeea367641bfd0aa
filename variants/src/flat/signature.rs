//! Joining the functions for the parts of a row into one function for the whole row.

use core::marker::PhantomData;

use super::Flat;
use super::contents::NodesOf;
use super::functions::{NodesFor, TableCalls};
use super::layout::Layout;
use super::width::Width;
use crate::case::family::Family;
use crate::row::Row;
use crate::row::call::{
    Call, Comparison, Consuming, Copying, FnOn, OnNodes, Reading, Zipping, never,
};
use crate::row::coproduct::{Coproduct, Empty, Node2};

/// A signature of functions on nodes that can be joined. `Both` joins those for the two sides of a
/// `Coproduct`, and `Tabled` those for the slots of a flat enum.
pub trait Signature: OnNodes + Sized {
    type Both<A: Row, B: Row, P: Call<Self, A>, Q: Call<Self, B>>: Call<Self, Coproduct<A, B>>;
    type Tabled<W: Width, X: Layout, T: TableCalls<Self, NodesFor<Self, X>>>: Call<Self, Flat<W, X>>;

    const OF_NO_CASE: FnOn<Self, Empty>;
}

pub struct Both<P, Q>(PhantomData<(P, Q)>);
pub struct Tabled<T>(PhantomData<T>);
pub struct OfNoCase;

impl<Sig: Signature> Call<Sig, Empty> for OfNoCase {
    const CALL: FnOn<Sig, Empty> = Sig::OF_NO_CASE;
}

macro_rules! signature {
    (
        $name:ident<F $(, $parameter:ident $(: $bound:ident)?)*> by $method:ident, $of_no_case:expr, $both:expr
    ) => {
        impl<F: Family $(, $parameter $(: $bound)?)*> Signature for $name<F $(, $parameter)*> {
            type Both<A: Row, B: Row, P: Call<Self, A>, Q: Call<Self, B>> = Both<P, Q>;
            type Tabled<W: Width, X: Layout, T: TableCalls<Self, NodesOf<X, F>>> = Tabled<T>;

            const OF_NO_CASE: FnOn<Self, Empty> = $of_no_case;
        }

        impl<F: Family, $($parameter $(: $bound)?,)* A: Row, B: Row, P, Q> Call<$name<F $(, $parameter)*>, Coproduct<A, B>> for Both<P, Q>
        where
            P: Call<$name<F $(, $parameter)*>, A>,
            Q: Call<$name<F $(, $parameter)*>, B>,
        {
            const CALL: FnOn<$name<F $(, $parameter)*>, Coproduct<A, B>> = $both;
        }

        impl<F: Family, $($parameter $(: $bound)?,)* W: Width, X: Layout, T> Call<$name<F $(, $parameter)*>, Flat<W, X>> for Tabled<T>
        where
            T: TableCalls<$name<F $(, $parameter)*>, NodesOf<X, F>>,
        {
            const CALL: FnOn<$name<F $(, $parameter)*>, Flat<W, X>> = W::$method::<NodesOf<X, F>, F, $($parameter,)* T>;
        }
    };
}

signature! {
    Reading<F, Context, Out> by read,
    |node, _| match *node {},
    |node, context| match node {
        Node2::Left(node) => P::CALL(node, context),
        Node2::Right(node) => Q::CALL(node, context),
    }
}

signature! {
    Consuming<F, Context, Out> by consume,
    never,
    |node, context| match node {
        Node2::Left(node) => P::CALL(node, context),
        Node2::Right(node) => Q::CALL(node, context),
    }
}

signature! {
    Copying<F> by copy,
    |node| *node,
    |node| match node {
        Node2::Left(node) => Node2::Left(P::CALL(node)),
        Node2::Right(node) => Node2::Right(Q::CALL(node)),
    }
}

signature! {
    Zipping<F, Out: Comparison> by zip,
    |node, _| match *node {},
    |left, right| match (left, right) {
        (Node2::Left(left), Node2::Left(right)) => P::CALL(left, right),
        (Node2::Right(left), Node2::Right(right)) => Q::CALL(left, right),
        _ => Out::of_different_cases(),
    }
}
