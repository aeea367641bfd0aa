//! The types that say where a case is in a row: the paper's injection witnesses.
//!
//! A search gives one of them, and `row/path.rs` follows it at run time.

use core::marker::PhantomData;

/// The case is not in the row.
pub struct Nope;
/// The case is in the row more than once.
pub struct Many;
/// The row is the case.
pub struct Refl;
/// The paper's `L p`.
pub struct Left<P>(PhantomData<P>);
/// The paper's `R p`.
pub struct Right<P>(PhantomData<P>);
/// A variant of a flat enum.
pub struct Slot<Group, Index>(PhantomData<(Group, Index)>);
/// The path `P`, and then `Q`.
pub struct Then<P, Q>(PhantomData<(P, Q)>);
/// The path to no case at all, which every row has.
pub struct Vacuous;

/// A witness that a case is in a row exactly once.
pub trait Once: 'static {}

impl Once for Refl {}
impl<P: 'static> Once for Left<P> {}
impl<P: 'static> Once for Right<P> {}
impl<Group: 'static, Index: 'static> Once for Slot<Group, Index> {}

pub struct Unique<P>(PhantomData<P>);
