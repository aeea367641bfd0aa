//! A function on the nodes of a row, put together from one for each case.
//!
//! The functions are constants. A constant costs next to nothing to compile, where a method that
//! only passed the call on would be compiled again for every case of every language.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::contents::{Contents, GroupContents, NodesOf};
use super::flat::{Flat, Layout, Width};
use super::identity::choice::ruled_out;
use super::identity::sort::Family;
use super::table::{self, with_names};
use super::{Coproduct, Empty, Node, Node2, Row};

/// The type of a function on an `In`.
pub trait Function {
    type Fn<In>;
}

/// The type of a function on nodes.
pub trait OnNodes: Function {
    type Children: Family;
}

pub type FnOn<Sig, R> = <Sig as Function>::Fn<Node<<Sig as OnNodes>::Children, R>>;
pub type NodesFor<Sig, X> = NodesOf<X, <Sig as OnNodes>::Children>;

/// A function on nodes, and how those of the parts of a row are joined.
pub trait Signature: OnNodes + Sized {
    type Both<A: Row, B: Row, P: Call<Self, A>, Q: Call<Self, B>>: Call<Self, Coproduct<A, B>>;
    type Tabled<W: Width, X: Layout, T: TableCalls<Self, NodesFor<Self, X>>>: Call<Self, Flat<W, X>>;

    const OF_NO_CASE: FnOn<Self, Empty>;
}

pub trait Call<Sig: OnNodes, R: Row> {
    const CALL: FnOn<Sig, R>;
}

macro_rules! calls {
    ([$($entry:ident $group:ident $index:ident)*]) => {
        pub trait GroupCalls<Sig: Function, G: GroupContents> {
            $(const $entry: Sig::Fn<G::Entry<table::$index>>;)*
        }

        pub trait TableCalls<Sig: Function, T: Contents> {
            $(type $group: GroupCalls<Sig, T::Group<table::$index>>;)*
        }
    };
}

with_names!(calls);

pub struct Both<P, Q>(PhantomData<(P, Q)>);
pub struct Tabled<T>(PhantomData<T>);
pub struct OfNoCase;

impl<Sig: Signature> Call<Sig, Empty> for OfNoCase {
    const CALL: FnOn<Sig, Empty> = Sig::OF_NO_CASE;
}

macro_rules! signature {
    (
        $(#[$attribute:meta])*
        $name:ident<F $(, $parameter:ident $(: $bound:ident)?)*> = $fn:ty, by $method:ident, $of_no_case:expr, $both:expr
    ) => {
        $(#[$attribute])*
        pub struct $name<F $(, $parameter)*>(PhantomData<(F, $($parameter),*)>);

        impl<F $(, $parameter)*> Function for $name<F $(, $parameter)*> {
            type Fn<In> = $fn;
        }

        impl<F: Family $(, $parameter)*> OnNodes for $name<F $(, $parameter)*> {
            type Children = F;
        }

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
    Reading<F, Context, Out> = fn(&In, Context) -> Out, by read,
    |node, _| match *node {},
    |node, context| match node {
        Node2::Left(node) => P::CALL(node, context),
        Node2::Right(node) => Q::CALL(node, context),
    }
}

signature! {
    Consuming<F, Context, Out> = fn(In, &mut Context) -> Out, by consume,
    never,
    |node, context| match node {
        Node2::Left(node) => P::CALL(node, context),
        Node2::Right(node) => Q::CALL(node, context),
    }
}

signature! {
    Copying<F> = fn(&In) -> In, by copy,
    |node| *node,
    |node| match node {
        Node2::Left(node) => Node2::Left(P::CALL(node)),
        Node2::Right(node) => Node2::Right(Q::CALL(node)),
    }
}

signature! {
    Zipping<F, Out: Verdict> = fn(&In, &In) -> Out, by zip,
    |node, _| match *node {},
    |left, right| match (left, right) {
        (Node2::Left(left), Node2::Left(right)) => P::CALL(left, right),
        (Node2::Right(left), Node2::Right(right)) => Q::CALL(left, right),
        _ => Out::of_different_cases(),
    }
}

/// What comparing two nodes gives.
pub trait Verdict: Sized {
    /// An order goes by the names of the cases, so its caller deals with this.
    fn of_different_cases() -> Self {
        ruled_out()
    }
}

impl Verdict for Ordering {}
impl Verdict for Option<Ordering> {}

impl Verdict for bool {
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
fn never<In, Context, Out>(_: In, _: &mut Context) -> Out {
    ruled_out()
}
