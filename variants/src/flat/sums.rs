//! The flat enums. A named language stores its nodes in them, and an exhaustive `cases!` converts its subject to one.
//!
//! They are written here once, in three widths, so that a user's crate type-checks no code per case and
//! language. Unused variants are uninhabited, and so take no space and need no arm. Whatever an arm here does
//! is checked 336 times, once per variant, so it treats its case as opaque and only calls a constant.

use super::contents::{Contents, Held};
use super::functions::{
    Editing, GroupCalls, GroupLends, GroupLendsMut, GroupMaps, GroupTurns, GroupVisits, TableCalls,
    TableLends, TableLendsMut, TableMaps, TableTurns, TableVisits,
};
use super::table;
use super::width::{Variant, Width};
use crate::row::call::{Comparison, Consuming, Copying, Reading, Zipping};

#[cfg(not(debug_assertions))]
use {
    crate::pointer::{Stored, in_place::map_variants},
    alloc::boxed::Box,
};

/// Calls `$then!` once per width, with the name of its enum and a line per variant.
macro_rules! for_each_width {
    ($then:ident) => {
        for_each_width! { @groups $then W16 Cases16 [
            G0 N0 [V0 V1 V2 V3 V4 V5 V6 V7 V8 V9 V10 V11 V12 V13 V14 V15]
        ] }
        for_each_width! { @groups $then W64 Cases64 [
            G0 N0 [V0 V1 V2 V3 V4 V5 V6 V7 V8 V9 V10 V11 V12 V13 V14 V15]
            G1 N1 [V16 V17 V18 V19 V20 V21 V22 V23 V24 V25 V26 V27 V28 V29 V30 V31]
            G2 N2 [V32 V33 V34 V35 V36 V37 V38 V39 V40 V41 V42 V43 V44 V45 V46 V47]
            G3 N3 [V48 V49 V50 V51 V52 V53 V54 V55 V56 V57 V58 V59 V60 V61 V62 V63]
        ] }
        for_each_width! { @groups $then W256 Cases256 [
            G0 N0 [V0 V1 V2 V3 V4 V5 V6 V7 V8 V9 V10 V11 V12 V13 V14 V15]
            G1 N1 [V16 V17 V18 V19 V20 V21 V22 V23 V24 V25 V26 V27 V28 V29 V30 V31]
            G2 N2 [V32 V33 V34 V35 V36 V37 V38 V39 V40 V41 V42 V43 V44 V45 V46 V47]
            G3 N3 [V48 V49 V50 V51 V52 V53 V54 V55 V56 V57 V58 V59 V60 V61 V62 V63]
            G4 N4 [V64 V65 V66 V67 V68 V69 V70 V71 V72 V73 V74 V75 V76 V77 V78 V79]
            G5 N5 [V80 V81 V82 V83 V84 V85 V86 V87 V88 V89 V90 V91 V92 V93 V94 V95]
            G6 N6 [V96 V97 V98 V99 V100 V101 V102 V103 V104 V105 V106 V107 V108 V109 V110 V111]
            G7 N7 [V112 V113 V114 V115 V116 V117 V118 V119 V120 V121 V122 V123 V124 V125 V126 V127]
            G8 N8 [V128 V129 V130 V131 V132 V133 V134 V135 V136 V137 V138 V139 V140 V141 V142 V143]
            G9 N9 [V144 V145 V146 V147 V148 V149 V150 V151 V152 V153 V154 V155 V156 V157 V158 V159]
            G10 N10 [V160 V161 V162 V163 V164 V165 V166 V167 V168 V169 V170 V171 V172 V173 V174 V175]
            G11 N11 [V176 V177 V178 V179 V180 V181 V182 V183 V184 V185 V186 V187 V188 V189 V190 V191]
            G12 N12 [V192 V193 V194 V195 V196 V197 V198 V199 V200 V201 V202 V203 V204 V205 V206 V207]
            G13 N13 [V208 V209 V210 V211 V212 V213 V214 V215 V216 V217 V218 V219 V220 V221 V222 V223]
            G14 N14 [V224 V225 V226 V227 V228 V229 V230 V231 V232 V233 V234 V235 V236 V237 V238 V239]
            G15 N15 [V240 V241 V242 V243 V244 V245 V246 V247 V248 V249 V250 V251 V252 V253 V254 V255]
        ] }
    };
    (@groups $then:ident $width:ident $sum:ident [$(
        $group:ident $g:ident [
            $v0:ident $v1:ident $v2:ident $v3:ident $v4:ident $v5:ident $v6:ident $v7:ident
            $v8:ident $v9:ident $v10:ident $v11:ident $v12:ident $v13:ident $v14:ident $v15:ident
        ]
    )*]) => {
        $then! { $width $sum $(
            [$v0 $group E0 $g N0] [$v1 $group E1 $g N1]
            [$v2 $group E2 $g N2] [$v3 $group E3 $g N3]
            [$v4 $group E4 $g N4] [$v5 $group E5 $g N5]
            [$v6 $group E6 $g N6] [$v7 $group E7 $g N7]
            [$v8 $group E8 $g N8] [$v9 $group E9 $g N9]
            [$v10 $group E10 $g N10] [$v11 $group E11 $g N11]
            [$v12 $group E12 $g N12] [$v13 $group E13 $g N13]
            [$v14 $group E14 $g N14] [$v15 $group E15 $g N15]
        )* }
    };
}

/// Matches on a node to visit its children. The arms for cases without children do nothing.
///
/// The narrowest enum gets a chain of `if let`s, which the optimizer merges into one test where all those
/// cases share the default. A small language then needs no jump table, which makes `Rules` a tenth faster. An
/// unoptimized build keeps the chain, so the wider enums get a `match`.
macro_rules! visit_case {
    (W16, $sum:ident, $($pattern:pat => $arm:expr,)*) => { $(if let $pattern = $sum { $arm } else)* {} };
    ($wider:ident, $sum:ident, $($arms:tt)*) => { match $sum { $($arms)* } };
}

macro_rules! sums {
    ($width:ident $sum:ident $(
        [$variant:ident $group:ident $entry:ident $g:ident $e:ident]
    )*) => {
        pub struct $width;

        pub enum $sum<A: Contents> {
            $($variant(Held<A, table::$g, table::$e>),)*
        }

        impl Width for $width {
            type Sum<A: Contents> = $sum<A>;

            #[inline]
            fn position<A: Contents>(sum: &Self::Sum<A>) -> usize {
                match sum {
                    $($sum::$variant(_) => Position::$variant as usize,)*
                }
            }

            #[inline]
            fn turn<A: Contents, B: Contents, T: TableTurns<A, B>>(sum: Self::Sum<A>) -> Self::Sum<B> {
                match sum {
                    $($sum::$variant(case) => $sum::$variant((T::$group::$entry)(case)),)*
                }
            }

            #[inline]
            fn lend<'a, A: Contents + 'a, B: Contents, T: TableLends<'a, A, B>>(sum: &'a Self::Sum<A>) -> Self::Sum<B> {
                match sum {
                    $($sum::$variant(case) => $sum::$variant((T::$group::$entry)(case)),)*
                }
            }

            #[inline]
            fn lend_mut<'a, A: Contents + 'a, B: Contents, T: TableLendsMut<'a, A, B>>(
                sum: &'a mut Self::Sum<A>,
            ) -> Self::Sum<B> {
                match sum {
                    $($sum::$variant(case) => $sum::$variant((T::$group::$entry)(case)),)*
                }
            }

            #[inline]
            fn visit<'a, A: Contents + 'a, V, T: TableVisits<'a, A, V>>(sum: &'a Self::Sum<A>, visitor: &mut V) {
                visit_case!($width, sum, $($sum::$variant(case) => (T::$group::$entry)(case, visitor),)*)
            }

            #[inline]
            fn edit<A: Contents, V, T: TableCalls<Editing<V>, A>>(sum: &mut Self::Sum<A>, visitor: &mut V) {
                visit_case!($width, sum, $($sum::$variant(case) => (T::$group::$entry)(case, visitor),)*)
            }

            #[inline]
            fn map<A: Contents, B: Contents, M, T: TableMaps<A, B, M>>(
                sum: Self::Sum<A>,
                mapper: &mut M,
            ) -> Self::Sum<B> {
                match sum {
                    $($sum::$variant(case) => $sum::$variant((T::$group::$entry)(case, mapper)),)*
                }
            }

            #[cfg(not(debug_assertions))]
            #[inline]
            fn map_case<A: Contents, B: Contents, M, T: TableMaps<A, B, M>, Old, New>(
                stored: Box<Stored<Self::Sum<A>, Old>>,
                mapper: &mut M,
            ) -> Box<Stored<Self::Sum<B>, New>> {
                map_variants!(stored, mapper, $sum { $($variant: T::$group::$entry,)* })
            }

            #[inline]
            fn consume<A: Contents, F, C, Out, T: TableCalls<Consuming<F, C, Out>, A>>(
                sum: Self::Sum<A>,
                context: &mut C,
            ) -> Out {
                match sum {
                    $($sum::$variant(case) => (T::$group::$entry)(case, context),)*
                }
            }

            #[inline]
            fn read<A: Contents, F, C, Out, T: TableCalls<Reading<F, C, Out>, A>>(
                sum: &Self::Sum<A>,
                context: C,
            ) -> Out {
                match sum {
                    $($sum::$variant(case) => (T::$group::$entry)(case, context),)*
                }
            }

            #[inline]
            fn copy<A: Contents, F, T: TableCalls<Copying<F>, A>>(sum: &Self::Sum<A>) -> Self::Sum<A> {
                match sum {
                    $($sum::$variant(case) => $sum::$variant((T::$group::$entry)(case)),)*
                }
            }

            #[inline]
            fn zip<A: Contents, F, Out: Comparison, T: TableCalls<Zipping<F, Out>, A>>(
                left: &Self::Sum<A>,
                right: &Self::Sum<A>,
            ) -> Out {
                match (left, right) {
                    $(($sum::$variant(left), $sum::$variant(right)) => (T::$group::$entry)(left, right),)*
                    _ => Out::of_different_cases(),
                }
            }
        }

        $(impl Variant<table::$g, table::$e> for $width {
            #[inline]
            fn inject<A: Contents>(case: Held<A, table::$g, table::$e>) -> $sum<A> {
                $sum::$variant(case)
            }

            #[inline]
            fn get<A: Contents>(sum: &$sum<A>) -> Option<&Held<A, table::$g, table::$e>> {
                match sum {
                    $sum::$variant(case) => Some(case),
                    _ => None,
                }
            }

            #[inline]
            fn project<A: Contents>(sum: $sum<A>) -> Result<Held<A, table::$g, table::$e>, $sum<A>> {
                match sum {
                    $sum::$variant(case) => Ok(case),
                    other => Err(other),
                }
            }
        })*
    };
}

for_each_width!(sums);

macro_rules! places {
    (W256 $sum:ident $([$variant:ident $group:ident $entry:ident $g:ident $e:ident])*) => {
        enum Position {
            $($variant,)*
        }

        /// Short names for the slots, of which `#[language]` writes one per case.
        pub mod place {
            $(pub type $variant = crate::type_level::witness::Slot<super::table::$g, super::table::$e>;)*
        }
    };
    ($($narrower:tt)*) => {};
}

for_each_width!(places);
