//! Converting the value that `term!` has for one field. The macro cannot tell a child such as `Const(1)` from
//! a payload such as `Some(1)`, so the type of the field decides whether the value is made into a term.

use super::Fix;
use super::inject::Inject;
use crate::case::sort::Sort;
use crate::language::Language;

#[inline]
pub fn build<V: Builds<Wanted, Way>, Wanted, Way>(value: V) -> Wanted {
    value.build()
}

#[diagnostic::on_unimplemented(
    message = "this place in `term!` takes a `{Wanted}`, and not a `{Self}`",
    label = "this is a `{Self}`"
)]
pub trait Builds<Wanted, Way> {
    fn build(self) -> Wanted;
}

pub struct AsGiven;
pub struct Injected;

impl<T> Builds<T, AsGiven> for T {
    #[inline]
    fn build(self) -> T {
        self
    }
}

impl<V: Inject<L, S>, L: Language, S: Sort> Builds<Fix<L, S>, Injected> for V {
    #[inline]
    fn build(self) -> Fix<L, S> {
        self.inject()
    }
}
