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
    for ::core::marker::PhantomData<([(); 1894996], [(); 219962], [(); 1515104])> {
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
use __size_dc79806b675cea54 as size;
pub fn three() -> usize {
    ::core::ops::Shl::shl(
            ::core::marker::PhantomData::<([(); 1894996], [(); 219962], [(); 1515104])>,
            ::core::default::Default::default(),
        )
        .__call(0, &x())
}
