//! The paper's running example.

use serde::{Deserialize, Serialize};
use variants::prelude::*;

#[variant]
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Const(pub i64);

#[variant]
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Plus<E>(pub E, pub E);

#[variant]
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Times<E>(pub E, pub E);

#[variant]
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Square<E>(pub E);

pub type E1 = Coproduct<Const, Plus>;
pub type E1Flipped = Coproduct<Plus, Const>;
pub type E2 = Coproduct<Coproduct<Const, Plus>, Times>;
pub type Sugared = cases![Const, Plus, Times, Square];

pub fn num<L: Has<Const>>(n: i64) -> Fix<L> {
    inj(Const(n))
}

pub fn x<L: Has<Const> + Has<Plus>>() -> Fix<L> {
    inj(Plus(num(1), num(2)))
}

pub fn y<L: Has<Const> + Has<Plus> + Has<Times>>() -> Fix<L> {
    inj(Times(num(3), x()))
}

#[default_cases(L = cases![Const, Plus])]
pub fn eval1<L: Within<cases![Const, Plus]>>(term: &Fix<L>) -> i64 {
    cases!(match term {
        Plus(a, b) => eval1(a).wrapping_add(eval1(b)),
        Const(n) => *n,
    })
}

#[default_cases(L = cases![Const, Plus, Times])]
pub fn eval2<L: Within<cases![Times, Plus, Const]>>(term: &Fix<L>) -> i64 {
    cases!(match term {
        Const(n) => *n,
        Times(a, b) => eval2(a).wrapping_mul(eval2(b)),
        Plus(a, b) => eval2(a).wrapping_add(eval2(b)),
    })
}

#[default_cases(L = Sugared)]
pub fn desugar<L>(term: Fix<L>) -> Fix<Minus<L, Square>>
where
    L: Remove<Square>,
    Minus<L, Square>: Has<Times>,
    Fix<Minus<L, Square>>: Clone,
{
    cases!(match term {
        Square(x) => {
            let x = desugar(x);
            inj(Times(x.clone(), x))
        }
        rest => Fix::new(rest.map(desugar)),
    })
}

pub fn eval_const<E>(Const(n): &Const, _: &dyn Fn(&E) -> i64) -> i64 {
    *n
}

pub fn eval_sum<E>(Plus(a, b): &Plus<E>, eval: &dyn Fn(&E) -> i64) -> i64 {
    eval(a) + eval(b)
}

pub struct Desugar;

#[pass]
impl<L, M: Has<Times> + Cloneable> Pass<L, M> for Desugar {
    fn square(&mut self, Square(x): Square) -> Fix<M> {
        let x = self.run(x);
        inj(Times(x.clone(), x))
    }
}

pub struct JoinedDesugar;

#[pass(join)]
impl<L, M: Has<Times> + Cloneable> Pass<L, M> for JoinedDesugar {
    fn square(&mut self, Square(x): Square) -> Fix<M> {
        let x = self.run(x);
        inj(Times(x.clone(), x))
    }
}
