//! What cannot happen: a type without values, and a panic for what the types have ruled out.

#[derive(Clone, Copy)]
pub enum Void {}

/// Stands where the types have ruled a case out but the representation still has room for it.
#[cold]
#[track_caller]
pub fn ruled_out() -> ! {
    unreachable!("variants: a term holds a case that its type rules out")
}
