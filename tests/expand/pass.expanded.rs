use variants::{Fix, Pass};
use variants_tests::arith::Square;
pub struct Unsquare;
const _: () = {
    use ::variants::__private as __v;
    #[doc(hidden)]
    impl<L, M> __v::Declared<L, M, __v::Infallible> for Unsquare
    where
        L: __v::Language,
        M: __v::Language,
    {
        type Handlers = __v::OwnHandlers<Square>;
        type Hooks = ();
        type Context = ();
    }
    impl<L, M> Pass<L, M> for Unsquare
    where
        Self: __v::Runs<L, M, __v::Infallible, __v::Anywhere>,
        __v::Ordinary: __v::Policy<Self, L, M, __v::Infallible>,
        L: __v::Language,
        M: __v::Language,
    {
        #[doc(hidden)]
        fn __run<__S: __v::Shape>(
            &mut self,
            __value: __S::Of<__v::Terms<L>>,
        ) -> __v::Result<__S::Of<__v::Terms<M>>, __v::Infallible> {
            <Self as __v::Runs<
                L,
                M,
                __v::Infallible,
                __v::Anywhere,
            >>::__each::<
                _,
                __S,
            >(
                self,
                (__v::PhantomData::<__v::Anywhere>, __v::PhantomData::<__v::Ordinary>),
                __value,
            )
        }
    }
    #[doc(hidden)]
    impl<L, M> __v::Handle<Square, L, M, __v::Infallible> for Unsquare
    where
        L: __v::Language,
        M: __v::Language,
    {
        type Output = Fix<M>;
        fn handle(
            &mut self,
            Square(x): __v::Of<Square, L>,
            _: __v::Option<&<L as __v::Language>::Annotation>,
            _: (),
        ) -> Fix<M>
        where
            Self: Pass<L, M>,
        {
            self.run(x)
        }
    }
};
