//! The cases that a language has for one sort.

use proc_macro2::TokenStream;
use syn::Path;

use super::summary::PlaceInParent;
use crate::names::CaseKey;

pub struct Part<'a> {
    pub name: String,
    pub sort: TokenStream,
    /// Ordered by name.
    pub entries: Vec<Entry<'a>>,
    /// The length of its table, in which a removed case leaves a gap.
    pub slots: usize,
}

pub struct Entry<'a> {
    pub key: CaseKey,
    /// Identifies the place where the case was first listed.
    pub origin: u64,
    /// Which variant of its flat enum it is.
    pub slot: usize,
    pub source: Source<'a>,
    /// The base that it is known in, and the part that has it there.
    pub in_base: Option<(u64, usize)>,
    /// It is left out if it turns out to be one of these. A name alone does not say.
    pub unless: Vec<Source<'a>>,
}

impl Entry<'_> {
    /// The part of the base that has it, unless this language is that base.
    pub fn inherited_from_base(&self) -> Option<usize> {
        let (_, part) = self.in_base?;
        matches!(self.source, Source::Inherited(..)).then_some(part)
    }
}

#[derive(Clone, Copy)]
pub enum Source<'a> {
    Listed(&'a Path),
    Inherited(&'a Path, PlaceInParent),
}
