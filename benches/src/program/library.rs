//! This library, with a named language or a row per stage.

use super::{Peer, Program, each};

pub fn source(program: Program, peer: Peer) -> String {
    let cases = program.structs("#[variant]");
    let languages = each(0..program.stages, |stage| {
        let names = each(program.stage(stage), |case| format!("{},", case.name));
        let language = match (peer, stage.checked_sub(1)) {
            (Peer::Row, _) => format!("pub type L{stage} = cases![{names}];"),
            (_, None) => format!("#[language({names})] pub struct L0;"),
            (_, Some(parent)) => {
                format!(
                    "#[language(extends(L{parent}), add(X{stage}), remove(X{parent}))] pub struct L{stage};"
                )
            }
        };
        format!("{language}\npub type T{stage} = Fix<L{stage}>;")
    });
    let passes = each(program.stages_with_a_pass(), |stage| {
        let next = stage + 1;
        format!(
            "struct Pass{stage};
            #[pass]
            impl Pass<L{stage}, L{next}> for Pass{stage} {{
                fn own(&mut self, X{stage}(a, n): X{stage}) -> T{next} {{ inj(X{next}(self.run(a), n)) }}
            }}
            pub fn pass{stage}(term: T{stage}) -> T{next} {{ Pass{stage}.run(term) }}"
        )
    });
    let matches = each(program.matched_stages(), |stage| {
        let arms = each(program.stage(stage), |case| {
            format!(
                "{}({}) => {},",
                case.name,
                case.bindings(),
                case.evaluated(stage)
            )
        });
        let body = format!("cases!(match term {{ {arms} }})");
        let body = if program.runs {
            format!("with_stack(|| {body})")
        } else {
            body
        };
        format!("pub fn eval{stage}(term: &T{stage}) -> i64 {{ {body} }}")
    });
    let run_time = if program.runs {
        run_time(program)
    } else {
        String::new()
    };
    format!("use variants::prelude::*;\n{cases}\n{languages}\n{passes}\n{matches}\n{run_time}\n")
}

fn run_time(program: Program) -> String {
    let build = program.build_function(Peer::Named);
    let algebra = each(program.stage(0), |case| {
        format!(
            "{}({}) => {},",
            case.name,
            case.bindings(),
            case.value(str::to_owned, "n")
        )
    });
    let beside = each(program.stage(0), |case| {
        let pattern = case.arguments(|_| "_".to_owned(), str::to_owned);
        format!(
            "{}({pattern}) => {},",
            case.name,
            case.value(|_| "values.next().unwrap()".to_owned(), "*n")
        )
    });
    format!(
        "{build}
        pub fn fold(term: T0) -> i64 {{ term.fold::<i64>(|layer| cases!(match layer {{ {algebra} }})) }}
        pub fn fold_ref(term: &T0) -> i64 {{ term.fold_ref(|term, mut values| cases!(match term {{ {beside} }})) }}
        pub fn rewrite(term: &mut T0) {{
            term.rewrite(|term| cases!(match term {{ C0(n) => *n = n.wrapping_add(1), _ => {{}} }}));
        }}"
    )
}
