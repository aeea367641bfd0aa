//! The ways in which a type may hold a sort, and the reasons why it may not.

use anyhow::Result;

use super::choices::Choices;
use crate::resolve::{Data, DefId, Head, Index, Kind, Ty};

const LONGEST_TUPLE: usize = 8;

/// Collections that keep their order and lose nothing, by crate and name.
const KNOWN_LISTS: [(&str, &str); 3] = [
    ("indexmap", "IndexMap"),
    ("smallvec", "SmallVec"),
    ("thin_vec", "ThinVec"),
];

pub enum Holder {
    /// A type that the mirror declares.
    Declared(DefId),
    /// A type that the macro knows, and the one argument that may hold a sort, if not all may.
    Container(Option<usize>),
    /// A collection that becomes a `Vec` of this element. Its keys, if any, must hold no sort.
    List { element: Ty, key: Option<Ty> },
    /// Why it cannot be mirrored.
    Refused(&'static str),
}

pub fn unboxed(ty: &Ty) -> &Ty {
    match (ty.standard_name(), &ty.args[..]) {
        (Some("Box"), [inner]) => inner,
        _ => ty,
    }
}

impl Holder {
    pub fn of(index: &mut Index, choices: &Choices, ty: &Ty) -> Result<Self> {
        let is_chosen = choices.lists.contains(&ty.head);
        let is_known = ty.standard_name() == Some("LinkedList")
            || ty.definition().is_some_and(|id| {
                KNOWN_LISTS.contains(&(&index.workspace[index.crate_of(id)].name, index.name(id)))
            });
        if is_chosen || is_known {
            let is_map = ty
                .definition()
                .is_some_and(|id| index.name(id) == "IndexMap");
            return Ok(match element_of(index, ty)? {
                Some(element) => Self::List {
                    element,
                    key: ty.args.first().filter(|_| is_map && !is_chosen).cloned(),
                },
                None => {
                    Self::Refused("it does not implement both `IntoIterator` and `FromIterator`")
                }
            });
        }
        Ok(match (&ty.head, ty.standard_name().unwrap_or_default()) {
            (Head::Defined(id), _) => Self::Declared(*id),
            (Head::Tuple, _) if ty.args.len() > LONGEST_TUPLE => {
                Self::Refused("a tuple that holds a sort can have at most 8 fields")
            }
            (Head::Tuple | Head::Array | Head::Slice, _)
            | (_, "Box" | "Rc" | "Arc" | "Option" | "Vec" | "VecDeque") => Self::Container(None),
            (Head::Standard(path), _) if path == "std::result::Result" => Self::Container(Some(0)),
            (_, "BTreeMap" | "HashMap") => Self::Container(Some(1)),
            (Head::Reference { .. } | Head::Pointer { .. }, _)
            | (_, "Cow" | "Weak" | "NonNull") => {
                Self::Refused("a term owns its children, and this only points to them")
            }
            (_, "BTreeSet" | "HashSet") => {
                Self::Refused("a pass could make two members of a set equal, and one would be lost")
            }
            _ => Self::Refused("passes cannot go through this container"),
        })
    }
}

/// What a collection yields, and can be built again from.
pub fn element_of(index: &mut Index, ty: &Ty) -> Result<Option<Ty>> {
    Ok(match (ty.standard_name(), &ty.args[..]) {
        (Some("BTreeMap" | "HashMap"), [key, value, ..]) => {
            Some(Head::Tuple.of(vec![key.clone(), value.clone()]))
        }
        (
            Some("BTreeSet" | "HashSet" | "BinaryHeap" | "LinkedList" | "VecDeque" | "Vec"),
            [element, ..],
        ) => Some(element.clone()),
        _ => index.element_of(ty)?,
    })
}

/// Why another crate cannot take the type apart and build it again.
pub fn obstacle(data: &Data) -> Option<String> {
    let sealed = data.variants.iter().find(|it| it.is_non_exhaustive);
    let private = data.fields().find(|(_, it)| !it.is_public);
    let reason = match (data.kind, sealed.and_then(|it| it.name.as_ref()), private) {
        (Kind::Union, ..) => return Some("it is a union".to_owned()),
        (Kind::Unreadable, ..) => return Some("its syntax is not known here".to_owned()),
        (_, _, Some((_, field))) => format!("its field `{}` is private", field.name),
        (_, Some(variant), _) => format!("its variant `{variant}` is `#[non_exhaustive]`"),
        (Kind::Struct, ..) if data.is_non_exhaustive => "it is `#[non_exhaustive]`".to_owned(),
        _ => return None,
    };
    Some(format!("{reason}, so no other crate can build it"))
}
