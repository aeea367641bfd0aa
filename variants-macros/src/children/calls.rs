//! The call that one method makes for each field with children.

use std::collections::BTreeMap;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::Member;

#[derive(Clone, Copy)]
pub enum Method {
    Map,
    Visit,
    VisitMut,
}

pub struct Constructor {
    pub path: TokenStream,
    pub fields: Vec<(Member, Option<Reach>)>,
}

impl Constructor {
    pub fn reached(&self) -> impl Iterator<Item = (&Member, &Reach)> {
        self.fields
            .iter()
            .filter_map(|(member, reach)| Some((member, reach.as_ref()?)))
    }
}

pub enum Reach {
    /// The field is a child of this sort.
    Child(TokenStream),
    Shape(TokenStream),
    /// rustc finds the shape of a field of the type `ty`.
    Inferred {
        shape: TokenStream,
        ty: String,
    },
}

/// Inferring a shape is most of what a method costs to check, so fields of one type share a function.
pub struct Calls<'a> {
    pub method: Method,
    repeated: BTreeMap<&'a str, (Ident, &'a TokenStream)>,
}

impl<'a> Calls<'a> {
    pub fn new(constructors: &'a [Constructor], method: Method) -> Self {
        let (mut seen, mut repeated) = (BTreeMap::new(), BTreeMap::new());
        for (_, reach) in constructors.iter().flat_map(Constructor::reached) {
            if let Reach::Inferred { shape, ty } = reach
                && let Some(earlier) = seen.insert(ty, shape)
            {
                let name = format_ident!("__function{}", repeated.len());
                repeated.entry(ty.as_str()).or_insert((name, earlier));
            }
        }
        Self { method, repeated }
    }

    /// Names the functions that several fields use.
    pub fn shared(&self) -> TokenStream {
        let declare = |(name, shape): &(Ident, &TokenStream)| {
            let function = self.function(shape);
            quote!(let #name = #function;)
        };
        self.repeated.values().map(declare).collect()
    }

    pub fn on(&self, reach: &Reach, value: &TokenStream) -> TokenStream {
        match (reach, self.method) {
            (Reach::Child(sort), Method::Map) => quote!(__M::map::<#sort>(__each, #value)),
            (Reach::Child(sort), _) => quote!(__V::visit::<#sort>(__each, #value)),
            (Reach::Inferred { ty, .. }, _)
                if let Some((name, _)) = self.repeated.get(ty.as_str()) =>
            {
                quote!(#name(#value, __each))
            }
            (Reach::Shape(shape) | Reach::Inferred { shape, .. }, _) => {
                let function = self.function(shape);
                quote!(#function(#value, __each))
            }
        }
    }

    fn function(&self, shape: &TokenStream) -> TokenStream {
        match self.method {
            Method::Map => quote!(<#shape as __v::Shape>::map::<__F, __G, __M>),
            Method::Visit => quote!(<#shape as __v::Shape>::visit::<__F, __V>),
            Method::VisitMut => quote!(<#shape as __v::Shape>::visit_mut::<__F, __V>),
        }
    }
}
