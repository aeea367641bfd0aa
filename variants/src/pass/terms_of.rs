//! What a pass can run on.
//!
//! The children in a field of a case are found by comparing two versions of the field's type (see
//! `children/infer.rs`). The argument of `run` has only one type, and Rust cannot tell that a type holds no
//! term. So a payload beside a term must implement [`Childless`].

use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::string::String;
use core::marker::PhantomData;

use crate::case::sort::Sort;
use crate::children::Shape;
use crate::children::container::Container;
use crate::children::infer::{Helper, Here, InHelper, Through};
use crate::children::shapes::{Inside, OfSort, Payload};
use crate::language::Language;
use crate::term::{Fix, Terms};

/// A term of `L`, a [`Childless`] payload, or a container, a tuple or a `Traverse` type of those. rustc
/// infers `Way`, which keeps the impls from overlapping.
#[diagnostic::on_unimplemented(
    message = "a pass from `{L}` cannot run on a `{Self}`",
    label = "not a term of `{L}`, nor a container of them",
    note = "`run` takes a term, a container, a tuple or a `Traverse` type; for a whole case, use `descend`",
    note = "a type of your own that stands beside a term needs `#[derive(Traverse)]`, even with no children"
)]
pub trait TermsOf<L: Language, Way> {
    type Shape: Shape<Of<Terms<L>> = Self>;
}

#[diagnostic::do_not_recommend]
impl<L: Language, S: Sort> TermsOf<L, Here> for Fix<L, S> {
    type Shape = OfSort<S>;
}

#[diagnostic::do_not_recommend]
impl<T, Item, L: Language, Marker, Way> TermsOf<L, Through<Marker, Way>> for T
where
    T: Container<Marker, Item = Item, Of<Item> = T>,
    Item: TermsOf<L, Way>,
{
    type Shape = Inside<T, Marker, Item::Shape>;
}

#[diagnostic::do_not_recommend]
impl<T, L: Language, Own, Shapes, Rebuilt, Sh, Ways>
    TermsOf<L, InHelper<(Own, Shapes, Rebuilt, Sh, Ways)>> for T
where
    T: Helper<Own, Shapes, Rebuilt, Sh>,
    Own: EachTerms<L, Ways, Shapes = Shapes>,
    Sh: Shape<Of<Terms<L>> = T>,
{
    type Shape = Sh;
}

/// [`TermsOf`] for each type in a list of nested pairs.
pub trait EachTerms<L, Ways> {
    type Shapes;
}

impl<L> EachTerms<L, ()> for () {
    type Shapes = ();
}

impl<L: Language, T: TermsOf<L, Way>, Way, Rest: EachTerms<L, Ways>, Ways> EachTerms<L, (Way, Ways)>
    for (T, Rest)
{
    type Shapes = (T::Shape, Rest::Shapes);
}

/// A type that holds no term that a pass could reach.
pub trait Childless {
    /// `#[derive(Traverse)]` puts a call of [`holds_terms`] for each field in this method.
    fn __check() {}
}

/// Starts a probe that warns if a field of the type `T` holds terms. In a type without a child parameter
/// those do not count as children, so passes would skip them.
pub fn holds_terms<T, L, Way>() -> IfTerms<T, L, Way> {
    IfTerms::NEW
}

probes!([T, L, Way] IfTerms => OtherwiseNone);

impl<T: HoldsTerms<L, Way>, L, Way> IfTerms<T, L, Way> {
    #[deprecated = "this type has no child parameter, so traversals and passes skip the terms in it; \
        make the type of its children a parameter, or do not derive `Traverse` if they are payload"]
    pub fn __skips_terms(&self) {}
}

impl<T> OtherwiseNone<T, (), ()> {
    pub fn __skips_terms(&self) {}
}

pub trait HoldsTerms<L, Way> {}

impl<L: Language, S: Sort> HoldsTerms<L, Here> for Fix<L, S> {}
impl<T: Container<Marker, Item: HoldsTerms<L, Way>>, L, Marker, Way>
    HoldsTerms<L, Through<Marker, Way>> for T
{
}
impl<A, B: HoldsTerms<L, Way>, L, Way> HoldsTerms<L, (Way,)> for (A, B) {}

pub struct AsPayload(PhantomData<()>);

#[diagnostic::do_not_recommend]
impl<T: Childless, L: Language> TermsOf<L, AsPayload> for T {
    type Shape = Payload<T>;
}

macro_rules! childless {
    ($($type:ty),*) => {$(impl Childless for $type {})*};
}

childless!(
    (),
    bool,
    char,
    f32,
    f64,
    i8,
    i16,
    i32,
    i64,
    i128,
    isize,
    u8,
    u16,
    u32,
    u64,
    u128,
    usize
);
childless!(String, &str, Box<str>, Rc<str>);

#[cfg(target_has_atomic = "ptr")]
impl Childless for alloc::sync::Arc<str> {}
impl<T: Childless> Childless for &T {}
impl<T: Childless> Childless for &[T] {}
impl<T: Childless> Childless for Rc<T> {}
impl<T: Childless> Childless for core::ops::Range<T> {}
impl<T: ToOwned<Owned = String> + ?Sized> Childless for Cow<'_, T> {}

macro_rules! tuple_terms {
    () => {};
    ($first:ident $first_way:ident $($item:ident $way:ident)*) => {
        #[diagnostic::do_not_recommend]
        impl<L: Language, $first: TermsOf<L, $first_way>, $first_way, $($item: TermsOf<L, $way>, $way),*>
            TermsOf<L, ($first_way, $($way),*)> for ($first, $($item),*)
        {
            type Shape = ($first::Shape, $($item::Shape),*);
        }

        tuple_terms!($($item $way)*);
    };
}

tuple_terms!(T0 W0 T1 W1 T2 W2 T3 W3 T4 W4 T5 W5 T6 W6 T7 W7);
