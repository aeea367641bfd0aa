use variants::{Fix, Language};
use variants_tests::arith::{E1, x};
fn size<L: Language>(term: &Fix<L>) -> usize {
    term.descendants().count()
}
const _: () = {
    use ::variants::__private as __v;
    #[doc(hidden)]
    pub struct __Twin;
    #[automatically_derived]
    impl ::core::default::Default for __Twin {
        #[inline]
        fn default() -> __Twin {
            __Twin {}
        }
    }
    #[doc(hidden)]
    impl ::core::ops::Shl<__Twin>
    for ::core::marker::PhantomData<([(); 1498477], [(); 1365547], [(); 627631])> {
        type Output = __Twin;
        fn shl(self, __twin: __Twin) -> __Twin {
            __twin
        }
    }
    impl __Twin {
        #[doc(hidden)]
        #[inline]
        fn __call<L: Language, __LiteralL: __v::Fallback<L, E1>>(
            self,
            _: __LiteralL,
            __0: &Fix<L>,
        ) -> usize {
            size::<L>(__0)
        }
    }
    {
        fn __default_meets_the_bounds<L>()
        where
            L: Language,
        {}
        let _ = __default_meets_the_bounds::<E1>;
    }
};
#[doc(hidden)]
use __size_a64ebe9ac576dd6d as size;
pub fn three() -> usize {
    ::core::ops::Shl::shl(
            ::core::marker::PhantomData::<([(); 1498477], [(); 1365547], [(); 627631])>,
            ::core::default::Default::default(),
        )
        .__call(0, &x())
}
