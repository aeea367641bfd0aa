//! Turns the syntax of a type into a [`Ty`].

use anyhow::Result;
use quote::ToTokens;
use syn::{Expr, GenericArgument, GenericParam, Item, PathArguments, Type, TypeParamBound};

use super::index::{Index, Meaning, ModuleId, SourcePath, plain};
use super::names::Namespace;
use super::standard;
use super::ty::{DefId, Head, Substitution, Ty};

/// Aliases and constants may refer to each other in a circle, in a crate that does not compile.
const MAX_DEPTH: usize = 32;

/// What names mean at some place in the source.
#[derive(Clone)]
pub struct Scope<'a> {
    pub(super) module: ModuleId,
    /// The parameters, and `Self`.
    pub(super) values: Substitution,
    /// Their bounds say which trait `T::Name` comes from.
    pub(super) generics: Option<&'a syn::Generics>,
    pub(super) depth: usize,
}

impl<'a> Scope<'a> {
    pub fn new(module: ModuleId, generics: &'a syn::Generics) -> Self {
        let names = generics.params.iter().map(parameter_name);
        Self {
            module,
            values: (names.map(|it| (it.clone(), Head::Parameter(it).alone()))).collect(),
            generics: Some(generics),
            depth: 0,
        }
    }

    pub(super) fn lifetime(&self, lifetime: &syn::Lifetime) -> Ty {
        let name = lifetime.to_string();
        (self.values.get(&name).cloned()).unwrap_or_else(|| Head::Literal(name).alone())
    }

    fn elided_lifetime(&self) -> Ty {
        self.lifetime(&syn::parse_quote!('_))
    }

    /// Gives a meaning to the lifetimes that are left out.
    pub fn with_elided_lifetime(mut self, name: &str) -> Self {
        let lifetime = Head::Parameter(name.to_owned()).alone();
        self.values.insert("'_".to_owned(), lifetime);
        self
    }
}

pub(super) fn parameter_name(parameter: &GenericParam) -> String {
    match parameter {
        GenericParam::Lifetime(it) => it.lifetime.to_string(),
        GenericParam::Type(it) => plain(&it.ident),
        GenericParam::Const(it) => plain(&it.ident),
    }
}

pub(super) fn unresolved(syntax: &impl ToTokens) -> Ty {
    Head::Unresolved(syntax.to_token_stream().to_string().replace(" :: ", "::")).alone()
}

pub(super) fn source_path(path: &syn::Path) -> SourcePath {
    SourcePath {
        is_absolute: path.leading_colon.is_some(),
        segments: path.segments.iter().map(|it| plain(&it.ident)).collect(),
    }
}

impl Index {
    pub fn lower(&mut self, scope: &Scope<'_>, ty: &Type) -> Result<Ty> {
        Ok(match ty {
            Type::Paren(it) => self.lower(scope, &it.elem)?,
            Type::Group(it) => self.lower(scope, &it.elem)?,
            Type::Never(_) => Head::Literal("!".to_owned()).alone(),
            Type::Tuple(it) => Head::Tuple.of(self.lower_all(scope, &it.elems)?),
            Type::Slice(it) => Head::Slice.of(vec![self.lower(scope, &it.elem)?]),
            Type::Array(it) => Head::Array.of(vec![
                self.lower(scope, &it.elem)?,
                self.lower_constant(scope, &it.len)?,
            ]),
            Type::Reference(it) => {
                let is_mutable = it.mutability.is_some();
                let lifetime = (it.lifetime.as_ref())
                    .map_or_else(|| scope.elided_lifetime(), |it| scope.lifetime(it));
                Head::Reference { is_mutable }.of(vec![lifetime, self.lower(scope, &it.elem)?])
            }
            Type::Ptr(it) => {
                let is_mutable = matches!(it.mutability, syn::PointerMutability::Mut(_));
                Head::Pointer { is_mutable }.of(vec![self.lower(scope, &it.elem)?])
            }
            Type::FnPtr(it) if it.variadic.is_none() => {
                let (lifetimes, safety, abi) = (&it.lifetimes, &it.unsafety, &it.abi);
                let prefix = quote::quote!(#lifetimes #safety #abi fn).to_string();
                self.lower_signature(scope, prefix, &it.inputs, &it.output)?
            }
            Type::TraitObject(it) => Head::Dyn.of(self.lower_bounds(scope, &it.bounds)?),
            Type::Path(it) => match self.lower_projection(scope, it)? {
                Some(projection) => projection,
                None => {
                    let ty = self.lower_path(scope, &it.path)?;
                    // Old editions may leave out the `dyn`.
                    match ty.definition().is_some_and(|it| self.is_trait(it)) {
                        true => Head::Dyn.of(vec![ty]),
                        false => ty,
                    }
                }
            },
            _ => unresolved(ty),
        })
    }

    fn lower_all<'t>(
        &mut self,
        scope: &Scope<'_>,
        types: impl IntoIterator<Item = &'t Type>,
    ) -> Result<Vec<Ty>> {
        types.into_iter().map(|it| self.lower(scope, it)).collect()
    }

    fn lower_signature<'t>(
        &mut self,
        scope: &Scope<'_>,
        prefix: String,
        inputs: impl IntoIterator<Item = &'t syn::NamedArg>,
        output: &syn::ReturnType,
    ) -> Result<Ty> {
        let mut types = self.lower_all(scope, inputs.into_iter().map(|it| &it.ty))?;
        types.push(match output {
            syn::ReturnType::Default => Head::Tuple.alone(),
            syn::ReturnType::Type(_, ty) => self.lower(scope, ty)?,
        });
        Ok(Head::Signature(prefix).of(types))
    }

    pub(super) fn lower_bounds<'t>(
        &mut self,
        scope: &Scope<'_>,
        bounds: impl IntoIterator<Item = &'t TypeParamBound>,
    ) -> Result<Vec<Ty>> {
        let lower = |bound: &TypeParamBound| match bound {
            TypeParamBound::Lifetime(it) => Ok(scope.lifetime(it)),
            TypeParamBound::Trait(it) => {
                let (lifetimes, maybe) = (&it.lifetimes, &it.maybe);
                let prefix = quote::quote!(#lifetimes #maybe).to_string();
                let bound = self.lower_path(scope, &it.path)?;
                Ok(match prefix.is_empty() {
                    true => bound,
                    false => Head::Prefixed(prefix).of(vec![bound]),
                })
            }
            _ => Ok(unresolved(bound)),
        };
        bounds.into_iter().map(lower).collect()
    }

    /// A constant is replaced by its value, since its name may be private.
    pub(super) fn lower_constant(&mut self, scope: &Scope<'_>, value: &Expr) -> Result<Ty> {
        Ok(match value {
            Expr::Lit(it) => Head::Literal(it.lit.to_token_stream().to_string()).alone(),
            Expr::Paren(it) => self.lower_constant(scope, &it.expr)?,
            Expr::Block(it) => match &it.block.stmts[..] {
                [syn::Stmt::Expr(value, None)] => self.lower_constant(scope, value)?,
                _ => unresolved(value),
            },
            Expr::Binary(it) => {
                let left = self.lower_constant(scope, &it.left)?.head;
                match (left, self.lower_constant(scope, &it.right)?.head) {
                    (Head::Literal(left), Head::Literal(right)) => {
                        let operator = it.op.to_token_stream();
                        Head::Literal(format!("{{ ({left} {operator} {right}) }}")).alone()
                    }
                    _ => unresolved(value),
                }
            }
            Expr::Path(it) if it.qself.is_none() => self.lower_constant_path(scope, &it.path)?,
            _ => unresolved(value),
        })
    }

    fn lower_constant_path(&mut self, scope: &Scope<'_>, path: &syn::Path) -> Result<Ty> {
        if let Some(value) = path.get_ident().and_then(|it| scope.values.get(&plain(it))) {
            return Ok(value.clone());
        }
        let meaning = self.resolve(scope.module, &source_path(path), Namespace::Constants)?;
        if let Some(Meaning::Definition(id)) = meaning
            && let Some(Item::Const(constant)) = self.item(id).as_deref()
            && scope.depth < MAX_DEPTH
        {
            let inner = self.scope_of(id, &constant.generics, scope.depth + 1);
            return self.lower_constant(&inner, &constant.expr);
        }
        Ok(unresolved(path))
    }

    pub(super) fn scope_of<'a>(
        &self,
        id: DefId,
        generics: &'a syn::Generics,
        depth: usize,
    ) -> Scope<'a> {
        let scope = Scope::new(self.definitions[id.0].module, generics);
        Scope { depth, ..scope }
    }

    pub(super) fn lower_path(&mut self, scope: &Scope<'_>, path: &syn::Path) -> Result<Ty> {
        let name = path.get_ident().map(plain).unwrap_or_default();
        if let Some(value) = scope.values.get(&name) {
            return Ok(value.clone());
        }
        let Some(last) = path.segments.last().filter(|_| scope.depth < MAX_DEPTH) else {
            return Ok(unresolved(path));
        };
        Ok(
            match self.resolve(scope.module, &source_path(path), Namespace::Types)? {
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
