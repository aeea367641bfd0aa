//! The standard traits that terms can have, each as a type.

/// The traits, as types.
pub struct Clones;
pub struct Debugs;
pub struct Displays;
pub struct PartialEqs;
pub struct Eqs;
pub struct PartialOrds;
pub struct Ords;
pub struct Hashes;
#[cfg(feature = "serde")]
pub struct Serializes;
