//! Working out whether the arms for a case cover all of it, where the macro cannot tell without types.
//!
//! A *gap* is a part of a case that its arms leave unmatched. For example, `Neg(Const(_))` leaves one,
//! because a pattern that looks into a child counts as covering nothing.

use core::marker::PhantomData;

use super::nested::FieldStep;
use crate::case::{Case, Tag};
use crate::row::coproduct::{Coproduct, Empty};
use crate::type_level::bool::{Bool, No, Yes};
use crate::type_level::never::{Void, ruled_out};
use crate::type_level::probe::Inferable;

inferable!(
    /// `Any` is `Yes` if the arms for a case are known to leave a gap, and `No` otherwise.
    Gap<Any>
);

pub const NO_GAP: Gap<No> = Gap::NEW;
pub const GAP: Gap<Yes> = Gap::NEW;

/// A pattern leaves a gap if its step follows a pointer. `nested/mod.rs` says what a step is.
pub fn gap_if_nested<S: FieldStep>(_: S) -> Gap<S::IsNested> {
    Gap::NEW
}

impl<Any: Bool> Gap<Any> {
    pub fn __or<Other: Bool>(self, _: Gap<Other>) -> Gap<Any::Or<Other>> {
        Gap::NEW
    }

    /// Returns a type that has no values if there is a gap. The macro has rustc check the arms in a `match`
    /// that includes this value, so the check always passes when a gap is known already.
    pub fn __gate(self) -> Any::If<Void, ()> {
        ruled_out()
    }

    /// Returns the row `R` if there is a gap, and otherwise `R` with `First` in front. The macro builds the
    /// row of the fully covered cases in this way, nested as `cases![..]` would nest it.
    pub fn __prepend<First, R: After<First>>(
        self,
        _: Tag<First>,
        _: Tag<R>,
    ) -> Tag<Any::If<R, R::Row>> {
        Tag::NEW
    }
}

/// `Row` is the row `Self` with `First` in front.
pub trait After<First> {
    type Row;
}

impl<First> After<First> for Empty {
    type Row = First;
}

impl<First, C: Case> After<First> for C {
    type Row = Coproduct<First, C>;
}

impl<First, A, B> After<First> for Coproduct<A, B> {
    type Row = Coproduct<First, Self>;
}

/// The number of constructors of a case that is an enum.
pub struct Constructors<const N: usize>;

/// The fallback for a case that is a struct, since `#[variant]` gives only enums an inherent
/// `__constructors`. A struct has none to count: a path such as `Const::ZERO` is a constant.
pub trait NotAnEnum {
    fn __constructors(&self) -> Constructors<0> {
        Constructors
    }
}

impl<C: Case> NotAnEnum for C {}

/// Starts a probe whose `__gap` reports a gap if the arms name fewer constructors than the enum has.
pub fn constructors<Declared, Named>(_: Declared, _: Named) -> IfAllNamed<Declared, Named> {
    IfAllNamed::NEW
}

probes!([Declared, Named] IfAllNamed => OtherwiseSomeLeft);

impl<N> IfAllNamed<N, N> {
    pub fn __gap(&self) -> Gap<No> {
        NO_GAP
    }
}

impl<Declared, Named> OtherwiseSomeLeft<Declared, Named> {
    pub fn __gap(&self) -> Gap<Yes> {
        GAP
    }
}

/// A name in a pattern may be a variant or a constant. This starts a probe whose `__gap` reports a gap if
/// the name is that of a number or a text, and so is a constant.
pub fn constant<T>(_: &T) -> IfCountless<PhantomData<T>> {
    IfCountless::NEW
}

probes!([T] IfCountless => OtherwiseCountable);

/// A type with more values than arms could name one by one.
pub trait Countless {}

macro_rules! countless {
    ($($type:ty),*) => {$(impl Countless for PhantomData<$type> {})*};
}

countless!(i8, i16, i32, i64, i128, isize, f32, f64, char);
countless!(u8, u16, u32, u64, u128, usize, &str, &[u8]);

impl<T: Countless> IfCountless<T> {
    pub fn __gap(&self) -> Gap<Yes> {
        GAP
    }
}

impl<T> OtherwiseCountable<T> {
    pub fn __gap(&self) -> Gap<No> {
        NO_GAP
    }
}

/// Picks the first of two expressions. `#[variant]` imports this macro under the name of its case, so that
/// `cases!` can find out whether a name is a case by calling it as a macro.
#[doc(hidden)]
#[macro_export]
macro_rules! __is_a_case {
    ($yes:expr, $no:expr) => {
        $yes
    };
}

/// Picks the second of two expressions. `cases!` gets this macro when the name that it asks about is not a case.
#[doc(hidden)]
#[macro_export]
macro_rules! __is_no_case {
    ($yes:expr, $no:expr) => {
        $no
    };
}
