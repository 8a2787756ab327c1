//! The lines of `verify`.
//!
//! Each statement is listed as "proved" or "not proved", or follows "it is false that" in an error.

use super::{Worded, Wording, wording};
use crate::eval::Variables;
use crate::render::message::{Message, Part, message, with_math};
use crate::verify::{Refusal, Statement};

pub const WORDINGS: &[Wording] = &[wording::<Refusal>];

impl Worded for Refusal {
    fn words(&self, _: &Variables) -> Message {
        match self {
            Refusal::NoCheck { kind } => {
                message!["`verify` has no check for a result of `", *kind, "`"]
            }
            Refusal::False(claim) => {
                message![
                    "the check failed: it is false that ",
                    worded_statement(*claim)
                ]
            }
        }
    }
}

/// As a text of the language, which is a part of the result of `verify`.
pub fn statement(statement: Statement) -> String {
    marked_up(statement).replace(['$', '`'], "")
}

pub fn worded_statement(statement: Statement) -> Message {
    let mut message = Message::new();
    for (index, piece) in marked_up(statement).split('`').enumerate() {
        match index % 2 {
            0 => message.extend(with_math(piece)),
            _ => message.push(Part::Verbatim(piece.into())),
        }
    }
    message
}

/// Dollar signs enclose mathematics, and backticks a call. Neither is printed.
fn marked_up(statement: Statement) -> &'static str {
    use Statement::*;
    match statement {
        SeriesHasInitialValues => "each series has the initial values, and is not constant",
        SeriesSolvesEquation => "each series solves the equation as far as its $O$-term allows",
        SolutionsAreDistinct => "no solution is listed twice",
        SolutionsMatchPlaces => "there are as many as there are suitable places in the resolution",
        PointIsCritical => "each point is critical",
        CountMatchesPlaces => "each count is that of the suitable places in the resolution",
        CriticalPointsAreAll => "eliminating the other variable gives as many points",
        BasisIsTriangular => {
            "the basis is triangular, and has denominators only where the discriminant allows"
        }
        RingIsLocallyMaximal => "the ring is maximal above that $x$, by the test of Round 2",
        RingIsMaximal => {
            "the ring is maximal, by the test of Round 2 at each multiple root of the whole discriminant"
        }
        SpanIsRing => "the span is a ring, so every element is integral",
        BranchesMakeDegree => "the branches add up to the degree of the chain",
        BranchSolvesChain => "each branch solves the chain as far as its $O$-terms allow",
        CriticalValuesAreAll => "that no initial vanishes above another value of the free variable",
        BranchesWithPolesMakeDegree => {
            "the branches above each value, poles included, add up to the degree of the chain"
        }
        CentresAreListedOnce => "each centre where an initial vanishes is listed once",
        PointsAreReached => "a branch tends to each point listed",
        ChainSolvesSystem => "each chain solves the system",
        ChainsHoldSamples => {
            "the chains hold a sample point of every component that the reverse order of variables gives"
        }
        NoSolutionIsMissing => "that no solution is missing, beyond sample points",
        ClosuresShareSamples => {
            "a sample point of each component, before and after, lies in the other closure"
        }
        ClosuresAreEqual => "that the closures are equal, beyond sample points",
        ChainIsRegular => "each chain is regular and squarefree",
        ChainsAreIrredundant => "no component or point lies in two chains",
        VerticalLineIsListed => "the vertical line is listed as often as it divides $f$",
        BranchHasMultiplicity => "each branch passes through the point with its multiplicity",
        AbscissaHasCentre => "$x$ has the stated centre and ramification",
        SeriesAgreesWithOneRoot => {
            "each series, up to its $O$-term, agrees with exactly one root, of the stated multiplicity"
        }
        ClassHasConjugates => "each class has the stated number of conjugates",
        ClassesAreDistinct => "no two classes share a root",
        NoRootIsMissing => "no root is missing",
        MultiplicitiesMakeOrder => "the multiplicities of the branches add up to the order of $f$",
        MilnorIsOrderOfResultant => {
            "the Milnor number is the order of a resultant of the partial derivatives"
        }
        DeltaFromSemigroups => "delta is the gaps of the semigroups plus the intersection numbers",
        BranchesFitMilnor => "the number of branches fits Milnor's formula",
        BranchCountInCharacteristicP => {
            "the number of branches, as Milnor's formula may fail in characteristic $p$"
        }
        DeltaIsIndex => "delta is the index that Round 2 finds",
        CasesOfTriplePoint => "the cases, the outcome and the series of the branches",
        IntersectionIsOrderOfResultant => {
            "the number is the order of a resultant, or the curves share a component"
        }
        PointIsSingular => "every point listed is singular",
        PointsAreDistinct => "no point is listed twice",
        SingularPointsAreAll => {
            "no point is missing, as the deltas give the genus that Hurwitz's formula gives"
        }
        ComponentsMatchClosedForms => {
            "the components are as many as the closed forms with poles on the curve"
        }
        ComponentCount => "the number of components, and so the genus itself",
        OtherProjectionAgrees => {
            "the projection to the other variable gives the same genus less components"
        }
        DegreeFormulaAgrees => {
            "the degree and the deltas of the projective curve give the same genus less components"
        }
        Deltas => "the deltas themselves; `verify(singularities(f))` checks each",
        MapLeadsToSmoothPoint => "each place's map leads to a smooth point",
        ParameterHasOrderOne => "each parameter has order one",
        RamificationIsOrderOfX => "each ramification index is the order of $x$",
        RamificationsMakeDegree => "the ramification indices add up to the degree",
        MultiplicityIsLeastOnLines => {
            "the multiplicity is the least order of $f$ on a line through the point"
        }
        TjurinaIsDimensionOfJets => {
            "the Tjurina number is the dimension that linear algebra on truncated polynomials finds"
        }
        PointIsOnRepeatedFactor => {
            "the number is infinite exactly if $f$, $f_x$ and $f_y$ share a factor through the point"
        }
        QuotientsAreCoprime => "the common factor divides both curves, and leaves no other",
        PointIsOnBoth => "each point lies on both curves, with at least its multiplicity",
        MultiplicitiesMakeBezout => "the multiplicities add up to Bézout's number",
        FlexHasContact => "each point is smooth, and meets its tangent as often as is stated",
        FlexesMakeHessian => {
            "no flex is missing, as flexes and singular points make up the intersection with Hesse's curve"
        }
        PointsAtInfinityAreAll => "the points at infinity add up to the degree",
        LinesMakeCone => "the lines are distinct, and their powers make up the tangent cone",
        ComponentDivides => "each component divides the polynomial exactly as often as it repeats",
        ComponentsMakeDegree => {
            "the classes are distinct, and with their conjugates add up to the degree"
        }
        EquationHoldsTangents => "every tangent of the curve solves the equation",
        DegreeIsClass => "its degree is the class of the curve, by Plücker's formula",
        EquationHoldsPair => "the pair solves the equation",
        EquationIsIrreducible => "the equation is irreducible",
        SeriesSolvesNorm => {
            "the series solves the polynomial equation of the function, as far as its $O$-term allows"
        }
        RootsArePrincipal => "that it is the solution with the principal roots",
        PointSolvesSystem => "each point solves the system",
        ReverseOrderGivesAsMany => "the reverse order of variables gives as many solutions",
        ConditionsSuffice => {
            "the result holds for all values of the parameters that meet its conditions, and not only for general ones"
        }
        ReverseOrderGivesGenus => {
            "the reverse order of variables gives the same genus and components"
        }
        RamifiedPlacesAreAll => {
            "no ramified place is missing, by the genus from the other variable"
        }
    }
}
