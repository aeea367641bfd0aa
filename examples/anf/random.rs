//! Random programs print the same at every stage.

use fastrand::Rng;
use variants::prelude::*;

use crate::check::Check;
use crate::evaluate::{self, Every};
use crate::languages::{Program, Stmt};
use crate::normalize::Normalize;
use crate::optimize::optimize;
use crate::parse::Parser;

fn int(rng: &mut Rng, depth: u32) -> String {
    match rng.usize(..if depth == 0 { 2 } else { 5 }) {
        0 => rng.u8(0..3).to_string(),
        1 => rng.char('x'..='y').to_string(),
        op => format!(
            "({} {} {})",
            int(rng, depth - 1),
            ['+', '-', '*'][op - 2],
            int(rng, depth - 1)
        ),
    }
}

fn block(rng: &mut Rng, depth: u32) -> String {
    let statement = |rng: &mut Rng| match rng.u8(..if depth == 0 { 2 } else { 4 }) {
        0 => format!("{} = {};", rng.char('x'..='y'), int(rng, 3)),
        1 => format!("print {};", int(rng, 3)),
        2 => format!(
            "if {} < {} {{ {} }}",
            int(rng, 2),
            int(rng, 2),
            block(rng, depth - 1)
        ),
        _ => format!(
            "i{depth} = 0; while i{depth} * 2 < 5 {{ {} i{depth} = i{depth} + 1; }}",
            block(rng, depth - 1)
        ),
    };
    (0..rng.u8(1..4)).map(|_| statement(rng)).collect()
}

fn output<L: Within<Every>>(program: &Program<L>) -> Vec<i64> {
    let mut output = Vec::new();
    evaluate::run(program, &mut Default::default(), &mut |value| {
        output.push(value)
    });
    output
}

fn size<L: Language>(program: &[Fix<L, Stmt>]) -> usize {
    program.iter().flat_map(Fix::descendants).count()
}

#[test]
fn every_stage_prints_the_same_and_every_node_keeps_a_span_and_a_type() {
    let mut removed = 0;
    for seed in 0..300 {
        let source = format!(
            "x = 2; y = 3; {} print x; print y;",
            block(&mut Rng::with_seed(seed), 2)
        );
        let parsed = Parser(&source, 0).statements("").unwrap();
        let (expected, before) = (output(&parsed), size(&parsed));
        let typed = Check::default().try_run(parsed).unwrap();
        let optimized = Vec::from_iter(typed.into_iter().map(optimize));
        assert_eq!(output(&optimized), expected, "{source}");
        removed += before - size(&optimized);
        let normal = Normalize::default().run(optimized);
        assert_eq!(output(&normal), expected, "{source}");
        assert!(
            normal
                .iter()
                .flat_map(Fix::descendants)
                .all(|term| term.annotation().is_some())
        );
    }
    assert!(removed > 1000, "the rules removed only {removed} nodes");
}
