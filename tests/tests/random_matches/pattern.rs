//! Random patterns over the types of `support.rs.in`, each with a text for terms and for the twin.

use fastrand::Rng;

/// The twin's type says how deep a term is, so only terms of one depth can share a name.
#[derive(Clone, Copy, PartialEq)]
pub enum Type {
    Term {
        depth: u8,
    },
    Int,
    Token,
    /// A type that no other place has.
    Other,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Owned,
    Shared,
    Exclusive,
}

pub const DEEPEST: u8 = 3;

#[derive(Clone)]
pub struct Pattern {
    kind: Type,
    /// With its `ref` or `mut`.
    name: Option<String>,
    form: Form,
}

#[derive(Clone)]
enum Form {
    /// Texts with a `%` for each part.
    Fixed {
        ours: String,
        twin: String,
        parts: Vec<Pattern>,
    },
    Or(Vec<Pattern>),
}

fn fixed(kind: Type, ours: &str, twin: &str, parts: Vec<Pattern>) -> Pattern {
    let (ours, twin) = (ours.to_owned(), twin.to_owned());
    Pattern {
        kind,
        name: None,
        form: Form::Fixed { ours, twin, parts },
    }
}

fn same(kind: Type, text: &str, parts: Vec<Pattern>) -> Pattern {
    fixed(kind, text, text, parts)
}

pub struct Patterns<'a> {
    pub rng: &'a mut Rng,
    pub access: Access,
    pub has_all_forms: bool,
    /// How many more `|` the arm may have.
    pub choices: u8,
}

impl Patterns<'_> {
    fn pick<'t>(&mut self, texts: &[&'t str]) -> &'t str {
        texts[self.rng.usize(..texts.len())]
    }

    /// What `one` gives, or alternatives of that.
    pub fn one_or_more(&mut self, one: &dyn Fn(&mut Self) -> Pattern) -> Pattern {
        if self.choices == 0 || self.rng.u8(..4) > 0 {
            return one(self);
        }
        self.choices -= 1;
        let alternatives = Vec::from_iter((0..self.rng.u8(2..4)).map(|_| one(self)));
        Pattern {
            kind: alternatives[0].kind,
            name: None,
            form: Form::Or(alternatives),
        }
    }

    fn leaf(&mut self, kind: Type, texts: &[&str]) -> Pattern {
        match self.rng.u8(..3) {
            0 => self.one_or_more(&|this| same(kind, this.pick(texts), vec![])),
            _ => same(kind, "_", vec![]),
        }
    }

    fn int(&mut self) -> Pattern {
        let texts = ["0", "1", "2", "_", "(..=1)", "1..3", "ZERO", "i64::MAX"];
        self.leaf(Type::Int, &texts[..if self.has_all_forms { 8 } else { 6 }])
    }

    fn token(&mut self) -> Pattern {
        same(Type::Token, "_", vec![])
    }

    fn option(&mut self, inside: &dyn Fn(&mut Self) -> Pattern) -> Pattern {
        self.one_or_more(&|this| match this.rng.u8(..4) {
            0 => same(Type::Other, "_", vec![]),
            1 => same(Type::Other, "None", vec![]),
            _ => same(Type::Other, "Some(%)", vec![inside(this)]),
        })
    }

    pub fn term(&mut self, depth: u8) -> Pattern {
        match depth < DEEPEST && self.rng.u8(..5) < 3 - depth.min(2) {
            true => self.one_or_more(&|this| this.case(depth)),
            false => same(Type::Term { depth }, "_", vec![]),
        }
    }

    pub fn case(&mut self, depth: u8) -> Pattern {
        let (kind, below) = (Type::Term { depth }, depth + 1);
        let has_slices = self.has_all_forms || self.access != Access::Owned;
        match self.rng.u8(..if has_slices { 16 } else { 13 }) {
            0 => same(kind, "Nil", vec![]),
            1..=3 => same(kind, "Const(%)", vec![self.int()]),
            4 => same(kind, "Name(%)", vec![self.token()]),
            5 => {
                let text = self.leaf(Type::Other, &["\"a\"", "\"b\"", "_"]);
                let flag = self.leaf(Type::Other, &["true", "false", "_"]);
                let far = self.far();
                same(kind, "Text(%, %, %)", vec![text, flag, far])
            }
            6 | 7 => {
                let op = self.leaf(Type::Other, &["Op::Add", "Op::Sub"]);
                same(
                    kind,
                    "Bin(%, %, %)",
                    vec![op, self.term(below), self.term(below)],
                )
            }
            8 => {
                let text = self.pick(&["Bin(.., %)", "Bin { 1: %, .. }", "Bin(_, %, ..)"]);
                same(kind, text, vec![self.term(below)])
            }
            9 => {
                let text = self.pick(&["Unary::Neg(%)", "Unary::Not { inner: % }"]);
                fixed(
                    kind,
                    text,
                    &format!("Twin::Unary({text})"),
                    vec![self.term(below)],
                )
            }
            10 | 11 => {
                let child = self.option(&|this| this.term(below));
                let pair = self
                    .one_or_more(&|this| same(Type::Other, "(%, %)", vec![this.int(), this.int()]));
                same(kind, "Maybe(%, %)", vec![child, pair])
            }
            12 => {
                let parts = vec![self.token(), self.option(&Self::int), self.term(below)];
                same(
                    kind,
                    "Let { name: %, arm: Arm { weight: %, body: % } }",
                    parts,
                )
            }
            13 | 14 => {
                let length = self.rng.usize(..3);
                let items = vec!["%"; length].join(", ");
                let parts = (0..length).map(|_| self.term(below)).collect();
                fixed(
                    kind,
                    &format!("Call([{items}])"),
                    &format!("Call{length}([{items}])"),
                    parts,
                )
            }
            _ => {
                let rest = same(Type::Other, "..", vec![]);
                let mut parts = Vec::from_iter((0..self.rng.u8(..4)).map(|_| self.term(below)));
                parts.insert(self.rng.usize(..=parts.len()), rest);
                let items = vec!["%"; parts.len()].join(", ");
                parts.extend([self.int(), self.int()]);
                same(kind, &format!("Triple([{items}], [%, %])"), parts)
            }
        }
    }

    /// For a payload that is a reference. `&` is allowed only where names bind by value.
    fn far(&mut self) -> Pattern {
        let inside = self.option(&|this| this.leaf(Type::Other, &["0", "1", "_"]));
        match self.access == Access::Owned && self.rng.bool() {
            true => same(Type::Other, "&%", vec![inside]),
            false => inside,
        }
    }
}

pub fn tuple(left: Pattern, right: Pattern) -> Pattern {
    same(Type::Other, "(%, %)", vec![left, right])
}

impl Pattern {
    fn inner(&self) -> &[Self] {
        let (Form::Fixed { parts: inner, .. } | Form::Or(inner)) = &self.form;
        inner
    }

    /// Whether the names inside could also be copied out from under an `@`.
    fn has_only_copies(&self, access: Access) -> bool {
        let is_copy = |it: &Self| it.kind == Type::Int && access != Access::Exclusive;
        self.inner().iter().all(|it| {
            let is_allowed = |name: &String| is_copy(it) && !name.starts_with("ref");
            it.name.as_ref().is_none_or(is_allowed) && it.has_only_copies(access)
        })
    }

    /// Puts `name` on a random part of that type, in every alternative on the way, if that can be done.
    /// `levels` is how far to go down first.
    pub fn bind(
        &mut self,
        kind: Type,
        name: &str,
        access: Access,
        levels: u8,
        rng: &mut Rng,
    ) -> bool {
        if self.name.is_some() {
            return false;
        }
        let is_by_value = !name.starts_with("ref") || self.inner().is_empty();
        let fits = levels == 0 && self.kind == kind && is_by_value && self.has_only_copies(access);
        if fits && (self.inner().is_empty() || rng.bool()) {
            self.name = Some(name.to_owned());
            return true;
        }
        match &mut self.form {
            Form::Or(_) if kind == Type::Other => false,
            Form::Or(alternatives) => {
                let mut bound = alternatives.clone();
                let is_bound = bound
                    .iter_mut()
                    .all(|it| it.bind(kind, name, access, levels, rng));
                if is_bound {
                    *alternatives = bound;
                }
                is_bound
            }
            // An explicit `ref` or `mut` is not allowed behind the reference in `Text`.
            Form::Fixed { ours, .. } if ours.starts_with("Text") && name.contains(' ') => false,
            Form::Fixed { parts, .. } => {
                let mut parts = Vec::from_iter(parts);
                rng.shuffle(&mut parts);
                let levels = levels.saturating_sub(1);
                parts
                    .into_iter()
                    .any(|it| it.bind(kind, name, access, levels, rng))
            }
        }
    }

    pub fn is_one_case(&self) -> bool {
        matches!(self.form, Form::Fixed { .. })
    }

    pub fn text(&self, is_twin: bool) -> String {
        let inner = self.inner().iter().map(|it| it.text(is_twin));
        let text = match &self.form {
            Form::Or(_) => format!("({})", Vec::from_iter(inner).join(" | ")),
            Form::Fixed { ours, twin, .. } => {
                let template = if is_twin { twin } else { ours };
                inner.fold(template.clone(), |text, part| text.replacen('%', &part, 1))
            }
        };
        match &self.name {
            None => text,
            Some(name) if text == "_" => format!("({name})"),
            Some(name) if text == ".." => format!("{name} @ .."),
            Some(name) => format!("({name} @ {text})"),
        }
    }
}
