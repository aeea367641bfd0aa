//! Calls, classes and properties.

use std::rc::Rc;
use std::time::UNIX_EPOCH;

use variants::prelude::*;

use super::objects::{Class, Frame, Function, Instance};
use super::value::Value;
use super::{Evaluated, Interpreter, MOST_DEPTH, fail};
use crate::error::Span;
use crate::languages::Core;
use crate::resolved::{NewClass, SuperMethod};
use crate::syntax::Stmt;

impl<'p> Interpreter<'p, '_> {
    pub(super) fn call(
        &mut self,
        callee: &'p Fix<Core>,
        arguments: &'p [Fix<Core>],
        frame: &Rc<Frame<'p>>,
        span: Option<&Span>,
    ) -> Evaluated<'p> {
        let callee = self.evaluate(callee, frame)?;
        let mut values = Vec::with_capacity(arguments.len());
        for argument in arguments {
            values.push(self.evaluate(argument, frame)?);
        }
        match callee {
            Value::Function(function) => self.invoke(&function, values, span),
            Value::Class(class) => {
                let this = Value::Instance(Rc::new(Instance {
                    class: Rc::clone(&class),
                    fields: Default::default(),
                }));
                match class.bind("init", &this) {
                    Some(initializer) => self.invoke(&initializer, values, span),
                    None => check_arity(0, &values, span).map(|()| this),
                }
            }
            Value::Clock => {
                check_arity(0, &values, span)?;
                Ok(Value::Number(
                    UNIX_EPOCH.elapsed().unwrap_or_default().as_secs_f64(),
                ))
            }
            _ => Err(fail(span, "Can only call functions and classes.")),
        }
    }

    fn invoke(
        &mut self,
        function: &Function<'p>,
        mut slots: Vec<Value<'p>>,
        span: Option<&Span>,
    ) -> Evaluated<'p> {
        let Function { routine, frame } = function;
        check_arity(routine.arity, &slots, span)?;
        if self.depth >= MOST_DEPTH {
            return Err(fail(span, "Stack overflow."));
        }
        slots.resize(routine.slots, Value::Nil);
        let returned = self.execute_all(&routine.body, &Frame::inside(frame, slots))?;
        Ok(if routine.is_initializer {
            frame.slots.borrow()[0].clone()
        } else {
            returned.unwrap_or(Value::Nil)
        })
    }

    pub(super) fn new_class(
        &mut self,
        NewClass {
            name,
            superclass,
            methods,
        }: &'p NewClass<Fix<Core>, Fix<Core, Stmt>>,
        frame: &Rc<Frame<'p>>,
    ) -> Evaluated<'p> {
        let (mut class, mut slots) = (
            Class {
                name,
                methods: Default::default(),
            },
            Vec::new(),
        );
        if let Some(superclass) = superclass {
            let Value::Class(parent) = self.evaluate(superclass, frame)? else {
                return Err(fail(superclass.annotation(), "Superclass must be a class."));
            };
            class.methods.clone_from(&parent.methods);
            slots.push(Value::Class(parent));
        }
        let frame = Frame::inside(frame, slots);
        for routine in methods {
            class.methods.insert(
                &routine.name,
                Rc::new(Function {
                    routine,
                    frame: Rc::clone(&frame),
                }),
            );
        }
        Ok(Value::Class(Rc::new(class)))
    }

    pub(super) fn super_method(
        &self,
        method: &SuperMethod,
        frame: &Frame<'p>,
        span: Option<&Span>,
    ) -> Evaluated<'p> {
        let Value::Class(superclass) = self.load(&method.superclass, frame, span)? else {
            return Err(fail(span, "Superclass must be a class."));
        };
        bound_method(
            &superclass,
            &method.name,
            &self.load(&method.this, frame, span)?,
            span,
        )
    }
}

pub(super) fn property<'p>(object: &Value<'p>, name: &str, span: Option<&Span>) -> Evaluated<'p> {
    let Value::Instance(instance) = object else {
        return Err(fail(span, "Only instances have properties."));
    };
    let field = instance.fields.borrow().get(name).cloned();
    field.map_or_else(|| bound_method(&instance.class, name, object, span), Ok)
}

fn bound_method<'p>(
    class: &Class<'p>,
    name: &str,
    this: &Value<'p>,
    span: Option<&Span>,
) -> Evaluated<'p> {
    let method = class
        .bind(name, this)
        .map(|method| Value::Function(Rc::new(method)));
    method.ok_or_else(|| fail(span, format!("Undefined property '{name}'.")))
}

fn check_arity(
    arity: usize,
    arguments: &[Value<'_>],
    span: Option<&Span>,
) -> Result<(), Box<super::Failure>> {
    match arguments.len() {
        count if count == arity => Ok(()),
        count => Err(fail(
            span,
            format!("Expected {arity} arguments but got {count}."),
        )),
    }
}
