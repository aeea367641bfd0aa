//! GraphQL, whose tree borrows and is generic.

mod mirror;
mod round_trip;

const INPUT: &str = r#"
    query Shelf($size: [Int!] = [1, 2]) @cached(for: {minutes: 1.5}) {
        books(first: $size, title: "Rust") { name: title ...Rest ... on Novel { hero } }
    }
    fragment Rest on Book { year @skip(if: true) }
"#;

fn main() {
    round_trip::round_trip!(graphql_parser::parse_query::<&str>(INPUT).unwrap());
}
