use variants::prelude::*;

#[variant]
#[derive(serde::Deserialize)]
pub struct List<E>(#[serde(default)] pub Vec<E>);

pub fn read(text: &str) -> Option<Fix<List>> {
    serde_json::from_str(text).ok()
}

fn main() {}
