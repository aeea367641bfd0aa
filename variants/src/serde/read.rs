//! Reading a term.

use alloc::string::String;
use core::fmt;
use core::marker::PhantomData;

use serde::de::value::UnitDeserializer;
use serde::de::{
    Deserialize, DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, Visitor,
};

use super::depth::Level;
use super::lift::ChildWithOnlyDeserialize;
use super::names::{ANNOTATION, Names, Unknown};
use crate::case::Case;
use crate::case::sort::Sort;
use crate::language::Language;
use crate::language::locate::{Cases, Locates};
use crate::row::Row;
use crate::row::coproduct::{Coproduct, Empty};
use crate::row::path::Path;
use crate::stack::with_frame;
use crate::term::lift::Of;
use crate::term::lift::stand_in::Sample;
use crate::term::{Fix, Terms};
use crate::type_level::bool::Bool;
use crate::type_level::never::ruled_out;

/// Every case of the language, and its annotation, can be read.
pub trait Readable<'de>: Language<Annotation: Deserialize<'de>> {
    type Cases: ReadCase<'de, Self>;
}

impl<'de, L: Language<Annotation: Deserialize<'de>>> Readable<'de> for L
where
    Cases<L>: ReadCase<'de, L>,
{
    type Cases = Cases<L>;
}

pub trait ReadCase<'de, L: Language>: Row {
    /// Whether one of the cases has no data.
    const HAS_UNIT: bool;

    /// The caller knows that the case at `position` has the sort `S`.
    fn read<S: Sort, D: Deserializer<'de>>(
        position: usize,
        deserializer: D,
    ) -> Result<Fix<L, S>, D::Error>
    where
        L: Readable<'de>;
}

impl<'de, C: LiftDeserialize<'de>, L: Locates<C>> ReadCase<'de, L> for C
where
    Sample<C, ChildWithOnlyDeserialize<'de>>: Deserialize<'de>,
{
    const HAS_UNIT: bool = size_of::<Of<C, L>>() == 0;

    #[inline(never)]
    fn read<S: Sort, D: Deserializer<'de>>(_: usize, deserializer: D) -> Result<Fix<L, S>, D::Error>
    where
        L: Readable<'de>,
    {
        let node = L::Path::inject::<Terms<L>>(C::deserialize_case::<L, D>(deserializer)?);
        Ok(Fix::<L, C::Sort>::from_node(node, None).cast())
    }
}

impl<'de, L: Language> ReadCase<'de, L> for Empty {
    const HAS_UNIT: bool = false;

    fn read<S: Sort, D: Deserializer<'de>>(_: usize, _: D) -> Result<Fix<L, S>, D::Error> {
        ruled_out()
    }
}

impl<'de, A: ReadCase<'de, L>, B: ReadCase<'de, L>, L: Language> ReadCase<'de, L>
    for Coproduct<A, B>
{
    const HAS_UNIT: bool = A::HAS_UNIT || B::HAS_UNIT;

    #[inline]
    fn read<S: Sort, D: Deserializer<'de>>(
        position: usize,
        deserializer: D,
    ) -> Result<Fix<L, S>, D::Error>
    where
        L: Readable<'de>,
    {
        // The `const` conditions keep rustc from compiling the cases of other sorts into the reader for `S`.
        if const { A::LISTING.has_sort::<S>() } && position < A::SLOTS {
            A::read(position, deserializer)
        } else if const { B::LISTING.has_sort::<S>() } {
            B::read(position - A::SLOTS, deserializer)
        } else {
            ruled_out()
        }
    }
}

impl<'de, L: Readable<'de>, S: Sort> Deserialize<'de> for Fix<L, S> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let _level = Level::enter().map_err(Error::custom)?;
        let (is_text, term) = (deserializer.is_human_readable(), PhantomData);
        let visitor = TermVisitor { is_text, term };
        // A plain enum writes a unit variant as its bare name. Only a format that describes itself can tell
        // that from a map.
        with_frame::<Terms<L>, _>(|| {
            if const { L::Cases::HAS_UNIT } && is_text {
                deserializer.deserialize_any(visitor)
            } else {
                deserializer.deserialize_map(visitor)
            }
        })
    }
}

struct TermVisitor<L, S> {
    is_text: bool,
    term: PhantomData<(L, S)>,
}

impl<'de, L: Readable<'de>, S: Sort> Visitor<'de> for TermVisitor<L, S> {
    type Value = Fix<L, S>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "a term of the sort `{}`: a map from the name of a case to its fields",
            S::NAME
        )
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<Fix<L, S>, E> {
        let position = Names::<L, S>::position(name)
            .map_err(|unknown| E::custom(Names::<L, S>::explain(name, unknown)))?;
        L::Cases::read(position, UnitDeserializer::<E>::new()).map_err(|_| {
            E::custom(format_args!(
                "the case `{name}` has fields, so its name is not enough"
            ))
        })
    }

    #[inline]
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Fix<L, S>, A::Error> {
        let (mut term, mut annotation, mut stranger) = (None, None, None);
        while let Some(key) = map.next_key_seed(KeyOf::<L, S>(&mut stranger, PhantomData))? {
            match key {
                Key::Case(position) if term.is_some() => {
                    let name = Cases::<L>::case_at(position).stored_name;
                    return Err(Error::custom(format_args!(
                        "a term has one case, but `{name}` is a second"
                    )));
                }
                Key::Case(position) => {
                    term = Some(map.next_value_seed(CaseSeed::<L, S>(position, PhantomData))?)
                }
                Key::Annotation if annotation.is_some() => {
                    return Err(Error::duplicate_field(ANNOTATION));
                }
                Key::Annotation if <L::IsAnnotated as Bool>::VALUE => {
                    annotation = Some(map.next_value()?)
                }
                Key::Annotation => _ = map.next_value::<IgnoredAny>()?,
                // Unknown keys are skipped, because a term that is flattened into a struct is given the
                // struct's other fields too.
                Key::Other => match map.next_value::<IgnoredAny>() {
                    Ok(IgnoredAny) => {}
                    // A binary format may be unable to skip a value. The unknown key is then the real
                    // mistake, so that is what gets reported.
                    Err(_) if term.is_none() && !self.is_text => {
                        return Err(no_case::<L, S, _>(stranger));
                    }
                    Err(error) => return Err(error),
                },
            }
        }
        let mut term = term.ok_or_else(|| no_case::<L, S, A::Error>(stranger))?;
        *term.annotation_mut() = annotation;
        Ok(term)
    }
}

#[cold]
fn no_case<L: Language, S: Sort, E: Error>(stranger: Option<String>) -> E {
    match stranger {
        Some(name) => E::custom(Names::<L, S>::explain(&name, Unknown::Absent)),
        None => E::custom("a term needs a case, but this map names none"),
    }
}

enum Key {
    Case(usize),
    Annotation,
    Other,
}

/// Reads a key of the map. It saves the first unknown key, for the error in case the map names no case.
struct KeyOf<'a, L, S>(&'a mut Option<String>, PhantomData<(L, S)>);

impl<'de, L: Language, S: Sort> DeserializeSeed<'de> for KeyOf<'_, L, S> {
    type Value = Key;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Key, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<L: Language, S: Sort> Visitor<'_> for KeyOf<'_, L, S> {
    type Value = Key;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the name of a case")
    }

    #[inline]
    fn visit_str<E: Error>(self, key: &str) -> Result<Key, E> {
        match Names::<L, S>::position(key) {
            Ok(position) => Ok(Key::Case(position)),
            Err(_) if key == ANNOTATION => Ok(Key::Annotation),
            Err(Unknown::Absent) => {
                self.0.get_or_insert_with(|| key.into());
                Ok(Key::Other)
            }
            Err(shared) => Err(E::custom(Names::<L, S>::explain(key, shared))),
        }
    }
}

struct CaseSeed<L, S>(usize, PhantomData<(L, S)>);

impl<'de, L: Readable<'de>, S: Sort> DeserializeSeed<'de> for CaseSeed<L, S> {
    type Value = Fix<L, S>;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Fix<L, S>, D::Error> {
        L::Cases::read(self.0, deserializer)
    }
}

pub trait LiftDeserialize<'de>: Case {
    fn deserialize_case<L: Readable<'de>, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Of<Self, L>, D::Error>;
}
