use variants::prelude::*;

pub struct Lower;

#[pass]
impl Lower {}

fn main() {}
