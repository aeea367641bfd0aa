//! Guards on arms that look into children. `tests/random_matches` crosses these with everything else.
#![deny(warnings)]

use std::cell::RefCell;
use std::sync::Mutex;

use variants::prelude::*;
use variants_tests::arith::*;

#[variant]
#[derive(Debug, PartialEq)]
struct Slice<E>(E, Option<u8>, (i64, i64));

#[variant]
#[derive(Debug, PartialEq)]
struct Cell(RefCell<String>);

#[language(Const, Plus, Square, Slice, Cell)]
struct Lang;

fn square() -> Fix<Lang> {
    term!(Square(Const(1)))
}

#[test]
fn what_an_if_let_binds_and_its_temporaries_live_through_the_body() {
    let lock = Mutex::new(vec![0, 7]);
    let is_held = || lock.try_lock().is_err();
    let named = cases!(match &square() {
        Square(Const(_)) if let Ok(_held) = lock.try_lock() => is_held(),
        _ => false,
    });
    let temporary = cases!(match square() {
        Square(Const(n)) if let Some(7) = lock.lock().unwrap().get(n as usize) => is_held(),
        other => other.into_inner() == num(0),
    });
    assert_eq!((named, temporary, is_held()), (true, true, false));
}

#[test]
fn an_if_let_may_borrow_from_the_term() {
    let mut term: Fix<Lang> = term!(Square(Cell(RefCell::new("ab".into()))));
    cases!(match &mut term {
        Square(Cell(cell)) if let Ok(mut text) = cell.try_borrow_mut() => text.push('c'),
        _ => {}
    });
    fn operand(term: &Fix<Lang>) -> Option<&RefCell<String>> {
        cases!(match term {
            Square(x @ Cell(_)) if let Some(Cell(cell)) = x.project::<Cell>() => Some(cell),
            _ => None,
        })
    }
    assert_eq!(*operand(&term).unwrap().borrow(), "abc");
}

#[test]
fn a_name_from_an_if_let_shadows_that_of_the_pattern_however_it_is_spelt() {
    let shown = cases!(match &square() {
        Square(Const(r#type)) if let Some(r#type) = r#type.checked_add(10) => format!("{type}"),
        _ => String::new(),
    });
    assert_eq!(shown, "11");
}

#[test]
fn a_guard_that_fails_is_tried_with_the_next_alternative() {
    let term = || -> Fix<Lang> { term!(Slice(Const(1), Some(1), (2, 9))) };
    let found = [
        cases!(match &term() {
            Slice(Const(_), _, (x, _) | (_, x)) if *x > 5 => *x,
            _ => 0,
        }),
        cases!(match &term() {
            Slice(_, Some(_), (x, _) | (_, x)) if *x > 5 => *x,
            _ => 0,
        }),
        cases!(match term() {
            Slice(_, _, (x, _) | (_, x)) if x > 5 => x,
            other => other.into_inner().children().len() as i64,
        }),
    ];
    assert_eq!(found, [9; 3]);
}

#[test]
fn a_guard_sees_each_of_many_combinations_once() {
    let mut seen = Vec::new();
    let part = |base: i64, inner| -> Fix<Lang> { term!(Slice(inner, None, (0, base))) };
    let term = [1, 2, 4, 8, 16]
        .into_iter()
        .fold(num(0), |inner, base| part(base, inner));
    cases!(match &term {
        Slice(
            Slice(
                Slice(Slice(Slice(_, _, (a, _) | (_, a)), _, (b, _) | (_, b)), _, (c, _) | (_, c)),
                _,
                (d, _) | (_, d),
            ),
            _,
            (e, _) | (_, e),
        ) if {
            seen.push(a + b + c + d + e);
            false
        } => {}
        _ => {}
    });
    assert_eq!(seen, Vec::from_iter(0..32));
}

#[test]
fn guards_and_bodies_may_leave_a_loop() {
    let mut total = 0;
    for n in 0.. {
        let term: Fix<Lang> = term!(Square(Const(n)));
        total += cases!(match term {
            Square(Const(n)) if n == 1 && (if total == 0 { continue } else { true }) => 100,
            Square(Const(n)) if let 4.. = n => break,
            Square(Const(n)) => n,
            _ => 0,
        });
    }
    assert_eq!(total, 5);
}

#[test]
fn an_if_let_keeps_apart_the_names_of_a_macro_and_of_its_caller() {
    macro_rules! add {
        ($other:expr) => {
            cases!(match square() {
                Square(Const(n)) if let Some(other) = $other => other + n,
                _ => 0,
            })
        };
    }
    macro_rules! add_as {
        ($name:ident) => {
            cases!(match square() {
                Square(Const(n))
                    if let Some($name) = Some(50)
                        && n == 1 =>
                    $name + n,
                _ => 0,
            })
        };
    }
    let mut n = 100..200;
    assert_eq!((add!(n.next()), add!(n.next()), add_as!(n)), (101, 102, 51));
}

#[test]
fn a_macro_in_the_pattern_of_an_if_let_may_shadow_a_name() {
    macro_rules! some {
        ($name:ident) => {
            Some($name)
        };
    }
    let sum = cases!(match square() {
        Square(Const(n))
            if let some!(n) = n.checked_add(8)
                && let Some(copy) = Some(n) =>
            copy * 10 + n,
        _ => 0,
    });
    assert_eq!(sum, 99);
}

#[test]
fn a_move_closure_from_an_if_let_copies_the_names_that_it_uses() {
    let sum = cases!(match square() {
        Square(Const(n)) if let Some(next) = Some(move || n + 1) => next() + n,
        _ => 0,
    });
    assert_eq!(sum, 3);
}
