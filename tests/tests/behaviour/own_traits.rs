//! Traits and methods that a language's owner gives its terms, and what `Display` shows.

use std::fmt::{self, Debug, Display, Formatter};

use variants::for_terms;
use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

#[language(extends(Surface))]
struct Owned;

impl for_terms::From<i64> for Owned {
    fn from(n: i64) -> Fix<Self> {
        num(n)
    }
}

impl for_terms::Default<Stmt> for Owned {
    fn default() -> Fix<Self, Stmt> {
        inj(Print(num(0)))
    }
}

impl for_terms::FromStr for Owned {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> Result<Fix<Self>, Self::Err> {
        text.parse().map(num)
    }
}

impl for_terms::Add for Owned {
    fn add(left: Fix<Self>, right: Fix<Self>) -> Fix<Self> {
        inj(Plus(left, right))
    }
}

impl for_terms::Not for Owned {
    fn not(operand: Fix<Self>) -> Fix<Self> {
        inj(Square(operand))
    }
}

#[test]
fn terms_have_the_traits_that_their_language_implements() {
    let term = !(Fix::<Owned>::from(1) + "2".parse().unwrap());
    assert_eq!(term, inj(Square(x())));
    assert!("two".parse::<Fix<Owned>>().is_err());
    assert_eq!(Fix::<Owned, Stmt>::default(), term!(Print(Const(0))));
}

#[variant]
#[derive(Debug)]
struct Number(f64);

#[variant]
#[derive(Debug)]
struct Sum<E>(E, E);

impl Display for Number {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.0, f)
    }
}

impl<E: Display> Display for Sum<E> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "({} + {:.1})", self.0, self.1)
    }
}

#[language(Number, Sum, display = cases)]
struct Printed;

#[language(extends(Printed))]
struct Inherits;

#[language(extends(Printed), display = tree)]
struct Dumped;

#[test]
fn a_language_chooses_the_display_of_its_cases_and_keeps_the_tree() {
    fn sum<L: Has<Sum> + Has<Number>>() -> Fix<L> {
        term!(Sum(Number(1.0), Number(2.0)))
    }

    assert_eq!(
        [sum::<Printed>().to_string(), sum::<Inherits>().to_string()],
        ["(1 + 2.0)"; 2]
    );
    assert_eq!(
        sum::<Printed>().tree().to_string(),
        sum::<Dumped>().to_string()
    );
    assert_eq!(sum::<Dumped>().to_string().lines().count(), 3);
}

#[test]
fn source_text_is_printed_at_any_depth() {
    let term: Fix<Printed> =
        (0..100_000).fold(inj(Number(0.0)), |sum, _| term!(Sum(sum, Number(1.0))));
    assert_eq!(term.to_string().len(), 1 + 100_000 * "( + 1.0)".len());
}

#[test]
fn the_tree_shows_a_payload_that_is_a_term() {
    #[variant]
    #[derive(Debug)]
    struct Cast<E>(Fix<Const>, E);

    let term: Fix<cases![Const, Cast]> = inj(Cast(num(8), num(1)));
    assert_eq!(term.to_string(), "Cast(Const(8), _)\n  Const(1)");
}

#[test]
fn the_tree_shows_each_node_once_whatever_its_debug_does() {
    #[variant]
    struct Loud<E>(E);

    impl<E: Debug> Debug for Loud<E> {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            f.write_str(&format!("Loud[{:?}]", self.0))
        }
    }

    let term: Fix<cases![Const, Loud]> = term!(Loud(Loud(Const(1))));
    assert_eq!(term.to_string(), "Loud[_]\n  Loud[_]\n    Const(1)");
}
