//! The type of error with which joined passes fail.

use core::marker::PhantomData;

use super::{Joined, SameError};

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be joined in a pass from `{L}` to `{M}`",
    label = "joins `{Self}`",
    note = "declare it with `#[pass(join)]`, for any source and target"
)]
pub trait Joinable<L, M> {
    /// [`Never`] if the pass cannot fail by itself, and otherwise [`Fails`] with its type of error.
    type Failure;
}

#[diagnostic::do_not_recommend]
impl<P: Joinable<L, M>, L, M> Joinable<L, M> for &mut P {
    type Failure = P::Failure;
}

impl<A: Joinable<L, M, Failure: FailsLike<B::Failure>>, B: Joinable<L, M>, L, M> Joinable<L, M>
    for Joined<A, B>
{
    type Failure = <A::Failure as FailsLike<B::Failure>>::Both;
}

pub struct Never;
pub struct Fails<E>(PhantomData<E>);

/// `Both` is how two joined passes fail, if one fails as `Self` and the other as `Other`. If both can fail,
/// their errors must have the same type.
pub trait FailsLike<Other> {
    type Both;
}

impl<Other> FailsLike<Other> for Never {
    type Both = Other;
}

impl<E, Other: Failure<Or<E>: SameError<E>>> FailsLike<Other> for Fails<E> {
    type Both = Self;
}

/// `Or<T>` is the type of the error, or `T` for a pass that cannot fail.
pub trait Failure {
    type Or<Otherwise>;
}

impl Failure for Never {
    type Or<Otherwise> = Otherwise;
}

impl<E> Failure for Fails<E> {
    type Or<Otherwise> = E;
}
