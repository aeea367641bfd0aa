//! Applying rules over a tree.
//!
//! A *rule* is a function from a term to a [`Step`], and most often one [`cases!`](crate::cases!) with
//! nested patterns. What it builds gets the annotation of what it replaces. A *sweep* is one traversal that
//! applies the rule throughout the tree.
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

mod limits;
mod outcome;
mod sweep;
mod tree;

use core::convert::Infallible;
use core::marker::PhantomData;

use self::limits::{Chosen, Limits};
use self::sweep::{Counter, Interruption, Sweep};
use self::tree::{IsTree, Root};
use crate::case::sort::{Expr, Sort};
use crate::children::Shape;
use crate::language::{Language, Whole};
use crate::row::Node;
use crate::term::{Fix, Terms};

pub use self::outcome::Step::{self, Changed, Unchanged};
pub use self::outcome::{Stopped, Unsettled};

/// How to apply a rule to each term of the sort `S` in a tree. The [module](self) has an example.
#[must_use]
pub struct Rules<S = Expr> {
    parents_first: bool,
    until_settled: bool,
    limits: Chosen,
    sort: PhantomData<fn() -> S>,
}

impl<S> Clone for Rules<S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for Rules<S> {}

impl Rules {
    /// Applies the rule once to each term, after that term's children.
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
            limits: Chosen {
                rewrites: None,
                sweeps: None,
                growth: None,
            },
            sort: PhantomData,
        }
    }

    /// Applies the rule once to each term, and then to the children of the result.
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

    /// Applies the rule to the terms of the sort `S` instead of [`Expr`]. It reaches those inside terms of
    /// other sorts too.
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
        Rules {
            parents_first: self.parents_first,
            until_settled: self.until_settled,
            limits: self.limits,
            sort: PhantomData,
        }
    }
}

impl<S: Sort> Rules<S> {
    /// Applies the rule to a term again for as long as the term changes, and sweeps the whole tree again
    /// until a sweep changes nothing.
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

    /// Gives up after more rewrites than this.
    ///
    /// For a tree that starts with `n` terms, the default allows 100,000 + 10`n` rewrites of one term in a row. The
    /// default for the whole tree is higher than that by about `n`², or by 100 million if that is less.
    ///
    /// ```
    #[doc = example_cases!()]
    /// # use variants::rules::*;
    /// let endless = Rules::children_first().until_settled().max_rewrites(5);
    /// let error = endless.apply(one_plus_two::<Arith>(), Changed).unwrap_err();
    /// assert_eq!(error.into_inner(), one_plus_two());
    /// ```
    pub const fn max_rewrites(mut self, rewrites: usize) -> Self {
        self.limits.rewrites = Some(rewrites);
        self
    }

    /// Gives up once more than this many sweeps have changed something.
    ///
    /// For a tree that starts with `n` terms, the default allows 1,000 sweeps, and then more until the sweeps have
    /// visited 2`n`² terms in all. That number of visits is raised to at least 10 million, and capped at 2 billion.
    ///
    /// ```
    #[doc = example_cases!()]
    /// # use variants::rules::*;
    /// let once = Rules::children_first().until_settled().max_sweeps(1);
    /// assert!(once.apply(one_plus_two::<Arith>(), Unchanged).is_ok());
    /// ```
    pub const fn max_sweeps(mut self, sweeps: usize) -> Self {
        self.limits.sweeps = Some(sweeps);
        self
    }

    /// Gives up once the terms that the rule has built outnumber those that it has dropped by more than this.
    ///
    /// The default is 10 for each term that the tree starts with, plus an allowance: 4 million terms, or as
    /// many as fit in 256 MiB if that is fewer. Without the `std` feature, the limit is on the size of each
    /// term that the rule returns.
    ///
    /// ```
    #[doc = example_cases!()]
    /// # use variants::rules::*;
    /// let double = |term: Fix<Arith>| Changed(inj(Plus(term.clone(), term)));
    /// let rules = Rules::children_first().until_settled().max_growth(100);
    /// let error = rules.apply(inj(Const(1)), double).unwrap_err();
    /// assert_eq!(error.into_inner().descendants().count(), 127);
    /// ```
    pub const fn max_growth(mut self, terms: usize) -> Self {
        self.limits.growth = Some(terms);
        self
    }

    /// Applies `rule`, and says whether it changed anything. The [module](self) has an example.
    ///
    /// The tree is whatever [`Pass::run`](crate::Pass::run) takes: a term of any sort, or a container,
    /// a tuple or a `Traverse` type that holds terms. It comes back with the same type.
    ///
    /// # Errors
    ///
    /// If a limit is passed. The error holds the whole tree, as far as it was rewritten.
    pub fn apply<L: Language, R: Root<L>>(
        self,
        tree: impl IsTree<L, R>,
        mut rule: impl FnMut(Fix<L, S>) -> Step<Fix<L, S>>,
    ) -> Result<Step<R::Tree>, Unsettled<R::Tree>> {
        let result = self.try_apply::<L, R, _>(tree, |term| Ok::<_, Infallible>(rule(term)));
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
    pub fn try_apply<L: Language, R: Root<L>, E>(
        self,
        tree: impl IsTree<L, R>,
        rule: impl FnMut(Fix<L, S>) -> Result<Step<Fix<L, S>>, E>,
    ) -> Result<Step<R::Tree>, Stopped<R::Tree, E>> {
        let mut tree = tree.into_tree();
        let limits = self.limits_for::<L, R::Shape>(&tree);
        let mut sweep = Sweep::new(rule, self.parents_first, self.until_settled, limits);
        let interruption = loop {
            let before = sweep.rewrites;
            R::Shape::visit_mut::<Terms<L>, _>(&mut tree, &mut sweep);
            if sweep.interruption.is_some() || sweep.rewrites == before || !self.until_settled {
                break sweep.interruption.take();
            }
            if let Some(limit) = sweep.limits.after_sweep(sweep.growth.added()) {
                break Some(Interruption::Passed(limit));
            }
        };
        let is_changed = sweep.rewrites > 0;
        // The sweep is dropped before the return value is built. If its destructor panicked after that,
        // rustc would leak the tree.
        drop(sweep);
        match interruption {
            None if is_changed => Ok(Changed(tree)),
            None => Ok(Unchanged(tree)),
            Some(Interruption::Passed(limit)) => Err(Stopped::Unsettled(Unsettled { tree, limit })),
            Some(Interruption::Failed(error)) => {
                drop(tree);
                Err(Stopped::Failed(error))
            }
        }
    }

    fn limits_for<L: Language, Sh: Shape>(self, tree: &Sh::Of<Terms<L>>) -> Limits {
        if !self.parents_first && !self.until_settled {
            return Limits::only(self.limits);
        }
        let mut terms = Counter(0);
        Sh::visit::<Terms<L>, _>(tree, &mut terms);
        let bytes = size_of::<Node<Terms<L>, Whole<L>>>() + size_of::<Option<L::Annotation>>();
        Limits::with_defaults(self.limits, terms.0, bytes)
    }
}
