//! Passes between `from_plain` and `into_plain`, against the same work on the parser's own types.
//!
//! The AST has a wrapper, flattened enums and shared children. The passes remove cases, splice, and are joined.

use std::rc::Rc;

use fastrand::Rng;
use variants::passes::join;
use variants::prelude::*;

mod parser {
    use std::rc::Rc;

    #[derive(Clone, Debug, PartialEq)]
    pub struct Node<T> {
        pub id: u32,
        pub node: T,
        pub line: u8,
    }

    #[derive(Clone, Debug, PartialEq)]
    pub enum Stmt {
        Print(Node<Expr>),
        Block(Rc<Body>),
        Loop(Box<Loop>),
    }

    #[derive(Clone, Debug, PartialEq)]
    pub enum Loop {
        Forever(Body),
        Repeat { times: usize, body: Body },
    }

    #[derive(Clone, Debug, PartialEq)]
    pub struct Body(pub Vec<Node<Stmt>>);

    #[derive(Clone, Debug, PartialEq)]
    pub enum Expr {
        Literal(Literal),
        Neg(Rc<Node<Expr>>),
        Sub(Box<Node<Expr>>, Rc<Node<Expr>>),
    }

    #[derive(Clone, Debug, PartialEq)]
    pub enum Literal {
        Number(i64),
        Nil,
    }
}

#[ast(Surface, mirrors = super::parser)]
mod syntax {
    use std::rc::Rc;

    #[wrapper]
    pub struct Node<T> {
        pub id: u32,
        pub node: T,
        pub line: u8,
    }

    #[sort]
    #[derive(Clone)]
    pub enum Stmt {
        Print(Node<Expr>),
        Block(Rc<Body>),
        #[flatten]
        Loop(Box<Loop>),
    }

    pub enum Loop {
        Forever(Body),
        Repeat { times: usize, body: Body },
    }

    #[derive(Clone)]
    pub struct Body(pub Vec<Node<Stmt>>);

    #[sort]
    #[derive(Clone)]
    pub enum Expr {
        #[flatten]
        Literal(Literal),
        Neg(Rc<Node<Expr>>),
        Sub(Box<Node<Expr>>, Rc<Node<Expr>>),
    }

    pub enum Literal {
        Number(i64),
        Nil,
    }
}

use syntax::{Stmt, Surface, expr::*, stmt::*};

#[language(extends(Surface), remove(Neg))]
struct WithoutNeg;

#[language(extends(WithoutNeg), remove(Repeat))]
struct Core;

struct Subtract;

#[pass(join)]
impl<L: Has<Neg>, M: Has<Sub> + Has<Number>> Pass<L, M> for Subtract {
    fn neg(&mut self, Neg(x): Neg) -> Fix<M> {
        inj(Sub(inj(Number(0)), self.run(x)))
    }
}

struct Unroll;

#[pass(join)]
impl<L: Has<Repeat>, M: Cloneable> Pass<L, M> for Unroll {
    fn repeat(&mut self, Repeat { times, body }: Repeat) -> Vec<Fix<M, Stmt>> {
        vec![self.run(body.0); times].concat()
    }
}

mod model {
    use std::rc::Rc;

    use super::parser::*;

    pub fn body(Body(statements): &Body) -> Body {
        let each = |Node { id, node, line }: &Node<Stmt>| {
            let node = match node {
                Stmt::Print(value) => Stmt::Print(expr(value)),
                Stmt::Block(inner) => Stmt::Block(Rc::new(body(inner))),
                Stmt::Loop(looping) => match &**looping {
                    Loop::Forever(inner) => Stmt::Loop(Box::new(Loop::Forever(body(inner)))),
                    Loop::Repeat { times, body: inner } => {
                        return vec![body(inner).0; *times].concat();
                    }
                },
            };
            vec![Node {
                id: *id,
                node,
                line: *line,
            }]
        };
        Body(statements.iter().flat_map(each).collect())
    }

    fn expr(&Node { id, ref node, line }: &Node<Expr>) -> Node<Expr> {
        let zero = Node {
            id,
            node: Expr::Literal(Literal::Number(0)),
            line,
        };
        let node = match node {
            Expr::Literal(_) => node.clone(),
            Expr::Neg(x) => Expr::Sub(Box::new(zero), Rc::new(expr(x))),
            Expr::Sub(a, b) => Expr::Sub(Box::new(expr(a)), Rc::new(expr(b))),
        };
        Node { id, node, line }
    }
}

struct Generator {
    rng: Rng,
    /// Earlier operands, so that some are shared within one tree.
    operands: Vec<Rc<parser::Node<parser::Expr>>>,
}

impl Generator {
    fn node<T>(&mut self, node: T) -> parser::Node<T> {
        parser::Node {
            id: self.rng.u32(..),
            node,
            line: self.rng.u8(..),
        }
    }

    fn operand(&mut self, depth: u8) -> Rc<parser::Node<parser::Expr>> {
        if self.operands.is_empty() || self.rng.u8(..4) > 0 {
            let fresh = Rc::new(self.expr(depth));
            self.operands.push(fresh);
            return self.operands[self.operands.len() - 1].clone();
        }
        self.rng.choice(&self.operands).unwrap().clone()
    }

    fn expr(&mut self, depth: u8) -> parser::Node<parser::Expr> {
        use parser::{Expr, Literal};

        let expr = match self.rng.u8(..if depth == 0 { 2 } else { 6 }) {
            0 => Expr::Literal(Literal::Nil),
            1 => Expr::Literal(Literal::Number(self.rng.i64(1..9))),
            2 | 3 => Expr::Neg(self.operand(depth - 1)),
            _ => Expr::Sub(Box::new(self.expr(depth - 1)), self.operand(depth - 1)),
        };
        self.node(expr)
    }

    fn body(&mut self, depth: u8) -> parser::Body {
        use parser::{Loop, Stmt};

        let each = |_| {
            let statement = match self.rng.u8(..if depth == 0 { 1 } else { 4 }) {
                0 => Stmt::Print(self.expr(3)),
                1 => Stmt::Block(Rc::new(self.body(depth - 1))),
                2 => Stmt::Loop(Box::new(Loop::Forever(self.body(depth - 1)))),
                _ => Stmt::Loop(Box::new(Loop::Repeat {
                    times: self.rng.usize(..3),
                    body: self.body(depth - 1),
                })),
            };
            self.node(statement)
        };
        parser::Body((0..=depth).map(each).collect())
    }
}

#[test]
fn passes_on_the_mirror_do_what_the_model_does_on_plain_trees() {
    let mut changed = 0;
    for seed in 0..300 {
        // A tree that nothing else points into is taken apart, and one that is shared is copied.
        let plain = || {
            Generator {
                rng: Rng::with_seed(seed),
                operands: Vec::new(),
            }
            .body(3)
        };
        let (kept, expected) = (plain(), model::body(&plain()));
        assert_eq!(Surface::into_plain(Surface::from_plain(plain())), kept);
        assert_eq!(Surface::into_plain(Surface::from_plain(kept.clone())), kept);

        let middle = Pass::<Surface, WithoutNeg>::run(&mut Subtract, Surface::from_plain(plain()));
        let in_turn = Pass::<WithoutNeg, Core>::run(&mut Unroll, middle);
        let joined = Pass::<Surface, Core>::run(
            &mut join!(Subtract, Unroll),
            Surface::from_plain(kept.clone()),
        );
        assert_eq!(Surface::into_plain(in_turn), expected, "seed {seed}");
        assert_eq!(Surface::into_plain(joined), expected, "seed {seed}");
        changed += usize::from(expected != kept);
    }
    assert!(changed > 250);
}
