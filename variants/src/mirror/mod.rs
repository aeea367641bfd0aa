//! What `#[ast(.., mirrors = ..)]` calls, to convert a parser's *plain* types to their *mirrors* and back.
//!
//! A *way* is a type that says how one field is converted. The way of `Vec<Box<Expr>>` is
//! `EachItem<Unboxed<E>>`, where `E` is the way that the macro has declared for `Expr`. It implements each of
//! the three traits below from the ways of that type's fields.

pub(crate) mod collections;
pub(crate) mod depth;
pub(crate) mod pointers;
pub(crate) mod wording;
pub(crate) mod wrappers;

use alloc::vec::Vec;
use core::marker::PhantomData;

use self::depth::Depth;
use crate::language::Language;

/// Converts a plain value that it may take apart.
#[diagnostic::on_unimplemented(
    message = "the parser has `{P}` here, which the mirror's `{M}` does not match",
    label = "differs from the parser's field",
    note = "give the field the type that it has in the parser, or run `cargo variants mirror` again"
)]
pub trait FromOwned<P, M> {
    fn from_owned(plain: P) -> M;
}

/// Converts a plain value that is shared, or whose `Drop` forbids taking it apart. Payloads are cloned.
#[diagnostic::on_unimplemented(
    message = "the parser's `{P}` cannot be copied to the mirror's `{M}`",
    label = "is copied, because it is under an `Rc`, an `Arc` or a type with `Drop`",
    note = "the field must have the type that it has in the parser, and its payloads must be `Clone`"
)]
pub trait FromBorrowed<P: ?Sized, M> {
    fn from_borrowed(plain: &P, depth: &mut Depth) -> M;
}

/// Converts back a mirror whose terms are of a language within `R`.
#[diagnostic::on_unimplemented(
    message = "the parser has `{P}` here, which the mirror's `{M}` does not match",
    label = "differs from the parser's field",
    note = "give the field the type that it has in the parser, or run `cargo variants mirror` again"
)]
pub trait IntoPlain<M, P, R: Language> {
    fn into_plain(mirror: M, outer: Outer<'_, R>) -> P;
}

/// The annotation of the nearest wrapped node above, for a node that has none of its own.
pub struct Outer<'a, R: Language>(pub Option<&'a R::Annotation>);

impl<R: Language> Clone for Outer<'_, R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R: Language> Copy for Outer<'_, R> {}

/// A type that `R::from_plain` takes.
#[diagnostic::on_unimplemented(
    message = "the language `{R}` has no mirror of `{Self}`",
    label = "not one of the parser's types that the module declares",
    note = "`from_plain` takes a value of a mirrored type, or a `Vec` or an `Option` of them"
)]
pub trait Plain<R>: Sized {
    type Mirror;
    type Way;
}

/// A type that `R::into_plain` takes.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a mirror that `{R}` can convert back",
    label = "not a term of a language within `{R}`, nor a mirrored type that holds them",
    note = "`into_plain` takes what `from_plain` gives, and passes may have removed cases from it but not added any"
)]
pub trait Mirror<R>: Sized {
    type Plain;
    type Way;
}

macro_rules! roots {
    ($($collection:ident),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Plain<R>, R> Plain<R> for $collection<T> {
            type Mirror = $collection<T::Mirror>;
            type Way = EachItem<T::Way>;
        }

        #[diagnostic::do_not_recommend]
        impl<T: Mirror<R>, R> Mirror<R> for $collection<T> {
            type Plain = $collection<T::Plain>;
            type Way = EachItem<T::Way>;
        }
    )*};
}

roots!(Vec, Option);

/// The way of one of std's collections or pointers, whose items have the way `W`.
pub struct EachItem<W>(PhantomData<W>);

/// The way of a payload, which has one type on both sides.
pub struct Same;

#[diagnostic::do_not_recommend]
impl<T> FromOwned<T, T> for Same {
    #[inline(always)]
    fn from_owned(plain: T) -> T {
        plain
    }
}

#[diagnostic::do_not_recommend]
impl<T: Clone> FromBorrowed<T, T> for Same {
    #[inline]
    fn from_borrowed(plain: &T, _: &mut Depth) -> T {
        plain.clone()
    }
}

#[diagnostic::do_not_recommend]
impl<T, R: Language> IntoPlain<T, T, R> for Same {
    #[inline(always)]
    fn into_plain(mirror: T, _: Outer<'_, R>) -> T {
        mirror
    }
}
