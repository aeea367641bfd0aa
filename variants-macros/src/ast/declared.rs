//! The types that a module declares.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{Attribute, Field, Fields, GenericParam, Generics, Item, Meta, Path, Type, Visibility};

use super::modules::{Modules, Placed, TOP, Target};
use super::types::{self, Piece};
use crate::attributes::ends_in;
use crate::errors::Errors;
use crate::tokens::generated;

#[derive(Clone)]
pub struct Declarations {
    pub modules: Modules,
    pub items: Vec<Placed>,
    pub types: Vec<Declared>,
}

#[derive(Clone)]
pub struct Declared {
    /// Its place among the items.
    pub item: usize,
    pub module: usize,
    pub name: Ident,
    pub generics: Generics,
    pub is_sort: bool,
    pub is_alias: bool,
    pub marks: Marks,
    /// The type of each field, or what an alias stands for.
    pub parts: Vec<Vec<Piece>>,
    pub needs: Needs,
    /// The name in the language of each parameter that is passed on to a sort, by its place.
    pub tied: BTreeMap<usize, GenericParam>,
}

/// The attributes of a type that are for `#[ast]`, other than `#[sort]`.
#[derive(Clone, Default)]
pub struct Marks {
    pub wrapper: Option<Attribute>,
    pub has_drop: bool,
    /// The parser's type, if it is not the one of the same name.
    pub mirrors: Option<Path>,
}

/// Sorts are numbered as types are, and parameters by their place.
#[derive(Clone, Default, PartialEq)]
pub struct Needs {
    pub sorts: BTreeSet<usize>,
    /// The parameters that are still used once each sort is a parameter itself.
    pub used: BTreeSet<usize>,
    /// The type parameters that are given a sort somewhere.
    pub carrying: BTreeSet<usize>,
}

/// What a path in a field of some declared type stands for.
#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Param(usize),
    Type(usize),
    Foreign,
}

/// The parts of a struct, an enum or an alias that `#[ast]` reads and changes.
pub struct TypeItem<'a> {
    pub attributes: &'a mut Vec<Attribute>,
    pub generics: &'a mut Generics,
    pub types: Vec<&'a mut Type>,
}

impl<'a> TypeItem<'a> {
    pub fn of(item: &'a mut Item) -> Option<Self> {
        let (attributes, generics, types) = match item {
            Item::Struct(it) => {
                let types = it.fields.iter_mut().map(|it| &mut it.ty);
                (&mut it.attrs, &mut it.generics, types.collect())
            }
            Item::Enum(it) => {
                let fields = it.variants.iter_mut().flat_map(|it| &mut it.fields);
                let types = fields.map(|it| &mut it.ty);
                (&mut it.attrs, &mut it.generics, types.collect())
            }
            Item::Type(it) => (&mut it.attrs, &mut it.generics, vec![&mut *it.ty]),
            _ => return None,
        };
        Some(Self {
            attributes,
            generics,
            types,
        })
    }
}

pub fn fields_of(item: &mut Item) -> Vec<&mut Field> {
    match item {
        Item::Struct(it) => it.fields.iter_mut().collect(),
        Item::Enum(it) => it
            .variants
            .iter_mut()
            .flat_map(|it| &mut it.fields)
            .collect(),
        _ => Vec::new(),
    }
}

pub fn visibility(item: &Item) -> &Visibility {
    match item {
        Item::Enum(syn::ItemEnum { vis, .. })
        | Item::Struct(syn::ItemStruct { vis, .. })
        | Item::Type(syn::ItemType { vis, .. }) => vis,
        _ => &Visibility::Inherited,
    }
}

impl Declared {
    /// Whether its parameters change.
    pub fn is_rewritten(&self) -> bool {
        self.is_sort || !self.needs.sorts.is_empty()
    }

    pub fn param_named(&self, name: &Ident, is_lifetime: bool) -> Option<usize> {
        self.generics.params.iter().position(|param| match param {
            GenericParam::Lifetime(param) => is_lifetime && param.lifetime.ident == *name,
            GenericParam::Type(syn::TypeParam { ident, .. })
            | GenericParam::Const(syn::ConstParam { ident, .. }) => !is_lifetime && ident == name,
        })
    }

    /// The parameter that is all of a generic argument.
    pub fn param_in(&self, argument: &[Piece]) -> Option<usize> {
        match (argument, types::only_path(argument)) {
            ([Piece::Lifetime(_, name)], _) => self.param_named(name, true),
            (_, Some(named)) if named.path.len() == 1 => self.param_named(&named.path[0], false),
            _ => None,
        }
    }
}

impl Declarations {
    pub fn new(name: &Ident, items: Vec<Item>, has_mirrors: bool, errors: &mut Errors) -> Self {
        let (mut modules, mut items) = Modules::read(name, items);
        let types = items.iter_mut().enumerate();
        let types = types.filter_map(|(place, item)| declared(place, item, has_mirrors, errors));
        let types: Vec<Declared> = types.collect();
        for (index, ty) in types.iter().enumerate() {
            modules.declare(ty.module, &ty.name, index);
        }
        modules.follow_imports();
        let mut this = Self {
            modules,
            items,
            types,
        };
        (0..this.types.len()).for_each(|index| this.edit(index, |_| {}));
        this
    }

    pub fn item(&self, index: usize) -> &Item {
        &self.items[self.types[index].item].item
    }

    /// Changes the item of a type, and reads it again.
    pub fn edit(&mut self, index: usize, change: impl FnOnce(&mut Item)) {
        let ty = &mut self.types[index];
        let item = &mut self.items[ty.item].item;
        change(item);
        ty.is_alias = matches!(item, Item::Type(_));
        if let Some(TypeItem {
            generics, types, ..
        }) = TypeItem::of(item)
        {
            ty.generics = generics.clone();
            ty.parts = types
                .iter()
                .map(|ty| types::parse(ty.to_token_stream()))
                .collect();
        }
    }

    /// Gives each field of a type, or the body of an alias, what `respell` makes of it.
    pub fn respell(
        &mut self,
        index: usize,
        mut respell: impl FnMut(&Self, &[Piece]) -> TokenStream,
    ) {
        let parts = &self.types[index].parts;
        let parts = Vec::from_iter(parts.iter().map(|part| respell(self, part)));
        self.edit(index, |item| {
            let types = TypeItem::of(item).map(|it| it.types).unwrap_or_default();
            for (ty, tokens) in types.into_iter().zip(parts) {
                *ty = Type::Verbatim(tokens);
            }
        });
    }

    /// The declared type that a path names in this module.
    pub fn resolve(&self, module: usize, path: &[Ident]) -> Option<usize> {
        match self.modules.resolve(module, path)? {
            Target::Type(index) => Some(index),
            Target::Module(_) => None,
        }
    }

    /// What a path means in a field of the type `owner`.
    pub fn meaning(&self, owner: usize, path: &[Ident]) -> Meaning {
        let ty = &self.types[owner];
        match (
            path,
            path.first().and_then(|first| ty.param_named(first, false)),
        ) {
            (_, Some(param)) => Meaning::Param(param),
            ([this], _) if this == "Self" => Meaning::Type(owner),
            _ => (self.resolve(ty.module, path)).map_or(Meaning::Foreign, Meaning::Type),
        }
    }

    /// The path to a declared type from this module.
    pub fn path_to(&self, module: usize, index: usize) -> TokenStream {
        let ty = &self.types[index];
        let (route, name) = (self.modules.route(module, ty.module), generated(&ty.name));
        quote!(#route #name)
    }

    pub fn sorts(&self) -> impl Iterator<Item = (usize, &Declared)> {
        self.types.iter().enumerate().filter(|(_, ty)| ty.is_sort)
    }

    pub fn least_visible_sort(&self) -> Option<usize> {
        let sorts = self.sorts().map(|(sort, _)| sort);
        sorts.min_by_key(|sort| self.seen_from(*sort))
    }

    /// How far a type can be seen, at least.
    pub fn seen_from(&self, index: usize) -> SeenFrom {
        match (
            visibility(self.item(index)),
            self.types[index].module == TOP,
        ) {
            (Visibility::Public(_), _) => SeenFrom::Anywhere,
            (Visibility::Restricted(it), _) if it.path.is_ident("crate") => SeenFrom::Crate,
            (Visibility::Restricted(_), true) => SeenFrom::Outside,
            (Visibility::Restricted(_), false) | (Visibility::Inherited, true) => SeenFrom::Top,
            (Visibility::Inherited, false) => SeenFrom::InnerModule,
        }
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum SeenFrom {
    InnerModule,
    Top,
    Outside,
    Crate,
    Anywhere,
}

pub fn types_of<'a>(fields: impl IntoIterator<Item = &'a Field>) -> Vec<TokenStream> {
    fields
        .into_iter()
        .map(|field| field.ty.to_token_stream())
        .collect()
}

/// Takes the attributes of this name off a list. They must have no arguments.
pub fn take_mark(
    attributes: &mut Vec<Attribute>,
    name: &str,
    errors: &mut Errors,
) -> Option<Attribute> {
    let marks = Vec::from_iter(attributes.extract_if(.., |it| ends_in(it.path(), name)));
    for mark in marks.iter().filter(|it| !matches!(it.meta, Meta::Path(_))) {
        errors.at(mark, format!("`#[{name}]` takes no arguments here"));
    }
    marks.into_iter().next()
}

pub const NEEDS_MIRRORS: &str =
    "this is for a module that mirrors a parser: `#[ast(.., mirrors = path)]`";

/// Takes our attributes off the item. Its generics and fields are read later.
fn declared(
    place: usize,
    placed: &mut Placed,
    has_mirrors: bool,
    errors: &mut Errors,
) -> Option<Declared> {
    let is_unit = matches!(&placed.item, Item::Struct(it) if matches!(it.fields, Fields::Unit));
    let (attributes, name, is_alias) = match &mut placed.item {
        Item::Struct(it) => (&mut it.attrs, &it.ident, false),
        Item::Enum(it) => (&mut it.attrs, &it.ident, false),
        Item::Type(it) => (&mut it.attrs, &it.ident, true),
        _ => return None,
    };
    let has = |name: &str| attributes.iter().any(|it| ends_in(it.path(), name));
    // In an inner module, `#[sort] struct Stmt;` declares a sort for cases that are written by hand.
    if has("variant") || has("language") || is_unit && placed.module != TOP && has("sort") {
        return None;
    }
    let [sort, wrapper, has_drop] =
        ["sort", "wrapper", "has_drop"].map(|it| take_mark(attributes, it, errors));
    let mut mirrors = Vec::from_iter(attributes.extract_if(.., |it| it.path().is_ident("mirrors")));
    match (&sort, &wrapper) {
        (Some(sort), _) if is_alias => {
            errors.at(sort, "an alias cannot be a sort; mark an enum or a struct")
        }
        (Some(_), Some(wrapper)) => errors.at(
            wrapper,
            "a wrapper is not a sort; mark the type that it wraps",
        ),
        _ => {}
    }
    if let Some(mark) = has_drop
        .iter()
        .chain(&mirrors)
        .next()
        .filter(|_| !has_mirrors)
    {
        errors.at(mark, NEEDS_MIRRORS);
    }
    if let [_, second, ..] = &mirrors[..] {
        errors.at(second, "a type mirrors one type of the parser; keep one");
    }
    let mirrors = mirrors.pop().and_then(|mark| {
        let path = mark.parse_args().ok();
        if path.is_none() {
            errors.at(
                mark,
                "name the parser's type, as in `#[mirrors(parser::calls::Argument)]`",
            );
        }
        path
    });
    Some(Declared {
        item: place,
        module: placed.module,
        name: name.clone(),
        generics: Generics::default(),
        is_sort: sort.is_some() && !is_alias,
        is_alias,
        marks: Marks {
            wrapper: wrapper.filter(|_| sort.is_none()),
            has_drop: has_drop.is_some(),
            mirrors,
        },
        parts: Vec::new(),
        needs: Needs::default(),
        tied: BTreeMap::new(),
    })
}
