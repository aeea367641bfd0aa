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
                        __v::Width::<16>,
                        ((Const::__CASE, Plus::__CASE),),
                    )
                    .upper()
                    .route()
                    .select(__subject, 0)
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
                    .upper()
                    .select(__subject)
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
            self as __v, AsSubject as _, NotACase as _, Arm as __Arm, Left as __Left,
            Rest as __Rest, Right as __Right,
        };
        match (term).__subject() {
            __subject => {
                match __v::with_rest(__subject, ((Plus::__CASE,),)) {
                    __Arm(Plus(a, _)) => a,
                    __Rest(rest) => rest.into_inner(),
                }
            }
        }
    }
}
