//! Runs each unsafe block in any profile, including those that only optimized passes or deep terms reach.

extern crate std;

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::vec::Vec;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use super::census::Counted;
use super::in_place::{map_variants, pays_off};
use super::list::map_vec;
use super::{Pointer, Spare, Stored};
use crate::stack::job::Job;

/// Each clone is counted, so a leak or a second drop shows.
type Token = Rc<()>;

fn stored<N>(node: N, token: &Token) -> Box<Stored<N, Token>> {
    let annotation = Some(token.clone());
    Box::new(Stored { node, annotation })
}

#[test]
fn a_pointer_frees_its_box_once_whatever_its_mark() {
    let token = Token::default();
    for mark in 0..4 {
        let new = || {
            let mut pointer = Pointer::new(stored(7_u8, &token), Counted::one_more());
            pointer.set_mark(mark);
            pointer.get_mut().node += 1;
            assert_eq!((pointer.get().node, pointer.mark()), (8, mark));
            pointer
        };
        assert_eq!(new().take().0.node, 8);
        new().run();
        // With room on the stack, and maybe without.
        crate::stack::with_stack(|| drop(new()));
        drop(new());
    }
    assert_eq!(Rc::strong_count(&token), 1);
}

#[test]
#[should_panic = "a term was read after a pass gave it up"]
fn a_hole_is_never_read() {
    Pointer::<u8, Token>::HOLE.get();
}

#[test]
fn a_spare_box_is_used_again_for_a_value_that_fits() {
    let boxed = Box::new(1_u64);
    let address = (&raw const *boxed).addr();
    let (value, spare) = Spare::split(boxed);
    let refilled = spare.refill(value as f64);
    assert_eq!(((&raw const *refilled).addr(), *refilled), (address, 1.0));
    assert_eq!(*Spare::split(refilled).1.refill([2_u64; 3]), [2; 3]);
}

#[test]
fn a_list_that_is_mapped_in_place_drops_each_item_once_wherever_it_panics() {
    let token = Token::default();
    for mut left in 0..=3_u8 {
        let (items, succeeds) = (Vec::from([(); 3].map(|()| token.clone())), left == 3);
        let wrap = |item, left: &mut u8| {
            *left = left
                .checked_sub(1)
                .unwrap_or_else(|| resume_unwind(Box::new(())));
            Some(item)
        };
        let mapped = catch_unwind(AssertUnwindSafe(|| map_vec(items, &mut left, wrap).len()));
        assert_eq!(
            (mapped.ok(), Rc::strong_count(&token)),
            (succeeds.then_some(3), 1)
        );
    }
}

#[test]
fn a_variant_changes_its_type_in_its_box_and_is_dropped_once_in_a_panic() {
    enum Sum<Small> {
        Small(Small),
        Wide([u64; 20]),
    }

    fn wrap(token: Token, panics: &mut bool) -> Option<Token> {
        if *panics {
            resume_unwind(Box::new(()))
        } else {
            Some(token)
        }
    }

    fn keep(numbers: [u64; 20], _: &mut bool) -> [u64; 20] {
        numbers
    }

    fn map(
        old: Box<Stored<Sum<Token>, Token>>,
        panics: &mut bool,
    ) -> Box<Stored<Sum<Option<Token>>, Token>> {
        map_variants!(
            old,
            panics,
            Sum {
                Small: wrap,
                Wide: keep,
            }
        )
    }

    assert!(pays_off::<
        Stored<Sum<Token>, Token>,
        Stored<Sum<Option<Token>>, Token>,
    >());
    let token = Token::default();
    let small = || stored(Sum::Small(token.clone()), &token);
    assert!(matches!(
        *map(small(), &mut false),
        Stored {
            node: Sum::Small(Some(_)),
            annotation: None
        }
    ));
    let wide = map(stored(Sum::Wide([3; 20]), &token), &mut false);
    assert!(matches!(wide.node, Sum::Wide(numbers) if numbers == [3; 20]));
    assert!(catch_unwind(AssertUnwindSafe(|| map(small(), &mut true))).is_err());
    assert_eq!(Rc::strong_count(&token), 1);
}
