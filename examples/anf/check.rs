//! Type checking. The expected type flows down as context, and the type found goes up as an annotation.

use std::collections::BTreeMap;

use variants::prelude::*;

use crate::languages::*;

type At<'a> = Option<&'a Span>;
type Want = Option<Type>;
type Checked<S = variants::Expr> = Result<Fix<Typed, S>, Error>;

/// The variables in scope. The first assignment to one fixes its type.
#[derive(Default)]
struct Check(BTreeMap<String, Type>);

pub fn program(program: Program<Parsed>) -> Result<Program<Typed>, Error> {
    Check::default().try_run(program)
}

fn typed(term: Fix<Typed>, span: At<'_>, found: Type, want: Want) -> Checked {
    let span = span.cloned().unwrap_or_default();
    match want.filter(|want| *want != found) {
        Some(want) => Err(Error(span, format!("expected {want:?}, found {found:?}"))),
        None => Ok(term.annotated((span, found))),
    }
}

fn type_of(term: &Fix<Typed>) -> Option<Type> {
    term.annotation().map(|(_, found)| *found)
}

impl Check {
    fn block(&mut self, body: Program<Parsed>) -> Result<Program<Typed>, Error> {
        Self(self.0.clone()).try_run(body)
    }
}

#[pass]
impl Pass<Parsed, Typed, Error> for Check {
    #[annotate]
    fn statement(&mut self, span: At<'_>) -> (Span, Type) {
        (span.cloned().unwrap_or_default(), Type::Statement)
    }

    fn int(&mut self, int: Int, span: At<'_>, #[context] want: Want) -> Checked {
        typed(inj(int), span, Type::Int, want)
    }

    fn bool(&mut self, bool: Bool, span: At<'_>, #[context] want: Want) -> Checked {
        typed(inj(bool), span, Type::Bool, want)
    }

    fn var(&mut self, Var(name): Var, span: At<'_>, #[context] want: Want) -> Checked {
        let unknown = || {
            Error(
                span.cloned().unwrap_or_default(),
                format!("`{name}` has no value here"),
            )
        };
        let found = *self.0.get(&name).ok_or_else(unknown)?;
        typed(inj(Var(name)), span, found, want)
    }

    fn not(&mut self, Not(a): Not, span: At<'_>, #[context] want: Want) -> Checked {
        typed(
            inj(Not(self.try_run_with(a, Some(Type::Bool))?)),
            span,
            Type::Bool,
            want,
        )
    }

    fn binary(&mut self, Binary(a, op, b): Binary, span: At<'_>, #[context] want: Want) -> Checked {
        let [a, b] = [a, b].map(|operand| self.try_run_with(operand, Some(Type::Int)));
        typed(
            inj(Binary(a?, op, b?)),
            span,
            if op == '<' { Type::Bool } else { Type::Int },
            want,
        )
    }

    fn assign(&mut self, Assign(name, value): Assign) -> Checked<Stmt> {
        let value = self.try_run_with(value, self.0.get(&name).copied())?;
        self.0
            .extend(type_of(&value).map(|found| (name.clone(), found)));
        Ok(inj(Assign(name, value)))
    }

    fn choice(&mut self, If(test, a, b): If) -> Checked<Stmt> {
        Ok(inj(If(
            self.try_run_with(test, Some(Type::Bool))?,
            self.block(a)?,
            self.block(b)?,
        )))
    }

    fn repeat(&mut self, While(test, body): While) -> Checked<Stmt> {
        Ok(inj(While(
            self.try_run_with(test, Some(Type::Bool))?,
            self.block(body)?,
        )))
    }
}

/// A line for each assignment, with its type.
pub fn variables(program: &Program<Typed>) -> String {
    let assignments = program
        .iter()
        .flat_map(Fix::descendants)
        .filter_map(|term| term.project::<Assign>());
    let typed = assignments.filter_map(|Assign(name, value)| {
        Some(format!("{name}: {:?} = {value};", type_of(value)?))
    });
    lines(&typed.collect::<Vec<_>>())
}
