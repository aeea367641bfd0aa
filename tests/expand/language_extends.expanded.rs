use variants_tests::arith::{Plus, Square, Times};
use variants_tests::statements::{Block, Core, While};
struct Smaller;
const _: () = {
    use ::variants::__private as __v;
    impl __v::Language for Smaller {
        type Annotation = u32;
        type IsAnnotated = __v::Yes;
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
        type Stripped = __v::Unannotated<Self>;
    }
    impl __v::Part<__v::N0> for Smaller {
        type Sort = <Core as __v::Part<__v::N0>>::Sort;
        type Table = (
            (
                __v::Tag<
                    <<<<Smaller as __v::Named>::Base as __v::Part<
                        __v::N0,
                    >>::Table as __v::Table>::G0 as __v::Group>::E1,
                >,
                __v::Tag<Square>,
            ),
        );
    }
    impl __v::Part<__v::N1> for Smaller {
        type Sort = <Core as __v::Part<__v::N1>>::Sort;
        type Table = (
            (
                __v::Tag<
                    <<<<Smaller as __v::Named>::Base as __v::Part<
                        __v::N1,
                    >>::Table as __v::Table>::G0 as __v::Group>::E0,
                >,
            ),
        );
    }
    impl __v::Named for Smaller {
        type Base = <Core as __v::Named>::Base;
        type Others = __v::Listed<Square, __v::InLeft<__v::Slot<__v::N0, __v::N1>>>;
    }
    impl __v::Keeps<__v::InLeft<__v::Slot<__v::N0, __v::N1>>> for Smaller {
        type Path = __v::InLeft<__v::Slot<__v::N0, __v::N0>>;
    }
    impl __v::Keeps<__v::InRight<__v::Slot<__v::N0, __v::N0>>> for Smaller {
        type Path = __v::InRight<__v::Slot<__v::N0, __v::N0>>;
    }
    impl<__C: __v::Language> __v::Has<__C> for Smaller
    where
        Self: __v::HasEach<__C>,
    {}
    impl<__R: __v::Embedding<Self, __R> + __v::Language> __v::Within<__R> for Smaller {
        type Embedding = __R;
    }
    impl<__C: __v::Language> __v::Lacks<__C> for Smaller
    where
        Self: __v::LacksEach<__C>,
    {}
    impl<__C: __v::Language> __v::Remove<__C> for Smaller
    where
        Self: __v::Removes<__C>,
    {
        type Rest = <Self as __v::Removes<__C>>::Remainder;
        type Splitting = Self;
    }
    fn __checks() -> Smaller {
        __v::listed_under::<Square, <Core as __v::Part<__v::N0>>::Sort>();
        __v::added_once::<Square, Smaller>();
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
                        >>::Table as __v::Table>::G0 as __v::Group>::E3,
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
use __Smaller_08c9cf6d12571c4d as Smaller;
