pub struct Stmt;
const _: () = {
    use ::variants::__private as __v;
    impl __v::Sort for Stmt {
        const NAME: &'static __v::str = "Stmt";
        #[doc(hidden)]
        type Id = __v::X5<
            __v::X4<
                __v::XB<
                    __v::X9<
                        __v::X6<
                            __v::X2<
                                __v::InModule<
                                    { __v::module_byte("macrotest013", 2u32) },
                                    { __v::module_byte("macrotest013", 3u32) },
                                    __v::InModule<
                                        { __v::module_byte("macrotest013", 0u32) },
                                        { __v::module_byte("macrotest013", 1u32) },
                                        __v::End,
                                    >,
                                >,
                            >,
                        >,
                    >,
                >,
            >,
        >;
    }
    let _ = Stmt;
};
