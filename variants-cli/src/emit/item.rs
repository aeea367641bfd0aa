//! Writes one declaration, on one line.

use std::fmt::Write;

use anyhow::Result;

use super::naming::identifier;
use super::speller::Speller;
use crate::model::{Declaration, DeclaredField, DeclaredVariant};
use crate::resolve::{Generics, Head, Kind, Names, Style};

pub fn write(
    speller: &mut Speller<'_>,
    home: &[String],
    declaration: &Declaration,
) -> Result<String> {
    let attributes = attributes(speller, home, declaration)?;
    let name = identifier(speller.naming.of(declaration.id));
    let (parameters, clause) = generics(speller, &declaration.generics)?;
    let item = match (declaration.kind, &declaration.variants[..]) {
        (Kind::TupleAlias, _) => {
            let tuple = Head::Tuple.of(declaration.fields().map(|it| it.ty.clone()).collect());
            format!("type {name}{parameters} = {};", speller.write(&tuple)?)
        }
        (Kind::Struct, [only]) => {
            let fields = fields(speller, only, "pub ")?;
            match only.style {
                Style::Named => format!("struct {name}{parameters} {clause} {fields}"),
                Style::Tuple | Style::Unit => {
                    format!("struct {name}{parameters}{fields} {clause};")
                }
            }
        }
        (_, variants) => {
            let variants = variants.iter().map(|it| variant(speller, it));
            let variants = variants.collect::<Result<Vec<_>>>()?.join(", ");
            format!("enum {name}{parameters} {clause} {{ {variants} }}")
        }
    };
    Ok(format!("{attributes} pub {item}"))
}

fn attributes(
    speller: &mut Speller<'_>,
    home: &[String],
    declaration: &Declaration,
) -> Result<String> {
    let mut text = String::new();
    for (applies, marker) in [
        (declaration.is_sort, "#[sort]"),
        (declaration.is_wrapper, "#[wrapper]"),
        (declaration.has_drop, "#[has_drop]"),
        (declaration.is_non_exhaustive, "#[non_exhaustive]"),
    ] {
        text.extend(applies.then_some(marker));
    }
    let Some(path) = (declaration.path.as_ref()).filter(|_| declaration.kind != Kind::TupleAlias)
    else {
        return Ok(text);
    };
    let parameters = declaration
        .generics
        .parameters
        .iter()
        .map(|it| it.as_type());
    let expected = home
        .iter()
        .map(String::as_str)
        .chain([speller.naming.of(declaration.id)]);
    if !parameters.eq(declaration.plain.args.iter().cloned()) {
        write!(text, "#[mirrors({})]", speller.write(&declaration.plain)?)?;
    } else if !path.iter().eq(expected) {
        write!(text, "#[mirrors({})]", speller.naming.path(path))?;
    }
    if !declaration.derives.is_empty() {
        let names: Vec<String> = declaration.derives.iter().map(|it| it.name()).collect();
        write!(text, "#[derive({})]", names.join(", "))?;
    }
    Ok(text)
}

/// The parameters with their bounds, and a `where` clause for the bounds on other types.
fn generics(speller: &mut Speller<'_>, generics: &Generics) -> Result<(String, String)> {
    let mut remaining: Vec<_> = generics.predicates.iter().collect();
    let mut parameters = Vec::new();
    for parameter in &generics.parameters {
        let own = remaining.extract_if(.., |it| it.subject == parameter.as_type());
        let bounds: Vec<_> = own.map(|it| it.bound.clone()).collect();
        let text = match &parameter.constant {
            Some(ty) => format!("const {}: {}", parameter.name, speller.write(ty)?),
            None if bounds.is_empty() => parameter.name.clone(),
            None => format!("{}: {}", parameter.name, speller.each(&bounds)?.join(" + ")),
        };
        // Nothing in the file relies on a default, so one that cannot be named is left out.
        let default = parameter
            .default
            .as_ref()
            .and_then(|it| speller.write(it).ok());
        // Only the last parameters can have defaults.
        if default.is_none() {
            parameters
                .iter_mut()
                .for_each(|(_, default)| *default = None);
        }
        parameters.push((text, default));
    }
    let parameters = parameters.into_iter().map(|(text, default)| match default {
        Some(default) => format!("{text} = {default}"),
        None => text,
    });
    let mut clause = String::from("where ");
    for predicate in remaining {
        let subject = speller.write(&predicate.subject)?;
        write!(clause, "{subject}: {},", speller.write(&predicate.bound)?)?;
    }
    // prettyplease drops an empty `<>` and an empty `where`.
    Ok((
        format!("<{}>", parameters.collect::<Vec<_>>().join(", ")),
        clause,
    ))
}

fn variant(speller: &mut Speller<'_>, variant: &DeclaredVariant) -> Result<String> {
    let name = identifier(variant.name.as_deref().unwrap_or_default());
    let attribute = match &variant.flatten {
        None => String::new(),
        Some(flatten) if flatten.has_prefix => format!("#[flatten(prefix = {name})]"),
        Some(_) => "#[flatten]".to_owned(),
    };
    Ok(format!(
        "{attribute} {name}{}",
        fields(speller, variant, "")?
    ))
}

fn fields(
    speller: &mut Speller<'_>,
    variant: &DeclaredVariant,
    visibility: &str,
) -> Result<String> {
    let field = |field: &DeclaredField| {
        let attribute = if field.collects { "#[collect] " } else { "" };
        let name =
            (variant.style == Style::Named).then(|| format!("{}: ", identifier(&field.name)));
        let (name, ty) = (name.unwrap_or_default(), speller.write(&field.ty)?);
        Ok(format!("{attribute}{visibility}{name}{ty}"))
    };
    let list = variant
        .fields
        .iter()
        .map(field)
        .collect::<Result<Vec<_>>>()?;
    Ok(match variant.style {
        Style::Unit => String::new(),
        Style::Tuple => format!("({})", list.join(", ")),
        Style::Named => format!("{{ {} }}", list.join(", ")),
    })
}
