//! Type-level booleans.

use super::sort_set::SortSet;
use crate::row::call::{Call, OnNodes};
use crate::row::tally::Tally;
use crate::row::witness::{Left, Path, Refl, Right, Witness};
use crate::row::{Coproduct, Row};

#[derive(Clone, Copy)]
pub enum Either<A, B> {
    Left(A),
    Right(B),
}

#[derive(Clone, Copy)]
pub enum Void {}

/// Has no impls. It bounds an impl that is there only as a second candidate, which makes rustc
/// report the trait itself and not each bound beneath it.
pub trait Decoy {}

/// Makes rustc give up early on a costly impl of a trait that is already given as a bound.
///
/// rustc tries such an impl anyway. If the trait has `Gate` as a supertrait, the bound hides the
/// impl below, so `Open` is unknown, and an impl that starts with `Gate<_, Open = Yes>` fails at once.
pub trait Gate<Key> {
    type Open;
}

impl<T, Key> Gate<Key> for T {
    type Open = Yes;
}

/// Stands where the types have ruled a case out but the representation still has room for it.
#[cold]
#[track_caller]
pub fn ruled_out() -> ! {
    unreachable!("variants: a term holds a case that its type rules out")
}

/// Rust cannot abstract over a bound, so there is one `if` for each bound that a result must keep.
pub trait Bool {
    const VALUE: bool;

    type Or<Other: Bool>: Bool;
    type If<A, B>;
    type IfRow<A: Row, B: Row>: Row;
    type IfWitness<A: Witness, B: Witness>: Witness;
    type IfSorts<A: SortSet, B: SortSet>: SortSet;
    type IfTally<A: Tally, B: Tally>: Tally;
    type IfCall<Sig: OnNodes, A: Row, B: Row, P: Call<Sig, A>, Q: Call<Sig, B>>: Call<Sig, Self::IfRow<A, B>>;
    /// The path to `A`, or on through `P`.
    type IfPath<A: Row, B: Row, P: Path<B>>: Path<Coproduct<A, B>, Target = Self::IfRow<A, P::Target>>;

    /// Calls `f` if this is `Yes`. rustc would look into all that a branch on `VALUE` mentions.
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
            type IfWitness<A: Witness, B: Witness> = $picked;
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
