//! What the macros write only for rust-analyzer. The test `editor` compiles whole programs that way.

use std::cell::Cell;

use proc_macro2::{TokenStream, TokenTree};

thread_local! {
    pub static PRETENDS: Cell<bool> = const { Cell::new(false) };
}

/// What `expand` gives under rustc, and under the editor.
fn both<T>(expand: impl Fn() -> T) -> [T; 2] {
    [false, true].map(|is_editor| {
        PRETENDS.set(is_editor);
        let output = expand();
        PRETENDS.set(false);
        output
    })
}

fn tokens(text: &str) -> TokenStream {
    text.parse().unwrap()
}

/// Whether the output has this text, under rustc and under the editor.
fn has(text: &str, expand: impl Fn() -> TokenStream) -> [bool; 2] {
    let unspaced = |text: &str| text.replace(' ', "");
    both(|| unspaced(&expand().to_string()).contains(&unspaced(text)))
}

fn cases(input: &str) -> TokenStream {
    crate::cases::expand(tokens(&format!("variants {input}")))
}

#[test]
fn a_half_typed_match_is_passed_on_for_completion() {
    let half_typed = || cases("match term { Const(n) => n, Pl }");
    assert_eq!(has("compile_error", half_typed), [true, false]);
    assert_eq!(
        has("match term { Const(n) => n, Pl }", half_typed),
        [false, true]
    );
}

#[test]
fn a_dangling_dot_in_a_term_gets_a_field() {
    let dangling = || crate::term::expand(tokens("variants Plus(Neg(left.), 0..)"));
    assert_eq!(
        has("build(Neg(left.__field)), 0..)", dangling),
        [false, true]
    );
}

#[test]
fn the_names_in_an_extension_resolve_before_its_parent_answers() {
    let options = "extends(Surface), remove(Square)";
    let extension = || crate::language::expand(tokens(options), tokens("struct Core;"));
    assert_eq!(has("let _ = Square::__CASE", extension), [false, true]);
}

#[test]
fn a_case_has_its_fields_named_for_renaming_and_no_macro_of_its_name() {
    let item = "#[__variant(() <>)] struct Const { value: i64 }";
    let case = || crate::variant::expand_after_cfg(tokens(item));
    assert_eq!(has("value: __value.value", case), [false, true]);
    assert_eq!(has("is_a_case as Const", case), [true, false]);
}

#[test]
fn a_guard_gets_values_and_coverage_is_left_to_the_compiler() {
    let guarded = || cases("match term { Neg(Const(n)) if n > 0 => n, _ => 0 }");
    assert_eq!(has("let n = __v::as_if_moved(&*n)", guarded), [false, true]);
    let payloads = || cases("match term { Flag(Some(_)) => 1, Flag(None) => 0, rest => f(rest) }");
    assert_eq!(has("__gate", payloads), [true, false]);
}

#[test]
fn the_last_call_of_a_handler_stays_as_it_is_written() {
    let item = "impl Pass<A, B> for P { fn f(&mut self, Group(list): Group) -> Vec<Fix<B>> { self.run(list) } }";
    let pass = || crate::pass::expand(tokens(""), tokens(item));
    assert_eq!(has("__v::tail", pass), [true, false]);
}

#[test]
fn only_a_users_own_name_stands_at_its_location() {
    fn count_strangers(output: TokenStream) -> usize {
        let in_token = |token| match token {
            TokenTree::Group(group) => count_strangers(group.stream()),
            TokenTree::Ident(name) => {
                let written = name.span().source_text();
                usize::from(written.is_some_and(|it| it == "Const" && name != it))
            }
            _ => 0,
        };
        output.into_iter().map(in_token).sum()
    }

    let outputs: [fn() -> TokenStream; 3] = [
        || cases("match term { Const(n) => n, Neg(Const(n)) => n, _ => 0 }"),
        || crate::term::expand(tokens("variants Neg(Const)")),
        || crate::language::expand(tokens("Const"), tokens("struct Core;")),
    ];
    for output in outputs {
        let [under_rustc, under_the_editor] = both(|| count_strangers(output()));
        assert!(under_rustc > 0 && under_the_editor == 0, "{}", output());
    }
}

#[test]
fn a_declaration_that_is_expanded_again_keeps_its_hash() {
    let name = syn::parse_str("Again").unwrap();
    let hash = || crate::names::declaration_hash(&name, tokens("A, B"));
    assert_eq!(both(|| hash() == hash()), [false, true]);
}
