//! Type-level booleans.
//!
//! This is the one file that imports from the folders above it. An associated type can keep only the
//! bounds that its declaration names, so [`Bool`] has to name each trait whose types it chooses between.

use super::witness::{Left, Refl, Right};
use super::wording::Tally;
use crate::case::sort_set::SortSet;
use crate::row::Row;
use crate::row::call::{Call, OnNodes};
use crate::row::coproduct::Coproduct;
use crate::row::path::Path;

/// A boolean, as a type. `If<A, B>` is `A` for [`Yes`] and `B` for [`No`].
///
/// Rust cannot abstract over a bound, so there is one more `If..` for each bound that the result must keep.
pub trait Bool {
    const VALUE: bool;

    type Or<Other: Bool>: Bool;
    type If<A, B>;
    type IfRow<A: Row, B: Row>: Row;
    type IfSorts<A: SortSet, B: SortSet>: SortSet;
    type IfTally<A: Tally, B: Tally>: Tally;
    type IfCall<Sig: OnNodes, A: Row, B: Row, P: Call<Sig, A>, Q: Call<Sig, B>>: Call<Sig, Self::IfRow<A, B>>;
    /// The path into `Coproduct<A, B>` that ends at `A` for `Yes`, and follows `P` into `B` for `No`.
    type IfPath<A: Row, B: Row, P: Path<B>>: Path<Coproduct<A, B>, Target = Self::IfRow<A, P::Target>>;

    /// Calls `f` if this is `Yes`. It is cheaper to build than `if Self::VALUE`, because rustc looks into all
    /// that a branch mentions, even a dead one.
    fn then(f: impl FnOnce());
}

pub struct Yes;
pub struct No;

macro_rules! truth_value {
    ($name:ident = $value:literal picks $picked:ident, $call:ident, $or:ident and $path:ty, |$f:pat_param| $then:expr) => {
        impl Bool for $name {
            const VALUE: bool = $value;

            type Or<Other: Bool> = $or;
            type If<A, B> = $picked;
            type IfRow<A: Row, B: Row> = $picked;
            type IfSorts<A: SortSet, B: SortSet> = $picked;
            type IfCall<Sig: OnNodes, A: Row, B: Row, P: Call<Sig, A>, Q: Call<Sig, B>> = $call;
            type IfTally<A: Tally, B: Tally> = $picked;
            type IfPath<A: Row, B: Row, P: Path<B>> = $path;

            #[inline(always)]
            fn then($f: impl FnOnce()) {
                $then
            }
        }
    };
}

truth_value!(Yes = true picks A, P, Yes and Left<Refl>, |f| f());
truth_value!(No = false picks B, Q, Other and Right<P>, |_| ());
