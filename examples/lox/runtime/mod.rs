//! The evaluator. Its two matches cover the core language, which has nothing that a pass removed.

mod calls;
mod objects;
pub mod value;

use std::io::{self, Write};
use std::rc::Rc;

use variants::prelude::*;

use self::objects::{Frame, Function};
use self::value::Value;
use crate::error::{Error, Span};
use crate::languages::Core;
use crate::resolved::*;
use crate::syntax::*;

/// A call is refused once this many expressions and statements are in progress.
pub const MOST_DEPTH: usize = 200_000;

pub enum Failure {
    Runtime(Error),
    Output(io::Error),
}

type Evaluated<'p> = Result<Value<'p>, Box<Failure>>;
/// `Some` if a `return` ran.
type Executed<'p> = Result<Option<Value<'p>>, Box<Failure>>;

pub fn run(program: &[Fix<Core, Stmt>], output: &mut dyn Write) -> Result<(), Failure> {
    let mut interpreter = Interpreter {
        globals: vec![Some(Value::Clock)],
        output,
        depth: 0,
    };
    interpreter
        .execute_all(program, &Rc::default())
        .map(drop)
        .map_err(|failure| *failure)
}

fn fail(span: Option<&Span>, message: impl Into<String>) -> Box<Failure> {
    Box::new(Failure::Runtime(Error::at(span, message)))
}

struct Interpreter<'p, 'o> {
    globals: Vec<Option<Value<'p>>>,
    output: &'o mut dyn Write,
    depth: usize,
}

impl<'p> Interpreter<'p, '_> {
    fn evaluate(&mut self, term: &'p Fix<Core>, frame: &Rc<Frame<'p>>) -> Evaluated<'p> {
        let span = term.annotation();
        self.deeper(|this| {
            cases!(match term {
                literal @ (Literal::Nil
                | Literal::Bool(_)
                | Literal::Number(_)
                | Literal::Text(_)) => Ok(literal.into()),
                Unary(op, operand) => this
                    .evaluate(operand, frame)?
                    .unary(*op)
                    .map_err(|message| fail(span, message)),
                Binary(left, op, right) => {
                    let (left, right) = (this.evaluate(left, frame)?, this.evaluate(right, frame)?);
                    left.binary(*op, right)
                        .map_err(|message| fail(span, message))
                }
                Choose {
                    test,
                    truthy,
                    falsy,
                } => {
                    let value = this.evaluate(test, frame)?;
                    let branch = if value.is_truthy() { truthy } else { falsy };
                    branch
                        .as_ref()
                        .map_or(Ok(value), |branch| this.evaluate(branch, frame))
                }
                Load(place) => this.load(place, frame, span),
                Store(place, value) => {
                    let value = this.evaluate(value, frame)?;
                    // A global must have been defined.
                    this.load(place, frame, span)?;
                    this.define(place, frame, value.clone());
                    Ok(value)
                }
                Closure(routine) => Ok(Value::Function(Rc::new(Function {
                    routine,
                    frame: Rc::clone(frame)
                }))),
                Call(callee, arguments) => this.call(callee, arguments, frame, span),
                Get(object, name) => calls::property(&this.evaluate(object, frame)?, name, span),
                Set(object, name, value) => {
                    let Value::Instance(instance) = this.evaluate(object, frame)? else {
                        return Err(fail(span, "Only instances have fields."));
                    };
                    let value = this.evaluate(value, frame)?;
                    instance.fields.borrow_mut().insert(name, value.clone());
                    Ok(value)
                }
                class @ NewClass { .. } => this.new_class(class, frame),
                method @ SuperMethod { .. } => this.super_method(method, frame, span),
            })
        })
    }

    fn execute(&mut self, statement: &'p Fix<Core, Stmt>, frame: &Rc<Frame<'p>>) -> Executed<'p> {
        self.deeper(|this| {
            cases!(match statement {
                Expression(value) => this.evaluate(value, frame).map(|_| None),
                Print(value) => {
                    let value = this.evaluate(value, frame)?;
                    writeln!(this.output, "{value}").map_err(Failure::Output)?;
                    Ok(None)
                }
                Define(place, value) => {
                    let value = this.evaluate(value, frame)?;
                    this.define(place, frame, value);
                    Ok(None)
                }
                Block(body) => this.execute_all(body, frame),
                Scope { slots, body } =>
                    this.execute_all(body, &Frame::inside(frame, vec![Value::Nil; *slots])),
                If {
                    test,
                    then,
                    otherwise,
                } => {
                    let branch = if this.evaluate(test, frame)?.is_truthy() {
                        Some(then)
                    } else {
                        otherwise.as_ref()
                    };
                    branch.map_or(Ok(None), |branch| this.execute(branch, frame))
                }
                While { test, body } => {
                    while this.evaluate(test, frame)?.is_truthy() {
                        if let Some(returned) = this.execute(body, frame)? {
                            return Ok(Some(returned));
                        }
                    }
                    Ok(None)
                }
                Return(None) => Ok(Some(Value::Nil)),
                Return(Some(value)) => this.evaluate(value, frame).map(Some),
            })
        })
    }

    fn execute_all(&mut self, body: &'p [Fix<Core, Stmt>], frame: &Rc<Frame<'p>>) -> Executed<'p> {
        for statement in body {
            if let Some(returned) = self.execute(statement, frame)? {
                return Ok(Some(returned));
            }
        }
        Ok(None)
    }

    fn deeper<T>(&mut self, step: impl FnOnce(&mut Self) -> T) -> T {
        self.depth += 1;
        let result = with_stack(|| step(self));
        self.depth -= 1;
        result
    }

    fn load(&self, place: &Place, frame: &Frame<'p>, span: Option<&Span>) -> Evaluated<'p> {
        match place {
            Place::Local { up, slot } => Ok(frame.up(*up).slots.borrow()[*slot].clone()),
            Place::Global { slot, name } => {
                let value = self.globals.get(*slot).cloned().flatten();
                value.ok_or_else(|| fail(span, format!("Undefined variable '{name}'.")))
            }
        }
    }

    fn define(&mut self, place: &Place, frame: &Frame<'p>, value: Value<'p>) {
        match *place {
            Place::Local { up, slot } => frame.up(up).slots.borrow_mut()[slot] = value,
            Place::Global { slot, .. } => {
                self.globals.resize(self.globals.len().max(slot + 1), None);
                self.globals[slot] = Some(value);
            }
        }
    }
}
