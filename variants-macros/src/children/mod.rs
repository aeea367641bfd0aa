//! The three methods that go through the children of a struct or an enum, for `#[variant]` and
//! `#[derive(Traverse)]` alike.

mod calls;

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Data, DeriveInput, Field, Fields, GenericParam, Member, Type};

use self::calls::{Calls, Probe, Reach, ReachedFields, Traversal};
use crate::editor::is_editor;
use crate::errors::Errors;
use crate::tokens::{
    as_ident, at, generated, generated_member, is_path_without, mentions, named, parameters,
    predicates, substitute,
};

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

impl Container<'_> {
    fn child(&self, name: &Ident) -> Option<&ChildParam> {
        self.children.iter().find(|child| child.name == *name)
    }

    pub fn payload_params(&self) -> impl Iterator<Item = &Ident> {
        let names = self.item.generics.type_params().map(|param| &param.ident);
        names.filter(|name| self.child(name).is_none())
    }

    pub fn is_child(&self, param: &GenericParam) -> bool {
        matches!(param, GenericParam::Type(param) if self.child(&param.ident).is_some())
    }

    /// The item's type, with `argument` for each child parameter.
    pub fn applied(&self, argument: impl Fn(&ChildParam) -> TokenStream) -> TokenStream {
        let name = generated(&self.item.ident);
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

    /// The item's type, with children from `family`.
    pub fn with_children(&self, family: &TokenStream) -> TokenStream {
        self.applied(|ChildParam { name, holds }| match holds {
            Holds::Sort(sort) => quote!(#family::Of<#sort>),
            Holds::Shape => quote!(#name::Of<#family>),
        })
    }

    /// `map`, `visit` and `visit_mut`, with `prefix` before their names.
    pub fn methods(&self, prefix: &str) -> TokenStream {
        let [map, visit, visit_mut] =
            ["map", "visit", "visit_mut"].map(|name| format_ident!("{prefix}{name}"));
        let [source, target] = [quote!(__F), quote!(__G)].map(|family| self.with_children(&family));
        let map_signature = quote! {
            #[inline]
            fn #map<__F: __v::Family, __G: __v::Family, __M: __v::Mapper<__F, __G>>(
                __value: #source,
                __each: &mut __M,
            ) -> #target
        };
        // rust-analyzer renames only the fields and constructors that some code here names.
        if self.children.is_empty() && !is_editor() {
            return quote!(#map_signature { __value });
        }
        let constructors = self.reached_fields();
        let [map_body, visit_body, visit_mut_body] =
            [Traversal::Map, Traversal::Visit, Traversal::VisitMut].map(|method| {
                let calls = Calls::new(&constructors, method);
                let body = match method {
                    Traversal::Map => self.map_body(&constructors, &calls),
                    _ => self.visit_body(&constructors, &calls),
                };
                let shared = calls.shared();
                quote!(#shared #body)
            });
        quote! {
            #map_signature { #map_body }

            #[inline]
            fn #visit<'__a, __F: __v::Family + '__a, __V: __v::Visitor<'__a, __F>>(
                __value: &'__a #source,
                __each: &mut __V,
            ) where
                Self: '__a,
            {
                #visit_body
            }

            #[inline]
            fn #visit_mut<__F: __v::Family, __V: __v::VisitorMut<__F>>(__value: &mut #source, __each: &mut __V) {
                #visit_mut_body
            }
        }
    }

    /// Names the type of each field that has a macro call, which may mention a child unseen.
    pub fn macro_fields(&self) -> TokenStream {
        let (params, bounds) = (
            parameters(&self.item.generics.params),
            predicates(&self.item.generics),
        );
        let this = self.applied(|child| child.name.to_token_stream());
        let fields = self
            .fields()
            .enumerate()
            .filter(|(_, field)| has_macro(&field.ty));
        let impls = fields.map(|(index, Field { ty, .. })| {
            quote!(#[doc(hidden)] impl<#params> __v::HasField<#index> for #this where #bounds { type Type = #ty; })
        });
        impls.filter(|_| !self.children.is_empty()).collect()
    }

    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.constructors()
            .into_iter()
            .flat_map(|(_, fields)| fields)
    }

    fn constructors(&self) -> Vec<(TokenStream, &Fields)> {
        let name = generated(&self.item.ident);
        match &self.item.data {
            Data::Struct(data) => vec![(quote!(#name), &data.fields)],
            Data::Enum(data) => {
                let path = |variant: &Ident| {
                    let variant = generated(variant);
                    quote!(#name::#variant)
                };
                data.variants
                    .iter()
                    .map(|variant| (path(&variant.ident), &variant.fields))
                    .collect()
            }
            Data::Union(_) => Vec::new(),
        }
    }

    fn reached_fields(&self) -> Vec<ReachedFields> {
        let names = self.children.iter().map(|child| child.name.to_string());
        let names: Vec<String> = names.chain(["Self".to_owned()]).collect();
        let mut numbers = 0..;
        let constructors =
            self.constructors().into_iter().map(|(path, fields)| {
                let fields = fields.members().zip(fields).zip(&mut numbers).map(
                    |((member, field), number)| {
                        let member = generated_member(member);
                        (member, self.reach(field, number, &names))
                    },
                );
                ReachedFields {
                    path,
                    fields: fields.collect(),
                }
            });
        constructors.collect()
    }

    /// How to get at the children of a field, unless its type mentions none of `names`.
    fn reach(&self, field: &Field, number: usize, names: &[String]) -> Option<Reach> {
        if let Some(child) = as_ident(&field.ty).and_then(|ident| self.child(ident)) {
            return Some(match &child.holds {
                Holds::Sort(sort) => Reach::Child(sort.clone()),
                Holds::Shape => Reach::Shape(child.shape()),
            });
        }
        let is_wanted = |ident: &Ident| names.contains(&ident.to_string());
        if is_path_without(&field.ty, &is_wanted) {
            return None;
        }
        let ty = field.ty.to_token_stream();
        let has_macro = has_macro(&field.ty);
        if !has_macro && !mentions(&ty, is_wanted) {
            return None;
        }
        let span = at(&ty);
        let with = |stand_in: &dyn Fn(&ChildParam) -> TokenStream| {
            if has_macro {
                let this = self.applied(stand_in);
                return quote_spanned!(span=> <#this as __v::HasField<#number>>::Type);
            }
            substitute(ty.clone(), &mut |ident| match ident == "Self" {
                true => Some(self.applied(stand_in)),
                false => self.child(ident).map(stand_in),
            })
        };
        let spelt = with(&ChildParam::shape);
        let twin = with(&|child| {
            let shape = child.shape();
            quote_spanned!(span=> __v::Twin<#shape>)
        });
        Some(Reach::Probed(Probe {
            types: quote!(#spelt, #twin),
            text: ty.to_string(),
            start: span,
            end: at(&ty.into_iter().last()),
        }))
    }

    // A struct needs no `match`, and each binding costs the type checker.
    fn map_body(&self, constructors: &[ReachedFields], calls: &Calls<'_>) -> TokenStream {
        let build = |constructor: &ReachedFields, place: &dyn Fn(usize, &Member) -> TokenStream| {
            let fields = constructor
                .fields
                .iter()
                .enumerate()
                .map(|(index, (member, reach))| {
                    let value = place(index, member);
                    let value = reach
                        .as_ref()
                        .map_or_else(|| value.clone(), |reach| calls.on(reach, &value));
                    quote!(#member: #value)
                });
            let path = &constructor.path;
            quote!(#path { #(#fields),* })
        };
        if let (Data::Struct(_), [only]) = (&self.item.data, constructors) {
            return only
                .map_together(calls)
                .unwrap_or_else(|| build(only, &|_, member| quote!(__value.#member)));
        }
        let arms = constructors.iter().map(|constructor| {
            let (path, result) = (
                &constructor.path,
                build(constructor, &|index, _| binding(index)),
            );
            let members = constructor.fields.iter().map(|(member, _)| member);
            let names = (0..).map(binding);
            let fields = members
                .zip(names)
                .map(|(member, name)| quote!(#member: #name));
            quote!(#path { #(#fields),* } => #result,)
        });
        quote!(match __value { #(#arms)* })
    }

    fn visit_body(&self, constructors: &[ReachedFields], calls: &Calls<'_>) -> TokenStream {
        if let (Data::Struct(_), [only]) = (&self.item.data, constructors) {
            let mutable = matches!(calls.method, Traversal::VisitMut).then(|| quote!(mut));
            let calls = only
                .reached()
                .map(|(member, reach)| calls.on(reach, &quote!(&#mutable __value.#member)));
            return quote!(#(#calls;)*);
        }
        let with_children = constructors
            .iter()
            .filter(|constructor| constructor.reached().next().is_some());
        let arms = with_children.map(|constructor| {
            let fields = constructor.reached().zip((0..).map(binding));
            let (patterns, calls): (Vec<_>, Vec<_>) = fields
                .map(|((member, reach), name)| (quote!(#member: #name), calls.on(reach, &name)))
                .unzip();
            let path = &constructor.path;
            quote!(#path { #(#patterns,)* .. } => { #(#calls;)* })
        });
        quote!(match __value { #(#arms)* _ => {} })
    }
}

fn binding(index: usize) -> TokenStream {
    format_ident!("__{index}").into_token_stream()
}

fn has_macro(ty: &Type) -> bool {
    !is_path_without(ty, &|_| false) && calls_macro(ty.to_token_stream())
}

fn calls_macro(tokens: TokenStream) -> bool {
    let mut after_bang = false;
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => std::mem::take(&mut after_bang) || calls_macro(group.stream()),
        other => {
            after_bang = matches!(other, TokenTree::Punct(punct) if punct.as_char() == '!');
            false
        }
    })
}
