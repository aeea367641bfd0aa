//! How many terms each thread has made and not yet freed.
//!
//! A rule that copies its operands can double a tree in one rewrite, so `Rules` must know the size after each
//! rewrite. Counting the tree every time would take quadratic time. This count costs one addition per term.

#[cfg(feature = "std")]
std::thread_local! {
    /// Only the difference between two readings means anything, since a term may be made on one thread and
    /// freed on another.
    static ALIVE: core::cell::Cell<isize> = const { core::cell::Cell::new(0) };
}

#[inline]
fn add(_terms: isize) {
    // This avoids `ALIVE.set`, which the optimizer sees as an opaque call until link time.
    #[cfg(feature = "std")]
    let _ = ALIVE.try_with(|alive| alive.set(alive.get().wrapping_add(_terms)));
}

/// Stands for one term in the count, and lowers the count when it is dropped. A pass holds it while it has
/// taken a term apart, and gives it to the new term. So carrying a node over does not touch the count.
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

/// Measures how many terms this thread has gained since `from_now`.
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

    /// The number of terms gained. It is 0 if there are fewer terms now, and always 0 without `std`.
    #[inline]
    pub(crate) fn added(&self) -> usize {
        core::cfg_select! {
            feature = "std" => { ALIVE.get().wrapping_sub(self.start).try_into().unwrap_or(0) }
            _ => { 0 }
        }
    }

    /// Whether more than `most` terms have been gained. Without `std` there is no count, so this compares
    /// the `size` of the term that has just changed instead.
    #[inline]
    pub(crate) fn is_over(&self, most: usize, size: impl FnOnce() -> usize) -> bool {
        match cfg!(feature = "std") {
            true => self.added() > most,
            false => most < usize::MAX && size() > most,
        }
    }
}
