//! What a language tells those that extend it: names and positions, but no paths, since those need
//! not resolve in another module.

use std::fmt;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::cases::row::GROUP;

/// Written as `base annotated; Sort case case; Sort case`, with `name/origin/position` for a case.
pub struct Summary {
    /// Identifies the language whose own declaration is used to look cases up.
    pub base: u64,
    pub annotated: bool,
    pub sorts: Vec<(String, Vec<CaseSummary>)>,
}

#[derive(Clone)]
pub struct CaseSummary {
    pub name: String,
    /// Identifies the place where the case was first listed.
    pub origin: u64,
    pub in_base: Option<Position>,
}

/// Where a case is in a language.
#[derive(Clone, Copy)]
pub struct Position {
    pub part: usize,
    pub parts: usize,
    pub index: usize,
}

/// A number, as one of the library's types.
pub fn number(value: usize) -> TokenStream {
    if value > GROUP {
        let (high, low) = (number(value / GROUP), number(value % GROUP));
        return quote!((#high, #low));
    }
    let name = format_ident!("N{value}");
    quote!(__v::#name)
}

impl Position {
    /// The library's witness for it.
    pub fn path(self) -> TokenStream {
        let [group, index] = [self.index / GROUP, self.index % GROUP].map(number);
        let slot = quote!(__v::Slot<#group, #index>);
        let part = if self.part + 1 < self.parts {
            quote!(__v::InLeft<#slot>)
        } else {
            slot
        };
        (0..self.part).fold(part, |inner, _| quote!(__v::InRight<#inner>))
    }
}

impl Summary {
    pub fn parse(text: &str) -> Option<Self> {
        let mut sections = text.split("; ");
        let (base, annotated) = sections.next()?.split_once(' ')?;
        let sorts = sections.map(|section| {
            let mut words = section.split(' ');
            Some((
                words.next()?.to_owned(),
                words.map(CaseSummary::parse).collect::<Option<_>>()?,
            ))
        });
        Some(Self {
            base: u64::from_str_radix(base, 16).ok()?,
            annotated: annotated.parse().ok()?,
            sorts: sorts.collect::<Option<_>>()?,
        })
    }
}

impl CaseSummary {
    fn parse(text: &str) -> Option<Self> {
        let mut fields = text.split('/');
        let name = fields.next()?.to_owned();
        let origin = u64::from_str_radix(fields.next()?, 16).ok()?;
        let numbers: Vec<usize> = fields
            .map(|field| field.parse().ok())
            .collect::<Option<_>>()?;
        let in_base = match numbers[..] {
            [] => None,
            [part, parts, index] => Some(Position { part, parts, index }),
            _ => return None,
        };
        Some(Self {
            name,
            origin,
            in_base,
        })
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:x} {}", self.base, self.annotated)?;
        for (sort, cases) in &self.sorts {
            write!(f, "; {sort}")?;
            for case in cases {
                write!(f, " {}/{:x}", case.name, case.origin)?;
                if let Some(Position { part, parts, index }) = case.in_base {
                    write!(f, "/{part}/{parts}/{index}")?;
                }
            }
        }
        Ok(())
    }
}
