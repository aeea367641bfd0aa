//! What compiles beside plain enums compiles beside cases, and means the same.
#![deny(warnings)]

use std::collections::BTreeMap;

use variants::prelude::*;
use variants_tests::arith::*;

use crate::{holds, names};

#[test]
fn fragments_from_macro_rules_keep_their_grouping() {
    macro_rules! declare {
        ($n:expr, $pattern:pat, $type:ty, $name:ident, $body:block) => {
            #[variant]
            enum Opcode {
                First = $n * 2,
            }

            #[variant]
            #[allow(dead_code)]
            struct Bytes([u8; $n * 2]);

            #[derive(Traverse)]
            struct Row<E>([E; $n * 2]);

            struct Scale;

            #[pass]
            impl Pass<E1, E1> for Scale {
                fn constant(&mut self, Const($name): Const) -> Fix<E1> $body

                fn plus(&mut self, plus: Plus) -> Fix<E1> {
                    inj(Plus(num($n * 2), self.descend(plus).1))
                }
            }

            #[default_cases(L = Const)]
            fn size<L: Has<Const>>(term: &Fix<L>, _: [u8; $n * 2], _: &$type) -> i64 {
                cases!(match term {
                    Const(n @ $pattern) if *n < $n * 2 => $n * n,
                    _ => 0,
                })
            }

            fn built() -> Fix<Const> {
                term!(Const($n * 2))
            }
        };
    }
    declare!(1 + 2, 4 | 5, dyn Send + Sync, n, { num(n + 1) });

    assert_eq!(
        (
            Opcode::First as usize,
            size_of::<Bytes>(),
            size_of::<Row<u8>>()
        ),
        (6, 6, 6)
    );
    assert_eq!(
        (Scale.run(x()), built()),
        (term!(Plus(Const(6), Const(3))), num(6))
    );
    assert_eq!(size!(&num(5), [0; 6], &()), 15);
}

#[test]
fn a_child_inside_a_type_macro_is_found() {
    macro_rules! operands {
        () => { Vec<E> };
    }

    #[variant]
    struct Call<E>(operands!());

    let term: Fix<cases![Call, Const]> = inj(Call(vec![num(1), num(2)]));
    assert_eq!(term.children().len(), 2);
}

#[test]
fn constructors_and_blanket_methods_may_have_our_names() {
    #[allow(dead_code)]
    trait Captures: Sized {
        fn upper(self) {}
        fn route(self) {}
        fn select(self) {}
        fn subject(self) {}
        fn peek(self) {}
    }
    impl<T> Captures for T {}

    #[variant]
    #[allow(dead_code)]
    enum Scoped<E> {
        With(Head<E>),
        Sort,
        Bare,
        Id,
    }

    #[derive(Traverse)]
    #[allow(dead_code)]
    enum Head<E> {
        Of(E),
        Shape,
    }

    let term: Fix<cases![Scoped, Const]> = inj(Scoped::With(Head::Of(num(1))));
    let inner = cases!(match &term {
        Scoped::With(Head::Of(Const(n))) | Const(n) => *n,
        Scoped::With(_) | Scoped::Sort | Scoped::Bare | Scoped::Id => 0,
    });
    assert_eq!(inner, 1);
}

#[test]
fn cfg_applies_in_every_list_of_a_language() {
    #[language(Const, #[cfg(any())] Gone, #[cfg(all())] Plus, #[cfg(any())] Missing = [Gone])]
    struct Base;

    #[language(extends(Base, #[cfg(any())] Gone), add(#[cfg_attr(all(), cfg(any()))] Gone, Times), remove(#[cfg(any())] Const, Plus))]
    struct Child;

    assert_eq!(
        (names::<Base>(), names::<Child>()),
        (vec!["Const", "Plus"], vec!["Const", "Times"])
    );
}

#[test]
fn allow_reaches_the_generated_code() {
    #[variant]
    #[deprecated]
    struct Legacy;

    #[language(Legacy)]
    #[allow(deprecated)]
    struct Old;

    assert_eq!(names::<Old>(), ["Legacy"]);
}

#[test]
fn self_is_the_pass_in_its_where_clause() {
    trait Value {
        const VALUE: i64;
    }
    struct Reset<T>(T);
    impl Value for Reset<u8> {
        const VALUE: i64 = 2;
    }

    #[pass]
    impl<T> Pass<Const, Const> for Reset<T>
    where
        Self: Value,
    {
        fn constant(&mut self, _: Const) -> Fix<Const> {
            num(Self::VALUE)
        }
    }

    assert_eq!(Reset(0).run(num::<Const>(1)), num(2));
}

#[test]
fn a_lifetime_may_be_elided_in_the_header_of_a_pass() {
    #[variant]
    struct Name<'a>(&'a str);
    struct Length;

    #[pass]
    impl Pass<Name<'_>, Const> for Length {
        fn name(&mut self, Name(text): Name<'_>) -> Fix<Const> {
            num(text.len() as i64)
        }
    }

    assert_eq!(
        Length.run(inj::<Name<'_>, _>(Name(&String::from("abc")))),
        num(3)
    );
}

macro_rules! dialects {
    ($($module:ident $number:ty),*) => {$(
        pub mod $module {
            #[variants::variant]
            pub struct Num(pub $number);
            #[variants::language(Num)]
            pub struct Lang;
        }
    )*};
}
dialects!(narrow i32, wide i64);

#[test]
fn one_macro_declares_a_language_in_two_modules() {
    #[language(extends(narrow::Lang))]
    struct Narrow;

    assert!(holds!(Narrow: Has<narrow::Num>) && !holds!(Narrow: Has<wide::Num>));
    assert_eq!(
        inj::<wide::Lang, _>(wide::Num(1))
            .project::<wide::Num>()
            .unwrap()
            .0,
        1
    );
    assert_eq!(
        inj::<Narrow, _>(narrow::Num(1))
            .project::<narrow::Num>()
            .unwrap()
            .0,
        1
    );
}

#[test]
fn a_pass_runs_on_any_field_that_can_hold_children() {
    #[derive(Debug, PartialEq, Traverse)]
    struct Field<K, V>(K, V);

    #[derive(Debug, PartialEq, Traverse)]
    struct Label;

    fn fields<L: Has<Const>>(
        term: fn() -> Fix<L>,
    ) -> (
        Vec<(String, Fix<L>)>,
        Field<Label, Fix<L>>,
        BTreeMap<u8, (Fix<L>, Option<u8>)>,
    ) {
        (
            vec![("x".into(), term())],
            Field(Label, term()),
            [(1, (term(), None))].into(),
        )
    }

    let lowered = Pass::<Sugared, E2>::run(&mut Desugar, fields(|| term!(Square(Const(2)))));
    assert_eq!(lowered, fields(|| term!(Times(Const(2), Const(2)))));
}

#[test]
fn auto_traits_hold_over_many_sorts() {
    macro_rules! ring {
        ($($sort:ident $case:ident $next:ident)*) => {
            $(
                #[sort]
                struct $sort;
                #[variant(sort = $sort)]
                struct $case<#[sort($next)] X>(Vec<X>);
            )*
            #[language($($sort = [$case]),*)]
            struct Ring;
        };
    }
    ring!(A Ca B B Cb C C Cc D D Cd E E Ce F F Cf G G Cg H H Ch I I Ci J J Cj A);

    assert!(
        holds!(Fix<Ring, A>: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe)
    );
}
