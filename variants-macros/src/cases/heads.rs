//! Which case each arm is about, and what takes the cases that no arm names.

use std::collections::BTreeMap;

use syn::punctuated::Punctuated;
use syn::{Pat, Path};

use super::arms::Match;
use super::pattern::{Brackets, Pattern, is_capitalized};
use super::row::MOST_CASES;
use crate::errors::fail;
use crate::names::CaseKey;

#[derive(Clone, PartialEq)]
pub enum Head {
    Case(CaseKey),
    Tuple,
    /// `_`
    Anything,
    /// A lower-case name.
    Binding,
}

/// What takes the cases that no arm names.
#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    Nothing,
    Wildcard,
    Binding,
}

/// One side of the `|` at the top of an arm. Each may be about another case.
pub struct Alternative {
    pub written: Pat,
    pub pattern: Pattern,
    pub head: Head,
    pub is_guarded: bool,
}

pub struct Heads {
    pub arms: Vec<Vec<Alternative>>,
    /// The cases that the arms name, in the order of a row.
    pub cases: BTreeMap<CaseKey, Path>,
    pub ending: Ending,
    /// Whether the subject is a tuple, and not a term.
    pub is_tuple: bool,
}

impl Heads {
    pub fn of(input: &Match) -> syn::Result<Self> {
        let mut heads = Self {
            arms: Vec::new(),
            cases: BTreeMap::new(),
            ending: Ending::Nothing,
            is_tuple: false,
        };
        for arm in &input.arms {
            let read = |written| heads.read(written, !arm.guard.is_empty());
            let alternatives = alternatives(&arm.pattern).into_iter().map(read);
            let alternatives = alternatives.collect::<syn::Result<_>>()?;
            heads.arms.push(alternatives);
        }
        Ok(heads)
    }

    pub fn alternatives(&self) -> impl Iterator<Item = &Alternative> {
        self.arms.iter().flatten()
    }

    fn read(&mut self, written: Pat, is_guarded: bool) -> syn::Result<Alternative> {
        let pattern = Pattern::from(&written);
        let head = self.head(&pattern, &written)?;
        match &head {
            Head::Case(_) if self.ending == Ending::Binding => {
                let message = "this arm follows a binding, which takes the cases that no arm \
                    names; move it up, and if a case was meant above, capitalize it";
                return fail(written, message);
            }
            Head::Case(_) if self.cases.len() > MOST_CASES => {
                return fail(written, format!("a match names at most {MOST_CASES} cases"));
            }
            Head::Tuple => self.is_tuple = true,
            Head::Binding => self.ending = Ending::Binding,
            Head::Anything if !is_guarded && self.ending == Ending::Nothing => {
                self.ending = Ending::Wildcard;
            }
            Head::Case(_) | Head::Anything => {}
        }
        if self.is_tuple && !self.cases.is_empty() {
            let message = "some arms of this match are for a tuple, and others for one term";
            return fail(written, message);
        }
        Ok(Alternative {
            written,
            pattern,
            head,
            is_guarded,
        })
    }

    fn head(&mut self, pattern: &Pattern, written: &Pat) -> syn::Result<Head> {
        match pattern {
            Pattern::Leaf(leaf) if matches!(**leaf, Pat::Wild(_)) => Ok(Head::Anything),
            Pattern::Binding(_, None) => Ok(Head::Binding),
            Pattern::Binding(_, Some(inner)) => Ok(match self.head(inner, written)? {
                Head::Anything => Head::Binding,
                head => head,
            }),
            Pattern::Reference(_, inner) => self.head(inner, written),
            // Only under an `@`, since other alternatives have been split.
            Pattern::Or(or) => {
                let first = self.head(&or.alternatives[0], written)?;
                for other in &or.alternatives[1..] {
                    if self.head(other, written)? != first {
                        let message = "one name cannot bind different cases, whose types differ; \
                            write an arm for each";
                        return fail(written, message);
                    }
                }
                Ok(first)
            }
            Pattern::Compound(it) if let Some(constructor) = &it.constructor => {
                let case = owner(&constructor.path);
                let key = CaseKey::of(&case);
                self.cases.entry(key.clone()).or_insert(case);
                Ok(Head::Case(key))
            }
            Pattern::Compound(it) if it.brackets == Brackets::Round => Ok(Head::Tuple),
            _ => fail(
                written,
                "an arm starts with a case, as in `Plus(a, b)`, or is a tuple, `_` or a binding",
            ),
        }
    }
}

fn alternatives(pattern: &Pat) -> Vec<Pat> {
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

/// Whether a path is spelt as that of a variant, such as `Op::Add`, and not as `syntax::Plus`.
pub fn is_variant(path: &Path) -> bool {
    let before_last = path.segments.iter().nth_back(1);
    before_last.is_some_and(|segment| is_capitalized(&segment.ident))
}

/// The type that a constructor builds: `Op` for `Op::Add`, and `syntax::Plus` for itself.
pub fn owner(path: &Path) -> Path {
    let kept = path.segments.len() - usize::from(is_variant(path));
    Path {
        leading_colon: path.leading_colon,
        segments: Punctuated::from_iter(path.segments.iter().take(kept).cloned()),
    }
}
