//! The three conversions of a way.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};

use super::header::ImplHeader;
use super::ways::{Conversions, Direction, converting};
use crate::ast::form::Wraps;
use crate::tokens::at;

/// All that the impls of a way need, apart from their bodies.
pub struct Impls {
    /// The type that is converted.
    pub index: usize,
    pub header: ImplHeader,
    pub way: TokenStream,
    pub plain: TokenStream,
    /// The mirror with terms of the language itself, and with those of `__L`.
    pub mirrors: [TokenStream; 2],
    /// For each parameter that is given a sort: its place, and what it is converted to in those two.
    pub given: Vec<(usize, [TokenStream; 2])>,
    /// More parameters, each followed by a comma.
    pub params: TokenStream,
    /// The language, if the mirror mentions it.
    pub language: Option<TokenStream>,
}

impl Impls {
    pub fn write(
        &self,
        conversions: &Conversions<'_>,
        body: &dyn Fn(Direction) -> TokenStream,
    ) -> TokenStream {
        let Self {
            index,
            header,
            way,
            plain,
            mirrors: [mirror, within],
            params,
            ..
        } = self;
        let (plan, own, bounds) = (conversions.plan, header.params(), &header.bounds);
        let (language, languages) = match &self.language {
            Some(language) => (language.clone(), quote!(__L: __v::Within<#language>,)),
            None => (quote!(__R), quote!(__R: __v::Language,)),
        };
        let (mut owned, mut borrowed, mut back) =
            <(TokenStream, TokenStream, TokenStream)>::default();
        for (param, [mirror, within]) in &self.given {
            let [plain, _, way] = converting(*param);
            let copies = plan.copied_params.contains(&(*index, *param));
            let copies = copies.then(|| quote!(+ __v::FromBorrowed<#plain, #mirror>));
            owned.extend(quote!(#plain, #way: __v::FromOwned<#plain, #mirror> #copies,));
            borrowed.extend(quote!(#plain, #way: __v::FromBorrowed<#plain, #mirror>,));
            back.extend(quote!(#plain, #way: __v::IntoPlain<#within, #plain, #language>,));
        }

        let ty = &plan.all.types[*index];
        let from_owned = if plan.has_drop(*index) {
            quote!(__v::copy_and_drop::<Self, _, _>(__value))
        } else {
            let body = body(Direction::FromOwned);
            let check = quote_spanned!(at(&ty.name)=> __v::taken_apart::<#plain>().__allowed(););
            quote!(#check #body)
        };
        let from_borrowed = plan.copied.contains(index).then(|| {
            let body = body(Direction::FromBorrowed);
            quote! {
                impl<#own #params #borrowed> __v::FromBorrowed<#plain, #mirror> for #way where #bounds {
                    fn from_borrowed(__value: &#plain, __depth: &mut __v::Depth) -> #mirror {
                        __depth.enter();
                        let __mirror = { #body };
                        __depth.leave();
                        __mirror
                    }
                }
            }
        });
        let into_plain = body(Direction::IntoPlain);
        quote! {
            impl<#own #params #owned> __v::FromOwned<#plain, #mirror> for #way where #bounds {
                fn from_owned(__value: #plain) -> #mirror { #from_owned }
            }

            #from_borrowed

            impl<#own #languages #params #back> __v::IntoPlain<#within, #plain, #language> for #way where #bounds {
                fn into_plain(__value: #within, __outer: __v::Outer<'_, #language>) -> #plain { #into_plain }
            }
        }
    }
}

pub fn of_type(conversions: &Conversions<'_>, index: usize) -> Option<TokenStream> {
    let plan = conversions.plan;
    if plan
        .wrappers
        .iter()
        .any(|it| it.index == index && matches!(it.wraps, Wraps::Sort(_)))
    {
        return None;
    }
    let (ty, language) = (
        &conversions.context.all.types[index],
        conversions.language_type(),
    );
    let header = conversions.header(index, ty.is_rewritten());
    let carrying = &plan.all.types[index].needs.carrying;
    let role = |param: usize, role: usize| converting(param)[role].to_token_stream();
    let mirror = |language: &TokenStream| {
        conversions.mirror_type(index, &header.names, language, &|it| role(it, 1))
    };
    let mirrors = carrying.iter().map(|it| role(*it, 1));
    let impls = Impls {
        index,
        way: conversions.way_of_type(
            index,
            &Vec::from_iter(carrying.iter().map(|it| role(*it, 2))),
        ),
        plain: conversions.plain_type(index, &header.names),
        mirrors: [mirror(&language), mirror(&quote!(__L))],
        given: carrying
            .iter()
            .map(|it| (*it, [role(*it, 1), role(*it, 1)]))
            .collect(),
        params: quote!(#(#mirrors,)*),
        language: ty.is_rewritten().then(|| language.clone()),
        header,
    };
    let (plain, arms) = (&impls.plain, plan.mirrored[&index].len());
    Some(impls.write(conversions, &|direction| {
        let (body, language) = match direction {
            Direction::IntoPlain => (conversions.match_mirror(index), &quote!(__L)),
            _ => (conversions.match_plain(index, direction), &language),
        };
        match ty.is_sort {
            true => quote!(__v::convert_term::<#plain, #arms, #language, _>(|| #body)),
            false => quote!(__v::convert_helper::<#plain, #arms, _>(|| #body)),
        }
    }))
}
