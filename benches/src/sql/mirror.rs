//! The mirror of sqlparser's AST, as `cargo variants mirror` writes it, and two forms of it without conversions.

use std::process::Command;

use quote::ToTokens;
use syn::visit_mut::VisitMut;
use syn::{Attribute, Item, parse_quote};

use crate::Outcome;
use crate::project::{Project, output, workspace};

/// The text of the module `sql`, whose language is `L0`.
pub struct Mirror(String);

/// Removes the attributes of these names.
struct Strip<'a>(&'a [&'a str]);

impl VisitMut for Strip<'_> {
    fn visit_attributes_mut(&mut self, attributes: &mut Vec<Attribute>) {
        attributes.retain(|it| !self.0.iter().any(|name| it.path().is_ident(name)));
    }
}

impl Mirror {
    pub fn new(project: &Project, sorts: &[&str]) -> Outcome<Self> {
        let mut cargo = Command::new("cargo");
        cargo
            .current_dir(workspace())
            .args(["run", "--quiet", "--package=variants-cli", "--"])
            .args(["variants", "mirror", "sqlparser::ast::Statement"])
            .args(sorts.iter().flat_map(|sort| ["--sort", sort]))
            .args(["--language=L0", "--manifest-path"])
            .arg(project.path("Cargo.toml"));
        output(&mut cargo).map(Self)
    }

    pub fn whole(&self) -> String {
        format!("pub mod sql {{ {} }}\n", self.0)
    }

    pub fn declarations(&self) -> Outcome<String> {
        self.with_attribute(parse_quote!(#[variants::ast(L0)]), &["mirrors"])
    }

    pub fn plain_enums(&self) -> Outcome<String> {
        self.with_attribute(parse_quote!(#[allow(warnings)]), &["mirrors", "sort"])
    }

    fn with_attribute(&self, attribute: Attribute, marks: &[&str]) -> Outcome<String> {
        let mut file = syn::parse_file(&self.0)?;
        Strip(marks).visit_file_mut(&mut file);
        for item in &mut file.items {
            if let Item::Mod(module) = item {
                module.attrs = vec![attribute.clone()];
            }
        }
        Ok(file.into_token_stream().to_string())
    }
}
