//! The standard traits for terms. They identify a case by its name and not its position, so that no result
//! depends on how a row is nested.

use core::cmp::Ordering;
use core::fmt::{self, Debug};
use core::hash::{Hash, Hasher};

use super::display::placeholders::is_shown_below;
use super::lift::operations::{
    Cloning, Comparing, Debugging, Equating, Hashing, PartiallyComparing,
};
use super::lift::traits::{Clones, Debugs, Eqs, Hashes, Ords, PartialEqs, PartialOrds};
use super::lift::{Supports, SupportsOrd, SupportsPartialOrd, lifted};
use super::{Fix, Terms};
use crate::case::sort::Sort;
use crate::stack::{grow, has_room, make_room, recurse_with_frame, with_stack};

/// Every case of the language is `Clone`, and so are its terms of every sort. In generic code,
/// `Fix<L>: Clone` says that of one sort only.
///
/// ```
#[doc = example_cases!()]
/// fn twice<L: Has<Plus> + Cloneable>(term: Fix<L>) -> Fix<L> {
///     inj(Plus(term.clone(), term))
/// }
/// assert_eq!(twice(one_plus_two::<Arith>()).children().len(), 2);
/// ```
pub trait Cloneable: Supports<Clones> {}

impl<L: Supports<Clones>> Cloneable for L {}

impl<L: Supports<Clones>, S: Sort> Clone for Fix<L, S> {
    fn clone(&self) -> Self {
        let clone = || {
            let node = lifted!(L, Clones, S, Cloning<L>)(self.node());
            let mut copy = Self::from_node(node, self.annotation().cloned());
            copy.settle_like(self);
            copy
        };
        recurse_with_frame!(Terms<L>, self.clone(), clone())
    }
}

impl<L: Supports<Debugs>, S: Sort> Debug for Fix<L, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if is_shown_below(self.label(), f) {
            return f.write_str("_");
        }
        if !has_room(0) {
            return debug_with_more_stack(self, f);
        }
        lifted!(L, Debugs, S, Debugging<'_, '_, L>)(self.node(), f)
    }
}

// Unlike `with_stack`, this is not compiled again for each language.
#[cold]
fn debug_with_more_stack(term: &dyn Debug, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    grow(0, || term.fmt(f))
}

impl<L: Supports<Hashes>, S: Sort> Hash for Fix<L, S> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        with_stack(|| {
            self.case().name().hash(state);
            lifted!(L, Hashes, S, Hashing<'_, L, H>)(self.node(), state);
        });
    }
}

impl<L: Supports<PartialEqs>, S: Sort> PartialEq for Fix<L, S> {
    fn eq(&self, other: &Self) -> bool {
        // This avoids the closure of `with_stack`, so that the last child is compared in a loop, as with a
        // derived `eq`.
        if !has_room(0) {
            return eq_with_more_stack(self, other);
        }
        lifted!(L, PartialEqs, S, Equating<L>)(self.node(), other.node())
    }
}

#[cold]
#[inline(never)]
fn eq_with_more_stack<T: PartialEq>(left: &T, right: &T) -> bool {
    let mut is_equal = false;
    make_room(0, &mut || is_equal = left == right);
    is_equal
}

impl<L: Supports<PartialEqs> + Supports<Eqs>, S: Sort> Eq for Fix<L, S> {}

impl<L: SupportsPartialOrd, S: Sort> PartialOrd for Fix<L, S> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        if self.position() != other.position() {
            return Some(self.case().cmp(&other.case()));
        }
        with_stack(|| lifted!(L, PartialOrds, S, PartiallyComparing<L>)(self.node(), other.node()))
    }
}

impl<L: SupportsOrd, S: Sort> Ord for Fix<L, S> {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.position() != other.position() {
            return self.case().cmp(&other.case());
        }
        with_stack(|| lifted!(L, Ords, S, Comparing<L>)(self.node(), other.node()))
    }
}
