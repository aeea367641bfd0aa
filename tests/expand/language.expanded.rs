use variants_tests::arith::{Const, Plus};
use variants_tests::statements::{Print, Stmt};
pub struct Small;
const _: () = {
    use ::variants::__private::{self as __v, MayBeACase as _};
    /**| Sort | Cases |
|---|---|
| `Expr` | `Const`, `Plus` |
| `Stmt` | `Print` |
*/
    impl __v::Language for Small {
        type Annotation = __v::NoAnnotation;
        #[doc(hidden)]
        type IsAnnotated = __v::No;
        #[doc(hidden)]
        type Parts = __v::Split<
            __v::Expr,
            __v::Flat<__v::W16, __v::PartOf<Self, __v::N0>>,
            __v::Last<__v::Flat<__v::W16, __v::PartOf<Self, __v::N1>>>,
        >;
        #[doc(hidden)]
        type Kind = __v::Nominal<
            (
                <Self as __v::Named>::Base,
                <Self as __v::Part<__v::N0>>::Table,
                <Self as __v::Part<__v::N1>>::Table,
            ),
        >;
        #[doc(hidden)]
        type Style = __v::AsTree;
        #[doc(hidden)]
        type Unwrapped = Self;
        #[doc(hidden)]
        type Stripped = Self;
    }
    #[doc(hidden)]
    impl __v::Part<__v::N0> for Small {
        type Sort = __v::Expr;
        type Table = (
            (
                __v::Tag<
                    <Const as __v::IfCase<{ __v::Tag::<Const>::__IS_CASE }>>::Entry,
                >,
                __v::Tag<<Plus as __v::IfCase<{ __v::Tag::<Plus>::__IS_CASE }>>::Entry>,
            ),
        );
        type Ranks = ();
        type Ordered = ();
    }
    #[doc(hidden)]
    impl __v::Part<__v::N1> for Small {
        type Sort = Stmt;
        type Table = (
            (__v::Tag<<Print as __v::IfCase<{ __v::Tag::<Print>::__IS_CASE }>>::Entry>,),
        );
        type Ranks = ();
        type Ordered = ();
    }
    #[doc(hidden)]
    impl __v::Named for Small {
        type Base = Self;
        type Others = ();
    }
    #[doc(hidden)]
    impl __v::ListedIn<Small> for Const {
        type Path = __v::place::V0;
    }
    #[doc(hidden)]
    impl __v::ListedIn<Small> for Plus {
        type Path = __v::place::V1;
    }
    #[doc(hidden)]
    impl __v::ListedIn<Small> for Print {
        type Path = __v::place::V0;
    }
    #[doc(hidden)]
    impl<__C: __v::Language> __v::Has<__C> for Small
    where
        Self: __v::HasEach<__C>,
    {}
    #[doc(hidden)]
    impl<__R: __v::Embedding<Self, __R> + __v::Language> __v::Within<__R> for Small {
        type Embedding = __R;
    }
    #[doc(hidden)]
    impl<__C: __v::Language> __v::Lacks<__C> for Small
    where
        Self: __v::LacksEach<__C>,
    {}
    #[doc(hidden)]
    impl<__C: __v::Language> __v::Remove<__C> for Small
    where
        Self: __v::Removes<__C>,
    {
        type Rest = <Self as __v::Removes<__C>>::Remainder;
        type Splitting = Self;
    }
    fn __checks() -> Small {
        __v::listed_under::<Plus, __v::Expr>();
        __v::listed_under::<Const, __v::Expr>();
        __v::listed_under::<Print, Stmt>();
        __v::distinct_sorts::<Stmt, __v::Expr>();
        Small
    }
};
#[doc(hidden)]
pub use __Small_ab7b532246deb1ce as Small;
