//! What generated code calls. None of this is public API, and any release may change it.

pub use alloc::vec::Vec;
pub use core::convert::Infallible;
pub use core::default::Default;
pub use core::marker::PhantomData;
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, str};
pub use core::result::Result::{self, Err, Ok};

pub use variants_macros::{Variant, cases, language_step, term};

pub use crate::children::infer::{HasField, Helper, Twin};
pub use crate::children::reach::{Edits, Inferred, Maps, Visits};
pub use crate::children::shape::{OfSort, Shape};
pub use crate::defaulting::Fallback;
pub use crate::language::annotated::Unannotated;
pub use crate::language::bounds::{HasEach, LacksEach};
pub use crate::language::named::{
    IfCase, InTables, Listed, ListedIn, MayBeACase, Named, Nominal, Part, PartOf, added_once,
    distinct_sorts, inherited, listed_under, one_sort, removed_from,
};
pub use crate::language::subtract::Removes;
pub use crate::language::within::Embedding;
pub use crate::language::{AsCases, AsTree};
pub use crate::matching::coverage::{
    Constructors, GAP, NO_GAP, NotAnEnum, constant, constructors, gap_if_nested,
};
pub use crate::matching::exhaustive::exhaustive;
pub use crate::matching::guard::{LendsPart, NameFromAnotherMacro, TRIES, as_if_moved, known};
pub use crate::matching::partial::partial;
pub use crate::matching::rest::Part::{Arm, Rest};
pub use crate::matching::rest::{MapsWholeTerm, NothingRemoved, rest_of, with_rest};
pub use crate::matching::slice::slice_step;
pub use crate::matching::step::{Inferable, sample, step, type_of};
pub use crate::matching::subject::AsSubject;
pub use crate::pass::Declared;
pub use crate::pass::alarms::refuse_inside_a_join;
pub use crate::pass::annotations::{Ordinary, Policy, policy};
pub use crate::pass::crossing::Crossable;
pub use crate::pass::handlers::{ContextOf, Handle, Own, source_has};
pub use crate::pass::hooks::{
    Annotate, Enter, Hoist, Leave, LeaveBlind, LeaveList, Merge, OfOneSort, entry,
};
pub use crate::pass::join::lens::{ContextLens, Lens};
pub use crate::pass::join::member::{HandleJoined, Member, Shared, handed_on};
pub use crate::pass::join::{Fails, Joinable, Never, NoneFails};
pub use crate::pass::outcome::Outcome;
pub use crate::pass::plan::{Anywhere, Converts, Plan, Runs, Staying, allowed, travel};
pub use crate::pass::tail::{Around, Splice, tail};
pub use crate::pass::terms_of::{Childless, holds_terms};
pub use crate::row::Cases2::{Left, Right};
pub use crate::row::Row;
pub use crate::row::case::{Functor, Mapper, NotACase, Tag, Visitor, VisitorMut};
pub use crate::row::convert::{Absent, InOrder};
pub use crate::row::flat::Flat;
pub use crate::row::identity::choice::{No, Yes, ruled_out};
pub use crate::row::identity::id::{
    End, InModule, ModuleOf, X0, X1, X2, X3, X4, X5, X6, X7, X8, X9, XA, XB, XC, XD, XE, XF,
    module_byte,
};
pub use crate::row::identity::sort::Family;
pub use crate::row::order::Picked;
pub use crate::row::parts::{Last, Split};
pub use crate::row::sums::{Cases16, Cases64, Cases256, W16, W64, W256, place};
pub use crate::row::table::{
    Group, N0, N1, N2, N3, N4, N5, N6, N7, N8, N9, N10, N11, N12, N13, N14, N15, N16, Table,
};
pub use crate::term::build::build;
pub use crate::term::lift::proof::{Answer, Lift, NotFound, Of, Printer, Probe, Proof, Question};
pub use crate::term::lift::{Clones, Debugs, Displays, Eqs, Hashes, Ords, PartialEqs, PartialOrds};
pub use crate::{__is_a_case as is_a_case, __is_no_case as is_no_case};
pub use crate::{
    Case, Coproduct, Empty, Expr, Fix, Has, Lacks, Language, NoAnnotation, Pass, Remove, Sort,
    Terms, Within,
};
#[cfg(feature = "serde")]
pub use {
    crate::serde::lift::{LiftDeserialize, NotReadable, NotWritable, reader},
    crate::serde::read::Readable,
    crate::term::lift::Serializes,
    ::serde::{Deserialize, Deserializer, Serialize},
};
