//! *Joining*: running several passes in one traversal, with no language in between them.

pub(crate) mod both;
pub(crate) mod build_time;
pub(crate) mod failure;
pub(crate) mod lens;
pub(crate) mod member;
pub(crate) mod run;
pub(crate) mod wording;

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
    message = "joined passes must fail with one type of error, but these have `{E}` and `{Self}`",
    note = "give them an enum of both"
)]
pub trait SameError<E> {}

#[diagnostic::on_unimplemented(
    message = "two of the joined passes have a handler for `{Self}`",
    label = "handles `{Self}` twice",
    note = "keep one handler, or run those two passes in turn"
)]
pub trait HandledOnce<Found> {}
