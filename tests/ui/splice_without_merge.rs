use variants::prelude::*;
use variants_tests::arith::*;

use variants_tests::statements::*;

struct Mute;

#[pass]
impl Pass<Surface, Surface> for Mute {
    fn print(&mut self, _: Print) -> Vec<Fix<Surface, Stmt>> {
        Vec::new()
    }
}

fn main() {
    Mute.run(term!(Print(Const(1))));
}
