//! Lowering an arm whose pattern may reach into children.
//!
//! The arm gets a guard that tests the whole pattern through a borrow, and runs the user's guard.
//! Only its body takes the term apart, so an arm that fails has moved nothing.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{Pat, PatIdent};

use super::arms::Arm;
use super::needed::{Position, fields};
use super::pattern::{
    alternatives, bindings, constructor, distribute, has_nesting, may_nest, parts,
};
use super::phases::Phases;
use crate::errors::fail;

/// What the arms of one match share.
#[derive(Default)]
pub struct Nested {
    names: usize,
    declarations: TokenStream,
}

/// One constructor of a pattern, on one field.
pub struct Level {
    pub position: Position,
    pub field: Ident,
    /// The library's `Pattern` for it.
    pub witness: Ident,
    /// With a name in place of each field that is a level itself.
    pub pattern: Pat,
    /// The levels inside, each as alternatives that bind nothing, or alone.
    pub inner: Vec<Vec<Level>>,
    /// The name before `@`, which takes the whole field.
    pub whole: Option<PatIdent>,
    pub binds: Vec<PatIdent>,
}

pub struct Lowered {
    pub root: Level,
    pub guard: TokenStream,
    pub body: TokenStream,
}

impl Lowered {
    pub fn with_pattern(&self, arm: &Arm, pattern: &TokenStream) -> TokenStream {
        let (Self { guard, body, .. }, attributes) = (self, &arm.attributes);
        quote!(#(#attributes)* #pattern if #guard => #body,)
    }
}

pub fn ours(name: impl std::fmt::Display) -> Ident {
    format_ident!(
        "__{name}",
        name = name.to_string(),
        span = Span::mixed_site()
    )
}

impl Nested {
    pub fn declarations(&self) -> &TokenStream {
        &self.declarations
    }

    pub fn field(&mut self) -> Ident {
        self.names += 1;
        ours(format_args!("field{}", self.names))
    }

    /// Lowers one alternative of `arm`, on the value `field`. `named` is the row of the match's cases
    /// if that value is a term, and not yet its case.
    pub fn arms(
        &mut self,
        arm: &Arm,
        pattern: &Pat,
        field: &Ident,
        named: Option<&Ident>,
    ) -> syn::Result<Vec<Lowered>> {
        // Alternatives that bind nothing and exclude one another can be one test.
        let splits = |pattern: &Pat| {
            let options = alternatives(pattern);
            let mut heads: Vec<_> = options
                .iter()
                .map(|option| constructor(option).map(|path| path.to_token_stream().to_string()))
                .collect();
            heads.sort();
            let is_one_test = bindings(pattern).is_empty()
                && heads[0].is_some()
                && heads.windows(2).all(|pair| pair[0] != pair[1]);
            may_nest(pattern)
                && (options.len() == 1 || !is_one_test || options.iter().any(has_nesting))
        };
        let mut lowered = Vec::new();
        for choice in distribute(pattern, &splits)? {
            for choice in root_alternatives(choice) {
                let root = self.level(choice, Position::new(), field.clone())?;
                lowered.push(Phases::new(arm, &root, named).lower(root));
            }
        }
        Ok(lowered)
    }

    fn level(&mut self, mut pattern: Pat, position: Position, field: Ident) -> syn::Result<Level> {
        let (binds, is_root) = (bindings(&pattern), position.is_empty());
        let mut whole = None;
        if let Pat::Ident(binding) = &mut pattern
            && (!is_root || has_nesting(&Pat::Ident(binding.clone())))
            && let Some((_, inner)) = binding.subpat.take()
        {
            whole = Some(binding.clone());
            pattern = alternatives(&inner).remove(0);
        }
        self.names += 1;
        let witness = ours(format_args!("pattern{}", self.names));
        self.declarations
            .extend(quote!(let #witness = __v::Pattern::NEW;));
        if let Some(head) = head_only(&pattern) {
            self.declarations
                .extend(quote!(if false { match #witness.__value() { #head => {} _ => {} } }));
        }
        let mut inner = Vec::new();
        self.replace_fields(&mut pattern, &position, &mut inner)?;
        Ok(Level {
            position,
            field,
            witness,
            pattern,
            inner,
            whole,
            binds,
        })
    }

    fn replace_fields(
        &mut self,
        pattern: &mut Pat,
        position: &Position,
        inner: &mut Vec<Vec<Level>>,
    ) -> syn::Result<()> {
        if let Pat::Struct(record) = pattern
            && let Some(attribute) = record
                .fields
                .iter()
                .filter(|field| may_nest(&field.pat))
                .find_map(|field| field.attrs.first())
        {
            return fail(attribute, "put this attribute on the arm");
        }
        let positions: Vec<Position> = fields(pattern, position)
            .into_iter()
            .map(|(position, _)| position)
            .collect();
        for (part, position) in parts(pattern)
            .into_iter()
            .zip(positions)
            .filter(|(part, _)| may_nest(part))
        {
            if matches!(part, Pat::Tuple(_)) {
                self.replace_fields(part, &position, inner)?;
                continue;
            }
            let field = self.field();
            let options = root_alternatives(std::mem::replace(
                part,
                Pat::Verbatim(field.to_token_stream()),
            ));
            let levels = options
                .into_iter()
                .map(|option| self.level(option, position.clone(), field.clone()));
            inner.push(levels.collect::<syn::Result<_>>()?);
        }
        Ok(())
    }
}

/// As [`alternatives`], but `x @ (A | B)` is `x @ A` and `x @ B`.
fn root_alternatives(pattern: Pat) -> Vec<Pat> {
    match &pattern {
        Pat::Ident(
            binding @ PatIdent {
                subpat: Some((at, inner)),
                ..
            },
        ) => (alternatives(inner).into_iter())
            .map(|inner| {
                Pat::Ident(PatIdent {
                    subpat: Some((*at, Box::new(inner))),
                    ..binding.clone()
                })
            })
            .collect(),
        _ => alternatives(&pattern),
    }
}

/// The constructor with no fields, from which rustc infers the type. A slice has none.
fn head_only(pattern: &Pat) -> Option<TokenStream> {
    let mut head = pattern.clone();
    match &mut head {
        Pat::TupleStruct(tuple) => tuple.elems = [Pat::Verbatim(quote!(..))].into_iter().collect(),
        Pat::Struct(record) => {
            record.fields.clear();
            record.rest = Some(syn::PatRest {
                attrs: Vec::new(),
                dot2_token: Default::default(),
            });
        }
        Pat::Slice(_) | Pat::Tuple(_) => return None,
        other if constructor(other).is_none() => return head_only(parts(other).first()?),
        _ => {}
    }
    Some(head.into_token_stream())
}

impl Level {
    pub fn collect_copies(&self, copies: &mut Vec<PatIdent>) {
        match self.whole {
            Some(_) => copies.extend(self.binds.iter().skip(1).cloned()),
            None => self
                .inner
                .iter()
                .for_each(|options| options[0].collect_copies(copies)),
        }
    }

    /// The pattern of this level alone.
    pub fn alone(&self) -> Pat {
        let mut pattern = self.pattern.clone();
        self.inner
            .iter()
            .for_each(|options| erase(&mut pattern, &options[0].field));
        pattern
    }
}

pub fn erase(pattern: &mut Pat, field: &Ident) {
    match pattern {
        Pat::Verbatim(name) if *field == name.to_string() => *name = quote!(_),
        other => parts(other).into_iter().for_each(|part| erase(part, field)),
    }
}
