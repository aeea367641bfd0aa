//! `'_` in the header of a pass. Its languages are repeated in signatures, where it would mean
//! another lifetime each time.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, format_ident};
use syn::parse::Parse;
use syn::{FnArg, Lifetime, ReturnType, parse_quote};

use super::parse::Block;
use crate::errors::Errors;
use crate::tokens::regroup;

pub fn name_elided(block: &mut Block, errors: &mut Errors) {
    let mut named: Vec<Ident> = Vec::new();
    rename(&mut block.pass_trait, &mut |elided| {
        named.push(format_ident!("__{}", named.len(), span = elided.span()));
        named[named.len() - 1].clone()
    });
    for ident in named {
        let lifetime = Lifetime {
            apostrophe: ident.span(),
            ident,
        };
        block.generics.params.insert(0, parse_quote!(#lifetime));
    }

    let in_header = block.pass_trait.to_token_stream().to_string();
    let candidates: Vec<&Lifetime> = block
        .generics
        .lifetimes()
        .map(|param| &param.lifetime)
        .collect();
    let candidates: Vec<_> = candidates
        .into_iter()
        .filter(|lifetime| in_header.contains(&lifetime.to_string()))
        .collect();
    let mut the_only_one = |elided: &Ident| match candidates[..] {
        [only] => only.ident.clone(),
        _ => {
            errors.at(
                elided,
                "name this lifetime on the impl, as in `impl<'a> Pass<Source<'a>, Target>`",
            );
            Ident::new("static", elided.span())
        }
    };
    for method in &mut block.methods {
        // A hook borrows, and its own lifetimes may be elided.
        if let Some(FnArg::Typed(case)) = method.signature.inputs.iter_mut().nth(1)
            && !matches!(*case.ty, syn::Type::Reference(_))
            && !method
                .attributes
                .iter()
                .any(|it| it.path().is_ident("annotate"))
        {
            rename(&mut *case.ty, &mut the_only_one);
            if let ReturnType::Type(_, output) = &mut method.signature.output {
                rename(&mut **output, &mut the_only_one);
            }
        }
    }
}

fn rename<T: ToTokens + Parse>(syntax: &mut T, name: &mut dyn FnMut(&Ident) -> Ident) {
    let tokens = syntax.to_token_stream();
    if tokens.to_string().contains("'_")
        && let Ok(renamed) = syn::parse2(rename_in(tokens, name))
    {
        *syntax = renamed;
    }
}

fn rename_in(tokens: TokenStream, name: &mut dyn FnMut(&Ident) -> Ident) -> TokenStream {
    let mut after_quote = false;
    let each = |token: TokenTree| {
        let is_quote = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '\'');
        match (std::mem::replace(&mut after_quote, is_quote), token) {
            (true, TokenTree::Ident(ident)) if ident == "_" => name(&ident).into(),
            (_, TokenTree::Group(group)) => regroup(&group, rename_in(group.stream(), name)).into(),
            (_, other) => other,
        }
    };
    tokens.into_iter().map(each).collect()
}
