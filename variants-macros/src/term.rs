//! `term!(..)`.

use proc_macro2::{Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Expr, Path, Token};

use crate::cases::pattern::is_capitalized;
use crate::editor::is_editor;
use crate::fragments::keep_grouping;
use crate::tokens::{at, regroup};

/// The input starts with the library's `$crate`.
pub fn expand(input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    let library: TokenStream = tokens.next().into_iter().collect();
    let tokens = keep_grouping(tokens.collect());
    let tokens = if is_editor() {
        finish_fields(tokens)
    } else {
        tokens
    };
    let builder = Builder { library };
    match Punctuated::<Expr, Token![,]>::parse_terminated.parse2(tokens.clone()) {
        Ok(mut list) if list.len() == 1 => {
            builder.top(&mut list[0]);
            list[0].to_token_stream()
        }
        Ok(_) => syn::Error::new_spanned(
            tokens,
            "`term!` takes one case, as in `term!(Plus(a, Const(1)))`",
        )
        .into_compile_error(),
        // Half-typed code goes to rustc, and to an editor, as it was written.
        Err(_) => {
            let library = &builder.library;
            quote!(#library::inj(#tokens))
        }
    }
}

struct Builder {
    library: TokenStream,
}

impl Builder {
    /// A constructor here is a case, and so its term has a type at once.
    fn top(&self, expr: &mut Expr) {
        self.wrap(expr, quote!(inj));
    }

    fn field(&self, expr: &mut Expr) {
        self.wrap(expr, quote!(__private::build));
    }

    fn wrap(&self, expr: &mut Expr, function: TokenStream) {
        let span = at(expr);
        if self.descend(expr) {
            let path = crate::tokens::blame(quote!(::#function), expr);
            let library = crate::tokens::blame(&self.library, expr);
            *expr = Expr::Verbatim(quote_spanned!(span=> #library #path(#expr)));
        }
    }

    /// Goes through the fields of `expr`, and returns whether it may be a case.
    fn descend(&self, expr: &mut Expr) -> bool {
        match expr {
            Expr::Path(path) => return is_constructor(&path.path),
            Expr::Call(call) => {
                let Expr::Path(callee) = ungrouped(&call.func) else {
                    return false;
                };
                let is_constructor = is_constructor(&callee.path);
                if is_constructor || is_box_new(&callee.path) {
                    call.args
                        .iter_mut()
                        .for_each(|argument| self.field(argument));
                }
                return is_constructor;
            }
            Expr::Struct(literal) => {
                let written_out = literal
                    .fields
                    .iter_mut()
                    .filter(|field| field.colon_token.is_some());
                written_out.for_each(|field| self.field(&mut field.expr));
                return true;
            }
            Expr::Group(group) => return self.descend(&mut group.expr),
            Expr::Paren(paren) => self.field(&mut paren.expr),
            Expr::Tuple(tuple) => tuple.elems.iter_mut().for_each(|item| self.field(item)),
            Expr::Array(array) => array.elems.iter_mut().for_each(|item| self.field(item)),
            Expr::Repeat(repeat) => self.field(&mut repeat.expr),
            Expr::MethodCall(call) if call.method == "annotated" => self.top(&mut call.receiver),
            Expr::Macro(call)
                if call
                    .mac
                    .path
                    .segments
                    .last()
                    .is_some_and(|last| last.ident == "vec") =>
            {
                let items = &call.mac.tokens;
                if let Ok(mut list) = syn::parse2::<Expr>(quote!([#items])) {
                    self.descend(&mut list);
                    if let Some(TokenTree::Group(list)) =
                        list.into_token_stream().into_iter().next()
                    {
                        call.mac.tokens = list.stream();
                    }
                }
            }
            _ => {}
        }
        false
    }
}

fn ungrouped(expr: &Expr) -> &Expr {
    match expr {
        Expr::Group(group) => ungrouped(&group.expr),
        other => other,
    }
}

/// A name in capitals throughout may be a constant, which `build` leaves as it is.
fn is_constructor(path: &Path) -> bool {
    path.segments
        .last()
        .is_some_and(|last| is_capitalized(&last.ident))
}

fn is_box_new(path: &Path) -> bool {
    let mut names = path.segments.iter().rev().map(|segment| &segment.ident);
    names.next().is_some_and(|name| name == "new") && names.next().is_some_and(|name| name == "Box")
}

/// Puts a name after each `value.` that has none yet. Completion works only if the code expands the
/// same way before and after the name is typed.
fn finish_fields(tokens: TokenStream) -> TokenStream {
    let is = |token: &TokenTree, symbol| matches!(token, TokenTree::Punct(punct) if punct.as_char() == symbol);
    let (mut output, mut tokens, mut is_range) =
        (TokenStream::new(), tokens.into_iter().peekable(), false);
    while let Some(mut token) = tokens.next() {
        if let TokenTree::Group(group) = &mut token {
            *group = regroup(group, finish_fields(group.stream()));
        }
        token.to_tokens(&mut output);
        if is(&token, '.') && !is_range && tokens.peek().is_none_or(|next| is(next, ',')) {
            output.extend(quote!(__field));
        }
        is_range = matches!(&token, TokenTree::Punct(dot) if dot.as_char() == '.' && dot.spacing() == Spacing::Joint);
    }
    output
}
