//! The two phases of a nested arm: the test in its guard, and the taking apart in its body.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Expr, Lifetime, Pat, PatIdent};

use super::arms::Arm;
use super::nested::{Level, Lowered, erase, ours};
use super::pattern::{bindings, parts};
use crate::editor::is_editor;
use crate::tokens::at;

pub struct Phases<'a> {
    arm: &'a Arm,
    named: Option<&'a Ident>,
    label: Lifetime,
    /// What the test hands to the body: names from `if let`, and copies from under an `@`.
    carried: Vec<PatIdent>,
}

impl<'a> Phases<'a> {
    pub fn new(arm: &'a Arm, root: &Level, named: Option<&'a Ident>) -> Self {
        let mut carried = Vec::new();
        root.collect_copies(&mut carried);
        if let Ok(guard) = syn::parse2(arm.guard.clone().into_iter().skip(1).collect()) {
            collect_lets(&guard, &mut carried);
        }
        carried.reverse();
        let mut seen = std::collections::BTreeSet::new();
        carried.retain(|name| {
            refers_to(arm.body.clone(), &name.ident) && seen.insert(name.ident.to_string())
        });
        Self {
            arm,
            named,
            label: Lifetime::new("'__test", Span::mixed_site()),
            carried,
        }
    }

    pub fn lower(&self, root: Level) -> Lowered {
        let Self {
            arm,
            label,
            carried,
            ..
        } = self;
        let (guard, body, result) = (&arm.guard, &arm.body, ours("carried"));
        let (names, mutable): (Vec<_>, Vec<_>) = carried
            .iter()
            .map(|name| (&name.ident, name.mutability))
            .unzip();
        // Each name is bound twice, and a use in either place is a use.
        let all = root.binds.iter().map(|name| &name.ident);
        let copied: Vec<PatIdent> = {
            let mut copied = Vec::new();
            root.collect_copies(&mut copied);
            copied
        };
        let in_body = all
            .clone()
            .filter(|name| !copied.iter().any(|copy| copy.ident == **name));
        let used_in_guard = in_body.filter(|name| refers_to(guard.clone(), name));
        let last = quote! {
            #(let _ = &#all;)*
            match () {
                () #guard => break #label __v::Some((#(#names,)*)),
                _ => {}
            }
        };
        let test = self.test(&root, last);
        let has_mut = root
            .binds
            .iter()
            .chain(carried)
            .any(|name| name.mutability.is_some());
        let allow = has_mut.then(|| quote!(#[allow(unused_mut)]));
        let guard =
            quote!(let __v::Some(#result) = (#label: { #allow let () = { #test }; __v::None }));
        let last = quote!({
            #(let _ = &#used_in_guard;)*
            let (#(#mutable #names,)*) = #result;
            match () { () => #body }
        });
        Lowered {
            body: self.take(&root, last),
            root,
            guard,
        }
    }

    /// Reaches `then` if the level matches. No guard here returns, so rustc takes no binding on the way
    /// for a move, and yet each has the type that it will have in the body. `true &&` keeps the arms
    /// from being reported as unreachable.
    fn test(&self, level: &Level, then: TokenStream) -> TokenStream {
        let label = &self.label;
        let inside = level
            .inner
            .iter()
            .rev()
            .fold(then, |then, options| match &options[..] {
                [only] => self.test(only, then),
                _ => {
                    let either = Lifetime::new("'__either", Span::mixed_site());
                    let tests = options
                        .iter()
                        .map(|option| self.test_with(option, quote!(break #either true)));
                    self.with_whole(
                        &options[0],
                        quote!(if (#either: { #(#tests)* false }) { #then }),
                    )
                }
            });
        let inside = quote!(#inside break #label __v::None);
        self.with_whole(level, self.test_with(level, inside))
    }

    /// Binds the name before `@`, if there is one, around `test`.
    fn with_whole(&self, level: &Level, test: TokenStream) -> TokenStream {
        let label = &self.label;
        match &level.whole {
            None => test,
            Some(whole) => {
                let (whole, place) = (shared(Pat::Ident(whole.clone())), ours("place"));
                let (field, peeler) = (&level.field, self.whole_peeler(level));
                let subject = Self::inside(&place, &whole);
                quote! {
                    if let __v::Some(#place) = #peeler.__peek(&#field) {
                        match #subject { #whole if true && { #test break #label __v::None } => {} _ => {} }
                    }
                }
            }
        }
    }

    fn test_with(&self, level: &Level, inside: TokenStream) -> TokenStream {
        let (field, place, pattern) = (&level.field, ours("place"), shared(level.pattern.clone()));
        let peek = self.call(level, "__peek", quote!(&#field));
        let subject = Self::inside(&place, &level.pattern);
        quote! {
            if let __v::Some(#place) = #peek {
                match #subject { #pattern if true && { #inside } => {} _ => {} }
            }
        }
    }

    /// rust-analyzer does not see that a guard which never returns moves nothing.
    fn inside(place: &Ident, pattern: &Pat) -> TokenStream {
        match is_editor() && !matches!(pattern, Pat::Slice(_)) {
            true => quote!(__v::as_if_moved(#place)),
            false => quote!(*#place),
        }
    }

    /// `x @ ..` binds the case at the top of an arm, and the field itself below that.
    fn whole_peeler(&self, level: &Level) -> TokenStream {
        match level.position.is_empty() {
            true => self.peeler(level),
            false => quote!(__v::AsItIs),
        }
    }

    fn peeler(&self, level: &Level) -> TokenStream {
        let Level {
            field,
            witness,
            pattern,
            ..
        } = level;
        let named = match self.named.filter(|_| level.position.is_empty()) {
            Some(named) => named.to_token_stream(),
            None => quote!(__v::Tag::<__v::Empty>::NEW),
        };
        match pattern {
            Pat::Slice(_) | Pat::Tuple(_) => {
                quote_spanned!(at(pattern)=> __v::peel_slice(&#field, #witness).__peeler())
            }
            _ => quote_spanned!(at(pattern)=> __v::peel(&#field, #witness, #named).__peeler()),
        }
    }

    fn call(&self, level: &Level, method: &str, argument: TokenStream) -> TokenStream {
        let (peeler, span) = (self.peeler(level), at(&level.pattern));
        let (method, argument) = (
            Ident::new(method, span),
            crate::tokens::blame(argument, &span),
        );
        quote_spanned!(span=> #peeler.#method(#argument))
    }

    fn take(&self, level: &Level, then: TokenStream) -> TokenStream {
        let field = &level.field;
        if let Some(whole) = &level.whole {
            let peeler = self.whole_peeler(level);
            return quote!(match #peeler.__open(#field) { #whole => #then });
        }
        // A field that binds nothing is not moved, since a case may implement `Drop`.
        let (bound, unbound): (Vec<&Level>, Vec<&Level>) = level
            .inner
            .iter()
            .map(|options| &options[0])
            .partition(|inner| !inner.binds.is_empty());
        let mut pattern = level.pattern.clone();
        unbound
            .iter()
            .for_each(|inner| erase(&mut pattern, &inner.field));
        let inside = bound
            .into_iter()
            .rev()
            .fold(then, |then, inner| self.take(inner, then));
        let open = self.call(level, "__open", field.to_token_stream());
        quote!(match #open { #pattern => #inside, _ => __v::ruled_out() })
    }
}

/// A guard may not borrow mutably.
fn shared(mut pattern: Pat) -> Pat {
    fn visit(pattern: &mut Pat) {
        if let Pat::Ident(
            binding @ PatIdent {
                by_ref: Some(_), ..
            },
        ) = pattern
        {
            binding.mutability = None;
        }
        parts(pattern).into_iter().for_each(visit);
    }

    if let Pat::Reference(reference) = &mut pattern {
        reference.mutability = None;
    }
    visit(&mut pattern);
    pattern
}

fn collect_lets(guard: &Expr, names: &mut Vec<PatIdent>) {
    match guard {
        Expr::Let(binding) => names.extend(bindings(&binding.pat).into_iter().map(|mut name| {
            name.mutability = name.mutability.filter(|_| name.by_ref.is_none());
            name
        })),
        Expr::Binary(chain) => [&chain.left, &chain.right]
            .into_iter()
            .for_each(|side| collect_lets(side, names)),
        _ => {}
    }
}

/// Whether code may use a local, by name or in a format string.
fn refers_to(code: TokenStream, name: &Ident) -> bool {
    code.into_iter().any(|token| match token {
        TokenTree::Ident(ident) => ident == *name,
        TokenTree::Literal(text) => text.to_string().contains(&name.to_string()),
        TokenTree::Group(group) => refers_to(group.stream(), name),
        TokenTree::Punct(_) => false,
    })
}
