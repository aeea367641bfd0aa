//! Converting plain trees of any depth.

use core::marker::PhantomData;

use crate::language::Language;
use crate::stack::{Sizing, frame_bytes, grow, has_room, with_frame};
use crate::term::Terms;

/// Stands for a `match` of `ARMS` arms that turns an `A` into a `B`.
struct ConversionFrame<A, B, const ARMS: usize>(PhantomData<(A, B)>);

impl<A, B, const ARMS: usize> Sizing for ConversionFrame<A, B, ARMS> {
    const BYTES: usize = frame_bytes(size_of::<A>() + size_of::<B>(), ARMS);
}

/// Runs the conversion of one plain value, where there is stack enough for it. `Own` is the plain type.
#[inline(always)]
pub fn convert_helper<Own, const ARMS: usize, Out>(convert: impl FnOnce() -> Out) -> Out {
    with_frame::<ConversionFrame<Own, Out, ARMS>, _>(convert)
}

/// As [`convert_helper`], for a conversion that also moves a node of the language `L`.
#[inline(always)]
pub fn convert_term<Own, const ARMS: usize, L: Language, Out>(
    convert: impl FnOnce() -> Out,
) -> Out {
    with_frame::<(ConversionFrame<Own, (), ARMS>, Terms<L>), _>(convert)
}

/// How many mirrored values lie inside each other in a plain tree that is being copied.
#[derive(Default)]
pub struct Depth {
    now: usize,
    most: usize,
}

impl Depth {
    #[inline(always)]
    pub fn enter(&mut self) {
        self.now += 1;
        self.most = self.most.max(self.now);
    }

    #[inline(always)]
    pub fn leave(&mut self) {
        self.now -= 1;
    }

    /// Drops the tree that was measured. Its own `Drop` may recurse with no check of the stack, so
    /// this gives it enough for all its levels at once.
    pub(super) fn drop_tree<T>(self, tree: T) {
        /// Several unoptimized frames of drop glue, each of which holds only a few pointers.
        const BYTES_PER_LEVEL: usize = 1024;

        let bytes = self.most.saturating_mul(BYTES_PER_LEVEL);
        if has_room(bytes) {
            drop(tree);
        } else {
            grow(bytes, || drop(tree));
        }
    }
}
