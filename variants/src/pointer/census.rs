//! How many terms each thread has made and not yet freed.
//!
//! A rule that copies its operands doubles a tree in one rewrite, so `Rules` must know the size after
//! each. Counting the tree every time would take quadratic time, and this takes one addition per term.

#[cfg(feature = "std")]
std::thread_local! {
    /// Only differences mean anything, since a term may be freed on another thread.
    static ALIVE: core::cell::Cell<isize> = const { core::cell::Cell::new(0) };
}

#[inline]
fn add(_terms: isize) {
    // Not `ALIVE.set`, which the optimizer sees as an opaque call until link time.
    #[cfg(feature = "std")]
    let _ = ALIVE.try_with(|alive| alive.set(alive.get().wrapping_add(_terms)));
}

/// Stands for one term in the count. A pass holds it while the node is out of its term, so that a node
/// which is only carried over costs no counting.
pub struct Counted(());

impl Counted {
    #[inline]
    pub(crate) fn one_more() -> Self {
        add(1);
        Self(())
    }

    /// For a term that has been counted already.
    pub(super) const ALREADY: Self = Self(());
}

impl Drop for Counted {
    #[inline]
    fn drop(&mut self) {
        add(-1);
    }
}

/// The terms that have been added since some moment.
pub(crate) struct Growth {
    #[cfg(feature = "std")]
    start: isize,
}

impl Growth {
    pub(crate) fn from_now() -> Self {
        Self {
            #[cfg(feature = "std")]
            start: ALIVE.get(),
        }
    }

    /// It is 0 if there are fewer terms now, and always without `std`.
    #[inline]
    pub(crate) fn added(&self) -> usize {
        core::cfg_select! {
            feature = "std" => { ALIVE.get().wrapping_sub(self.start).try_into().unwrap_or(0) }
            _ => { 0 }
        }
    }

    /// Without `std` there is no count, and the `size` of the term that has just changed stands in.
    #[inline]
    pub(crate) fn is_over(&self, most: usize, size: impl FnOnce() -> usize) -> bool {
        match cfg!(feature = "std") {
            true => self.added() > most,
            false => most < usize::MAX && size() > most,
        }
    }
}
