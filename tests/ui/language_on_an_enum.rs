use variants::prelude::*;

#[language]
pub enum Core {}

fn main() {}
