pub struct Call<E = ()>(pub E, pub Vec<(String, E)>);
const _: () = {
    use ::variants::__private::{self as __v, Unliftable as _};
    impl<E> __v::Case for Call<E> {
        type Sort = __v::Expr;
        const CASE_NAME: &'static __v::str = "Call";
        type Id = __v::XE<
            __v::XE<__v::XA<__v::XF<__v::XA<__v::XA<__v::ModuleOf<Self>>>>>>,
        >;
        type Module = __v::InModule<
            { __v::module_byte("macrotest017", 0u32) },
            { __v::module_byte("macrotest017", 1u32) },
        >;
        type Bare = Call<()>;
        type With<__F: __v::Family> = Call<__F::Of<__v::Expr>>;
        #[inline]
        fn __try_map<__F: __v::Family, __G: __v::Family, __M: __v::Mapper<__F, __G>>(
            __value: Self::With<__F>,
            __each: &mut __M,
        ) -> __v::Result<Self::With<__G>, __M::Error> {
            match __value {
                Call { 0: __0, 1: __1 } => {
                    __v::Ok(Call {
                        0: match __M::map::<__v::Expr>(__each, __0) {
                            __v::Ok(__child) => __child,
                            __v::Err(__error) => return __v::Err(__error),
                        },
                        1: match <<Vec<
                            (String, __v::Child<__v::OfSort<__v::Expr>>),
                        > as __v::Field<
                            Vec<(String, __v::Twin<__v::OfSort<__v::Expr>>)>,
                            _,
                        >>::Shape as __v::Shape>::try_map::<__F, __G, __M>(__1, __each) {
                            __v::Ok(__child) => __child,
                            __v::Err(__error) => return __v::Err(__error),
                        },
                    })
                }
            }
        }
        #[inline]
        fn __visit<'__a, __F: __v::Family + '__a, __V: __v::Visitor<'__a, __F>>(
            __value: &'__a Self::With<__F>,
            __each: &mut __V,
        ) -> __v::ControlFlow<__V::Break>
        where
            Self: '__a,
        {
            match __value {
                Call { 0: __0, 1: __1 } => {
                    if let __stop @ __v::ControlFlow::Break(_) = __V::visit::<
                        __v::Expr,
                    >(__each, __0) {
                        return __stop;
                    }
                    if let __stop @ __v::ControlFlow::Break(_) = <<Vec<
                        (String, __v::Child<__v::OfSort<__v::Expr>>),
                    > as __v::Field<
                        Vec<(String, __v::Twin<__v::OfSort<__v::Expr>>)>,
                        _,
                    >>::Shape as __v::Shape>::visit::<__F, __V>(__1, __each) {
                        return __stop;
                    }
                    __v::ControlFlow::Continue(())
                }
            }
        }
        #[inline]
        fn __visit_mut<__F: __v::Family, __V: __v::VisitorMut<__F>>(
            __value: &mut Self::With<__F>,
            __each: &mut __V,
        ) {
            match __value {
                Call { 0: __0, 1: __1 } => {
                    __V::visit::<__v::Expr>(__each, __0);
                    <<Vec<
                        (String, __v::Child<__v::OfSort<__v::Expr>>),
                    > as __v::Field<
                        Vec<(String, __v::Twin<__v::OfSort<__v::Expr>>)>,
                        _,
                    >>::Shape as __v::Shape>::visit_mut::<__F, __V>(__1, __each);
                }
            }
        }
    }
    impl Call<()> {
        #[doc(hidden)]
        pub const __CASE: __v::Tag<Self> = __v::Tag::NEW;
    }
    impl<__C: __v::Language> __v::Has<__C> for Call<()>
    where
        Self: __v::HasEach<__C>,
    {}
    impl<__R: __v::Embedding<Self, __R> + __v::Language> __v::Within<__R> for Call<()> {
        type Embedding = __R;
    }
    impl<__T> __v::Lift<__T> for Call<()> {
        #[inline]
        fn clone_case<__L: __v::Supports<__v::Clones>>(
            __a: &__v::Of<Self, __L>,
        ) -> __v::Of<Self, __L> {
            __v::Probe::<__v::Of<Self, __L>>::clone_case(__a)
        }
        #[inline]
        fn debug_case<__L: __v::Supports<__v::Debugs>>(
            __a: &__v::Of<Self, __L>,
            __f: &mut ::core::fmt::Formatter<'_>,
        ) -> ::core::fmt::Result {
            __v::Probe::<__v::Of<Self, __L>>::debug_case(__a, __f)
        }
        #[inline]
        fn eq_case<__L: __v::Supports<__v::PartialEqs>>(
            __a: &__v::Of<Self, __L>,
            __b: &__v::Of<Self, __L>,
        ) -> ::core::primitive::bool {
            __v::Probe::<__v::Of<Self, __L>>::eq_case(__a, __b)
        }
        #[inline]
        fn partial_cmp_case<__L: __v::SupportsPartialOrd>(
            __a: &__v::Of<Self, __L>,
            __b: &__v::Of<Self, __L>,
        ) -> ::core::option::Option<::core::cmp::Ordering> {
            __v::Probe::<__v::Of<Self, __L>>::partial_cmp_case(__a, __b)
        }
        #[inline]
        fn cmp_case<__L: __v::SupportsOrd>(
            __a: &__v::Of<Self, __L>,
            __b: &__v::Of<Self, __L>,
        ) -> ::core::cmp::Ordering {
            __v::Probe::<__v::Of<Self, __L>>::cmp_case(__a, __b)
        }
        #[inline]
        fn hash_case<__L: __v::Supports<__v::Hashes>, __H: ::core::hash::Hasher>(
            __a: &__v::Of<Self, __L>,
            __state: &mut __H,
        ) {
            __v::Probe::<__v::Of<Self, __L>>::hash_case(__a, __state)
        }
        fn serialize_case<__L: __v::Writable, __W: __v::Serializer>(
            __case: &__v::Of<Self, __L>,
            __serializer: __W,
        ) -> ::core::result::Result<__W::Ok, __W::Error> {
            use __v::UnliftableSerde as _;
            __v::Probe::<__v::Of<Self, __L>>::serialize_case(__case, __serializer)
        }
    }
    impl<'__de> __v::LiftDeserialize<'__de> for Call<()> {
        fn deserialize_case<__L: __v::Readable<'__de>, __D: __v::Deserializer<'__de>>(
            __deserializer: __D,
        ) -> ::core::result::Result<__v::Of<Self, __L>, __D::Error> {
            use __v::UnliftableSerde as _;
            __v::Probe::<__v::Of<Self, __L>>::deserialize_case(__deserializer)
        }
    }
};
