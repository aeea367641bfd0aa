//! What the native `match` is on, and so where in that value an arm finds its case.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};

use super::arms::{Arm, Match, extent};
use super::coverage::needed::takes_all;
use super::heads::{Alternative, Ending, Head, Heads};
use super::pattern::{Brackets, Compound, Constructor, Pattern, Subpattern};
use super::row::{table, turns, width};
use crate::tokens::at;

#[derive(Clone, Copy, PartialEq)]
pub enum Scrutinee {
    /// The subject's case, in an enum with a variant for each case that the arms name.
    Opened(Ending),
    /// The subject itself, because the binding at the end may get a case that an arm names.
    Whole,
    Tuple,
}

impl Scrutinee {
    pub fn of(input: &Match, heads: &Heads) -> Self {
        let is_taken = |case| {
            let is_for_it = |it: &&Alternative| matches!(&it.head, Head::Case(own) if own == case);
            heads.alternatives().filter(is_for_it).any(takes_all)
        };
        match heads.ending {
            _ if heads.is_tuple => Self::Tuple,
            // Opening a term beside a binding needs a `Remove` bound, and `into_inner` is promised none.
            Ending::Binding if Use::of(input, heads) == Use::GivenBack => Self::Whole,
            Ending::Binding if !heads.cases.keys().all(is_taken) => Self::Whole,
            ending => Self::Opened(ending),
        }
    }

    /// The names that its patterns need, and the expression that makes it from `subject`.
    pub fn expression(
        self,
        heads: &Heads,
        subject: &Ident,
        span: Span,
    ) -> (TokenStream, TokenStream) {
        let Self::Opened(ending) = self else {
            return (quote!(), quote!(#subject));
        };
        let tag = |path| quote_spanned!(at(path)=> #path::__CASE);
        let tags = table(&Vec::from_iter(heads.cases.values().map(tag)));
        match ending {
            Ending::Nothing => {
                let [sum, width] = ["Cases", "W"]
                    .map(|prefix| format_ident!("{prefix}{}", width(heads.cases.len())));
                let call = quote_spanned! {span=>
                    __v::exhaustive(&#subject, __v::#width, #tags).__upper().__route().__select(#subject, 0)
                };
                (quote!(#sum as __Arm), call)
            }
            Ending::Wildcard => (
                quote!(Left as __Left, Right as __Right, Some as __Arm),
                quote_spanned!(span=> __v::partial(&#subject, #tags).__upper().__select(#subject)),
            ),
            Ending::Binding => (
                quote!(
                    Arm as __Arm,
                    Left as __Left,
                    Rest as __Rest,
                    Right as __Right
                ),
                quote_spanned!(span=> __v::with_rest(#subject, #tags)),
            ),
        }
    }

    /// The constructors around an alternative, innermost first. They have the span of what the user
    /// has written, so that rustc's lints on patterns still fire.
    fn wrappers(self, heads: &Heads, alternative: &Alternative) -> (Vec<TokenStream>, Span) {
        let (first, last) = extent(&alternative.written);
        let wrappers = match (self, &alternative.head) {
            (Self::Opened(_), Head::Binding) => vec![quote_spanned!(first=> __Rest)],
            (Self::Opened(ending), Head::Case(case)) => {
                let index = heads.cases.range(..case).count();
                if ending == Ending::Nothing {
                    let variant = format_ident!("V{index}", span = first);
                    return (vec![quote_spanned!(first=> __Arm::#variant)], last);
                }
                let turn = |is_left| match is_left {
                    true => quote_spanned!(first=> __Left),
                    false => quote_spanned!(first=> __Right),
                };
                let turns = turns(index, heads.cases.len()).into_iter().rev().map(turn);
                turns.chain([quote_spanned!(first=> __Arm)]).collect()
            }
            _ => Vec::new(),
        };
        (wrappers, last)
    }

    /// Puts `pattern` where the scrutinee has the case of `alternative`.
    pub fn wrap(
        self,
        heads: &Heads,
        alternative: &Alternative,
        pattern: TokenStream,
    ) -> TokenStream {
        let (wrappers, span) = self.wrappers(heads, alternative);
        let around = |inner, wrapper| quote_spanned!(span=> #wrapper(#inner));
        wrappers.into_iter().fold(pattern, around)
    }

    /// As [`wrap`](Self::wrap), for the alternative's own pattern. It also counts the wrappers.
    pub fn wrapped(self, heads: &Heads, alternative: &Alternative) -> (Pattern, usize) {
        let (wrappers, span) = self.wrappers(heads, alternative);
        let count = wrappers.len();
        let around = |inner, tokens| {
            let path = Ident::new("__Arm", span).into();
            Pattern::Compound(Compound {
                constructor: Some(Constructor::new(tokens, path)),
                brackets: Brackets::Round,
                span: Span::call_site(),
                parts: vec![Subpattern::positional(inner)],
            })
        };
        (
            wrappers
                .into_iter()
                .fold(alternative.pattern.clone(), around),
            count,
        )
    }
}

/// What the arms do with the binding at the end of a match.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Use {
    Ignored,
    /// Each use is `name.into_inner()`, so it does not matter which cases the binding's type has.
    GivenBack,
    Other,
}

impl Use {
    pub fn of(input: &Match, heads: &Heads) -> Self {
        let of_arm = |(arm, alternatives): (&Arm, &Vec<Alternative>)| {
            let bindings = alternatives.iter().filter(|it| it.head == Head::Binding);
            let names = bindings.flat_map(|it| it.pattern.bindings());
            let uses = names
                .flat_map(|it| [&arm.guard, &arm.body].map(|code| Self::in_code(code, &it.name)));
            uses.max()
        };
        let uses = input.arms.iter().zip(&heads.arms).filter_map(of_arm);
        uses.max().unwrap_or(Self::Ignored)
    }

    fn in_code(code: &TokenStream, name: &Ident) -> Self {
        let tokens: Vec<TokenTree> = code.clone().into_iter().collect();
        let uses = (0..tokens.len()).map(|start| match &tokens[start..] {
            [TokenTree::Ident(own), after @ ..] if super::locals::is_same(own, name) => match after
            {
                [TokenTree::Punct(dot), TokenTree::Ident(method), ..]
                    if dot.as_char() == '.' && method == "into_inner" =>
                {
                    Self::GivenBack
                }
                _ => Self::Other,
            },
            [TokenTree::Group(group), ..] => Self::in_code(&group.stream(), name),
            _ => Self::Ignored,
        });
        uses.max().unwrap_or(Self::Ignored)
    }
}
