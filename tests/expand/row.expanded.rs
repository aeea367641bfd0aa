use variants_tests::arith::{Const, Plus, Times};
pub type Row = ::variants::Coproduct<Const, ::variants::Coproduct<Plus, Times>>;
