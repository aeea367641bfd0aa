use variants::prelude::*;

#[variant]
pub struct Shared<E>(pub std::rc::Rc<E>);

fn main() {}
