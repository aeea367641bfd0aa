//! The macros of the `variants` crate, which re-exports and documents them.
//!
//! Each macro parses its input into a model, validates it, and emits calls into the library. After
//! an error it still emits what it can, so that one mistake is reported once.

mod ast;
mod attributes;
mod cases;
mod cfg;
mod children;
mod default_cases;
mod editor;
mod errors;
mod fragments;
#[cfg(test)]
mod fuzz;
mod language;
mod names;
mod options;
mod pass;
mod relations;
mod sort;
mod term;
mod tokens;
mod traverse;
mod variant;

use proc_macro::TokenStream;

#[expect(missing_docs, reason = "documented where it is re-exported")]
#[proc_macro_attribute]
pub fn variant(options: TokenStream, item: TokenStream) -> TokenStream {
    variant::expand(options.into(), item.into()).into()
}

#[doc(hidden)]
#[proc_macro_derive(Variant, attributes(__variant))]
pub fn variant_after_cfg(item: TokenStream) -> TokenStream {
    variant::expand_after_cfg(item.into()).into()
}

#[expect(missing_docs, reason = "documented where it is re-exported")]
#[proc_macro_attribute]
pub fn sort(options: TokenStream, item: TokenStream) -> TokenStream {
    sort::expand(options.into(), item.into()).into()
}

#[expect(missing_docs, reason = "documented where it is re-exported")]
#[proc_macro_derive(Traverse, attributes(traverse, data, sort))]
pub fn traverse(item: TokenStream) -> TokenStream {
    traverse::expand(item.into()).into()
}

#[expect(missing_docs, reason = "documented where it is re-exported")]
#[proc_macro_attribute]
pub fn language(options: TokenStream, item: TokenStream) -> TokenStream {
    language::expand(options.into(), item.into()).into()
}

#[expect(missing_docs, reason = "documented where it is re-exported")]
#[proc_macro_attribute]
pub fn ast(options: TokenStream, item: TokenStream) -> TokenStream {
    ast::expand(options.into(), item.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn language_step(input: TokenStream) -> TokenStream {
    language::resume(input.into()).into()
}

#[expect(missing_docs, reason = "documented where it is re-exported")]
#[proc_macro_attribute]
pub fn pass(options: TokenStream, item: TokenStream) -> TokenStream {
    pass::expand(options.into(), item.into()).into()
}

#[expect(missing_docs, reason = "documented where it is re-exported")]
#[proc_macro_attribute]
pub fn default_cases(options: TokenStream, item: TokenStream) -> TokenStream {
    default_cases::expand(options.into(), item.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn term(input: TokenStream) -> TokenStream {
    term::expand(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn cases(input: TokenStream) -> TokenStream {
    cases::expand(input.into()).into()
}

#[doc(hidden)]
#[proc_macro_attribute]
pub fn with_arms_for_the_editor(arms: TokenStream, definition: TokenStream) -> TokenStream {
    editor::with_arms(arms.into(), definition.into()).into()
}
