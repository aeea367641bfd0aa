//! Combining the results of searching the parts of a row into one result for the whole.

use super::bool::{Bool, No, Yes};
use super::witness::{Left, Many, Nope, Once, Refl, Right, Unique};

pub type IfFound<W, Then, Else> = <<W as Witness>::Found as Bool>::If<Then, Else>;

pub trait Witness: 'static {
    type Found: Bool;
    /// `Unique<Self>` for a path, so that the three outcomes are three types.
    type Outcome;
    /// The paper's `Ifi`: `Self` is the result for the left summand, and `R` for the right.
    type Join<R: Witness>: Witness;
    /// Whichever of the two was found, or `Many` for both.
    type Or<Other: Witness>: Witness;
    /// `Found`, unless `Self` was found as well.
    type Allow<Found: Once>: Witness;
    /// `P` in place of a path.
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

/// Whether two ids are equal, and so whether a search for one has found the other.
pub trait Equality: Bool {
    type Witness: Witness;
}

impl Equality for Yes {
    type Witness = Refl;
}

impl Equality for No {
    type Witness = Nope;
}
