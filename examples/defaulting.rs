//! `eval(&x())` does not say which language `x` is built in. A default settles it.

use variants::prelude::*;

#[variant]
#[derive(Clone)]
struct Const(i64);

#[variant]
#[derive(Clone)]
struct Times<E>(E, E);

#[variant]
#[derive(Clone)]
struct Square<E>(E);

fn six<L: Has<Const> + Has<Times>>() -> Fix<L> {
    inj(Times(inj(Const(2)), inj(Const(3))))
}

fn six_squared<L: Has<Const> + Has<Times> + Has<Square>>() -> Fix<L> {
    inj(Square(six()))
}

#[default_cases(L = cases![Const, Times])]
fn eval<L: Within<cases![Const, Times]>>(term: &Fix<L>) -> i64 {
    cases!(match term {
        Const(n) => *n,
        Times(a, b) => eval(a) * eval(b),
    })
}

// The paper's rule: the input is the output and `Square`. It agrees with whatever comes next.
#[default_cases(L = Coproduct<Square, G>)]
fn desugar<L: Remove<Square, Rest = G>, G: Has<Times> + Within<G>>(term: Fix<L>) -> Fix<G>
where
    Fix<G>: Clone,
{
    cases!(match term {
        Square(x) => {
            let x = desugar(x);
            inj(Times(x.clone(), x))
        }
        rest => Fix::new(rest.map(desugar)),
    })
}

#[default_cases(L = cases![Const, Times])]
fn language_of<L: Language>(_: &Fix<L>) -> Vec<&'static str> {
    L::cases().iter().map(|case| case.name()).collect()
}

fn main() {
    println!("a default:         {}", eval!(&six()));
    println!("through a pass:    {}", eval!(&desugar!(six_squared())));
    println!("the default used:  {:?}", language_of!(&six()));

    let later = six();
    println!("inference wins:    {:?}", language_of!(&later));
    let _: Fix<cases![Const, Times, Square]> = later;

    let top = cases!(match six() {
        Const(_) => "a constant",
        Times(..) => "a product",
    });
    println!("the arms decide:   {top}");
}
