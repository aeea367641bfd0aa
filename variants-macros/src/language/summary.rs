//! What a language tells those that extend it: names and positions, but no paths, since those need
//! not resolve in another module.

use std::fmt;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::cases::row::GROUP;

/// Written as `base annotated displayed; Sort case case; Sort case`, with `name/origin/slot` for a
/// case, and then `/part` if the base has it.
pub struct Summary {
    /// Identifies the language whose own declaration is used to look cases up.
    pub base: u64,
    pub annotated: bool,
    /// Whether its terms are displayed as their cases are.
    pub displayed: bool,
    pub sorts: Vec<(String, Vec<CaseSummary>)>,
}

#[derive(Clone)]
pub struct CaseSummary {
    pub name: String,
    /// Identifies the place where the case was first listed.
    pub origin: u64,
    pub slot: usize,
    /// The part of the base that has it, in the same slot.
    pub part_in_base: Option<usize>,
}

/// Where a case is in a language.
#[derive(Clone, Copy)]
pub struct PlaceInParent {
    pub part: usize,
    pub slot: usize,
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

/// The library's witness for a slot.
pub fn place(slot: usize) -> TokenStream {
    let name = format_ident!("V{slot}");
    quote!(__v::place::#name)
}

impl Summary {
    pub fn parse(text: &str) -> Option<Self> {
        let mut sections = text.split("; ");
        let (base, flags) = sections.next()?.split_once(' ')?;
        let (annotated, displayed) = flags.split_once(' ')?;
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
            displayed: displayed.parse().ok()?,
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
        let (slot, part_in_base) = match numbers[..] {
            [slot] => (slot, None),
            [slot, part] => (slot, Some(part)),
            _ => return None,
        };
        Some(Self {
            name,
            origin,
            slot,
            part_in_base,
        })
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:x} {} {}", self.base, self.annotated, self.displayed)?;
        for (sort, cases) in &self.sorts {
            write!(f, "; {sort}")?;
            for case in cases {
                write!(f, " {}/{:x}/{}", case.name, case.origin, case.slot)?;
                if let Some(part) = case.part_in_base {
                    write!(f, "/{part}")?;
                }
            }
        }
        Ok(())
    }
}
