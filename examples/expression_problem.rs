//! Each module adds a case or an operation, and edits none of those before it.

use variants::handlers::{Handler, cases, on};
use variants::prelude::*;

mod sums {
    use super::*;

    #[variant]
    pub struct Const(pub i64);

    #[variant]
    pub struct Plus<E>(pub E, pub E);

    pub type Sums = cases![Const, Plus];

    pub fn three<L: Has<Const> + Has<Plus>>() -> Fix<L> {
        inj(Plus(inj(Const(1)), inj(Const(2))))
    }

    pub fn eval<L: Language>() -> impl Handler<L, i64, Row = Sums> {
        on(|Const(n): &Const, _| *n).or(on(|Plus(a, b): &Plus<_>, eval| -> i64 {
            eval(a) + eval(b)
        }))
    }
}

/// A new case, for the old operation.
mod products {
    use super::*;

    #[variant]
    pub struct Times<E>(pub E, pub E);

    pub fn eval<L: Language>() -> impl Handler<L, i64, Row = Times> {
        on(|Times(a, b): &Times<_>, eval| -> i64 { eval(a) * eval(b) })
    }
}

/// A new operation, for the old cases.
mod printing {
    use super::products::Times;
    use super::sums::{Const, Plus, Sums};
    use super::*;

    pub fn show<L: Within<cases![Sums, Times]>>(term: &Fix<L>) -> String {
        cases!(match term {
            Const(n) => n.to_string(),
            Plus(a, b) => format!("({} + {})", show(a), show(b)),
            Times(a, b) => format!("{} * {}", show(a), show(b)),
        })
    }
}

fn main() {
    let small: Fix<sums::Sums> = sums::three();
    println!(
        "{} = {}",
        printing::show(&small),
        cases(sums::eval())(&small)
    );

    let large: Fix<cases![sums::Sums, products::Times]> =
        inj(products::Times(small.embed(), sums::three()));
    println!(
        "{} = {}",
        printing::show(&large),
        cases(products::eval().or(sums::eval()))(&large)
    );
}
