//! What the names in a crate's source mean, and how the user's package spells them.
//!
//! [`Index`] holds all that is known. Each file adds the methods for one kind of question, and a
//! crate is loaded when a question first leads into it.

mod collect;
mod constants;
mod data;
mod describe;
mod impls;
mod index;
mod lower;
mod names;
mod paths;
mod projections;
mod public;
mod scope;
mod standard;
mod traits;
mod ty;

pub use self::data::{Data, Generics, Kind, Parameter, Predicate, Style};
pub use self::describe::{Names, spell};
pub use self::index::{Index, Meaning, ModuleId};
pub use self::public::PublicPaths;
pub use self::scope::Scope;
pub use self::standard::{Trait, is_known_standard, prelude_name};
pub use self::traits::Assumptions;
pub use self::ty::{DefId, Head, Substitution, Ty};
