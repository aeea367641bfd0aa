//! Handlers that consume their terms, for translations.
//!
//! ```
#![doc = example_cases!()]
//! use variants::handlers::owned::{cases_or, on};
//!
//! let drop_signs = cases_or(
//!     on(|Neg(inner): Neg<_>, recur| recur(inner)),
//!     |rest, recur| Fix::<Arith>::new(rest.map(recur)),
//! );
//! let signed: Fix<cases![Arith, Neg]> = inj(Neg(one_plus_two()));
//! assert_eq!(drop_signs(signed), one_plus_two());
//! ```

use core::marker::PhantomData;

use super::join::{CaseOf, Handler, OnCase, OnRow};
use crate::case::Case;
use crate::case::sort::Expr;
use crate::language::locate::Cases;
use crate::language::remove::Remove;
use crate::language::within::{Embedding, Within};
use crate::language::{Language, Whole};
use crate::matching::arms::HasSort;
use crate::matching::rest::{ArmOrRest, Rest, split};
use crate::matching::subject::Subject;
use crate::row::Row;
use crate::row::each::Each;
use crate::stack::with_frame;
use crate::term::layer::Layer;
use crate::term::{Fix, Terms};
use crate::type_level::access::Owned;

/// Marks a [`Handler`] that consumes its term.
///
/// ```
#[doc = example_cases!()]
/// use variants::handlers::{Handler, owned};
///
/// fn constant<L: Language>() -> impl Handler<L, i64, owned::ByValue, Row = Const> {
///     owned::on(|Const(n), _| n)
/// }
/// assert_eq!(owned::cases(constant())(inj::<Const, _>(Const(7))), 7);
/// ```
pub type ByValue = Owned;

/// As [`super::on`].
///
/// ```
#[doc = example_cases!()]
/// use variants::handlers::owned::{cases, on};
///
/// assert_eq!(cases(on(|Const(n), _| n))(inj::<Const, _>(Const(7))), 7);
/// ```
pub fn on<V, L, R, F>(f: F) -> impl Handler<L, R, ByValue, Row = V::Bare>
where
    V: Case<Bare: Case<With<Terms<L>> = V>>,
    L: Language,
    F: Fn(V, &dyn Fn(Fix<L>) -> R) -> R,
{
    OnCase::<V::Bare, F>(f, PhantomData)
}

impl<C: Case, L: Language, R, F> Handler<L, R, Owned> for OnCase<C, F>
where
    F: Fn(C::With<Terms<L>>, &dyn Fn(Fix<L>) -> R) -> R,
{
    type Row = C;

    fn __call<'a>(&self, case: CaseOf<'a, Owned, L, C>, recur: &'a dyn Fn(Fix<L>) -> R) -> R
    where
        (Self, L, R): 'a,
    {
        (self.0)(case, recur)
    }
}

/// As [`super::on_row`].
///
/// ```
#[doc = example_cases!()]
/// use variants::handlers::owned::{cases, on_row};
///
/// let eval = cases(on_row::<Arith, _, i64>(|layer, eval| cases!(match layer {
///     Const(n) => n,
///     Plus(a, b) => eval(a) + eval(b),
/// })));
/// assert_eq!(eval(one_plus_two::<Arith>()), 3);
/// ```
pub fn on_row<Row: Language, L: Language, R>(
    f: impl Fn(Layer<Row, Terms<L>>, &dyn Fn(Fix<L>) -> R) -> R,
) -> impl Handler<L, R, ByValue, Row = Row> {
    OnRow(f, PhantomData)
}

impl<Row: Language, L: Language, R, F> Handler<L, R, Owned> for OnRow<Row, F>
where
    F: Fn(Layer<Row, Terms<L>>, &dyn Fn(Fix<L>) -> R) -> R,
{
    type Row = Row;

    fn __call<'a>(&self, case: CaseOf<'a, Owned, L, Row>, recur: &'a dyn Fn(Fix<L>) -> R) -> R
    where
        (Self, L, R): 'a,
    {
        (self.0)(
            Layer::from_node(Whole::<Row>::unview::<Terms<L>>(case), None),
            recur,
        )
    }
}

/// As [`super::cases()`].
///
/// ```
#[doc = example_cases!()]
/// use variants::handlers::Handler;
/// use variants::handlers::owned::{cases, on};
///
/// let eval = cases(on(|Const(n), _| n).or(on(|Plus(a, b), eval| eval(a) + eval(b))));
/// assert_eq!(eval(one_plus_two::<Arith>()), 3);
/// ```
pub fn cases<H: Handler<L, R, ByValue>, L: Within<H::Row>, R>(handler: H) -> impl Fn(Fix<L>) -> R {
    fn apply<H: Handler<L, R, Owned>, L: Within<H::Row>, R>(handler: &H, term: Fix<L>) -> R {
        with_frame::<Terms<L>, _>(|| {
            let recur = |child: Fix<L>| apply(handler, child);
            let case = L::Embedding::view::<Owned, Terms<L>>(term.into_view());
            handler.__call(case, &recur)
        })
    }
    move |term| apply(&handler, term)
}

/// As [`super::cases_or`].
///
/// ```
#[doc = example_cases!()]
/// use variants::handlers::owned::{cases_or, on};
///
/// let leftmost = cases_or(on(|Plus(a, _), recur| recur(a)), |rest, _| rest.into_inner());
/// assert_eq!(leftmost(one_plus_two::<Arith>()), inj(Const(1)));
/// ```
pub fn cases_or<H: Handler<L, R, ByValue>, L: Remove<H::Row>, R>(
    handler: H,
    otherwise: impl Fn(Rest<Fix<L>, H::Row>, &dyn Fn(Fix<L>) -> R) -> R,
) -> impl Fn(Fix<L>) -> R
where
    // `Rest::map` relies on the handled cases having the sort of the term.
    Cases<H::Row>: Each<HasSort<Expr>>,
{
    fn apply<H: Handler<L, R, Owned>, L: Remove<H::Row>, R>(
        handler: &H,
        otherwise: &impl Fn(Rest<Fix<L>, H::Row>, &dyn Fn(Fix<L>) -> R) -> R,
        term: Fix<L>,
    ) -> R {
        let recur = |child| apply(handler, otherwise, child);
        with_frame::<Terms<L>, _>(|| match split::<_, H::Row>(term) {
            ArmOrRest::Arm(case) => handler.__call(case, &recur),
            ArmOrRest::Rest(rest) => otherwise(rest, &recur),
        })
    }
    move |term| apply(&handler, &otherwise, term)
}
