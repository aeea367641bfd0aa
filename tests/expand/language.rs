use variants_tests::arith::{Const, Plus};
use variants_tests::statements::{Print, Stmt};

#[variants::language(Plus, Const, Stmt = [Print])]
pub struct Small;
