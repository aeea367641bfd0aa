#[variants::sort]
pub struct Stmt;
