//! A *witness* is a type that says where a case is in a row, as in the paper. One that leads to the case is a *path*.
//!
//! A search gives one of them, and `row/path.rs` follows it at run time.

use core::marker::PhantomData;

/// The case is not in the row.
pub struct Nope;
/// The case is in the row more than once.
pub struct Many;
/// The row is the case.
pub struct Refl;
/// The case is on the left side of a `Coproduct`, at the path `P`: the paper's `L p`.
pub struct Left<P>(PhantomData<P>);
/// The case is on the right side of a `Coproduct`, at the path `P`: the paper's `R p`.
pub struct Right<P>(PhantomData<P>);
/// The case is a variant of a flat enum: entry `Index` of group `Group` in its table. See `flat/`.
pub struct Slot<Group, Index>(PhantomData<(Group, Index)>);
/// The path `P`, and then `Q`.
pub struct Then<P, Q>(PhantomData<(P, Q)>);
/// The path to the row `Empty`, which every row contains.
pub struct Vacuous;

/// A witness that a case is in a row exactly once.
pub trait Once: 'static {}

impl Once for Refl {}
impl<P: 'static> Once for Left<P> {}
impl<P: 'static> Once for Right<P> {}
impl<Group: 'static, Index: 'static> Once for Slot<Group, Index> {}

pub struct Unique<P>(PhantomData<P>);
