//! The standard traits that terms can have, each as a type.

/// Stands for `Clone` in a bound such as `Supports<Clones>`. The types below do the same for their traits.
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
