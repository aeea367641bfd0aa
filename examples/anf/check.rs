//! Type checking. The expected type flows down as context, and the type found goes up as an annotation.

use std::collections::BTreeMap;

use variants::prelude::*;

use crate::languages::*;

type At<'a> = Option<&'a Span>;
type Want = Option<Type>;
type Checked<S = variants::Expr> = Result<Fix<Typed, S>, Error>;

/// The variables in scope. The first assignment to one fixes its type.
#[derive(Clone, Default)]
pub struct Check(pub BTreeMap<String, Type>);

fn typed(term: Fix<Typed>, found: Option<Type>, at: At<'_>, want: Want) -> Checked {
    let span = at.cloned().unwrap_or_default();
    match (found, want) {
        (None, _) => Err((span, format!("`{term}` has no value here"))),
        (Some(a), Some(b)) if a != b => Err((span, format!("expected {b:?}, found {a:?}"))),
        (Some(found), _) => Ok(term.annotated((span, found))),
    }
}

#[pass]
impl Pass<Parsed, Typed, Error> for Check {
    #[annotate]
    fn statement(&mut self, at: At<'_>) -> (Span, Type) {
        (at.cloned().unwrap_or_default(), Type::Unit)
    }

    fn int(&mut self, int: Int, at: At<'_>, #[context] want: Want) -> Checked {
        typed(inj(int), Some(Type::Int), at, want)
    }

    fn bool(&mut self, bool: Bool, at: At<'_>, #[context] want: Want) -> Checked {
        typed(inj(bool), Some(Type::Bool), at, want)
    }

    fn var(&mut self, var: Var, at: At<'_>, #[context] want: Want) -> Checked {
        typed(inj(var.clone()), self.0.get(&var.0).copied(), at, want)
    }

    fn binary(&mut self, Binary(a, op, b): Binary, at: At<'_>, #[context] want: Want) -> Checked {
        let [a, b] = [a, b].map(|operand| self.try_run_with(operand, Some(Type::Int)));
        let found = if op == '<' { Type::Bool } else { Type::Int };
        typed(inj(Binary(a?, op, b?)), Some(found), at, want)
    }

    fn assign(&mut self, Assign(name, value): Assign) -> Checked<Stmt> {
        let value = self.try_run_with(value, self.0.get(&name).copied())?;
        let variable = value.annotation().map(|(_, found)| (name.clone(), *found));
        self.0.extend(variable);
        Ok(inj(Assign(name, value)))
    }

    fn choice(&mut self, If(test, body): If) -> Checked<Stmt> {
        let test = self.try_run_with(test, Some(Type::Bool))?;
        Ok(inj(If(test, self.clone().try_run(body)?)))
    }

    fn repeat(&mut self, While(test, body): While) -> Checked<Stmt> {
        let test = self.try_run_with(test, Some(Type::Bool))?;
        Ok(inj(While(test, self.clone().try_run(body)?)))
    }
}
