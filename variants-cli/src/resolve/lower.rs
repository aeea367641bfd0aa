//! Turns the syntax of a type into a [`Ty`].

use anyhow::Result;
use quote::ToTokens;
use syn::{Type, TypeParamBound};

use super::index::Index;
use super::scope::Scope;
use super::ty::{Head, Ty};

pub(super) fn unresolved(syntax: &impl ToTokens) -> Ty {
    Head::Unresolved(syntax.to_token_stream().to_string().replace(" :: ", "::")).alone()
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

    pub(super) fn lower_signature<'t>(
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
}
