//! For build time only: locating a case in a named language without searching its table.
//!
//! A language implements [`ListedIn`] for each case that it lists, to give that case's slot, and the case keeps the
//! slot in every extension. A language's *base* is the ancestor, or the language itself, that listed most of its
//! cases. A lookup asks the base, and only the few cases from elsewhere are searched, by id.
//!
//! An extension cannot write such impls for inherited cases, because their names need not resolve where it is
//! declared. It could name them through associated types, but rustc checks such impls for overlap pair by pair.

use core::marker::PhantomData;

use super::Language;
use super::locate::{HomeOf, Locate};
use super::named::{Lookup, Named, Nominal};
use super::wording::NotInherited;
use crate::case::Case;
use crate::row::path::Path;
use crate::row::search::ToPath;
use crate::row::{Find, Row};
use crate::type_level::search::Witness;
use crate::type_level::witness::{Nope, Once, Unique};

/// The language `L` lists this case in its own declaration.
pub trait ListedIn<L> {
    type Path;
}

/// A `Lookup` of the one case `E`, which is at the path `P`. Nested pairs of these make a larger one.
pub struct Listed<E, P>(PhantomData<(E, P)>);

impl Lookup for () {
    type Find<C: Case> = Nope;
}

impl<E: Row, P: Once> Lookup for Listed<E, P> {
    type Find<C: Case> = <Find<E, C> as Witness>::At<P>;
}

impl<A: Lookup, B: Lookup> Lookup for (A, B) {
    type Find<C: Case> = <A::Find<C> as Witness>::Or<B::Find<C>>;
}

/// A `Lookup` that searches the tables of `L`. For many cases, that is faster than a tree of [`Listed`].
pub struct InTables<L>(PhantomData<L>);

impl<L: Language> Lookup for InTables<L> {
    type Find<C: Case> = Find<HomeOf<L, C>, C>;
}

type InOthers<L, C> = <<L as Named>::Others as Lookup>::Find<C>;

impl<L: Named, C: Case, Lookups> Locate<L, C> for Nominal<Lookups>
where
    InOthers<L, C>: OrInBase<L, C>,
{
    type Path = <InOthers<L, C> as OrInBase<L, C>>::Path;
}

/// Gives the path to `C` in `L`. `Self` is the result of searching `Named::Others`, and if that is `Nope`,
/// the path comes from the base.
#[diagnostic::on_unimplemented(
    message = "the language `{L}` has no case `{C}`",
    label = "`{C}` is not in this language",
    note = "add `{C}` to the language, or remove it from the term with a pass"
)]
pub trait OrInBase<L: Language, C: Case> {
    type Path: Path<HomeOf<L, C>, Target = C>;
}

#[diagnostic::do_not_recommend]
impl<W: Once, L: Language, C: Case> OrInBase<L, C> for W
where
    Unique<W>: ToPath<HomeOf<L, C>, C, L>,
{
    type Path = <Unique<W> as ToPath<HomeOf<L, C>, C, L>>::Path;
}

#[diagnostic::do_not_recommend]
impl<L: Named, C: Case + ListedIn<L::Base>> OrInBase<L, C> for Nope
where
    Unique<C::Path>: ToPath<HomeOf<L, C>, C, L>,
{
    type Path = <Unique<C::Path> as ToPath<HomeOf<L, C>, C, L>>::Path;
}

/// The case that `L` adds is not also inherited, which the lookup `Among` would show by finding it twice.
/// This trait has no associated types, so rustc caches its proof.
pub trait AddedOnce<L, Among> {}

impl<C: Case, L, Among: Lookup<Find<C>: NotInherited<C, L>>> AddedOnce<L, Among> for C {}
