//! The conversions between a wrapper around a sort and an annotated term.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Item, Member};

use super::impls::Impls;
use super::ways::{Conversions, Direction, call, converting};
use crate::ast::form::{Form, Forms, Wrapper, Wraps};
use crate::ast::modules::TOP;
use crate::ast::transplant::{Substitution, instantiate};
use crate::ast::types;
use crate::tokens::{at, generated, name_of};

impl Conversions<'_> {
    /// The parser's type for a wrapper. If it has a parameter for what it wraps, that is `given`.
    pub fn plain_wrapper(&self, wrapper: &Wrapper, given: &TokenStream) -> TokenStream {
        let (all, ty) = (&self.plan.all, &self.plan.all.types[wrapper.index]);
        let first = self
            .plan
            .wrappings
            .iter()
            .find(|it| it.wrapper == wrapper.index);
        let arguments = first.iter().flat_map(|it| &it.arguments);
        let mut names = Substitution::from_iter(
            arguments.map(|(name, ty)| (name.clone(), self.brought_down(ty))),
        );
        if let Wraps::Param(param) = wrapper.wraps {
            names.insert(name_of(&ty.generics.params[param]), given.clone());
        }
        if !ty.is_alias {
            return self.plain_type(wrapper.index, &names);
        }
        let items = wrapper
            .fields
            .iter()
            .enumerate()
            .map(|(place, field)| match wrapper.wraps {
                _ if place != wrapper.node => {
                    instantiate(all.moved(wrapper.index, field, self.module), &names)
                }
                Wraps::Param(_) => instantiate(types::tokens_of(field), &names),
                Wraps::Sort(sort) => types::rewrite(field, &mut |path| {
                    let is_sort = all.resolve(ty.module, &path.path) == Some(sort);
                    is_sort.then(|| self.plain_type(sort, &all.tied_names(sort)))
                }),
            });
        quote!((#(#items,)*))
    }

    /// A type that is spelt for the top module, as it is spelt in this one.
    fn brought_down(&self, ty: &TokenStream) -> TokenStream {
        let top = self.to_top();
        types::rewrite(&types::parse(ty.clone()), &mut |path| {
            let first = path.path.first()?;
            let is_local = first == "super" || self.plan.all.modules.has_name(TOP, first);
            let head = &path.head;
            is_local
                .then(|| path.with_arguments(quote!(#top #head), &types::written(&path.arguments)))
        })
    }
}

pub fn impls(conversions: &Conversions<'_>, wrapper: &Wrapper) -> TokenStream {
    let (index, language) = (wrapper.index, conversions.language_type());
    let languages = [language.clone(), quote!(__L)];
    let (mirrors, given, params) = match wrapper.wraps {
        Wraps::Sort(sort) => (
            languages.map(|it| conversions.term_type(sort, &it)),
            None,
            TokenStream::new(),
        ),
        Wraps::Param(param) => (
            languages.map(|it| quote!(__v::Fix<#it, __S>)),
            Some(param),
            quote!(__S: __v::Sort,),
        ),
    };
    let role = |role: usize| given.map(|it| converting(it)[role].to_token_stream());
    let impls = Impls {
        index,
        header: conversions.language_header(),
        way: conversions.way_of_wrapper(index, role(2)),
        plain: conversions.plain_wrapper(wrapper, &role(0).unwrap_or_default()),
        given: given.map(|it| (it, mirrors.clone())).into_iter().collect(),
        mirrors,
        params,
        language: Some(language.clone()),
    };
    impls.write(conversions, &|direction| {
        body(conversions, wrapper, direction)
    })
}

fn body(conversions: &Conversions<'_>, wrapper: &Wrapper, direction: Direction) -> TokenStream {
    let (plan, language) = (conversions.plan, conversions.language_type());
    let span = at(&plan.all.types[wrapper.index].name);
    let names = Vec::from_iter((0..wrapper.fields.len()).map(|place| format_ident!("__{place}")));
    let node = &names[wrapper.node];
    let others = Vec::from_iter(wrapper.others.iter().map(|place| &names[*place]));
    let whole = |rest: TokenStream| match plan.all.item(wrapper.index) {
        Item::Struct(item) => {
            let members = item.fields.members().map(|member| match member {
                Member::Named(name) => Member::Named(generated(&name)),
                unnamed => unnamed,
            });
            let path = conversions.plain_path(wrapper.index);
            quote_spanned!(span=> #path { #(#members: #names,)* #rest })
        }
        _ => quote!((#(#names,)*)),
    };
    let (whole, converted) = (
        whole(if direction == Direction::IntoPlain {
            quote!()
        } else {
            quote!(..)
        }),
        call(&node_way(conversions, wrapper), direction, node, span),
    );
    let annotation = |values: Vec<TokenStream>| match &values[..] {
        [only] => only.clone(),
        several => quote!((#(#several),*)),
    };
    let moved = annotation(others.iter().map(ToTokens::to_token_stream).collect());
    match direction {
        Direction::FromOwned => quote_spanned! {span=>
            let #whole = __value;
            __v::Fix::<#language, _>::annotated(#converted, #moved)
        },
        Direction::FromBorrowed => {
            let cloned = annotation(
                others
                    .iter()
                    .map(|it| quote!(__v::Clone::clone(#it)))
                    .collect(),
            );
            quote_spanned! {span=>
                let #whole = __value;
                __v::Fix::<#language, _>::annotated(#converted, #cloned)
            }
        }
        Direction::IntoPlain => quote_spanned! {span=>
            let mut #node = __value;
            let __annotation = match __v::own_or_outer::<__L, #language, _>(&mut #node, __outer) {
                __v::Some(__annotation) => __annotation,
                __v::None => __v::last_resort::<<#language as __v::Language>::Annotation>().__annotation(),
            };
            let __outer = __v::Outer::<#language>(__v::Some(&__annotation));
            let #node = #converted;
            let #moved = __annotation;
            #whole
        },
    }
}

/// The way of the field that holds the term. Its parameter is a term here, so a pointer to it goes.
fn node_way(conversions: &Conversions<'_>, wrapper: &Wrapper) -> TokenStream {
    let forms = Forms {
        all: &conversions.plan.all,
        wrappers: &[],
        owner: wrapper.index,
    };
    let form = forms.of(&wrapper.fields[wrapper.node]);
    let pointers = std::iter::successors(Some(&form), |it| match it {
        Form::Pointer { to, .. } => Some(&**to),
        _ => None,
    });
    pointers.skip(1).fold(
        conversions.way(form.pointee(), false),
        |way, _| quote!(__v::Unboxed<#way>),
    )
}
