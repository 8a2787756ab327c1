//! What a check proved, and what it left open.

use crate::algebra::{Reason, Result};

/// What a check can say of a result.
///
/// A *place* of F(y, y') = 0 is a parametrization y = A, y' = B, and is *suitable* if ord A' = ord
/// B. An *initial* is the leading coefficient of a polynomial of a chain, in its largest variable.
/// *Round 2* enlarges a ring by the multipliers of its radical, until it is integrally closed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Statement {
    // Differential equations.
    /// Each series has the initial values, and is not constant.
    SeriesHasInitialValues,
    /// Each series solves the equation as far as its O-term allows.
    SeriesSolvesEquation,
    /// No two of the series are conjugate.
    SolutionsAreDistinct,
    /// There are as many solutions as suitable places.
    SolutionsMatchPlaces,
    /// At each point F vanishes, and so does y' or dF/dy'.
    PointIsCritical,
    /// The count of solutions at each point is that of its suitable places.
    CountMatchesPlaces,
    /// Eliminating the other variable gives as many critical points.
    CriticalPointsAreAll,

    // Integral bases.
    /// There is a monic numerator of each degree, and denominators only where the discriminant
    /// allows, or only at the one x that was asked for.
    BasisIsTriangular,
    /// Round 2 cannot enlarge the ring above the one x that was asked for.
    RingIsLocallyMaximal,
    /// Round 2 cannot enlarge the ring at any prime.
    RingIsMaximal,
    /// The span of the basis is a ring, so every element is integral.
    SpanIsRing,

    // Chains.
    /// The branches, with their ramification and conjugates, add up to the degree of the chain.
    BranchesMakeDegree,
    /// Each branch solves the chain as far as its O-terms allow.
    BranchSolvesChain,
    /// No initial vanishes on the curve above another value of the free variable. Never proved.
    CriticalValuesAreAll,
    /// Above each value, the branches with or without poles add up to the degree of the chain.
    BranchesWithPolesMakeDegree,
    /// Each limit of a branch at which an initial vanishes is listed once, up to conjugacy.
    CentresAreListedOnce,
    /// A branch tends to each point that is listed.
    PointsAreReached,
    /// The system vanishes on each chain.
    ChainSolvesSystem,
    /// The chains hold a point of every component that the reverse order of variables gives.
    ChainsHoldSamples,
    /// The chains hold every solution. Never proved.
    NoSolutionIsMissing,
    /// A point of each component of either list of chains lies in the closure of the other list.
    ClosuresShareSamples,
    /// The two lists of chains have the same closure. Never proved.
    ClosuresAreEqual,
    /// Each chain is regular and squarefree.
    ChainIsRegular,
    /// No component or isolated point lies in two chains.
    ChainsAreIrredundant,

    // Expansions.
    /// The vertical line through the point is listed as often as it divides f.
    VerticalLineIsListed,
    /// Each branch passes through the point, with its stated multiplicity.
    BranchHasMultiplicity,
    /// x - a, or 1/x above infinity, is c*t^e with the stated e.
    AbscissaHasCentre,
    /// Up to its O-term, each series agrees with as many roots as its stated multiplicity in f.
    SeriesAgreesWithOneRoot,
    /// Each class has the stated number of conjugates.
    ClassHasConjugates,
    /// No two classes share a root.
    ClassesAreDistinct,
    /// The roots of the classes add up to the number of roots.
    NoRootIsMissing,

    // Singular points.
    /// The multiplicity, and the sum of those of the branches, are the order of f at the point.
    MultiplicitiesMakeOrder,
    /// The Milnor number is the order of a resultant of the partial derivatives.
    MilnorIsOrderOfResultant,
    /// Delta is the number of gaps of the semigroups, plus the intersection numbers of the
    /// branches.
    DeltaFromSemigroups,
    /// The Milnor number is 2*delta + 1 less the number of branches.
    BranchesFitMilnor,
    /// The number of branches is right where that formula may fail. Never proved.
    BranchCountInCharacteristicP,
    /// Delta is the index of the local ring in the closure that Round 2 finds.
    DeltaIsIndex,
    /// The cases, the outcome and the series of a triple point are right. Never proved.
    CasesOfTriplePoint,
    /// The intersection number is the order of a resultant, or infinite on a shared component.
    IntersectionIsOrderOfResultant,
    /// Each point has a multiplicity above 1.
    PointIsSingular,
    /// No two of the points are conjugate.
    PointsAreDistinct,
    /// No point is missing, as the degree and the deltas give the genus of Hurwitz's formula.
    SingularPointsAreAll,

    // The genus.
    /// The components are as many as the independent closed forms (g dx + h dy)/f of low degree.
    ComponentsMatchClosedForms,
    /// The number of components is right. It is left open when those forms do not decide it.
    ComponentCount,
    /// The projection to the y-line gives the same genus and components.
    OtherProjectionAgrees,
    /// The degree and the deltas of the projective curve give the same genus less components.
    DegreeFormulaAgrees,
    /// The deltas in that formula are right. The check of a genus never proves it.
    Deltas,

    // Resolutions.
    /// The changes of variables of each place lead to a smooth point.
    MapLeadsToSmoothPoint,
    /// The local parameter of each place has order one there.
    ParameterHasOrderOne,
    /// Each ramification index is the order of x - a, or of 1/x above infinity.
    RamificationIsOrderOfX,
    /// The ramification indices above one x add up to the degree in y.
    RamificationsMakeDegree,
    /// No ramified place is missing, by Hurwitz's formula with the genus from the y-line.
    RamifiedPlacesAreAll,

    // Single numbers at a point.
    /// The multiplicity is the least order of f on a line through the point.
    MultiplicityIsLeastOnLines,
    /// The Tjurina number is the dimension that linear algebra on truncated polynomials finds.
    TjurinaIsDimensionOfJets,
    /// The number is infinite exactly if f, f_x and f_y share a factor through the point.
    PointIsOnRepeatedFactor,

    // Points of the projective plane.
    /// The common factor divides both curves, and leaves no other.
    QuotientsAreCoprime,
    /// Each point lies on both curves, with at least its multiplicity.
    PointIsOnBoth,
    /// The multiplicities add up to Bézout's number.
    MultiplicitiesMakeBezout,
    /// Each point is smooth, and meets its tangent as often as is stated.
    FlexHasContact,
    /// No flex is missing, as flexes and singular points make up the intersection with Hesse's
    /// curve.
    FlexesMakeHessian,
    /// The points at infinity add up to the degree.
    PointsAtInfinityAreAll,

    // Equations.
    /// The lines are distinct, and their powers make up the tangent cone.
    LinesMakeCone,
    /// Each component divides the polynomial exactly as often as it repeats.
    ComponentDivides,
    /// The classes are distinct, and with their conjugates add up to the degree.
    ComponentsMakeDegree,
    /// Every tangent of the curve solves the equation.
    EquationHoldsTangents,
    /// Its degree is the class of the curve, by Plücker's formula.
    DegreeIsClass,
    /// The pair solves the equation.
    EquationHoldsPair,
    /// The equation is irreducible.
    EquationIsIrreducible,

    // Functions that are written out.
    /// The series solves the polynomial equation of the function, as far as its O-term allows.
    SeriesSolvesNorm,
    /// It is the solution with the principal roots. Never proved.
    RootsArePrincipal,

    // Systems.
    /// Each point solves the system.
    PointSolvesSystem,
    /// The reverse order of variables gives as many solutions.
    ReverseOrderGivesAsMany,
    /// The reverse order of variables gives the same genus and components.
    ReverseOrderGivesGenus,

    // Parameters.
    /// The generic result holds for all numbers that meet its conditions. Never proved.
    ConditionsSuffice,
}

#[derive(Debug)]
pub enum Refusal {
    /// Results of this kind have no second method.
    NoCheck {
        kind: &'static str,
    },
    False(Statement),
}

impl Reason for Refusal {}

/// A statement that is left open for one part of a result is not proved, whatever the others show.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    proved: Vec<Statement>,
    open: Vec<Statement>,
}

impl Findings {
    pub fn proved(&self) -> &[Statement] {
        &self.proved
    }

    pub fn open(&self) -> &[Statement] {
        &self.open
    }

    /// Enters a statement that holds, and fails on one that does not.
    pub(super) fn require(&mut self, holds: bool, statement: Statement) -> Result<()> {
        if !holds {
            return Err(Refusal::False(statement).into());
        }
        if !self.proved.contains(&statement) && !self.open.contains(&statement) {
            self.proved.push(statement);
        }
        Ok(())
    }

    /// The same, but one whose check was too large to make is left open.
    pub(super) fn require_if_known(
        &mut self,
        holds: Option<bool>,
        statement: Statement,
    ) -> Result<()> {
        match holds {
            Some(holds) => self.require(holds, statement)?,
            None => self.leave(statement),
        }
        Ok(())
    }

    /// Enters a statement that the check does not prove.
    pub(super) fn leave(&mut self, statement: Statement) {
        self.proved.retain(|proved| *proved != statement);
        if !self.open.contains(&statement) {
            self.open.push(statement);
        }
    }
}
