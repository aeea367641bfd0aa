//! When to give up on rules that may never stop rewriting.
//!
//! Ordinary rules can need as many sweeps as the tree is deep, and so take quadratic work. The
//! defaults allow for that, up to a ceiling that keeps a loop on a large tree from running for hours.

use super::outcome::Limit;

/// The limits that the user has set.
#[derive(Clone, Copy)]
pub(super) struct Chosen {
    pub(super) rewrites: Option<usize>,
    pub(super) sweeps: Option<usize>,
    pub(super) growth: Option<usize>,
}

pub(super) struct Limits {
    pub(super) rewrites: usize,
    /// How often one term may be rewritten in a row. Most endless loops are of this kind, so this limit
    /// ends them sooner than `rewrites` would.
    pub(super) rewrites_in_a_row: usize,
    /// How many terms the tree may gain.
    pub(super) growth: usize,
    sweeps: usize,
    /// Sweeps may go on past the limit `sweeps` until they have used up this budget of visits to terms.
    visits_left: usize,
    sweeps_done: usize,
    terms_at_start: usize,
}

impl Limits {
    /// Only the limits that the user has set. A single children-first sweep always ends, so it needs no defaults.
    pub(super) fn only(chosen: Chosen) -> Self {
        let rewrites = chosen.rewrites.unwrap_or(usize::MAX);
        Self {
            rewrites,
            rewrites_in_a_row: rewrites,
            growth: chosen.growth.unwrap_or(usize::MAX),
            sweeps: usize::MAX,
            visits_left: 0,
            sweeps_done: 0,
            terms_at_start: 0,
        }
    }

    /// The user's limits, with defaults for the others. The tree has `terms` terms, of up to `bytes` bytes each.
    pub(super) fn with_defaults(chosen: Chosen, terms: usize, bytes: usize) -> Self {
        let tenfold = terms.saturating_mul(10);
        let linear = tenfold.saturating_add(100_000);
        let square = (terms / 10 * 10).saturating_pow(2);
        let room = ((256 << 20) / bytes.max(1)).min(4_000_000);
        Self {
            rewrites: (chosen.rewrites).unwrap_or(linear.saturating_add(square.min(100_000_000))),
            rewrites_in_a_row: chosen.rewrites.unwrap_or(linear),
            growth: chosen.growth.unwrap_or(tenfold.saturating_add(room)),
            sweeps: chosen.sweeps.unwrap_or(1000),
            sweeps_done: 0,
            terms_at_start: terms,
            visits_left: match chosen.sweeps {
                Some(_) => 0,
                None => square.saturating_mul(2).clamp(10_000_000, 2_000_000_000),
            },
        }
    }

    /// Counts a sweep that has changed something. If that was one sweep too many, returns the limit that it passed.
    pub(super) fn after_sweep(&mut self, terms_added: usize) -> Option<Limit> {
        self.sweeps_done += 1;
        let visits = self.terms_at_start.saturating_add(terms_added);
        self.visits_left = self.visits_left.saturating_sub(visits);
        (self.sweeps_done > self.sweeps && self.visits_left == 0)
            .then(|| Limit::Sweeps(self.sweeps_done - 1))
    }
}
