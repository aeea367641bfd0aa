//! The three methods that go through the children of a struct or an enum, for `#[variant]` and
//! `#[derive(Traverse)]` alike.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Data, DeriveInput, Field, Fields, GenericParam, Member};

use crate::editor::is_editor;
use crate::errors::Errors;
use crate::tokens::{as_ident, at, generated, mentions, named, parameters, predicates, substitute};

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

    /// The methods of `__v::#of`, with `prefix` before their names, over its type `applied`.
    pub fn methods(&self, prefix: &str, of: &str, applied: &str) -> TokenStream {
        let [map, visit, visit_mut] =
            ["map", "visit", "visit_mut"].map(|name| format_ident!("{prefix}{name}"));
        // In full, since an enum may have a constructor of that name.
        let (of, applied) = (format_ident!("{of}"), format_ident!("{applied}"));
        let applied = quote!(<Self as __v::#of>::#applied);
        let map_signature = quote! {
            #[inline]
            fn #map<__F: __v::Family, __G: __v::Family, __M: __v::Mapper<__F, __G>>(
                __value: #applied<__F>,
                __each: &mut __M,
            ) -> #applied<__G>
        };
        // rust-analyzer renames only the fields and constructors that some code here names.
        if self.children.is_empty() && !is_editor() {
            return quote!(#map_signature { __value });
        }
        let constructors = self.reached_fields();
        let map_body = self.map_body(&constructors);
        let visit_body = self.visit_body(&constructors, Method::Visit);
        let visit_mut_body = self.visit_body(&constructors, Method::VisitMut);
        quote! {
            #map_signature { #map_body }

            #[inline]
            fn #visit<'__a, __F: __v::Family + '__a, __V: __v::Visitor<'__a, __F>>(
                __value: &'__a #applied<__F>,
                __each: &mut __V,
            ) where
                Self: '__a,
            {
                #visit_body
            }

            #[inline]
            fn #visit_mut<__F: __v::Family, __V: __v::VisitorMut<__F>>(__value: &mut #applied<__F>, __each: &mut __V) {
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
            .filter(|(_, field)| has_macro(field.ty.to_token_stream()));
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

    fn reached_fields(&self) -> Vec<Constructor> {
        let mut numbers = 0..;
        let constructors =
            self.constructors().into_iter().map(|(path, fields)| {
                let fields = fields.members().zip(fields).zip(&mut numbers).map(
                    |((member, field), number)| {
                        let member = match member {
                            Member::Named(name) => Member::Named(generated(&name)),
                            Member::Unnamed(index) => Member::from(index.index as usize),
                        };
                        (member, self.reach(field, number))
                    },
                );
                Constructor {
                    path,
                    fields: fields.collect(),
                }
            });
        constructors.collect()
    }

    /// How to get at the children of a field, unless its type mentions none.
    fn reach(&self, field: &Field, number: usize) -> Option<Reach> {
        if let Some(child) = as_ident(&field.ty).and_then(|ident| self.child(ident)) {
            return Some(match &child.holds {
                Holds::Sort(sort) => Reach::Child(sort.clone()),
                Holds::Shape => Reach::Shape(child.shape()),
            });
        }
        let ty = field.ty.to_token_stream();
        let has_macro = has_macro(ty.clone());
        if !has_macro && !mentions(&ty, |ident| ident == "Self" || self.child(ident).is_some()) {
            return None;
        }
        let span = at(&ty);
        let [marked, twin] = ["Child", "Twin"].map(|marker| {
            let marker = Ident::new(marker, span);
            let stand_in = |child: &ChildParam| {
                let shape = child.shape();
                quote_spanned!(span=> __v::#marker<#shape>)
            };
            if has_macro {
                let this = self.applied(stand_in);
                return quote_spanned!(span=> <#this as __v::HasField<#number>>::Type);
            }
            substitute(ty.clone(), &mut |ident| match ident == "Self" {
                true => Some(self.applied(stand_in)),
                false => self.child(ident).map(stand_in),
            })
        });
        Some(Reach::Shape(
            quote_spanned!(span=> <#marked as __v::Field<#twin, _>>::Shape),
        ))
    }

    // A struct needs no `match`, and each binding costs the type checker.
    fn map_body(&self, constructors: &[Constructor]) -> TokenStream {
        let build = |constructor: &Constructor, place: &dyn Fn(usize, &Member) -> TokenStream| {
            let fields = constructor
                .fields
                .iter()
                .enumerate()
                .map(|(index, (member, reach))| {
                    let value = place(index, member);
                    let value = reach
                        .as_ref()
                        .map_or_else(|| value.clone(), |reach| reach.call(Method::Map, &value));
                    quote!(#member: #value)
                });
            let path = &constructor.path;
            quote!(#path { #(#fields),* })
        };
        if let (Data::Struct(_), [only]) = (&self.item.data, constructors) {
            return build(only, &|_, member| quote!(__value.#member));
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

    fn visit_body(&self, constructors: &[Constructor], method: Method) -> TokenStream {
        if let (Data::Struct(_), [only]) = (&self.item.data, constructors) {
            let mutable = matches!(method, Method::VisitMut).then(|| quote!(mut));
            let calls = only
                .reached()
                .map(|(member, reach)| reach.call(method, &quote!(&#mutable __value.#member)));
            return quote!(#(#calls;)*);
        }
        let with_children = constructors
            .iter()
            .filter(|constructor| constructor.reached().next().is_some());
        let arms = with_children.map(|constructor| {
            let fields = constructor.reached().zip((0..).map(binding));
            let (patterns, calls): (Vec<_>, Vec<_>) = fields
                .map(|((member, reach), name)| (quote!(#member: #name), reach.call(method, &name)))
                .unzip();
            let path = &constructor.path;
            quote!(#path { #(#patterns,)* .. } => { #(#calls;)* })
        });
        quote!(match __value { #(#arms)* _ => {} })
    }
}

struct Constructor {
    path: TokenStream,
    fields: Vec<(Member, Option<Reach>)>,
}

impl Constructor {
    fn reached(&self) -> impl Iterator<Item = (&Member, &Reach)> {
        self.fields
            .iter()
            .filter_map(|(member, reach)| Some((member, reach.as_ref()?)))
    }
}

enum Reach {
    /// The field is a child of this sort.
    Child(TokenStream),
    Shape(TokenStream),
}

impl Reach {
    fn call(&self, method: Method, value: &TokenStream) -> TokenStream {
        match (self, method) {
            (Self::Child(sort), Method::Map) => quote!(__M::map::<#sort>(__each, #value)),
            (Self::Child(sort), _) => quote!(__V::visit::<#sort>(__each, #value)),
            (Self::Shape(shape), Method::Map) => {
                quote!(<#shape as __v::Shape>::map::<__F, __G, __M>(#value, __each))
            }
            (Self::Shape(shape), Method::Visit) => {
                quote!(<#shape as __v::Shape>::visit::<__F, __V>(#value, __each))
            }
            (Self::Shape(shape), Method::VisitMut) => {
                quote!(<#shape as __v::Shape>::visit_mut::<__F, __V>(#value, __each))
            }
        }
    }
}

fn binding(index: usize) -> TokenStream {
    format_ident!("__{index}").into_token_stream()
}

fn has_macro(tokens: TokenStream) -> bool {
    let mut after_bang = false;
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => std::mem::take(&mut after_bang) || has_macro(group.stream()),
        other => {
            after_bang = matches!(other, TokenTree::Punct(punct) if punct.as_char() == '!');
            false
        }
    })
}
