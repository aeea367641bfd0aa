//! The generic parameters of each declared type.
//!
//! A parameter that has the same argument at every use is *fixed*: that argument takes its place.
//! The parameters of the roots are such arguments too, so all types come to share their names, as
//! the sorts of one language must. The other parameters are *kept*, as is the `T` of `Node<T>`.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use super::roots::Roots;
use super::uses::Uses;
use crate::resolve::{Data, DefId, Generics, Head, Index, Parameter, Substitution, Ty};

pub struct Plan {
    /// What each parameter of the parser's type becomes.
    pub arguments: Vec<Ty>,
    pub generics: Generics,
    /// The kept parameters, each with its place among those of the parser's type.
    pub kept: BTreeMap<String, usize>,
    /// Those of them that are given a sort.
    pub carrying: BTreeSet<String>,
}

/// How one parameter is used.
struct Usage {
    is_uniform: bool,
    is_carrying: bool,
    is_fixed: bool,
}

type Usages = BTreeMap<DefId, Vec<Usage>>;

pub fn plan(
    index: &mut Index,
    roots: &Roots,
    uses: &mut Uses<'_>,
) -> Result<BTreeMap<DefId, Plan>> {
    let mut usages = Usages::new();
    for id in uses.types.keys().copied().collect::<Vec<_>>() {
        usages.insert(id, usage(index, roots, uses, id)?);
    }
    while fix_those_passed_to_fixed(index, &mut usages)? {}
    let plans = usages.iter().map(|(id, usages)| {
        let plan = plan_one(index, roots, *id, &uses.types[id].instances[0], usages)?;
        Ok((*id, plan))
    });
    plans.collect()
}

fn usage(index: &mut Index, roots: &Roots, uses: &mut Uses<'_>, id: DefId) -> Result<Vec<Usage>> {
    let (data, instances) = (index.data(id)?, uses.types[&id].instances.clone());
    let is_sort = uses.choices.sorts.contains(&id);
    // The macro does not see the roots, so it would take a sort in their arguments for payload.
    let mut in_roots = roots.types.iter().flat_map(Ty::parts);
    let is_root =
        in_roots.any(|it| it.definition() == Some(id)) && !uses.choices.wrappers.contains(&id);
    let mut found = Vec::new();
    for (place, parameter) in data.generics.parameters.iter().enumerate() {
        let (name, first) = (&parameter.name, &instances[0][place]);
        let other = instances
            .iter()
            .map(|it| &it[place])
            .find(|it| *it != first);
        let mut is_carrying = false;
        for instance in &instances {
            is_carrying |= uses.graph.holds_sort(index, &instance[place])?;
        }
        let mut predicates = data.generics.predicates.iter();
        let is_bounded = predicates.any(|it| it.subject.parameters().any(|it| it == name));
        // The macro lets neither of these vary.
        let must_be_fixed = is_sort || is_carrying && is_bounded;
        if let Some(other) = other.filter(|_| must_be_fixed) {
            let rule = match is_sort {
                true => "a sort must have the same arguments everywhere",
                false => "a parameter with bounds cannot stand for a sort",
            };
            let (first, other) = (index.describe(first), index.describe(other));
            let reason = format!("its `{name}` is both `{first}` and `{other}`, and {rule}");
            return Err(uses.refuse(index, id, &reason));
        }
        found.push(Usage {
            is_uniform: other.is_none(),
            is_carrying,
            is_fixed: must_be_fixed || other.is_none() && (is_root || !is_carrying),
        });
    }
    Ok(found)
}

/// A parameter cannot stay if it is handed to one that has gone. Returns whether any was fixed.
fn fix_those_passed_to_fixed(index: &mut Index, usages: &mut Usages) -> Result<bool> {
    let mut has_changed = false;
    for id in usages.keys().copied().collect::<Vec<_>>() {
        let data = index.data(id)?;
        let passed = passed_to_fixed(&data, usages);
        let own = usages.get_mut(&id).into_iter().flatten();
        for (usage, parameter) in own.zip(&data.generics.parameters) {
            if usage.is_uniform && !usage.is_fixed && passed.contains(&*parameter.name) {
                (usage.is_fixed, has_changed) = (true, true);
            }
        }
    }
    Ok(has_changed)
}

fn passed_to_fixed<'a>(data: &'a Data, usages: &Usages) -> BTreeSet<&'a str> {
    (data.fields().flat_map(|(_, field)| field.ty.parts()))
        .filter_map(|ty| Some(ty.args.iter().zip(usages.get(&ty.definition()?)?)))
        .flatten()
        .filter(|(_, usage)| usage.is_fixed)
        .flat_map(|(argument, _)| argument.parameters())
        .collect()
}

fn plan_one(
    index: &mut Index,
    roots: &Roots,
    id: DefId,
    instance: &[Ty],
    usages: &[Usage],
) -> Result<Plan> {
    let original = index.data(id)?.generics.clone();
    let fixed = instance.iter().zip(usages).filter(|it| it.1.is_fixed);
    let of_roots: BTreeSet<&str> = fixed.flat_map(|it| it.0.parameters()).collect();
    let (mut arguments, mut kept, mut carrying) = (Vec::new(), BTreeMap::new(), BTreeSet::new());
    for (place, usage) in usages.iter().enumerate() {
        if usage.is_fixed {
            arguments.push(instance[place].clone());
            continue;
        }
        let mut name = original.parameters[place].name.clone();
        while of_roots.contains(&*name) || kept.contains_key(&name) {
            name.push('2');
        }
        carrying.extend(usage.is_carrying.then(|| name.clone()));
        kept.insert(name.clone(), place);
        arguments.push(Head::Parameter(name).alone());
    }
    Ok(Plan {
        generics: generics(index, roots, &original, &arguments)?,
        arguments,
        kept,
        carrying,
    })
}

/// The parameters that the arguments mention, and the bounds that still say something.
fn generics(
    index: &mut Index,
    roots: &Roots,
    original: &Generics,
    arguments: &[Ty],
) -> Result<Generics> {
    let values = original.bind(arguments);
    let mut predicates: Vec<_> =
        (original.predicates.iter().map(|it| it.substitute(&values))).collect();
    // A root's parameter inside a larger argument gets no bounds from this type.
    let mentioned = || arguments.iter().flat_map(Ty::parts);
    let inherited = (roots.predicates.iter())
        .filter(|it| !arguments.contains(&it.subject) && mentioned().any(|ty| *ty == it.subject));
    predicates.extend(inherited.cloned());

    let mut generics = Generics::default();
    for mut predicate in predicates {
        predicate.subject = index.instantiate(&predicate.subject, &Substitution::new())?;
        predicate.bound = index.instantiate(&predicate.bound, &Substitution::new())?;
        let subject = &predicate.subject;
        let is_open =
            (subject.parameters()).any(|it| subject.is_lifetime() || !it.starts_with('\''));
        if is_open && !generics.predicates.contains(&predicate) {
            generics.predicates.push(predicate);
        }
    }
    let bounds = generics.predicates.iter().map(|it| &it.bound);
    for name in arguments.iter().chain(bounds).flat_map(Ty::parameters) {
        if generics.parameters.iter().all(|it| it.name != name) {
            let is_it = |ty: &Ty| matches!(&ty.head, Head::Parameter(it) if it == name);
            let source = arguments
                .iter()
                .position(is_it)
                .map(|it| &original.parameters[it]);
            generics.parameters.push(Parameter {
                name: name.to_owned(),
                constant: source.and_then(|it| it.constant.clone()),
                default: source.and_then(|it| Some(it.default.as_ref()?.substitute(&values))),
            });
        }
    }
    generics
        .parameters
        .sort_by_key(|it| !it.name.starts_with('\''));
    Ok(generics)
}
