use variants::prelude::*;
use variants_tests::arith::*;

struct Check;

#[pass]
impl Pass<Annotated<E1, u8>, Annotated<E1, char>> for Check {
    fn constant(&mut self, constant: Const) -> Fix<Annotated<E1, char>> {
        inj(constant).annotated('i')
    }
}

fn main() {}
