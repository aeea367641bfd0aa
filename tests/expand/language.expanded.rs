use variants_tests::arith::{Const, Plus};
use variants_tests::statements::{Print, Stmt};
pub struct Small;
const _: () = {
    use ::variants::__private as __v;
    impl __v::Language for Small {
        type Annotation = __v::NoAnnotation;
        type IsAnnotated = __v::No;
        type Parts = __v::Split<
            __v::Flat<16, __v::PartOf<Self, __v::N0>>,
            __v::Last<__v::Flat<16, __v::PartOf<Self, __v::N1>>>,
        >;
        type Kind = __v::Nominal<
            (
                <Self as __v::Named>::Base,
                <Self as __v::Part<__v::N0>>::Table,
                <Self as __v::Part<__v::N1>>::Table,
            ),
        >;
        type Unwrapped = Self;
        type Stripped = Self;
    }
    impl __v::Part<__v::N0> for Small {
        type Sort = __v::Expr;
        type Table = ((__v::Tag<Const>, __v::Tag<Plus>),);
    }
    impl __v::Part<__v::N1> for Small {
        type Sort = Stmt;
        type Table = ((__v::Tag<Print>,),);
    }
    impl __v::Named for Small {
        type Base = Self;
        type Others = ();
    }
    impl __v::ListedIn<Small> for Const {
        type Path = __v::InLeft<__v::Slot<__v::N0, __v::N0>>;
    }
    impl __v::ListedIn<Small> for Plus {
        type Path = __v::InLeft<__v::Slot<__v::N0, __v::N1>>;
    }
    impl __v::ListedIn<Small> for Print {
        type Path = __v::InRight<__v::Slot<__v::N0, __v::N0>>;
    }
    impl<__P> __v::Keeps<__P> for Small {
        type Path = __P;
    }
    impl<__C: __v::Language> __v::Has<__C> for Small
    where
        Self: __v::HasEach<__C>,
    {}
    impl<__R: __v::Embedding<Self, __R> + __v::Language> __v::Within<__R> for Small {
        type Embedding = __R;
    }
    impl<__C: __v::Language> __v::Lacks<__C> for Small
    where
        Self: __v::LacksEach<__C>,
    {}
    impl<__C: __v::Language> __v::Remove<__C> for Small
    where
        Self: __v::Removes<__C>,
    {
        type Rest = <Self as __v::Removes<__C>>::Remainder;
        type Splitting = Self;
    }
    fn __checks() -> Small {
        __v::listed_under::<Const, __v::Expr>();
        __v::listed_under::<Plus, __v::Expr>();
        __v::listed_under::<Print, Stmt>();
        __v::distinct_sorts::<Stmt, __v::Expr>();
        Small
    }
};
#[doc(hidden)]
pub use __Small_73606aec6854cdc4 as Small;
