//! The names in scope, for the resolver.

use rustc_hash::FxHashMap;

use crate::error::{Error, Span};
use crate::resolved::{CLOCK, Place};

pub struct Scopes {
    locals: Vec<FxHashMap<String, Local>>,
    globals: FxHashMap<String, usize>,
}

struct Local {
    slot: usize,
    is_defined: bool,
}

impl Default for Scopes {
    fn default() -> Self {
        Self {
            locals: Vec::new(),
            globals: FxHashMap::from_iter([(CLOCK.to_owned(), 0)]),
        }
    }
}

impl Scopes {
    /// Opens a scope, maybe with one implicit name such as `this`.
    pub fn open(&mut self, implicit: Option<&str>) {
        let local = implicit.map(|name| {
            (
                name.to_owned(),
                Local {
                    slot: 0,
                    is_defined: true,
                },
            )
        });
        self.locals.push(local.into_iter().collect());
    }

    /// Returns how many slots the scope needs.
    pub fn close(&mut self) -> usize {
        self.locals.pop().map_or(0, |scope| scope.len())
    }

    pub fn declare(&mut self, name: &str, span: Option<&Span>) -> Result<(), Error> {
        let Some(scope) = self.locals.last_mut() else {
            return Ok(());
        };
        match scope.insert(
            name.to_owned(),
            Local {
                slot: scope.len(),
                is_defined: false,
            },
        ) {
            Some(_) => Err(Error::at(
                span,
                "Already a variable with this name in this scope.",
            )),
            None => Ok(()),
        }
    }

    pub fn define(&mut self, name: &str) -> Place {
        if let Some(local) = self.locals.last_mut().and_then(|scope| scope.get_mut(name)) {
            local.is_defined = true;
        }
        self.place(name)
    }

    pub fn is_being_initialized(&self, name: &str) -> bool {
        self.locals
            .last()
            .and_then(|scope| scope.get(name))
            .is_some_and(|local| !local.is_defined)
    }

    pub fn local(&self, name: &str) -> Option<Place> {
        let mut scopes = self.locals.iter().rev().enumerate();
        scopes.find_map(|(up, scope)| {
            Some(Place::Local {
                up,
                slot: scope.get(name)?.slot,
            })
        })
    }

    pub fn place(&mut self, name: &str) -> Place {
        self.local(name).unwrap_or_else(|| {
            let next = self.globals.len();
            let slot = *self.globals.entry(name.to_owned()).or_insert(next);
            Place::Global {
                slot,
                name: name.to_owned(),
            }
        })
    }
}
