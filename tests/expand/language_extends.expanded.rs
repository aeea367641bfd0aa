use variants_tests::arith::{Plus, Square, Times};
use variants_tests::statements::{Block, Core, While};
struct Smaller;
const _: () = {
    use ::variants::__private::{self as __v, MayBeACase as _};
    /**| Sort | Cases |
|---|---|
| `Expr` | `Const`, `Square` |
| `Stmt` | `Print` |
*/
    impl __v::Language for Smaller {
        type Annotation = u32;
        #[doc(hidden)]
        type IsAnnotated = __v::Yes;
        #[doc(hidden)]
        type Parts = __v::Split<
            <Core as __v::Part<__v::N0>>::Sort,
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
        type Stripped = __v::Unannotated<Self>;
    }
    #[doc(hidden)]
    impl __v::Part<__v::N0> for Smaller {
        type Sort = <Core as __v::Part<__v::N0>>::Sort;
        type Table = (
            (
                __v::Tag<__v::Empty>,
                __v::Tag<
                    <<<<Smaller as __v::Named>::Base as __v::Part<
                        __v::N0,
                    >>::Table as __v::Table>::G0 as __v::Group>::E1,
                >,
                __v::Tag<__v::Empty>,
                __v::Tag<__v::Empty>,
                __v::Tag<__v::Empty>,
                __v::Tag<
                    <Square as __v::IfCase<{ __v::Tag::<Square>::__IS_CASE }>>::Entry,
                >,
            ),
        );
        type Ranks = ();
        type Ordered = ();
    }
    #[doc(hidden)]
    impl __v::Part<__v::N1> for Smaller {
        type Sort = <Core as __v::Part<__v::N1>>::Sort;
        type Table = (
            (
                __v::Tag<
                    <<<<Smaller as __v::Named>::Base as __v::Part<
                        __v::N1,
                    >>::Table as __v::Table>::G0 as __v::Group>::E0,
                >,
                __v::Tag<__v::Empty>,
            ),
        );
        type Ranks = ();
        type Ordered = ();
    }
    #[doc(hidden)]
    impl __v::Named for Smaller {
        type Base = <Core as __v::Named>::Base;
        type Others = __v::Listed<
            <Square as __v::IfCase<{ __v::Tag::<Square>::__IS_CASE }>>::Entry,
            __v::place::V5,
        >;
    }
    #[doc(hidden)]
    impl<__C: __v::Language> __v::Has<__C> for Smaller
    where
        Self: __v::HasEach<__C>,
    {}
    #[doc(hidden)]
    impl<__R: __v::Embedding<Self, __R> + __v::Language> __v::Within<__R> for Smaller {
        type Embedding = __R;
    }
    #[doc(hidden)]
    impl<__C: __v::Language> __v::Lacks<__C> for Smaller
    where
        Self: __v::LacksEach<__C>,
    {}
    #[doc(hidden)]
    impl<__C: __v::Language> __v::Remove<__C> for Smaller
    where
        Self: __v::Removes<__C>,
    {
        type Rest = <Self as __v::Removes<__C>>::Remainder;
        type Splitting = Self;
    }
    fn __checks() -> Smaller {
        let _: __v::PhantomData<Core>;
        __v::one_sort::<__v::Expr, <Core as __v::Part<__v::N0>>::Sort>();
        __v::listed_under::<Square, __v::Expr>();
        __v::added_once::<
            Square,
            Smaller,
            _,
        >(__v::inherited::<Square, Smaller>().__among());
        __v::removed_from::<
            (
                (
                    __v::Tag<
                        <<<Core as __v::Part<
                            __v::N0,
                        >>::Table as __v::Table>::G0 as __v::Group>::E0,
                    >,
                ),
            ),
            Smaller,
            _,
        >(Block::__CASE);
        __v::removed_from::<
            (
                (
                    __v::Tag<
                        <<<Core as __v::Part<
                            __v::N0,
                        >>::Table as __v::Table>::G0 as __v::Group>::E2,
                    >,
                ),
            ),
            Smaller,
            _,
        >(Plus::__CASE);
        __v::removed_from::<
            (
                (
                    __v::Tag<
                        <<<Core as __v::Part<
                            __v::N0,
                        >>::Table as __v::Table>::G0 as __v::Group>::E4,
                    >,
                ),
            ),
            Smaller,
            _,
        >(Times::__CASE);
        __v::removed_from::<
            (
                (
                    __v::Tag<
                        <<<Core as __v::Part<
                            __v::N1,
                        >>::Table as __v::Table>::G0 as __v::Group>::E1,
                    >,
                ),
            ),
            Smaller,
            _,
        >(While::__CASE);
        __v::distinct_sorts::<
            <Core as __v::Part<__v::N1>>::Sort,
            <Core as __v::Part<__v::N0>>::Sort,
        >();
        Smaller
    }
};
#[doc(hidden)]
use __Smaller_6b5bb3528dfb0813 as Smaller;
