//! A handler that returns `self.run(list)`, whose results can go straight into the list around its
//! node. The library's `pass/tail.rs` says why. Missing such a call costs only time.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Block, Expr, ExprMethodCall, GenericArgument, PathArguments, Stmt, Type};

use super::model::Handler;
use crate::editor::is_editor;
use crate::fragments::keep_grouping;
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
    let mut block: Block = syn::parse2(keep_grouping(body.to_token_stream())).ok()?;
    let mut has_call = false;
    in_block(&mut block, true, &mut |call| {
        let (this, method, given) = (&call.receiver, &call.method, &call.args);
        let is_run = this.to_token_stream().to_string() == "self"
            && (method == "run" || method == "try_run")
            && call.turbofish.is_none()
            && call.attrs.is_empty();
        if !is_run || !is_place(given.to_token_stream()) {
            return None;
        }
        has_call = true;
        let (name, around) = (Ident::new("__list", Span::mixed_site()), around());
        let functions = functions(method);
        let mut on_nothing = call.clone();
        on_nothing.args = syn::parse_quote!(#name);
        Some(quote!({
            let #name = __v::tail(#functions, &#given, __v::PhantomData::<#list>).__append(#this, #given, #around);
            #on_nothing
        }))
    });
    let statements = &block.stmts;
    has_call.then(|| regroup(body, quote!(#(#statements)*)))
}

/// Gives what to put for a call whose result the handler returns, if anything.
type Replace<'a> = &'a mut dyn FnMut(&ExprMethodCall) -> Option<TokenStream>;

fn in_block(block: &mut Block, is_returned: bool, replace: Replace<'_>) {
    let count = block.stmts.len();
    for (index, statement) in block.stmts.iter_mut().enumerate() {
        if let Stmt::Expr(expression, semicolon) = statement {
            let is_last = index + 1 == count && semicolon.is_none();
            in_expression(expression, is_returned && is_last, replace);
        }
    }
}

fn in_expression(expression: &mut Expr, is_returned: bool, replace: Replace<'_>) {
    match expression {
        Expr::Block(it) => in_block(&mut it.block, is_returned, replace),
        Expr::If(it) => {
            in_block(&mut it.then_branch, is_returned, replace);
            if let Some((_, otherwise)) = &mut it.else_branch {
                in_expression(otherwise, is_returned, replace);
            }
        }
        Expr::Match(it) => {
            (it.arms.iter_mut()).for_each(|arm| in_expression(&mut arm.body, is_returned, replace));
        }
        Expr::Return(it) => {
            (it.expr.iter_mut()).for_each(|value| in_expression(value, true, replace))
        }
        Expr::MethodCall(call) if is_returned && let Some(tokens) = replace(call) => {
            *expression = Expr::Verbatim(tokens);
        }
        _ => {}
    }
}

/// Whether this is a variable, or a field of one other than `self`.
pub fn is_place(tokens: TokenStream) -> bool {
    fn is_field_of_variable(expression: &Expr) -> bool {
        match expression {
            Expr::Path(it) => it.path.get_ident().is_some_and(|name| name != "self"),
            Expr::Field(it) => is_field_of_variable(&it.base),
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
