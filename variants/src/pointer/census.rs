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
pub(super) fn add(_terms: isize) {
    #[cfg(feature = "std")]
    ALIVE.set(ALIVE.get().wrapping_add(_terms));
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
