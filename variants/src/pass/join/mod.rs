//! Several passes as one, with no language in between.

pub(crate) mod lens;
pub(crate) mod member;

use alloc::vec::Vec;
use core::convert::Infallible;
use core::marker::PhantomData;

use self::lens::{First, Lens, Lent, Second};
use super::alarms::InJoin;
use super::annotations::{Ordinary, Policy};
use super::handlers::{ContextOf, Dispatch, Either, dispatch};
use super::hoist::Hoisted;
use super::hook_list::{HookKind, HookList};
use super::hooks::{Hooks, Maker};
use super::outcome::{CannotFail, Replacement};
use super::plan::{Anywhere, Runs};
use super::tail::{Around, Splice};
use super::terms_of::TermsOf;
use super::{Declared, Pass, Translated};
use crate::children::shape::Shape;
use crate::language::Language;
use crate::language::locate::{Check, Each};
use crate::row::case::Case;
use crate::row::identity::sort::Sort;
use crate::row::identity::sort_set::SortSet;
use crate::row::witness::Nope;
use crate::row::{Coproduct, Find, Row};
use crate::term::{Fix, Terms};

/// Two passes that run in one traversal. [`join!`](crate::passes::join) writes it for any number.
///
/// ```
#[doc = example_cases!()]
/// use variants::passes::Joined;
///
/// struct DropSigns;
///
/// #[pass(join)]
/// impl<L, M> Pass<L, M> for DropSigns {
///     fn neg(&mut self, Neg(inner): Neg) -> Fix<M> {
///         self.run(inner)
///     }
/// }
///
/// struct KeepLeft(u32);
///
/// #[pass(join)]
/// impl<L, M> Pass<L, M> for KeepLeft {
///     fn plus(&mut self, Plus(left, _): Plus) -> Fix<M> {
///         self.0 += 1;
///         self.run(left)
///     }
/// }
///
/// let mut both = Joined(DropSigns, KeepLeft(0));
/// let leaf: Fix<Const> = both.run(inj::<cases![Arith, Neg], _>(Neg(one_plus_two())));
/// assert_eq!((leaf, both.1.0), (inj(Const(1)), 1));
/// ```
///
/// An ordinary method sees only its own pass, so a joined handler cannot give it children to run. Such
/// a method goes among the handlers, with `#[shared]`.
///
/// ```compile_fail,E0080
#[doc = example_cases!()]
/// # struct Nothing;
/// # #[pass(join)]
/// # impl<L, M> Pass<L, M> for Nothing {}
/// struct DropSigns;
///
/// impl DropSigns {
///     fn inside(&mut self, term: Fix<cases![Const, Neg]>) -> Fix<Const> {
///         self.run(term)
///     }
/// }
///
/// #[pass(join)]
/// impl Pass<cases![Const, Neg], Const> for DropSigns {
///     fn neg(&mut self, Neg(inner): Neg) -> Fix<Const> {
///         self.inside(inner)
///     }
/// }
///
/// variants::passes::Joined(DropSigns, Nothing).run(inj(Const(1)));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Joined<A, B>(pub A, pub B);

// The methods of `Pass` again. Where its impl does not hold, rustc would say only that they are missing.
#[doc(hidden)]
#[rustfmt::skip] // rustc quotes these signatures in errors, so they are kept to one line.
impl<A, B> Joined<A, B> {
    #[inline]
    pub fn run<T: TermsOf<L, Way>, L: Language, M: Language, E: CannotFail, Way>(&mut self, terms: T) -> Translated<T, L, M, Way>
    where Self: Pass<L, M, E> {
        Pass::run(self, terms)
    }

    #[inline]
    pub fn try_run<T: TermsOf<L, Way>, L: Language, M: Language, E, Way>(&mut self, terms: T) -> Result<Translated<T, L, M, Way>, E>
    where Self: Pass<L, M, E> {
        Pass::try_run(self, terms)
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __join {
    // Neighbours are paired in rounds, because rustc's work multiplies with each level of nesting.
    (@pair [$($paired:expr,)*] $a:expr, $b:expr, $($rest:expr,)*) => {
        $crate::__join!(@pair [$($paired,)* $crate::passes::Joined($a, $b),] $($rest,)*)
    };
    (@pair [$($paired:expr,)*] $($odd:expr,)?) => { $crate::__join!($($paired,)* $($odd,)?) };
    ($only:expr $(,)?) => { $only };
    ($($pass:expr),+ $(,)?) => { $crate::__join!(@pair [] $($pass,)+) };
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be joined in a pass from `{L}` to `{M}`",
    label = "joins `{Self}`",
    note = "declare it with `#[pass(join)]`, for any source and target"
)]
pub trait Joinable<L, M> {
    /// [`Never`], or [`Fails`].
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

#[diagnostic::on_unimplemented(
    message = "`{P}` calls `run` in a closure or a `#[shared]` method, and so cannot be joined to a pass that fails with `{Self}`",
    note = "call it in the handler itself, or make the pass generic in its error, as in `impl<L, M, E> Pass<L, M, E>`, and call `try_run`"
)]
pub trait NoneFails<P>: CannotFail {}

#[diagnostic::do_not_recommend]
impl<P> NoneFails<P> for Infallible {}

pub struct Never;
pub struct Fails<E>(PhantomData<E>);

pub trait FailsLike<Other> {
    type Both;
}

impl<Other> FailsLike<Other> for Never {
    type Both = Other;
}

impl<E, Other: Failure<Or<E>: SameError<E>>> FailsLike<Other> for Fails<E> {
    type Both = Self;
}

#[diagnostic::on_unimplemented(
    message = "joined passes must fail with one type of error, but these have `{E}` and `{Self}`",
    note = "give them an enum of both"
)]
pub trait SameError<E> {}

#[diagnostic::do_not_recommend]
impl<E> SameError<E> for E {}

pub trait Failure {
    type Or<Otherwise>;
}

impl Failure for Never {
    type Or<Otherwise> = Otherwise;
}

impl<E> Failure for Fails<E> {
    type Or<Otherwise> = E;
}

impl<A: Declared<L, M, E>, B: Declared<L, M, E>, L, M, E> Declared<L, M, E> for Joined<A, B> {
    type Handlers = Disjoint<Via<First, A::Handlers>, Via<Second, B::Handlers>>;
    type Hooks = (Via<First, A::Hooks>, Via<Second, B::Hooks>);
    type Context = (A::Context, B::Context);
}

impl<P: Declared<L, M, E>, L, M, E> Declared<L, M, E> for &mut P {
    type Handlers = Via<Lent, P::Handlers>;
    type Hooks = Via<Lent, P::Hooks>;
    type Context = P::Context;
}

pub trait Inferred<T> {
    type Then;
}

impl<Any, T> Inferred<T> for Any {
    type Then = T;
}

/// `T`, once rustc has inferred the other three. It caches a proof only if that has no unknowns, and
/// would otherwise repeat this one for each pair of passes.
type Later<L, M, E, T> = <<<L as Inferred<M>>::Then as Inferred<E>>::Then as Inferred<T>>::Then;

/// The bounds of a joined pass `X`, as one. `Self` is `()`.
pub trait RunsJoined<X: Declared<L, M, E>, L: Language, M: Language, E> {
    fn each<Sh: Shape>(pass: &mut X, value: Sh::Of<Terms<L>>) -> Result<Sh::Of<Terms<M>>, E>
    where
        X: Pass<L, M, E>;
    fn one<S: Sort>(pass: &mut X, term: Fix<L, S>, context: X::Context) -> Result<Fix<M, S>, E>
    where
        X: Pass<L, M, E>;
    fn append<S: Sort>(pass: &mut X, terms: Vec<Fix<L, S>>, splice: &mut Splice<M, S, E>)
    where
        X: Pass<L, M, E>;
}

impl<X: Runs<L, M, E, Anywhere>, L: Language, M: Language, E> RunsJoined<X, L, M, E> for ()
where
    Ordinary: Policy<X, L, M, E>,
{
    fn each<Sh: Shape>(pass: &mut X, value: Sh::Of<Terms<L>>) -> Result<Sh::Of<Terms<M>>, E>
    where
        X: Pass<L, M, E>,
    {
        pass.__each::<Ordinary, Sh>(value)
    }

    fn one<S: Sort>(pass: &mut X, term: Fix<L, S>, context: X::Context) -> Result<Fix<M, S>, E>
    where
        X: Pass<L, M, E>,
    {
        pass.__one::<Ordinary, S>(term, context)
    }

    fn append<S: Sort>(pass: &mut X, terms: Vec<Fix<L, S>>, splice: &mut Splice<M, S, E>)
    where
        X: Pass<L, M, E>,
    {
        pass.__into::<Ordinary, S>(terms, splice);
    }
}

impl<A, B, L: Language, M: Language, E> Pass<L, M, E> for Joined<A, B>
where
    Self: Joinable<L, M, Failure: Failure<Or<Infallible> = E>> + Declared<L, M, E>,
    Later<L, M, E, ()>: RunsJoined<Self, L, M, E>,
{
    fn __run<Sh: Shape>(&mut self, value: Sh::Of<Terms<L>>) -> Result<Sh::Of<Terms<M>>, E> {
        <() as RunsJoined<Self, L, M, E>>::each::<Sh>(self, value)
    }

    fn __run_with<S: Sort>(
        &mut self,
        term: Fix<L, S>,
        context: ContextOf<Self, L, M, E>,
    ) -> Result<Fix<M, S>, E> {
        <() as RunsJoined<Self, L, M, E>>::one(self, term, context)
    }

    fn __append<S: Sort>(&mut self, terms: Vec<Fix<L, S>>, splice: &mut Splice<M, S, E>) {
        <() as RunsJoined<Self, L, M, E>>::append(self, terms, splice);
    }
}

pub struct Via<Step, Inner>(PhantomData<(Step, Inner)>);

dispatch! {
    [Step, H: Dispatch<X, (I, Step), L, M, E>] Via<Step, H> where [] handles H::Handled, lists H::Lists;
    wants |term| H::wants(term);
    #[inline] call |pass, term, annotation, context, around| H::call(pass, term, annotation, context, around);
    maker |term| H::maker(term)
}

impl<Step: Lens<P>, H: Hooks<Step::Pass, L, M, E>, P, L: Language, M: Language, E> Hooks<P, L, M, E>
    for Via<Step, H>
{
    const HOISTS: usize = H::HOISTS;
    const ANNOTATES: usize = H::ANNOTATES;
    const LIST: &'static HookList = &HookList::Joined(H::LIST);

    type Watched = H::Watched;
    type LeftAsOne = H::LeftAsOne;
    type Merged = H::Merged;
    type Hoisted = H::Hoisted;
    type HoistedSort = H::HoistedSort;
    type Annotates = H::Annotates;

    #[inline]
    fn enter<S: Sort>(pass: &mut P, term: &Fix<L, S>) -> Result<(), E> {
        let pass = Step::pass(pass);
        let _joined =
            const { H::LIST.has::<S>(HookKind::Enter) }.then(|| InJoin::begin::<_, L, M>(pass));
        H::enter(pass, term)
    }

    #[inline]
    fn leave<S: Sort>(pass: &mut P, terms: &mut [Fix<M, S>]) -> Result<(), E> {
        let pass = Step::pass(pass);
        let _joined = const { H::Watched::IDS.has::<S>() }.then(|| InJoin::begin::<_, L, M>(pass));
        H::leave(pass, terms)
    }

    #[inline]
    fn abandon<S: Sort>(pass: &mut P, _: bool) {
        H::abandon::<S>(
            Step::pass(pass),
            const { H::LIST.has::<S>(HookKind::Enter) },
        );
    }

    fn merge<S: Sort>(pass: &mut P, terms: Vec<Fix<M, S>>, maker: Maker) -> Result<Fix<M, S>, E> {
        let pass = Step::pass(pass);
        let _joined = InJoin::begin::<_, L, M>(pass);
        H::merge(pass, terms, maker)
    }

    #[inline]
    fn annotate(pass: &mut P, old: Option<&L::Annotation>) -> Option<M::Annotation> {
        H::annotate(Step::pass(pass), old)
    }

    #[inline]
    fn hoisted(pass: &mut P) -> Option<&mut Hoisted<M, H::HoistedSort>> {
        H::hoisted(Step::pass(pass))
    }
}

/// The handlers of two passes, which must have no case in common.
pub struct Disjoint<A, B>(PhantomData<(A, B)>);

dispatch! {
    [A: Dispatch<X, I, L, M, E>, B: Dispatch<X, I, L, M, E>] Disjoint<A, B>
    where [A::Handled: Each<NotHandledBy<B::Handled>>]
    handles Coproduct<A::Handled, B::Handled>, lists <Either<A, B> as Dispatch<X, I, L, M, E>>::Lists;
    wants |term| Either::<A, B>::wants(term);
    #[inline] call |pass, term, annotation, context, around| Either::<A, B>::call(pass, term, annotation, context, around);
    maker |term| if A::wants(term) { A::maker(term) << 1 } else { B::maker(term) << 1 | 1 }
}

pub struct NotHandledBy<R>(PhantomData<R>);

impl<C: Case + HandledOnce<Find<R, C>>, R: Row> Check<C> for NotHandledBy<R> {}

#[diagnostic::on_unimplemented(
    message = "two of the joined passes have a handler for `{Self}`",
    label = "handles `{Self}` twice",
    note = "keep one handler, or run those two passes in turn"
)]
pub trait HandledOnce<Found> {}

#[diagnostic::do_not_recommend]
impl<C> HandledOnce<Nope> for C {}
