//! Taking a type from the declaration that it was written in to another place, where it must mean the same.

use std::collections::BTreeMap;

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::GenericParam;

use super::declared::{Declarations, Meaning};
use super::types::{self, Named, Piece};
use crate::tokens::{name_of, named, regroup, substitute};

/// What replaces each parameter, by its name. The name of a lifetime has its `'`.
pub type Substitution = BTreeMap<String, TokenStream>;

/// Replaces parameters, lifetimes too.
pub fn instantiate(tokens: impl ToTokens, arguments: &Substitution) -> TokenStream {
    fn lifetimes(tokens: TokenStream, arguments: &Substitution) -> TokenStream {
        let (mut output, mut tokens) = (TokenStream::new(), tokens.into_iter().peekable());
        while let Some(token) = tokens.next() {
            match (&token, tokens.peek()) {
                (TokenTree::Punct(quote), Some(name))
                    if quote.as_char() == '\''
                        && let Some(argument) = arguments.get(&format!("'{name}")) =>
                {
                    tokens.next();
                    argument.to_tokens(&mut output);
                }
                (TokenTree::Group(group), _) => {
                    regroup(group, lifetimes(group.stream(), arguments)).to_tokens(&mut output);
                }
                _ => token.to_tokens(&mut output),
            }
        }
        output
    }

    if arguments.is_empty() {
        return tokens.into_token_stream();
    }
    // Lifetimes go first, or those in the arguments for types would be replaced too.
    let tokens = lifetimes(tokens.into_token_stream(), arguments);
    substitute(tokens, &mut |name| {
        arguments.get(&name.to_string()).cloned()
    })
}

pub fn default_of(param: &GenericParam) -> Option<TokenStream> {
    match param {
        GenericParam::Lifetime(_) => None,
        GenericParam::Type(it) => it.default.as_ref().map(|(_, it)| it.to_token_stream()),
        GenericParam::Const(it) => it.default.as_ref().map(|(_, it)| it.to_token_stream()),
    }
}

impl Declarations {
    /// Writes a part of the type `owner` so that it means the same in `module`, apart from its parameters.
    pub fn moved(&self, owner: usize, pieces: &[Piece], module: usize) -> TokenStream {
        let ty = &self.types[owner];
        types::rewrite(pieces, &mut |path| {
            let first = path.path.first()?;
            let route = self.modules.route(module, ty.module);
            let head = match self.meaning(owner, &path.path) {
                Meaning::Type(_) if first == "Self" => {
                    let arguments = Vec::from_iter(ty.generics.params.iter().map(named));
                    return Some(path.with_arguments(self.path_to(module, owner), &arguments));
                }
                _ if module == ty.module => return None,
                Meaning::Type(index) => self.path_to(module, index),
                Meaning::Foreign if first == "self" => {
                    let rest = &path.path[1..];
                    quote!(#route #(#rest)::*)
                }
                Meaning::Foreign if first == "super" || self.modules.has_name(ty.module, first) => {
                    let head = &path.head;
                    quote!(#route #head)
                }
                Meaning::Foreign | Meaning::Param(_) => return None,
            };
            let arguments = path
                .arguments
                .iter()
                .map(|it| self.moved(owner, it, module));
            Some(path.with_arguments(head, &Vec::from_iter(arguments)))
        })
    }

    /// What a use of the type `target` in `module` gives each parameter. One that it leaves out gets its default.
    pub fn arguments_of(&self, target: usize, used: &Named, module: usize) -> Substitution {
        let (mut arguments, mut given) = (Substitution::new(), used.arguments.iter());
        for param in &self.types[target].generics.params {
            let argument = given.next().map(|it| types::tokens_of(it)).or_else(|| {
                let default = self.moved(target, &types::parse(default_of(param)?), module);
                Some(instantiate(default, &arguments))
            });
            arguments.extend(argument.map(|argument| (name_of(param), argument)));
        }
        arguments
    }

    /// A part of the type `target`, as it reads at a use of that type in `module`.
    pub fn transplanted(
        &self,
        target: usize,
        part: &[Piece],
        used: &Named,
        module: usize,
    ) -> TokenStream {
        let arguments = self.arguments_of(target, used, module);
        instantiate(self.moved(target, part, module), &arguments)
    }

    /// Replaces the parameters of `owner` that are passed on to a sort by those of the language.
    pub fn tied_names(&self, owner: usize) -> Substitution {
        let ty = &self.types[owner];
        let tied = ty.tied.iter().map(|(place, in_language)| {
            let name = match in_language {
                GenericParam::Const(it) => it.ident.to_token_stream(),
                other => named(other),
            };
            (name_of(&ty.generics.params[*place]), name)
        });
        tied.collect()
    }
}
