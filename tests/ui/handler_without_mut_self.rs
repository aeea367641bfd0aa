use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

pub struct Lower;

#[pass]
impl Pass<Surface, Core> for Lower {
    fn square(&self, _: Square) -> Fix<Core> {
        x()
    }
}

fn main() {}
