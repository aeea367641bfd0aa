//! A plain enum per stage, and folds over it by hand and with the `recursion` crate.

use super::{Peer, Program, each};

pub fn source(program: Program) -> String {
    let enums = each(0..program.stages, |stage| {
        let derive = if program.runs && stage > 0 {
            ""
        } else {
            program.derives
        };
        let variants = each(program.stage(stage), |case| {
            format!("{}({}),", case.name, case.types(&format!("T{stage}")))
        });
        format!("{derive} pub enum L{stage} {{ {variants} }}\npub type T{stage} = Box<L{stage}>;")
    });
    let passes = each(program.stages_with_a_pass(), |stage| {
        let next = stage + 1;
        let arms = each(
            program.stage(stage).iter().zip(program.stage(next)),
            |(from, to)| {
                let children = from.mapped(&format!("pass{stage}"));
                format!(
                    "L{stage}::{}({}) => L{next}::{}({children}),",
                    from.name,
                    from.bindings(),
                    to.name
                )
            },
        );
        format!(
            "pub fn pass{stage}(term: T{stage}) -> T{next} {{ Box::new(match *term {{ {arms} }}) }}"
        )
    });
    let matches = each(program.matched_stages(), |stage| {
        let arms = each(program.stage(stage), |case| {
            format!(
                "L{stage}::{}({}) => {},",
                case.name,
                case.bindings(),
                case.evaluated(stage)
            )
        });
        format!("pub fn eval{stage}(term: &L{stage}) -> i64 {{ match term {{ {arms} }} }}")
    });
    let run_time = if program.runs {
        run_time(program)
    } else {
        String::new()
    };
    format!("{enums}\n{passes}\n{matches}\n{run_time}\n")
}

fn run_time(program: Program) -> String {
    let cases = program.stage(0);
    let build = program.build_function(Peer::Plain);
    let arms = |from: &str, body: &dyn Fn(&super::Case) -> String| {
        each(&cases, |case| {
            format!(
                "{from}::{}({}) => {},",
                case.name,
                case.bindings(),
                body(case)
            )
        })
    };
    let consumed = arms("L0", &|case| {
        case.value(|child| format!("fold({child})"), "n")
    });
    let rewritten = arms("L0", &|case| {
        let step = if case.number == 0 {
            "*n = n.wrapping_add(1)"
        } else {
            "let _ = n"
        };
        format!(
            "{{ {}; }}",
            case.arguments(|child| format!("rewrite({child})"), |_| step.to_owned())
                .replace(',', ";")
        )
    });
    let frames = each(&cases, |case| {
        format!("{}({}),", case.name, case.types("A"))
    });
    let mapped = arms("Frame", &|case| {
        format!("Frame::{}({})", case.name, case.mapped("f"))
    });
    let owned = arms("L0", &|case| {
        format!("Frame::{}({})", case.name, case.bindings())
    });
    let borrowed = arms("L0", &|case| {
        format!(
            "Frame::{}({})",
            case.name,
            case.arguments(|child| format!("&**{child}"), |n| format!("*{n}"))
        )
    });
    let algebra = arms("Frame", &|case| case.value(str::to_owned, "n"));
    format!(
        "{build}
        pub fn fold(term: T0) -> i64 {{ match *term {{ {consumed} }} }}
        pub fn fold_ref(term: &T0) -> i64 {{ eval0(term) }}
        pub fn rewrite(term: &mut T0) {{ match &mut **term {{ {rewritten} }} }}

        pub mod recursion {{
            use super::*;
            use ::recursion::{{Collapsible, CollapsibleExt, MappableFrame, PartiallyApplied}};

            pub use super::{{T0, build}};
            pub enum Frame<A> {{ {frames} }}

            impl MappableFrame for Frame<PartiallyApplied> {{
                type Frame<A> = Frame<A>;
                fn map_frame<A, B>(frame: Frame<A>, mut f: impl FnMut(A) -> B) -> Frame<B> {{ match frame {{ {mapped} }} }}
            }}
            impl Collapsible for T0 {{
                type FrameToken = Frame<PartiallyApplied>;
                fn into_frame(self) -> Frame<Self> {{ match *self {{ {owned} }} }}
            }}
            impl Collapsible for &L0 {{
                type FrameToken = Frame<PartiallyApplied>;
                fn into_frame(self) -> Frame<Self> {{ match self {{ {borrowed} }} }}
            }}

            fn algebra(frame: Frame<i64>) -> i64 {{ match frame {{ {algebra} }} }}
            pub fn fold(term: T0) -> i64 {{ term.collapse_frames(algebra) }}
            pub fn fold_ref(term: &T0) -> i64 {{ (&**term).collapse_frames(algebra) }}
        }}"
    )
}
