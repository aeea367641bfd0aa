//! Finding the handler for a term, if it has one.

use core::marker::PhantomData;

use super::build_time::finds::Finds;
use super::outcome::{Outcome, Replacement};
use super::site::Site;
use super::splice::Around;
use super::{Declared, Pass};
use crate::case::Case;
use crate::case::sort::Sort;
use crate::case::sort_set::SortSet;
use crate::case::sort_set::list::NoSorts;
use crate::language::Language;
use crate::row::Row;
use crate::row::coproduct::{Coproduct, Empty};
use crate::term::build_time::Shells;
use crate::term::{Fix, Terms};
use crate::type_level::never::ruled_out;

pub type ContextOf<X, L, M, E> = <X as Declared<L, M, E>>::Context;

/// What `#[pass]` implements for each handler.
pub trait Handle<C: Case, L: Language, M: Language, E>: Declared<L, M, E> + Sized {
    type Output: Outcome<C, M, E>;

    /// A handler implements either this method or `handle_in`. It takes `handle_in` if it needs the list
    /// around its node, for a last call of `run` (see `tail.rs`).
    fn handle(
        &mut self,
        _: C::With<Terms<L>>,
        _: Option<&L::Annotation>,
        _: Self::Context,
    ) -> Self::Output
    where
        Self: Pass<L, M, E>,
    {
        ruled_out()
    }

    #[inline(always)]
    fn handle_in<S: Sort>(
        &mut self,
        case: C::With<Terms<L>>,
        annotation: Option<&L::Annotation>,
        context: Self::Context,
        _: Around<'_, M, S, E>,
    ) -> Self::Output
    where
        Self: Pass<L, M, E>,
    {
        self.handle(case, annotation, context)
    }
}

/// A set of handlers of the pass `X`. If `X` is several joined passes, the lens `I` says which of them the
/// handlers belong to (see `join/lens.rs`).
///
/// A pass is recursive, but its bounds must not be. So `X: Pass` is a bound on methods and never on
/// their impls, and rustc asks for it only once the impls have been chosen.
pub trait Dispatch<X: Declared<L, M, E>, I, L: Language, M: Language, E> {
    type Handled: Row;
    /// The sorts of the handlers that return lists.
    type Lists: SortSet;

    /// Whether one of these handlers is for the term's case.
    fn wants<S: Sort>(term: &Fix<L, S>) -> bool;

    /// Which of the joined passes has the handler for the term, encoded as in `Maker::Handler`.
    fn maker<S: Sort>(_: &Fix<L, S>) -> u128 {
        0
    }

    /// Calls the handler for the term. The caller knows that `wants` is true of it.
    fn call<S: Sort, Out: Replacement<M, S>>(
        pass: &mut X,
        term: Fix<L, S>,
        annotation: Option<&L::Annotation>,
        context: X::Context,
        around: Around<'_, M, S, E>,
    ) -> Result<Out, E>
    where
        X: Pass<L, M, E>;
}

/// Implements [`Dispatch`] from the bodies of its methods.
macro_rules! dispatch {
    (
        [$($generics:tt)*] $handlers:ty where [$($bounds:tt)*] handles $handled:ty, lists $lists:ty;
        wants |$peeked:pat_param| $wants:expr;
        $(#[$call_attribute:meta])* call |$pass:pat_param, $term:pat_param, $annotation:pat_param, $context:pat_param, $around:pat_param| $call:expr
        $(; maker |$made:ident| $maker:expr)?
    ) => {
        impl<X: Declared<L, M, E>, I, L: Language, M: Language, E, $($generics)*> Dispatch<X, I, L, M, E> for $handlers
        where
            $($bounds)*
        {
            type Handled = $handled;
            type Lists = $lists;

            #[inline]
            fn wants<S: Sort>($peeked: &Fix<L, S>) -> bool {
                $wants
            }

            $(fn maker<S: Sort>($made: &Fix<L, S>) -> u128 {
                $maker
            })?

            $(#[$call_attribute])*
            fn call<S: Sort, Out: Replacement<M, S>>(
                $pass: &mut X,
                $term: Fix<L, S>,
                $annotation: Option<&L::Annotation>,
                $context: X::Context,
                $around: Around<'_, M, S, E>,
            ) -> Result<Out, E>
            where
                X: Pass<L, M, E>,
            {
                $call
            }
        }
    };
}

pub(super) use dispatch;

/// The handlers for the cases of the row `R`. `How` is the [`CallsHandler`] that calls each one. `Sole`
/// keeps rustc from trying the impl for a single case on other rows.
pub struct Handlers<How, R, Sole>(PhantomData<(How, R, Sole)>);

pub type HandlersOf<How, R> = Handlers<How, R, <R as Row>::Sole>;
/// The handlers of a pass that cannot be joined.
pub type OwnHandlers<R> = HandlersOf<OwnMethod, R>;

/// The handlers of `A`, and those of `B`.
pub struct EitherHandlers<A, B>(PhantomData<(A, B)>);

dispatch! {
    [How] Handlers<How, Empty, Empty> where [] handles Empty, lists NoSorts;
    wants |_| false;
    #[inline] call |_, _, _, _, _| ruled_out()
}

dispatch! {
    [A: Dispatch<X, I, L, M, E>, B: Dispatch<X, I, L, M, E>] EitherHandlers<A, B> where []
    handles Coproduct<A::Handled, B::Handled>, lists <A::Lists as SortSet>::Union<B::Lists>;
    wants |term| A::wants(term) || B::wants(term);
    #[inline] call |pass, term, annotation, context, around| match A::wants(&term) {
        true => A::call(pass, term, annotation, context, around),
        false => B::call(pass, term, annotation, context, around),
    }
}

type BothHandlers<How, A, B> = EitherHandlers<HandlersOf<How, A>, HandlersOf<How, B>>;

dispatch! {
    [How, A: Row, B: Row] Handlers<How, Coproduct<A, B>, Empty> where [BothHandlers<How, A, B>: Dispatch<X, I, L, M, E>]
    handles Coproduct<A, B>, lists <BothHandlers<How, A, B> as Dispatch<X, I, L, M, E>>::Lists;
    wants |term| BothHandlers::<How, A, B>::wants(term);
    #[inline] call |pass, term, annotation, context, around| BothHandlers::<How, A, B>::call(pass, term, annotation, context, around)
}

dispatch! {
    [How: CallsHandler<C, X, I, L, M, E>, C: Case] Handlers<How, C, C> where [L: Finds<C>]
    handles C, lists <How::Output as Outcome<C, M, E>>::Lists;
    wants |term| L::is_case(term);
    #[inline(always)] call |pass, term, annotation, context, around| {
        let (node, _, shell) = L::open(term.cast::<C::Sort>());
        match How::handle(pass, L::Site::take(node), annotation, context, around) {
            Ok(output) => output.finish(shell),
            Err(error) => Err(error),
        }
    }
}

/// A way to call the handler for `C`.
pub trait CallsHandler<C: Case, X: Declared<L, M, E>, I, L: Language, M: Language, E> {
    type Output: Outcome<C, M, E>;

    fn handle<S: Sort>(
        pass: &mut X,
        case: C::With<Terms<L>>,
        annotation: Option<&L::Annotation>,
        context: X::Context,
        around: Around<'_, M, S, E>,
    ) -> Result<Self::Output, E>
    where
        X: Pass<L, M, E>;
}

pub struct OwnMethod;

impl<C: Case, X: Handle<C, L, M, E>, I, L: Language, M: Language, E> CallsHandler<C, X, I, L, M, E>
    for OwnMethod
{
    type Output = X::Output;

    #[inline(always)]
    fn handle<S: Sort>(
        pass: &mut X,
        case: C::With<Terms<L>>,
        annotation: Option<&L::Annotation>,
        context: X::Context,
        around: Around<'_, M, S, E>,
    ) -> Result<X::Output, E>
    where
        X: Pass<L, M, E>,
    {
        Ok(pass.handle_in(case, annotation, context, around))
    }
}

/// The lens that leads to the whole pass, and not to one of its joined parts.
pub struct Alone;
