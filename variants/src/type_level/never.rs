//! What cannot happen: a type without values, and a panic for what the types have ruled out.

#[derive(Clone, Copy)]
pub enum Void {}

/// Panics. It fills a branch that the types have ruled out, but that the representation still has room for.
#[cold]
#[track_caller]
pub fn ruled_out() -> ! {
    unreachable!("variants: a term holds a case that its type rules out")
}
