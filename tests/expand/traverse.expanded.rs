pub struct Arm<E> {
    pub guard: Option<E>,
    pub body: E,
}
const _: () = {
    use ::variants::__private::{self as __v, Inferred as _};
    #[doc(hidden)]
    impl<E> __v::Shape for Arm<E>
    where
        E: __v::Shape,
    {
        type Of<__F: __v::Family> = Arm<E::Of<__F>>;
        #[inline]
        fn map<__F: __v::Family, __G: __v::Family, __M: __v::Mapper<__F, __G>>(
            __value: Arm<E::Of<__F>>,
            __each: &mut __M,
        ) -> Arm<E::Of<__G>> {
            Arm {
                guard: __v::Maps::<
                    Option<E>,
                    Option<__v::Twin<E>>,
                    __F,
                    __G,
                    __M,
                >::__reach(__value.guard, __each),
                body: <E as __v::Shape>::map::<__F, __G, __M>(__value.body, __each),
            }
        }
        #[inline]
        fn visit<'__a, __F: __v::Family + '__a, __V: __v::Visitor<'__a, __F>>(
            __value: &'__a Arm<E::Of<__F>>,
            __each: &mut __V,
        )
        where
            Self: '__a,
        {
            __v::Visits::<
                Option<E>,
                Option<__v::Twin<E>>,
                __F,
                __V,
            >::__reach(&__value.guard, __each);
            <E as __v::Shape>::visit::<__F, __V>(&__value.body, __each);
        }
        #[inline]
        fn visit_mut<__F: __v::Family, __V: __v::VisitorMut<__F>>(
            __value: &mut Arm<E::Of<__F>>,
            __each: &mut __V,
        ) {
            __v::Edits::<
                Option<E>,
                Option<__v::Twin<E>>,
                __F,
                __V,
            >::__reach(&mut __value.guard, __each);
            <E as __v::Shape>::visit_mut::<__F, __V>(&mut __value.body, __each);
        }
    }
    #[doc(hidden)]
    impl<E, __OtherE> __v::Helper<(E, ()), (__OtherE, ()), Arm<__OtherE>, Arm<__OtherE>>
    for Arm<E> {}
};
