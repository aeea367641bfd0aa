use variants::prelude::*;
use variants_tests::arith::*;

struct Expected;
struct Check;

#[pass]
impl Pass<E1, E1> for Check {
    fn constant(&mut self, constant: Const, #[context] _: Expected) -> Fix<E1> {
        inj(constant)
    }
}

fn main() {}
