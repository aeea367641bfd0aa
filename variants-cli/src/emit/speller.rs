//! Writes a type so that it has the same meaning inside the mirror's module.

use anyhow::{Result, bail};

use super::naming::{Naming, identifier};
use crate::resolve::{DefId, Head, Index, Names, PublicPaths, Ty, prelude_name, spell};

pub struct Speller<'a> {
    pub index: &'a mut Index,
    pub paths: PublicPaths,
    pub naming: &'a Naming,
}

impl Speller<'_> {
    /// If part of a type has no public path, an alias of the parser's may still name the whole.
    fn through_alias(&mut self, ty: &Ty) -> Option<String> {
        let mut aliases = PublicPaths::aliases_of(self.index, ty);
        // The order of loading must not show in the file.
        aliases.sort_by_cached_key(|it| self.index.describe(it));
        // An alias such as `type Same<T> = T` is no way out.
        aliases.retain(|alias| alias.parts().all(|it| it != ty));
        aliases
            .iter()
            .find_map(|alias| self.defined(alias.definition()?, &alias.args).ok())
    }

    fn defined(&mut self, id: DefId, mut args: &[Ty]) -> Result<String> {
        let Some(path) = self.paths.of(self.index, id)? else {
            let reason = PublicPaths::why_unnamed(self.index, id);
            bail!("it mentions `{}`, and {reason}", self.index.name(id));
        };
        // A default is left out, as it is in the source: it may have no public path.
        let generics = self.index.generics(id)?;
        let values = generics.bind(args);
        while let [rest @ .., last] = args
            && let Some(default) = generics
                .parameters
                .get(rest.len())
                .and_then(|it| it.default.as_ref())
            && default.substitute(&values) == *last
        {
            args = rest;
        }
        self.with_arguments(&self.naming.path(&path), args)
    }
}

impl Names for Speller<'_> {
    fn named(&mut self, ty: &Ty) -> Result<String> {
        let path = match &ty.head {
            Head::Defined(id) if self.index.is_kept_alias(*id) => {
                let tuple = self.index.expand_kept_alias(*id, &ty.args)?;
                return self.write(&tuple);
            }
            Head::Defined(id) => return self.defined(*id, &ty.args),
            Head::Declared(id) => identifier(self.naming.of(*id)),
            Head::Standard(path) => match prelude_name(path) {
                Some(name) if name == path || !self.naming.hides(name) => name.to_owned(),
                _ => self.naming.path(&path.split("::").collect::<Vec<_>>()),
            },
            _ => bail!(
                "it mentions `{}`, whose meaning is not known here",
                self.index.describe(ty)
            ),
        };
        self.with_arguments(&path, &ty.args)
    }

    fn write(&mut self, ty: &Ty) -> Result<String> {
        spell(self, ty).or_else(|error| self.through_alias(ty).ok_or(error))
    }
}
