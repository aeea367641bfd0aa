//! The hooks of a pass as constant data, so that a `const fn` can answer questions about them without trait bounds.

use crate::case::sort::Sort;
use crate::type_level::id::Id;

#[derive(Clone, Copy)]
pub enum HookKind {
    Enter,
    /// A `#[leave]` that can run for a node that has failed.
    Leave,
    /// A `#[leave]` that cannot run for a node that has failed, because it reads the node's one term.
    LeaveReading,
    Merge,
}

pub enum HookList {
    None,
    /// One hook: its kind, and the id of its sort.
    One(HookKind, u64),
    Both(&'static Self, &'static Self),
    /// The hooks of one side of a join.
    Joined(&'static Self),
}

impl HookList {
    pub const fn one<S: Sort>(kind: HookKind) -> Self {
        Self::One(kind, <S::Id as Id>::VALUE)
    }

    pub const fn count<S: Sort>(&self, kind: HookKind) -> usize {
        self.count_for(kind, Some(<S::Id as Id>::VALUE))
    }

    pub const fn has<S: Sort>(&self, kind: HookKind) -> bool {
        self.count::<S>(kind) > 0
    }

    pub const fn has_for_any_sort(&self, kind: HookKind) -> bool {
        self.count_for(kind, None) > 0
    }

    const fn count_for(&self, kind: HookKind, sort: Option<u64>) -> usize {
        match (self, sort) {
            (Self::None, _) => 0,
            (Self::One(_, own), Some(sort)) if *own != sort => 0,
            (Self::One(own, _), _) => (*own as u8 == kind as u8) as usize,
            (Self::Both(first, second), _) => {
                first.count_for(kind, sort) + second.count_for(kind, sort)
            }
            (Self::Joined(inner), _) => inner.count_for(kind, sort),
        }
    }

    pub const fn is_joined(&self) -> bool {
        matches!(self, Self::Joined(_))
    }

    /// Whether one pass has two `#[merge]` methods for one sort.
    pub const fn repeats_a_merge(&self) -> bool {
        match self {
            Self::None | Self::One(..) => false,
            Self::Joined(inner) => inner.repeats_a_merge(),
            Self::Both(earlier, Self::One(HookKind::Merge, sort)) => {
                earlier.count_for(HookKind::Merge, Some(*sort)) > 0 || earlier.repeats_a_merge()
            }
            Self::Both(first, second) => first.repeats_a_merge() || second.repeats_a_merge(),
        }
    }
}
