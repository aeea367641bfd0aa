//! The parameters of the conversions of one type, and its two spellings.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{GenericParam, PathArguments};

use super::ways::{Conversions, converting};
use crate::ast::modules::TOP;
use crate::ast::parameters::lengthen_name;
use crate::ast::transplant::{Substitution, instantiate};
use crate::ast::types;
use crate::tokens::{declared, generated, name_of, named, predicates};

#[derive(Clone, Default)]
pub struct ImplHeader {
    /// The declared lifetimes, and the other parameters. Each is followed by a comma.
    lifetimes: TokenStream,
    others: TokenStream,
    pub bounds: TokenStream,
    /// What each parameter of the type is called in the impl.
    pub names: Substitution,
}

impl ImplHeader {
    fn declare(&mut self, param: &GenericParam, declaration: &TokenStream) {
        match param {
            GenericParam::Lifetime(_) => self.lifetimes.extend(quote!(#declaration,)),
            _ => self.others.extend(quote!(#declaration,)),
        }
    }

    /// The parameters, each followed by a comma.
    pub fn params(&self) -> TokenStream {
        let Self {
            lifetimes, others, ..
        } = self;
        quote!(#lifetimes #others)
    }
}

impl Conversions<'_> {
    /// The parameters of the language, and nothing else.
    pub fn language_header(&self) -> ImplHeader {
        let generics = &self.context.generics;
        let mut header = ImplHeader {
            bounds: predicates(generics),
            ..ImplHeader::default()
        };
        generics
            .params
            .iter()
            .for_each(|param| header.declare(param, &declared(param)));
        header
    }

    /// The type's own parameters, but for those that are given a sort. Those of the language come first if asked for.
    pub fn header(&self, index: usize, with_language: bool) -> ImplHeader {
        let ty = &self.plan.all.types[index];
        let mut header = if with_language {
            self.language_header()
        } else {
            ImplHeader::default()
        };
        let in_language = self
            .context
            .generics
            .params
            .iter()
            .filter(|_| with_language);
        let mut taken = BTreeSet::from_iter(in_language.map(name_of));
        let mut own = Vec::new();
        for (place, param) in ty.generics.params.iter().enumerate() {
            let mut renamed = ty.tied.get(&place).unwrap_or(param).clone();
            let name = if ty.needs.carrying.contains(&place) {
                converting(place)[0].to_token_stream()
            } else {
                while !ty.tied.contains_key(&place) && taken.contains(&name_of(&renamed)) {
                    lengthen_name(&mut renamed);
                }
                own.push((param, taken.insert(name_of(&renamed))));
                name_of(&renamed).parse().unwrap_or_default()
            };
            header.names.insert(name_of(param), name);
        }
        for (param, is_new) in own {
            let declaration = instantiate(declared(param), &header.names);
            match param {
                _ if is_new => header.declare(param, &declaration),
                GenericParam::Type(it) if !it.bounds.is_empty() => {
                    header.bounds.extend(quote!(#declaration,))
                }
                _ => {}
            }
        }
        header
            .bounds
            .extend(instantiate(predicates(&ty.generics), &header.names));
        header
    }

    pub fn language_type(&self) -> TokenStream {
        let (top, name) = (self.to_top(), generated(self.language));
        let arguments = self.context.generics.params.iter().map(named);
        quote!(#top #name<#(#arguments),*>)
    }

    /// The path of the parser's type, without arguments.
    pub fn plain_path(&self, index: usize) -> TokenStream {
        let all = &self.plan.all;
        let Some(mut path) = all.types[index].marks.mirrors.clone() else {
            let (top, inside) = (self.to_top(), all.path_to(TOP, index));
            return crate::tokens::blame(quote!(#top __plain::#inside), &all.types[index].name);
        };
        path.segments
            .iter_mut()
            .for_each(|it| it.arguments = PathArguments::None);
        self.here(index, &path)
    }

    /// The parser's type, where the type's parameters have these names.
    pub fn plain_type(&self, index: usize, names: &Substitution) -> TokenStream {
        let ty = &self.plan.all.types[index];
        match &ty.marks.mirrors {
            Some(path) if crate::tokens::has_arguments(path) => {
                instantiate(self.here(index, path), names)
            }
            _ => {
                let (path, arguments) =
                    (self.plain_path(index), ty.generics.params.iter().map(named));
                let arguments = instantiate(quote!(#(#arguments),*), names);
                quote!(#path<#arguments>)
            }
        }
    }

    /// Something that was written beside the type `index`, as it is spelt in this module.
    fn here(&self, index: usize, written: &impl ToTokens) -> TokenStream {
        self.plan
            .all
            .moved(index, &types::parse(written.to_token_stream()), self.module)
    }

    pub fn term_type(&self, sort: usize, language: &TokenStream) -> TokenStream {
        let sort = self.plan.all.path_to(self.module, sort);
        quote!(__v::Fix<#language, #sort>)
    }

    /// The module's type, with terms of `language`. `given` spells a parameter that is given a sort.
    pub fn mirror_type(
        &self,
        index: usize,
        names: &Substitution,
        language: &TokenStream,
        given: &dyn Fn(usize) -> TokenStream,
    ) -> TokenStream {
        let (ty, carrying) = (
            &self.context.all.types[index],
            &self.plan.all.types[index].needs.carrying,
        );
        if ty.is_sort {
            return self.term_type(index, language);
        }
        let kept = ty.kept_params();
        let mut arguments =
            Vec::from_iter(kept.map(|(place, param)| match carrying.contains(&place) {
                true => given(place),
                false => instantiate(named(param), names),
            }));
        let (place, terms) = (ty.place_of_sorts(), ty.needs.sorts.iter());
        arguments.splice(
            place..place,
            terms.map(|sort| self.term_type(*sort, language)),
        );
        let path = self.plan.all.path_to(self.module, index);
        quote!(#path<#(#arguments),*>)
    }
}
