use variants::prelude::*;

#[variant]
pub struct Name<'a>(pub &'a str);

fn main() {
    let _term: Fix<Name<'_>>;
    let text = String::new();
    _term = inj(Name(&text));
}
