//! The keys of the format.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::case::CaseInfo;
use crate::identity::sort::Sort;
use crate::language::{Language, Whole};
use crate::row::Row;

/// Not an identifier, so no case can have this name.
pub(super) const ANNOTATION: &str = "@";

/// The one case of the sort `S` in `L` that has this name.
pub(super) fn case_named<L: Language, S: Sort>(name: &str) -> Result<CaseInfo, String> {
    let (mut found, mut count) = (None, 0_usize);
    Whole::<L>::each_case(&mut |case| {
        if case.name() == name && case.has_sort::<S>() {
            found = Some(case);
            count += 1;
        }
    });
    match found {
        Some(case) if count == 1 => Ok(case),
        Some(_) => Err(format!(
            "the language has {count} cases named `{name}`, and the format cannot tell them apart"
        )),
        None => {
            let cases = L::cases().into_iter().filter(|case| case.has_sort::<S>());
            let known: Vec<&str> = cases.map(CaseInfo::name).collect();
            Err(format!(
                "unknown case `{name}`; the cases of `{}` are: {}",
                S::NAME,
                known.join(", ")
            ))
        }
    }
}
