//! Type-level booleans, and the binary sum that their value-level choices produce.

use super::sort_set::SortSet;
use crate::row::Row;
use crate::row::witness::Witness;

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
pub(crate) fn ruled_out() -> ! {
    unreachable!("variants: a term holds a case that its type rules out")
}

/// Rust cannot abstract over a bound, so there is one `if` for each bound that a result must keep.
pub trait Bool {
    const VALUE: bool;

    type If<A, B>;
    type IfRow<A: Row, B: Row>: Row;
    type IfWitness<A: Witness, B: Witness>: Witness;
    type IfSorts<A: SortSet, B: SortSet>: SortSet;

    fn open<A, B>(chosen: Self::If<A, B>) -> Either<A, B>;
    fn open_ref<A, B>(chosen: &Self::If<A, B>) -> Either<&A, &B>;
    fn open_mut<A, B>(chosen: &mut Self::If<A, B>) -> Either<&mut A, &mut B>;
    fn choose<T, A, B>(
        input: T,
        yes: impl FnOnce(T) -> A,
        no: impl FnOnce(T) -> B,
    ) -> Self::If<A, B>;
}

pub struct Yes;
pub struct No;

macro_rules! truth_value {
    ($name:ident = $value:literal picks $picked:ident on the $side:ident by ($yes:ident, $no:ident) => $make:ident) => {
        impl Bool for $name {
            const VALUE: bool = $value;

            type If<A, B> = $picked;
            type IfRow<A: Row, B: Row> = $picked;
            type IfWitness<A: Witness, B: Witness> = $picked;
            type IfSorts<A: SortSet, B: SortSet> = $picked;

            #[inline]
            fn open<A, B>(chosen: $picked) -> Either<A, B> {
                Either::$side(chosen)
            }

            #[inline]
            fn open_ref<A, B>(chosen: &$picked) -> Either<&A, &B> {
                Either::$side(chosen)
            }

            #[inline]
            fn open_mut<A, B>(chosen: &mut $picked) -> Either<&mut A, &mut B> {
                Either::$side(chosen)
            }

            #[inline]
            fn choose<T, A, B>(
                input: T,
                $yes: impl FnOnce(T) -> A,
                $no: impl FnOnce(T) -> B,
            ) -> $picked {
                $make(input)
            }
        }
    };
}

truth_value!(Yes = true picks A on the Left by (yes, _no) => yes);
truth_value!(No = false picks B on the Right by (_yes, no) => no);
