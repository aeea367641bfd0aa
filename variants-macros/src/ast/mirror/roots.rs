//! `from_plain` and `into_plain`, and the impls that tell them the way and the result for each type.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::header::ImplHeader;
use super::ways::{Conversions, converting};
use crate::ast::form::{Wrapper, Wraps};

pub fn methods(conversions: &Conversions<'_>) -> TokenStream {
    let (header, language) = (conversions.language_header(), conversions.language_type());
    let (params, bounds) = (header.params(), &header.bounds);
    // `with_stack` measures the stack once, where each item of a list would otherwise do so again.
    quote! {
        impl<#params> #language where #bounds {
            /// Converts a value of one of the parser's mirrored types, or a `Vec` or an `Option` of them.
            ///
            /// # Panics
            ///
            /// On a variant of a `#[non_exhaustive]` enum that the mirror does not declare.
            pub fn from_plain<__P>(plain: __P) -> __P::Mirror
            where
                __P: __v::Plain<Self, Way: __v::FromOwned<__P, __P::Mirror>>,
            {
                __v::with_stack(|| <__P::Way as __v::FromOwned<__P, __P::Mirror>>::from_owned(plain))
            }

            /// Converts back to the parser's types, from this language or from any within it.
            ///
            /// # Panics
            ///
            /// If a wrapper needs an annotation that neither its term nor any around it has, and that has no `Default`.
            pub fn into_plain<__M>(mirror: __M) -> __M::Plain
            where
                __M: __v::Mirror<Self, Way: __v::IntoPlain<__M, __M::Plain, Self>>,
            {
                __v::with_stack(|| {
                    <__M::Way as __v::IntoPlain<__M, __M::Plain, Self>>::into_plain(mirror, __v::Outer(__v::None))
                })
            }
        }
    }
}

/// One pair of types, for `Plain` or for `Mirror`.
struct Root {
    header: ImplHeader,
    /// More parameters, each followed by a comma.
    params: TokenStream,
    plain: TokenStream,
    mirror: TokenStream,
    way: TokenStream,
}

impl Root {
    fn for_plain(&self, language: &TokenStream) -> TokenStream {
        let Self { plain, mirror, .. } = self;
        self.implement(
            quote!(__v::Plain<#language> for #plain),
            quote!(Mirror = #mirror),
        )
    }

    fn for_mirror(&self, language: &TokenStream) -> TokenStream {
        let Self { plain, mirror, .. } = self;
        self.implement(
            quote!(__v::Mirror<#language> for #mirror),
            quote!(Plain = #plain),
        )
    }

    fn implement(&self, trait_for_type: TokenStream, counterpart: TokenStream) -> TokenStream {
        let (own, bounds) = (self.header.params(), &self.header.bounds);
        let Self { params, way, .. } = self;
        quote! {
            #[doc(hidden)]
            impl<#own #params> #trait_for_type where #bounds {
                type #counterpart;
                type Way = #way;
            }
        }
    }
}

impl Conversions<'_> {
    /// The impls of a public language cannot name a type that is less public.
    fn can_be_root(&self, index: usize) -> bool {
        let all = self.context.all;
        let least = all.least_visible_sort().map(|sort| all.seen_from(sort));
        Some(all.seen_from(index)) >= least
    }

    /// The wrapper that a term of this sort gets back when it is the root.
    fn wrapper_of(&self, sort: usize) -> Option<&Wrapper> {
        let first = self.plan.wrappings.iter().find(|it| it.sort == sort)?;
        self.plan
            .wrappers
            .iter()
            .find(|it| it.index == first.wrapper)
    }

    /// A type without a parameter for sorts, whose mirror has terms of `language`.
    fn simple_root(&self, index: usize, language: &TokenStream) -> Root {
        let header = self.header(index, true);
        Root {
            params: TokenStream::new(),
            plain: self.plain_type(index, &header.names),
            mirror: self.mirror_type(index, &header.names, language, &|_| TokenStream::new()),
            way: self.way_of_type(index, &[]),
            header,
        }
    }

    fn wrapped(&self, wrapper: &Wrapper, sort: Root) -> Root {
        let given = matches!(wrapper.wraps, Wraps::Param(_)).then_some(sort.way);
        Root {
            plain: self.plain_wrapper(wrapper, &sort.plain),
            way: self.way_of_wrapper(wrapper.index, given),
            ..sort
        }
    }
}

pub fn of_type(conversions: &Conversions<'_>, index: usize) -> Option<TokenStream> {
    let (plan, language) = (conversions.plan, conversions.language_type());
    let wrapper = plan.wrappers.iter().find(|it| it.index == index);
    if !conversions.can_be_root(index)
        || wrapper.is_some_and(|it| matches!(it.wraps, Wraps::Sort(_)))
    {
        return None;
    }
    let within = conversions.context.all.types[index]
        .is_rewritten()
        .then(|| quote!(__L: __v::Language,));
    let mut back = generic_root(conversions, index, false);
    back.params.extend(within);
    if let Some(wrapper) = conversions.wrapper_of(index) {
        back = conversions.wrapped(wrapper, back);
    }
    // What a wrapper becomes depends on what it holds, so `of_wrapper` has an impl for each type.
    let there = wrapper
        .is_none()
        .then(|| generic_root(conversions, index, true).for_plain(&language));
    let back = back.for_mirror(&language);
    Some(quote!(#there #back))
}

/// Each parameter that is given a sort takes any type that is a root itself.
fn generic_root(conversions: &Conversions<'_>, index: usize, is_plain: bool) -> Root {
    let (ty, language) = (
        &conversions.plan.all.types[index],
        conversions.language_type(),
    );
    let (mut header, mut params, mut ways) = (
        conversions.header(index, true),
        TokenStream::new(),
        Vec::new(),
    );
    for param in &ty.needs.carrying {
        let [plain, mirror, _] = converting(*param);
        if is_plain {
            params.extend(quote!(#plain: __v::Plain<#language>,));
            ways.push(quote!(#plain::Way));
        } else {
            params.extend(quote!(#mirror: __v::Mirror<#language>,));
            ways.push(quote!(#mirror::Way));
            header.names.insert(
                crate::tokens::name_of(&ty.generics.params[*param]),
                quote!(#mirror::Plain),
            );
        }
    }
    let given = |param: usize| match converting(param) {
        [plain, ..] if is_plain => quote!(#plain::Mirror),
        [_, mirror, _] => mirror.to_token_stream(),
    };
    let terms = if is_plain { language } else { quote!(__L) };
    Root {
        params,
        plain: conversions.plain_type(index, &header.names),
        mirror: conversions.mirror_type(index, &header.names, &terms, &given),
        way: conversions.way_of_type(index, &ways),
        header,
    }
}

/// A wrapper around a sort becomes a term. Around any other type it stays what it is.
pub fn of_wrapper(conversions: &Conversions<'_>, wrapper: &Wrapper) -> TokenStream {
    let (plan, language) = (conversions.plan, conversions.language_type());
    let ty = &plan.all.types[wrapper.index];
    let is_held = |index: &usize| match wrapper.wraps {
        Wraps::Sort(sort) => *index == sort,
        Wraps::Param(_) => {
            plan.all.types[*index].needs.carrying.is_empty()
                && plan.all.types[*index].marks.wrapper.is_none()
        }
    };
    let held = plan
        .mirrored
        .keys()
        .copied()
        .filter(is_held)
        .filter(|it| conversions.can_be_root(*it));
    let roots = held.filter_map(|index| {
        let inner = conversions.simple_root(index, &language);
        if plan.all.types[index].is_sort {
            return Some(conversions.wrapped(wrapper, inner));
        }
        let has_one_param = ty.generics.params.len() == 1
            && !conversions.context.all.types[wrapper.index].is_rewritten();
        (has_one_param && !ty.is_alias && conversions.can_be_root(wrapper.index)).then(|| {
            let (path, mirror) = (
                plan.all.path_to(conversions.module, wrapper.index),
                &inner.mirror,
            );
            Root {
                plain: conversions.plain_wrapper(wrapper, &inner.plain),
                mirror: quote!(#path<#mirror>),
                way: conversions.way_of_type(wrapper.index, std::slice::from_ref(&inner.way)),
                ..inner
            }
        })
    });
    roots.map(|root| root.for_plain(&language)).collect()
}
