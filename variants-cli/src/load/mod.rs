//! Gets the items of a crate, as the compiler sees them when it builds the user's package.

mod expand;
mod items;
mod workspace;

use anyhow::{Context, Result};

pub use self::expand::stand_in_for_rustc;
pub use self::items::SourceItem;
pub use self::workspace::{CrateId, Workspace};

pub fn items_of(workspace: &Workspace, id: CrateId) -> Result<Vec<SourceItem>> {
    let krate = &workspace[id];
    expand::source(workspace, id)
        .and_then(|source| items::parse(&source, krate.is_2015()))
        .with_context(|| format!("cannot read the crate `{}`", krate.package))
}
