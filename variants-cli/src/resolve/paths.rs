//! Turns a path and its arguments into a [`Ty`], with defaults filled in and aliases expanded.

use anyhow::Result;
use syn::{GenericArgument, GenericParam, Item, PathArguments, Type};

use super::index::{Index, Meaning, plain};
use super::lower::unresolved;
use super::names::Namespace;
use super::scope::{MAX_DEPTH, Scope, parameter_name};
use super::standard;
use super::ty::{DefId, Head, Ty};

impl Index {
    pub(super) fn lower_path(&mut self, scope: &Scope<'_>, path: &syn::Path) -> Result<Ty> {
        let name = path.get_ident().map(plain).unwrap_or_default();
        if let Some(value) = scope.values.get(&name) {
            return Ok(value.clone());
        }
        let Some(last) = path.segments.last().filter(|_| scope.depth < MAX_DEPTH) else {
            return Ok(unresolved(path));
        };
        Ok(
            match self.resolve(scope.module, &path.into(), Namespace::Types)? {
                Some(Meaning::Definition(id)) => {
                    let written = self.lower_arguments(scope, &last.arguments)?;
                    self.apply(scope, id, written)?
                }
                // `use std::str;` does not hide the type `str`.
                _ if standard::is_primitive(&name) => Ty::standard(&name, Vec::new()),
                Some(Meaning::Standard(path)) => Head::Standard(standard::canonical(&path))
                    .of(self.lower_arguments(scope, &last.arguments)?),
                Some(Meaning::Module(_)) | None => unresolved(path),
            },
        )
    }

    fn lower_arguments(&mut self, scope: &Scope<'_>, written: &PathArguments) -> Result<Vec<Ty>> {
        let arguments = match written {
            PathArguments::None => return Ok(Vec::new()),
            PathArguments::AngleBracketed(it) => &it.args,
            PathArguments::Parenthesized(it) => {
                let signature = self.lower_signature(scope, String::new(), &it.inputs, &it.output);
                return Ok(vec![signature?]);
            }
        };
        let lower = |argument: &GenericArgument| match argument {
            GenericArgument::Lifetime(it) => Ok(scope.lifetime(it)),
            GenericArgument::Const(it) => self.lower_constant(scope, it),
            GenericArgument::Type(it) => match (self.lower(scope, it)?, it) {
                // The name of a constant looks like a type.
                (ty, Type::Path(it)) if matches!(ty.head, Head::Unresolved(_)) => {
                    self.lower_constant_path(scope, &it.path)
                }
                (ty, _) => Ok(ty),
            },
            GenericArgument::AssocType(it) => {
                Ok(Head::Binding(plain(&it.ident)).of(vec![self.lower(scope, &it.ty)?]))
            }
            _ => Ok(unresolved(argument)),
        };
        arguments.iter().map(lower).collect()
    }

    /// Fills in the arguments that were left out, and expands an alias.
    fn apply(&mut self, scope: &Scope<'_>, id: DefId, written: Vec<Ty>) -> Result<Ty> {
        let item = self.item(id);
        let Some(generics) = item.as_deref().and_then(generics_of) else {
            return Ok(Head::Defined(id).of(written));
        };
        let mut inner = self.scope_of(id, generics, scope.depth + 1);
        let (mut written, mut args) = (written.into_iter().peekable(), Vec::new());
        for parameter in &generics.params {
            let is_lifetime = matches!(parameter, GenericParam::Lifetime(_));
            let given = written.next_if(|it| {
                it.is_lifetime() == is_lifetime && !matches!(it.head, Head::Binding(_))
            });
            let value = match given {
                Some(value) => value,
                None if is_lifetime => scope.elided_lifetime(),
                None => (self.default_of(&inner, parameter)?)
                    .unwrap_or_else(|| Head::Unresolved(parameter_name(parameter)).alone()),
            };
            inner
                .values
                .insert(parameter_name(parameter), value.clone());
            args.push(value);
        }
        args.extend(written);
        let applied = Head::Defined(id).of(args);
        match item.as_deref() {
            Some(Item::Type(alias)) if !self.is_kept_alias(id) => {
                let expanded = self.lower(&inner, &alias.ty)?;
                let uses = self.aliases.entry(expanded.clone()).or_default();
                uses.insert(applied);
                Ok(expanded)
            }
            _ => Ok(applied),
        }
    }

    /// The type with its own parameters for arguments.
    pub fn open_type(&mut self, id: DefId) -> Result<Ty> {
        let parameters = self.generics(id)?.parameters;
        let args = parameters.iter().map(|it| it.as_type()).collect();
        self.apply(&self.scope_of(id, &syn::Generics::default(), 0), id, args)
    }

    pub(super) fn default_of(
        &mut self,
        scope: &Scope<'_>,
        parameter: &GenericParam,
    ) -> Result<Option<Ty>> {
        match parameter {
            GenericParam::Lifetime(_) => None,
            GenericParam::Type(it) => it.default.as_ref().map(|it| self.lower(scope, &it.1)),
            GenericParam::Const(it) => {
                (it.default.as_ref()).map(|it| self.lower_constant(scope, &it.1))
            }
        }
        .transpose()
    }

    pub fn is_kept_alias(&self, id: DefId) -> bool {
        self.kept_aliases.contains(self.name(id))
            && matches!(self.item(id).as_deref(), Some(Item::Type(it)) if matches!(*it.ty, Type::Tuple(_)))
    }
}

pub(super) fn generics_of(item: &Item) -> Option<&syn::Generics> {
    match item {
        Item::Struct(it) => Some(&it.generics),
        Item::Enum(it) => Some(&it.generics),
        Item::Union(it) => Some(&it.generics),
        Item::Type(it) => Some(&it.generics),
        Item::Trait(it) => Some(&it.generics),
        _ => None,
    }
}
