//! Writing `_` for each child in a line of the tree.
//!
//! A line is the case's own `Debug` output, so a term's `Debug` must know when to write `_`. A payload may be
//! a term too, and is written in full, so the children are recognized by their addresses.

use alloc::vec::Vec;
use core::fmt;

use crate::case::functor::Visitor;
use crate::case::sort::Sort;
use crate::language::Language;
use crate::term::lift::Supports;
use crate::term::lift::traits::Debugs;
use crate::term::{Fix, Terms};

pub(in crate::term) use self::channel::is_shown_below;

pub(super) fn write_top<L: Supports<Debugs>, S: Sort>(
    term: &Fix<L, S>,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let mut children = Addresses(Vec::new());
    term.visit_children(&mut children);
    children.0.sort_unstable();
    channel::write(children.0, term, f)
}

type Label = [u8; 0];

struct Addresses(Vec<usize>);

impl<'a, L: Language + 'a> Visitor<'a, Terms<L>> for Addresses {
    fn visit<S: Sort>(&mut self, child: &'a Fix<L, S>) {
        self.0.push(child.label().as_ptr().addr());
    }
}

impl<L: Language, S: Sort> Fix<L, S> {
    /// The term's *label*: a zero-sized field whose address identifies this handle, so that `Debug` can tell
    /// a child from a payload.
    #[inline(always)]
    pub(in crate::term) fn label(&self) -> &Label {
        &self.2
    }
}

/// Passes the addresses of the children to `Debug` in a thread-local. That also reaches a child that the case
/// formats with a formatter of its own.
#[cfg(feature = "std")]
mod channel {
    use std::cell::Cell;

    use super::*;

    std::thread_local! {
        static CHILDREN: Cell<Vec<usize>> = const { Cell::new(Vec::new()) };
    }

    fn swap(children: Vec<usize>) -> Vec<usize> {
        CHILDREN
            .try_with(|cell| cell.replace(children))
            .unwrap_or_default()
    }

    struct RestoreChildren(Vec<usize>);

    impl Drop for RestoreChildren {
        fn drop(&mut self) {
            swap(core::mem::take(&mut self.0));
        }
    }

    pub fn write(
        children: Vec<usize>,
        case: &dyn fmt::Debug,
        f: &mut fmt::Formatter<'_>,
    ) -> fmt::Result {
        let _outer = RestoreChildren(swap(children));
        write!(f, "{case:?}")
    }

    pub fn is_shown_below(label: &Label, _: &mut fmt::Formatter<'_>) -> bool {
        let children = RestoreChildren(swap(Vec::new()));
        children.0.binary_search(&label.as_ptr().addr()).is_ok()
    }
}

/// Without `std` there are no thread-locals, so the writer holds the addresses. Each term writes its label as
/// an empty string, and the writer returns an error if that is the label of a child.
#[cfg(not(feature = "std"))]
mod channel {
    use core::fmt::Write;

    use super::*;

    struct Line<'a, 'f>(Vec<usize>, &'a mut fmt::Formatter<'f>);

    impl Write for Line<'_, '_> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            match text.is_empty() && self.0.binary_search(&text.as_ptr().addr()).is_ok() {
                true => Err(fmt::Error),
                false => self.1.write_str(text),
            }
        }
    }

    pub fn write(
        children: Vec<usize>,
        case: &dyn fmt::Debug,
        f: &mut fmt::Formatter<'_>,
    ) -> fmt::Result {
        write!(Line(children, f), "{case:?}")
    }

    pub fn is_shown_below(label: &Label, f: &mut fmt::Formatter<'_>) -> bool {
        f.write_str(str::from_utf8(label).unwrap_or_default())
            .is_err()
    }
}
