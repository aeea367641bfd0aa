//! Types that say how a value is held: by value, by reference or by mutable reference. Code that is generic
//! over [`Access`] serves all three.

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
