//! Which arms cover their cases. A guard, a literal or a nested pattern covers nothing.

mod demands;
pub mod needed;
pub mod removed;

use std::collections::BTreeSet;

use self::demands::needs_a_literal;
use super::heads::{Head, Heads};
use crate::errors::fail;

/// Words the gaps that are plain to see in a match without a catch-all. rustc finds the others.
pub fn refuse_gaps(heads: &Heads) -> syn::Result<()> {
    let may_cover = heads
        .alternatives()
        .filter(|it| !it.is_guarded && !needs_a_literal(&it.pattern));
    let covered: BTreeSet<_> = may_cover
        .filter_map(|it| match &it.head {
            Head::Case(key) => Some(key),
            _ => None,
        })
        .collect();
    let Some((key, path)) = heads.cases.iter().find(|(key, _)| !covered.contains(key)) else {
        return Ok(());
    };
    let name = &key.name;
    let remedy = format!("add an arm for the rest of `{name}`, or end the match with `_ => ..`");
    fail(
        path,
        format!("every arm for the case `{name}` has a guard or a literal; {remedy}"),
    )
}
