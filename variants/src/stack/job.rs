//! Work that may have to run on another stack.

/// Work for another stack. A `dyn FnMut` would take two more functions for each closure.
pub(crate) trait Job {
    fn run(&mut self);
}

impl<F: FnMut()> Job for F {
    fn run(&mut self) {
        self();
    }
}
