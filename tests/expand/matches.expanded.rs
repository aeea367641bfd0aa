use variants::{Fix, cases};
use variants_tests::arith::{Const, E1, Plus};
pub fn exhaustive(term: &Fix<E1>) -> i64 {
    {
        use ::variants::__private::{
            self as __v, AsSubject as _, LendsPart as _, NotACase as _, NotAnEnum as _,
            Cases16 as __Arm,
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
            self as __v, AsSubject as _, LendsPart as _, NotACase as _, NotAnEnum as _,
            Left as __Left, Right as __Right, Some as __Arm,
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
        use ::variants::__private::{
            self as __v, AsSubject as _, LendsPart as _, NotACase as _, NotAnEnum as _,
        };
        match (term).__subject() {
            __subject => {
                let __step0 = if false && __v::ruled_out()
                    && let __sample @ &Plus(..) = __v::sample()
                {
                    __v::type_of(__sample)
                } else {
                    __v::Inferable::NEW
                };
                let __step1 = if false && __v::ruled_out() {
                    __v::type_of(&((__step0.__case(),),))
                } else {
                    __v::Inferable::NEW
                };
                let __step2 = if false && __v::ruled_out()
                    && let (__field, __sample) = (&__subject, __step0.__sample())
                {
                    __v::step(__field, __sample, __step1.__sample()).__common().__step()
                } else {
                    __v::Inferable::NEW
                };
                match __subject {
                    _ if let __v::Some(Plus(a, _)) = __step2.__peek(&__subject) => {
                        match __step2.__open(__subject) {
                            Plus(a, _) => a,
                            _ => __v::ruled_out(),
                        }
                    }
                    _ => {
                        match __v::rest_of(
                            __subject,
                            if false && __v::ruled_out() {
                                __v::Tag::<__v::Empty>::NEW
                            } else {
                                __v::Inferable::NEW
                            },
                        ) {
                            rest => rest.into_inner(),
                        }
                    }
                }
            }
        }
    }
}
