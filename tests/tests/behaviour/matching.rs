//! `cases!(match ..)` behaves as a native `match`.

use std::cell::Cell;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use variants::prelude::*;
use variants::{Layer, Rest, Terms};
use variants_tests::arith::{self, *};
use variants_tests::statements::*;

#[variant]
#[derive(Debug, PartialEq)]
enum Op<E> {
    Nil,
    Not(E),
    Pick { left: E, right: E },
}

#[variant]
#[derive(Debug, PartialEq)]
struct Name(String);

#[test]
fn by_value_by_reference_and_by_mutable_reference() {
    let mut term: Fix<cases![Name, Const]> = inj(Name("a".into()));
    cases!(match &mut term {
        Name(name) => name.push('b'),
        Const(n) => *n += 1,
    });
    assert_eq!(
        cases!(match &term {
            Name(name) => name.len(),
            Const(_) => 0,
        }),
        2
    );
    assert_eq!(
        cases!(match &&term {
            Name(name) => name.len(),
            &Const(_) => 0,
        }),
        2
    );
    assert_eq!(
        cases!(match term {
            Name(name) => name,
            Const(n) => n.to_string(),
        }),
        "ab"
    );
}

#[test]
fn a_mutable_reference_is_reborrowed() {
    fn twice<L: Has<Const>>(term: &mut Fix<L>) {
        cases!(match term {
            Const(n) => *n += 1,
            _ => {}
        });
        cases!(match term {
            Const(0) => {}
            Const(n) => *term = num(*n * 10),
            _ => {}
        });
    }
    let mut term: Fix<E1> = num(1);
    twice(&mut term);
    assert_eq!(term, num(20));
}

#[test]
fn guards_alternatives_bindings_and_two_arms_for_one_case() {
    let describe = |term: Fix<E2>| {
        cases!(match term {
            Const(0) => "zero".to_owned(),
            Const(n @ (1..=9 | 100)) => format!("round {n}"),
            Const(n) if n < 0 => "negative".to_owned(),
            Const(mut n) => {
                n += 1;
                n.to_string()
            }
            Plus(a, _) | Times(_, a) if a == num(1) => "one".to_owned(),
            whole @ Plus(..) => format!("{whole:?}"),
            (Times { 0: ref a, .. }) => format!("{a:?}"),
        })
    };
    let described = [
        num(0),
        num(5),
        num(-1),
        num(10),
        x(),
        inj(Plus(num(2), num(1))),
        y(),
    ]
    .map(describe);
    assert_eq!(
        described,
        [
            "zero",
            "round 5",
            "negative",
            "11",
            "one",
            "Plus(Const(2), Const(1))",
            "Const(3)"
        ]
    );
}

#[test]
#[expect(unused_qualifications, reason = "the paths are what is tested")]
fn an_enum_is_one_case() {
    fn depth(term: &Fix<cases![Op, Const]>) -> usize {
        cases!(match term {
            self::Op::Nil | arith::Const(_) => 0,
            self::Op::Not(a) => 1 + depth(a),
            self::Op::Pick { left, right } => 1 + depth(left).max(depth(right)),
        })
    }
    assert_eq!(
        depth(&inj(Op::Pick {
            left: inj(Op::Nil),
            right: inj(Op::Not(num(1)))
        })),
        2
    );
}

#[test]
fn control_flow_leaves_the_match() {
    fn sum(terms: &[Fix<E2>]) -> Option<i64> {
        let mut total = 0_i64;
        'terms: for term in terms {
            total = cases!(match term {
                Const(0) => break 'terms,
                Const(n) => total.checked_add(*n)?,
                Plus(..) => continue,
                Times(..) => return Some(-1),
            });
        }
        Some(total)
    }
    assert_eq!(sum(&[num(1), x(), num(2), num(0), y()]), Some(3));
    assert_eq!(sum(&[num(1), y()]), Some(-1));
    assert_eq!(sum(&[num(1), num(i64::MAX)]), None);
}

#[test]
fn an_arm_may_await_in_a_future_that_is_send() {
    async fn value(term: &Fix<Core>, owned: Fix<E1>) -> i64 {
        let first = cases!(match term {
            Const(n) => async { *n }.await,
            _ => 0,
        });
        first
            + cases!(match owned {
                Const(n) => async { n }.await,
                Plus(..) => 0,
            })
    }
    fn send<T: Send>(future: T) -> T {
        future
    }
    let term = num(1);
    let polled = pin!(send(value(&term, num(2)))).poll(&mut Context::from_waker(Waker::noop()));
    assert_eq!(polled, Poll::Ready(3));
}

#[test]
fn two_arms_may_move_one_local_and_the_subject_is_evaluated_once() {
    let (calls, local) = (Cell::new(0), String::from("moved"));
    let subject = || {
        calls.set(calls.get() + 1);
        x::<E1>()
    };
    let moved = cases!(match &subject() {
        Const(_) => local,
        Plus(a, _) => local + a.case().name(),
    });
    assert_eq!((moved.as_str(), calls.get()), ("movedConst", 1));
}

#[test]
#[rustfmt::skip]
fn bodies_need_no_commas_where_rust_needs_none() {
    let value = |term: &Fix<Sugared>| {
        cases!(match term {
            | Const(n) => if *n > 0 { 1 } else { 2 }
            Plus(..) => Result::<i64, i64>::Ok(2).map_or_else(|a| a, |b| b + 1),
            Times(a, _) => match a.case().name() { "Const" => 4, _ => 0 }
            Square(_) => { -5_i64 }.abs(),
        })
    };
    assert_eq!([num(0), x(), y(), inj(Square(x()))].each_ref().map(value), [2, 3, 4, 5]);
}

#[test]
fn a_binding_takes_the_other_cases_at_their_exact_row() {
    fn only_times(rest: Rest<&Fix<E2>, E1>) -> &Fix<E2> {
        cases!(match rest {
            Times(a, _) => a,
        })
    }
    let mut term: Fix<E2> = y();
    assert_eq!(
        cases!(match &term {
            Const(_) | Plus(..) => &term,
            rest => only_times(rest),
        }),
        &num(3)
    );
    cases!(match &mut term {
        Const(_) => {}
        rest => cases!(match rest {
            Plus(..) => {}
            rest => cases!(match rest {
                Times(a, b) => std::mem::swap(a, b),
            }),
        }),
    });
    let layer: Option<Layer<Coproduct<Const, Times>, Terms<E2>>> = cases!(match term {
        Plus(..) => None,
        rest => Some(rest.into_layer()),
    });
    assert_eq!(Fix::new(layer.unwrap().embed()), inj(Times(x(), num(3))));
}

#[test]
fn generic_code_matches_by_whichever_bound_it_has() {
    fn within_a_language<L: Within<Core>>(statement: &Fix<L, Stmt>) -> usize {
        cases!(match statement {
            Print(_) => 0,
            While { body, .. } => body.len(),
        })
    }
    fn within_fewer<L: Within<E1Flipped>>(term: Fix<L>) -> bool {
        cases!(match term {
            Const(_) | Times(..) => false,
            Plus(..) => true,
        })
    }
    fn within_two<L: Within<E2> + Within<E1>>(term: &mut Fix<L>) -> bool {
        cases!(match term {
            Const(_) => false,
            Plus(..) => true,
        })
    }
    fn within_and_wildcard<L: Within<E2>>(term: &Fix<L>) -> bool {
        cases!(match term {
            Plus(..) => true,
            _ => false,
        })
    }
    fn removing_two<L: Remove<cases![Plus, Const], Rest: Within<Times>>>(term: &Fix<L>) -> u8 {
        cases!(match term {
            Const(_) => 0,
            Plus(..) => 1,
            rest => cases!(match rest {
                Times(..) => 2,
            }),
        })
    }
    assert_eq!(
        within_a_language::<Core>(&inj(While {
            test: x(),
            body: vec![inj(Print(x()))]
        })),
        1
    );
    assert!(
        within_fewer(x::<E1>()) && within_two(&mut x::<E1>()) && within_and_wildcard(&x::<E1>())
    );
    assert_eq!([removing_two::<E2>(&x()), removing_two::<E2>(&y())], [1, 2]);
}

#[test]
fn an_arm_can_look_into_a_child() {
    let simplify = |term: Fix<E2>| {
        cases!(match term {
            Times(a, b) if let Some(Const(1)) = a.project::<Const>() => b,
            Times(a, b) => inj(Times(a, b)),
            rest => rest.into_inner(),
        })
    };
    assert_eq!(
        [inj(Times(num(1), x())), y(), x()].map(simplify),
        [x(), y(), x()]
    );
}

#[test]
fn an_arm_that_is_off_covers_nothing() {
    let term: Fix<E1> = x();
    let value = cases!(match &term {
        #[cfg(any())]
        Plus(..) => 0,
        #[cfg(any())]
        Undeclared => 1,
        #[cfg(test)]
        Const(_) => 2,
        rest => cases!(match rest {
            Plus(..) => 3,
        }),
    });
    assert_eq!(value, 3);
}

#[test]
fn empty_rows_and_matches() {
    fn absurd(term: &Fix<cases![]>) -> i64 {
        cases!(match term {})
    }
    let one: Fix<cases![Const,]> = num(1);
    assert_eq!(None.as_ref().map(absurd), None);
    assert_eq!(
        cases!(match &one {
            Const(n) => *n,
        }),
        1
    );
    assert_eq!(
        cases!(match one {
            whole => whole,
        }),
        num(1)
    );
}

#[test]
fn fragments_of_macro_rules_keep_their_meaning() {
    macro_rules! scaled {
        ($term:expr, $pattern:pat, $value:expr) => {
            cases!(match $term {
                $pattern if $value * 2 == 6 => $value * 2,
                Plus(..) => {
                    $value * 10
                }
                _ => 0,
            })
        };
    }
    macro_rules! whole {
        ($match:expr) => {
            cases!($match)
        };
    }
    let scaled = |term: Fix<E2>| scaled!(&term, Const(_) | Times(..), 2 + 1);
    assert_eq!([num(0), y(), x()].map(scaled), [6, 6, 30]);
    assert!(whole!(match x::<E1>() {
        Const(_) => false,
        Plus(..) => true,
    }));
}
