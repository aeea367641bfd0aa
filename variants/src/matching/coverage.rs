//! Whether the arms for a case cover it, where only types can tell.

use core::marker::PhantomData;

use super::nested::FieldStep;
use crate::case::{Case, Tag};
use crate::row::coproduct::{Coproduct, Empty};
use crate::type_level::bool::{Bool, No, Yes};
use crate::type_level::never::{Void, ruled_out};
use crate::type_level::probe::Inferable;

inferable!(
    /// Whether some arms are known to leave a part of their case uncovered.
    Gap<Any>
);

pub const NO_GAP: Gap<No> = Gap::NEW;
pub const GAP: Gap<Yes> = Gap::NEW;

/// The gap that a pattern leaves if its step follows a pointer.
pub fn gap_if_nested<S: FieldStep>(_: S) -> Gap<S::IsNested> {
    Gap::NEW
}

impl<Any: Bool> Gap<Any> {
    pub fn __or<Other: Bool>(self, _: Gap<Other>) -> Gap<Any::Or<Other>> {
        Gap::NEW
    }

    /// Has no values if there is a gap. A `match` on it then passes rustc's check with any arms.
    pub fn __gate(self) -> Any::If<Void, ()> {
        ruled_out()
    }

    /// The row `rest`, with `first` before it unless there is a gap. It nests as `cases![..]` does.
    pub fn __prepend<First, R: After<First>>(
        self,
        _: Tag<First>,
        _: Tag<R>,
    ) -> Tag<Any::If<R, R::Row>> {
        Tag::NEW
    }
}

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

/// What `#[variant]` leaves to a struct, on which a path such as `Const::ZERO` is a constant.
pub trait NotAnEnum {
    fn __constructors(&self) -> Constructors<0> {
        Constructors
    }
}

impl<C: Case> NotAnEnum for C {}

/// Finds the gap that is left if the arms name fewer constructors than there are.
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

/// Finds the gap that a name leaves if it is that of a constant number or text, and not of a variant.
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

/// `#[variant]` gives this macro the name of its case. It picks the first of two expressions.
#[doc(hidden)]
#[macro_export]
macro_rules! __is_a_case {
    ($yes:expr, $no:expr) => {
        $yes
    };
}

/// What a name falls back to if no case has given it a macro. It picks the second expression.
#[doc(hidden)]
#[macro_export]
macro_rules! __is_no_case {
    ($yes:expr, $no:expr) => {
        $no
    };
}
