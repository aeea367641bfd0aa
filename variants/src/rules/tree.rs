//! What rules can be applied to: whatever a pass can run on.
//!
//! Users may write `apply::<L, Stmt>`, so the second type parameter of `apply` has to be the sort when the
//! tree is a term. For any other tree that parameter is a [`Holder`], which rustc infers.

use core::marker::PhantomData;

use crate::case::sort::Sort;
use crate::children::Shape;
use crate::children::infer::{InHelper, Through};
use crate::children::shapes::OfSort;
use crate::language::Language;
use crate::pass::terms_of::TermsOf;
use crate::term::{Fix, Terms};

/// The second type parameter of `apply`, which determines the type of the tree: a sort `S` stands for
/// `Fix<L, S>`, and `Holder<T, _>` for `T`.
pub trait Root<L: Language> {
    type Tree;
    type Shape: Shape<Of<Terms<L>> = Self::Tree>;
}

impl<L: Language, S: Sort> Root<L> for S {
    type Tree = Fix<L, S>;
    type Shape = OfSort<S>;
}

/// The [`Root`] for a tree of the type `T`, which is not a term but holds some.
pub struct Holder<T, Way>(PhantomData<(T, Way)>);

impl<L: Language, T: TermsOf<L, Way>, Way> Root<L> for Holder<T, Way> {
    type Tree = T;
    type Shape = T::Shape;
}

#[diagnostic::on_unimplemented(
    message = "rules cannot be applied to a `{Self}`",
    label = "not a term, nor a container of terms",
    note = "`apply` takes a term, a container, a tuple or a `Traverse` type, by value"
)]
pub trait IsTree<L: Language, R: Root<L>> {
    fn into_tree(self) -> R::Tree;
}

#[diagnostic::do_not_recommend]
impl<L: Language, S: Sort> IsTree<L, S> for Fix<L, S> {
    #[inline]
    fn into_tree(self) -> Self {
        self
    }
}

// Each kind of `Way` gets its own impl. A blanket impl would apply to a term too, and rustc could then not
// infer the term's `Root`.
macro_rules! holders {
    ($([$($generics:ident),*] $tree:ty as $way:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<L: Language, $($generics),*> IsTree<L, Holder<Self, $way>> for $tree
        where
            Self: TermsOf<L, $way>,
        {
            #[inline]
            fn into_tree(self) -> Self {
                self
            }
        }
    )*};
}

holders! {
    [T, Marker, Way] T as Through<Marker, Way>;
    [T, Way] T as InHelper<Way>;
}

macro_rules! tuple_trees {
    () => {};
    ($first:ident $first_way:ident $($item:ident $way:ident)*) => {
        holders!([$first, $first_way $(, $item, $way)*] ($first, $($item),*) as ($first_way, $($way),*););
        tuple_trees!($($item $way)*);
    };
}

tuple_trees!(T0 W0 T1 W1 T2 W2 T3 W3 T4 W4 T5 W5 T6 W6 T7 W7);
