use variants::prelude::*;

#[variant]
#[derive(serde::Deserialize)]
pub struct List<E>(#[serde(default)] pub Vec<E>);

fn readable<T: serde::de::DeserializeOwned>() {}

pub fn read() {
    readable::<Fix<List>>();
}

fn main() {}
