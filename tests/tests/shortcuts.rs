//! Each shortcut is taken where it should be. If one stops applying, every program still works, only
//! slower, so no other test would notice. The benchmark `shortcuts` shows what each is worth.
//!
//! Most tests compile two small programs, one that should take the shortcut and one that cannot, and
//! look for a name among the functions that rustc has instantiated.

mod outside;

use std::any::TypeId;
use std::fs;
use std::sync::{LazyLock, Mutex};

use outside::{Outside, workspace};
use variants::__private::Named;
use variants::prelude::*;

macro_rules! and_as_text {
    ($($item:item)*) => {
        $(#[allow(dead_code, reason = "some are for the programs only")] $item)*
        const DECLARATIONS: &str = stringify!($($item)*);
    };
}

and_as_text! {
    #[ast(Long)]
    mod syntax {
        #[sort]
        pub enum Expr {
            A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P,
            Wide([u64; 32]),
            Wrap(Box<Expr>),
            Zip(Vec<Expr>),
        }
    }
    use syntax::{Long, expr::*};

    #[language(extends(Long), remove(Wrap))]
    struct Extension;

    #[language(A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Wide, Zip)]
    struct Unrelated;
}

/// Whether the optimizer would be given a function with this identifier in its path or its types.
fn instantiates(identifier: &str, profile: &str, items: &str) -> bool {
    static PROJECT: LazyLock<Mutex<Outside>> = LazyLock::new(|| {
        let library = format!("variants.path = {:?}", workspace().join("variants"));
        Mutex::new(Outside::new("shortcuts", &library))
    });
    let project = PROJECT.lock().unwrap_or_else(|it| it.into_inner());
    let source = format!(
        "use variants::prelude::*; {DECLARATIONS} {items}
        fn main() {{ std::hint::black_box(entry as fn(_) -> _); }}"
    );
    let code = project.0.join("code.ll");
    let output = (project.cargo("rustc", &source))
        .args([
            "--profile",
            profile,
            "--",
            "-Copt-level=0",
            "-Ccodegen-units=1",
        ])
        .args(["-Cno-prepopulate-passes", "-Csymbol-mangling-version=v0"])
        .arg(format!("--emit=llvm-ir={}", code.display()))
        .output()
        .unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{errors}");
    // A mangled name has each identifier after its length.
    let mangled = format!("{}{identifier}", identifier.len());
    fs::read_to_string(code).unwrap().contains(&mangled)
}

#[track_caller]
fn only_the_first_instantiates(identifier: &str, programs: [String; 2]) {
    let found = programs.map(|items| instantiates(identifier, "dev", &items));
    assert_eq!(found, [true, false]);
}

fn pass_to(target: &str) -> String {
    format!(
        "struct Unwrap;
        #[pass] impl Pass<Long, {target}> for Unwrap {{
            fn wrap(&mut self, Wrap(inner): Wrap) -> Fix<{target}> {{ self.run(inner) }}
        }}
        fn entry(term: Fix<Long>) -> Fix<{target}> {{ Unwrap.run(term) }}"
    )
}

#[test]
fn a_full_match_on_a_long_language_goes_by_rank() {
    let cases = "A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P";
    let full_match = |language: &str| {
        let arms = cases.replace(',', " |");
        format!(
            "fn entry(term: Fix<{language}>) {{
                cases!(match &term {{ Zip(_) | Wide(_) | {arms} => {{}} }})
            }}"
        )
    };
    let row = format!("cases![{cases}, Wide, Zip]");
    only_the_first_instantiates("RankedArms", ["Extension", &row].map(full_match));
}

#[test]
fn a_pass_to_an_extension_is_aligned() {
    only_the_first_instantiates("Aligned", ["Extension", "Unrelated"].map(pass_to));
}

#[test]
fn a_pass_within_one_language_works_in_place() {
    only_the_first_instantiates("InPlace", ["Long", "Extension"].map(pass_to));
}

#[test]
fn an_optimized_pass_moves_only_the_case_of_a_wide_node() {
    let pass = pass_to("Extension");
    let found = ["release", "dev"].map(|profile| instantiates("map_case", profile, &pass));
    assert_eq!(found, [true, false]);
}

#[test]
fn a_nested_pattern_on_a_known_language_takes_the_short_step() {
    let body = "{ cases!(match &term { Wrap(A) => true, _ => false }) }";
    let known = format!("fn entry(term: Fix<Long>) -> bool {body}");
    let generic = format!(
        "fn generic<T: Has<Wrap> + Has<A>>(term: Fix<T>) -> bool {body}
        fn entry(term: Fix<Long>) -> bool {{ generic(term) }}"
    );
    only_the_first_instantiates("InChild", [known, generic]);
}

#[test]
fn a_field_that_spells_its_shape_is_not_inferred() {
    let case_of = |field| {
        format!(
            "#[variant] struct Holds<T>({field});
            fn entry(term: Fix<Holds>) -> usize {{ term.children().len() }}"
        )
    };
    let fields = ["Vec<(String, T)>", "Vec<Option<Box<T>>>"];
    only_the_first_instantiates("Inferred", fields.map(case_of));
}

#[test]
fn a_handler_that_ends_in_run_appends_to_the_list_around_it() {
    let flatten = |body| {
        format!(
            "struct Flatten;
            #[pass] impl Pass<Long, Long> for Flatten {{
                fn zip(&mut self, Zip(list): Zip) -> Vec<Fix<Long>> {{ {body} }}
                #[merge] fn zipped(&mut self, list: Vec<Fix<Long>>) -> Fix<Long> {{ inj(Zip(list)) }}
            }}
            fn entry(terms: Vec<Fix<Long>>) -> Vec<Fix<Long>> {{ Flatten.run(terms) }}"
        )
    };
    let bodies = ["self.run(list)", "self.run(list).split_off(1)"];
    only_the_first_instantiates("IfListOfTerms", bodies.map(flatten));
}

// The last two shortcuts leave no code behind, so these test the types that they go by.

#[test]
fn an_extension_finds_inherited_cases_in_its_base_without_a_search() {
    type Base = <Extension as Named>::Base;
    type Searched = <Extension as Named>::Others;
    assert_eq!(TypeId::of::<Base>(), TypeId::of::<Long>());
    assert_eq!(TypeId::of::<Searched>(), TypeId::of::<()>());
}
