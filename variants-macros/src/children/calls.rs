//! The call that one method makes for each field with children.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Member;

#[derive(Clone, Copy)]
pub enum Traversal {
    Map,
    Visit,
    VisitMut,
}

pub struct ReachedFields {
    pub path: TokenStream,
    pub fields: Vec<(Member, Option<Reach>)>,
}

impl ReachedFields {
    pub fn reached(&self) -> impl Iterator<Item = (&Member, &Reach)> {
        self.fields
            .iter()
            .filter_map(|(member, reach)| Some((member, reach.as_ref()?)))
    }

    /// Maps a struct whose children are all bare, such as a binary operator, by one call. The code that
    /// drops the other children in a panic is then compiled once for all such cases.
    pub fn map_together(&self, calls: &Calls<'_>) -> Option<TokenStream> {
        const LONGEST_TUPLE: usize = 8;

        let bare = self.reached().map(|(member, reach)| match reach {
            Reach::Child(sort) => Some((member, sort)),
            _ => None,
        });
        let (members, sorts): (Vec<_>, Vec<_>) = bare.collect::<Option<_>>()?;
        if !(2..=LONGEST_TUPLE).contains(&members.len()) {
            return None;
        }
        let mut indices = (0..).map(syn::Index::from);
        let fields = self.fields.iter().map(|(member, reach)| {
            match reach.as_ref().and_then(|_| indices.next()) {
                Some(index) => quote!(#member: __children.#index),
                None => quote!(#member: __value.#member),
            }
        });
        let tuple = Reach::Shape(quote!((#(__v::OfSort<#sorts>),*)));
        let mapped = calls.on(&tuple, &quote!((#(__value.#members),*)));
        let path = &self.path;
        Some(quote! {
            let __children = #mapped;
            #path { #(#fields),* }
        })
    }
}

pub enum Reach {
    /// The field is a child of this sort.
    Child(TokenStream),
    Shape(TokenStream),
    Probed(Probe),
}

/// A field whose shape rustc finds.
pub struct Probe {
    /// Its type with shapes for children, and with their twins.
    pub types: TokenStream,
    pub text: String,
    /// Where the type starts and ends, for errors.
    pub start: Span,
    pub end: Span,
}

/// Finding a shape is most of what a method costs to check, so fields of one type share a function.
pub struct Calls<'a> {
    pub method: Traversal,
    repeated: BTreeMap<&'a str, (Ident, &'a Probe)>,
}

impl<'a> Calls<'a> {
    pub fn new(constructors: &'a [ReachedFields], method: Traversal) -> Self {
        let (mut seen, mut repeated) = (BTreeMap::new(), BTreeMap::new());
        for (_, reach) in constructors.iter().flat_map(ReachedFields::reached) {
            if let Reach::Probed(probe) = reach
                && let Some(earlier) = seen.insert(&probe.text, probe)
            {
                let name = format_ident!("__function{}", repeated.len());
                repeated.entry(&*probe.text).or_insert((name, earlier));
            }
        }
        Self { method, repeated }
    }

    /// Names the functions that several fields use.
    pub fn shared(&self) -> TokenStream {
        let declare = |(name, probe): &(Ident, &Probe)| {
            let function = self.probed(probe);
            quote!(let #name = #function;)
        };
        self.repeated.values().map(declare).collect()
    }

    pub fn on(&self, reach: &Reach, value: &TokenStream) -> TokenStream {
        match (reach, self.method) {
            (Reach::Child(sort), Traversal::Map) => quote!(__M::map::<#sort>(__each, #value)),
            (Reach::Child(sort), _) => quote!(__V::visit::<#sort>(__each, #value)),
            (Reach::Shape(shape), _) => {
                let function = self.of_shape(shape);
                quote!(#function(#value, __each))
            }
            (Reach::Probed(probe), _) => {
                let function = match self.repeated.get(&*probe.text) {
                    Some((name, _)) => quote!(#name),
                    None => self.probed(probe),
                };
                let arguments = quote!(#value, __each);
                quote_spanned!(probe.end=> #function(#arguments))
            }
        }
    }

    fn probed(&self, probe: &Probe) -> TokenStream {
        let types = &probe.types;
        let owner = match self.method {
            Traversal::Map => quote_spanned!(probe.start=> __v::Maps::<#types, __F, __G, __M>),
            Traversal::Visit => quote_spanned!(probe.start=> __v::Visits::<#types, __F, __V>),
            Traversal::VisitMut => quote_spanned!(probe.start=> __v::Edits::<#types, __F, __V>),
        };
        quote_spanned!(probe.end=> #owner::__reach)
    }

    fn of_shape(&self, shape: &TokenStream) -> TokenStream {
        match self.method {
            Traversal::Map => quote!(<#shape as __v::Shape>::map::<__F, __G, __M>),
            Traversal::Visit => quote!(<#shape as __v::Shape>::visit::<__F, __V>),
            Traversal::VisitMut => quote!(<#shape as __v::Shape>::visit_mut::<__F, __V>),
        }
    }
}
