//! The standard traits for terms. All go by case name, so that none shows how a row is nested.

use core::cmp::Ordering;
use core::convert::identity;
use core::fmt::{self, Debug};
use core::hash::{Hash, Hasher};
use core::mem::discriminant;

use super::display::wants_placeholder;
use super::inspect::{
    Clones, Debugs, Eqs, Hashes, Inspector, Lift, Of, Ords, PartialEqs, PartialOrds, Supports,
    SupportsOrd, SupportsPartialOrd,
};
use super::{AnyNode, Fix, Terms};
use crate::identity::sort::Sort;
use crate::language::locate::Locates;
use crate::language::{Language, Whole};
use crate::row::View;
use crate::row::access::Shared;
use crate::row::witness::Path;
use crate::stack::with_stack;

/// Every case of the language is `Clone`, and so are its terms of every sort. In generic code,
/// `Fix<L>: Clone` says that of one sort only.
///
/// ```
#[doc = example_cases!()]
/// fn twice<L: Has<Plus> + Cloneable>(term: Fix<L>) -> Fix<L> {
///     inj(Plus(term.clone(), term))
/// }
/// assert_eq!(twice(one_plus_two::<Arith>()).children().len(), 2);
/// ```
pub trait Cloneable: Supports<Clones> {}

impl<L: Supports<Clones>> Cloneable for L {}

impl<L: Supports<Clones>, S: Sort> Clone for Fix<L, S> {
    fn clone(&self) -> Self {
        with_stack(|| Self::from_node(L::inspect(self.view(), Clones), self.annotation().cloned()))
    }
}

impl<'a, L: Supports<Clones>> Inspector<'a, Clones, L> for Clones {
    type Output = AnyNode<L>;

    #[inline]
    fn inspect<C: Lift<Clones> + 'a>(self, case: &Of<C, L>) -> AnyNode<L>
    where
        L: Locates<C>,
    {
        L::Path::inject::<Terms<L>>(C::clone_case::<L>(case))
    }
}

impl<L: Supports<Debugs>, S: Sort> Debug for Fix<L, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if wants_placeholder(f) {
            return f.write_str("_");
        }
        with_stack(|| L::inspect(self.view(), f))
    }
}

impl<'a, L: Supports<Debugs>> Inspector<'a, Debugs, L> for &mut fmt::Formatter<'_> {
    type Output = fmt::Result;

    fn inspect<C: Lift<Debugs> + 'a>(self, case: &Of<C, L>) -> fmt::Result {
        C::debug_case::<L>(case, self)
    }
}

impl<L: Supports<Hashes>, S: Sort> Hash for Fix<L, S> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        with_stack(|| L::inspect(self.view(), Hashing(state)));
    }
}

struct Hashing<'a, H>(&'a mut H);

impl<'a, L: Supports<Hashes>, H: Hasher> Inspector<'a, Hashes, L> for Hashing<'_, H> {
    type Output = ();

    #[inline]
    fn inspect<C: Lift<Hashes> + 'a>(self, case: &Of<C, L>) {
        C::CASE_NAME.hash(self.0);
        C::hash_case::<L, H>(case, self.0);
    }
}

/// The right-hand side of a comparison.
struct Against<'a, L: Language + 'a>(View<'a, Shared, Terms<L>, Whole<L>>);

/// Compares two cases, or gives `$different` if they are not the same one.
macro_rules! comparison {
    ($trait:ident: $supported:path, $method:ident -> $output:ty, $same:expr, $different:expr) => {
        impl<'a, L: $supported> Inspector<'a, $trait, L> for Against<'a, L> {
            type Output = $output;

            #[inline]
            fn inspect<C: Lift<$trait> + 'a>(self, case: &Of<C, L>) -> $output
            where
                L: Locates<C>,
            {
                match L::Path::project::<Shared, Terms<L>>(self.0) {
                    Ok(other) => $same(C::$method::<L>(case, other)),
                    Err(_) => $different,
                }
            }
        }
    };
}

comparison!(PartialEqs: Supports<PartialEqs>, eq_case -> bool, identity, false);
comparison!(PartialOrds: SupportsPartialOrd, partial_cmp_case -> Option<Option<Ordering>>, Some, None);
comparison!(Ords: SupportsOrd, cmp_case -> Option<Ordering>, Some, None);

impl<L: Supports<PartialEqs>, S: Sort> PartialEq for Fix<L, S> {
    fn eq(&self, other: &Self) -> bool {
        with_stack(|| {
            let (this, other) = (self.view(), other.view());
            // Not needed for the answer, but it lets the optimizer drop the test in each case.
            discriminant(&this) == discriminant(&other) && L::inspect(this, Against(other))
        })
    }
}

impl<L: Supports<PartialEqs> + Supports<Eqs>, S: Sort> Eq for Fix<L, S> {}

impl<L: SupportsPartialOrd, S: Sort> PartialOrd for Fix<L, S> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        with_stack(|| <L as Supports<PartialOrds>>::inspect(self.view(), Against(other.view())))
            .unwrap_or_else(|| Some(self.case().cmp(&other.case())))
    }
}

impl<L: SupportsOrd, S: Sort> Ord for Fix<L, S> {
    fn cmp(&self, other: &Self) -> Ordering {
        with_stack(|| <L as Supports<Ords>>::inspect(self.view(), Against(other.view())))
            .unwrap_or_else(|| self.case().cmp(&other.case()))
    }
}
