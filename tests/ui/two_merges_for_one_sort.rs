use variants::prelude::*;
use variants_tests::statements::*;

struct First;

#[pass]
impl Pass<Core, Core> for First {
    #[merge]
    fn first(&mut self, mut terms: Vec<Fix<Core, Stmt>>) -> Fix<Core, Stmt> {
        terms.remove(0)
    }

    #[merge]
    fn last(&mut self, mut terms: Vec<Fix<Core, Stmt>>) -> Fix<Core, Stmt> {
        terms.pop().unwrap()
    }
}

fn main() {}
