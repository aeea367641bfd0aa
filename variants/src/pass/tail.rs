//! For speed only: a handler that returns `self.run(list)` adds the results straight to the list
//! around its node.
//!
//! Otherwise each level of nested blocks would copy all the statements inside it. The handler cannot
//! tell the difference, since it only returns what `run` gives it. `#[pass]` writes
//! `let list = tail(..).__append(self, list, splice);` before that last call, which leaves it an
//! empty list to run.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::Pass;
use super::splice::{Around, Splice};
use crate::case::family::{Family, cast};
use crate::case::sort::Sort;
use crate::language::Language;
use crate::term::Fix;

/// Starts a probe that checks whether the handler's last call really is that of `Pass`, on a list of terms.
///
/// `Called` is the method that the handler calls, and `Ours` is the method of `Pass` with that name. They
/// differ if the pass has an inherent method of the name. `Given` is the argument's type, and `List` is the
/// type that `Ours` takes.
#[inline(always)]
pub fn tail<Called, Ours, Given, List>(
    _: Called,
    _: Ours,
    _: &Given,
    _: PhantomData<List>,
) -> IfListOfTerms<Called, Ours, Given, List> {
    IfListOfTerms::NEW
}

// `IfOurs` is there so that rustc infers the parameters of `Called`.
probes!([Called, Ours, Given, List] IfListOfTerms => IfOurs => OtherwiseInherent);

impl<F, L: Language, S: Sort> IfListOfTerms<F, F, Vec<Fix<L, S>>, Vec<Fix<L, S>>> {
    #[inline]
    pub fn __append<X: Pass<L, M, E>, M: Language, Own: Sort, E>(
        &self,
        pass: &mut X,
        list: Vec<Fix<L, S>>,
        around: Around<'_, M, Own, E>,
    ) -> Vec<Fix<L, S>> {
        let Some(splice) = around else {
            return list;
        };
        pass.__append(list, cast::<Splices<'_, M, E>, Own, S>(splice));
        Vec::new()
    }
}

macro_rules! left_alone {
    ($([$($generics:ident),*] $probe:ty;)*) => {$(
        impl<$($generics,)* Given, List> $probe {
            #[inline(always)]
            pub fn __append<X, A>(&self, _: &mut X, given: Given, _: A) -> Given {
                given
            }
        }
    )*};
}

left_alone! {
    [F] IfOurs<F, F, Given, List>;
    [Called, Ours] OtherwiseInherent<Called, Ours, Given, List>;
}

struct Splices<'a, M, E>(PhantomData<&'a (M, E)>);

impl<'a, M: Language, E> Family for Splices<'a, M, E> {
    type Of<S: Sort> = &'a mut Splice<M, S, E>;
}
