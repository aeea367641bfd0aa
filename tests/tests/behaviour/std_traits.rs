//! Terms have a standard trait exactly when their cases do.

use std::cmp::Ordering;
use std::collections::{BTreeSet, HashMap};
use std::fmt::{self, Debug};
use std::hash::Hash;
use std::rc::Rc;

use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

use crate::{holds, shown};

#[variant]
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Tagged<#[data] T, E>(T, Option<E>);

#[test]
fn traits_follow_the_payload() {
    struct Opaque;
    type With<T> = Fix<cases![Plus, Tagged<T>]>;

    assert!(holds!(With<u8>: Clone + Debug + Ord + Hash + Send + Sync + Unpin));
    assert!(holds!(With<f64>: Clone + PartialOrd));
    assert!(!holds!(With<f64>: Eq) && !holds!(With<f64>: Ord) && !holds!(With<f64>: Hash));
    assert!(
        !holds!(With<Opaque>: Clone)
            && !holds!(With<Opaque>: Debug)
            && !holds!(With<Opaque>: PartialEq)
    );
    assert!(!holds!(With<Rc<u8>>: Send) && !holds!(With<std::cell::Cell<u8>>: Sync));
    assert!(holds!(Fix<Surface, Stmt>: Clone + Ord + Hash + Send + Sync));
}

#[test]
fn a_removed_case_does_not_count() {
    #[variant]
    struct Opaque;
    #[language(Const, Opaque)]
    struct Both;

    assert!(!holds!(Fix<Both>: Clone));
    assert!(holds!(Fix<Minus<Both, Opaque>>: Clone));
}

#[test]
fn a_term_crosses_threads_and_is_a_key() {
    let term: Fix<Surface> = program();
    let sent = std::thread::spawn(move || term).join().unwrap();
    assert_eq!(HashMap::from([(sent, 1), (x(), 2)])[&program()], 1);
}

#[test]
fn cases_are_ordered_by_name_and_then_by_fields() {
    let terms: BTreeSet<Fix<Coproduct<Times, E1Flipped>>> = [y(), num(2), x(), num(1)].into();
    assert_eq!(Vec::from_iter(terms), [num(1), num(2), x(), y()]);
}

#[test]
fn an_unordered_payload_makes_the_term_unordered() {
    let term = |n: f64| inj::<Tagged<f64>, _>(Tagged(0.0, Some(inj(Tagged(n, None)))));
    assert_eq!(term(1.0).partial_cmp(&term(2.0)), Some(Ordering::Less));
    assert_eq!(term(f64::NAN).partial_cmp(&term(2.0)), None);
    assert_ne!(term(f64::NAN), term(f64::NAN));
}

#[test]
fn an_impl_by_hand_is_used() {
    #[variant]
    struct Neg<E>(E);

    impl<E: Debug> Debug for Neg<E> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("-")?;
            self.0.fmt(f)
        }
    }

    assert_eq!(
        shown(inj::<cases![Const, Neg], _>(Neg(num(1)))),
        "-Const(1)"
    );
}

#[test]
fn formatting_flags_reach_the_payload() {
    assert_eq!(format!("{:02x?}", x::<E1>()), "Plus(Const(01), Const(02))");
    assert_eq!(format!("{:#?}", num::<E1>(1)), format!("{:#?}", Const(1)));
}

#[test]
fn a_term_displays_as_a_tree() {
    let tree = "\
Block([_], _)
  While { test: _, body: [_] }
    Const(1)
    Print(_)
      Square(_)
        Const(2)
  Square(_)
    Const(3)";
    assert_eq!(program::<Surface>().to_string(), tree);
}
