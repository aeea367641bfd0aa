//! Passes that between them use every feature. Each can be joined, and `All` has them as one pass.

use variants::passes::Hoisted;
use variants::prelude::*;

use crate::terms::*;

pub fn handling(case: &str) {
    log(format!("handle {case}"));
}

fn signed(mut n: Counted, is_negated: bool) -> Counted {
    n.0 *= if is_negated { -1 } else { 1 };
    n
}

/// Has context, splices in its last call, and runs a node that it has built. It cannot fail.
pub struct Lower;

#[pass(join)]
impl<L: Has<Trace> + Has<Plus> + Cloneable, M: Has<Const> + Has<Block>> Pass<L, M> for Lower {
    fn constant(&mut self, Const(n): Const, #[context] is_negated: bool) -> Rewrite<Const, M> {
        handling(&format!("Const({})", n.0));
        Rewrite::Keep(Const(signed(n, is_negated)))
    }

    fn neg(&mut self, Neg(x): Neg, #[context] is_negated: bool) -> Fix<M> {
        handling("Neg");
        self.run_with(x, !is_negated)
    }

    fn twice(&mut self, Twice(x): Twice) -> Fix<M> {
        handling("Twice");
        Self::run(self, inj(Trace(inj(Plus(x.clone(), x)))))
    }

    fn group(&mut self, Group(body): Group) -> Vec<Fix<M, Stmt>> {
        handling("Group");
        self.run(body)
    }

    #[merge]
    fn block(&mut self, terms: Vec<Fix<M, Stmt>>) -> Fix<M, Stmt> {
        log(format!("merge {}", terms.len()));
        inj(Block(terms))
    }
}

/// Hoists, takes some of that back, and has a method that its handlers share.
pub struct Name<M: Language>(pub Hoisted<M, Stmt>);

/// Fails, recovers, splices, and watches statements.
pub struct Check;

/// Changes the type of the annotations.
pub struct Annotate;

#[pass(join)]
impl<L: Language<Annotation = Counted>, M: Language<Annotation = (Counted,)>> Pass<L, M>
    for Annotate
{
    #[annotate]
    fn add(&mut self, old: Option<&Counted>) -> (Counted,) {
        (counted(old.map_or(0, |old| old.0) + 1000),)
    }
}

pub struct All<M: Language>(pub Hoisted<M, Stmt>);

/// Writes the methods of `Name` and of `Check` in passes of their own, and again in `All`.
macro_rules! passes {
    ($m:ident { $($name:tt)* } { $($check:tt)* } shared { $($shared:tt)* } others $others:tt) => {
        #[pass(join)]
        impl<L, $m> Pass<L, $m, ()> for Name<$m>
        where
            $m: Has<Const> + Has<Plus> + Has<Do> + Has<Print> + Has<Frame> + Has<Nop>,
        {
            #[hoist(across(Plus, Neg, Twice, Attempt, Print))]
            fn before(&mut self) -> &mut Hoisted<$m, Stmt> {
                &mut self.0
            }

            #[shared]
            fn sum(&mut self, a: Fix<L>, b: Fix<L>) -> Result<Fix<$m>, ()> {
                self.try_run((a, b)).map(|(a, b)| inj(Plus(a, b)))
            }

            $($name)*
        }

        #[pass(join)]
        impl<L, $m: Has<Const> + Has<Attempt> + Has<Print> + Has<Scope>> Pass<L, $m, ()> for Check {
            #[merge]
            fn scope(&mut self, terms: Vec<Fix<$m, Stmt>>) -> Fix<$m, Stmt> {
                log(format!("merge {}", terms.len()));
                inj(Scope(terms))
            }

            #[enter]
            fn enter(&mut self, term: &Fix<L, Stmt>) {
                log(format!("enter {}", term.case().name()));
            }

            $($check)*
        }

        passes!(@all $m Source {} { $($name)* $($check)* } { $($shared)* } $others);
        passes!(@all $m Lowered {} { $($name)* $($check)* } { $($shared)* } $others);
        passes!(@all $m Typed {
            #[annotate]
            fn add(&mut self, old: Option<&Counted>) -> (Counted,) {
                (counted(old.map_or(0, |old| old.0) + 1000),)
            }
        } { $($name)* $($check)* } { $($shared)* } $others);
    };
    (@all $m:ident $target:ident { $($own:tt)* } { $($methods:tt)* } { $($shared:tt)* } { $($others:tt)* }) => {
        const _: () = {
            type $m = $target;

            impl All<$m> { $($shared)* }

            #[pass]
            impl Pass<Source, $target, ()> for All<$m> { $($own)* $($methods)* $($others)* }
        };
    };
}

passes! {
    M
    {
        fn trace(&mut self, Trace(x): Trace) -> Result<Fix<M>, ()> {
            handling("Trace");
            let x = self.try_run(x)?;
            self.0.push(inj(Print(x)));
            Ok(inj(Const(counted(0))))
        }

        fn swap(&mut self, Swap(a, b): Swap) -> Result<Fix<M>, ()> {
            handling("Swap");
            self.sum(b, a)
        }

        fn block(&mut self, Do(body, last): Do) -> Result<Fix<M>, ()> {
            handling("Do");
            let (mut body, mark) = (self.try_run(body)?, self.0.mark());
            let last = self.try_run(last)?;
            body.extend(self.0.take_since(mark));
            Ok(inj(Do(body, last)))
        }

        #[merge]
        fn frame(&mut self, terms: Vec<Fix<M, Stmt>>) -> Fix<M, Stmt> {
            log(format!("merge {}", terms.len()));
            if terms.len() == 3 {
                self.0.push(inj(Nop));
            }
            inj(Frame(terms))
        }
    }
    {
        #[leave]
        fn leave(&mut self, terms: &[Fix<M, Stmt>]) {
            log(format!("leave {}", terms.len()));
        }

        fn bad(&mut self, _: Bad) -> Result<Fix<M>, ()> {
            handling("Bad");
            Err(())
        }

        fn attempt(&mut self, attempt: Attempt) -> Fix<M> {
            handling("Attempt");
            self.try_descend(attempt).map_or_else(|()| inj(Const(counted(-1))), inj)
        }

        fn nop(&mut self, _: Nop) -> Vec<Fix<M, Stmt>> {
            handling("Nop");
            Vec::new()
        }

        fn echo(&mut self, Echo(inner): Echo) -> Result<Vec<Fix<M, Stmt>>, ()> {
            handling("Echo");
            let mut terms = self.try_run(vec![inner])?;
            terms.push(term!(Print(Const(counted(7)))));
            Ok(terms)
        }
    }
    shared {
        fn sum(&mut self, a: Fix<Source>, b: Fix<Source>) -> Result<Fix<M>, ()> {
            self.try_run((a, b)).map(|(a, b)| inj(Plus(a, b)))
        }
    }
    others {
        #[hoist]
        fn before(&mut self) -> &mut Hoisted<M, Stmt> {
            &mut self.0
        }

        #[enter]
        fn enter(&mut self, term: &Fix<Source, Stmt>) {
            log(format!("enter {}", term.case().name()));
        }

        fn constant(&mut self, Const(n): Const, #[context] is_negated: bool) -> Fix<M> {
            handling(&format!("Const({})", n.0));
            inj(Const(signed(n, is_negated)))
        }

        fn neg(&mut self, Neg(x): Neg, #[context] is_negated: bool) -> Result<Fix<M>, ()> {
            handling("Neg");
            self.try_run_with(x, !is_negated)
        }

        fn twice(&mut self, Twice(x): Twice) -> Result<Fix<M>, ()> {
            handling("Twice");
            self.try_run(inj(Trace(inj(Plus(x.clone(), x)))))
        }

        fn group(&mut self, group: Group) -> Result<Vec<Fix<M, Stmt>>, ()> {
            handling("Group");
            self.try_run(group.0)
        }
    }
}
