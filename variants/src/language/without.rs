//! What is left of a named language after `Minus`.

use core::marker::PhantomData;

use super::annotated::Unannotated;
use super::locate::{HomeOf, Locate, Locates};
use super::subtract::{Difference, Masks, Subtract};
use super::{Language, Whole};
use crate::row::Find;
use crate::row::case::Case;
use crate::row::parts::Parts;
use crate::row::witness::{Nope, Path};

/// The language `L` with the cases of `C` ruled out. It keeps the name of `L`, and each case its place.
pub struct Without<L, C>(PhantomData<(L, C)>);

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
    Find<Whole<Mask>, C>: NotRemoved<Without<L, Mask>, C, L::Path>,
{
    type Path = <Find<Whole<Mask>, C> as NotRemoved<Without<L, Mask>, C, L::Path>>::Path;
}

#[diagnostic::on_unimplemented(
    message = "the language `{L}` has no case `{C}`",
    label = "`{C}` was removed",
    note = "use the language from before `{C}` was removed"
)]
pub trait NotRemoved<L: Language, C: Case, P> {
    type Path: Path<HomeOf<L, C>, Target = C>;
}

#[diagnostic::do_not_recommend]
impl<L: Language, C: Case, P: Path<HomeOf<L, C>, Target = C>> NotRemoved<L, C, P> for Nope {
    type Path = P;
}

impl<L: Language, C: Language> Difference<L, C> for Masking {
    type Rest = Without<L, C>;
}

impl<L: Language, C: Language, W> Subtract<L, C, W> for Masking {
    type Witness = Masks<Without<L, C>>;
}
