use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

pub struct Lower;

#[pass]
impl Pass<Surface, Core> for Lower {
    fn square(&mut self, _: Square) -> Result<Fix<Core>, String> {
        Err("no squares".into())
    }
}

fn main() {}
