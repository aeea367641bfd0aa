//! The way of each form, and the call that converts one field by it.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::constructors::Field;
use super::plan::MirrorPlan;
use crate::ast::context::Context;
use crate::ast::form::{CollectionKind, Form};
use crate::ast::modules::TOP;

/// Writes the conversions that go into one module.
pub struct Conversions<'a> {
    pub context: &'a Context<'a>,
    pub plan: &'a MirrorPlan,
    pub module: usize,
    pub language: &'a Ident,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    FromOwned,
    FromBorrowed,
    IntoPlain,
}

/// The parameters that an impl has for a parameter that is given a sort: the two types, and the way between them.
pub fn converting(param: usize) -> [Ident; 3] {
    ["Plain", "Mirror", "Way"].map(|role| format_ident!("__{role}{param}"))
}

impl Conversions<'_> {
    pub fn to_top(&self) -> TokenStream {
        self.plan.all.modules.route(self.module, TOP)
    }

    pub fn way_of_type(&self, index: usize, arguments: &[TokenStream]) -> TokenStream {
        let (top, name) = (self.to_top(), self.plan.way_name(index));
        quote!(#top __ways::#name<(#(#arguments,)*)>)
    }

    pub fn way_of_wrapper(&self, wrapper: usize, given: Option<TokenStream>) -> TokenStream {
        let (top, name, given) = (
            self.to_top(),
            format_ident!("Wrapping{wrapper}"),
            given.into_iter(),
        );
        quote!(#top __ways::#name<(#(#given,)*)>)
    }

    pub fn way(&self, form: &Form, is_collected: bool) -> TokenStream {
        let inner = Vec::from_iter(form.inner().iter().map(|it| self.way(it, is_collected)));
        match form {
            Form::Payload | Form::Unknown => quote!(__v::Same),
            Form::Param(param) => {
                let [_, _, way] = converting(*param);
                quote!(#way)
            }
            Form::Declared(index, _) => self.way_of_type(*index, &inner),
            Form::Wrapped { wrapper, .. } => {
                self.way_of_wrapper(*wrapper, inner.into_iter().next())
            }
            Form::Pointer { is_slice: true, .. } => quote!(__v::InSlice<#(#inner)*>),
            Form::Pointer { .. } if form.term(&self.plan.all).is_some() => {
                quote!(__v::Unboxed<#(#inner)*>)
            }
            Form::Collection(CollectionKind::Vec, _) if is_collected => {
                quote!(__v::Collected<#(#inner)*>)
            }
            Form::Collection(CollectionKind::Foreign, _) => quote!(__v::InContainer<#(#inner)*, _>),
            Form::Pointer { .. } | Form::Collection(..) => quote!(__v::EachItem<#(#inner)*>),
            Form::Tuple(_) => quote!((#(#inner,)*)),
        }
    }

    pub fn convert(&self, field: &Field, direction: Direction, value: &Ident) -> TokenStream {
        let mut value = value.clone();
        value.set_span(field.span);
        if field.form == Form::Payload
            && direction != Direction::FromBorrowed
            && !field.is_collected
        {
            return quote!(#value);
        }
        // A list of payloads, too, may stand for another collection.
        let way = match field.form {
            Form::Payload if field.is_collected => quote!(__v::Collected<__v::Same>),
            _ => self.way(&field.form, field.is_collected),
        };
        call(&way, direction, &value, field.span)
    }
}

/// In a conversion, `__depth` or `__outer` is in scope if its direction needs it.
pub fn call(way: &TokenStream, direction: Direction, value: &Ident, span: Span) -> TokenStream {
    let way = crate::tokens::blame(way, &span);
    match direction {
        Direction::FromOwned => {
            quote_spanned!(span=> <#way as __v::FromOwned<_, _>>::from_owned(#value))
        }
        Direction::FromBorrowed => {
            quote_spanned!(span=> <#way as __v::FromBorrowed<_, _>>::from_borrowed(#value, __depth))
        }
        Direction::IntoPlain => {
            quote_spanned!(span=> <#way as __v::IntoPlain<_, _, _>>::into_plain(#value, __outer))
        }
    }
}
