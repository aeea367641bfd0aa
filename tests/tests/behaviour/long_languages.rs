//! Languages of more than 16 cases, whose matches and passes take shortcuts.

use variants::prelude::*;

use crate::shown;

#[variant]
#[derive(Debug)]
struct Lit<#[data] T>(T);

macro_rules! unary {
    ($($name:ident)*) => {$(
        #[variant]
        #[derive(Debug)]
        struct $name<E>(E);
    )*};
}

unary!(Added Zero Zig);

macro_rules! long {
    ($($name:ident)*) => {
        unary!($($name)*);

        #[language($($name,)* Lit<T>, Zero)]
        struct Long<T>;

        /// A match with an arm for each of `A1` to `A16`, and the given ones.
        macro_rules! match_long {
            ($term:expr, $arms:tt) => { match_all!($term, [$($name)*], $arms) };
        }
    };
}

macro_rules! match_all {
    ($term:expr, [$($name:ident)*], { $($arms:tt)* }) => {
        cases!(match $term { $($name(_) => stringify!($name).to_owned(),)* $($arms)* })
    };
}

long!(A1 A2 A3 A4 A5 A6 A7 A8 A9 A10 A11 A12 A13 A14 A15 A16);

#[language(extends(Long<u8>), remove(Zero), add(Added))]
struct Changed;

fn samples<L: Has<Lit<u8>> + Has<A2> + Has<A16>>() -> [Fix<L>; 3] {
    let one = || inj(Lit(1_u8));
    [one(), inj(A2(one())), inj(A16(one()))]
}

#[test]
fn each_case_finds_its_arm_after_slots_have_changed() {
    let name = |term: Fix<Changed>| match_long!(term, { Lit(n) => n.to_string(), Added(inner) => shown(inner) });
    assert_eq!(samples().map(name), ["1", "A2", "A16"]);
    assert_eq!(name(inj(Added(inj(Lit(7))))), "Lit(7)");
}

#[test]
fn each_case_finds_its_arm_when_whole_groups_change_places() {
    macro_rules! check {
        ([$($late:ident)*] [$($early:ident)*]) => {
            unary!($($late)*);
            #[language($($late,)* Lit<u8>)]
            struct Late;
            #[language(extends(Late), add($($early),*))]
            struct Both;

            let one = || inj(Lit(1));
            let terms: [Fix<Both>; 32] = [$(inj($late(one())),)* $(inj($early(one())),)*];
            let name = |term: Fix<Both>| match_all!(term, [$($late)* $($early)*], { Lit(n) => n.to_string() });
            assert_eq!(terms.map(name), [$(stringify!($late),)* $(stringify!($early),)*]);
        };
    }
    check!(
        [B1 B2 B3 B4 B5 B6 B7 B8 B9 B10 B11 B12 B13 B14 B15 B16]
        [A1 A2 A3 A4 A5 A6 A7 A8 A9 A10 A11 A12 A13 A14 A15 A16]
    );
}

#[test]
fn a_match_may_have_an_arm_too_many() {
    let name = |term: Fix<Long<u8>>| match_long!(&term, { Lit(n) => n.to_string(), Zero(_) => "0".into(), Zig(_) => "z".into() });
    assert_eq!(samples().map(name), ["1", "A2", "A16"]);
    assert_eq!(name(inj(Zero(inj(Lit(7))))), "0");
}

#[test]
fn the_last_case_may_come_from_two_parents() {
    #[language(Zero)]
    struct Other;
    #[language(extends(Long<u8>, Other))]
    struct Merged;

    let name = |mut term: Fix<Merged>| match_long!(&mut term, { Lit(n) => n.to_string(), Zero(_) => "0".into() });
    assert_eq!(samples().map(name), ["1", "A2", "A16"]);
    assert_eq!(name(inj(Zero(inj(Lit(7))))), "0");
}

#[test]
fn a_pass_carries_the_cases_that_an_extension_shares() {
    struct Rename;

    #[pass]
    impl Pass<Long<u8>, Changed> for Rename {
        fn zero(&mut self, Zero(inner): Zero) -> Fix<Changed> {
            inj(Added(self.run(inner)))
        }

        fn drop_a1(&mut self, A1(inner): A1) -> Fix<Changed> {
            self.run(inner)
        }
    }

    let renamed = Rename.run(term!(A16(Zero(A1(A2(Lit(1)))))));
    assert_eq!(shown(renamed), "A16(Added(A2(Lit(1))))");
}

#[test]
fn a_pass_may_change_the_payload_of_one_declaration() {
    struct IsOdd;

    #[pass]
    impl Pass<Long<u8>, Long<bool>> for IsOdd {
        fn literal(&mut self, Lit(n): Lit<u8>) -> Fix<Long<bool>> {
            inj(Lit(n % 2 == 1))
        }
    }

    let results = samples().map(|term| shown(IsOdd.run(term)));
    assert_eq!(results, ["Lit(true)", "A2(Lit(true))", "A16(Lit(true))"]);
}
