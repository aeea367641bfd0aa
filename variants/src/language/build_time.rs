//! For build time only: locating a case in a named language without searching its table.
//!
//! The language that lists a case gives it an impl with its slot, and the case keeps that slot in every
//! extension. So a lookup asks that language, the *base*. Only the few cases that come from elsewhere
//! are searched, by id.
//!
//! An extension cannot write such impls itself: the paths of its parent's cases need not resolve where
//! it is declared. Impls for a projection would do, but rustc checks those for overlap pair by pair.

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

/// Searches the tables of `L`, in place of a tree that would be slower.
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

/// Completes the search: `Self` is what was found among the other cases.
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

/// One bound without associated types, which rustc proves once.
pub trait AddedOnce<L, Among> {}

impl<C: Case, L, Among: Lookup<Find<C>: NotInherited<C, L>>> AddedOnce<L, Among> for C {}
