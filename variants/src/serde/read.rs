//! Reading a term.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{
    Deserialize, DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, Visitor,
};

use super::depth::nested;
use super::lift::LiftDeserialize;
use super::names::{ANNOTATION, case_named};
use crate::case::CaseInfo;
use crate::identity::choice::{Bool, ruled_out};
use crate::identity::sort::Sort;
use crate::language::Language;
use crate::language::locate::Cases;
use crate::language::locate::Locates;
use crate::row::witness::Path;
use crate::row::{Coproduct, Empty};
use crate::term::inspect::Sample;
use crate::term::{AnyNode, Fix, Terms};

/// Every case of the language, and its annotation, can be read.
pub trait Readable<'de>: Language<Annotation: Deserialize<'de>> {
    fn read<D: Deserializer<'de>>(case: CaseInfo, deserializer: D) -> Attempt<'de, Self, D>;
}

/// The outcome of reading a case, or the deserializer back if that case is elsewhere.
type Attempt<'de, L, D> = Result<Result<AnyNode<L>, <D as Deserializer<'de>>::Error>, D>;

impl<'de, L: Language<Annotation: Deserialize<'de>>> Readable<'de> for L
where
    Cases<L>: ReadCase<'de, L>,
{
    fn read<D: Deserializer<'de>>(case: CaseInfo, deserializer: D) -> Attempt<'de, L, D> {
        Cases::<L>::read(&case, deserializer)
    }
}

pub trait ReadCase<'de, L: Language> {
    fn read<D: Deserializer<'de>>(case: &CaseInfo, deserializer: D) -> Attempt<'de, L, D>
    where
        L: Readable<'de>;
}

impl<'de, C: LiftDeserialize<'de>, L: Locates<C>> ReadCase<'de, L> for C
where
    Sample<C>: Deserialize<'de>,
{
    fn read<D: Deserializer<'de>>(case: &CaseInfo, deserializer: D) -> Attempt<'de, L, D>
    where
        L: Readable<'de>,
    {
        if *case != CaseInfo::of::<C>() {
            return Err(deserializer);
        }
        Ok(C::deserialize_case::<L, D>(deserializer).map(L::Path::inject::<Terms<L>>))
    }
}

impl<'de, L: Language> ReadCase<'de, L> for Empty {
    fn read<D: Deserializer<'de>>(_: &CaseInfo, deserializer: D) -> Attempt<'de, L, D> {
        Err(deserializer)
    }
}

impl<'de, A: ReadCase<'de, L>, B: ReadCase<'de, L>, L: Language> ReadCase<'de, L>
    for Coproduct<A, B>
{
    fn read<D: Deserializer<'de>>(case: &CaseInfo, deserializer: D) -> Attempt<'de, L, D>
    where
        L: Readable<'de>,
    {
        match A::read(case, deserializer) {
            Err(deserializer) => B::read(case, deserializer),
            done => done,
        }
    }
}

impl<'de, L: Readable<'de>, S: Sort> Deserialize<'de> for Fix<L, S> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        nested(Error::custom, || {
            deserializer.deserialize_map(TermVisitor(PhantomData))
        })
    }
}

struct TermVisitor<L, S>(PhantomData<(L, S)>);

impl<'de, L: Readable<'de>, S: Sort> Visitor<'de> for TermVisitor<L, S> {
    type Value = Fix<L, S>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "a term of the sort `{}`: a map from the name of a case to its fields",
            S::NAME
        )
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Fix<L, S>, A::Error> {
        let (mut node, mut annotation) = (None, None);
        while let Some(key) = map.next_key_seed(Key::<L, S>(PhantomData))? {
            match key {
                Some(case) if node.is_some() => {
                    let name = case.name();
                    return Err(Error::custom(format_args!(
                        "a term has one case, but `{name}` is a second"
                    )));
                }
                Some(case) => node = Some(map.next_value_seed(Fields::<L>(case, PhantomData))?),
                None if annotation.is_some() => return Err(Error::duplicate_field(ANNOTATION)),
                None if <L::IsAnnotated as Bool>::VALUE => annotation = Some(map.next_value()?),
                None => _ = map.next_value::<IgnoredAny>()?,
            }
        }
        let node =
            node.ok_or_else(|| Error::custom("a term needs a case, but this map names none"))?;
        Ok(Fix::from_node(node, annotation))
    }
}

/// Reads a key: a case, or `None` for the annotation.
struct Key<L, S>(PhantomData<(L, S)>);

impl<'de, L: Language, S: Sort> DeserializeSeed<'de> for Key<L, S> {
    type Value = Option<CaseInfo>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<L: Language, S: Sort> Visitor<'_> for Key<L, S> {
    type Value = Option<CaseInfo>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the name of a case")
    }

    fn visit_str<E: Error>(self, key: &str) -> Result<Self::Value, E> {
        match key {
            ANNOTATION => Ok(None),
            name => case_named::<L, S>(name).map(Some).map_err(E::custom),
        }
    }
}

struct Fields<L>(CaseInfo, PhantomData<L>);

impl<'de, L: Readable<'de>> DeserializeSeed<'de> for Fields<L> {
    type Value = AnyNode<L>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<AnyNode<L>, D::Error> {
        L::read(self.0, deserializer).unwrap_or_else(|_| ruled_out())
    }
}
