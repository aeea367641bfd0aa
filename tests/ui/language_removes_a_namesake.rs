use variants::prelude::*;
use variants_tests::statements::Core;

#[variant]
pub struct Const;

#[language(extends(Core), remove(Const))]
pub struct Smaller;

fn main() {}
