//! `#[ast]`: inner modules, imports and `impl` blocks.
#![deny(warnings)]

use variants::prelude::*;

use crate::{names, shown};

#[ast(Spread)]
#[allow(dead_code, reason = "the fields are only printed")]
mod spread {
    pub use self::calls::Invocation;
    use self::statements::*;

    #[sort]
    #[derive(Debug)]
    pub enum Expr {
        Number(i64),
        Call(Invocation),
        Block(Vec<Stmt>),
    }

    pub mod calls {
        use super::Expr;

        #[derive(Debug)]
        pub struct Invocation {
            pub arguments: Vec<Expr>,
            pub named: named::Named,
        }

        impl Invocation {
            pub fn last(&self) -> Option<&Expr> {
                self.arguments.last()
            }
        }

        pub mod named {
            /// Only shares the name of the sort.
            #[derive(Debug)]
            pub struct Expr(pub char);

            #[derive(Debug)]
            pub struct Named(pub Expr, pub Box<crate::ast_modules::spread::Expr>);
        }
    }

    pub mod statements {
        use super::*;

        #[sort]
        #[derive(Debug, Default)]
        pub enum Stmt {
            #[default]
            Skip,
            Eval(Expr),
        }
    }
}

#[test]
fn types_and_sorts_may_be_in_inner_modules() {
    use spread::calls::named::{self, Named};
    use spread::statements::{Stmt, stmt::*};
    use spread::{Invocation, Spread, expr::*};

    struct Double;

    #[pass]
    impl Pass<Spread, Spread> for Double {
        fn number(&mut self, Number(n): Number) -> Fix<Spread> {
            inj(Number(2 * n))
        }
    }

    let block = term!(Block(vec![Eval(Number(1)), Fix::<Spread, Stmt>::default()]));
    let call = Invocation {
        arguments: vec![block],
        named: Named(named::Expr('x'), inj(Number(2))),
    };
    assert_eq!(
        call.last().map(shown).unwrap(),
        "Block([Eval(Number(1)), Skip])"
    );
    assert_eq!(
        shown(Double.run(inj(Call(call)))),
        "Call(Invocation { arguments: [Block([Eval(Number(2)), Skip])], named: Named(Expr('x'), Number(4)) })"
    );
}

mod foreign {
    #[derive(Debug)]
    pub struct Expr;
    #[derive(Debug)]
    pub struct Text(pub u8);
}

#[test]
fn an_inner_module_that_holds_no_sort_is_left_as_it_is() {
    #[ast(Source)]
    mod syntax {
        #[sort]
        pub enum Expr {
            Nil,
        }

        #[cfg(any())]
        mod retired {
            pub struct Row(pub super::Expr);
        }

        pub mod bridge {
            use variants::prelude::*;

            pub struct Imported(pub crate::ast_modules::foreign::Expr);
            pub struct Whole(pub Fix<super::Source, super::Expr>);

            #[sort]
            pub struct ByHand;
        }
    }
    use syntax::bridge::{ByHand, Imported, Whole};

    let (Imported(foreign::Expr), Whole(term)) =
        (Imported(foreign::Expr), Whole(inj(syntax::expr::Nil)));
    assert_eq!(
        (term.case().name(), <ByHand as variants::Sort>::NAME),
        ("Nil", "ByHand")
    );
    assert_eq!(names::<syntax::Source>(), ["Nil"]);
}

#[test]
#[allow(clippy::box_collection, reason = "a `Box` would go if it held a sort")]
fn an_import_that_is_switched_off_has_no_effect() {
    #[ast(Source)]
    mod syntax {
        #[cfg(any())]
        use self::Expr as Operand;
        #[cfg(not(any()))]
        use std::string::String as Operand;

        #[sort]
        pub enum Expr {
            Load(Box<Operand>),
        }
    }
    use syntax::expr::Load;

    let term: Fix<syntax::Source> = inj(Load(Box::new("x".to_owned())));
    assert_eq!(
        (term.children().len(), &**term.project::<Load>().unwrap().0),
        (0, "x")
    );
}

mod beside_a_glob {
    use variants::prelude::*;

    #[ast(Lang)]
    mod syntax {
        #[allow(unused_imports)]
        use super::*;
        use crate::ast_modules::foreign::Text;

        #[sort]
        pub enum Expr {
            Text(Vec<Text>),
        }
    }
    use syntax::{Lang, expr::*};

    #[test]
    fn an_import_by_name_wins_over_a_glob_that_brings_the_cases() {
        let term: Fix<Lang> = inj(Text(vec![super::foreign::Text(1)]));
        assert_eq!(term.project::<Text>().unwrap().0[0].0, 1);
    }
}

#[test]
fn an_impl_gains_the_parameters_of_its_type_unless_it_has_them() {
    #[ast(Lang)]
    mod syntax {
        #[sort]
        pub enum Expr<'a, T> {
            Lit(&'a T),
            Call(Invocation<'a, T>),
        }

        pub struct Invocation<'a, T> {
            pub arguments: Vec<Argument<'a, T>>,
        }

        pub struct Argument<'a, T>(pub Box<Expr<'a, T>>);

        impl<'a, T> Invocation<'a, T> {
            pub fn first(&self) -> Option<&Argument<'a, T>> {
                self.arguments.first()
            }
        }

        impl<'a, T> IntoIterator for Invocation<'a, T> {
            type Item = Argument<'a, T>;
            type IntoIter = std::vec::IntoIter<Self::Item>;

            fn into_iter(self) -> Self::IntoIter {
                self.arguments.into_iter()
            }
        }

        impl<E> Invocation<E> {
            pub fn arity(&self) -> usize {
                self.arguments.len()
            }
        }
    }
    use syntax::{Argument, Invocation, Lang, expr::*};

    let call: Invocation<Fix<Lang<'_, u8>>> = Invocation {
        arguments: vec![Argument(inj(Lit(&7)))],
    };
    assert_eq!(
        *call.first().unwrap().0.project::<Lit<'_, u8>>().unwrap().0,
        7
    );
    assert_eq!((call.arity(), call.into_iter().count()), (1, 1));
}
