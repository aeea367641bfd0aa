use variants::prelude::*;
use variants_tests::arith::*;

struct Count;

#[pass]
impl Pass<E1, E1> for Count {
    #[enter]
    fn each(&mut self, term: Fix<E1>) {}
}

fn main() {}
