pub struct Arm<E> {
    pub guard: Option<E>,
    pub body: E,
}
const _: () = {
    use ::variants::__private as __v;
    impl<E> __v::Shape for Arm<E>
    where
        E: __v::Shape,
    {
        type Of<__F: __v::Family> = Arm<E::Of<__F>>;
        #[inline]
        fn try_map<__F: __v::Family, __G: __v::Family, __M: __v::Mapper<__F, __G>>(
            __value: Self::Of<__F>,
            __each: &mut __M,
        ) -> __v::Result<Self::Of<__G>, __M::Error> {
            __v::with_stack(|| match __value {
                Arm { guard: __0, body: __1 } => {
                    __v::Ok(Arm {
                        guard: match <<Option<
                            __v::Child<E>,
                        > as __v::Field<
                            Option<__v::Twin<E>>,
                            _,
                        >>::Shape as __v::Shape>::try_map::<__F, __G, __M>(__0, __each) {
                            __v::Ok(__child) => __child,
                            __v::Err(__error) => return __v::Err(__error),
                        },
                        body: match <E as __v::Shape>::try_map::<
                            __F,
                            __G,
                            __M,
                        >(__1, __each) {
                            __v::Ok(__child) => __child,
                            __v::Err(__error) => return __v::Err(__error),
                        },
                    })
                }
            })
        }
        #[inline]
        fn visit<'__a, __F: __v::Family + '__a, __V: __v::Visitor<'__a, __F>>(
            __value: &'__a Self::Of<__F>,
            __each: &mut __V,
        ) -> __v::ControlFlow<__V::Break>
        where
            Self: '__a,
        {
            __v::with_stack(|| match __value {
                Arm { guard: __0, body: __1 } => {
                    if let __stop @ __v::ControlFlow::Break(_) = <<Option<
                        __v::Child<E>,
                    > as __v::Field<
                        Option<__v::Twin<E>>,
                        _,
                    >>::Shape as __v::Shape>::visit::<__F, __V>(__0, __each) {
                        return __stop;
                    }
                    if let __stop @ __v::ControlFlow::Break(_) = <E as __v::Shape>::visit::<
                        __F,
                        __V,
                    >(__1, __each) {
                        return __stop;
                    }
                    __v::ControlFlow::Continue(())
                }
            })
        }
        #[inline]
        fn visit_mut<__F: __v::Family, __V: __v::VisitorMut<__F>>(
            __value: &mut Self::Of<__F>,
            __each: &mut __V,
        ) {
            __v::with_stack(|| match __value {
                Arm { guard: __0, body: __1 } => {
                    <<Option<
                        __v::Child<E>,
                    > as __v::Field<
                        Option<__v::Twin<E>>,
                        _,
                    >>::Shape as __v::Shape>::visit_mut::<__F, __V>(__0, __each);
                    <E as __v::Shape>::visit_mut::<__F, __V>(__1, __each);
                }
            })
        }
    }
    impl<E, __TwinE, __WayE> __v::Holds<Arm<__TwinE>, __v::From<0usize, (__WayE,)>>
    for Arm<E>
    where
        E: __v::Holds<__TwinE, __WayE>,
    {
        type Shape = Arm<<E as __v::Holds<__TwinE, __WayE>>::Shape>;
    }
    impl<E, __L: __v::Language, __WayE> __v::TermsOf<__L, (__WayE,)> for Arm<E>
    where
        E: __v::TermsOf<__L, __WayE>,
    {
        type Shape = Arm<E::Shape>;
    }
};
