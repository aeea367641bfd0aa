//! Many cases, from another crate, at the default recursion limit.

use std::hint::black_box;

use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::large::*;
use variants_tests::{holds, match140, match200};

fn term<L: Has<Const> + Has<Plus> + Has<C0> + Has<C99>>() -> Fix<L> {
    inj(C0(inj(C99(x()))))
}

#[test]
fn a_full_match_in_concrete_and_in_generic_code() {
    fn concrete(term: &Fix<Large140>) -> i64 {
        match140!(term, |a| 1 + concrete(a), { Const(n) => *n, Plus(a, b) => concrete(a) + concrete(b) })
    }
    fn generic<L: Within<Large200>>(term: Fix<L>) -> i64 {
        match200!(term, |a| 1 + generic(a), { Const(n) => n, Plus(a, b) => generic(a) + generic(b) })
    }
    assert_eq!([concrete(&term()), generic(term::<Large140>())], [5, 5]);
}

#[test]
fn the_largest_language_has_its_derives_and_passes() {
    struct Unwrap;

    #[pass]
    impl Pass<Large256, Minus<Large256, C0>> for Unwrap {
        fn first(&mut self, C0(inner): C0) -> Fix<Minus<Large256, C0>> {
            self.run(inner)
        }
    }

    let largest: Fix<Large256> = inj(C253(term()));
    assert_eq!(Large256::cases().len(), 256);
    assert!(holds!(Fix<Large256>: Send + Sync) && largest == largest.clone());
    assert_eq!(
        format!("{:?}", Unwrap.run(largest)),
        "C253(C99(Plus(Const(1), Const(2))))"
    );
}

#[test]
fn a_row_of_200() {
    fn eval(term: &Fix<Row200>) -> i64 {
        match200!(term, |a| 1 + eval(a), { Const(n) => *n, Plus(a, b) => eval(a) + eval(b) })
    }
    let row: Fix<Row200> = term();
    assert!(holds!(Fix<Row200>: Clone + Send) && holds!(Row200: Lacks<Square> + Remove<Plus>));
    assert_eq!(eval(&row), 5);
    assert_eq!(row.embed::<Large200>(), term());
}

macro_rules! sixty_four {
    ($($name:ident)*) => {
        #[variant]
        struct Big([u8; 200]);
        #[variant]
        struct Last<E>(E);
        #[language($($name,)* Big, Last)]
        struct Named;
        type Row = cases![$($name,)* Big, Last];

        #[allow(dead_code, clippy::large_enum_variant)]
        enum Plain {
            $($name(Box<Plain>),)*
            Big([u8; 200]),
            Last(Box<Plain>),
        }

        #[allow(clippy::boxed_local)]
        fn plain(term: Box<Plain>) -> usize {
            match *term { $(Plain::$name(a) => plain(a),)* Plain::Big(bytes) => here(bytes), Plain::Last(a) => black_box(plain(a)) }
        }
        fn named(term: Fix<Named>) -> usize {
            cases!(match term { $($name(a) => named(a),)* Big(bytes) => here(bytes), Last(a) => black_box(named(a)) })
        }
        fn row(term: Fix<Row>) -> usize {
            cases!(match term { $($name(a) => row(a),)* Big(bytes) => here(bytes), Last(a) => black_box(row(a)) })
        }
    };
}

sixty_four! {
    C0 C1 C2 C3 C4 C5 C6 C7 C8 C9 C10 C11 C12 C13 C14 C15 C16 C17 C18 C19 C20 C21 C22 C23 C24 C25 C26
    C27 C28 C29 C30 C31 C32 C33 C34 C35 C36 C37 C38 C39 C40 C41 C42 C43 C44 C45 C46 C47 C48 C49 C50
    C51 C52 C53 C54 C55 C56 C57 C58 C59 C60 C61
}

#[inline(never)]
fn here(bytes: [u8; 200]) -> usize {
    black_box(&bytes).as_ptr().addr()
}

#[test]
fn a_level_of_recursion_takes_about_the_stack_of_a_native_match() {
    fn chain<L: Has<Big> + Has<Last>>(depth: usize) -> Fix<L> {
        (0..depth).fold(inj(Big([0; 200])), |term, _| inj(Last(term)))
    }
    let thread = std::thread::Builder::new().stack_size(1 << 20).spawn(|| {
        let native = |depth| {
            (0..depth).fold(Box::new(Plain::Big([0; 200])), |term, _| {
                Box::new(Plain::Last(term))
            })
        };
        let per_level = |deepest: &dyn Fn(usize) -> usize| (deepest(0) - deepest(200)) / 200;
        [
            per_level(&|depth| plain(native(depth))),
            per_level(&|depth| named(chain(depth))),
            per_level(&|depth| row(chain(depth))),
        ]
    });
    let [plain, named, row] = thread.unwrap().join().unwrap();
    // The allowance is two copies of the largest case.
    assert!(
        named.max(row) <= plain + 2 * 208,
        "plain {plain}, named {named}, row {row}"
    );
}
