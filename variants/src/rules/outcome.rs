//! What a rule returns, and what `apply` and `try_apply` return.

use core::fmt;

/// A term, and whether it was rewritten.
///
/// ```
/// use variants::rules::{Changed, Unchanged};
///
/// assert!(Changed(1).is_changed());
/// assert_eq!(Unchanged(1).into_inner(), 1);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub enum Step<T> {
    /// A new term, which replaces the one that the rule was given.
    Changed(T),
    /// The term that the rule was given.
    Unchanged(T),
}

impl<T> Step<T> {
    /// Whether it is [`Changed`](Self::Changed).
    pub fn is_changed(&self) -> bool {
        matches!(self, Self::Changed(_))
    }

    /// The term, either way.
    pub fn into_inner(self) -> T {
        let (Self::Changed(term) | Self::Unchanged(term)) = self;
        term
    }
}

/// The rules were still rewriting when a limit was passed.
///
/// ```
#[doc = example_cases!()]
/// # use variants::rules::*;
/// let endless = Rules::children_first().until_settled().max_rewrites(5);
/// let error = endless.apply(one_plus_two::<Arith>(), Changed).unwrap_err();
/// assert_eq!(error.to_string(), "the rules did not settle in 5 rewrites; `max_rewrites` sets that limit");
/// ```
pub struct Unsettled<T> {
    pub(super) tree: T,
    pub(super) limit: Limit,
}

#[derive(Debug)]
pub(super) enum Limit {
    Rewrites(usize),
    Sweeps(usize),
    Growth(usize),
}

impl<T> Unsettled<T> {
    /// The whole tree, as far as it was rewritten.
    pub fn into_inner(self) -> T {
        self.tree
    }
}

// This leaves out the tree, which by now may be huge.
impl<T> fmt::Debug for Unsettled<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Unsettled")
            .field("limit", &self.limit)
            .finish_non_exhaustive()
    }
}

impl<T> fmt::Display for Unsettled<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (count, unit) = match self.limit {
            Limit::Rewrites(count) => (count, "rewrites"),
            Limit::Sweeps(count) => (count, "sweeps"),
            Limit::Growth(count) => {
                let advice = "`max_growth` sets that limit";
                return write!(
                    f,
                    "the rules added {count} terms and did not settle; {advice}"
                );
            }
        };
        write!(
            f,
            "the rules did not settle in {count} {unit}; `max_{unit}` sets that limit"
        )
    }
}

impl<T> core::error::Error for Unsettled<T> {}

/// Why [`try_apply`](super::Rules::try_apply) stopped.
///
/// ```
/// assert_eq!(variants::rules::Stopped::<(), _>::Failed("division by zero").to_string(), "division by zero");
/// ```
pub enum Stopped<T, E> {
    /// The rule failed, and the tree is dropped.
    Failed(E),
    /// A limit was passed.
    Unsettled(Unsettled<T>),
}

impl<T, E: fmt::Debug> fmt::Debug for Stopped<T, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Failed(error) => f.debug_tuple("Failed").field(error).finish(),
            Self::Unsettled(unsettled) => unsettled.fmt(f),
        }
    }
}

impl<T, E: fmt::Display> fmt::Display for Stopped<T, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Failed(error) => error.fmt(f),
            Self::Unsettled(unsettled) => unsettled.fmt(f),
        }
    }
}

impl<T, E: core::error::Error> core::error::Error for Stopped<T, E> {}
