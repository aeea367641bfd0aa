//! The guide's page "What a pass does", on plain enums, for the passes of `passes.rs`.

use fastrand::Rng;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Case {
    Const(i64),
    Plus,
    Neg,
    Twice,
    Trace,
    Swap,
    Do,
    Bad,
    Attempt,
    Print,
    Nop,
    Group,
    Echo,
    Loop,
    Block,
    Scope,
    Frame,
}

#[derive(Clone, Debug)]
pub struct Node {
    pub case: Case,
    /// `Do` has its statements, and then its expression.
    pub children: Vec<Node>,
    pub annotation: Option<u32>,
    /// A handler or a hook has built it, and it has not had its chance of an annotation.
    is_new: bool,
}

fn built(case: Case, children: Vec<Node>) -> Node {
    Node {
        case,
        children,
        annotation: None,
        is_new: true,
    }
}

pub fn random(rng: &mut Rng, is_statement: bool, depth: u8) -> Node {
    use Case::*;

    let list =
        |rng: &mut Rng| Vec::from_iter((0..rng.u8(..4)).map(|_| random(rng, true, depth - 1)));
    let operands =
        |rng: &mut Rng, count| Vec::from_iter((0..count).map(|_| random(rng, false, depth - 1)));
    let (case, children) = match (is_statement, if depth == 0 { 0 } else { rng.u8(..12) }) {
        (false, 0) if rng.u8(..12) == 0 => (Bad, vec![]),
        (false, 0 | 1) => (Const(rng.i64(1..100)), vec![]),
        (false, 2 | 3) => (Plus, operands(rng, 2)),
        (false, 4) => (Neg, operands(rng, 1)),
        (false, 5) => (Twice, operands(rng, 1)),
        (false, 6 | 7) => (Trace, operands(rng, 1)),
        (false, 8) => (Swap, operands(rng, 2)),
        (false, 9) => (Do, [list(rng), operands(rng, 1)].concat()),
        (false, _) => (Attempt, operands(rng, 2)),
        (true, 0) => (Nop, vec![]),
        (true, 1..=4) => (Print, operands(rng, 1)),
        (true, 5..=7) => (Group, list(rng)),
        (true, 8) => (Echo, vec![random(rng, true, depth - 1)]),
        (true, 9 | 10) => (Loop, vec![random(rng, true, depth - 1)]),
        (true, _) => (Block, list(rng)),
    };
    let annotation = (rng.u8(..3) > 0).then(|| rng.u32(1..1000));
    Node {
        case,
        children,
        annotation,
        is_new: false,
    }
}

impl Node {
    fn is_statement(&self) -> bool {
        use Case::*;
        matches!(
            self.case,
            Print | Nop | Group | Echo | Loop | Block | Scope | Frame
        )
    }

    /// Each node, parents first, with its number of children.
    pub fn listed(&self, list: &mut Vec<String>) {
        list.push(format!(
            "{:?}/{} @ {:?}",
            self.case,
            self.children.len(),
            self.annotation
        ));
        self.children.iter().for_each(|child| child.listed(list));
    }
}

/// Which passes take part. `Lower` cannot fail, `Name` hoists, and `Check` has hooks and recovers.
#[derive(Clone, Copy, Default)]
pub struct Passes {
    pub lower: bool,
    pub name: bool,
    pub check: bool,
    /// There is an `#[annotate]` method, which adds 1,000.
    pub annotates: bool,
    /// They are written as one pass, which has only the `#[merge]` of `Name`.
    pub are_one: bool,
}

#[derive(Default)]
pub struct Model {
    pub passes: Passes,
    pub log: Vec<String>,
    pub hoisted: Vec<Node>,
}

/// What the nodes that are built at some place get: the annotation of the nearest node of the source.
type Inherited = Option<u32>;

impl Model {
    /// One call of `try_run` or its like. A failure drops what the call has hoisted.
    pub fn run<T>(&mut self, run: impl FnOnce(&mut Self) -> Result<T, ()>) -> Result<T, ()> {
        let mark = self.hoisted.len();
        run(self).inspect_err(|()| self.hoisted.truncate(mark))
    }

    pub fn list(&mut self, nodes: Vec<Node>, outer: Inherited) -> Result<Vec<Node>, ()> {
        let lists = nodes
            .into_iter()
            .map(|node| self.node(node, false, outer, false));
        Ok(lists.collect::<Result<Vec<_>, _>>()?.concat())
    }

    pub fn one(&mut self, node: Node, context: bool, outer: Inherited) -> Result<Node, ()> {
        Ok(self.node(node, context, outer, true)?.remove(0))
    }

    fn node(
        &mut self,
        node: Node,
        context: bool,
        outer: Inherited,
        takes_one: bool,
    ) -> Result<Vec<Node>, ()> {
        let (is_statement, is_source, mark) =
            (node.is_statement(), !node.is_new, self.hoisted.len());
        let own = if is_source { node.annotation } else { outer };
        let given = self.converted(own);
        let annotate =
            |nodes: &mut [Node]| nodes.iter_mut().for_each(|it| give(it, given, is_source));
        let is_watched = is_statement && self.passes.check;

        if is_watched {
            self.log.push(format!("enter {:?}", node.case));
        }
        let merged_into = match node.case {
            Case::Group if self.passes.lower => Case::Block,
            Case::Nop | Case::Echo if self.passes.check => Case::Scope,
            _ => Case::Frame,
        };
        let result = self.handle(node, context, own);
        if is_watched {
            self.log
                .push(format!("leave {}", result.as_ref().map_or(0, Vec::len)));
        }
        let mut nodes = result?;
        annotate(&mut nodes);

        self.hoisted[mark..]
            .iter_mut()
            .for_each(|it| give(it, given, false));
        if is_statement {
            nodes.splice(..0, self.hoisted.split_off(mark));
        }
        while takes_one && nodes.len() != 1 {
            self.log.push(format!("merge {}", nodes.len()));
            let case = if self.passes.are_one {
                Case::Frame
            } else {
                merged_into
            };
            let hoists = case == Case::Frame && nodes.len() == 3;
            nodes = vec![built(case, nodes)];
            if hoists {
                nodes.insert(0, built(Case::Nop, vec![]));
            }
        }
        annotate(&mut nodes);
        Ok(nodes)
    }

    fn converted(&self, annotation: Option<u32>) -> Option<u32> {
        match self.passes.annotates {
            true => Some(annotation.unwrap_or(0) + 1000),
            false => annotation,
        }
    }

    fn handle(&mut self, node: Node, context: bool, own: Inherited) -> Result<Vec<Node>, ()> {
        use Case::*;

        let Passes {
            lower, name, check, ..
        } = self.passes;
        let Node {
            case, mut children, ..
        } = node;
        let is_handled = match case {
            Const(_) | Neg | Twice | Group => lower,
            Trace | Swap | Do => name,
            Bad | Attempt | Nop | Echo => check,
            _ => false,
        };
        if !is_handled {
            let children = self.children(case, children, own)?;
            return Ok(vec![Node {
                case,
                children,
                annotation: self.converted(own),
                is_new: false,
            }]);
        }
        self.log.push(format!("handle {case:?}"));
        Ok(vec![match case {
            Const(n) => built(Const(if context { -n } else { n }), vec![]),
            Neg => self.one(children.remove(0), !context, own)?,
            Twice => {
                children.push(children[0].clone());
                self.one(built(Trace, vec![built(Plus, children)]), false, own)?
            }
            Group => return self.list(children, own),
            Trace => {
                let operand = self.children(case, children, own)?;
                self.hoisted.push(built(Print, operand));
                built(Const(0), vec![])
            }
            Swap => {
                children.reverse();
                built(Plus, self.children(case, children, own)?)
            }
            Do => {
                let last = children.pop().unwrap();
                let (mut body, mark) = (self.list(children, own)?, self.hoisted.len());
                let last = self.one(last, false, own)?;
                body.extend(self.hoisted.split_off(mark).into_iter().chain([last]));
                built(Do, body)
            }
            Attempt => match self.run(|this| this.children(case, children, own)) {
                Ok(children) => built(Attempt, children),
                Err(()) => built(Const(-1), vec![]),
            },
            Nop => return Ok(vec![]),
            Echo => {
                let echo = built(Print, vec![built(Const(7), vec![])]);
                return Ok([self.list(children, own)?, vec![echo]].concat());
            }
            _ => return Err(()),
        }])
    }

    /// In the order of the fields, each with the default context.
    fn children(
        &mut self,
        case: Case,
        mut children: Vec<Node>,
        own: Inherited,
    ) -> Result<Vec<Node>, ()> {
        match case {
            Case::Group | Case::Block | Case::Scope | Case::Frame => self.list(children, own),
            Case::Do => {
                let last = children.pop().unwrap();
                Ok([self.list(children, own)?, vec![self.one(last, false, own)?]].concat())
            }
            _ => children
                .into_iter()
                .map(|it| self.one(it, false, own))
                .collect(),
        }
    }
}

/// Gives `annotation` to the new nodes, and to the top if it has none and `is_top` says so.
fn give(node: &mut Node, annotation: Option<u32>, is_top: bool) {
    if node.is_new || is_top {
        node.annotation = node.annotation.or(annotation);
    }
    if std::mem::take(&mut node.is_new) {
        node.children
            .iter_mut()
            .for_each(|child| give(child, annotation, false));
    }
}
