use variants::{Fix, Language};
use variants_tests::arith::{E1, x};

#[variants::default_cases(L = E1)]
fn size<L: Language>(term: &Fix<L>) -> usize {
    term.descendants().count()
}

pub fn three() -> usize {
    size!(&x())
}
