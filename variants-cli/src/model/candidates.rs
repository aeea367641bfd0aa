//! What the command says when no sort is named: the recursive enums, and the likely wrappers.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use anyhow::Result;

use super::graph::Graph;
use super::holders::unboxed;
use super::roots::Roots;
use crate::resolve::{DefId, Head, Index, Kind, PublicPaths, Ty};

pub fn candidates(index: &mut Index, roots: &Roots) -> Result<String> {
    let graph = Graph::survey(index, &roots.types, None)?;
    let (mut enums, mut structs) = (BTreeMap::new(), BTreeSet::new());
    for (place, node) in graph.nodes.iter().enumerate() {
        if let Some(id) = node.ty.definition()
            && graph.below(place).contains(&place)
        {
            match index.data(id)? {
                data if data.kind == Kind::Enum => _ = enums.insert(id, data.variants.len()),
                _ => _ = structs.insert(id),
            }
        }
    }
    let wrappers = likely_wrappers(index, &graph, &enums)?;

    // A name that several types have is of no use in a flag.
    let all: BTreeSet<DefId> = graph
        .nodes
        .iter()
        .filter_map(|it| it.ty.definition())
        .collect();
    let name = |id: &DefId| match all
        .iter()
        .any(|it| it != id && index.name(*it) == index.name(*id))
    {
        true => index.defining_path(*id),
        false => index.name(*id).to_owned(),
    };
    let list = |ids: &BTreeSet<DefId>| {
        let names: BTreeSet<String> = ids.iter().map(name).collect();
        names.into_iter().collect::<Vec<_>>().join(", ")
    };

    let mut text = "Name each type that passes should work on with `--sort`.\n".to_owned();
    let roots = roots.describe(index);
    if enums.is_empty() {
        writeln!(text, "No recursive enum can be reached from {roots}.")?;
        if !structs.is_empty() {
            writeln!(text, "These structs are recursive: {}", list(&structs))?;
        }
        return Ok(text);
    }
    writeln!(text, "The recursive enums under {roots} are:")?;
    let rows: BTreeSet<_> = enums
        .iter()
        .map(|(id, count)| (Reverse(*count), name(id)))
        .collect();
    let width = rows.iter().map(|it| it.1.len()).max().unwrap_or_default();
    for (Reverse(count), name) in rows {
        let plural = if count == 1 { "" } else { "s" };
        writeln!(text, "    {name:width$} {count:4} variant{plural}")?;
    }
    if !wrappers.is_empty() {
        writeln!(text, "Likely types for `--wrapper`: {}", list(&wrappers))?;
    }
    Ok(text)
}

/// A type is likely to be a wrapper if it is the only way to some recursive enum, and its other
/// fields lead to none.
fn likely_wrappers(
    index: &mut Index,
    graph: &Graph,
    enums: &BTreeMap<DefId, usize>,
) -> Result<BTreeSet<DefId>> {
    let is_candidate = |ty: &Ty| ty.definition().is_some_and(|it| enums.contains_key(&it));
    let is_boxed = |ty: &Ty| unboxed(ty) != ty;
    let leads_to_candidate = |place: usize| {
        let mut places = graph.below(place).into_iter().chain([place]);
        places.any(|it| is_candidate(&graph.nodes[it].ty))
    };
    let mut found = BTreeSet::new();
    for target in graph.nodes.iter().filter(|it| is_candidate(&it.ty)) {
        let is_target = |place: &usize| *unboxed(&graph.nodes[*place].ty) == target.ty;
        let mut owners =
            (graph.nodes.iter()).filter(|it| !is_boxed(&it.ty) && it.inner.iter().any(is_target));
        let (Some(owner), None) = (owners.next(), owners.next()) else {
            continue;
        };
        let others: Vec<_> = owner.inner.iter().filter(|it| !is_target(it)).collect();
        if others.is_empty() || others.iter().any(|it| leads_to_candidate(**it)) {
            continue;
        }
        match owner.ty.head {
            Head::Defined(id) if is_named_like_a_wrapper(index, id, &target.ty)? => {
                _ = found.insert(id)
            }
            Head::Tuple => {
                let aliases = PublicPaths::aliases_of(index, &owner.ty);
                found.extend(aliases.iter().filter_map(Ty::definition));
            }
            _ => {}
        }
    }
    Ok(found)
}

/// As are `Node<T>`, `Expr` around `ExprKind`, and a struct with a field `kind` or `node`.
fn is_named_like_a_wrapper(index: &mut Index, id: DefId, wrapped: &Ty) -> Result<bool> {
    let data = index.data(id)?;
    let has_telling_field = data.fields().any(|(_, field)| {
        matches!(unboxed(&field.ty).head, Head::Parameter(_))
            || matches!(&*field.name, "kind" | "node")
    });
    let has_telling_name = index.describe(wrapped).starts_with(index.name(id));
    Ok(data.kind == Kind::Struct && (has_telling_field || has_telling_name))
}
