use variants::prelude::*;
use variants_tests::arith::*;

struct Same;

#[pass]
impl Pass<E1, E1> for Same {
    #[shared]
    fn twice(&mut self, term: Fix<E1>) -> Fix<E1> {
        let term = self.run(term);
        self.run(term)
    }
}

fn main() {}
