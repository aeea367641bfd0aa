//! Every name means what the user wrote.

mod shadowed {
    #![no_implicit_prelude]
    #![allow(dead_code, non_camel_case_types, non_upper_case_globals)]

    use ::variants::prelude::*;

    macro_rules! cases_named {
        ($($name:ident)*) => {$(
            #[variant]
            #[derive(::core::clone::Clone)]
            pub struct $name<E>(pub E);
        )*};
    }

    cases_named!(Option Some Ok Err Box Vec Fn Left Right Expr Case Clone Sized);

    type Result = ();
    struct str;
    struct bool;
    mod core {}
    mod variants {}
    const value: u8 = 0;
    const subject: u8 = 0;
    const mapper: u8 = 0;

    #[variant]
    #[derive(::core::clone::Clone)]
    pub struct None;

    #[sort]
    pub struct Sort;

    #[derive(Traverse)]
    pub struct Helper<F, T, L> {
        pub f: F,
        pub rest: (T, L),
    }

    #[variant(sort = Sort)]
    pub struct Clash<F, #[sort(Sort)] L, #[data] T> {
        pub f: F,
        pub rest: Helper<F, T, ::core::option::Option<L>>,
    }

    #[language(Option, Some, Ok, Err, Box, Vec, Fn, Left, Right, Expr, Case, Clone, Sized, None, Sort = [Clash<(), (), u8>])]
    pub struct Shadowed;

    pub struct Unbox;

    #[pass]
    impl<L, M> Pass<L, M> for Unbox {
        fn unbox(&mut self, Box(inner): Box) -> Fix<M> {
            self.run(inner)
        }
    }

    #[default_cases(L = Shadowed)]
    pub fn depth<L: Within<Shadowed>>(term: &Fix<L>) -> u8 {
        cases!(match term {
            Some(a) | Ok(a) | Box(a) | Left(a) => 1 + depth(a),
            None => cases!(match term {
                Err(_) => 100,
                _ => 0,
            }),
            _ => 200,
        })
    }

    pub fn term() -> Fix<Shadowed> {
        inj(Some(inj(Box(inj(Ok(inj(Left(inj(None)))))))))
    }
}

#[test]
fn standard_names_may_be_shadowed() {
    use shadowed::{Clash, Helper, Shadowed, Sort, Unbox, depth, term};
    use variants::prelude::*;

    assert_eq!(depth!(&term()), 4);
    assert_eq!(depth::<Shadowed>(&Unbox.run(term())), 3);
    let clash: Fix<Shadowed, Sort> = inj(Clash {
        f: term(),
        rest: Helper {
            f: term(),
            rest: (0, None),
        },
    });
    assert_eq!(clash.children().len(), 2);
}

#[test]
fn a_const_parameter_may_share_its_name_with_a_type() {
    use variants::prelude::*;

    struct N;

    #[derive(Debug, Traverse)]
    struct Group<E, const N: usize>([E; N]);

    #[variant]
    #[derive(Debug)]
    struct Many<const N: usize, E>(Option<Group<E, { N }>>);

    #[language(Many<{ N }>)]
    struct Fixed<const N: usize>;

    #[ast(Tree)]
    #[allow(dead_code, reason = "the fields are only printed")]
    mod tree {
        pub struct N;

        #[derive(Debug)]
        pub struct Raw<const N: usize>(pub [u8; N]);

        #[sort]
        #[derive(Debug)]
        pub enum Expr<const N: usize> {
            Leaf(Raw<{ N }>),
            Not(Box<Expr<{ N }>>),
        }
    }

    #[default_cases(L = Fixed<1>)]
    fn nodes<L: Language, const N: usize>(term: &Fix<L>, _: [N; N]) -> usize {
        N * term.descendants().count()
    }

    let many: Fix<Fixed<1>> = inj(Many(Some(Group([inj(Many(None))]))));
    assert_eq!(nodes(&many, [N, N, N]), 6);
    let not: Fix<tree::Tree<1>> = inj(tree::expr::Not(inj(tree::expr::Leaf(tree::Raw([7])))));
    assert_eq!(format!("{not:?}"), "Not(Leaf(Raw([7])))");
}
