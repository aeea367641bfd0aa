//! Writing a term.

use core::cell::Cell;

use serde::ser::{Error, Serialize, SerializeMap, Serializer};

use super::depth::Level;
use super::names::{ANNOTATION, Names};
use crate::case::sort::Sort;
use crate::language::Language;
use crate::stack::with_stack;
use crate::term::Fix;
use crate::term::lift::operations::Serializing;
use crate::term::lift::traits::Serializes;
use crate::term::lift::{Writable, lifted};

impl<L: Writable, S: Sort> Serialize for Fix<L, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        let _level = Level::enter().map_err(Error::custom)?;
        let (name, annotation) = (self.case().stored_name, self.annotation());
        // Refuses to write what could not be read back.
        Names::<L, S>::check(name)
            .map_err(|unknown| Error::custom(Names::<L, S>::explain(name, unknown)))?;
        let mut map = serializer.serialize_map(Some(1 + usize::from(annotation.is_some())))?;
        let case = TopCase {
            term: self,
            was_refused: Cell::new(false),
        };
        map.serialize_entry(name, &case)?;
        if case.was_refused.get() {
            return Err(Error::custom(format_args!(
                "this format would leave out the case `{name}`"
            )));
        }
        if let Some(annotation) = annotation {
            map.serialize_entry(ANNOTATION, annotation)?;
        }
        map.end()
    }
}

struct TopCase<'a, L: Language, S: Sort> {
    term: &'a Fix<L, S>,
    /// Whether writing the case has failed. TOML's serializer fails on a `None`, but its map then swallows
    /// that error and skips the entry, so the term has to notice for itself.
    was_refused: Cell<bool>,
}

impl<L: Writable, S: Sort> Serialize for TopCase<'_, L, S> {
    #[inline]
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        let result = with_stack(|| {
            lifted!(L, Serializes, S, Serializing<L, W>)(self.term.node(), serializer)
        });
        self.was_refused.set(result.is_err());
        result
    }
}
