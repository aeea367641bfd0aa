//! Writing a term.

use serde::ser::{Error, Serialize, SerializeMap, Serializer};

use super::depth::nested;
use super::lift::Writable;
use super::names::{ANNOTATION, case_named};
use crate::identity::sort::Sort;
use crate::language::Language;
use crate::term::Fix;
use crate::term::inspect::{Inspector, Lift, Of, Serializes};

impl<L: Writable, S: Sort> Serialize for Fix<L, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        nested(Error::custom, || {
            // Refuses to write what could not be read back.
            let case = case_named::<L, S>(self.case().name()).map_err(Error::custom)?;
            let annotation = self.annotation();
            let mut map = serializer.serialize_map(Some(1 + usize::from(annotation.is_some())))?;
            map.serialize_entry(case.name(), &TopCase(self))?;
            if let Some(annotation) = annotation {
                map.serialize_entry(ANNOTATION, annotation)?;
            }
            map.end()
        })
    }
}

struct TopCase<'a, L: Language, S: Sort>(&'a Fix<L, S>);

impl<L: Writable, S: Sort> Serialize for TopCase<'_, L, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        L::inspect(self.0.view(), Writing(serializer))
    }
}

struct Writing<W>(W);

impl<'a, L: Writable, W: Serializer> Inspector<'a, Serializes, L> for Writing<W> {
    type Output = Result<W::Ok, W::Error>;

    fn inspect<C: Lift<Serializes> + 'a>(self, case: &Of<C, L>) -> Self::Output {
        C::serialize_case::<L, W>(case, self.0)
    }
}
