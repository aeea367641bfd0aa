use variants_tests::arith::{Plus, Square, Times};
use variants_tests::statements::{Block, Core, While};

#[variants::language(extends(Core), add(Square), remove(Block, Plus, Times, While), annotation = u32)]
struct Smaller;
