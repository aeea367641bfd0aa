//! Regular expressions, whose tree implements `Drop`.

mod mirror;
mod round_trip;

use regex_syntax::ast::parse::Parser;

const INPUT: &str = r"(?i)^(?P<user>[\w.&&[^_]]+?)@(a|b{2,3}|\p{Greek})*[[:digit:]x-z]$";

fn main() {
    round_trip::round_trip!(Parser::new().parse(INPUT).unwrap());
}
