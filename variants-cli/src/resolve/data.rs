//! The parameters, variants and fields of a type.

use std::rc::Rc;

use anyhow::Result;
use syn::{Attribute, Fields, GenericParam, Item, Type, Visibility, WherePredicate};

use super::index::{Index, plain};
use super::paths::generics_of;
use super::scope::{Scope, parameter_name};
use super::ty::{DefId, Head, Substitution, Ty};

pub struct Data {
    pub kind: Kind,
    pub generics: Generics,
    pub is_non_exhaustive: bool,
    /// All but an enum have one, without a name.
    pub variants: Vec<Variant>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Struct,
    Enum,
    Union,
    TupleAlias,
    Unreadable,
}

#[derive(Clone, Default)]
pub struct Generics {
    pub parameters: Vec<Parameter>,
    /// The bounds beside the parameters and those after `where`, one by one.
    pub predicates: Vec<Predicate>,
}

#[derive(Clone)]
pub struct Parameter {
    pub name: String,
    /// The type of a const parameter.
    pub constant: Option<Ty>,
    pub default: Option<Ty>,
}

#[derive(Clone, PartialEq)]
pub struct Predicate {
    pub subject: Ty,
    pub bound: Ty,
}

pub struct Variant {
    pub name: Option<String>,
    pub style: Style,
    pub is_non_exhaustive: bool,
    pub fields: Vec<Field>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Unit,
    Tuple,
    Named,
}

pub struct Field {
    /// A number, in a tuple.
    pub name: String,
    pub is_public: bool,
    pub ty: Ty,
}

impl Parameter {
    pub fn as_type(&self) -> Ty {
        Head::Parameter(self.name.clone()).alone()
    }
}

impl Generics {
    pub fn bind(&self, args: &[Ty]) -> Substitution {
        let names = self.parameters.iter().map(|it| it.name.clone());
        names.zip(args.iter().cloned()).collect()
    }
}

impl Predicate {
    pub fn substitute(&self, values: &Substitution) -> Self {
        Self {
            subject: self.subject.substitute(values),
            bound: self.bound.substitute(values),
        }
    }
}

impl Data {
    pub fn fields(&self) -> impl Iterator<Item = (&Variant, &Field)> {
        (self.variants.iter()).flat_map(|it| it.fields.iter().map(move |field| (it, field)))
    }
}

fn is_non_exhaustive(attributes: &[Attribute]) -> bool {
    (attributes.iter()).any(|it| it.path().is_ident("non_exhaustive"))
}

impl Index {
    pub fn generics(&mut self, id: DefId) -> Result<Generics> {
        match self.item(id).as_deref().and_then(generics_of) {
            Some(generics) => self.lower_generics(&self.scope_inside(id, generics), generics),
            None => Ok(Generics::default()),
        }
    }

    pub(super) fn scope_inside<'a>(&self, id: DefId, generics: &'a syn::Generics) -> Scope<'a> {
        let mut scope = self.scope_of(id, generics, 0);
        let args = generics.params.iter().map(parameter_name);
        let this = Head::Defined(id).of(args.map(|it| Head::Parameter(it).alone()).collect());
        scope.values.insert("Self".to_owned(), this);
        scope
    }

    pub(super) fn lower_generics(
        &mut self,
        scope: &Scope<'_>,
        generics: &syn::Generics,
    ) -> Result<Generics> {
        let mut found = Generics::default();
        let mut bounded: Vec<(Ty, Vec<Ty>)> = Vec::new();
        for parameter in &generics.params {
            let mut lowered = Parameter {
                name: parameter_name(parameter),
                constant: None,
                default: self.default_of(scope, parameter)?,
            };
            match parameter {
                GenericParam::Const(it) => lowered.constant = Some(self.lower(scope, &it.ty)?),
                GenericParam::Type(it) => {
                    bounded.push((lowered.as_type(), self.lower_bounds(scope, &it.bounds)?));
                }
                GenericParam::Lifetime(it) => {
                    let bounds = it.bounds.iter().map(|it| scope.lifetime(it));
                    bounded.push((lowered.as_type(), bounds.collect()));
                }
            }
            found.parameters.push(lowered);
        }
        for predicate in generics.where_clause.iter().flat_map(|it| &it.predicates) {
            match predicate {
                WherePredicate::Type(it) => {
                    let mut bounds = self.lower_bounds(scope, &it.bounds)?;
                    if let Some(lifetimes) = &it.lifetimes {
                        let prefix = Head::Prefixed(quote::quote!(#lifetimes).to_string());
                        bounds = bounds
                            .into_iter()
                            .map(|it| prefix.clone().of(vec![it]))
                            .collect();
                    }
                    bounded.push((self.lower(scope, &it.bounded_ty)?, bounds));
                }
                WherePredicate::Lifetime(it) => {
                    let bounds = it.bounds.iter().map(|it| scope.lifetime(it));
                    bounded.push((scope.lifetime(&it.lifetime), bounds.collect()));
                }
                _ => {}
            }
        }
        for (subject, bounds) in bounded {
            found
                .predicates
                .extend(bounds.into_iter().map(|bound| Predicate {
                    subject: subject.clone(),
                    bound,
                }));
        }
        Ok(found)
    }

    pub fn data(&mut self, id: DefId) -> Result<Rc<Data>> {
        if let Some(known) = self.data.get(&id) {
            return Ok(known.clone());
        }
        let mut data = Data {
            kind: Kind::Unreadable,
            generics: self.generics(id)?,
            is_non_exhaustive: false,
            variants: Vec::new(),
        };
        if let Some(item) = self.item(id)
            && let Some(generics) = generics_of(&item)
        {
            self.lower_body(&self.scope_inside(id, generics), &item, &mut data)?;
        }
        Ok(self.data.entry(id).or_insert(Rc::new(data)).clone())
    }

    fn lower_body(&mut self, scope: &Scope<'_>, item: &Item, data: &mut Data) -> Result<()> {
        match item {
            Item::Struct(it) => {
                data.kind = Kind::Struct;
                data.is_non_exhaustive = is_non_exhaustive(&it.attrs);
                data.variants.push(self.lower_fields(scope, &it.fields)?);
            }
            Item::Union(it) => {
                data.kind = Kind::Union;
                let fields = Fields::Named(it.fields.clone());
                data.variants.push(self.lower_fields(scope, &fields)?);
            }
            Item::Enum(it) => {
                data.kind = Kind::Enum;
                data.is_non_exhaustive = is_non_exhaustive(&it.attrs);
                for variant in &it.variants {
                    let mut lowered = self.lower_fields(scope, &variant.fields)?;
                    lowered.name = Some(plain(&variant.ident));
                    lowered.is_non_exhaustive = is_non_exhaustive(&variant.attrs);
                    lowered.fields.iter_mut().for_each(|it| it.is_public = true);
                    data.variants.push(lowered);
                }
            }
            Item::Type(it) => {
                if let Type::Tuple(tuple) = &*it.ty {
                    data.kind = Kind::TupleAlias;
                    let types = tuple.elems.iter();
                    let fields = Fields::Unnamed(syn::parse_quote!((#(pub #types),*)));
                    data.variants.push(self.lower_fields(scope, &fields)?);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn lower_fields(&mut self, scope: &Scope<'_>, fields: &Fields) -> Result<Variant> {
        let lower = |(place, field): (usize, &syn::Field)| {
            Ok(Field {
                name: field.ident.as_ref().map_or(place.to_string(), plain),
                is_public: matches!(field.vis, Visibility::Public(_)),
                ty: self.lower(scope, &field.ty)?,
            })
        };
        Ok(Variant {
            name: None,
            style: match fields {
                Fields::Unit => Style::Unit,
                Fields::Unnamed(_) => Style::Tuple,
                Fields::Named(_) => Style::Named,
            },
            is_non_exhaustive: false,
            fields: fields
                .iter()
                .enumerate()
                .map(lower)
                .collect::<Result<_>>()?,
        })
    }
}
