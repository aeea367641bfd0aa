use variants::prelude::*;
use variants_tests::large::*;

#[language(extends(Large140), remove(C7, C77))]
pub struct Smaller;

pub struct Lower;

#[pass]
impl Pass<Large140, Smaller> for Lower {
    fn seven(&mut self, C7(x): C7) -> Fix<Smaller> {
        self.run(x)
    }
}

fn main() {}
