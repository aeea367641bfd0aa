//! Whether a type is sure to implement a trait. In doubt, the answer is no.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use super::data::Predicate;
use super::index::Index;
use super::standard::{self, Rule, Trait};
use super::ty::{DefId, Head, Ty};

/// The standard library implements its traits for tuples up to this length.
const LONGEST_TUPLE: usize = 12;
/// An impl may ask for a bound that leads back to itself.
const MAX_DEPTH: usize = 32;

/// What holds inside the impl that a `derive` writes.
pub struct Assumptions<'a> {
    /// Every type parameter has this trait.
    pub derived: Trait,
    pub predicates: &'a [Predicate],
    /// The traits of the mirror's own types.
    pub declared: &'a BTreeMap<DefId, BTreeSet<Trait>>,
}

#[derive(Clone, Copy)]
struct Goal<'a> {
    wanted: Trait,
    given: &'a Assumptions<'a>,
    depth: usize,
}

impl Goal<'_> {
    fn of(self, wanted: Trait) -> Self {
        Self { wanted, ..self }
    }

    fn follows_from(self, known: Trait) -> bool {
        known == self.wanted || known.supertraits().contains(&self.wanted)
    }
}

fn as_trait(bound: &Ty) -> Option<Trait> {
    Trait::named(bound.standard_name().filter(|_| bound.args.is_empty())?)
}

impl Index {
    pub fn implements(&mut self, ty: &Ty, given: &Assumptions<'_>) -> Result<bool> {
        let goal = Goal {
            wanted: given.derived,
            given,
            depth: 0,
        };
        self.prove(ty, goal)
    }

    fn prove_all(&mut self, types: &[Ty], goal: Goal<'_>) -> Result<bool> {
        for ty in types {
            if !self.prove(ty, goal)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn prove(&mut self, ty: &Ty, mut goal: Goal<'_>) -> Result<bool> {
        goal.depth += 1;
        let is_copying = matches!(goal.wanted, Trait::Clone | Trait::Copy);
        Ok(match &ty.head {
            _ if goal.depth > MAX_DEPTH => false,
            _ if ty.is_lifetime() => true,
            Head::Literal(_) => true,
            Head::Parameter(_) if goal.follows_from(goal.given.derived) => true,
            Head::Parameter(_) | Head::Projection(_) | Head::Dyn => {
                let mut known = self.known_bounds(ty, goal.given)?.into_iter();
                known.any(|it| as_trait(&it).is_some_and(|it| goal.follows_from(it)))
            }
            Head::Tuple => ty.args.len() <= LONGEST_TUPLE && self.prove_all(&ty.args, goal)?,
            Head::Array | Head::Slice => self.prove_all(&ty.args[..1], goal)?,
            Head::Reference { is_mutable } if is_copying => !is_mutable,
            Head::Reference { .. } => self.prove_all(&ty.args, goal)?,
            Head::Pointer { .. } => true,
            // rustc warns of comparing function pointers.
            Head::Signature(_) => is_copying || goal.wanted == Trait::Debug,
            Head::Standard(path) => match standard::rule(path) {
                Some(rule) => self.prove_by_rule(rule, &ty.args, goal)?,
                None => false,
            },
            Head::Declared(id) => {
                let traits = goal.given.declared.get(id);
                traits.is_some_and(|it| it.contains(&goal.wanted))
                    && self.prove_all(&ty.args, goal)?
            }
            Head::Defined(id) if self.is_kept_alias(*id) => {
                let tuple = self.expand_kept_alias(*id, &ty.args)?;
                self.prove(&tuple, goal)?
            }
            Head::Defined(id) => self.prove_by_impl(*id, ty, goal)?,
            Head::Binding(_) | Head::Prefixed(_) | Head::Unresolved(_) => false,
        })
    }

    pub fn expand_kept_alias(&mut self, id: DefId, args: &[Ty]) -> Result<Ty> {
        let data = self.data(id)?;
        let tuple = Head::Tuple.of(data.fields().map(|(_, it)| it.ty.clone()).collect());
        self.instantiate(&tuple, &data.generics.bind(args))
    }

    fn known_bounds(&mut self, ty: &Ty, given: &Assumptions<'_>) -> Result<Vec<Ty>> {
        let mut bounds = match ty.head {
            Head::Dyn => ty.args.clone(),
            _ => self.promised_bounds(ty)?,
        };
        let stated = given.predicates.iter().filter(|it| it.subject == *ty);
        bounds.extend(stated.map(|it| it.bound.clone()));
        self.with_supertraits(ty, bounds)
    }

    fn prove_by_rule(&mut self, rule: Rule, args: &[Ty], goal: Goal<'_>) -> Result<bool> {
        use Trait::{Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd};

        Ok(match (rule, goal.wanted) {
            (Rule::Phantom, _) | (Rule::Shared, Clone) => true,
            (Rule::Float, wanted) => !matches!(wanted, Eq | Ord | Hash),
            (Rule::All, _) | (Rule::DebugOnly, Debug) => self.prove_all(args, goal)?,
            (Rule::None | Rule::DebugOnly, _)
            | (_, Copy)
            | (Rule::Hashed | Rule::Range, PartialOrd | Ord)
            | (Rule::Hashed | Rule::RefCell | Rule::Cell, Hash) => false,
            (Rule::Cell, _) => {
                self.prove_all(args, goal.of(Copy))? && self.prove_all(args, goal)?
            }
            (Rule::Hashed, wanted) => {
                let (key, entry) = (&args[..args.len().min(1)], &args[..args.len().min(2)]);
                let needs_lookup = matches!(wanted, PartialEq | Eq);
                self.prove_all(entry, goal)?
                    && (!needs_lookup
                        || self.prove_all(key, goal.of(Eq))?
                            && self.prove_all(key, goal.of(Hash))?)
            }
            _ => self.prove_all(args, goal)?,
        })
    }

    fn prove_by_impl(&mut self, id: DefId, ty: &Ty, goal: Goal<'_>) -> Result<bool> {
        'impls: for (it, values) in self.standard_impls(ty, &goal.wanted.name())? {
            // `PartialEq<Other>` is another trait.
            if (it.implemented.args.iter()).any(|other| other.substitute(&values) != *ty) {
                continue;
            }
            for predicate in &it.predicates {
                let predicate = predicate.substitute(&values);
                if !self.prove_predicate(id, ty, &predicate, goal)? {
                    continue 'impls;
                }
            }
            return Ok(true);
        }
        Ok(false)
    }

    /// A bound on the impl for `ty`.
    fn prove_predicate(
        &mut self,
        id: DefId,
        ty: &Ty,
        predicate: &Predicate,
        goal: Goal<'_>,
    ) -> Result<bool> {
        let Predicate { subject, bound } = predicate;
        // The type could not be written if its own bounds failed.
        let generics = self.generics(id)?;
        let values = generics.bind(&ty.args);
        if (generics.predicates.iter()).any(|it| it.substitute(&values) == *predicate)
            || bound.is_lifetime()
            || matches!(&bound.head, Head::Prefixed(it) if it == "?")
        {
            return Ok(true);
        }
        let subject = self.instantiate(subject, &BTreeMap::new())?;
        match (as_trait(bound), bound.standard_name()) {
            (Some(wanted), _) => self.prove(&subject, goal.of(wanted)),
            (None, Some("Sized")) => Ok(true),
            // A map that is in use has a hasher.
            (None, Some("BuildHasher")) => Ok(!matches!(subject.head, Head::Parameter(_))),
            _ => Ok(self.known_bounds(&subject, goal.given)?.contains(bound)),
        }
    }
}
