//! Work that may have to run on another stack.

/// Work that `make_room` can run. It takes this trait and not a `dyn FnMut`, whose vtable would need two
/// more functions for each closure.
pub(crate) trait Job {
    fn run(&mut self);
}

impl<F: FnMut()> Job for F {
    fn run(&mut self) {
        self();
    }
}
