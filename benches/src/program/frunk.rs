//! frunk's `Coproduct`, folded with a list of closures.

use super::{Case, Fields, Program, each};

fn type_of(case: &Case, stage: usize) -> String {
    match case.fields {
        Fields::Leaf => case.name.clone(),
        _ => format!("{}<T{stage}>", case.name),
    }
}

fn inject(stage: usize, case: &Case, arguments: &str) -> String {
    format!(
        "T{stage}(Box::new(Coproduct::inject({}({arguments}))))",
        case.name
    )
}

pub fn source(program: Program) -> String {
    let (derive, cases) = (program.derives, program.structs(""));
    let terms = each(0..program.stages, |stage| {
        let derive = if stage == 0 { derive } else { "" };
        let members = each(program.stage(stage), |case| type_of(&case, stage) + ",");
        format!("{derive} pub struct T{stage}(Box<Coprod!({members})>);")
    });
    let passes = each(program.stages_with_a_pass(), |stage| {
        let next = stage + 1;
        let closures = each(
            program.stage(stage).iter().zip(program.stage(next)),
            |(from, to)| {
                let body = inject(next, &to, &from.mapped(&format!("pass{stage}")));
                format!(
                    "|{}({}): {}| {body},",
                    from.name,
                    from.bindings(),
                    type_of(from, stage)
                )
            },
        );
        format!(
            "pub fn pass{stage}(term: T{stage}) -> T{next} {{ (*term.0).fold(hlist![{closures}]) }}"
        )
    });
    let matches = each(program.matched_stages(), |stage| {
        let closures = each(program.stage(stage), |case| {
            format!(
                "|{}({}): &{}| {},",
                case.name,
                case.bindings(),
                type_of(&case, stage),
                case.evaluated(stage)
            )
        });
        format!(
            "pub fn eval{stage}(term: &T{stage}) -> i64 {{ term.0.to_ref().fold(hlist![{closures}]) }}"
        )
    });
    let build = program
        .runs
        .then(|| program.builder(|case, arguments| inject(0, case, arguments)));
    let imports = "use frunk_core::{Coprod, coproduct::Coproduct, hlist};";
    format!(
        "{imports}\n{cases}\n{terms}\n{passes}\n{matches}\n{}\n",
        build.unwrap_or_default()
    )
}
