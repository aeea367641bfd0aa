//! The keys of a serialized term, and a hash table of the case names that is built at compile time.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::marker::PhantomData;

use crate::case::info::{CaseInfo, Listing};
use crate::case::sort::Sort;
use crate::language::Language;
use crate::language::locate::Cases;
use crate::row::Row;

/// The key of a term's annotation. It is not an identifier, so no case can have this name.
pub(super) const ANNOTATION: &str = "@";

const BUCKETS: usize = 512;

/// The names of the cases of one sort, with their positions among all the cases of a language.
struct NameTable {
    buckets: [Option<(&'static CaseInfo, usize)>; BUCKETS],
    len: usize,
    /// Whether the table can be used. It cannot if two cases share a name or there are too many, and
    /// `Names::search` then goes through the cases one by one.
    is_exact: bool,
}

const fn first_bucket(name: &str) -> usize {
    let (mut bytes, mut hash) = (name.as_bytes(), 0_u32);
    while let [first, rest @ ..] = bytes {
        hash = (hash ^ *first as u32).wrapping_mul(0x9e37_79b1);
        bytes = rest;
    }
    (hash >> 23) as usize
}

const fn is_same(left: &str, right: &str) -> bool {
    let mut names = (left.as_bytes(), right.as_bytes());
    loop {
        match names {
            ([], []) => return true,
            ([a, left @ ..], [b, right @ ..]) if *a == *b => names = (left, right),
            _ => return false,
        }
    }
}

impl NameTable {
    /// Adds those of `cases` that have the sort `S`. `position` is that of the first of `cases`, and the
    /// result is the position after the last.
    const fn add<S: Sort>(&mut self, cases: &Listing, position: usize) -> usize {
        match *cases {
            Listing::None => position,
            Listing::Both(first, second) => {
                let position = self.add::<S>(first, position);
                self.add::<S>(second, position)
            }
            Listing::One(case) if case.has_sort::<S>() && self.is_exact => {
                let mut bucket = first_bucket(case.stored_name);
                while let Some((other, _)) = self.buckets[bucket] {
                    self.is_exact &= !is_same(case.stored_name, other.stored_name);
                    bucket = (bucket + 1) % BUCKETS;
                }
                self.buckets[bucket] = Some((case, position));
                self.len += 1;
                self.is_exact &= self.len < BUCKETS * 3 / 4;
                position + 1
            }
            Listing::One(_) => position + 1,
        }
    }

    #[inline]
    fn get(&self, name: &str) -> Option<usize> {
        let mut bucket = first_bucket(name);
        loop {
            let (case, position) = self.buckets[bucket]?;
            if is_same(case.stored_name, name) {
                return Some(position);
            }
            bucket = (bucket + 1) % BUCKETS;
        }
    }
}

pub(super) struct Names<L, S>(PhantomData<(L, S)>);

impl<L: Language, S: Sort> Names<L, S> {
    const INDEX: &'static NameTable = &{
        let mut index = NameTable {
            buckets: [None; BUCKETS],
            len: 0,
            is_exact: true,
        };
        index.add::<S>(Cases::<L>::LISTING, 0);
        index
    };

    /// The position in `Cases<L>` of the one case that has this name.
    #[inline]
    pub(super) fn position(name: &str) -> Result<usize, Unknown> {
        match const { Self::INDEX.is_exact } {
            true => Self::INDEX.get(name).ok_or(Unknown::Absent),
            false => Self::search(name),
        }
    }

    /// Checks that a case of the language could be read back by its name, which fails if another case of
    /// the sort has that name too.
    #[inline]
    pub(super) fn check(name: &str) -> Result<(), Unknown> {
        match const { Self::INDEX.is_exact } {
            true => Ok(()),
            false => Self::search(name).map(drop),
        }
    }

    fn search(name: &str) -> Result<usize, Unknown> {
        let mut namesakes = (0..Cases::<L>::SLOTS).filter(|position| {
            let case = Cases::<L>::case_at(*position);
            case.stored_name == name && case.has_sort::<S>()
        });
        match (namesakes.next(), namesakes.count()) {
            (None, _) => Err(Unknown::Absent),
            (Some(position), 0) => Ok(position),
            (Some(_), others) => Err(Unknown::Shared(others + 1)),
        }
    }

    #[cold]
    pub(super) fn explain(name: &str, unknown: Unknown) -> String {
        if let Unknown::Shared(count) = unknown {
            return format!(
                "the language has {count} cases named `{name}`, and the format cannot tell them apart"
            );
        }
        let cases = L::cases().into_iter().filter(|case| case.has_sort::<S>());
        let known: Vec<&str> = cases.map(|case| case.stored_name).collect();
        format!(
            "unknown case `{name}`; the cases of `{}` are: {}",
            S::NAME,
            known.join(", ")
        )
    }
}

#[derive(Clone, Copy)]
pub(super) enum Unknown {
    Absent,
    Shared(usize),
}
