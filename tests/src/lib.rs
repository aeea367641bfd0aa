//! Cases, languages and passes that the tests use from another crate.

pub mod arith;
pub mod large;
pub mod parser;
pub mod query;
pub mod statements;

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
mod readme {}

/// Whether a concrete type meets a bound.
#[macro_export]
macro_rules! holds {
    ($type:ty: $($bound:tt)*) => {{
        struct Probe<T>(std::marker::PhantomData<T>);
        #[allow(dead_code)]
        trait Otherwise {
            const HOLDS: bool = false;
        }
        impl<T> Otherwise for Probe<T> {}
        #[allow(dead_code)]
        impl<T: $($bound)*> Probe<T> {
            const HOLDS: bool = true;
        }
        std::hint::black_box(<Probe<$type>>::HOLDS)
    }};
}
