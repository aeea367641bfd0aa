//! The step into a term of any language, generic or not.

use super::FieldStep;
use super::reach::{Lend, Reach};
use crate::case::Case;
use crate::case::wording::FitsSort;
use crate::matching::subject::{ArmView, Matchable, Subject};
use crate::type_level::bool::Yes;
use crate::type_level::never::ruled_out;

/// The subject `Self` may hold the case `V`. `W` is the [`Reach`] that gets at it.
pub trait MayHold<W, V> {
    type Step: FieldStep;
}

impl<B: Matchable, W: Reach<B::Language, C>, V: Case<Bare = C>, C> MayHold<W, V> for B
where
    C: Case<Sort: FitsSort<B::Sort, C>, With<B::Children> = V>,
{
    type Step = InTerm<W, V>;
}

inferable!(
    /// The step into a term that holds the case `V`. `W` is the [`Reach`] that gets at it.
    InTerm<W, V>
);

impl<W, V> FieldStep for InTerm<W, V> {
    type IsNested = Yes;
}

impl<W, V> InTerm<W, V> {
    pub fn __sample<'a>(self) -> &'a V {
        ruled_out()
    }

    #[inline]
    pub fn __peek<'a, 'b, 'r, B: PeeksAt<'a, 'b, 'r, W, V>>(self, term: &'b B) -> Option<&'r V> {
        term.show()
    }

    #[inline]
    pub fn __open<'a, B: OpensTo<'a, W, V>>(self, term: B) -> B::Opened {
        term.open()
    }
}

pub trait OpensTo<'a, W, V> {
    type Opened;

    /// The caller knows that the term holds a `V`.
    fn open(self) -> Self::Opened;
}

impl<'a, B: Subject<'a>, W: Reach<B::Language, C> + 'a, V: Case<Bare = C> + 'a, C> OpensTo<'a, W, V>
    for B
where
    C: Case<With<B::Children> = V> + 'a,
{
    type Opened = ArmView<'a, B, C>;

    #[inline]
    fn open(self) -> Self::Opened {
        match W::take(self) {
            Some(case) => case,
            None => ruled_out(),
        }
    }
}

pub trait PeeksAt<'a, 'b, 'r, W, V> {
    fn show(&'b self) -> Option<&'r V>;
}

impl<'a, 'b, 'r, B: Subject<'a>, W, V: Case<Bare = C>, C> PeeksAt<'a, 'b, 'r, W, V> for B
where
    C: Case<With<B::Children> = V>,
    B::Access: Lend<'a, 'b, 'r, B, W, C>,
{
    #[inline]
    fn show(&'b self) -> Option<&'r V> {
        B::Access::lend(self)
    }
}
