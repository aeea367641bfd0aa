//! What lives on the heap. It is reference-counted, so a cycle is never freed.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use variants::prelude::*;

use super::value::Value;
use crate::languages::Core;
use crate::resolved::Routine;
use crate::syntax::Stmt;

pub type Code = Routine<Fix<Core, Stmt>>;

/// The variables of one scope.
#[derive(Default)]
pub struct Frame<'p> {
    pub slots: RefCell<Vec<Value<'p>>>,
    outer: Option<Rc<Frame<'p>>>,
}

pub struct Function<'p> {
    pub routine: &'p Code,
    pub frame: Rc<Frame<'p>>,
}

pub struct Class<'p> {
    pub name: &'p str,
    /// The inherited ones too.
    pub methods: FxHashMap<&'p str, Rc<Function<'p>>>,
}

pub struct Instance<'p> {
    pub class: Rc<Class<'p>>,
    pub fields: RefCell<FxHashMap<&'p str, Value<'p>>>,
}

impl<'p> Frame<'p> {
    pub fn inside(outer: &Rc<Self>, slots: Vec<Value<'p>>) -> Rc<Self> {
        Rc::new(Self {
            slots: RefCell::new(slots),
            outer: Some(Rc::clone(outer)),
        })
    }

    pub fn up(&self, levels: usize) -> &Self {
        (0..levels).fold(self, |frame, _| {
            frame
                .outer
                .as_ref()
                .expect("the resolver counted the scopes")
        })
    }
}

impl<'p> Class<'p> {
    /// The method `name`, with `this` in scope.
    pub fn bind(&self, name: &str, this: &Value<'p>) -> Option<Function<'p>> {
        let method = self.methods.get(name)?;
        Some(Function {
            routine: method.routine,
            frame: Frame::inside(&method.frame, vec![this.clone()]),
        })
    }
}

// A program can chain objects without limit, and dropping a chain recurses.
impl Drop for Frame<'_> {
    fn drop(&mut self) {
        with_stack(|| drop((self.slots.take(), self.outer.take())));
    }
}

impl Drop for Instance<'_> {
    fn drop(&mut self) {
        with_stack(|| drop(self.fields.take()));
    }
}
