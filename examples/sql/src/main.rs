//! Rewrites `BETWEEN` and `IN` as comparisons: `cargo run -- 'SELECT a FROM t WHERE a IN (1, 2)'`.

mod lower;
mod mirror;

use std::process::ExitCode;

use sqlparser::dialect::GenericDialect;
use sqlparser::parser::Parser;
use variants::prelude::*;

use crate::lower::{Lower, Unsupported};
use crate::mirror::Surface;

fn lowered(sql: &str) -> Result<String, String> {
    let parsed = Parser::parse_sql(&GenericDialect, sql).map_err(|error| error.to_string())?;
    let core = Lower
        .try_run(Surface::from_plain(parsed))
        .map_err(|Unsupported(form)| format!("cannot lower {form}"))?;
    let statements = Surface::into_plain(core);
    Ok(statements
        .iter()
        .map(|it| {
            format!(
                "{it};
"
            )
        })
        .collect())
}

fn main() -> ExitCode {
    let Some(sql) = std::env::args().nth(1) else {
        eprintln!("give some SQL as the argument");
        return ExitCode::FAILURE;
    };
    match lowered(&sql) {
        Ok(sql) => {
            print!("{sql}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
mod tests {
    use super::lowered;

    #[test]
    fn each_form_keeps_its_meaning_among_other_operators() {
        for (form, comparisons) in [
            ("a BETWEEN 1 AND 2", "(a >= 1 AND a <= 2)"),
            ("a NOT BETWEEN 1 AND b + 1", "(a < 1 OR a > (b + 1))"),
            ("a IN (1, 2, 3) AND b", "(a = 1 OR a = 2 OR a = 3) AND b"),
            ("a NOT IN (1, b OR c)", "(a <> 1 AND a <> (b OR c))"),
            ("a IN (b IN (1))", "(a = (b = 1))"),
            ("a IN (SELECT 1)", "a = ANY(SELECT 1)"),
            ("a NOT IN (SELECT 1)", "a <> ALL(SELECT 1)"),
        ] {
            let lowered = lowered(&format!("SELECT {form}")).unwrap();
            assert_eq!(lowered, format!("SELECT {comparisons};\n"));
        }
    }

    #[test]
    fn a_form_without_a_comparison_is_an_error() {
        let error = lowered("SELECT a IN UNNEST(b)").unwrap_err();
        assert_eq!(error, "cannot lower IN UNNEST");
    }

    #[test]
    fn forms_are_found_in_any_clause_and_the_rest_is_kept() {
        let sql = |test| {
            format!(
                "CREATE TABLE t (a INT CHECK ({test}));\n\
                 WITH w AS (SELECT SUM(a) FILTER (WHERE {test}) FROM t) SELECT * FROM w JOIN u ON {test};\n\
                 UPDATE t SET a = (SELECT 1 WHERE {test});\n"
            )
        };
        assert_eq!(lowered(&sql("a IN (1)")).unwrap(), sql("(a = 1)"));
    }
}
