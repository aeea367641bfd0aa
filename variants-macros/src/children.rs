//! The three methods that go through the children of a struct or an enum, for `#[variant]` and
//! `#[derive(Traverse)]` alike.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Data, DeriveInput, Field, Fields, GenericParam};

use crate::errors::Errors;
use crate::tokens::{as_ident, at, mentions, named, substitute};

/// A type parameter that stands for children.
pub struct ChildParam {
    pub name: Ident,
    pub holds: Holds,
}

pub enum Holds {
    /// One child of this sort.
    Sort(TokenStream),
    /// Whatever the parameter's own shape says.
    Shape,
}

impl ChildParam {
    fn shape(&self) -> TokenStream {
        match &self.holds {
            Holds::Sort(sort) => quote!(__v::OfSort<#sort>),
            Holds::Shape => self.name.to_token_stream(),
        }
    }
}

pub struct Container<'a> {
    pub item: &'a DeriveInput,
    pub children: &'a [ChildParam],
}

#[derive(Clone, Copy)]
enum Method {
    Map,
    Visit,
    VisitMut,
}

impl Container<'_> {
    fn child(&self, name: &Ident) -> Option<&ChildParam> {
        self.children.iter().find(|child| child.name == *name)
    }

    pub fn is_child(&self, param: &GenericParam) -> bool {
        matches!(param, GenericParam::Type(param) if self.child(&param.ident).is_some())
    }

    /// The item's type, with `argument` for each child parameter.
    pub fn applied(&self, argument: impl Fn(&ChildParam) -> TokenStream) -> TokenStream {
        let name = &self.item.ident;
        let arguments = self.item.generics.params.iter().map(|param| match param {
            GenericParam::Type(ty) => self
                .child(&ty.ident)
                .map_or_else(|| named(param), &argument),
            _ => named(param),
        });
        quote!(#name<#(#arguments),*>)
    }

    /// The item is rebuilt at every type of child, so no bound on one could be kept. Reported
    /// bounds are removed, so that they cause no further errors.
    pub fn refuse_bounds(item: &mut DeriveInput, children: &[ChildParam], errors: &mut Errors) {
        const MESSAGE: &str = "a child parameter cannot have bounds; put them on the impls that need \
            them, or mark the parameter `#[data]` if it is a payload";

        let is_child = |name: &Ident| children.iter().any(|child| child.name == *name);
        for param in item.generics.type_params_mut() {
            if !param.bounds.is_empty()
                && (is_child(&param.ident) || mentions(&param.bounds, is_child))
            {
                errors.at(std::mem::take(&mut param.bounds), MESSAGE);
            }
        }
        if let Some(clause) = &mut item.generics.where_clause {
            for predicate in std::mem::take(&mut clause.predicates) {
                if mentions(&predicate, is_child) {
                    errors.at(predicate, MESSAGE);
                } else {
                    clause.predicates.push(predicate);
                }
            }
        }
    }

    /// The methods, with `prefix` before their names, over the associated type `Self::#applied`.
    pub fn methods(&self, prefix: &str, applied: &str) -> TokenStream {
        let [try_map, visit, visit_mut] =
            ["try_map", "visit", "visit_mut"].map(|name| format_ident!("{prefix}{name}"));
        let applied = format_ident!("{applied}");
        let map_signature = quote! {
            #[inline]
            fn #try_map<__F: __v::Family, __G: __v::Family, __M: __v::Mapper<__F, __G>>(
                __value: Self::#applied<__F>,
                __each: &mut __M,
            ) -> __v::Result<Self::#applied<__G>, __M::Error>
        };
        if self.children.is_empty() {
            return quote!(#map_signature { __v::Ok(__value) });
        }
        let [map_body, visit_body, visit_mut_body] =
            [Method::Map, Method::Visit, Method::VisitMut].map(|method| self.body(method));
        quote! {
            #map_signature { #map_body }

            #[inline]
            fn #visit<'__a, __F: __v::Family + '__a, __V: __v::Visitor<'__a, __F>>(
                __value: &'__a Self::#applied<__F>,
                __each: &mut __V,
            ) -> __v::ControlFlow<__V::Break>
            where
                Self: '__a,
            {
                #visit_body
            }

            #[inline]
            fn #visit_mut<__F: __v::Family, __V: __v::VisitorMut<__F>>(
                __value: &mut Self::#applied<__F>,
                __each: &mut __V,
            ) {
                #visit_mut_body
            }
        }
    }

    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.constructors()
            .into_iter()
            .flat_map(|(_, fields)| fields)
    }

    fn constructors(&self) -> Vec<(TokenStream, &Fields)> {
        let name = &self.item.ident;
        match &self.item.data {
            Data::Struct(data) => vec![(quote!(#name), &data.fields)],
            Data::Enum(data) => {
                let path = |variant: &Ident| quote!(#name::#variant);
                data.variants
                    .iter()
                    .map(|variant| (path(&variant.ident), &variant.fields))
                    .collect()
            }
            Data::Union(_) => Vec::new(),
        }
    }

    fn body(&self, method: Method) -> TokenStream {
        let arms = self
            .constructors()
            .into_iter()
            .map(|(path, fields)| self.arm(method, &path, fields));
        let body = quote!(match __value { #(#arms)* });
        match self
            .children
            .iter()
            .any(|child| matches!(child.holds, Holds::Shape))
        {
            // A helper type may be recursive, and so as deep as a term.
            true => quote!(__v::with_stack(|| #body)),
            false => body,
        }
    }

    fn arm(&self, method: Method, path: &TokenStream, fields: &Fields) -> TokenStream {
        let members: Vec<_> = fields.members().collect();
        let names: Vec<Ident> = (0..fields.len())
            .map(|index| format_ident!("__{index}"))
            .collect();
        let calls = fields
            .iter()
            .zip(&names)
            .map(|(field, name)| self.call(method, field, name));
        let result = match method {
            Method::Map => {
                let values = calls.zip(&names).map(|(call, name)| match call {
                    Some(call) => quote!(__v::attempt!(#call)),
                    None => quote!(#name),
                });
                quote!(__v::Ok(#path { #(#members: #values),* }))
            }
            Method::Visit => {
                let calls = calls.flatten();
                quote!({ #(__v::proceed!(#calls);)* __v::ControlFlow::Continue(()) })
            }
            Method::VisitMut => {
                let calls = calls.flatten();
                quote!({ #(#calls;)* })
            }
        };
        quote!(#path { #(#members: #names),* } => #result,)
    }

    /// What to do with the field bound to `name`, unless its type mentions no child.
    fn call(&self, method: Method, field: &Field, name: &Ident) -> Option<TokenStream> {
        let shape = match as_ident(&field.ty).and_then(|ident| self.child(ident)) {
            Some(ChildParam {
                holds: Holds::Sort(sort),
                ..
            }) => {
                return Some(match method {
                    Method::Map => quote!(__M::map::<#sort>(__each, #name)),
                    Method::Visit | Method::VisitMut => quote!(__V::visit::<#sort>(__each, #name)),
                });
            }
            Some(child) => child.shape(),
            None => self.inferred_shape(field)?,
        };
        Some(match method {
            Method::Map => quote!(<#shape as __v::Shape>::try_map::<__F, __G, __M>(#name, __each)),
            Method::Visit => quote!(<#shape as __v::Shape>::visit::<__F, __V>(#name, __each)),
            Method::VisitMut => {
                quote!(<#shape as __v::Shape>::visit_mut::<__F, __V>(#name, __each))
            }
        })
    }

    fn inferred_shape(&self, field: &Field) -> Option<TokenStream> {
        if !mentions(&field.ty, |ident| {
            ident == "Self" || self.child(ident).is_some()
        }) {
            return None;
        }
        let span = at(&field.ty);
        let [marked, twin] = ["Child", "Twin"].map(|marker| {
            let marker = Ident::new(marker, span);
            let stand_in = |child: &ChildParam| {
                let shape = child.shape();
                quote_spanned!(span=> __v::#marker<#shape>)
            };
            substitute(
                field.ty.to_token_stream(),
                &mut |ident| match ident == "Self" {
                    true => Some(self.applied(stand_in)),
                    false => self.child(ident).map(stand_in),
                },
            )
        });
        Some(quote_spanned!(span=> <#marked as __v::Field<#twin, _>>::Shape))
    }
}
