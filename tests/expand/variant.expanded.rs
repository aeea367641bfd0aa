pub struct Call<E = ()>(pub E, pub Vec<(String, E)>);
#[doc(hidden)]
pub use ::variants::__private::is_a_case as Call;
const _: () = {
    use ::variants::__private::{self as __v, Inferred as _, NotFound as _};
    impl<E> __v::Case for Call<E> {
        type Sort = __v::Expr;
        #[doc(hidden)]
        const CASE_NAME: &'static __v::str = "Call";
        #[doc(hidden)]
        type Id = __v::X5<
            __v::XE<__v::XE<__v::XA<__v::XF<__v::XA<__v::XA<__v::ModuleOf<Self>>>>>>>,
        >;
        #[doc(hidden)]
        type Module = __v::InModule<
            { __v::module_byte("macrotest017", 0u32) },
            { __v::module_byte("macrotest017", 1u32) },
            __v::End,
        >;
        #[doc(hidden)]
        type Bare = Call<()>;
    }
    #[doc(hidden)]
    impl<E> __v::Functor for Call<E> {
        type With<__F: __v::Family> = Call<__F::Of<__v::Expr>>;
        #[inline]
        fn __map<__F: __v::Family, __G: __v::Family, __M: __v::Mapper<__F, __G>>(
            __value: Call<__F::Of<__v::Expr>>,
            __each: &mut __M,
        ) -> Call<__G::Of<__v::Expr>> {
            Call {
                0: __M::map::<__v::Expr>(__each, __value.0),
                1: __v::Maps::<
                    Vec<(String, __v::OfSort<__v::Expr>)>,
                    Vec<(String, __v::Twin<__v::OfSort<__v::Expr>>)>,
                    __F,
                    __G,
                    __M,
                >::__reach(__value.1, __each),
            }
        }
        #[inline]
        fn __visit<'__a, __F: __v::Family + '__a, __V: __v::Visitor<'__a, __F>>(
            __value: &'__a Call<__F::Of<__v::Expr>>,
            __each: &mut __V,
        )
        where
            Self: '__a,
        {
            __V::visit::<__v::Expr>(__each, &__value.0);
            __v::Visits::<
                Vec<(String, __v::OfSort<__v::Expr>)>,
                Vec<(String, __v::Twin<__v::OfSort<__v::Expr>>)>,
                __F,
                __V,
            >::__reach(&__value.1, __each);
        }
        #[inline]
        fn __visit_mut<__F: __v::Family, __V: __v::VisitorMut<__F>>(
            __value: &mut Call<__F::Of<__v::Expr>>,
            __each: &mut __V,
        ) {
            __V::visit::<__v::Expr>(__each, &mut __value.0);
            __v::Edits::<
                Vec<(String, __v::OfSort<__v::Expr>)>,
                Vec<(String, __v::Twin<__v::OfSort<__v::Expr>>)>,
                __F,
                __V,
            >::__reach(&mut __value.1, __each);
        }
    }
    #[doc(hidden)]
    impl Call<()> {
        pub const __CASE: __v::Tag<Self> = __v::Tag::NEW;
    }
    #[doc(hidden)]
    impl<__C: __v::Language> __v::Has<__C> for Call<()>
    where
        Self: __v::HasEach<__C>,
    {}
    #[doc(hidden)]
    impl<__R: __v::Embedding<Self, __R> + __v::Language> __v::Within<__R> for Call<()> {
        type Embedding = __R;
    }
    #[doc(hidden)]
    impl<__T> __v::Lift<__T> for Call<()> {
        type Proof<__Q: __v::Question> = Self;
    }
    #[doc(hidden)]
    impl<__T, __Q: __v::Question> __v::Proof<Self, __T, __Q> for Call<()> {
        const ANSWER: __v::Answer<Self, __Q> = __v::Answer {
            clone: __v::Probe::<Self, __Q::Cloned>::__CLONE,
            display: __v::Probe::<Self, __Q::Displayed>::__DISPLAY,
            eq: __v::Probe::<Self, __Q::Equated>::__EQ,
            partial_cmp: __v::Probe::<Self, __Q::PartiallyCompared>::__PARTIAL_CMP,
            cmp: __v::Probe::<Self, __Q::Compared>::__CMP,
            hash: __v::Probe::<Self, __Q::Hashed, __Q::Hasher>::__HASH,
            serialize: __v::Probe::<Self, __Q::Written, __Q::Serializer>::__SERIALIZE,
        };
        const DEBUG: __v::Printer<Self, __Q::Debugged> = __v::Probe::<
            Self,
            __Q::Debugged,
        >::__DEBUG;
    }
    use __v::{NotReadable as _, NotWritable as _};
    #[doc(hidden)]
    impl<'__de> __v::LiftDeserialize<'__de> for Call<()> {
        #[inline]
        fn deserialize_case<__L: __v::Readable<'__de>, __D: __v::Deserializer<'__de>>(
            __deserializer: __D,
        ) -> __v::Result<__v::Of<Self, __L>, __D::Error> {
            (const {
                __v::reader::<_, __D>(__v::Probe::<Self, __L, __D>::__DESERIALIZE)
            })(__deserializer)
        }
    }
};
