use variants::{Fix, cases};
use variants_tests::arith::{Const, E1, Plus};
pub fn exhaustive(term: &Fix<E1>) -> i64 {
    {
        use ::variants::__private::{
            self as __v, AsSubject as _, NotACase as _, Cases16 as __Arm,
        };
        match (term).__subject() {
            __subject => {
                match __v::exhaustive(
                        &__subject,
                        __v::W16,
                        ((Const::__CASE, Plus::__CASE),),
                    )
                    .__upper()
                    .__route()
                    .__select(__subject, 0)
                {
                    __Arm::V1(Plus(..)) => 0,
                    __Arm::V0(Const(n)) => *n,
                }
            }
        }
    }
}
pub fn wildcard(term: &Fix<E1>) -> bool {
    {
        use ::variants::__private::{
            self as __v, AsSubject as _, NotACase as _, Left as __Left, Right as __Right,
            Some as __Arm,
        };
        match (term).__subject() {
            __subject => {
                match __v::partial(&__subject, ((Const::__CASE, Plus::__CASE),))
                    .__upper()
                    .__select(__subject)
                {
                    #[allow(clippy::unnested_or_patterns)]
                    __Arm(__Left(Const(0))) | __Arm(__Right(Plus(..))) => true,
                    _ => false,
                }
            }
        }
    }
}
pub fn binding(term: Fix<E1>) -> Fix<E1> {
    {
        use ::variants::__private::{self as __v, AsSubject as _, NotACase as _};
        let __pattern1 = __v::Pattern::NEW;
        if false {
            match __pattern1.__value() {
                Plus(..) => {}
                _ => {}
            }
        }
        match (term).__subject() {
            __subject => {
                let __named = __v::Nesting::NONE
                    .__prepend(
                        __v::Nesting::NONE
                            .__prepend(__pattern1.__case(), __v::Tag::<__v::Empty>::NEW),
                        __v::Tag::<__v::Empty>::NEW,
                    );
                match () {
                    () if let __v::Some(__carried) = ('__test: {
                        let () = {
                            if let __v::Some(__place) = __v::peel(
                                    &__subject,
                                    __pattern1,
                                    __named,
                                )
                                .__peeler()
                                .__peek(&__subject)
                            {
                                match *__place {
                                    Plus(
                                        a,
                                        _,
                                    ) if true
                                        && {
                                            let _ = &a;
                                            match () {
                                                () => break '__test __v::Some(()),
                                                _ => {}
                                            }
                                            break '__test __v::None;
                                        } => {}
                                    _ => {}
                                }
                            }
                        };
                        __v::None
                    }) => {
                        match __v::peel(&__subject, __pattern1, __named)
                            .__peeler()
                            .__open(__subject)
                        {
                            Plus(a, _) => {
                                let () = __carried;
                                match () {
                                    () => a,
                                }
                            }
                            _ => __v::ruled_out(),
                        }
                    }
                    () => {
                        match __v::rest_of(__subject, __v::Tag::<__v::Empty>::NEW) {
                            rest => rest.into_inner(),
                        }
                    }
                }
            }
        }
    }
}
