use variants::prelude::*;
use variants_tests::statements::*;

pub struct Lower;

#[pass]
impl Pass<Core, Core> for Lower {
    fn helper(&self) -> u8 {
        0
    }
}

fn main() {}
