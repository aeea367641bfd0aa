//! The sample tree of a fixture.

mod mirror;
mod round_trip;

fn main() {
    round_trip::round_trip!(parser::sample());
}
