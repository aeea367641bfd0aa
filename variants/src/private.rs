//! What generated code calls. None of this is public API, and any release may change it.

pub use alloc::boxed;
pub use alloc::vec::Vec;
pub use core::clone::Clone;
pub use core::convert::Infallible;
pub use core::default::Default;
pub use core::marker::PhantomData;
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, str};
pub use core::result::Result::{self, Err, Ok};

pub use variants_macros::{Variant, cases, language_step, term};

pub use crate::case::Tag;
pub use crate::case::family::Family;
pub use crate::case::functor::{Functor, Mapper, Visitor, VisitorMut};
pub use crate::case::module_id::{InModule, ModuleOf, module_byte};
pub use crate::case::wording::{NotACase, payload};
pub use crate::children::Shape;
pub use crate::children::build_time::{Edits, Inferred, Maps, Visits};
pub use crate::children::infer::{HasField, Helper, Twin};
pub use crate::children::shapes::OfSort;
pub use crate::flat::Flat;
pub use crate::flat::build_time::by_rank::Picked;
pub use crate::flat::routes::InOrder;
pub use crate::flat::sums::{Cases16, Cases64, Cases256, W16, W64, W256, place};
pub use crate::flat::table::{
    Group, N0, N1, N2, N3, N4, N5, N6, N7, N8, N9, N10, N11, N12, N13, N14, N15, N16, Table,
};
pub use crate::language::annotated::Unannotated;
pub use crate::language::build_time::{InTables, Listed, ListedIn};
pub use crate::language::checks::{
    added_once, distinct_sorts, inherited, listed_under, one_sort, removed_from,
};
pub use crate::language::defaulting::Fallback;
pub use crate::language::has::{HasEach, LacksEach};
pub use crate::language::named::{Named, Nominal, Part, PartOf};
pub use crate::language::remove::Removes;
pub use crate::language::within::Embedding;
pub use crate::language::wording::{IfCase, MayBeACase, one_annotation};
pub use crate::language::{AsCases, AsTree};
pub use crate::matching::coverage::{
    Constructors, GAP, NO_GAP, NotAnEnum, constant, constructors, gap_if_nested,
};
pub use crate::matching::exhaustive::exhaustive;
pub use crate::matching::nested::guard::{
    LendsPart, NameFromAnotherMacro, TRIES, as_if_moved, known,
};
pub use crate::matching::nested::in_list::slice_step;
pub use crate::matching::nested::step::step;
pub use crate::matching::nested::{sample, type_of};
pub use crate::matching::partial::partial;
pub use crate::matching::rest::ArmOrRest::{Arm, Rest};
pub use crate::matching::rest::{MapsWholeTerm, NothingRemoved, rest_of};
pub use crate::matching::wording::calls::with_rest;
pub use crate::matching::wording::subject::AsSubject;
pub use crate::mirror::collections::{Collected, InContainer};
pub use crate::mirror::depth::{Depth, convert_helper, convert_term};
pub use crate::mirror::pointers::{InSlice, Unboxed, copy_and_drop};
pub use crate::mirror::wording::{taken_apart, unknown_variant};
pub use crate::mirror::wrappers::{last_resort, own_or_outer};
pub use crate::mirror::{EachItem, FromBorrowed, FromOwned, IntoPlain, Mirror, Outer, Plain, Same};
pub use crate::pass::Declared;
pub use crate::pass::alarms::refuse_inside_a_join;
pub use crate::pass::annotations::{Ordinary, Policy, policy};
pub use crate::pass::conversion::{Converts, allowed};
pub use crate::pass::crossing::Crossable;
pub use crate::pass::handlers::{ContextOf, Handle, OwnHandlers};
pub use crate::pass::hook_kinds::{
    Annotate, AnnotateHook, Enter, EnterHook, Hoist, HoistHook, Leave, LeaveBlind, LeaveBlindHook,
    LeaveHook, LeaveList, LeaveListHook, Merge, MergeHook, OfOneSort,
};
pub use crate::pass::join::failure::{Fails, Joinable, Never};
pub use crate::pass::join::lens::{ContextLens, Lens};
pub use crate::pass::join::member::{HandleJoined, Member, MemberHandlers, handed_on};
pub use crate::pass::join::wording::NoneFails;
pub use crate::pass::outcome::Outcome;
pub use crate::pass::run::Runs;
pub use crate::pass::splice::{Around, Splice};
pub use crate::pass::tail::tail;
pub use crate::pass::terms_of::{Childless, holds_terms};
pub use crate::pass::travel::choose::{Anywhere, Staying, travel};
pub use crate::pass::wording::source_has;
pub use crate::row::Row;
pub use crate::row::coproduct::Cases2::{Left, Right};
pub use crate::row::parts::{Last, Split};
pub use crate::row::routing::Absent;
pub use crate::stack::with_stack;
pub use crate::term::build::build;
pub use crate::term::lift::proof::{NotFound, Probe};
pub use crate::term::lift::traits::{
    Clones, Debugs, Displays, Eqs, Hashes, Ords, PartialEqs, PartialOrds,
};
pub use crate::term::lift::{Answer, Lift, Of, Printer, Proof, Question};
pub use crate::type_level::bool::{No, Yes};
pub use crate::type_level::build_time::OnceKnown;
pub use crate::type_level::id::{
    End, X0, X1, X2, X3, X4, X5, X6, X7, X8, X9, XA, XB, XC, XD, XE, XF,
};
pub use crate::type_level::never::ruled_out;
pub use crate::type_level::probe::Inferable;
pub use crate::{__is_a_case as is_a_case, __is_no_case as is_no_case};
pub use crate::{
    Case, Coproduct, Empty, Expr, Fix, Has, Lacks, Language, NoAnnotation, Pass, Remove, Sort,
    Terms, Within, inj,
};
#[cfg(feature = "serde")]
pub use {
    crate::serde::lift::{NotReadable, NotWritable, reader},
    crate::serde::read::{LiftDeserialize, Readable},
    crate::term::lift::traits::Serializes,
    ::serde::{Deserialize, Deserializer, Serialize},
};
