//! What the names of parameters mean at some place in the source.

use syn::GenericParam;

use super::index::{Index, ModuleId, plain};
use super::ty::{DefId, Head, Substitution, Ty};

/// Aliases and constants may refer to each other in a circle, in a crate that does not compile.
pub(super) const MAX_DEPTH: usize = 32;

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

    pub(super) fn elided_lifetime(&self) -> Ty {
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

impl Index {
    pub(super) fn scope_of<'a>(
        &self,
        id: DefId,
        generics: &'a syn::Generics,
        depth: usize,
    ) -> Scope<'a> {
        let scope = Scope::new(self.definitions[id.0].module, generics);
        Scope { depth, ..scope }
    }
}
