//! The methods of a pass that an attribute marks: each is for a sort, or for the whole pass.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Attribute, MetaList, Pat, ReturnType, Type};

use super::parse::{Method, arguments, receiver_of};
use crate::cases::locals::may_use;
use crate::cases::row;
use crate::errors::fail;
use crate::tokens::{at, ungrouped};

/// The attribute, and the signature that goes with it.
const KINDS: [(&str, &str); 5] = [
    ("enter", "(&mut self, term: &Fix<Source, Sort>)"),
    ("leave", "(&mut self, term: &mut Fix<Target, Sort>)"),
    (
        "merge",
        "(&mut self, terms: Vec<Fix<Target, Sort>>) -> Fix<Target, Sort>",
    ),
    ("hoist", "(&mut self) -> &mut Hoisted<Target, Sort>"),
    (
        "annotate",
        "(&mut self, old: Option<&SourceAnnotation>) -> TargetAnnotation",
    ),
];

pub struct Hook<'a> {
    pub method: &'a Method,
    /// The library's trait for it.
    name: &'static str,
    /// The type that tells its sort.
    terms: Option<&'a Type>,
    /// The row of the cases that a hoist may cross, if the pass says.
    pub across: Option<TokenStream>,
}

fn kind_of(attribute: &Attribute) -> Option<(&'static str, &'static str)> {
    KINDS
        .into_iter()
        .find(|(kind, _)| attribute.path().is_ident(kind))
}

fn referent(ty: &Type) -> Option<&Type> {
    match ungrouped(ty) {
        Type::Reference(reference) => Some(ungrouped(&reference.elem)),
        _ => None,
    }
}

/// The row in `#[hoist(across(A, B))]`. No other hook takes arguments.
fn across(attribute: &Attribute, kind: &str) -> syn::Result<Option<TokenStream>> {
    if attribute.meta.require_path_only().is_ok() {
        return Ok(None);
    }
    if kind != "hoist" {
        let message = format!("`#[{kind}]` takes no arguments; the method's type says its sort");
        return fail(attribute, message);
    }
    match attribute.parse_args::<MetaList>() {
        Ok(list) if list.path.is_ident("across") => {
            row::expand(&quote!(__v), list.tokens).map(Some)
        }
        _ => fail(
            attribute,
            "expected `#[hoist(across(A, B))]`, with the cases that a hoist may cross",
        ),
    }
}

/// If not, the hook can be called without a term.
fn reads_its_argument(method: &Method) -> bool {
    let body = method.body.to_token_stream();
    arguments(method).any(|argument| match &*argument.pat {
        Pat::Wild(_) => false,
        Pat::Ident(it) if it.subpat.is_none() => may_use(&body, &it.ident),
        _ => true,
    })
}

impl<'a> Hook<'a> {
    /// `None` for a method that is not marked.
    pub fn new(method: &'a Method, earlier: &[Self]) -> Option<syn::Result<Self>> {
        let mut marks = method
            .attributes
            .iter()
            .filter_map(|attribute| Some((attribute, kind_of(attribute)?)));
        let (attribute, (kind, signature)) = marks.next()?;
        if let Some((second, _)) = marks.next() {
            return Some(fail(second, "a method is one hook; write another for this"));
        }
        Some(receiver_of(method, "hook").and_then(|_| {
            let across = across(attribute, kind)?;
            let Some((name, terms)) = Self::read_signature(method, kind) else {
                return fail(
                    &method.signature.ident,
                    format!("a method with `#[{kind}]` is `fn name{signature}`"),
                );
            };
            if matches!(name, "Hoist" | "Annotate") && earlier.iter().any(|hook| hook.name == name)
            {
                return fail(
                    attribute,
                    format!("a pass has at most one method with `#[{kind}]`"),
                );
            }
            // The library finds two that spell one sort in different ways.
            let text = |terms: Option<&Type>| terms.to_token_stream().to_string();
            let is_twin = |hook: &Self| hook.name == name && text(hook.terms) == text(terms);
            if name == "Merge" && earlier.iter().any(is_twin) {
                return fail(
                    attribute,
                    "a pass has at most one method with `#[merge]` for each sort",
                );
            }
            Ok(Self {
                method,
                name,
                terms,
                across,
            })
        }))
    }

    fn read_signature(method: &'a Method, kind: &str) -> Option<(&'static str, Option<&'a Type>)> {
        let types: Vec<&Type> = arguments(method).map(|argument| &*argument.ty).collect();
        Some(match (kind, &types[..], &method.signature.output) {
            ("enter", [term], _) => ("Enter", Some(referent(term)?)),
            ("leave", [terms], _) => match referent(terms)? {
                Type::Slice(slice) => ("LeaveList", Some(&slice.elem)),
                term if reads_its_argument(method) => ("Leave", Some(term)),
                term => ("LeaveBlind", Some(term)),
            },
            ("merge", [terms], ReturnType::Type(..)) if referent(terms).is_none() => {
                ("Merge", Some(terms))
            }
            ("hoist", [], ReturnType::Type(_, output)) => ("Hoist", Some(referent(output)?)),
            ("annotate", [_], ReturnType::Type(..)) => ("Annotate", None),
            _ => return None,
        })
    }

    pub fn sort(&self) -> Option<TokenStream> {
        (self.terms).map(|terms| quote_spanned!(at(terms)=> <#terms as __v::OfOneSort>::Sort))
    }

    pub fn annotates(&self) -> bool {
        self.name == "Annotate"
    }

    /// Its entry in the pass's list of hooks, and the library's trait for it.
    pub fn names(&self, number: usize, arguments: &TokenStream) -> (TokenStream, TokenStream) {
        let name = Ident::new(self.name, Span::call_site());
        let entry = format_ident!("{name}Hook");
        (
            quote!(__v::#entry<#number>),
            quote!(__v::#name<#number, #arguments>),
        )
    }

    /// The items of its impl.
    pub fn items(&self) -> TokenStream {
        let Method {
            attributes,
            signature,
            body,
            ..
        } = self.method;
        let attributes = attributes
            .iter()
            .filter(|attribute| kind_of(attribute).is_none());
        let (receiver, output) = (signature.receiver(), &signature.output);
        let sort = self.sort().map(|sort| quote!(type Sort = #sort;));
        let output_type = (!matches!(self.name, "Hoist" | "Annotate")).then(|| match output {
            ReturnType::Default => quote!(
                type Output = ();
            ),
            ReturnType::Type(_, output) => quote!(type Output = #output;),
        });
        let method = match arguments(self.method)
            .next()
            .map(|argument| (argument, ungrouped(&argument.ty)))
        {
            // A hook that only looks at what it leaves may say so.
            Some((argument, Type::Reference(shared)))
                if self.name.starts_with("Leave") && shared.mutability.is_none() =>
            {
                let (terms, pattern, ty) = (&shared.elem, &argument.pat, &argument.ty);
                quote!(fn hook(#receiver, __terms: &mut #terms) #output { let #pattern: #ty = __terms; #body })
            }
            argument => {
                let argument = argument.map(|(argument, _)| argument.to_token_stream());
                quote!(fn hook(#receiver, #argument) #output #body)
            }
        };
        quote!(#sort #output_type #(#attributes)* #method)
    }
}
