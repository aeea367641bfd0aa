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
    impl ::core::ops::Shl<__Twin>
    for ::core::marker::PhantomData<([(); 1216573], [(); 689813], [(); 766021])> {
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
use __size_aec11550d2b2903d as size;
pub fn three() -> usize {
    ::core::ops::Shl::shl(
            ::core::marker::PhantomData::<([(); 1216573], [(); 689813], [(); 766021])>,
            ::core::default::Default::default(),
        )
        .__call(0, &x())
}
