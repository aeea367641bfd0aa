//! Which case a pattern is about.

use proc_macro2::Ident;
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::{Lit, Pat, Path};

use crate::errors::fail;
use crate::names::CaseKey;

pub enum Head {
    Case(Path),
    /// `_`
    Anything,
    /// A lower-case name.
    Rest,
}

/// The alternatives of `A | B`, each of which may be about another case.
pub fn alternatives(pattern: &Pat) -> Vec<Pat> {
    match pattern {
        Pat::Or(or) => or.cases.iter().flat_map(alternatives).collect(),
        Pat::Paren(paren) => alternatives(&paren.pat),
        // `&(A | B)` is `&A | &B`.
        Pat::Reference(reference) => (alternatives(&reference.pat).into_iter())
            .map(|inner| {
                Pat::Reference(syn::PatReference {
                    pat: Box::new(inner),
                    ..reference.clone()
                })
            })
            .collect(),
        other => vec![other.clone()],
    }
}

pub fn head(pattern: &Pat) -> syn::Result<Head> {
    let path = match pattern {
        Pat::Wild(_) => return Ok(Head::Anything),
        Pat::Reference(reference) => return head(&reference.pat),
        Pat::Ident(binding) => match &binding.subpat {
            Some((_, inner)) => return bound_head(inner),
            None if binding.by_ref.is_none()
                && binding.mutability.is_none()
                && is_capitalized(&binding.ident) =>
            {
                Path::from(binding.ident.clone())
            }
            None => return Ok(Head::Rest),
        },
        Pat::Path(pattern) if pattern.qself.is_none() => pattern.path.clone(),
        Pat::Struct(pattern) if pattern.qself.is_none() => pattern.path.clone(),
        Pat::TupleStruct(pattern) if pattern.qself.is_none() => pattern.path.clone(),
        _ => {
            return fail(
                pattern,
                "an arm starts with a case, as in `Plus(a, b)`, or is `_` or a binding",
            );
        }
    };
    Ok(Head::Case(case_of(path)))
}

/// Whether the pattern needs one particular number or text, so that no set of such patterns is
/// exhaustive.
pub fn needs_a_literal(pattern: &Pat) -> bool {
    match pattern {
        Pat::Lit(literal) => !matches!(literal.lit, Lit::Bool(_)),
        Pat::Ident(binding) => binding
            .subpat
            .iter()
            .any(|(_, inner)| needs_a_literal(inner)),
        Pat::Reference(reference) => needs_a_literal(&reference.pat),
        Pat::Struct(fields) => fields
            .fields
            .iter()
            .any(|field| needs_a_literal(&field.pat)),
        Pat::TupleStruct(fields) => fields.elems.iter().any(needs_a_literal),
        _ => false,
    }
}

/// The head of `name @ inner`.
fn bound_head(inner: &Pat) -> syn::Result<Head> {
    let heads = alternatives(inner)
        .iter()
        .map(head)
        .collect::<syn::Result<Vec<Head>>>()?;
    let key = |head: &Head| match head {
        Head::Case(path) => Some(CaseKey::of(path)),
        Head::Anything | Head::Rest => None,
    };
    if heads.windows(2).any(|pair| key(&pair[0]) != key(&pair[1])) {
        return fail(
            inner,
            "one name cannot bind different cases, whose types differ; write an arm for each",
        );
    }
    Ok(match heads.into_iter().next() {
        Some(Head::Case(path)) => Head::Case(path),
        _ => Head::Rest,
    })
}

/// `Op::Add` is a constructor of the case `Op`, while `syntax::Plus` is a case in a module.
fn case_of(path: Path) -> Path {
    let mut segments: Vec<_> = path.segments.into_iter().collect();
    if matches!(segments.as_slice(), [.., owner, _] if is_capitalized(&owner.ident)) {
        segments.pop();
    }
    Path {
        leading_colon: path.leading_colon,
        segments: Punctuated::from_iter(segments),
    }
}

fn is_capitalized(ident: &Ident) -> bool {
    ident.unraw().to_string().starts_with(char::is_uppercase)
}
