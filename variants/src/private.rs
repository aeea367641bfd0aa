//! What generated code calls. None of this is public API, and any release may change it.

pub use core::convert::Infallible;
pub use core::ops::ControlFlow;
pub use core::option::Option::{self, Some};
pub use core::primitive::str;
pub use core::result::Result::{self, Err, Ok};

pub use variants_macros::{Variant, cases, language_step};

pub use crate::case::{Mapper, NotACase, Tag, Visitor, VisitorMut};
pub use crate::children::infer::{Child, Field, From, Holds, TermsOf, Twin};
pub use crate::children::shape::{OfSort, Payload, Shape};
pub use crate::defaulting::Fallback;
pub use crate::identity::choice::{No, Yes};
pub use crate::identity::id::{
    InModule, ModuleOf, X0, X1, X2, X3, X4, X5, X6, X7, X8, X9, XA, XB, XC, XD, XE, XF, module_byte,
};
pub use crate::identity::sort::Family;
pub use crate::language::annotated::Unannotated;
pub use crate::language::bounds::{HasEach, LacksEach};
pub use crate::language::named::{
    Keeps, Listed, ListedIn, Named, Nominal, Part, PartOf, added_once, distinct_sorts,
    listed_under, removed_from,
};
pub use crate::language::parts::{Last, Split};
pub use crate::language::subtract::Removes;
pub use crate::language::within::Embedding;
pub use crate::matching::arms::Width;
pub use crate::matching::exhaustive::exhaustive;
pub use crate::matching::partial::partial;
pub use crate::matching::rest::{
    Part::{Arm, Rest},
    with_rest,
};
pub use crate::matching::subject::AsSubject;
pub use crate::pass::routes::{Handle, Handling, Rules, source_has};
pub use crate::pass::sorts::Runs;
pub use crate::row::Cases2::{Left, Right};
pub use crate::row::Row;
pub use crate::row::flat::{Cases16, Cases64, Cases256, Flat};
pub use crate::row::table::{
    Group, N0, N1, N2, N3, N4, N5, N6, N7, N8, N9, N10, N11, N12, N13, N14, N15, N16, Table,
};
pub use crate::row::witness::{Left as InLeft, Right as InRight, Slot};
pub use crate::term::inspect::{
    Clones, Debugs, Eqs, Hashes, Lift, Of, Ords, PartialEqs, PartialOrds, Probe, Supports,
    SupportsOrd, SupportsPartialOrd, Unliftable,
};
pub use crate::{
    __attempt as attempt, __proceed as proceed, Case, Coproduct, Empty, Expr, Fix, Has, Lacks,
    Language, NoAnnotation, Remove, Sort, Within, with_stack,
};
#[cfg(feature = "serde")]
pub use {
    crate::serde::lift::{LiftDeserialize, UnliftableSerde, Writable},
    crate::serde::read::Readable,
    crate::term::inspect::Serializes,
    ::serde::{Deserialize, Deserializer, Serialize, Serializer},
};
