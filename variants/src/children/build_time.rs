//! For build time only: not inferring the shape of a field where its type already is one.
//!
//! `Vec<Option<E>>` is a shape as it is spelt, once `E` is replaced by the shape of a child. To go through a
//! field, generated code calls `__reach` on [`Maps`], [`Visits`] or [`Edits`]. If the field's type is a
//! shape, that name resolves to an inherent constant. Otherwise it resolves to the function of [`Inferred`],
//! which infers the shape as `infer.rs` says, and is slower to check.

use core::marker::PhantomData;

use super::Shape;
use super::infer::Field;
use crate::case::family::Family;
use crate::case::functor::{Mapper, Visitor, VisitorMut};

type ShapeOf<Spelt, Twin, Way> = <Spelt as Field<Twin, Way>>::Shape;

/// Gives `__reach` to a field whose shape must be inferred. `Spelt` and `Twin` are the two spellings of the
/// field's type that `infer.rs` compares.
///
/// The `Field` bound is on the method, and this one trait serves all three traversals, so that a bad field
/// causes only one error.
pub trait Inferred<'a, Spelt, Twin> {
    type In<Sh: Shape + 'a>;
    type Each;
    type Out<Sh: Shape + 'a>;

    fn call<Sh: Shape + 'a>(value: Self::In<Sh>, each: &mut Self::Each) -> Self::Out<Sh>;

    #[inline]
    #[rustfmt::skip] // rustc quotes the bound in errors, so it has a line to itself.
    fn __reach<Way>(value: Self::In<ShapeOf<Spelt, Twin, Way>>, each: &mut Self::Each) -> Self::Out<ShapeOf<Spelt, Twin, Way>>
    where
        Spelt: Field<Twin, Way>,
        ShapeOf<Spelt, Twin, Way>: 'a,
    {
        Self::call::<ShapeOf<Spelt, Twin, Way>>(value, each)
    }
}

macro_rules! reaches {
    ($(
        $probe:ident<$($own:lifetime)?; $($parameter:ident: $bound:path),*> = $method:ident:
        fn($in:ty, &mut $each:ident) -> $out:ty, inferred from $borrowed:ty;
    )*) => {$(
        pub struct $probe<$($own,)? Spelt, Twin, $($parameter),*>(PhantomData<($(&$own (),)? Spelt, Twin, $($parameter),*)>);

        #[allow(non_upper_case_globals, reason = "it stands in for the method")]
        impl<$($own,)? Sh: Shape, Twin, $($parameter: $bound),*> $probe<$($own,)? Sh, Twin, $($parameter),*>
        where
            $((Sh, F): $own)?
        {
            pub const __reach: fn($in, &mut $each) -> $out = Sh::$method::<$($parameter),*>;
        }

        impl<'a, Spelt, Twin, $($parameter: $bound),*> Inferred<'a, Spelt, Twin> for $probe<$($own,)? Spelt, Twin, $($parameter),*>
        where
            F: 'a,
        {
            type In<Sh: Shape + 'a> = $borrowed;
            type Each = $each;
            type Out<Sh: Shape + 'a> = $out;

            #[inline]
            fn call<Sh: Shape + 'a>(value: $borrowed, each: &mut $each) -> $out {
                Sh::$method::<$($parameter),*>(value, each)
            }
        }
    )*};
}

reaches! {
    Maps<; F: Family, G: Family, M: Mapper<F, G>> = map: fn(Sh::Of<F>, &mut M) -> Sh::Of<G>, inferred from Sh::Of<F>;
    Visits<'a; F: Family, V: Visitor<'a, F>> = visit: fn(&'a Sh::Of<F>, &mut V) -> (), inferred from &'a Sh::Of<F>;
    Edits<; F: Family, V: VisitorMut<F>> = visit_mut: fn(&mut Sh::Of<F>, &mut V) -> (), inferred from &'a mut Sh::Of<F>;
}
