//! Which case a pattern is about.

use proc_macro2::Ident;
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::{Lit, Pat, PatIdent, Path};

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
pub fn case_of(path: Path) -> Path {
    let mut segments: Vec<_> = path.segments.into_iter().collect();
    if matches!(segments.as_slice(), [.., owner, _] if is_capitalized(&owner.ident)) {
        segments.pop();
    }
    Path {
        leading_colon: path.leading_colon,
        segments: Punctuated::from_iter(segments),
    }
}

/// The patterns directly inside this one.
pub fn parts(pattern: &mut Pat) -> Vec<&mut Pat> {
    match pattern {
        Pat::Ident(binding) => binding
            .subpat
            .iter_mut()
            .map(|(_, inner)| &mut **inner)
            .collect(),
        Pat::Or(or) => or.cases.iter_mut().collect(),
        Pat::Paren(paren) => vec![&mut paren.pat],
        Pat::Reference(reference) => vec![&mut reference.pat],
        Pat::Slice(slice) => slice.elems.iter_mut().collect(),
        Pat::Tuple(tuple) => tuple.elems.iter_mut().collect(),
        Pat::TupleStruct(tuple) => tuple.elems.iter_mut().collect(),
        Pat::Struct(record) => record
            .fields
            .iter_mut()
            .map(|field| &mut *field.pat)
            .collect(),
        _ => Vec::new(),
    }
}

/// The path of a pattern for one constructor or constant.
pub fn constructor(pattern: &Pat) -> Option<Path> {
    match pattern {
        Pat::Ident(name)
            if name.subpat.is_none() && name.by_ref.is_none() && name.mutability.is_none() =>
        {
            is_capitalized(&name.ident).then(|| Path::from(name.ident.clone()))
        }
        Pat::Path(pattern) => Some(pattern.path.clone()),
        Pat::Struct(pattern) => Some(pattern.path.clone()),
        Pat::TupleStruct(pattern) => Some(pattern.path.clone()),
        _ => None,
    }
}

/// Whether a pattern for a field may reach into a child. Only its type can tell.
pub fn may_nest(pattern: &Pat) -> bool {
    match pattern {
        Pat::Slice(_) => true,
        // What is behind `&` cannot be moved, and so is left to rustc.
        Pat::Reference(_) => false,
        _ => {
            constructor(pattern).is_some()
                || parts(&mut pattern.clone())
                    .into_iter()
                    .any(|part| may_nest(part))
        }
    }
}

/// Whether the pattern for a case has a field that [`may_nest`].
pub fn has_nesting(pattern: &Pat) -> bool {
    let mut pattern = pattern.clone();
    match (constructor(&pattern), &pattern) {
        (Some(_), _) => parts(&mut pattern).into_iter().any(|field| may_nest(field)),
        (None, Pat::Reference(_)) => false,
        (None, _) => parts(&mut pattern)
            .into_iter()
            .any(|inner| has_nesting(inner)),
    }
}

/// The names that a pattern binds.
pub fn bindings(pattern: &Pat) -> Vec<PatIdent> {
    let mut pattern = pattern.clone();
    let own = match &pattern {
        Pat::Ident(binding) if constructor(&pattern).is_none() => Some(PatIdent {
            subpat: None,
            ..binding.clone()
        }),
        _ => None,
    };
    // Each alternative binds the same names.
    let count = if matches!(pattern, Pat::Or(_)) {
        1
    } else {
        usize::MAX
    };
    own.into_iter()
        .chain(
            parts(&mut pattern)
                .into_iter()
                .take(count)
                .flat_map(|part| bindings(part)),
        )
        .collect()
}

/// One pattern for each choice among the alternatives that `splits` picks, in the order that rustc
/// tries them.
pub fn distribute(pattern: &Pat, splits: &dyn Fn(&Pat) -> bool) -> syn::Result<Vec<Pat>> {
    const MOST: usize = 256;

    let mut choices = Vec::new();
    match pattern {
        Pat::Or(or) if splits(pattern) => {
            for alternative in &or.cases {
                choices.extend(distribute(alternative, splits)?);
            }
        }
        Pat::Or(_) => choices.push(pattern.clone()),
        Pat::Paren(paren) if splits(&paren.pat) => return distribute(&paren.pat, splits),
        _ => {
            choices.push(pattern.clone());
            for (index, part) in parts(&mut pattern.clone()).into_iter().enumerate() {
                let options = distribute(part, splits)?;
                let with = |choice: &Pat, option: &Pat| {
                    let mut choice = choice.clone();
                    *parts(&mut choice)[index] = option.clone();
                    choice
                };
                choices = choices
                    .iter()
                    .flat_map(|choice| options.iter().map(|option| with(choice, option)))
                    .take(MOST + 1)
                    .collect();
            }
        }
    }
    match choices.len() > MOST {
        true => fail(
            pattern,
            format!(
                "this pattern has more than {MOST} combinations of alternatives; split the arm"
            ),
        ),
        false => Ok(choices),
    }
}

pub fn is_capitalized(ident: &Ident) -> bool {
    ident.unraw().to_string().starts_with(char::is_uppercase)
}
