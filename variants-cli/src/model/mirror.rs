//! The model itself: all that the file will say, before any of it has a spelling.

use std::collections::{BTreeMap, BTreeSet};

use crate::resolve::{DefId, Generics, Head, Kind, Style, Trait, Ty};

pub struct Mirror {
    /// The sorts in the order of their flags, and then the other types by name.
    pub declarations: Vec<Declaration>,
    /// How many cases each enum has, with those of the enums that are flattened into it.
    pub case_counts: BTreeMap<DefId, usize>,
    /// A sentence for each place where a sort could be hidden, or data lost.
    pub warnings: Vec<String>,
}

pub struct Declaration {
    pub id: DefId,
    pub kind: Kind,
    /// The parser's type, in terms of `generics`.
    pub plain: Ty,
    /// Its public path. An alias needs none, since it is only a tuple.
    pub path: Option<Vec<String>>,
    pub generics: Generics,
    /// The parameters that are given a sort somewhere.
    pub carrying: BTreeSet<String>,
    pub is_sort: bool,
    pub is_wrapper: bool,
    pub has_drop: bool,
    pub is_non_exhaustive: bool,
    pub derives: BTreeSet<Trait>,
    pub variants: Vec<DeclaredVariant>,
}

pub struct DeclaredVariant {
    /// `None` in a struct.
    pub name: Option<String>,
    pub style: Style,
    pub flatten: Option<Flatten>,
    pub fields: Vec<DeclaredField>,
}

pub struct Flatten {
    pub inner: DefId,
    pub has_prefix: bool,
}

pub struct DeclaredField {
    pub name: String,
    pub ty: Ty,
    /// Whether a `Vec` in it stands for another collection.
    pub collects: bool,
}

impl Declaration {
    pub fn fields(&self) -> impl Iterator<Item = &DeclaredField> {
        self.variants.iter().flat_map(|it| &it.fields)
    }

    /// Whether a type in one of the fields is converted, and not moved as it is.
    pub fn is_converted(&self, ty: &Ty) -> bool {
        ty.parts().any(|part| match &part.head {
            Head::Declared(_) => true,
            Head::Parameter(name) => self.carrying.contains(name),
            _ => false,
        })
    }
}

/// A field as messages name it: `Expr::Call.arguments`, or `Block.statements`.
pub fn field_label(owner: &str, variant: Option<&str>, field: &str) -> String {
    match variant {
        Some(variant) => format!("{owner}::{variant}.{field}"),
        None => format!("{owner}.{field}"),
    }
}
