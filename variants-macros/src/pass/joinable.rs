//! The body of a handler in a pass that can be joined.
//!
//! `self` becomes a stand-in that runs the whole of the joined pass. If the pass cannot fail itself,
//! another may yet fail inside its `self.run(..)`, and the handler is then left at once.

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Lifetime, Pat};

use super::model::Pass;
use super::tail::is_place;
use crate::cases::pattern::Pattern;
use crate::fragments::keep_grouping;
use crate::tokens::{at, regroup};

pub struct Body {
    pub tokens: TokenStream,
    /// It calls `run` where it cannot be left, so it cannot be joined to a pass that fails.
    pub needs_success: bool,
}

pub fn member() -> Ident {
    Ident::new("__self", Span::mixed_site())
}

pub fn failure() -> Ident {
    Ident::new("__failure", Span::mixed_site())
}

/// The methods of `Pass` that cannot return an error.
const INFALLIBLE: [&str; 3] = ["run", "descend", "run_with"];

fn is_of_pass(method: &Ident) -> bool {
    let name = method.to_string();
    INFALLIBLE.contains(&name.strip_prefix("try_").unwrap_or(&name))
}

/// Whether code calls one of those on `self`. A wrong "no" is a compile error later.
pub fn calls_run(code: TokenStream) -> bool {
    let tokens: Vec<TokenTree> = code.into_iter().collect();
    (0..tokens.len()).any(|start| match &tokens[start..] {
        [TokenTree::Group(group), ..] => calls_run(group.stream()),
        [this, _, method, ..] => {
            is_word(Some(this), &["self"]) && is_word(Some(method), &INFALLIBLE)
        }
        _ => false,
    })
}

/// `abandoned` is what to return on another's failure, unless the handler deals with failure itself.
/// `case` is the pattern of its first parameter.
pub fn rewrite(
    body: Option<&Group>,
    abandoned: Option<TokenStream>,
    case: &Pat,
    pass: &Pass<'_>,
) -> Body {
    let case = Pattern::from(case);
    let mut rewriter = Rewriter {
        untouched: case
            .bindings()
            .into_iter()
            .map(|it| it.name.clone())
            .collect(),
        source: pass.source.to_token_stream(),
        shared: pass
            .shared
            .iter()
            .map(|it| it.signature.ident.clone())
            .collect(),
        abandoned,
        label: Lifetime::new("'__handler", Span::mixed_site()),
        leaves: false,
        needs_success: false,
    };
    let tokens = rewriter.tokens(keep_grouping(body.to_token_stream()), false);
    let Rewriter {
        label,
        leaves,
        needs_success,
        ..
    } = rewriter;
    Body {
        tokens: if leaves {
            quote!({ #label: #tokens })
        } else {
            tokens
        },
        needs_success,
    }
}

struct Rewriter {
    /// The names from the case that the body has not mentioned yet, and so cannot have bound again.
    untouched: Vec<Ident>,
    shared: Vec<Ident>,
    source: TokenStream,
    abandoned: Option<TokenStream>,
    label: Lifetime,
    leaves: bool,
    needs_success: bool,
}

fn is_punct(token: Option<&TokenTree>, symbols: &str) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if symbols.contains(punct.as_char()))
}

fn is_word(token: Option<&TokenTree>, words: &[&str]) -> bool {
    matches!(token, Some(TokenTree::Ident(ident)) if words.iter().any(|word| ident == word))
}

fn is_block(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
}

/// Whether a closure or an `async` block starts at `index`. A wrong "no" is a compile error later,
/// since a label cannot be reached from inside one.
fn starts_closure(tokens: &[TokenTree], index: usize) -> bool {
    let before = tokens[..index].last();
    let is_second_bar = matches!(before, Some(TokenTree::Punct(bar)) if bar.as_char() == '|' && bar.spacing() == Spacing::Joint);
    let follows_operand =
        before.is_some() && !is_punct(before, ",;=>:&|(") && !is_word(before, &["move", "return"]);
    is_word(tokens.get(index), &["async"])
        || is_punct(tokens.get(index), "|") && !is_second_bar && !follows_operand
}

impl Rewriter {
    fn tokens(&mut self, tokens: TokenStream, is_enclosed: bool) -> TokenStream {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let (mut output, mut index) = (TokenStream::new(), 0);
        // Where the parameters of the latest closure end.
        let mut closure: Option<usize> = None;
        while let Some(token) = tokens.get(index) {
            if closure.is_none() && starts_closure(&tokens, index) {
                let has_parameters = is_punct(Some(token), "|");
                closure = (index + 1..tokens.len())
                    .find(|end| !has_parameters || is_punct(tokens.get(*end), "|"));
            } else if closure.is_some_and(|end| index > end) && is_punct(Some(token), ",;") {
                closure = None;
            }
            let in_closure = is_enclosed || closure.is_some();
            let (rewritten, length) = self.next(&tokens[index..], in_closure);
            output.extend(rewritten);
            index += length;
        }
        output
    }

    /// Rewrites the start of `tokens`, and returns how many of them that took.
    fn next(&mut self, tokens: &[TokenTree], in_closure: bool) -> (TokenStream, usize) {
        match tokens {
            // An inner function has a `self` of its own.
            [TokenTree::Ident(keyword), TokenTree::Ident(_), ..] if keyword == "fn" => {
                let length = tokens.iter().position(is_block).map_or(1, |body| body + 1);
                (tokens[..length].iter().cloned().collect(), length)
            }
            [TokenTree::Ident(this), rest @ ..]
                if this == "self"
                    && !(is_punct(rest.first(), ":") && is_punct(rest.get(1), ":")) =>
            {
                let mut member = member();
                member.set_span(member.span().located_at(this.span()));
                match rest {
                    [
                        dot,
                        TokenTree::Ident(method),
                        TokenTree::Group(arguments),
                        ..,
                    ] if is_punct(Some(dot), ".")
                        && INFALLIBLE.iter().any(|name| method == name)
                        && let Some(abandoned) = self.abandoned.clone() =>
                    {
                        if in_closure {
                            self.needs_success = true;
                            return (member.into_token_stream(), 1);
                        }
                        (self.attempt(&member, method, arguments, &abandoned), 4)
                    }
                    [
                        dot,
                        TokenTree::Ident(method),
                        TokenTree::Group(arguments),
                        ..,
                    ] if is_punct(Some(dot), ".") && self.is_ordinary(method) => {
                        let arguments = self.handed_on(arguments, in_closure);
                        (quote!(#member #dot #method #arguments), 4)
                    }
                    _ => (member.into_token_stream(), 1),
                }
            }
            // `Self::run(self, x)` would run this pass alone, so it is read as `self.run(x)`.
            [
                TokenTree::Ident(owner),
                first,
                second,
                TokenTree::Ident(method),
                TokenTree::Group(arguments),
                ..,
            ] if owner == "Self"
                && is_punct(Some(first), ":")
                && let [this, comma, others @ ..] = &Vec::from_iter(arguments.stream())[..]
                && is_word(Some(this), &["self"])
                && is_punct(Some(comma), ",") =>
            {
                if self.is_ordinary(method) {
                    let arguments = self.handed_on(arguments, in_closure);
                    return (quote!(#owner #first #second #method #arguments), 5);
                }
                let others = regroup(arguments, others.iter().cloned().collect());
                (self.tokens(quote!(#this.#method #others), in_closure), 5)
            }
            [TokenTree::Group(group), ..] => {
                let rebuilt = regroup(group, self.tokens(group.stream(), in_closure));
                (rebuilt.into_token_stream(), 1)
            }
            [TokenTree::Ident(name), ..] => {
                self.untouched.retain(|it| it != name);
                (name.to_token_stream(), 1)
            }
            _ => (tokens.first().to_token_stream(), 1),
        }
    }

    /// Whether `self` is the pass's own state in this method, and not the whole that it is joined to.
    fn is_ordinary(&self, method: &Ident) -> bool {
        !is_of_pass(method) && !self.shared.contains(method)
    }

    /// The arguments of an ordinary method, with a check on each that comes straight from the case.
    fn handed_on(&mut self, arguments: &Group, in_closure: bool) -> Group {
        let tokens: Vec<TokenTree> = arguments.stream().into_iter().collect();
        // A comma between the parameters of a closure does not end an argument.
        if (0..tokens.len()).any(|index| starts_closure(&tokens, index)) {
            return regroup(arguments, self.tokens(arguments.stream(), in_closure));
        }
        let mut output = TokenStream::new();
        for piece in tokens.split_inclusive(|token| is_punct(Some(token), ",")) {
            let (argument, comma) =
                piece.split_at(piece.len() - usize::from(is_punct(piece.last(), ",")));
            let whole: TokenStream = argument.iter().cloned().collect();
            output.extend(match argument {
                [TokenTree::Ident(name), ..] if self.untouched.contains(name) && is_place(whole.clone()) => {
                    let source = &self.source;
                    quote_spanned!(at(name)=> { __v::handed_on::<__X, __I, #source, _, _>(&#whole).__check(); #whole })
                }
                [TokenTree::Group(tuple)] if tuple.delimiter() == Delimiter::Parenthesis => {
                    self.handed_on(tuple, in_closure).into_token_stream()
                }
                _ => self.tokens(whole, in_closure),
            });
            output.extend(comma.iter().cloned());
        }
        regroup(arguments, output)
    }

    fn attempt(
        &mut self,
        member: &Ident,
        method: &Ident,
        arguments: &Group,
        abandoned: &TokenStream,
    ) -> TokenStream {
        self.leaves = true;
        let (fallible, failure) = (
            format_ident!("try_{method}", span = method.span()),
            failure(),
        );
        let (arguments, label) = (self.tokens(arguments.stream(), false), &self.label);
        quote! {
            (match #member.#fallible(#arguments) {
                __v::Ok(__value) => __value,
                __v::Err(__error) => {
                    *#failure = __v::Some(__error);
                    break #label #abandoned;
                }
            })
        }
    }
}
