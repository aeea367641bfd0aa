//! The user's variables, which a tested arm binds once in its guard and again in its body.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;

use crate::tokens::borrowed;

pub fn is_same(a: &Ident, b: &Ident) -> bool {
    a.unraw() == b.unraw()
}

/// Whether the two are certainly one variable: they are spelled alike and come from one expansion.
pub fn is_identical(a: &Ident, b: &Ident) -> bool {
    // Stable Rust compares spans in no other way.
    let hygiene = |it: &Ident| format!("{:?}", Span::call_site().resolved_at(it.span()));
    is_same(a, b) && hygiene(a) == hygiene(b)
}

/// Conditions that compile only if rustc, too, takes these for two variables.
pub fn assert_distinct(a: &Ident, b: &Ident) -> TokenStream {
    let [a, b] = [a, b].map(|name| companion("hygiene", name));
    quote!(let #a = __v::NameFromAnotherMacro && let #b = () && let __v::NameFromAnotherMacro = #a)
}

/// A variable that belongs to one of the user's. It has the same hygiene, so two variables of one
/// name from different macros each have their own.
pub fn companion(role: &str, name: &Ident) -> Ident {
    Ident::new(&format!("__{role}_{}", name.unraw()), borrowed(name.span()))
}

/// Whether code may use a local, by name or in a format string. It errs towards yes.
pub fn may_use(code: &TokenStream, name: &Ident) -> bool {
    fn search(code: TokenStream, name: &str) -> bool {
        code.into_iter().any(|token| match token {
            TokenTree::Ident(ident) => ident.unraw() == name,
            TokenTree::Literal(text) => {
                let text = text.to_string();
                text.contains('{') && text.contains(name)
            }
            TokenTree::Group(group) => search(group.stream(), name),
            TokenTree::Punct(_) => false,
        })
    }

    !code.is_empty() && search(code.clone(), &name.unraw().to_string())
}

/// A `let` that keeps rustc from reporting these names as unused.
pub fn mention<'a>(names: impl IntoIterator<Item = &'a Ident>) -> Option<TokenStream> {
    let names = names
        .into_iter()
        .filter(|name| !name.to_string().starts_with('_'));
    let names: Vec<&Ident> = names.collect();
    (!names.is_empty()).then(|| quote!(let _ = (#(&#names,)*)))
}
