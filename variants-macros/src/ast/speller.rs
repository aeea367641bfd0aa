//! How a type is spelt once the sorts in it are parameters.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::GenericParam;

use super::declared::{Declarations, Declared, Meaning};
use super::types::{self, Named, Piece, only_path};
use crate::errors::Errors;
use crate::tokens::name_of;

/// Spells the fields of the type `owner` anew.
pub struct Speller<'a> {
    pub all: &'a Declarations,
    pub owner: usize,
    /// The type that is being declared: the owner, or one of its cases.
    pub declaring: &'a Ident,
    pub errors: &'a mut Errors,
}

impl Speller<'_> {
    /// A parameter has the name of its sort, so that most fields read as they were written.
    pub fn parameter(&self, sort: usize) -> Ident {
        let name = &self.all.types[sort].name;
        let owner = &self.all.types[self.owner];
        // In another module, the sort's name may already mean something else.
        let is_taken = owner.module != self.all.types[sort].module
            && self.all.resolve(owner.module, std::slice::from_ref(name)) != Some(sort)
            && owner
                .parts
                .iter()
                .any(|part| types::any_path(part, &mut |it| it.path.first() == Some(name)));
        match is_taken || name == self.declaring || owner.param_named(name, false).is_some() {
            true => quote::format_ident!("{name}Child"),
            false => name.clone(),
        }
    }

    /// `outer` spells the start of a path that is no parameter.
    pub fn spell(
        &mut self,
        pieces: &[Piece],
        outer: &mut dyn FnMut(&Named) -> TokenStream,
    ) -> TokenStream {
        types::rewrite(pieces, &mut |named| Some(self.spell_path(named, outer)))
    }

    fn spell_path(
        &mut self,
        path: &Named,
        outer: &mut dyn FnMut(&Named) -> TokenStream,
    ) -> TokenStream {
        let all = self.all;
        if self.is_box(path)
            && only_path(&path.arguments[0]).is_some_and(|inner| self.is_term(self.owner, inner, 0))
        {
            return self.spell(&path.arguments[0], outer);
        }
        let target = match all.meaning(self.owner, &path.path) {
            Meaning::Param(_) => return path.head.clone(),
            Meaning::Type(sort) if all.types[sort].is_sort => {
                self.check_arguments(path, &all.types[sort]);
                let mut name = self.parameter(sort);
                name.set_span(
                    name.span()
                        .located_at(path.path[path.path.len() - 1].span()),
                );
                return name.into_token_stream();
            }
            Meaning::Type(_) if path.path[0] == "Self" => return path.head.clone(),
            Meaning::Type(index) => Some(&all.types[index]),
            Meaning::Foreign if path.is_fix() => {
                let mut keep = |named: &Named| {
                    Some(named.with_arguments(outer(named), &types::written(&named.arguments)))
                };
                let arguments = Vec::from_iter(
                    path.arguments
                        .iter()
                        .map(|it| types::rewrite(it, &mut keep)),
                );
                return path.with_arguments(outer(path), &arguments);
            }
            Meaning::Foreign => None,
        };
        let kept = path
            .arguments
            .iter()
            .enumerate()
            .filter(|(param, _)| target.is_none_or(|ty| ty.keeps(*param)));
        let mut arguments: Vec<TokenStream> = kept
            .map(|(_, argument)| self.spell(argument, outer))
            .collect();
        if let Some(target) = target {
            let place = target.place_of_sorts().min(arguments.len());
            arguments.splice(
                place..place,
                target
                    .needs
                    .sorts
                    .iter()
                    .map(|sort| self.parameter(*sort).into_token_stream()),
            );
        }
        path.with_arguments(outer(path), &arguments)
    }

    /// `Box<T>`, or an alias of that.
    fn is_box(&self, path: &Named) -> bool {
        match self.all.meaning(self.owner, &path.path) {
            Meaning::Foreign => path.is_box(),
            Meaning::Type(index) if self.all.types[index].is_alias && path.arguments.len() == 1 => {
                let body = &self.all.types[index].parts[0];
                let inner = only_path(body)
                    .filter(|body| body.is_box())
                    .and_then(|body| only_path(&body.arguments[0]));
                inner.is_some_and(|inner| {
                    inner.path.len() == 1
                        && matches!(self.all.meaning(index, &inner.path), Meaning::Param(_))
                })
            }
            _ => false,
        }
    }

    /// Whether a path is a sort, or an alias of one. rustc reports aliases that go in a circle.
    fn is_term(&self, owner: usize, path: &Named, depth: usize) -> bool {
        match self.all.meaning(owner, &path.path) {
            Meaning::Type(index)
                if self.all.types[index].is_alias && depth < self.all.types.len() =>
            {
                let body = &self.all.types[index].parts[0];
                only_path(body).is_some_and(|body| self.is_term(index, body, depth + 1))
            }
            Meaning::Type(index) => self.all.types[index].is_sort,
            Meaning::Foreign => {
                path.is_box()
                    && only_path(&path.arguments[0])
                        .is_some_and(|inner| self.is_term(owner, inner, depth))
            }
            Meaning::Param(_) => false,
        }
    }

    /// All terms of a language share its parameters, so none may be asked for with another type.
    fn check_arguments(&mut self, path: &Named, sort: &Declared) {
        for (argument, param) in path.arguments.iter().zip(&sort.generics.params) {
            let is_param = only_path(argument).is_some_and(|it| {
                matches!(self.all.meaning(self.owner, &it.path), Meaning::Param(_))
            });
            if !is_param && !matches!(param, GenericParam::Lifetime(_)) {
                let message = format!(
                    "`{}` becomes a parameter of the language, so a field cannot choose it; pass a parameter here",
                    name_of(param)
                );
                self.errors.at(&path.head, message);
            }
        }
    }
}
