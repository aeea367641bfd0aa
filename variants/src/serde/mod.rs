//! `Serialize` and `Deserialize` for terms, and their nesting limit.
//!
//! A term is written as a map with one entry. The key is the name of its case, and the value is the case as
//! its own serde impl writes it. An annotation is a second entry, under `"@"`. Nothing depends on the
//! language, so any language that has the cases reads what another wrote.
//!
//! ```
//! use serde::{Deserialize, Serialize};
//! use variants::prelude::*;
//!
//! #[variant]
//! #[derive(Serialize, Deserialize)]
//! struct Const(i64);
//!
//! #[variant]
//! #[derive(Serialize, Deserialize)]
//! struct Neg<E>(E);
//!
//! let text = serde_json::to_string(&inj::<Const, _>(Const(1)))?;
//! assert_eq!(text, r#"{"Const":1}"#);
//! let wider: Fix<cases![Const, Neg]> = serde_json::from_str(&text)?;
//! # Ok::<(), serde_json::Error>(())
//! ```

mod depth;
pub(crate) mod lift;
mod names;
pub(crate) mod read;
mod write;

pub use self::depth::{DEFAULT_DEPTH_LIMIT, with_depth_limit};
