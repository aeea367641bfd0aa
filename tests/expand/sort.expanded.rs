pub struct Stmt;
const _: () = {
    use ::variants::__private as __v;
    impl __v::Sort for Stmt {
        const NAME: &'static __v::str = "Stmt";
        type Id = __v::XA<
            __v::X5<
                __v::XA<
                    __v::X8<
                        __v::X9<
                            __v::X0<
                                __v::InModule<
                                    { __v::module_byte("macrotest013", 0u32) },
                                    { __v::module_byte("macrotest013", 1u32) },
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
