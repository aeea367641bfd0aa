//! What is left of a named language after `Minus`.

use core::marker::PhantomData;

use super::annotated::Unannotated;
use super::locate::{Locate, Locates};
use super::parts::MaskedParts;
use super::subtract::{Difference, Masks, Subtract};
use super::{Language, Whole};
use crate::case::Case;
use crate::row::Find;
use crate::row::witness::{Nope, Unmasked};

/// The language `L` with the cases of `C` ruled out. It keeps the name and the enums of `L`.
pub struct Without<L, C>(PhantomData<(L, C)>);

pub struct Masking;

impl<L: Language, C: Language> Language for Without<L, C> {
    type Annotation = L::Annotation;
    type IsAnnotated = L::IsAnnotated;
    type Parts = MaskedParts<L::Parts, Whole<C>>;
    type Kind = Masking;
    type Unwrapped = Self;
    type Stripped = Unannotated<Self>;
}

impl<L: Locates<C>, Mask: Language, C: Case> Locate<Without<L, Mask>, C> for Masking
where
    Find<Whole<Mask>, C>: NotRemoved<Without<L, Mask>, C>,
{
    type Path = Unmasked<L::Path>;
}

#[diagnostic::on_unimplemented(
    message = "the language `{L}` has no case `{C}`",
    label = "`{C}` was removed",
    note = "use the language from before `{C}` was removed"
)]
pub trait NotRemoved<L, C> {}

#[diagnostic::do_not_recommend]
impl<L, C> NotRemoved<L, C> for Nope {}

impl<L: Language, C: Language> Difference<L, C> for Masking {
    type Rest = Without<L, C>;
}

impl<L: Language, C: Language, W> Subtract<L, C, W> for Masking {
    type Witness = Masks<Without<L, C>>;
}
