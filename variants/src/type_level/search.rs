//! Combining the results of searching the parts of a row into one result for the whole.

use super::bool::{Bool, No, Yes};
use super::witness::{Left, Many, Nope, Once, Refl, Right, Unique};

pub type IfFound<W, Then, Else> = <<W as Witness>::Found as Bool>::If<Then, Else>;

/// The result of searching a row for a case: a path to the case, `Nope` or `Many`.
pub trait Witness: 'static {
    type Found: Bool;
    /// `Unique<Self>` for a path, and otherwise `Self`, so that each of the three outcomes can have its own impl.
    type Outcome;
    /// The result for a `Coproduct`, where `Self` is the result for its left side and `R` for its right. This
    /// is the paper's `Ifi`.
    type Join<R: Witness>: Witness;
    /// Whichever of `Self` and `Other` found the case, or `Many` if both did.
    type Or<Other: Witness>: Witness;
    /// The path `Found` if `Self` is `Nope`. Otherwise the case was found twice, and this is `Many`.
    type Allow<Found: Once>: Witness;
    /// `P` if `Self` is a path. `Nope` and `Many` stay as they are.
    type At<P: Once>: Witness;
}

impl Witness for Nope {
    type Found = No;
    type Outcome = Self;
    type Join<R: Witness> = R::At<Right<R>>;
    type Or<Other: Witness> = Other;
    type Allow<Found: Once> = Found;
    type At<P: Once> = Self;
}

impl Witness for Many {
    type Found = Yes;
    type Outcome = Self;
    type Join<R: Witness> = Self;
    type Or<Other: Witness> = Self;
    type Allow<Found: Once> = Self;
    type At<P: Once> = Self;
}

impl<W: Once> Witness for W {
    type Found = Yes;
    type Outcome = Unique<W>;
    type Join<R: Witness> = R::Allow<Left<W>>;
    type Or<Other: Witness> = Other::Allow<W>;
    type Allow<Found: Once> = Many;
    type At<P: Once> = P;
}

/// The result of comparing two ids, which also serves as the result of searching one case for the other.
pub trait Equality: Bool {
    type Witness: Witness;
}

impl Equality for Yes {
    type Witness = Refl;
}

impl Equality for No {
    type Witness = Nope;
}
