//! The `self` of a handler in a `#[pass(join)]`. It derefs to that pass's own state, but its `run` runs all
//! the joined passes.

use alloc::vec::Vec;
use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};

use super::lens::{ContextLens, Lens};
use crate::case::Case;
use crate::case::sort::Sort;
use crate::children::Shape;
use crate::language::Language;
use crate::pass::alarms::InJoin;
use crate::pass::handlers::{CallsHandler, ContextOf, HandlersOf};
use crate::pass::outcome::Outcome;
use crate::pass::splice::{Around, Splice};
use crate::pass::terms_of::HoldsTerms;
use crate::pass::{Declared, Pass};
use crate::term::{Fix, Terms};

/// One of the joined passes `X`: the one that the lens `I` leads to.
pub struct Member<'x, X, I, L, M, E>(&'x mut X, PhantomData<fn(I, L, M, E)>);

impl<X, I: Lens<X>, L, M, E> Deref for Member<'_, X, I, L, M, E> {
    type Target = I::Pass;

    #[inline]
    fn deref(&self) -> &I::Pass {
        I::pass_ref(self.0)
    }
}

impl<X, I: Lens<X>, L, M, E> DerefMut for Member<'_, X, I, L, M, E> {
    #[inline]
    fn deref_mut(&mut self) -> &mut I::Pass {
        I::pass(self.0)
    }
}

impl<X: Declared<L, M, E>, I: ContextLens<X::Context>, L, M, E> Declared<L, M, E>
    for Member<'_, X, I, L, M, E>
{
    type Handlers = ();
    type Hooks = ();
    type Context = I::Part;
}

impl<X, I: ContextLens<X::Context>, L: Language, M: Language, E> Pass<L, M, E>
    for Member<'_, X, I, L, M, E>
where
    X: Pass<L, M, E> + Declared<L, M, E>,
{
    #[inline]
    fn __run<Sh: Shape>(&mut self, value: Sh::Of<Terms<L>>) -> Result<Sh::Of<Terms<M>>, E> {
        self.0.__run::<Sh>(value)
    }

    #[inline]
    fn __run_with<S: Sort>(
        &mut self,
        term: Fix<L, S>,
        context: ContextOf<Self, L, M, E>,
    ) -> Result<Fix<M, S>, E> {
        self.0.__run_with(term, I::put(context))
    }

    #[inline]
    fn __append<S: Sort>(&mut self, terms: Vec<Fix<L, S>>, splice: &mut Splice<M, S, E>) {
        self.0.__append(terms, splice);
    }
}

/// What `#[pass(join)]` implements for each handler. A handler that cannot fail has no way to return an
/// error, so if another pass fails inside its `run`, it stores that error in `failure`.
pub trait HandleJoined<
    C: Case,
    X: Declared<L, M, E>,
    I: ContextLens<X::Context>,
    L: Language,
    M: Language,
    E,
>
{
    type Output: Outcome<C, M, E>;

    fn handle<S: Sort>(
        member: &mut Member<'_, X, I, L, M, E>,
        case: C::With<Terms<L>>,
        annotation: Option<&L::Annotation>,
        context: I::Part,
        around: Around<'_, M, S, E>,
        failure: &mut Option<E>,
    ) -> Self::Output
    where
        X: Pass<L, M, E>;
}

/// The handlers of a pass that can be joined.
pub type MemberHandlers<R> = HandlersOf<AsMember, R>;

pub struct AsMember;

impl<C: Case, X: Declared<L, M, E>, I, L: Language, M: Language, E> CallsHandler<C, X, I, L, M, E>
    for AsMember
where
    I: Lens<X, Pass: HandleJoined<C, X, I, L, M, E>> + ContextLens<X::Context>,
{
    type Output = <I::Pass as HandleJoined<C, X, I, L, M, E>>::Output;

    #[inline]
    fn handle<S: Sort>(
        pass: &mut X,
        case: C::With<Terms<L>>,
        annotation: Option<&L::Annotation>,
        context: X::Context,
        around: Around<'_, M, S, E>,
    ) -> Result<Self::Output, E>
    where
        X: Pass<L, M, E>,
    {
        let _joined = I::IS_JOINED.then(|| InJoin::begin::<_, L, M>(I::pass_ref(pass)));
        let (mut member, mut failure) = (Member(pass, PhantomData), None);
        let output = I::Pass::handle(
            &mut member,
            case,
            annotation,
            I::take(context),
            around,
            &mut failure,
        );
        failure.map_or(Ok(output), Err)
    }
}

/// Starts a probe on a value that a handler takes from its case and passes straight to an ordinary method.
/// The probe fails the build if the value holds terms and the pass is joined. The method sees only its own
/// pass, so running the terms there would skip the others.
#[inline(always)]
pub fn handed_on<X, I, L, T, Way>(_: &T) -> IfChildless<(X, I), L, T, Way> {
    IfChildless::NEW
}

probes!([Place, L, T, Way] IfChildless => IfWholeCase => IfHoldsTerms => OtherwiseNoTerms);

impl<Place, L, T: Case<Bare = T>> IfChildless<Place, L, T, ()> {
    #[inline(always)]
    pub fn __check(&self) {}
}

macro_rules! refused_in_a_join {
    ($([$($generics:tt)*] $probe:ty;)*) => {$(
        impl<X, I: Lens<X>, L, $($generics)*> $probe {
            #[inline(always)]
            pub fn __check(&self) {
                const {
                    assert!(
                        !I::IS_JOINED,
                        "this pass is joined to others, but a handler gives its children to an ordinary method, \
                         where `run` would skip those; move the method among the handlers, and mark it `#[shared]`"
                    );
                }
            }
        }
    )*};
}

refused_in_a_join! {
    [T: Case] IfWholeCase<(X, I), L, T, ()>;
    [T: HoldsTerms<L, Way>, Way] IfHoldsTerms<(X, I), L, T, Way>;
}

impl<Place, L, T> OtherwiseNoTerms<Place, L, T, ()> {
    #[inline(always)]
    pub fn __check(&self) {}
}
