//! The clock of build times.

use crate::Outcome;

/// The CPU seconds of the child processes that have ended. Other load moves them less than wall time.
#[cfg(unix)]
pub fn seconds() -> Outcome<f64> {
    use nix::sys::resource::{UsageWho, getrusage};
    use nix::sys::time::TimeValLike;

    let usage = getrusage(UsageWho::RUSAGE_CHILDREN)?;
    Ok((usage.user_time() + usage.system_time()).num_microseconds() as f64 / 1e6)
}

/// Wall time.
#[cfg(not(unix))]
pub fn seconds() -> Outcome<f64> {
    Ok(std::time::UNIX_EPOCH.elapsed()?.as_secs_f64())
}
