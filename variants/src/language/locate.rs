//! Finding the path to a case in a language. Each kind of language has its own way to look.

use super::{Language, PathTo, RowOf, Whole};
use crate::row::Row;
use crate::row::coproduct::Empty;
use crate::row::path::Path;
use crate::type_level::witness::{Then, Vacuous};

/// `C` if it is a single case, and `Empty` if it is any other row or language.
pub type Sole<C> = <Whole<C> as Row>::Sole;
pub type Cases<L> = <Whole<L> as Row>::Tree;
/// The row of the terms of `L` that may hold the case `C`.
pub type HomeOf<L, C> = RowOf<L, <C as Row>::Home>;
/// The path to `C` in its [`HomeOf`].
pub type PathIn<L, C> = <L as Locates<C>>::Path;
/// The path to `C` among the cases of every sort.
pub type WholePath<L, C> = Then<PathTo<L, <C as Row>::Home>, PathIn<L, C>>;

/// As `Has`, with the path to the case. `C` is a single case, or the `Empty` that [`Sole`] gives for a row.
/// The library's own bounds use this and not `Has`, because a pass has to prove it once per case.
pub trait Locates<C: Row>: Language {
    type Path: Path<HomeOf<Self, C>, Target = C>;
}

impl<L: Language<Kind: Locate<L, C>>, C: Row> Locates<C> for L {
    type Path = <L::Kind as Locate<L, C>>::Path;
}

/// Finds the path to `C` in `L`. `L::Kind` implements it, since each kind of language has its own way to look.
pub trait Locate<L: Language, C: Row> {
    type Path: Path<HomeOf<L, C>, Target = C>;
}

#[diagnostic::do_not_recommend]
impl<Kind, L: Language> Locate<L, Empty> for Kind {
    type Path = Vacuous;
}
