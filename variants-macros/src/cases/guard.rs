//! The user's guard, in an arm whose term has not been taken apart yet.
//!
//! The test of the pattern leaves a reference under each name, and the guard expects the value. A
//! native arm gives a guard the value without moving it, and moves it only if the guard holds. So
//! the user's code runs inside such a guard, which records the result and then fails.
//!
//! That would end the life of what an `if let` binds, and of its temporaries. So a `let` stays in
//! the arm's own guard, and each name in it is dereferenced instead.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{BinOp, Expr, Pat};

use super::locals::{assert_distinct, companion, is_identical, is_same, may_use, mention};
use super::pattern::{Binding, Pattern};
use crate::editor::is_editor;
use crate::fragments::keep_grouping;

pub enum Guard {
    None,
    /// Its tokens are not parsed, so they may be half typed.
    Boolean(TokenStream),
    /// The operands of `&&`, of which at least one is a `let`.
    Chain(Vec<Expr>),
}

impl Guard {
    /// The tokens start with `if`, unless there are none.
    pub fn parse(tokens: &TokenStream) -> Self {
        if tokens.is_empty() {
            return Self::None;
        }
        let condition: TokenStream = tokens.clone().into_iter().skip(1).collect();
        let is_let = |token| matches!(token, TokenTree::Ident(word) if word == "let");
        let mut operands = Vec::new();
        if condition.clone().into_iter().any(is_let)
            && let Ok(chain) = syn::parse2(keep_grouping(condition.clone()))
        {
            collect_operands(chain, &mut operands);
        }
        match operands.iter().any(|it| matches!(it, Expr::Let(_))) {
            true => Self::Chain(operands),
            false => Self::Boolean(condition),
        }
    }

    pub fn has_let(&self) -> bool {
        matches!(self, Self::Chain(_))
    }

    /// The guard as operands of `&&`. Each of the `lent` names refers to its value.
    pub fn conditions(&self, lent: &[&Ident]) -> Vec<TokenStream> {
        // rust-analyzer does not see that a guard which never holds moves nothing.
        let (pretended, mut lent) = match is_editor() {
            true => (lent.to_vec(), Vec::new()),
            false => (Vec::new(), lent.to_vec()),
        };
        let pretend = |name| quote!(let #name = __v::as_if_moved(&*#name));
        let mut conditions: Vec<TokenStream> = pretended.into_iter().map(pretend).collect();
        conditions.extend(mention(lent.iter().copied()));
        match self {
            Self::None => {}
            Self::Boolean(condition) => conditions.push(with_values(&lent, condition)),
            Self::Chain(operands) => {
                for operand in operands {
                    let Expr::Let(binding) = operand else {
                        conditions.push(with_values(&lent, operand));
                        continue;
                    };
                    let mut binding = binding.clone();
                    dereference(&mut binding.expr, &lent, &mut conditions);
                    remove_shadowed(&mut lent, &binding.pat);
                    conditions.push(binding.into_token_stream());
                }
            }
        }
        conditions
    }

    /// The body binds the pattern's `names` after the guard has bound its own, which must win. This
    /// gives the statements that put those aside before, and that bring them back after.
    pub fn shadowing(&self, names: &[&Ident]) -> (TokenStream, TokenStream) {
        let Self::Chain(operands) = self else {
            return Default::default();
        };
        let mut shadowing: Vec<Binding> = Vec::new();
        for operand in operands {
            if let Expr::Let(binding) = operand {
                for binding in bindings_of(&binding.pat) {
                    shadowing.retain(|earlier| !is_identical(&earlier.name, &binding.name));
                    if names.iter().any(|name| is_same(name, &binding.name)) {
                        shadowing.push(binding);
                    }
                }
            }
        }
        let statements = |binding: &Binding| {
            let (name, saved) = (&binding.name, companion("saved", &binding.name));
            let mutability = binding.mutability.filter(|_| binding.by_ref.is_none());
            // Or rustc would say that the guard's name need not be `mut`.
            let borrow = mutability.map(|_| quote!(let _ = &mut #name;));
            let save = quote!(#borrow let #saved = #name;);
            (save, quote!(let #mutability #name = #saved;))
        };
        shadowing.iter().map(statements).unzip()
    }
}

fn collect_operands(expression: Expr, operands: &mut Vec<Expr>) {
    match expression {
        Expr::Binary(both) if matches!(both.op, BinOp::And(_)) => {
            collect_operands(*both.left, operands);
            collect_operands(*both.right, operands);
        }
        other => operands.push(other),
    }
}

/// What a pattern binds. A macro in it is taken to bind each name that it is given.
fn bindings_of(pattern: &Pat) -> Vec<Binding> {
    fn collect_names(tokens: TokenStream, found: &mut Vec<Binding>) {
        for token in tokens {
            match token {
                TokenTree::Ident(name) => found.push(Binding::plain(&name)),
                TokenTree::Group(group) => collect_names(group.stream(), found),
                _ => {}
            }
        }
    }

    fn search(pattern: &Pattern, found: &mut Vec<Binding>) {
        match pattern {
            Pattern::Leaf(leaf) if let Pat::Macro(call) = &**leaf => {
                collect_names(call.mac.tokens.clone(), found);
            }
            other => other.inner().into_iter().for_each(|it| search(it, found)),
        }
    }

    let pattern = Pattern::from(pattern);
    let mut found = Vec::from_iter(pattern.bindings().into_iter().cloned());
    search(&pattern, &mut found);
    found
}

fn remove_shadowed(names: &mut Vec<&Ident>, pattern: &Pat) {
    let bindings = bindings_of(pattern);
    names.retain(|name| !bindings.iter().any(|it| is_identical(&it.name, name)));
}

/// Evaluates `expression` where each lent name is the value that it refers to.
fn with_values(lent: &[&Ident], expression: &impl ToTokens) -> TokenStream {
    let expression = expression.to_token_stream();
    let used: Vec<&Ident> = lent
        .iter()
        .copied()
        .filter(|it| may_use(&expression, it))
        .collect();
    if used.is_empty() {
        return quote!((#expression));
    }
    let mention = mention(used.iter().copied()).into_iter();
    let innermost = quote!({ #(#mention;)* __result = __v::Some(#expression); false });
    let nested = used.iter().fold(innermost, |inside, name| {
        quote!((match *#name { #name if #inside && __v::ruled_out() => false, _ => false }))
    });
    // Clippy would report `ruled_out` in a `let`, but does not look into an `if`.
    quote!(({ let mut __result = __v::None; if #nested {} __v::known(__result) }))
}

/// Puts `*name` for each lent name, in the kinds of expression whose temporaries outlive them.
fn dereference(expression: &mut Expr, lent: &[&Ident], checks: &mut Vec<TokenStream>) {
    let operands: Vec<&mut Expr> = match expression {
        Expr::Path(it) => {
            let Some(name) = it.path.get_ident().filter(|_| it.qself.is_none()) else {
                return;
            };
            if lent.iter().any(|own| is_identical(own, name)) {
                return *expression = Expr::Verbatim(quote!((*#it)));
            }
            let namesakes = lent.iter().filter(|own| is_same(own, name));
            return checks.extend(namesakes.map(|own| assert_distinct(name, own)));
        }
        Expr::Array(it) => it.elems.iter_mut().collect(),
        Expr::Await(it) => vec![&mut it.base],
        Expr::Binary(it) => vec![&mut it.left, &mut it.right],
        Expr::Call(it) => it.args.iter_mut().chain([&mut *it.func]).collect(),
        Expr::Cast(it) => vec![&mut it.expr],
        Expr::Field(it) => vec![&mut it.base],
        Expr::Group(it) => vec![&mut it.expr],
        Expr::Index(it) => vec![&mut it.expr, &mut it.index],
        Expr::MethodCall(it) => it.args.iter_mut().chain([&mut *it.receiver]).collect(),
        Expr::Paren(it) => vec![&mut it.expr],
        Expr::Range(it) => it
            .start
            .iter_mut()
            .chain(&mut it.end)
            .map(|it| &mut **it)
            .collect(),
        Expr::Reference(it) => vec![&mut it.expr],
        Expr::Struct(it) => {
            let values = it.fields.iter_mut().map(|field| {
                field.colon_token.get_or_insert_default();
                &mut field.expr
            });
            values.chain(it.rest.as_deref_mut()).collect()
        }
        Expr::Try(it) => vec![&mut it.expr],
        Expr::Tuple(it) => it.elems.iter_mut().collect(),
        Expr::Unary(it) => vec![&mut it.expr],
        // The closure itself stays in place, where rustc infers the types of its parameters. One
        // with `move` must copy the values, so it goes where those are, if it can do without.
        Expr::Closure(it)
            if it.capture.is_none() || !it.inputs.iter().all(|it| matches!(it, Pat::Type(_))) =>
        {
            let mut captured = lent.to_vec();
            for parameter in &it.inputs {
                match parameter {
                    Pat::Type(typed) => remove_shadowed(&mut captured, &typed.pat),
                    untyped => remove_shadowed(&mut captured, untyped),
                }
            }
            let body = with_values(&captured, &it.body);
            return *it.body = Expr::Verbatim(quote!({ #body }));
        }
        other => {
            let tokens = other.to_token_stream();
            if lent.iter().any(|name| may_use(&tokens, name)) {
                *other = Expr::Verbatim(with_values(lent, &tokens));
            }
            return;
        }
    };
    for operand in operands {
        dereference(operand, lent, checks);
    }
}
