use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

pub struct Lower;

#[pass]
impl Pass<Surface, Core, String> for Lower {
    fn square(&mut self, Square(x): Square) -> Result<Fix<Core>, String> {
        Ok(self.run(x))
    }
}

fn main() {}
