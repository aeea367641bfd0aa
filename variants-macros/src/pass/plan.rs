//! How a pass travels and where its annotations come from, as far as its header tells.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{GenericArgument, PathArguments, Type, TypeParamBound, WherePredicate};

use super::hooks::Hook;
use super::model::Pass;
use crate::tokens::{as_ident, mentions, ungrouped};

pub struct Plan {
    /// Both languages are known, so the pass is checked where it is declared, and nowhere else.
    pub is_concrete: bool,
    /// `Self, Source, Target, Error`
    arguments: TokenStream,
    /// Unless rustc is to pick it.
    travel: Option<TokenStream>,
    /// Whether rustc can tell here if the type of the annotations changes.
    knows_annotations: bool,
    condition: TokenStream,
}

impl Plan {
    pub fn new(pass: &Pass<'_>, error: &TokenStream) -> Self {
        let Pass { source, target, .. } = *pass;
        let is_concrete = !pass.is_joinable
            && !mentions(quote!(#source #target), |ident| pass.is_parameter(ident));
        let travel =
            match source.to_token_stream().to_string() == target.to_token_stream().to_string() {
                true => Some(quote!(__v::Staying<#error>)),
                false => (!is_concrete).then(|| quote!(__v::Anywhere)),
            };
        let knows_annotations =
            is_concrete || !pass.hooks.iter().any(Hook::annotates) && states_annotations(pass);
        let languages = quote!(#source, #target, #error);
        // A pass that is to be joined need not be one by itself. The binder keeps rustc from asking now.
        let later = pass.is_joinable.then(|| quote!(for<'__later>));
        let condition = match (is_concrete, knows_annotations) {
            (true, _) => quote!(),
            (false, true) => {
                quote!(#later Self: __v::Runs<#languages, #travel> + __v::Converts<#languages>,)
            }
            (false, false) => {
                quote!(#later Self: __v::Runs<#languages, #travel>, #later __v::Ordinary: __v::Policy<Self, #languages>,)
            }
        };
        Self {
            is_concrete,
            arguments: quote!(Self, #languages),
            travel,
            knows_annotations,
            condition,
        }
    }

    /// The bounds of the impl of `Pass`.
    pub fn condition(&self) -> &TokenStream {
        &self.condition
    }

    /// The type of the way to travel, or `_`.
    pub fn travel(&self) -> TokenStream {
        self.travel.clone().unwrap_or_else(|| quote!(_))
    }

    /// An expression whose type names the way to travel and the policy for annotations.
    pub fn value(&self, span: Span) -> TokenStream {
        let arguments = crate::tokens::blame(&self.arguments, &span);
        let travel = match &self.travel {
            Some(travel) => quote!(__v::PhantomData::<#travel>),
            None => quote_spanned!(span=> __v::travel::<#arguments>().__travel()),
        };
        let policy = match self.knows_annotations {
            true => {
                quote_spanned!(span=> __v::allowed::<#arguments, _>(__v::policy::<#arguments>().__policy()))
            }
            false => quote!(__v::PhantomData::<__v::Ordinary>),
        };
        quote_spanned!(span=> (#travel, #policy))
    }
}

/// Whether a generic pass says what the annotations of both languages are, in a way that leaves no
/// doubt whether they are the same.
fn states_annotations(pass: &Pass<'_>) -> bool {
    let (Some(source), Some(target)) = (
        annotation_of(pass, pass.source),
        annotation_of(pass, pass.target),
    ) else {
        return false;
    };
    let is_generic = |ty: &TokenStream| mentions(ty, |ident| pass.is_parameter(ident));
    // `A` and `(A, Type)` are never the same, but `A` and `B` may be.
    let wraps = |outer: &TokenStream, inner: &TokenStream| {
        syn::parse2::<syn::Ident>(inner.clone())
            .is_ok_and(|inner| mentions(outer, |ident| *ident == inner))
    };
    !is_generic(&source) && !is_generic(&target)
        || wraps(&source, &target)
        || wraps(&target, &source)
}

/// Empty for a language that is known.
fn annotation_of(pass: &Pass<'_>, language: &Type) -> Option<TokenStream> {
    if !mentions(language, |ident| pass.is_parameter(ident)) {
        return Some(TokenStream::new());
    }
    let arguments = |path: &'_ syn::Path| match &path.segments.last()?.arguments {
        PathArguments::AngleBracketed(arguments) => Some(arguments.args.clone()),
        _ => None,
    };
    if let Type::Path(ty) = ungrouped(language)
        && ty.path.segments.last()?.ident == "Annotated"
    {
        return arguments(&ty.path)?
            .iter()
            .nth(1)
            .map(ToTokens::to_token_stream);
    }
    let (name, generics) = (as_ident(language)?, &pass.block.generics);
    let inline = generics
        .type_params()
        .filter(|param| param.ident == *name)
        .flat_map(|param| &param.bounds);
    let in_clause = generics
        .where_clause
        .iter()
        .flat_map(|clause| &clause.predicates)
        .filter_map(|predicate| match predicate {
            WherePredicate::Type(predicate) if as_ident(&predicate.bounded_ty) == Some(name) => {
                Some(&predicate.bounds)
            }
            _ => None,
        });
    let traits = inline
        .chain(in_clause.flatten())
        .filter_map(|bound| match bound {
            TypeParamBound::Trait(bound) => arguments(&bound.path),
            _ => None,
        });
    traits.flatten().find_map(|argument| match argument {
        GenericArgument::AssocType(stated) if stated.ident == "Annotation" => {
            Some(stated.ty.to_token_stream())
        }
        _ => None,
    })
}
