//! The *form* of a field's type: where it has sorts and declared types, and what lies around them.

use super::declared::{Declarations, Meaning};
use super::types::{self, Named, Piece, only_path};

/// The collections of std that can hold children, other than pointers.
pub const COLLECTIONS: [&str; 7] = [
    "BTreeMap",
    "HashMap",
    "Option",
    "PhantomData",
    "Result",
    "Vec",
    "VecDeque",
];
pub const SHARED_POINTERS: [&str; 2] = ["Arc", "Rc"];

/// Aliases have been written out before a form is read.
#[derive(Clone, PartialEq)]
pub enum Form {
    /// It mentions no declared type, and no parameter that is given a sort.
    Payload,
    /// A parameter that is given a sort somewhere.
    Param(usize),
    /// A declared type, with the forms of the arguments for those of its parameters.
    Declared(usize, Vec<Form>),
    /// A `#[wrapper]` around a sort. Unless the wrapper names that itself, this has the form of what it is given.
    Wrapped {
        wrapper: usize,
        sort: usize,
        given: Option<Box<Form>>,
    },
    Pointer {
        is_shared: bool,
        is_slice: bool,
        to: Box<Form>,
    },
    Collection(CollectionKind, Box<Form>),
    Tuple(Vec<Form>),
    /// It mentions a declared type where no conversion could reach it.
    Unknown,
}

#[derive(Clone, Copy, PartialEq)]
pub enum CollectionKind {
    Vec,
    OtherOfStd,
    /// It must implement `Container`.
    Foreign,
}

impl Form {
    /// The sort, if the mirror has one term for all of this.
    pub fn term(&self, all: &Declarations) -> Option<usize> {
        match self {
            Self::Declared(index, _) => all.types[*index].is_sort.then_some(*index),
            Self::Wrapped { sort, .. } => Some(*sort),
            Self::Pointer {
                is_slice: false,
                to,
                ..
            } => to.term(all),
            _ => None,
        }
    }

    /// What is behind any pointers.
    pub fn pointee(&self) -> &Self {
        match self {
            Self::Pointer {
                is_slice: false,
                to,
                ..
            } => to.pointee(),
            other => other,
        }
    }

    /// The forms directly inside this one.
    pub fn inner(&self) -> &[Self] {
        match self {
            Self::Declared(_, forms) | Self::Tuple(forms) => forms,
            Self::Wrapped {
                given: Some(form), ..
            }
            | Self::Pointer { to: form, .. }
            | Self::Collection(_, form) => std::slice::from_ref(form),
            _ => &[],
        }
    }
}

/// What a `#[wrapper]` wraps.
#[derive(Clone, Copy, PartialEq)]
pub enum Wraps {
    Sort(usize),
    Param(usize),
}

#[derive(Clone)]
pub struct Wrapper {
    pub index: usize,
    pub wraps: Wraps,
    /// The type of each field, or of each item of the tuple that an alias stands for.
    pub fields: Vec<Vec<Piece>>,
    /// The place of the field that holds the term.
    pub node: usize,
    /// The places of the other fields, in the order that they have in the annotation.
    pub others: Vec<usize>,
}

/// Reads forms in the fields of the type `owner`.
#[derive(Clone, Copy)]
pub struct Forms<'a> {
    pub all: &'a Declarations,
    pub wrappers: &'a [Wrapper],
    pub owner: usize,
}

impl Forms<'_> {
    pub fn of(self, pieces: &[Piece]) -> Form {
        let form = if let Some(path) = only_path(pieces) {
            return self.of_path(path);
        } else if let Some(items) = types::tuple_items(pieces) {
            Form::Tuple(items.into_iter().map(|it| self.of(it)).collect())
        } else if let Some((item, true)) = types::bracketed_item(pieces) {
            Form::Collection(CollectionKind::OtherOfStd, Box::new(self.of(item)))
        } else if types::any_path(pieces, &mut |path| self.of_path(path) != Form::Payload) {
            return Form::Unknown;
        } else {
            Form::Payload
        };
        match form.inner().iter().all(|it| *it == Form::Payload) {
            true => Form::Payload,
            false => form,
        }
    }

    pub fn of_path(self, path: &Named) -> Form {
        let all = self.all;
        match all.meaning(self.owner, &path.path) {
            Meaning::Param(param) if all.types[self.owner].needs.carrying.contains(&param) => {
                Form::Param(param)
            }
            Meaning::Param(_) => Form::Payload,
            Meaning::Type(index) => self
                .wrapped(index, path)
                .unwrap_or_else(|| self.declared(index, path)),
            Meaning::Foreign if path.is_fix() => Form::Payload,
            Meaning::Foreign => self.foreign(path),
        }
    }

    fn wrapped(self, index: usize, path: &Named) -> Option<Form> {
        let wrapper = self.wrappers.iter().find(|it| it.index == index)?;
        let (sort, given) = match wrapper.wraps {
            Wraps::Sort(sort) => (sort, None),
            Wraps::Param(param) => {
                let given = self.of(path.arguments.get(param)?);
                // A term has one annotation, so a second wrapper around it stays a struct.
                let is_bare = matches!(given.pointee(), Form::Declared(..));
                (
                    given.term(self.all).filter(|_| is_bare)?,
                    Some(Box::new(given)),
                )
            }
        };
        Some(Form::Wrapped {
            wrapper: index,
            sort,
            given,
        })
    }

    fn declared(self, index: usize, path: &Named) -> Form {
        let ty = &self.all.types[index];
        if ty.is_alias {
            // Those that mention a declared type have been written out, unless they go in a circle.
            return Form::Payload;
        }
        let argument = |param: &usize| match path.arguments.get(*param) {
            Some(argument) => self.of(argument),
            None if path.ends_in(&["Self"]) => Form::Param(*param),
            None => Form::Payload,
        };
        Form::Declared(index, ty.needs.carrying.iter().map(argument).collect())
    }

    fn foreign(self, path: &Named) -> Form {
        let is_shared = path.ends_in(&SHARED_POINTERS);
        if let [target] = &path.arguments[..]
            && (is_shared || path.is_box())
        {
            let slice = types::bracketed_item(target).filter(|(_, is_array)| !is_array);
            return match self.of(slice.map_or(target, |(item, _)| item)) {
                Form::Payload => Form::Payload,
                to => Form::Pointer {
                    is_shared,
                    is_slice: slice.is_some(),
                    to: Box::new(to),
                },
            };
        }
        let mut items = path
            .arguments
            .iter()
            .map(|it| self.of(it))
            .filter(|it| *it != Form::Payload);
        let kind = match (path.ends_in(&["Vec"]), path.ends_in(&COLLECTIONS)) {
            (true, _) => CollectionKind::Vec,
            (_, true) => CollectionKind::OtherOfStd,
            _ => CollectionKind::Foreign,
        };
        match (items.next(), items.next()) {
            (None, _) => Form::Payload,
            (Some(item), None) => Form::Collection(kind, Box::new(item)),
            (Some(_), Some(_)) => Form::Unknown,
        }
    }
}
