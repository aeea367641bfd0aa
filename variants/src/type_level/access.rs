//! By value, by reference or by mutable reference, as a type.

pub trait Access: 'static {
    type Of<'a, T: 'a>;
}

pub struct Owned;
pub struct Shared;
pub struct Exclusive;

impl Access for Owned {
    type Of<'a, T: 'a> = T;
}

impl Access for Shared {
    type Of<'a, T: 'a> = &'a T;
}

impl Access for Exclusive {
    type Of<'a, T: 'a> = &'a mut T;
}
