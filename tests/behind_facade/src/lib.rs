//! Extends the facade's language, with no dependency on the library itself.
#![cfg(test)]

use facade::ast::prelude::*;
use facade::{Lit, Paren, Surface};

#[variant(crate = facade::ast)]
struct Twice<E>(E);

#[language(extends(Surface), add(Twice), crate = facade::ast)]
struct Extended;

struct Lower;

#[pass(crate = facade::ast)]
impl Pass<Extended, Surface> for Lower {
    #[cfg(test)]
    fn twice(&mut self, Twice(inner): Twice) -> Fix<Surface> {
        inj(Paren(self.run(inner)))
    }
}

#[test]
fn every_macro_works_through_a_facade() {
    let term = Lower.run(inj::<Extended, _>(Twice(inj(Lit(7)))));
    assert!(cases!(match &term {
        Paren(_) => true,
        _ => false,
    }));
    assert_eq!(
        (facade::first(&term), facade::first!(&inj(Lit(8_u8)))),
        (7, 8)
    );
    assert!(facade::is_literal(term));
}
