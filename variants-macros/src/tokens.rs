//! Small tools for token streams and generics.

use std::collections::BTreeSet;

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt, quote};
use syn::spanned::Spanned;
use syn::{
    GenericArgument, GenericParam, Generics, Member, Path, PathArguments, PathSegment, Type,
};

use crate::editor::is_editor;

/// Points errors at the user's tokens, while lints still see generated code.
pub fn at(tokens: &impl Spanned) -> Span {
    Span::call_site().located_at(borrowed(tokens.span()))
}

/// The span of a token of the user's, for one of ours.
pub fn borrowed(span: Span) -> Span {
    if is_editor() { Span::call_site() } else { span }
}

/// Makes an error about `tokens` point at `culprit`. Names resolve as before.
pub fn blame(tokens: impl ToTokens, culprit: &impl Spanned) -> TokenStream {
    if is_editor() {
        return tokens.into_token_stream();
    }
    let relocate = |mut token: TokenTree| {
        token.set_span(token.span().located_at(culprit.span()));
        token
    };
    tokens
        .into_token_stream()
        .into_iter()
        .map(relocate)
        .collect()
}

/// Replaces each identifier that starts a path and that `replacement` has tokens for.
pub fn substitute(
    tokens: TokenStream,
    replacement: &mut dyn FnMut(&Ident) -> Option<TokenStream>,
) -> TokenStream {
    let (mut output, mut before) = (TokenStream::new(), Before::default());
    for token in tokens {
        let starts_path = before.pass(&token);
        match token {
            TokenTree::Group(group) => {
                output.append(regroup(&group, substitute(group.stream(), replacement)));
            }
            TokenTree::Ident(ident) if starts_path => match replacement(&ident) {
                Some(tokens) => output.extend(tokens),
                None => output.append(ident),
            },
            other => output.append(other),
        }
    }
    output
}

/// Whether a path starts with an identifier that is wanted.
pub fn mentions(tokens: impl ToTokens, mut is_wanted: impl FnMut(&Ident) -> bool) -> bool {
    fn search(tokens: TokenStream, is_wanted: &mut dyn FnMut(&Ident) -> bool) -> bool {
        let mut before = Before::default();
        for token in tokens {
            let starts_path = before.pass(&token);
            match token {
                TokenTree::Group(group) if search(group.stream(), is_wanted) => return true,
                TokenTree::Ident(ident) if starts_path && is_wanted(&ident) => return true,
                _ => {}
            }
        }
        false
    }
    search(tokens.into_token_stream(), &mut is_wanted)
}

/// The last two tokens, where they were punctuation.
#[derive(Default)]
struct Before([Option<char>; 2]);

impl Before {
    /// Moves past `token`, and says whether a path may start there.
    fn pass(&mut self, token: &TokenTree) -> bool {
        let continues = matches!(self.0, [Some(':'), Some(':')] | [_, Some('\'')]);
        self.0 = match token {
            TokenTree::Punct(punct) => [self.0[1], Some(punct.as_char())],
            _ => [None; 2],
        };
        !continues
    }
}

/// The brackets of `group`, around other tokens.
pub fn regroup(group: &Group, tokens: TokenStream) -> Group {
    let mut rebuilt = Group::new(group.delimiter(), tokens);
    rebuilt.set_span(group.span());
    rebuilt
}

/// `Self` means another type in each impl that a macro writes.
pub fn replace_self(tokens: impl ToTokens, this: &TokenStream) -> TokenStream {
    let tokens = tokens.into_token_stream();
    match mentions(&tokens, |ident| ident == "Self") {
        true => substitute(tokens, &mut |ident| (ident == "Self").then(|| this.clone())),
        false => tokens,
    }
}

/// The same name at the same place, which lints take for generated code.
pub fn generated(ident: &Ident) -> Ident {
    let mut ident = ident.clone();
    if !is_editor() {
        ident.set_span(Span::call_site().located_at(ident.span()));
    }
    ident
}

/// As [`generated`], for the name or the number of a field.
pub fn generated_member(member: Member) -> Member {
    match member {
        Member::Named(name) => Member::Named(generated(&name)),
        Member::Unnamed(index) => Member::from(index.index as usize),
    }
}

/// The names and lifetimes in some tokens, wherever in a path they stand.
pub fn words(tokens: impl ToTokens) -> BTreeSet<String> {
    let text = tokens.into_token_stream().to_string();
    let words = text.split(|letter: char| !letter.is_alphanumeric() && !"_'".contains(letter));
    words.map(str::to_owned).collect()
}

/// Looks through the invisible groups of `$t:ty`, and through parentheses.
pub fn ungrouped(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => ungrouped(&group.elem),
        Type::Paren(paren) => ungrouped(&paren.elem),
        other => other,
    }
}

pub fn as_ident(ty: &Type) -> Option<&Ident> {
    match ungrouped(ty) {
        Type::Path(path) if path.qself.is_none() => path.path.get_ident(),
        _ => None,
    }
}

pub fn has_arguments(path: &Path) -> bool {
    path.segments
        .iter()
        .any(|segment| !segment.arguments.is_none())
}

/// A parameter as an impl declares it: with its bounds, but no attributes or default.
pub fn declared(param: &GenericParam) -> TokenStream {
    match param {
        GenericParam::Lifetime(param) => {
            let (name, colon, bounds) = (&param.lifetime, &param.colon_token, &param.bounds);
            quote!(#name #colon #bounds)
        }
        GenericParam::Type(param) => {
            let (name, colon, bounds) = (&param.ident, &param.colon_token, &param.bounds);
            quote!(#name #colon #bounds)
        }
        GenericParam::Const(param) => {
            let (name, ty) = (&param.ident, &param.ty);
            quote!(const #name: #ty)
        }
    }
}

/// A parameter as an argument.
pub fn named(param: &GenericParam) -> TokenStream {
    match param {
        GenericParam::Lifetime(param) => param.lifetime.to_token_stream(),
        GenericParam::Type(param) => param.ident.to_token_stream(),
        // Without braces, a type of the same name would be meant.
        GenericParam::Const(syn::ConstParam { ident, .. }) => quote!({ #ident }),
    }
}

pub fn name_of(param: &GenericParam) -> String {
    match param {
        GenericParam::Lifetime(param) => param.lifetime.to_string(),
        GenericParam::Type(syn::TypeParam { ident, .. })
        | GenericParam::Const(syn::ConstParam { ident, .. }) => ident.to_string(),
    }
}

/// The declared parameters, each followed by a comma.
pub fn parameters<'a>(params: impl IntoIterator<Item = &'a GenericParam>) -> TokenStream {
    let params = params.into_iter().map(declared);
    quote!(#(#params,)*)
}

/// The predicates of the where clause, each followed by a comma.
pub fn predicates(generics: &Generics) -> TokenStream {
    let predicates = generics
        .where_clause
        .iter()
        .flat_map(|clause| &clause.predicates);
    quote!(#(#predicates,)*)
}

/// Whether a type is made of paths alone, none of which starts with a name that `is_wanted`. Macros
/// run unoptimized, and this settles most fields far sooner than their tokens would.
pub fn is_path_without(ty: &Type, is_wanted: &dyn Fn(&Ident) -> bool) -> bool {
    let path = match ty {
        Type::Path(ty) if ty.qself.is_none() => &ty.path,
        _ => return false,
    };
    let is_plain = |argument: &GenericArgument| match argument {
        GenericArgument::Type(ty) => is_path_without(ty, is_wanted),
        _ => false,
    };
    let has_plain_arguments = |segment: &PathSegment| match &segment.arguments {
        PathArguments::None => true,
        PathArguments::AngleBracketed(arguments) => arguments.args.iter().all(is_plain),
        PathArguments::Parenthesized(_) => false,
    };
    let first = path.segments.first();
    first.is_some_and(|first| !is_wanted(&first.ident))
        && path.segments.iter().all(has_plain_arguments)
}
