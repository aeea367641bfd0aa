//! Applying rules over a tree.
//!
//! A rule is a function from a term to a [`Step`], and most often one [`cases!`](crate::cases!) with
//! nested patterns. What it builds gets the annotation of what it replaces.
//!
//! ```
#![doc = example_cases!()]
//! use variants::rules::{Changed, Rules, Unchanged};
//!
//! let term: Fix<cases![Arith, Neg]> = term!(Neg(Neg(Plus(Const(1), Const(2)))));
//! let simplified = Rules::children_first().until_settled().apply(term, |term| {
//!     Changed(cases!(match term {
//!         Neg(Neg(x)) => x,
//!         Plus(Const(a), Const(b)) => term!(Const(a + b)),
//!         other => return Unchanged(other.into_inner()),
//!     }))
//! });
//! assert_eq!(simplified.unwrap(), Changed(term!(Const(3))));
//! ```

mod outcome;
mod sweep;

use core::convert::Infallible;
use core::marker::PhantomData;

use self::outcome::Limit;
pub use self::outcome::Step::{self, Changed, Unchanged};
pub use self::outcome::{Stopped, Unsettled};
use self::sweep::{Interruption, Sweep};
use crate::language::Language;
use crate::row::case::VisitorMut;
use crate::row::identity::sort::{Expr, Sort};
use crate::term::{Fix, Terms};
use crate::traverse::walk::Walk;

/// How to apply a rule to each term of the sort `S` in a tree. The [module](self) has an example.
#[must_use]
pub struct Rules<S = Expr> {
    parents_first: bool,
    until_settled: bool,
    most_rewrites: Option<usize>,
    most_sweeps: usize,
    sort: PhantomData<fn() -> S>,
}

impl<S> Clone for Rules<S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for Rules<S> {}

impl Rules {
    /// Once to each term, after its children.
    ///
    /// ```
    #[doc = example_cases!()]
    /// # use variants::rules::*;
    /// let mut seen = String::new();
    /// let result = Rules::children_first().apply(one_plus_two::<Arith>(), |term| {
    ///     seen += term.case().name();
    ///     Unchanged(term)
    /// });
    /// assert!(!result.unwrap().is_changed() && seen == "ConstConstPlus");
    /// ```
    pub const fn children_first() -> Self {
        Self {
            parents_first: false,
            until_settled: false,
            most_rewrites: None,
            most_sweeps: 1000,
            sort: PhantomData,
        }
    }

    /// Once to each term, and then to the children of what it became.
    ///
    /// ```
    #[doc = example_cases!()]
    /// # use variants::rules::*;
    /// let mut seen = String::new();
    /// let result = Rules::parents_first().apply(one_plus_two::<Arith>(), |term| {
    ///     seen += term.case().name();
    ///     Unchanged(term)
    /// });
    /// assert!(!result.unwrap().is_changed() && seen == "PlusConstConst");
    /// ```
    pub const fn parents_first() -> Self {
        Self {
            parents_first: true,
            ..Self::children_first()
        }
    }

    /// To the terms of another sort than [`Expr`]. Terms of other sorts are searched.
    ///
    /// ```
    /// # use variants::{prelude::*, rules::*};
    /// #[sort]
    /// struct Stmt;
    /// #[variant(sort = Stmt)]
    /// #[derive(Debug)]
    /// struct Skip;
    ///
    /// let skip: Fix<Skip, Stmt> = inj(Skip);
    /// assert!(Rules::children_first().for_sort::<Stmt>().apply(skip, Changed).unwrap().is_changed());
    /// ```
    pub const fn for_sort<S: Sort>(self) -> Rules<S> {
        let Self {
            parents_first,
            until_settled,
            most_rewrites,
            most_sweeps,
            sort: _,
        } = self;
        Rules {
            parents_first,
            until_settled,
            most_rewrites,
            most_sweeps,
            sort: PhantomData,
        }
    }
}

impl<S: Sort> Rules<S> {
    /// Again to a term for as long as it changes, and to the whole tree until a sweep changes nothing.
    ///
    /// ```
    #[doc = example_cases!()]
    /// # use variants::rules::*;
    /// let count_down = |term: Fix<Const>| cases!(match term {
    ///     Const(n @ 1..) => Changed(inj(Const(n - 1))),
    ///     other => Unchanged(other.into_inner()),
    /// });
    /// let zero = Rules::children_first().until_settled().apply(term!(Const(9)), count_down);
    /// assert_eq!(zero.unwrap().into_inner(), term!(Const(0)));
    /// ```
    pub const fn until_settled(self) -> Self {
        Self {
            until_settled: true,
            ..self
        }
    }

    /// Gives up after more rewrites than this. The default is 100,000, and 10 more for each term that
    /// the tree starts with.
    ///
    /// ```
    #[doc = example_cases!()]
    /// # use variants::rules::*;
    /// let endless = Rules::children_first().until_settled().max_rewrites(5);
    /// let error = endless.apply(one_plus_two::<Arith>(), Changed).unwrap_err();
    /// assert_eq!(error.into_inner(), one_plus_two());
    /// ```
    pub const fn max_rewrites(self, rewrites: usize) -> Self {
        Self {
            most_rewrites: Some(rewrites),
            ..self
        }
    }

    /// Gives up after more sweeps that change something than this. The default is 1,000.
    ///
    /// ```
    #[doc = example_cases!()]
    /// # use variants::rules::*;
    /// let once = Rules::children_first().until_settled().max_sweeps(1);
    /// assert!(once.apply(one_plus_two::<Arith>(), Unchanged).is_ok());
    /// ```
    pub const fn max_sweeps(self, sweeps: usize) -> Self {
        Self {
            most_sweeps: sweeps,
            ..self
        }
    }

    /// Applies `rule`, and says whether it changed anything. The [module](self) has an example.
    ///
    /// # Errors
    ///
    /// If a limit is passed. The error holds the whole tree, as far as it was rewritten.
    pub fn apply<L: Language, Root: Sort>(
        self,
        tree: Fix<L, Root>,
        mut rule: impl FnMut(Fix<L, S>) -> Step<Fix<L, S>>,
    ) -> Result<Step<Fix<L, Root>>, Unsettled<Fix<L, Root>>> {
        let result = self.try_apply(tree, |term| Ok::<_, Infallible>(rule(term)));
        result.map_err(|Stopped::Unsettled(unsettled)| unsettled)
    }

    /// As [`apply`](Self::apply), for a rule that can fail.
    ///
    /// # Errors
    ///
    /// If a limit is passed, or with the first error of `rule`, which is not called again.
    ///
    /// ```
    #[doc = example_cases!()]
    /// # use variants::rules::*;
    /// let result = Rules::children_first().try_apply(one_plus_two::<Arith>(), |_| Err("no"));
    /// assert!(matches!(result, Err(Stopped::Failed("no"))));
    /// ```
    pub fn try_apply<L: Language, Root: Sort, E>(
        self,
        mut tree: Fix<L, Root>,
        rule: impl FnMut(Fix<L, S>) -> Result<Step<Fix<L, S>>, E>,
    ) -> Result<Step<Fix<L, Root>>, Stopped<Fix<L, Root>, E>> {
        let most_rewrites = self
            .most_rewrites
            .unwrap_or_else(|| self.default_limit(&tree));
        let mut sweep = Sweep::new(self, rule, most_rewrites);
        let mut sweeps = 0;
        let limit = loop {
            let before = sweep.rewrites;
            VisitorMut::<Terms<L>>::visit(&mut sweep, &mut tree);
            sweeps += 1;
            match sweep.interruption.take() {
                Some(Interruption::Failed(error)) => return Err(Stopped::Failed(error)),
                Some(Interruption::Limit) => break Limit::Rewrites(most_rewrites),
                None if sweep.rewrites == 0 => return Ok(Unchanged(tree)),
                None if sweep.rewrites == before || !self.until_settled => {
                    return Ok(Changed(tree));
                }
                None if sweeps > self.most_sweeps => break Limit::Sweeps(self.most_sweeps),
                None => {}
            }
        };
        Err(Stopped::Unsettled(Unsettled { tree, limit }))
    }

    fn default_limit<L: Language, Root: Sort>(self, tree: &Fix<L, Root>) -> usize {
        // One sweep from the leaves always ends, so the terms need not be counted.
        if !self.parents_first && !self.until_settled {
            return usize::MAX;
        }
        let mut limit = 100_000_usize;
        tree.walk(|_| {
            limit = limit.saturating_add(10);
            Walk::<()>::Descend
        });
        limit
    }
}
