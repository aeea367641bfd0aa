//! Named languages and sorts.

use std::any::type_name;

use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

use crate::{holds, names, shown};

#[variant]
#[derive(Clone, Debug, PartialEq)]
struct Lit<#[data] T>(T);

#[test]
fn a_language_lists_its_cases_by_sort() {
    let listed = "[Block: Expr, Const: Expr, Plus: Expr, Times: Expr, Print: Stmt, While: Stmt]";
    assert_eq!(shown(Core::cases()), listed);
    assert_eq!(shown(Minus::<Surface, Square>::cases()), listed);
    assert_eq!(type_name::<Core>(), "variants_tests::statements::Core");
}

#[test]
fn a_node_is_no_larger_than_the_plain_enum() {
    #[allow(dead_code)]
    enum Expr {
        Const(i64),
        Plus(Box<Expr>, Box<Expr>),
        Times(Box<Expr>, Box<Expr>),
        Square(Box<Expr>),
        Block(Vec<Box<Statement>>, Box<Expr>),
    }
    #[allow(dead_code)]
    enum Statement {
        Print(Box<Expr>),
        While(Box<Expr>, Vec<Box<Statement>>),
    }
    #[allow(dead_code)]
    enum SmallExpr {
        Const(i64),
        Plus(Box<SmallExpr>, Box<SmallExpr>),
    }
    #[language(Const, Plus, Stmt = [While])]
    struct SmallExpressions;

    let bytes = |f: &dyn Fn()| usize::try_from(allocation_counter::measure(f).bytes_total).unwrap();
    assert_eq!(bytes(&|| drop(num::<Surface>(1))), size_of::<Expr>());
    assert_eq!(
        bytes(&|| drop(inj::<Surface, _>(Print(num(1))))),
        size_of::<Statement>() + size_of::<Expr>()
    );
    assert_eq!(
        bytes(&|| drop(num::<SmallExpressions>(1))),
        size_of::<SmallExpr>()
    );
    assert_eq!(size_of::<Option<Fix<Surface>>>(), size_of::<usize>());
}

/// Nothing of the parent is in scope here.
mod elsewhere {
    #[variants::sort]
    pub struct Type;

    #[variants::variant(sort = Type)]
    #[derive(Clone, Debug, PartialEq)]
    pub struct Int;

    #[variants::variant]
    #[derive(Clone, Debug, PartialEq)]
    pub struct Cast<E, #[sort(Type)] T>(pub E, pub T);

    #[variants::language(
        extends(variants_tests::statements::Surface),
        add(Cast, Type = [Int]),
        remove(variants_tests::statements::While),
    )]
    pub struct Typed;
}

#[test]
fn an_extension_in_another_crate_adds_a_sort() {
    use elsewhere::{Cast, Int, Typed};

    #[language(extends(Typed), remove(Square))]
    struct TypedCore;

    assert_eq!(
        names::<TypedCore>(),
        ["Block", "Cast", "Const", "Plus", "Times", "Print", "Int"]
    );
    let core: Fix<TypedCore> = Desugar.run(inj::<Typed, _>(Cast(inj(Square(num(2))), inj(Int))));
    assert_eq!(core, inj(Cast(inj(Times(num(2), num(2))), inj(Int))));
}

#[test]
fn parents_that_share_a_case_merge() {
    #[language(Const, Plus)]
    struct Sums;
    #[language(Const, Times)]
    struct Products;
    #[language(extends(Sums), add(Square))]
    struct Squares;
    #[language(extends(Sums, Products, Squares))]
    struct All;
    #[language(extends(All), remove(Const))]
    struct NoConstants;
    #[language(extends(All, Sums))]
    struct Again;

    assert_eq!(names::<All>(), ["Const", "Plus", "Square", "Times"]);
    assert_eq!(names::<Again>(), names::<All>());
    assert_eq!(names::<NoConstants>(), ["Plus", "Square", "Times"]);
    assert_eq!(eval2(&desugar(inj::<All, _>(Square(y())))), 81);
    assert_eq!(y::<All>().embed::<Again>(), y());
}

#[test]
fn different_cases_of_one_name_do_not_merge() {
    mod other {
        #[variants::variant]
        pub struct Const(pub bool);
        #[variants::language(Const)]
        pub struct Logic;
    }
    #[language(extends(Core, other::Logic))]
    struct Both;
    #[language(extends(Both), remove(other::Const))]
    struct Numbers;

    assert!(holds!(Both: Has<Const> + Has<other::Const>));
    assert!(holds!(Numbers: Has<Const> + Lacks<other::Const>));
    let term: Fix<Both> = inj(other::Const(true));
    assert!(cases!(match term {
        other::Const(b) => b,
        _ => false,
    }));
}

#[test]
fn a_case_may_be_listed_under_an_alias() {
    type Number = Lit<u8>;
    use variants_tests::arith::Plus as Add;

    #[language(Number, Add)]
    struct Aliased;
    #[language(extends(Aliased), remove(Number), add(Const))]
    struct Replaced;

    let term: Fix<Aliased> = inj(Plus(inj(Lit(1)), inj(Lit(2))));
    assert!(cases!(match term {
        Plus(..) => true,
        Lit(_) => false,
    }));
    assert_eq!(eval1(&x::<Replaced>()), 3);
}

#[test]
fn lifetime_and_payload_parameters() {
    #[variant]
    #[derive(Clone, Debug, PartialEq)]
    struct Var<'a>(&'a str);
    #[language(Lit<T>, Var<'a>, Plus, Square)]
    struct Open<'a, T: Copy>;
    #[language(extends(Open<'a, u8>), add(Times), remove(Square))]
    struct Bytes<'a>;
    #[language(extends(Open<'static, T>), remove(Var, Square))]
    struct Closed<T>
    where
        T: Copy;

    fn first<'a, T: Copy>(term: &Fix<Open<'a, T>>) -> Result<T, &'a str> {
        cases!(match term {
            Lit(n) => Ok(*n),
            Var(name) => Err(name),
            Plus(a, _) | Square(a) => first(a),
        })
    }

    let name = String::from("x");
    let term: Fix<Open<'_, u8>> = inj(Square(inj(Var(&name))));
    assert_eq!(first(&term), Err("x"));
    let lowered: Fix<Bytes<'_>> = Desugar.run(term);
    assert_eq!(shown(lowered), r#"Times(Var("x"), Var("x"))"#);
    assert_eq!(first(&inj::<Closed<char>, _>(Lit('c')).embed()), Ok('c'));
}

#[test]
fn whatever_takes_a_row_takes_a_named_language() {
    #[language(Square, Stmt = [While])]
    struct Sugar;
    type Joined = cases![Core, Square];

    assert!(holds!(Core: Within<Surface> + Lacks<Square> + Has<E2> + Has<Print>));
    assert!(holds!(Surface: Has<Core> + Remove<Sugar> + Within<Joined>));
    assert!(
        !holds!(Surface: Within<Core>) && !holds!(Core: Has<Sugar>) && !holds!(Core: Lacks<Sugar>)
    );
    assert_eq!(
        names::<Minus<Surface, Sugar>>(),
        ["Block", "Const", "Plus", "Times", "Print"]
    );
    assert_eq!(
        names::<Minus<Joined, cases![Const, Square, Block]>>(),
        ["Plus", "Times", "Print", "While"]
    );
    assert_eq!(program::<Surface>().embed::<Joined>(), program());

    let by_match: Fix<Core> = desugar(program::<Surface>()).embed();
    assert_eq!(by_match, Desugar.run(program::<Surface>()));
    assert_eq!(by_match, desugar(program::<Joined>()));
}

#[test]
fn narrowing_names_the_case_in_the_way() {
    assert_eq!(y::<Surface>().narrow::<Core>(), Ok(y()));
    assert_eq!(y::<Sugared>().narrow::<E2>(), Ok(y()));
    let error = program::<Surface>().narrow::<Core>().unwrap_err();
    assert_eq!(
        error.to_string(),
        "the target language has no case `Square`"
    );
}

#[test]
fn a_match_is_exhaustive_per_sort() {
    fn printed(statement: &Fix<Surface, Stmt>) -> usize {
        cases!(match statement {
            While { body, .. } => body.iter().map(printed).sum(),
            Print(_) => 1,
        })
    }
    let program = program::<Surface>();
    assert_eq!(printed(&program.project::<Block>().unwrap().0[0]), 1);
}

#[test]
fn a_ring_of_twelve_sorts_is_send_and_sync() {
    macro_rules! ring {
        ($($case:ident: $sort:ident holds $next:ident,)*) => {
            $(
                #[sort]
                struct $sort;
                #[variant(sort = $sort)]
                #[derive(Clone, Debug)]
                struct $case<#[sort($next)] S>(Option<S>);
            )*
            #[language($($sort = [$case]),*)]
            struct Ring;
        };
    }
    ring! {
        C0: S0 holds S1, C1: S1 holds S2, C2: S2 holds S3, C3: S3 holds S4, C4: S4 holds S5, C5: S5 holds S6,
        C6: S6 holds S7, C7: S7 holds S8, C8: S8 holds S9, C9: S9 holds S10, C10: S10 holds S11, C11: S11 holds S0,
    }

    let term: Fix<Ring, S11> = inj(C11(Some(inj(C0(None)))));
    assert!(holds!(Fix<Ring, S0>: Send + Sync));
    assert_eq!(shown(term.clone().embed::<Ring>()), "C11(Some(C0(None)))");
}

#[test]
fn a_public_language_suits_any_level_of_the_lint_on_local_definitions() {
    #[deny(warnings)]
    #[language(Const)]
    pub struct Local;

    assert_eq!(
        [names::<Local>(), names::<forbidding::Strict>()],
        [["Const"]; 2]
    );
}

mod forbidding {
    #![forbid(non_local_definitions)]

    #[variants::language(super::Const)]
    pub struct Strict;
}
