//! Eight passes that each remove one case, apart or joined.

use super::{Case, Peer, Program, each};

const PASSES: usize = 8;
const PROGRAM: Program = Program {
    cases: 140,
    stages: 1,
    passes: false,
    match_every_stage: false,
    runs: false,
    derives: "",
};

/// The cases that are left after so many passes.
fn stage(passes: usize) -> Vec<Case> {
    let removed: Vec<String> = (0..passes)
        .map(|pass| format!("C{}", removed_by(pass)))
        .collect();
    PROGRAM
        .stage(0)
        .into_iter()
        .filter(|case| !removed.contains(&case.name))
        .collect()
}

/// These are all like `C3`, which they become.
fn removed_by(pass: usize) -> usize {
    6 + 3 * pass
}

fn eval_arms(prefix: &str) -> String {
    each(stage(PASSES), |case| {
        format!(
            "{prefix}{}({}) => {},",
            case.name,
            case.bindings(),
            case.evaluated(PASSES)
        )
    })
}

fn in_turn() -> String {
    let steps = each(0..PASSES, |pass| format!("let term = pass{pass}(term);"));
    format!("pub fn passes(term: T0) -> T{PASSES} {{ {steps} term }}")
}

pub fn plain() -> String {
    let enums = each(0..=PASSES, |index| {
        let variants = each(stage(index), |case| {
            format!("{}({}),", case.name, case.types(&format!("T{index}")))
        });
        format!("pub enum L{index} {{ {variants} }} pub type T{index} = Box<L{index}>;")
    });
    let passes = each(0..PASSES, |pass| {
        let next = pass + 1;
        let arms = each(stage(pass), |case| {
            let target = if case.number == removed_by(pass) {
                "C3"
            } else {
                &case.name
            };
            format!(
                "L{pass}::{}({}) => L{next}::{target}({}),",
                case.name,
                case.bindings(),
                case.mapped(&format!("pass{pass}"))
            )
        });
        format!("fn pass{pass}(term: T{pass}) -> T{next} {{ Box::new(match *term {{ {arms} }}) }}")
    });
    let build = PROGRAM.build_function(Peer::Plain);
    let arms = eval_arms(&format!("L{PASSES}::"));
    format!(
        "{enums} {passes} {} {build} fn eval{PASSES}(term: &L{PASSES}) -> i64 {{ match term {{ {arms} }} }}",
        in_turn()
    )
}

/// What the passes of this library share: the first language and the last.
pub fn languages() -> String {
    let (cases, names) = (
        PROGRAM
            .structs("#[variant]")
            .replace('(', "(pub ")
            .replace(", ", ", pub "),
        each(stage(0), |case| case.name + ","),
    );
    let removed = each(0..PASSES, |pass| format!("C{},", removed_by(pass)));
    let build = PROGRAM.build_function(Peer::Named);
    format!(
        "pub use variants::prelude::*; {cases} {build}
        #[language({names})] pub struct L0; pub type T0 = Fix<L0>;
        #[language(extends(L0), remove({removed}))] pub struct L{PASSES}; pub type T{PASSES} = Fix<L{PASSES}>;
        pub fn eval{PASSES}(term: &T{PASSES}) -> i64 {{ cases!(match term {{ {} }}) }}",
        eval_arms("")
    )
}

fn handler(pass: usize, target: &str) -> String {
    let case = removed_by(pass);
    format!(
        "fn remove(&mut self, C{case}(a, n): C{case}) -> Fix<{target}> {{ inj(C3(self.run(a), n)) }}"
    )
}

pub fn apart() -> String {
    let between = each(1..PASSES, |index| {
        format!(
            "#[language(extends(L{}), remove(C{}))] struct L{index};",
            index - 1,
            removed_by(index - 1)
        )
    });
    let passes = each(0..PASSES, |pass| {
        let target = format!("L{}", pass + 1);
        format!(
            "struct P{pass}; #[pass] impl Pass<L{pass}, {target}> for P{pass} {{ {} }}
            fn pass{pass}(term: Fix<L{pass}>) -> Fix<{target}> {{ P{pass}.run(term) }}",
            handler(pass, &target)
        )
    });
    format!("use bench::*; {between} {passes} {}", in_turn())
}

pub fn joined() -> String {
    let passes = each(0..PASSES, |pass| {
        format!(
            "struct P{pass}; #[pass(join)] impl<L, M: Has<C3>> Pass<L, M> for P{pass} {{ {} }}",
            handler(pass, "M")
        )
    });
    let names = each(0..PASSES, |pass| format!("P{pass},"));
    format!(
        "use bench::*; {passes} fn passes(term: T0) -> T{PASSES} {{ variants::passes::join!({names}).run(term) }}"
    )
}
