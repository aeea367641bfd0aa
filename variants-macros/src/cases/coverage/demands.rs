//! A pattern as what it demands of each part of a value, which is all that coverage depends on.

use std::collections::BTreeMap;

use quote::ToTokens;
use syn::{Expr, Lit, Pat, RangeLimits};

use crate::cases::heads::is_variant;
use crate::cases::pattern::{Brackets, Compound, Pattern};
use crate::names::CaseKey;

/// The way down to a part of a value: a constructor and one of its fields, and so on.
pub type Position = Vec<String>;

/// What a pattern without alternatives asks for at each position.
pub type Demands = BTreeMap<Position, Demand>;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Demand {
    pub key: String,
    pub kind: Kind,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// `Op::Add`, a bare name or a `bool`: one of several values, as far as its spelling tells.
    Variant,
    /// A name with fields, which may be that of a struct.
    Constructor,
    Literal(Extremes),
    Range(Extremes),
    /// A slice or a macro.
    Other,
}

/// Whether some numbers may include the least of their type, and the greatest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Extremes {
    pub least: bool,
    pub greatest: bool,
}

/// The demands of each way to choose among the alternatives, unless there are too many.
pub fn demands_of(pattern: &Pattern) -> Option<Vec<Demands>> {
    let of_choice = |choice: &Pattern| {
        let mut demands = Demands::new();
        walk(choice, &Position::new(), &mut |position, part| {
            demands.extend(demand(part).map(|it| (position.clone(), it)));
        });
        demands
    };
    Some(pattern.distributed()?.iter().map(of_choice).collect())
}

/// Whether the pattern needs one particular number or text, so that no set of such patterns is
/// exhaustive.
pub fn needs_a_literal(pattern: &Pattern) -> bool {
    match pattern {
        Pattern::Or(_) => false,
        Pattern::Leaf(_) => demand(pattern).is_some_and(|it| matches!(it.kind, Kind::Literal(_))),
        other => other.inner().into_iter().any(needs_a_literal),
    }
}

/// Shows `visit` each part of a pattern without alternatives, and its position.
pub fn walk<'a>(
    pattern: &'a Pattern,
    position: &Position,
    visit: &mut dyn FnMut(&Position, &'a Pattern),
) {
    visit(position, pattern);
    let Pattern::Compound(compound) = pattern else {
        return (pattern.inner().into_iter()).for_each(|inner| walk(inner, position, visit));
    };
    let (key, parts) = (key_of(compound), &compound.parts);
    let rest = parts.iter().position(|it| it.pattern.is_rest());
    for (index, part) in parts.iter().enumerate() {
        let field = match &part.member {
            Some(member) => member.to_token_stream().to_string(),
            // Those after `..` count from the end.
            None if rest.is_some_and(|rest| index > rest) => format!("-{}", parts.len() - index),
            None => index.to_string(),
        };
        let inner = [&position[..], &[key.clone(), field]].concat();
        walk(&part.pattern, &inner, visit);
    }
}

fn key_of(compound: &Compound) -> String {
    match &compound.constructor {
        Some(constructor) => CaseKey::of(&constructor.path).name,
        None if compound.brackets == Brackets::Round => "()".to_owned(),
        None => {
            let rest = compound.parts.iter().position(|it| it.pattern.is_rest());
            format!("[{} {rest:?}]", compound.parts.len())
        }
    }
}

fn demand(pattern: &Pattern) -> Option<Demand> {
    let (key, kind) = match pattern {
        Pattern::Compound(it) => match &it.constructor {
            Some(named) if is_variant(&named.path) || it.brackets == Brackets::None => {
                (key_of(it), Kind::Variant)
            }
            Some(_) => (key_of(it), Kind::Constructor),
            None if it.brackets == Brackets::Square => (key_of(it), Kind::Other),
            None => return None,
        },
        Pattern::Leaf(leaf) => (leaf.to_token_stream().to_string(), kind_of(leaf)?),
        _ => return None,
    };
    Some(Demand { key, kind })
}

fn kind_of(leaf: &Pat) -> Option<Kind> {
    Some(match leaf {
        Pat::Wild(_) | Pat::Rest(_) => return None,
        Pat::Paren(paren) => return kind_of(&paren.pat),
        Pat::Lit(it) if matches!(it.lit, Lit::Bool(_)) => Kind::Variant,
        Pat::Lit(it) => {
            let value = number(&it.lit);
            Kind::Literal(Extremes {
                least: value.is_some_and(may_be_least),
                greatest: value.is_some_and(may_be_greatest),
            })
        }
        Pat::Range(it) => {
            // An end that is open, or that is a constant, may be any number.
            let value = |end: &Option<Box<Expr>>| match end.as_deref()? {
                Expr::Lit(it) => number(&it.lit),
                _ => None,
            };
            let is_closed = matches!(it.limits, RangeLimits::Closed(_));
            let last = value(&it.end).map(|end| end - i128::from(!is_closed));
            Kind::Range(Extremes {
                least: value(&it.start).is_none_or(may_be_least),
                greatest: last.is_none_or(may_be_greatest),
            })
        }
        _ => Kind::Other,
    })
}

fn number(literal: &Lit) -> Option<i128> {
    match literal {
        Lit::Int(it) => it.base10_parse().ok(),
        Lit::Byte(it) => Some(it.value().into()),
        Lit::Char(it) => Some(u32::from(it.value()).into()),
        _ => None,
    }
}

const WIDTHS: [u32; 4] = [8, 16, 32, 64];

fn may_be_least(value: i128) -> bool {
    value == 0 || value == i128::MIN || WIDTHS.iter().any(|bits| value == -1 << (bits - 1))
}

fn may_be_greatest(value: i128) -> bool {
    let is_last = |bits: u32| value == (1 << bits) - 1;
    value == i128::MAX
        || value == u32::from(char::MAX).into()
        || WIDTHS
            .iter()
            .any(|bits| is_last(*bits) || is_last(bits - 1))
}
