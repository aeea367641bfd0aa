//! The children that stand in for terms when a case is asked whether it has a trait.

use core::fmt::{self, Debug, Display};
use core::hash::Hash;

use super::traits::{Clones, Debugs, Displays, Eqs, Hashes, Ords, PartialEqs, PartialOrds};
use crate::case::Case;
use crate::case::family::Values;
use crate::case::functor::Functor;

pub type Sample<C, Child> = <C as Functor>::With<Values<Child>>;

/// `Self` is a trait from `traits.rs`, and the case `C` has that trait when its children are stand-ins.
pub trait HoldsFor<C> {}

// Each stand-in has only the traits that the proof may assume of a term. So a case whose impl asks more of its
// children is refused here, as early as `cargo check`. rustc shows the names of the stand-ins in that error.
macro_rules! stand_ins {
    ($($name:ty: $bound:path, with $child:ident($($derive:path),*);)*) => {$(
        #[derive($($derive),*)]
        pub enum $child {}

        impl<C: Case> HoldsFor<C> for $name where Sample<C, $child>: $bound {}
    )*};
}

stand_ins! {
    Clones: Clone, with ChildWithOnlyClone(Clone);
    Debugs: Debug, with ChildWithOnlyDebug(Debug);
    Displays: Display, with ChildWithOnlyDisplay();
    PartialEqs: PartialEq, with ChildWithOnlyPartialEq(PartialEq);
    Eqs: Eq, with AnyChild(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash);
    PartialOrds: PartialOrd, with ChildWithOnlyPartialOrd(PartialEq, PartialOrd);
    Ords: Ord, with ChildWithOnlyOrd(PartialEq, Eq, PartialOrd, Ord);
    Hashes: Hash, with ChildWithOnlyHash(Hash);
}

impl Display for ChildWithOnlyDisplay {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {}
    }
}

#[cfg(feature = "serde")]
stand_ins! {
    crate::term::lift::traits::Serializes: serde::Serialize, with ChildWithOnlySerialize();
}

#[cfg(feature = "serde")]
impl serde::Serialize for ChildWithOnlySerialize {
    fn serialize<W: serde::Serializer>(&self, _: W) -> Result<W::Ok, W::Error> {
        match *self {}
    }
}
