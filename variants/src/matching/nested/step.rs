//! One step of a nested pattern: from a field to the value that a constructor in the pattern is for.
//!
//! The macro cannot tell `Const(1)` on a child from `Some(1)` on a payload, so it lets rustc decide by the types.
//! It writes `step(..).__common().__step()` in code that never runs, and the type of the result is the kind of
//! step. The arm's guard then looks at the field with `__peek`, and its body takes it with `__open`.

use alloc::boxed::Box;

use super::FieldStep;
use super::in_box::{InBox, Pointing};
use super::in_payload::{Behind, InPayload};
use super::in_term::MayHold;
use super::reach::{Directly, InLarger, InRemovable};
use crate::case::Case;
use crate::case::sort::Sort;
use crate::language::has::Has;
use crate::language::remove::Remove;
use crate::language::within::Within;
use crate::language::{Language, Whole};
use crate::matching::arms::AsRow;
use crate::matching::build_time::known_child::{HeldBy, InChild, IsChild};
use crate::matching::subject::Matchable;
use crate::matching::widen::Concrete;
use crate::type_level::probe::Inferable;

/// Finds the step from a field of the type `B` to a `T`. `Arms` is the table of the cases that the
/// match names, since generic code may have a `Remove` bound for exactly those.
pub fn step<B, T, Arms, R>(_: &B, _: &T, _: &Arms) -> IfFieldItself<B, T, Arms, R> {
    IfFieldItself::NEW
}

// The common kinds of field are tried first. They have a short probe of their own, because rustc goes
// through the whole chain of a probe at each use.
probes!([B, T, Arms, R] IfFieldItself => IfChild => OtherwiseRare);

impl<T, Arms> IfFieldItself<T, T, Arms, ()> {
    pub fn __common(&self) -> InPayload<T> {
        InPayload::NEW
    }
}

impl<B: IsChild<L, S>, T: HeldBy<L, S>, Arms, L: Language, S: Sort> IfChild<B, T, Arms, (L, S)> {
    pub fn __common(&self) -> InChild<L, S, T> {
        InChild::NEW
    }
}

impl<B, T, Arms, R> OtherwiseRare<B, T, Arms, R> {
    pub fn __common(&self) -> IfBoxed<B, T, Arms, R> {
        IfBoxed::NEW
    }
}

// A new kind of step goes before `OtherwisePayload`, which takes whatever no earlier link has.
probes!([B, T, Arms, R]
    IfBoxed => IfKnownTerm => IfKnownTermLacks => IfHas => IfWithin => IfArmsRemovable => IfRemovable
    => IfTerm => OtherwisePayload
);

impl<B: Pointing<Box<T>>, T, Arms> IfBoxed<B, T, Arms, ()> {
    pub fn __step(&self) -> InBox<T> {
        InBox::NEW
    }
}

macro_rules! steps_into_terms {
    ($([$($generics:tt)*] $probe:ident<$other:ty> where [$($bounds:tt)*] => $way:ty;)*) => {$(
        impl<B, T, Arms, $($generics)*> $probe<B, T, Arms, $other> where $($bounds)* {
            pub fn __step(&self) -> B::Step where B: MayHold<$way, T> {
                B::Step::NEW
            }
        }
    )*};
}

steps_into_terms! {
    [] IfKnownTerm<()> where [B: Matchable, Whole<B::Language>: Concrete] => Directly;
    [] IfHas<()> where [B: Matchable<Language: Has<T::Bare>>, T: Case] => Directly;
    [R] IfWithin<R> where [B: Matchable<Language: Within<R>>, R: Language, Whole<R>: Concrete] => InLarger<R>;
    [R] IfArmsRemovable<R>
        where [Arms: AsRow<Row = R>, B: Matchable<Language: Remove<R>>, R: Has<T::Bare>, T: Case] => InRemovable<R>;
    [R] IfRemovable<R> where [B: Matchable<Language: Remove<R>>, R: Has<T::Bare>, T: Case] => InRemovable<R>;
}

// The impls above return `B::Step`, so their `MayHold` bound takes part in method lookup. If it fails,
// rustc moves on to one of the next two impls. There the same bound fails with our wording, and leaves the
// result without a type, which silences the errors that would follow. rustc quotes these signatures in
// errors, so they are kept to one line.
impl<B: Matchable, T, Arms> IfKnownTermLacks<B, T, Arms, ()>
where
    Whole<B::Language>: Concrete,
{
    #[rustfmt::skip]
    pub fn __step<Unknown: FieldStep>(&self) -> Unknown where B: MayHold<Directly, T> {
        Unknown::NEW
    }
}

impl<B: Matchable, T, Arms> IfTerm<B, T, Arms, ()> {
    #[rustfmt::skip]
    pub fn __step<Unknown: FieldStep>(&self) -> Unknown where B: MayHold<Directly, T> {
        Unknown::NEW
    }
}

impl<B, T, Arms, Way> OtherwisePayload<B, T, Arms, Way> {
    #[rustfmt::skip]
    pub fn __step<Found: FieldStep>(&self) -> Found where B: Behind<T, Way, Step = Found> {
        Found::NEW
    }
}
