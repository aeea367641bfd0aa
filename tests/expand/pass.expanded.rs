use variants::{Fix, Pass};
use variants_tests::arith::Square;
pub struct Unsquare;
const _: () = {
    use ::variants::__private as __v;
    impl<L, M> __v::Rules<L, M, __v::Infallible> for Unsquare
    where
        L: __v::Language,
        M: __v::Language,
    {
        type Routing = __v::Handling<Square>;
    }
    impl<L, M> Pass<L, M> for Unsquare
    where
        Self: __v::Runs<L, M, __v::Infallible>,
        L: __v::Language,
        M: __v::Language,
    {
        fn __step<__S: __v::Sort>(
            &mut self,
            __term: __v::Fix<L, __S>,
        ) -> __v::Result<__v::Fix<M, __S>, __v::Infallible> {
            <Unsquare as __v::Runs<L, M, __v::Infallible>>::step(self, __term)
        }
    }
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
        ) -> Fix<M>
        where
            Self: Pass<L, M>,
        {
            self.run(x)
        }
    }
};
