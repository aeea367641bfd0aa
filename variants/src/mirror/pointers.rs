//! The ways of `Box`, `Rc` and `Arc`. A mirror owns its children, so a shared value is copied for each use.

use alloc::boxed::Box;
use alloc::rc::Rc;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc;
use core::marker::PhantomData;

use super::collections::map_list;
use super::depth::Depth;
use super::{EachItem, FromBorrowed, FromOwned, IntoPlain, Outer};
use crate::language::Language;

/// The way of a pointer to a sort, whose mirror is a bare term. `W` is the way of the sort.
pub struct Unboxed<W>(PhantomData<W>);

/// The way of a pointer to a slice, whose items have the way `W`.
pub struct InSlice<W>(PhantomData<W>);

/// Converts a plain value that cannot be taken apart, and then drops it.
pub fn copy_and_drop<W: FromBorrowed<P, M>, P, M>(plain: P) -> M {
    let mut depth = Depth::default();
    let mirror = W::from_borrowed(&plain, &mut depth);
    depth.drop_tree(plain);
    mirror
}

#[diagnostic::do_not_recommend]
impl<W: FromOwned<P, M>, P, M> FromOwned<Box<P>, M> for Unboxed<W> {
    #[inline]
    fn from_owned(plain: Box<P>) -> M {
        W::from_owned(*plain)
    }
}

#[diagnostic::do_not_recommend]
impl<W: FromOwned<P, M>, P, M> FromOwned<Box<P>, Box<M>> for EachItem<W> {
    #[inline]
    fn from_owned(plain: Box<P>) -> Box<M> {
        Box::new(W::from_owned(*plain))
    }
}

#[diagnostic::do_not_recommend]
impl<W: FromOwned<P, M>, P, M> FromOwned<Box<[P]>, Box<[M]>> for InSlice<W> {
    fn from_owned(plain: Box<[P]>) -> Box<[M]> {
        map_list(plain, W::from_owned).into()
    }
}

macro_rules! shared {
    ($($(#[$attribute:meta])* $pointer:ident),*) => {$(
        $(#[$attribute])*
        const _: () = {
            #[diagnostic::do_not_recommend]
            impl<W: FromOwned<P, M> + FromBorrowed<P, M>, P, M> FromOwned<$pointer<P>, M> for Unboxed<W> {
                #[inline]
                fn from_owned(plain: $pointer<P>) -> M {
                    match $pointer::try_unwrap(plain) {
                        Ok(only) => W::from_owned(only),
                        Err(shared) => copy_and_drop::<Self, _, _>(shared),
                    }
                }
            }

            #[diagnostic::do_not_recommend]
            impl<W: FromOwned<P, M> + FromBorrowed<P, M>, P, M> FromOwned<$pointer<P>, Box<M>> for EachItem<W> {
                #[inline]
                fn from_owned(plain: $pointer<P>) -> Box<M> {
                    Box::new(Unboxed::<W>::from_owned(plain))
                }
            }

            // Safe code cannot move the items out of a shared slice, even if it has the only pointer.
            #[diagnostic::do_not_recommend]
            impl<W: FromBorrowed<P, M>, P, M> FromOwned<$pointer<[P]>, Box<[M]>> for InSlice<W> {
                fn from_owned(plain: $pointer<[P]>) -> Box<[M]> {
                    copy_and_drop::<Self, _, _>(plain)
                }
            }
        };
    )*};
}

shared!(
    Rc,
    #[cfg(target_has_atomic = "ptr")]
    Arc
);

macro_rules! any_pointer {
    ($($(#[$attribute:meta])* $pointer:ident),*) => {$(
        $(#[$attribute])*
        const _: () = {
            #[diagnostic::do_not_recommend]
            impl<W: FromBorrowed<P, M>, P, M> FromBorrowed<$pointer<P>, M> for Unboxed<W> {
                #[inline]
                fn from_borrowed(plain: &$pointer<P>, depth: &mut Depth) -> M {
                    W::from_borrowed(plain, depth)
                }
            }

            #[diagnostic::do_not_recommend]
            impl<W: FromBorrowed<P, M>, P, M> FromBorrowed<$pointer<P>, Box<M>> for EachItem<W> {
                #[inline]
                fn from_borrowed(plain: &$pointer<P>, depth: &mut Depth) -> Box<M> {
                    Box::new(W::from_borrowed(plain, depth))
                }
            }

            #[diagnostic::do_not_recommend]
            impl<W: FromBorrowed<P, M>, P, M> FromBorrowed<$pointer<[P]>, Box<[M]>> for InSlice<W> {
                fn from_borrowed(plain: &$pointer<[P]>, depth: &mut Depth) -> Box<[M]> {
                    plain.iter().map(|item| W::from_borrowed(item, depth)).collect()
                }
            }

            #[diagnostic::do_not_recommend]
            impl<W: IntoPlain<M, P, R>, M, P, R: Language> IntoPlain<M, $pointer<P>, R> for Unboxed<W> {
                #[inline]
                fn into_plain(mirror: M, outer: Outer<'_, R>) -> $pointer<P> {
                    $pointer::new(W::into_plain(mirror, outer))
                }
            }

            #[diagnostic::do_not_recommend]
            impl<W: IntoPlain<M, P, R>, M, P, R: Language> IntoPlain<Box<M>, $pointer<P>, R> for EachItem<W> {
                #[inline]
                fn into_plain(mirror: Box<M>, outer: Outer<'_, R>) -> $pointer<P> {
                    $pointer::new(W::into_plain(*mirror, outer))
                }
            }

            #[diagnostic::do_not_recommend]
            impl<W: IntoPlain<M, P, R>, M, P, R: Language> IntoPlain<Box<[M]>, $pointer<[P]>, R> for InSlice<W> {
                fn into_plain(mirror: Box<[M]>, outer: Outer<'_, R>) -> $pointer<[P]> {
                    mirror.into_iter().map(|item| W::into_plain(item, outer)).collect()
                }
            }
        };
    )*};
}

any_pointer!(
    Box,
    Rc,
    #[cfg(target_has_atomic = "ptr")]
    Arc
);
