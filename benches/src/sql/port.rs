//! sqlparser's declarations in three forms, and the conversion from its trees.

use quote::ToTokens;
use syn::{DeriveInput, Fields, GenericArgument, PathArguments, Type};

use super::source::{Ast, constructors, words};
use crate::program::each;

const DERIVE: &str = "#[derive(Debug, Clone, PartialEq, PartialOrd, Eq, Ord, Hash)]";
const UPSTREAM: &str = "pub mod up { pub use sqlparser::{ast::*, keywords::Keyword, tokenizer::{Span, Token, TokenWithSpan},
    ast::helpers::{attached_token::*, key_value_options::*, stmt_data_loading::*}}; }";

fn text(tokens: &impl ToTokens) -> String {
    tokens.to_token_stream().to_string()
}

/// The name of a type and its arguments. A tuple has no name.
fn parts(ty: &Type) -> (String, Vec<&Type>) {
    let last = match ty {
        Type::Path(path) => &path.path.segments[0],
        Type::Tuple(tuple) => return (String::new(), tuple.elems.iter().collect()),
        _ => return (text(ty), Vec::new()),
    };
    let PathArguments::AngleBracketed(arguments) = &last.arguments else {
        return (text(ty), Vec::new());
    };
    let types = arguments.args.iter().filter_map(|it| {
        if let GenericArgument::Type(ty) = it {
            Some(ty)
        } else {
            None
        }
    });
    (text(&last.ident), types.collect())
}

fn module(sort: &str) -> String {
    sort.replace("Name", "_name").to_lowercase()
}

impl Ast {
    fn declarations(&self, marker: &str) -> String {
        each(&self.types, |(name, item)| {
            format!(
                "{} {DERIVE} {}",
                if self.is_sort(name) { marker } else { "" },
                text(item)
            )
        })
    }

    pub fn plain(&self) -> String {
        format!(
            "{UPSTREAM} pub mod sql {{ use crate::up::*; {} }}",
            self.declarations("")
        )
    }

    /// The plain declarations, with their sorts marked.
    pub fn by_ast(&self) -> String {
        format!(
            "{UPSTREAM} #[variants::ast(L0)] pub mod sql {{ use crate::up::*; {} }}",
            self.declarations("#[sort]")
        )
    }

    /// What one would write by hand, without `#[ast]`.
    pub fn by_variant(&self) -> String {
        let helpers = each(
            self.types.iter().filter(|(name, _)| !self.is_sort(name)),
            |(name, item)| {
                let own = item.generics.params.iter().map(text);
                let generics = each(
                    own.chain(
                        self.sorts_in([name.clone()])
                            .iter()
                            .map(|sort| format!("X{sort}")),
                    ),
                    |it| it + ",",
                );
                let body = each(constructors(item), |(variant, fields)| match variant {
                    Some(variant) => format!("{variant} {},", self.fields(fields, "")),
                    None => format!("struct {name}<{generics}> {}", self.structure(fields)),
                });
                let body = if body.starts_with("struct") {
                    body
                } else {
                    format!("enum {name}<{generics}> {{ {body} }}")
                };
                format!("{DERIVE} #[derive(variants::Traverse)] pub {body}")
            },
        );
        let sorts = each(&self.sorts, |sort| {
            let cases = each(constructors(&self.types[*sort]), |(variant, fields)| {
                let children = self.sorts_in(fields.iter().flat_map(|field| words(&field.ty)));
                let generics = each(children, |child| {
                    format!("#[sort(crate::{child})] X{child},")
                });
                let (name, body) = (
                    variant.map_or(sort.to_string(), text),
                    self.structure(fields),
                );
                format!(
                    "#[variants::variant(sort = crate::{sort})] {DERIVE} pub struct {name}<{generics}> {body}"
                )
            });
            let marker = if *sort == "Expr" {
                "pub use variants::"
            } else {
                "#[variants::sort] pub struct "
            };
            format!("{marker}{sort}; pub mod {} {{ {cases} }}", module(sort))
        });
        let lists = each(&self.sorts, |sort| {
            let case = |(variant, _): (Option<_>, _)| {
                format!(
                    "{}::{},",
                    module(sort),
                    variant.map_or(sort.to_string(), text)
                )
            };
            format!(
                "{sort} = [{}],",
                each(constructors(&self.types[*sort]), case)
            )
        });
        format!(
            "{UPSTREAM} use up::*; use std::string::String; {helpers} {sorts} #[variants::language({lists})] pub struct L0;"
        )
    }

    fn structure(&self, fields: &Fields) -> String {
        self.fields(fields, "pub")
            + if matches!(fields, Fields::Named(_)) {
                ""
            } else {
                ";"
            }
    }

    fn fields(&self, fields: &Fields, visibility: &str) -> String {
        let list = each(fields, |field| {
            let name = field
                .ident
                .as_ref()
                .map_or(String::new(), |name| format!("{name}:"));
            format!("{visibility} {name} {},", self.spell(&field.ty))
        });
        if matches!(fields, Fields::Named(_)) {
            format!("{{ {list} }}")
        } else {
            format!("({list})")
        }
    }

    fn spell(&self, ty: &Type) -> String {
        let (name, arguments) = parts(ty);
        let spelt = each(&arguments, |argument| self.spell(argument) + ",");
        match name.as_str() {
            "" => format!("({spelt})"),
            "Box" if self.is_sort(&text(arguments[0])) => self.spell(arguments[0]),
            _ if self.is_sort(&name) => format!("X{name}"),
            "Box" | "Vec" | "Option" | "T" => format!("{name}<{spelt}>").replace("<>", ""),
            _ if name.starts_with(char::is_lowercase) => name,
            _ => format!(
                "crate::{name}<{spelt}{}>",
                each(self.sorts_in([name.clone()]), |sort| format!("X{sort},"))
            ),
        }
    }

    /// A function `from_Name` for each type of [`by_ast`](Self::by_ast).
    pub fn conversion(&self) -> String {
        let functions = each(&self.types, |(name, item)| {
            let term = |sort: &String| format!("variants::Fix<sql::L0, sql::{sort}>");
            let signature = if !item.generics.params.is_empty() {
                format!("<A, B>(x: up::{name}<A>, from_T: impl Fn(A) -> B) -> sql::{name}<B>")
            } else if self.is_sort(name) {
                format!("(x: up::{name}) -> {}", term(name))
            } else {
                format!(
                    "(x: up::{name}) -> sql::{name}<{}>",
                    each(&self.sorts_in([name.clone()]), |sort| term(sort) + ",")
                )
            };
            format!(
                "pub fn from_{name}{signature} {{ match x {{ {} _ => unreachable!() }} }}",
                self.arms(name, item)
            )
        });
        format!("{functions} pub use from_Statement as convert;")
    }

    fn arms(&self, name: &str, item: &DeriveInput) -> String {
        each(constructors(item), |(variant, fields)| {
            let members = || {
                fields
                    .members()
                    .map(|member| text(&member))
                    .zip(fields)
                    .enumerate()
            };
            let pattern = each(members(), |(index, (member, _))| {
                format!("{member}: f{index},")
            });
            let values = each(members(), |(index, (member, field))| {
                format!(
                    "{member}: {},",
                    self.converted(&field.ty, &format!("f{index}"))
                )
            });
            let path = variant.map_or(name.to_owned(), |variant| format!("{name}::{variant}"));
            let built = match self.is_sort(name) {
                true => format!(
                    "variants::inj(sql::{}::{} {{ {values} }})",
                    module(name),
                    variant.map_or(name.to_owned(), text)
                ),
                false => format!("sql::{path} {{ {values} }}"),
            };
            format!("up::{path} {{ {pattern} }} => {built},")
        })
    }

    fn converted(&self, ty: &Type, value: &str) -> String {
        if !words(ty)
            .iter()
            .any(|word| word == "T" || self.types.contains_key(word))
        {
            return value.to_owned();
        }
        let (name, arguments) = parts(ty);
        let inner = |value: &str| self.converted(arguments[0], value);
        match name.as_str() {
            "" => format!(
                "({})",
                each(arguments.iter().enumerate(), |(index, ty)| self
                    .converted(ty, &format!("{value}.{index}"))
                    + ",")
            ),
            "Box" if self.is_sort(&text(arguments[0])) => inner(&format!("(*{value})")),
            "Box" => format!("Box::new({})", inner(&format!("(*{value})"))),
            "Option" => format!("{value}.map(|x| {})", inner("x")),
            // `collect` would keep an allocation that is sized for sqlparser's nodes.
            "Vec" => format!(
                "{{ let mut list = Vec::with_capacity({value}.len()); for x in {value} {{ list.push({}) }} list }}",
                inner("x")
            ),
            _ if arguments.is_empty() => format!("from_{name}({value})"),
            _ => format!("from_{name}({value}, |x| {})", inner("x")),
        }
    }
}
