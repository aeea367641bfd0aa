//! What the flat enums can do, whatever their width. `sums.rs` implements it.

use alloc::boxed::Box;

use super::contents::{Contents, Held};
use super::functions::{
    Editing, TableCalls, TableLends, TableLendsMut, TableMaps, TableTurns, TableVisits,
};
use super::table::Index;
use crate::pointer::{Spare, Stored};
use crate::row::call::{Comparison, Consuming, Copying, Reading, Zipping};

/// Gives the enum of one width, and each `match` over all of its variants. In every method, the arm for a
/// slot calls the function that the table `T` has for that slot.
pub trait Width: Sized + 'static {
    type Sum<A: Contents>;

    fn position<A: Contents>(sum: &Self::Sum<A>) -> usize;
    fn turn<A: Contents, B: Contents, T: TableTurns<A, B>>(sum: Self::Sum<A>) -> Self::Sum<B>;
    fn lend<'a, A: Contents + 'a, B: Contents, T: TableLends<'a, A, B>>(
        sum: &'a Self::Sum<A>,
    ) -> Self::Sum<B>;
    fn lend_mut<'a, A: Contents + 'a, B: Contents, T: TableLendsMut<'a, A, B>>(
        sum: &'a mut Self::Sum<A>,
    ) -> Self::Sum<B>;
    fn visit<'a, A: Contents + 'a, V, T: TableVisits<'a, A, V>>(
        sum: &'a Self::Sum<A>,
        visitor: &mut V,
    );
    fn edit<A: Contents, V, T: TableCalls<Editing<V>, A>>(sum: &mut Self::Sum<A>, visitor: &mut V);
    fn map<A: Contents, B: Contents, M, T: TableMaps<A, B, M>>(
        sum: Self::Sum<A>,
        mapper: &mut M,
    ) -> Self::Sum<B>;
    fn consume<A: Contents, F, C, Out, T: TableCalls<Consuming<F, C, Out>, A>>(
        sum: Self::Sum<A>,
        context: &mut C,
    ) -> Out;
    fn read<A: Contents, F, C, Out, T: TableCalls<Reading<F, C, Out>, A>>(
        sum: &Self::Sum<A>,
        context: C,
    ) -> Out;
    fn copy<A: Contents, F, T: TableCalls<Copying<F>, A>>(sum: &Self::Sum<A>) -> Self::Sum<A>;
    fn zip<A: Contents, F, Out: Comparison, T: TableCalls<Zipping<F, Out>, A>>(
        left: &Self::Sum<A>,
        right: &Self::Sum<A>,
    ) -> Out;

    /// As [`map`](Self::map), for a node in its box. It moves only the case and not the whole node, and it
    /// loses the annotation.
    ///
    /// Debug builds leave it out. There it would gain nothing, and each arm would cost a function and a
    /// node's worth of stack.
    #[cfg(not(debug_assertions))]
    fn map_case<A: Contents, B: Contents, M, T: TableMaps<A, B, M>, Old, New>(
        stored: Box<Stored<Self::Sum<A>, Old>>,
        mapper: &mut M,
    ) -> Box<Stored<Self::Sum<B>, New>>;
}

/// Returns the faster of the two functions that map a node in its box. Callers choose in a constant, so that
/// rustc does not look into the other function.
pub const fn map_boxed<W: Width, A: Contents, B: Contents, M, T: TableMaps<A, B, M>, Old, New>()
-> fn(Box<Stored<W::Sum<A>, Old>>, &mut M) -> Box<Stored<W::Sum<B>, New>> {
    #[cfg(not(debug_assertions))]
    if crate::pointer::in_place::pays_off::<Stored<W::Sum<A>, Old>, Stored<W::Sum<B>, New>>() {
        return W::map_case::<A, B, M, T, Old, New>;
    }
    map_whole::<W, A, B, M, T, Old, New>
}

/// Copies the whole node out of its box and back, however small its case is.
#[inline(always)]
fn map_whole<W: Width, A: Contents, B: Contents, M, T: TableMaps<A, B, M>, Old, New>(
    stored: Box<Stored<W::Sum<A>, Old>>,
    mapper: &mut M,
) -> Box<Stored<W::Sum<B>, New>> {
    let (Stored { node, .. }, spare) = Spare::split(stored);
    spare.refill(Stored {
        node: W::map::<A, B, M, T>(node, mapper),
        annotation: None,
    })
}

/// Builds and matches one variant of the enum: the one for entry `E` of group `G`.
pub trait Variant<G: Index, E: Index>: Width {
    fn inject<A: Contents>(case: Held<A, G, E>) -> Self::Sum<A>;
    fn get<A: Contents>(sum: &Self::Sum<A>) -> Option<&Held<A, G, E>>;
    fn project<A: Contents>(sum: Self::Sum<A>) -> Result<Held<A, G, E>, Self::Sum<A>>;
}
