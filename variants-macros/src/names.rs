//! Names: how cases are ordered, how they are hashed into ids, and how a macro shares an item's name.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::{Path, Visibility};

use crate::editor::is_editor;

/// What orders cases in a row, a match and a language alike, so that the three line up: the last
/// segment of the path, and then all of it.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct CaseKey {
    pub name: String,
    pub path: String,
}

impl CaseKey {
    pub fn of(path: &Path) -> Self {
        let segments: Vec<String> = path
            .segments
            .iter()
            .map(|s| s.ident.unraw().to_string())
            .collect();
        Self {
            name: segments.last().cloned().unwrap_or_default(),
            path: segments.join("::"),
        }
    }
}

/// FNV-1a, mixed so that every digit depends on every byte. It must not vary between compilers.
pub fn hash(text: &str) -> u64 {
    let bytes = text.bytes().filter(|byte| !byte.is_ascii_whitespace());
    let hash = bytes.fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    });
    let hash = (hash ^ hash >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    hash ^ hash >> 29
}

/// The end of a type-level id, which tells apart identical declarations in two modules. It has twice
/// as many bytes as there are `pairs`.
pub fn module_digits(pairs: u32) -> TokenStream {
    (0..pairs).fold(quote!(__v::End), |rest, pair| {
        let [low, high] = [2 * pair, 2 * pair + 1]
            .map(|byte| quote!({ __v::module_byte(::core::module_path!(), #byte) }));
        quote!(__v::InModule<#low, #high, #rest>)
    })
}

/// The name and the version of the package that is being compiled.
pub fn package() -> String {
    format!(
        "{:?}",
        ["CARGO_PKG_NAME", "CARGO_PKG_VERSION"].map(|key| std::env::var(key).ok())
    )
}

/// A type-level id: digits from the text of a declaration, and then `end`.
pub fn id_type(declaration: &str, end: TokenStream) -> TokenStream {
    const DIGITS: u32 = 6;

    let hash = hash(declaration);
    (0..DIGITS).fold(end, |rest, position| {
        let digit = format_ident!("X{:X}", hash >> (4 * position) & 15);
        quote!(__v::#digit<#rest>)
    })
}

/// Tells one declaration from every other in a build, though not by anything that moves with a checkout.
pub fn declaration_hash(name: &Ident, tokens: impl ToTokens) -> u64 {
    let file = name.span().file();
    let file: Vec<&str> = file.rsplit(['/', '\\']).take(2).collect();
    let start = name.span().start();
    let (package, tokens) = (package(), tokens.into_token_stream());
    let (line, column) = (start.line, start.column);
    let written = hash(&format!(
        "{package} {file:?} {line}:{column} {name} {tokens}"
    ));
    hash(&format!("{written} {}", times_seen_before(written)))
}

/// One `macro_rules` can give the same tokens, at the same location, in two modules. No stable API tells
/// those apart, so they are numbered in the order in which rustc expands them.
fn times_seen_before(declaration: u64) -> usize {
    static SEEN: Mutex<BTreeMap<u64, usize>> = Mutex::new(BTreeMap::new());

    // An editor expands one declaration again and again, and must get the same code each time.
    if is_editor() {
        return 0;
    }
    let mut seen = SEEN.lock().unwrap_or_else(PoisonError::into_inner);
    let count = seen.entry(declaration).or_default();
    *count += 1;
    *count - 1
}

/// Declares a macro that is imported along with the item `name`.
pub fn companion_macro(
    vis: &Visibility,
    name: &Ident,
    hash: u64,
    rules: TokenStream,
) -> TokenStream {
    // Exported macros share the crate root, so their own names must be unique.
    let unique = format_ident!("__{}_{hash:016x}", name.unraw(), span = Span::call_site());
    // In a function, this would get `non_local_definitions`. To allow that by name is an error under `forbid`.
    let export =
        matches!(vis, Visibility::Public(_)).then(|| quote!(#[macro_export] #[allow(warnings)]));
    let mut name = name.clone();
    name.set_span(Span::call_site());
    quote! {
        #[doc(hidden)]
        #export
        macro_rules! #unique { #rules }

        #[doc(hidden)]
        #vis use #unique as #name;
    }
}
