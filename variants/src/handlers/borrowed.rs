//! Handlers that borrow their terms.

use core::marker::PhantomData;

use super::join::{CaseOf, Handler, OnCase, OnRow};
use crate::case::Case;
use crate::case::sort::Expr;
use crate::language::Language;
use crate::language::locate::Cases;
use crate::language::remove::Remove;
use crate::language::within::{Embedding, Within};
use crate::matching::arms::HasSort;
use crate::matching::rest::{ArmOrRest, Rest, split};
use crate::matching::subject::{Matchable, Subject, ViewOf};
use crate::row::each::Each;
use crate::stack::with_stack;
use crate::term::{Fix, Terms};
use crate::type_level::access::Shared;

/// A handler for one case. `f` gets the case and the recursive call.
///
/// ```
#[doc = example_cases!()]
/// use variants::handlers::{cases, on};
///
/// let eval = cases(on(|Const(n): &Const, _| *n));
/// assert_eq!(eval(&inj::<Const, _>(Const(7))), 7);
/// ```
pub fn on<V, L, R, F>(f: F) -> impl Handler<L, R, Row = V::Bare>
where
    V: Case<Bare: Case<With<Terms<L>> = V>>,
    L: Language,
    F: Fn(&V, &dyn Fn(&Fix<L>) -> R) -> R,
{
    OnCase::<V::Bare, F>(f, PhantomData)
}

impl<C: Case, L: Language, R, F> Handler<L, R> for OnCase<C, F>
where
    F: Fn(&C::With<Terms<L>>, &dyn Fn(&Fix<L>) -> R) -> R,
{
    type Row = C;

    fn __call<'a>(&self, case: CaseOf<'a, Shared, L, C>, recur: &'a dyn Fn(&Fix<L>) -> R) -> R
    where
        (Self, L, R): 'a,
    {
        (self.0)(case, recur)
    }
}

/// A handler for a row. `f` gets something to match, and the recursive call.
///
/// ```
#[doc = example_cases!()]
/// use variants::handlers::{cases, on_row};
///
/// let eval = cases(on_row::<Arith, _, i64>(|layer, eval| cases!(match layer {
///     Const(n) => *n,
///     Plus(a, b) => eval(a) + eval(b),
/// })));
/// assert_eq!(eval(&one_plus_two::<Arith>()), 3);
/// ```
pub fn on_row<Row: Language, L: Language, R>(
    f: impl Fn(LayerRef<'_, Row, L>, &dyn Fn(&Fix<L>) -> R) -> R,
) -> impl Handler<L, R, Row = Row> {
    OnRow(f, PhantomData)
}

impl<Row: Language, L: Language, R, F> Handler<L, R> for OnRow<Row, F>
where
    F: Fn(LayerRef<'_, Row, L>, &dyn Fn(&Fix<L>) -> R) -> R,
{
    type Row = Row;

    fn __call<'a>(&self, case: CaseOf<'a, Shared, L, Row>, recur: &'a dyn Fn(&Fix<L>) -> R) -> R
    where
        (Self, L, R): 'a,
    {
        (self.0)(LayerRef(case), recur)
    }
}

/// Ties the recursion, and gives a function on terms: the paper's `cases`.
///
/// ```
#[doc = example_cases!()]
/// use variants::handlers::{Handler, cases, on};
///
/// let neg = on(|Neg(a): &Neg<_>, eval| -> i64 { -eval(a) });
/// let eval = cases(on(|Const(n): &Const, _| *n).or(neg));
/// let negated: Fix<cases![Const, Neg]> = inj(Neg(inj(Const(1))));
/// assert_eq!(eval(&negated), -1);
/// ```
pub fn cases<H: Handler<L, R>, L: Within<H::Row>, R>(handler: H) -> impl Fn(&Fix<L>) -> R {
    fn apply<H: Handler<L, R>, L: Within<H::Row>, R>(handler: &H, term: &Fix<L>) -> R {
        with_stack(|| {
            let recur = |child: &Fix<L>| apply(handler, child);
            let case = L::Embedding::view::<Shared, Terms<L>>(term.view());
            handler.__call(case, &recur)
        })
    }
    move |term| apply(&handler, term)
}

/// As [`cases`](cases()), with a function for every case that `handler` leaves.
///
/// ```
#[doc = example_cases!()]
/// use variants::handlers::{cases_or, on};
///
/// let leaves = cases_or(on(|Plus(a, b): &Plus<_>, leaves| leaves(a) + leaves(b)), |_, _| 1);
/// assert_eq!(leaves(&one_plus_two::<Arith>()), 2);
/// ```
pub fn cases_or<H: Handler<L, R>, L: Remove<H::Row>, R>(
    handler: H,
    otherwise: impl Fn(Rest<&Fix<L>, H::Row>, &dyn Fn(&Fix<L>) -> R) -> R,
) -> impl Fn(&Fix<L>) -> R
where
    // `Rest::map` relies on the handled cases having the sort of the term.
    Cases<H::Row>: Each<HasSort<Expr>>,
{
    fn apply<H: Handler<L, R>, L: Remove<H::Row>, R>(
        handler: &H,
        otherwise: &impl Fn(Rest<&Fix<L>, H::Row>, &dyn Fn(&Fix<L>) -> R) -> R,
        term: &Fix<L>,
    ) -> R {
        let recur = |child: &Fix<L>| apply(handler, otherwise, child);
        with_stack(|| match split::<_, H::Row>(term) {
            ArmOrRest::Arm(case) => handler.__call(case, &recur),
            ArmOrRest::Rest(rest) => otherwise(rest, &recur),
        })
    }
    move |term| apply(&handler, &otherwise, term)
}

/// A borrowed case of `Row`, whose children are terms of `L`. Match it with [`cases!`](crate::cases!).
///
/// ```
#[doc = example_cases!()]
/// use variants::handlers::{LayerRef, cases, on_row};
///
/// fn eval<L: Language>(layer: LayerRef<'_, Arith, L>, eval: &dyn Fn(&Fix<L>) -> i64) -> i64 {
///     cases!(match layer {
///         Const(n) => *n,
///         Plus(a, b) => eval(a) + eval(b),
///     })
/// }
/// assert_eq!(cases(on_row(eval))(&one_plus_two::<Arith>()), 3);
/// ```
pub struct LayerRef<'a, Row: Language + 'a, L: Language + 'a>(CaseOf<'a, Shared, L, Row>);

impl<Row: Language, L: Language> Matchable for LayerRef<'_, Row, L> {
    type Language = Row;
    type Sort = Expr;
    type Children = Terms<L>;
}

impl<'a, Row: Language, L: Language> Subject<'a> for LayerRef<'a, Row, L> {
    type Access = Shared;

    fn into_view(self) -> ViewOf<'a, Shared, Self> {
        self.0
    }
}
