//! What is left of a named language after `Minus`.

use core::marker::PhantomData;

use super::annotated::Unannotated;
use super::locate::{HomeOf, Locate, Locates};
use super::wording::NotRemoved;
use super::{Language, Whole};
use crate::case::Case;
use crate::row::Find;
use crate::row::parts::Parts;
use crate::row::search::ToPath;
use crate::type_level::witness::Unique;

/// The language `L` with the cases of `C` ruled out. The type still names `L`, and the other cases keep their paths.
pub struct Without<L, C>(PhantomData<(L, C)>);

/// The kind of a [`Without`] language.
pub struct Masking;

impl<L: Language, C: Language> Language for Without<L, C> {
    type Annotation = L::Annotation;
    type IsAnnotated = L::IsAnnotated;
    type Parts = <L::Parts as Parts>::Without<Whole<C>>;
    type Kind = Masking;
    type Style = L::Style;
    type Unwrapped = Self;
    type Stripped = Unannotated<Self>;
}

impl<L: Locates<C>, Mask: Language, C: Case> Locate<Without<L, Mask>, C> for Masking
where
    Find<Whole<Mask>, C>: NotRemoved<Without<L, Mask>, C>,
    Unique<L::Path>: ToPath<HomeOf<Without<L, Mask>, C>, C, Without<L, Mask>>,
{
    type Path = <Unique<L::Path> as ToPath<HomeOf<Without<L, Mask>, C>, C, Without<L, Mask>>>::Path;
}
