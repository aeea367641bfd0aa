//! Generated input, much of it wrong, never makes a macro panic, and what the macro emits parses.

use fastrand::Rng;
use proc_macro2::{Group, TokenStream, TokenTree};
use quote::quote;

/// In a template, `%name` is one choice from that rule, and `%name*` is up to three.
const GRAMMAR: &[(&str, &[&str])] = &[
    (
        "name",
        &[
            "A", "B", "E", "S", "Lit", "r#type", "r#Match", "rest", "Option", "Größe",
        ],
    ),
    (
        "path",
        &[
            "%name",
            "%name",
            "m::%name",
            "::k::%name",
            "%name::%name",
            "crate::%name",
        ],
    ),
    ("case", &["%path", "%path", "%path<%type>", "%path<'a, 3>"]),
    (
        "type",
        &[
            "E",
            "S",
            "i64",
            "Self",
            "Vec<%type>",
            "(%type, %type)",
            "[%type; N]",
            "&'a %type",
            "()",
            "T::Item",
            "m!(%type)",
            "fn(%type) -> %type",
            "<%type as X>::Y",
        ],
    ),
    (
        "attr",
        &[
            "",
            "",
            "",
            "#[cfg(%name)]",
            "#[derive(Clone)]",
            "#[doc = \"x\"]",
            "#[deprecated]",
        ],
    ),
    (
        "marker",
        &[
            "",
            "",
            "#[data]",
            "#[sort(%path)]",
            "#[sort]",
            "#[data(x)]",
            "#[data] #[sort(S)]",
        ],
    ),
    (
        "param",
        &[
            "%marker %name ,",
            "%marker %name : Clone = %type ,",
            "%marker const N: usize = 1 ,",
        ],
    ),
    ("generics", &["", "<%param*>", "<%marker 'a, %param*>"]),
    (
        "where",
        &[
            "",
            "",
            "where %type : Clone",
            "where for<'b> %type : X<'b>, 'a: 'static,",
        ],
    ),
    ("vis", &["", "pub", "pub(crate)", "pub(in crate::m)"]),
    ("unnamed", &["%attr %vis %type ,"]),
    ("named", &["%attr %vis %name : %type ,"]),
    (
        "constructor",
        &[
            "%attr %name ,",
            "%name (%unnamed*) ,",
            "%name { %named* } ,",
            "%name = 3 ,",
        ],
    ),
    (
        "unit",
        &[
            "%attr %vis struct %name %generics %where ;",
            "%vis struct %name ;",
        ],
    ),
    (
        "item",
        &[
            "%unit",
            "%attr %vis struct %name %generics (%unnamed*) %where ;",
            "%vis struct %name %generics %where { %named* }",
            "%vis enum %name %generics %where { %constructor* }",
            "union %name %generics { a: %type }",
            "%function",
        ],
    ),
    ("listed", &["%case ,"]),
    (
        "built",
        &[
            "%pattern",
            "%path(vec![%built], Box::new(%built))",
            "(%built, [%built])",
            "a, b",
        ],
    ),
    (
        "declared",
        &[
            "%item",
            "#[sort] %item",
            "#[sort] #[derive(Default)] %item",
            "type %name %generics = %type;",
        ],
    ),
    (
        "module",
        &[
            "mod m { %declared* #[sort] enum Expr { A(%type) } }",
            "mod m { %declared* }",
            "mod m;",
        ],
    ),
    (
        "mirror",
        &[
            "mod m { %mirrored* #[sort] %mark enum Expr { A(%held), %flatten B(%held) } %mirrored* }",
        ],
    ),
    (
        "mirrored",
        &[
            "%mark struct Node<T> { node: T, span: u8 }",
            "%mark struct Outer(%held, %collect %held);",
            "%mark enum Inner { C, %flatten D(%held), E { %collect e: %held } }",
            "%mark type Pair<T> = (T, %held);",
            "%mark type Alias = %held;",
            "pub mod n { use super::*; %mirrored }",
            "use self::n::*;",
            "impl Outer { fn f(&self) -> %held {} }",
        ],
    ),
    (
        "mark",
        &[
            "",
            "",
            "",
            "#[wrapper]",
            "#[wrapper]",
            "#[sort]",
            "#[has_drop]",
            "#[non_exhaustive]",
            "#[mirrors(%case)]",
        ],
    ),
    (
        "flatten",
        &["", "", "#[flatten]", "#[flatten(prefix = %name)]"],
    ),
    ("collect", &["", "", "#[collect]"]),
    (
        "held",
        &[
            "u8",
            "Expr",
            "Self",
            "Inner",
            "Outer",
            "Alias",
            "n::Inner",
            "Node<%held>",
            "Pair<%held>",
            "Box<%held>",
            "Rc<%held>",
            "Vec<%held>",
            "(%held, u8)",
        ],
    ),
    (
        "option",
        &[
            "%listed",
            "sort = %path ,",
            "crate = %path ,",
            "annotation = %type ,",
            "%path = [%listed*] ,",
            "%name = %type ,",
            "extends(%listed*) ,",
            "add(%listed* %path = [%listed*]) ,",
            "remove(%listed*) ,",
            "1 ,",
            "sort = ,",
            "display = cases ,",
            "rename = \"x\" ,",
            "join ,",
            "#[cfg(x)] %listed",
        ],
    ),
    (
        "pattern",
        &[
            "%path",
            "%path(%pattern, ..)",
            "%path(%pattern, %pattern)",
            "%path([%pattern, ..])",
            "%path { a: %pattern, .. }",
            "_",
            "rest",
            "mut x",
            "0",
            "&%path(_)",
            "x @ (%pattern)",
            "(%pattern | %pattern)",
            "<A>::B",
            "m!()",
        ],
    ),
    (
        "body",
        &[
            "1 ,",
            "{ x }",
            "f::<A, B>(x) ,",
            "|a, b| a ,",
            "if a { b } else { c }",
            "{ x }.y() ,",
            "a < b ,",
            "return ,",
        ],
    ),
    (
        "arm",
        &[
            "%attr %pattern => %body",
            "| %pattern | %pattern if a > b => %body",
        ],
    ),
    (
        "match",
        &[
            "match %name { %arm* }",
            "match &mut f(x) { #![allow(x)] %arm* %arm* }",
        ],
    ),
    (
        "argument",
        &[
            ", x: %case",
            ", %name(a, b): %case",
            ", _: &%type",
            ", (a, b): %type",
        ],
    ),
    (
        "method",
        &[
            "%attr fn %name(&mut self, x: %case) -> %type { x }",
            "%vis fn f %generics (&self %argument*) {}",
            "type X = u8;",
            "#[leave] fn f(&mut self %argument*) {}",
            "fn f(&mut self, x: %case, #[context] c: %type) -> %type { self.run(|| self.run(x)) }",
        ],
    ),
    (
        "pass",
        &[
            "impl<L, M: X> Pass<%type, %type> for %case %where { %method* }",
            "impl Pass<L, M, %type> for P { %method* }",
            "impl P {}",
            "%item",
        ],
    ),
    (
        "function",
        &[
            "%attr %vis fn %name %generics (a: %type %argument*) -> %type %where { a }",
            "async fn f<A: X<E>, E>() {}",
        ],
    ),
];

fn generate(template: &str, rng: &mut Rng, depth: usize) -> String {
    let mut pieces = template.split('%');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (rule, after) = piece.split_at(
            piece
                .find(|c: char| !c.is_alphabetic())
                .unwrap_or(piece.len()),
        );
        let (_, choices) = GRAMMAR.iter().find(|(name, _)| *name == rule).unwrap();
        let (count, after) = after
            .strip_prefix('*')
            .map_or((1, after), |after| (rng.usize(0..4), after));
        for _ in 0..count {
            // The first choice of every rule leads to an end.
            let choice = if depth > 6 {
                0
            } else {
                rng.usize(..choices.len())
            };
            text += &generate(choices[choice], rng, depth + 1);
            text.push(' ');
        }
        text += after;
    }
    text
}

/// Drops, doubles or swaps a few tokens.
fn damage(tokens: TokenStream, rng: &mut Rng) -> TokenStream {
    let mut tokens: Vec<TokenTree> = (tokens.into_iter())
        .map(|token| match token {
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), damage(group.stream(), rng)).into()
            }
            other => other,
        })
        .collect();
    if !tokens.is_empty() && rng.u8(..4) == 0 {
        let (a, b) = (rng.usize(..tokens.len()), rng.usize(..tokens.len()));
        match rng.u8(..3) {
            0 => drop(tokens.remove(a)),
            1 => tokens.insert(a, tokens[b].clone()),
            _ => tokens.swap(a, b),
        }
    }
    tokens.into_iter().collect()
}

/// `expand` gets options and an input. What it emits must parse whenever that input does.
fn check<Input: syn::parse::Parse, Output: syn::parse::Parse>(
    template: &str,
    expand: impl Fn(TokenStream, TokenStream) -> TokenStream,
) {
    let (mut accepted, mut refused) = (0, 0);
    for seed in 0..1500 {
        let rng = &mut Rng::with_seed(seed);
        let options = generate(if rng.bool() { "%option*" } else { "" }, rng, 0)
            .parse()
            .unwrap();
        let options: TokenStream = damage(options, rng);
        let input: TokenStream = generate(template, rng, 0).parse().unwrap();
        expand(options.clone(), damage(input.clone(), rng));

        let output = expand(options.clone(), input.clone());
        if syn::parse2::<Input>(input.clone()).is_ok() {
            let error = syn::parse2::<Output>(output.clone()).err();
            assert!(
                error.is_none(),
                "seed {seed}: {error:?}\noptions: {options}\ninput: {input}\noutput: {output}"
            );
        }
        *if output.to_string().contains("compile_error") {
            &mut refused
        } else {
            &mut accepted
        } += 1;
    }
    assert!(
        accepted > 10 && refused > 10,
        "accepted {accepted}, refused {refused}"
    );
}

#[test]
fn variant() {
    check::<syn::Item, syn::File>("%item", crate::variant::expand);
    check::<syn::DeriveInput, syn::File>("%item", |options, item| {
        crate::variant::expand_after_cfg(quote!(#[__variant((#options) <#[data] S>)] #item))
    });
}

#[test]
fn sort() {
    check::<syn::Item, syn::File>("%item", crate::sort::expand);
}

#[test]
fn traverse() {
    check::<syn::Item, syn::File>("%item", |options, item| {
        crate::traverse::expand(quote!(#[traverse(#options)] #item))
    });
}

#[test]
fn language() {
    check::<syn::Item, syn::File>("%unit", crate::language::expand);
    check::<syn::ItemStruct, syn::File>("%unit", |options, item| {
        let first = "1 true false; Expr A/1/0/0 Lit/2/1; Stmt B/3/0/1";
        let second = "9 false true; Stmt B/3/1 S/9/0/0; Expr Lit/a/0/1";
        crate::language::resume(quote!((extends(P, Q), #options) (#item) #first #second))
    });
}

#[test]
fn pass() {
    check::<syn::Item, syn::File>("%pass", crate::pass::expand);
}

#[test]
fn default_cases() {
    check::<syn::Item, syn::File>("%item", |options, item| {
        crate::default_cases::expand(quote!(A = X, #options), item)
    });
}

#[test]
fn cases() {
    let expand = |_, input| crate::cases::expand(quote!(variants #input));
    check::<syn::Expr, syn::Expr>("%match", expand);
    check::<TokenStream, syn::Type>("%listed* %listed*", expand);
}

#[test]
fn ast() {
    check::<syn::Item, syn::File>("%module", |options, item| {
        crate::ast::expand(quote!(L, #options), item)
    });
}

#[test]
fn mirrors() {
    check::<syn::Item, syn::File>("%mirror", |options, item| {
        crate::ast::expand(quote!(L, mirrors = p, #options), item)
    });
}

#[test]
fn term() {
    check::<syn::Expr, syn::Expr>("%built", |_, input| {
        crate::term::expand(quote!(variants #input))
    });
}
