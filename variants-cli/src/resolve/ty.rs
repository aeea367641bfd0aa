//! A type whose names are resolved and whose aliases are expanded.

use std::collections::BTreeMap;

/// A struct, enum, union, alias, trait or constant of some crate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DefId(pub(super) usize);

/// Lifetimes, constants and bounds have this form too, so that one walk serves them all.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ty {
    pub head: Head,
    pub args: Vec<Ty>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Head {
    /// A type or trait of a crate, with an argument for each parameter.
    Defined(DefId),
    /// The mirror's copy of such a type.
    Declared(DefId),
    /// A path from `std`, or a primitive type.
    Standard(String),
    /// A generic parameter. The name of a lifetime starts with `'`.
    Parameter(String),
    /// Text that means the same anywhere, such as `4` or `'static`.
    Literal(String),
    Tuple,
    /// The arguments are the element and the length.
    Array,
    Slice,
    /// The arguments are the lifetime and the target.
    Reference {
        is_mutable: bool,
    },
    Pointer {
        is_mutable: bool,
    },
    /// `<A as B>::Name`. The arguments are `A`, and `B` if it is known.
    Projection(String),
    /// The arguments are the bounds.
    Dyn,
    /// `Name = A`, among the arguments of a trait.
    Binding(String),
    /// `(A, B) -> C`, after some text such as `fn`. The last argument is the result.
    Signature(String),
    /// The one argument, after some text such as `?` or `for<'a>`.
    Prefixed(String),
    /// Source text that could not be understood.
    Unresolved(String),
}

/// The values of parameters, by name.
pub type Substitution = BTreeMap<String, Ty>;

impl Head {
    pub fn of(self, args: Vec<Ty>) -> Ty {
        Ty { head: self, args }
    }

    pub fn alone(self) -> Ty {
        self.of(Vec::new())
    }
}

impl Ty {
    pub fn standard(path: &str, args: Vec<Ty>) -> Self {
        Head::Standard(path.to_owned()).of(args)
    }

    pub fn definition(&self) -> Option<DefId> {
        match self.head {
            Head::Defined(id) => Some(id),
            _ => None,
        }
    }

    /// The last segment of the path of a type from `std`.
    pub fn standard_name(&self) -> Option<&str> {
        match &self.head {
            Head::Standard(path) => path.rsplit("::").next(),
            _ => None,
        }
    }

    pub fn is_lifetime(&self) -> bool {
        matches!(&self.head, Head::Parameter(it) | Head::Literal(it)
            if it.starts_with('\'') && !it.ends_with('\''))
    }

    /// This type and all the types in it, outermost first.
    pub fn parts(&self) -> impl Iterator<Item = &Ty> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(next.args.iter().rev());
            Some(next)
        })
    }

    pub fn parameters(&self) -> impl Iterator<Item = &str> {
        self.parts().filter_map(|part| match &part.head {
            Head::Parameter(name) => Some(name.as_str()),
            _ => None,
        })
    }

    pub fn substitute(&self, values: &Substitution) -> Ty {
        match &self.head {
            Head::Parameter(name) if values.contains_key(name) => values[name].clone(),
            head => (head.clone()).of(self.args.iter().map(|it| it.substitute(values)).collect()),
        }
    }

    /// Finds values for the parameters in `self` that make it `ty`, whatever the lifetimes.
    pub fn matches(&self, ty: &Ty, values: &mut Substitution) -> bool {
        if let Head::Parameter(name) = &self.head {
            return values.entry(name.clone()).or_insert_with(|| ty.clone()) == ty
                || ty.is_lifetime();
        }
        self.is_lifetime()
            || self.head == ty.head
                && self.args.len() == ty.args.len()
                && (self.args.iter().zip(&ty.args)).all(|(it, ty)| it.matches(ty, values))
    }
}
