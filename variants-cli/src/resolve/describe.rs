//! Writes a [`Ty`] as Rust: for messages here, and for the file with other [`Names`].

use anyhow::Result;

use super::index::Index;
use super::ty::{Head, Ty};

pub trait Names {
    /// Writes a type whose head is a path, or is unresolved.
    fn named(&mut self, ty: &Ty) -> Result<String>;

    /// Writes any type.
    fn write(&mut self, ty: &Ty) -> Result<String>
    where
        Self: Sized,
    {
        spell(self, ty)
    }

    fn each(&mut self, types: &[Ty]) -> Result<Vec<String>>
    where
        Self: Sized,
    {
        types.iter().map(|it| self.write(it)).collect()
    }

    fn with_arguments(&mut self, path: &str, args: &[Ty]) -> Result<String>
    where
        Self: Sized,
    {
        let list = self.each(args)?.join(", ");
        Ok(match args {
            [] => path.to_owned(),
            [only] if only.head == Head::Signature(String::new()) => format!("{path}{list}"),
            _ => format!("{path}<{list}>"),
        })
    }
}

pub fn spell(names: &mut impl Names, ty: &Ty) -> Result<String> {
    if let Head::Defined(_) | Head::Declared(_) | Head::Standard(_) | Head::Unresolved(_) = ty.head
    {
        return names.named(ty);
    }
    if let (Head::Projection(name), Some(Head::Parameter(base))) =
        (&ty.head, ty.args.first().map(|it| &it.head))
    {
        return Ok(format!("{base}::{name}"));
    }
    let mut args = names.each(&ty.args)?;
    // `&dyn A + B` would be ambiguous.
    if let (Head::Reference { .. } | Head::Pointer { .. }, Some(target), Some(text)) =
        (&ty.head, ty.args.last(), args.last_mut())
        && target.head == Head::Dyn
        && target.args.len() > 1
    {
        *text = format!("({text})");
    }
    Ok(match (&ty.head, &args[..]) {
        (Head::Parameter(text) | Head::Literal(text), _) => text.clone(),
        (Head::Tuple, [only]) => format!("({only},)"),
        (Head::Array | Head::Slice, _) => format!("[{}]", args.join("; ")),
        (Head::Reference { is_mutable }, [lifetime, target]) => {
            let lifetime = (lifetime != "'_").then(|| format!("{lifetime} "));
            let mutable = if *is_mutable { "mut " } else { "" };
            format!("&{}{mutable}{target}", lifetime.unwrap_or_default())
        }
        (Head::Pointer { is_mutable: true }, [target]) => format!("*mut {target}"),
        (Head::Pointer { is_mutable: false }, [target]) => format!("*const {target}"),
        (Head::Projection(name), _) => format!("<{}>::{name}", args.join(" as ")),
        (Head::Dyn, _) => format!("dyn {}", args.join(" + ")),
        (Head::Binding(name), [value]) => format!("{name} = {value}"),
        (Head::Prefixed(prefix), [bound]) => format!("{prefix}{bound}"),
        (Head::Signature(prefix), [inputs @ .., output]) => match output.as_str() {
            "()" => format!("{prefix}({})", inputs.join(", ")),
            _ => format!("{prefix}({}) -> {output}", inputs.join(", ")),
        },
        _ => format!("({})", args.join(", ")),
    })
}

struct BareNames<'a>(&'a Index);

impl Names for BareNames<'_> {
    fn named(&mut self, ty: &Ty) -> Result<String> {
        let name = match &ty.head {
            Head::Defined(id) | Head::Declared(id) => self.0.name(*id),
            Head::Unresolved(text) => text,
            _ => ty.standard_name().unwrap_or_default(),
        };
        self.with_arguments(name, &ty.args)
    }
}

impl Index {
    /// The type as a message shows it, without paths.
    pub fn describe(&self, ty: &Ty) -> String {
        spell(&mut BareNames(self), ty).unwrap_or_default()
    }
}
