//! Fluent, whose tree is generic in its strings.

mod mirror;
mod round_trip;

const INPUT: &str = "
# A comment
-brand = Shelf
books = { -brand } has { NUMBER($count, style: \"short\") ->
    [one] a book
   *[other] { { $count } } books
    }
    .title = { books }
";

fn main() {
    round_trip::round_trip!(fluent_syntax::parser::parse(INPUT).unwrap());
}
