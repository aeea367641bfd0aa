//! The lengths of arrays, and const arguments.

use anyhow::Result;
use quote::ToTokens;
use syn::{Expr, Item};

use super::index::{Index, Meaning, plain};
use super::lower::unresolved;
use super::names::Namespace;
use super::scope::{MAX_DEPTH, Scope};
use super::ty::{Head, Ty};

impl Index {
    /// A constant is replaced by its value, since its name may be private.
    pub(super) fn lower_constant(&mut self, scope: &Scope<'_>, value: &Expr) -> Result<Ty> {
        Ok(match value {
            Expr::Lit(it) => Head::Literal(it.lit.to_token_stream().to_string()).alone(),
            Expr::Paren(it) => self.lower_constant(scope, &it.expr)?,
            Expr::Block(it) => match &it.block.stmts[..] {
                [syn::Stmt::Expr(value, None)] => self.lower_constant(scope, value)?,
                _ => unresolved(value),
            },
            Expr::Binary(it) => {
                let left = self.lower_constant(scope, &it.left)?.head;
                match (left, self.lower_constant(scope, &it.right)?.head) {
                    (Head::Literal(left), Head::Literal(right)) => {
                        let operator = it.op.to_token_stream();
                        Head::Literal(format!("{{ ({left} {operator} {right}) }}")).alone()
                    }
                    _ => unresolved(value),
                }
            }
            Expr::Path(it) if it.qself.is_none() => self.lower_constant_path(scope, &it.path)?,
            _ => unresolved(value),
        })
    }

    pub(super) fn lower_constant_path(
        &mut self,
        scope: &Scope<'_>,
        path: &syn::Path,
    ) -> Result<Ty> {
        if let Some(value) = path.get_ident().and_then(|it| scope.values.get(&plain(it))) {
            return Ok(value.clone());
        }
        let meaning = self.resolve(scope.module, &path.into(), Namespace::Constants)?;
        if let Some(Meaning::Definition(id)) = meaning
            && let Some(Item::Const(constant)) = self.item(id).as_deref()
            && scope.depth < MAX_DEPTH
        {
            let inner = self.scope_of(id, &constant.generics, scope.depth + 1);
            return self.lower_constant(&inner, &constant.expr);
        }
        Ok(unresolved(path))
    }
}
