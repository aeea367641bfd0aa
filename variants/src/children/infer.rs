//! Inferring the shape of a field.
//!
//! The macro writes the field's type twice, once with the shapes of its child parameters and once with their
//! [`Twin`]s. A part that is the same in both is payload, whatever its type. A part that differs holds
//! children, and must be a container, a tuple or a helper. So no child can be passed over.
//!
//! A `Way` parameter names the impl that applies. It keeps the impls from overlapping, and rustc infers it.

use core::marker::PhantomData;

use super::Shape;
use super::container::Container;
use super::shapes::{Inside, Payload};
use crate::type_level::never::Void;
use crate::type_level::wording::Decoy;

/// Takes the place of the shape `Sh` in the second spelling of a field's type, so that the two differ there.
pub struct Twin<Sh>(PhantomData<Sh>);

/// Gives the shape of a field whose type is spelt `Self` with shapes, and `Other` with their twins.
#[diagnostic::on_unimplemented(
    message = "the children in a field of type `{Self}` cannot be traversed",
    label = "holds children in a type that is not a known container",
    note = "put `#[derive(Traverse)]` on a type of your own, or implement `variants::Container` for a collection",
    note = "a term owns its children, so they cannot be behind `&`, `Rc` or `Arc`, or be the keys of a map",
    note = "mark a type parameter that is not a child with `#[data]`"
)]
pub trait Field<Other, Way> {
    type Shape: Shape;
}

/// Gives the type of the `N`th field, where that type contains a macro call. Our macros cannot replace the
/// child parameters inside such a call, so they name the type through this trait.
pub trait HasField<const N: usize> {
    type Type;
}

pub struct SameInBoth;
pub struct Differs<Way>(PhantomData<Way>);

#[diagnostic::do_not_recommend]
impl<T> Field<T, SameInBoth> for T {
    type Shape = Payload<T>;
}

#[diagnostic::do_not_recommend]
impl<T: Holds<Other, Way>, Other, Way> Field<Other, Differs<Way>> for T {
    type Shape = T::Shape;
}

#[diagnostic::do_not_recommend]
impl<T, Other> Field<Other, Void> for T
where
    PhantomData<T>: Decoy,
{
    type Shape = Payload<T>;
}

/// As [`Field`], for a type that holds at least one child.
pub trait Holds<Other, Way> {
    type Shape: Shape;
}

pub struct Here;
pub struct Through<Marker, Way>(PhantomData<(Marker, Way)>);
/// The way through a tuple. `N` marks the first element that holds a child.
pub struct FirstAt<const N: usize, Ways>(PhantomData<Ways>);

impl<Sh: Shape> Holds<Twin<Sh>, Here> for Sh {
    type Shape = Sh;
}

impl<T, Other, Marker, Way> Holds<Other, Through<Marker, Way>> for T
where
    Other: Container<Marker>,
    T: Container<Marker, Item: Holds<Other::Item, Way>, Of<Other::Item> = Other>,
{
    type Shape = Inside<T, Marker, <T::Item as Holds<Other::Item, Way>>::Shape>;
}

/// `Self` is a helper whose child parameters are the list `Own`. Replacing them with the list `Others` gives
/// the type `Rebuilt`. If `Others` are shapes, `Sh` is the shape of the helper.
///
/// The derived impl has no items and adds no bounds, to keep it cheap: a crate checks one for each helper.
pub trait Helper<Own, Others, Rebuilt, Sh> {}

/// The way through a helper. `Inferred` is a tuple of all the types that rustc has to infer for it.
pub struct InHelper<Inferred>(PhantomData<Inferred>);

impl<T, Other, Own, Twins, Unused, Shapes, Rebuilt, Sh: Shape, Ways>
    Holds<Other, InHelper<(Own, Twins, Unused, Shapes, Rebuilt, Sh, Ways)>> for T
where
    T: Helper<Own, Twins, Other, Unused> + Helper<Own, Shapes, Rebuilt, Sh>,
    Own: AnyHolds<Twins, Ways, Shapes = Shapes>,
{
    type Shape = Sh;
}

/// Applies [`Field`] to each type of a list. A list is nested pairs that end in `()`.
pub trait EachField<Twins, Ways> {
    type Shapes;
}

impl EachField<(), ()> for () {
    type Shapes = ();
}

impl<T: Field<Other, Way>, Other, Way, Rest: EachField<Twins, Ways>, Twins, Ways>
    EachField<(Other, Twins), (Way, Ways)> for (T, Rest)
{
    type Shapes = (T::Shape, Rest::Shapes);
}

/// As [`EachField`], for a list in which at least one type holds a child.
pub trait AnyHolds<Twins, Ways> {
    type Shapes;
}

impl<T: Holds<Other, Way>, Other, Way, Rest: EachField<Twins, Ways>, Twins, Ways>
    AnyHolds<(Other, Twins), (Differs<Way>, Ways)> for (T, Rest)
{
    type Shapes = (T::Shape, Rest::Shapes);
}

impl<T, Rest: AnyHolds<Twins, Ways>, Twins, Ways> AnyHolds<(T, Twins), (SameInBoth, Ways)>
    for (T, Rest)
{
    type Shapes = (Payload<T>, Rest::Shapes);
}

/// Implements [`Holds`] for a tuple, once for each element that could be the first to hold a child.
macro_rules! tuple {
    ([$($before:ident)*]) => {};
    (
        [$($before:ident)*] ($n:literal $first:ident $twin:ident $way:ident)
        $(($m:literal $after:ident $after_twin:ident $after_way:ident))*
    ) => {
        impl<$($before,)* $first, $twin, $way, $($after, $after_twin, $after_way),*>
            Holds<($($before,)* $twin, $($after_twin,)*), FirstAt<$n, ($way, $($after_way,)*)>>
            for ($($before,)* $first, $($after,)*)
        where
            $first: Holds<$twin, $way>,
            $($after: Field<$after_twin, $after_way>,)*
        {
            type Shape = ($(Payload<$before>,)* $first::Shape, $($after::Shape,)*);
        }

        tuple!([$($before)* $first] $(($m $after $after_twin $after_way))*);
    };
}

macro_rules! tuple_fields {
    () => {};
    ($first:tt $($rest:tt)*) => {
        tuple!([] $first $($rest)*);
        tuple_fields!($($rest)*);
    };
}

tuple_fields! {
    (0 T0 U0 W0) (1 T1 U1 W1) (2 T2 U2 W2) (3 T3 U3 W3)
    (4 T4 U4 W4) (5 T5 U5 W5) (6 T6 U6 W6) (7 T7 U7 W7)
}
