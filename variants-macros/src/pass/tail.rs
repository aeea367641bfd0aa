//! A handler that ends in `self.run(list)`, whose results can go straight into the list around its
//! node. The library's `pass/tail.rs` says why. Missing such a call costs only time.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{GenericArgument, PathArguments, Type};

use super::model::Handler;
use crate::editor::is_editor;
use crate::tokens::{regroup, ungrouped};

/// The handler's parameter for the list around its node.
pub fn around() -> Ident {
    Ident::new("__around", Span::mixed_site())
}

/// The handler's body, if it has such a call. `functions` names the method that the call resolves to
/// and that of `Pass`, and `list` is the type that the latter would be given.
pub fn rewrite(
    handler: &Handler<'_>,
    list: &TokenStream,
    functions: &dyn Fn(&Ident) -> TokenStream,
) -> Option<proc_macro2::Group> {
    let body = handler.method.body.as_ref()?;
    if is_editor() || is_one_term(handler.output) {
        return None;
    }
    let tokens: Vec<TokenTree> = body.stream().into_iter().collect();
    let ends_statement = |token: &TokenTree| match token {
        TokenTree::Punct(punct) => punct.as_char() == ';',
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        _ => false,
    };
    let (before, last) = tokens.split_at(
        tokens
            .iter()
            .rposition(ends_statement)
            .map_or(0, |end| end + 1),
    );
    let [
        this,
        dot,
        TokenTree::Ident(method),
        TokenTree::Group(argument),
    ] = last
    else {
        return None;
    };
    let is_call = this.to_string() == "self"
        && dot.to_string() == "."
        && (method == "run" || method == "try_run");
    if !is_call || !is_place(argument.stream()) {
        return None;
    }
    let (name, around) = (Ident::new("__list", Span::mixed_site()), around());
    let (functions, given) = (functions(method), argument.stream());
    let call = regroup(argument, name.to_token_stream());
    let tokens = quote! {
        #(#before)*
        let #name = __v::tail(#functions, &#given, __v::PhantomData::<#list>).__append(#this, #given, #around);
        #this #dot #method #call
    };
    Some(regroup(body, tokens))
}

/// Whether this is a variable, or a field of one other than `self`.
pub fn is_place(tokens: TokenStream) -> bool {
    fn is_field_of_variable(expression: &syn::Expr) -> bool {
        match expression {
            syn::Expr::Path(it) => it.path.get_ident().is_some_and(|name| name != "self"),
            syn::Expr::Field(it) => is_field_of_variable(&it.base),
            _ => false,
        }
    }

    syn::parse2(tokens).is_ok_and(|it| is_field_of_variable(&it))
}

/// Most handlers return one term, and need not pay to compile the probe.
fn is_one_term(output: &Type) -> bool {
    let Type::Path(path) = ungrouped(output) else {
        return false;
    };
    path.path
        .segments
        .last()
        .is_some_and(|last| match &last.arguments {
            PathArguments::AngleBracketed(it) if last.ident == "Result" => {
                matches!(it.args.first(), Some(GenericArgument::Type(value)) if is_one_term(value))
            }
            _ => last.ident == "Fix",
        })
}
