//! The surface language as Lox source. Parentheses are nodes there, so none has to be worked out.
//!
//! A statement takes its indentation from the formatter's width.

use std::fmt::{Display, Formatter, Result, from_fn};

use crate::syntax::*;

macro_rules! display {
    ($($case:ident$(<$($child:ident),*>)?: |$it:pat_param, $f:ident| $body:expr;)*) => {$(
        impl$(<$($child: Display),*>)? Display for $case$(<$($child),*>)? {
            fn fmt(&self, $f: &mut Formatter<'_>) -> Result {
                let $it = self;
                $body
            }
        }
    )*};
}

display! {
    Literal: |literal, f| match literal {
        Self::Nil => write!(f, "nil"),
        Self::Bool(value) => write!(f, "{value}"),
        // Lox has no word for infinity, but a literal that is too large is read as that.
        Self::Number(value) if value.is_infinite() => write!(f, "1{:0309}", 0),
        Self::Number(value) => write!(f, "{value}"),
        Self::Text(text) => write!(f, "\"{text}\""),
    };
    Grouping<E>: |Self(inner), f| write!(f, "({inner})");
    Unary<E>: |Self(op, operand), f| write!(f, "{op}{operand}");
    Binary<E>: |Self(left, op, right), f| write!(f, "{left} {op} {right}");
    And<E>: |Self(left, right), f| write!(f, "{left} and {right}");
    Or<E>: |Self(left, right), f| write!(f, "{left} or {right}");
    Variable: |Self(name), f| write!(f, "{name}");
    Assign<E>: |Self(name, value), f| write!(f, "{name} = {value}");
    Call<E>: |Self(callee, arguments), f| write!(f, "{callee}({})", commas(arguments.iter()));
    Get<E>: |Self(object, name), f| write!(f, "{object}.{name}");
    Set<E>: |Self(object, name, value), f| write!(f, "{object}.{name} = {value}");
    This: |_, f| write!(f, "this");
    Super: |Self(name), f| write!(f, "super.{name}");

    Expression<E>: |Self(value), f| write!(f, "{value};");
    Print<E>: |Self(value), f| write!(f, "print {value};");
    Var<E>: |Self(name, value), f| write!(f, "var {name}{};", after(" = ", value));
    Return<E>: |Self(value), f| write!(f, "return{};", after(" ", value));
    Block<S>: |Self(body), f| block(body, f);
    Fun<S>: |Self(function), f| write!(f, "fun ").and_then(|()| function.fmt(f));
    While<E, S>: |Self { test, body }, f| write!(f, "while ({test}) ").and_then(|()| body.fmt(f));
    If<E, S>: |Self { test, then, otherwise }, f| {
        write!(f, "if ({test}) ")?;
        then.fmt(f)?;
        after(" else ", otherwise).fmt(f)
    };
    For<E, S>: |Self { start, test, step, body }, f| {
        let empty = if start.is_none() { ";" } else { "" };
        write!(f, "for ({}{empty}{};{}) ", after("", start), after(" ", test), after(" ", step))?;
        body.fmt(f)
    };
    Class<E, S>: |Self { name, superclass, methods }, f| {
        write!(f, "class {name}{} ", after(" < ", superclass))?;
        block(methods, f)
    };
    Function<S>: |Self { name, params, body }, f| {
        write!(f, "{name}({}) ", commas(params.iter().map(|(name, _)| name)))?;
        block(body, f)
    };

    UnaryOp: |op, f| f.write_str(match op {
        Self::Negate => "-",
        Self::Not => "!",
    });
    BinaryOp: |op, f| f.write_str(match op {
        Self::Add => "+",
        Self::Subtract => "-",
        Self::Multiply => "*",
        Self::Divide => "/",
        Self::Equal => "==",
        Self::NotEqual => "!=",
        Self::Less => "<",
        Self::LessEqual => "<=",
        Self::Greater => ">",
        Self::GreaterEqual => ">=",
    });
}

fn after(prefix: &str, part: &Option<impl Display>) -> impl Display {
    from_fn(move |f| {
        part.iter()
            .try_for_each(|part| f.write_str(prefix).and_then(|()| part.fmt(f)))
    })
}

fn commas(items: impl Iterator<Item: Display> + Clone) -> impl Display {
    from_fn(move |f| {
        let separators = std::iter::once("").chain(std::iter::repeat(", "));
        separators
            .zip(items.clone())
            .try_for_each(|(separator, item)| write!(f, "{separator}{item}"))
    })
}

fn block(items: &[impl Display], f: &mut Formatter<'_>) -> Result {
    const DEEPEST_INDENT: usize = 80;

    if items.is_empty() {
        return f.write_str("{}");
    }
    let outer = f.width().unwrap_or(0);
    let inner = DEEPEST_INDENT.min(outer + 2);
    f.write_str("{\n")?;
    items
        .iter()
        .try_for_each(|item| writeln!(f, "{:inner$}{item:inner$}", ""))?;
    write!(f, "{:outer$}}}", "")
}
