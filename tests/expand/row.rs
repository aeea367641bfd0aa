use variants_tests::arith::{Const, Plus, Times};

pub type Row = variants::cases![Times, Const, Plus];
