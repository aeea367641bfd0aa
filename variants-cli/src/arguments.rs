//! The command line, and its copy in the first lines of a mirror.

use std::path::PathBuf;

use anyhow::{Context, Result, anyhow};
use clap::{Args, Parser, Subcommand};

const COMMAND: &str = "cargo variants mirror";
const DEFAULT_LANGUAGE: &str = "Surface";

#[derive(Parser)]
#[command(name = "cargo", bin_name = "cargo")]
enum Cargo {
    /// Tools for the variants crate
    #[command(subcommand, version, display_name = "cargo-variants")]
    Variants(Tool),
}

#[derive(Subcommand)]
enum Tool {
    /// Print a module that mirrors a parser's AST
    ///
    /// Run it in a package that depends on the parser:
    ///
    ///     cargo variants mirror sqlparser::ast::Statement --sort Expr > src/mirror.rs
    ///
    /// A TYPE is a bare name, or a path if several types have that name.
    #[command(verbatim_doc_comment)]
    Mirror(Arguments),
}

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    pub request: Request,
    /// The Cargo.toml of the package that depends on the parser
    #[arg(long, value_name = "PATH")]
    pub manifest_path: Option<PathBuf>,
    /// Print nothing, and fail if FILE is stale. With no ROOT, use the command at the top of FILE
    #[arg(long, value_name = "FILE")]
    pub check: Option<PathBuf>,
}

/// The arguments that decide what the file holds.
#[derive(Args, Debug, PartialEq)]
pub struct Request {
    /// The types to start from, such as `sqlparser::ast::Statement` or `'parser::File<String>'`
    #[arg(value_name = "ROOT", required_unless_present = "check")]
    pub roots: Vec<String>,
    /// A type that passes work on. With none, the candidates are listed
    #[arg(long = "sort", value_name = "TYPE", requires = "roots")]
    pub sorts: Vec<String>,
    /// A type such as `Node<T>`, whose other fields become the annotation of the node in it
    #[arg(long = "wrapper", value_name = "TYPE", requires = "roots")]
    pub wrappers: Vec<String>,
    /// An enum whose variants become cases of the sort that holds it
    #[arg(long = "flatten", value_name = "TYPE", requires = "roots")]
    pub flattened: Vec<String>,
    /// A type to keep as it is. Passes do not see the terms in it
    #[arg(long = "leaf", value_name = "TYPE", requires = "roots")]
    pub leaves: Vec<String>,
    /// A collection to mirror as a `Vec`, if it holds nothing but its items
    #[arg(long = "list", value_name = "TYPE", requires = "roots")]
    pub lists: Vec<String>,
    /// Features of your own package to turn on, if the parser depends on them
    #[arg(long, value_name = "FEATURES", requires = "roots")]
    pub features: Vec<String>,
    /// The name of the language
    #[arg(long, value_name = "NAME", default_value = DEFAULT_LANGUAGE, requires = "roots")]
    pub language: String,
}

pub fn parse() -> Arguments {
    let Cargo::Variants(Tool::Mirror(arguments)) = Cargo::parse();
    arguments
}

impl Request {
    /// The command as one line for a shell.
    pub fn command(&self) -> Result<String> {
        let flags = [
            ("--sort", &self.sorts[..]),
            ("--wrapper", &self.wrappers),
            ("--flatten", &self.flattened),
            ("--leaf", &self.leaves),
            ("--list", &self.lists),
            ("--features", &self.features),
            ("--language", std::slice::from_ref(&self.language)),
        ];
        let mut words: Vec<&str> = self.roots.iter().map(String::as_str).collect();
        for (flag, values) in flags {
            words.extend(values.iter().flat_map(|value| [flag, value]));
        }
        let words = shlex::try_join(words)?.replace(['\n', '\r'], " ");
        Ok(format!("{COMMAND} {words}"))
    }

    /// Reads the command back from the comment that starts a mirror.
    pub fn from_header(file: &str) -> Result<Self> {
        let command = file
            .lines()
            .map(str::trim)
            .filter(|line| !line.is_empty())
            .map_while(|line| line.strip_prefix("//"))
            .map(str::trim)
            .find(|line| line.starts_with(COMMAND))
            .context("its first lines give no command; name the root and the sorts")?;
        let words = shlex::split(command).context("its command has an unclosed quote")?;
        let Cargo::Variants(Tool::Mirror(arguments)) =
            Cargo::try_parse_from(words).map_err(|error| {
                let reason = error.kind().as_str().unwrap_or("it writes no file");
                anyhow!("its command, `{command}`, is not valid: {reason}")
            })?;
        Ok(arguments.request)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_command_with_quotes_is_read_back() {
        let header = r#"// cargo variants mirror "p::File<'a, &'a str>" --leaf B --sort A"#;
        let request = Request::from_header(header).unwrap();
        assert_eq!(request.roots, ["p::File<'a, &'a str>"]);
        let written = format!("// Intro:\n//     {}\n", request.command().unwrap());
        assert_eq!(Request::from_header(&written).unwrap(), request);
    }
}
