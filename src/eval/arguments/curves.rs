//! The one reader of plane curves, and of the point or the value of x at which a command looks.
//!
//! `sources` says how each argument gives a curve, and `coordinates` in which variables. A value
//! made by `curve` brings its own variables and field. The curves and the numbers of `at` are then
//! put in one field. A command asks either for the projective curves, or for affine ones; then a
//! chart is taken, and the result names it.

use std::sync::Arc;

use super::call::Call;
use super::sources::CurveNote;
use super::variables::occurring;
use crate::algebra::{Bivariate, Context, Elem, extends};
use crate::curve::global::implicit::implicitize;
use crate::curve::{Abscissa, Chart, PlaneCurve, Point, ProjectivePoint};
use crate::eval::evaluator::ZeroPoint;
use crate::eval::values::{Curve, Source};
use crate::eval::{Expected, Failure, Formula, Name, Result, Value, Variables, within};

/// Curves as they were written, before they share a field.
struct Written {
    sources: Vec<Source>,
    /// For each, the value made by `curve` that it came from, if any.
    named: Vec<Option<Arc<Curve>>>,
    variables: Variables,
    parameters: Vec<Name>,
}

/// Projective curves, any of which may be constant, and numbers over one field.
struct InOneField {
    curves: Vec<Curve>,
    numbers: Vec<Elem>,
}

impl Call<'_> {
    /// The first argument as a projective curve, with the names of its variables.
    pub fn named_curve(&self) -> Result<Curve> {
        Ok(self.projective_curves(1)?.remove(0))
    }

    pub fn projective_curve(&self) -> Result<Arc<PlaneCurve>> {
        Ok(self.named_curve()?.plane)
    }

    /// The first `count` arguments.
    pub fn projective_curves(&self, count: usize) -> Result<Vec<Curve>> {
        let curves = self.in_one_field(self.first_curves(count)?, &[])?.curves;
        self.check_not_constant(&curves)?;
        self.assume_same_degrees(&curves)?;
        Ok(curves)
    }

    /// The curve, and the point `at`, by default the origin. Only at infinity does it stay
    /// projective.
    pub fn projective_curve_at_point(&self) -> Result<(Arc<PlaneCurve>, ProjectivePoint)> {
        let (curves, point) = self.with_point(1)?;
        self.check_not_constant(&curves)?;
        let curve = match point.chart() {
            Chart::Z => self.in_chart(&curves[0], Chart::Z)?,
            _ => curves[0].plane.clone(),
        };
        Ok((curve, point))
    }

    /// The first argument as an affine curve.
    pub fn curve(&self) -> Result<Arc<PlaneCurve>> {
        self.in_chart(&self.named_curve()?, Chart::Z)
    }

    /// The curve and the point `at`, in the chart of that point.
    pub fn curve_at_point(&self) -> Result<(Arc<PlaneCurve>, Point)> {
        let (curves, point) = self.with_point(1)?;
        Ok((self.in_chart(&curves[0], point.chart())?, point.in_chart()?))
    }

    /// The same for two curves. A constant is no curve, but it has an intersection number with one.
    pub fn two_curves_at_point(&self) -> Result<([Arc<PlaneCurve>; 2], Point)> {
        let (curves, point) = self.with_point(2)?;
        let first = self.restricted(&curves[0], point.chart())?;
        let second = self.restricted(&curves[1], point.chart())?;
        Ok(([first, second], point.in_chart()?))
    }

    /// The affine curve, and the value of x that `at` gives, which may be infinity.
    pub fn curve_above(&self) -> Result<(Arc<PlaneCurve>, Option<Abscissa>)> {
        self.with_abscissa(self.source(0)?)
    }

    /// As [`Call::curve_above`], but a rational function r(x) stands for its graph y = r(x).
    pub fn graph_above(&self) -> Result<(Arc<PlaneCurve>, Option<Abscissa>)> {
        self.with_abscissa(self.source_to_expand()?)
    }

    /// The two functions of a pair over the command's field, in the variable 0. The variables of
    /// the curve that they trace become the command's.
    pub fn pair_in_field(&self, pair: [Formula; 2]) -> Result<[Formula; 2]> {
        let written = self.written(vec![Source::Traced(pair)])?;
        self.name_variables(&written.variables);
        let typed = written.sources[0].inputs(&written.parameters);
        let over = self.over([])?;
        let pair = self.over_parameters(&typed, &written.parameters, over.as_ref())?;
        in_one_variable(&pair, self.ctx)
    }

    fn with_abscissa(&self, source: Source) -> Result<(Arc<PlaneCurve>, Option<Abscissa>)> {
        let written = self.written(vec![source])?;
        let given = self.option("at", |value| match value {
            Value::Infinity => Ok(None),
            _ => self
                .coordinate(
                    value,
                    Expected::Abscissa,
                    &written.variables,
                    &written.parameters,
                )
                .map(Some),
        })?;
        let mut read = self.in_one_field(written, given.clone().flatten().as_slice())?;
        let at = given.map(|_| {
            read.numbers
                .pop()
                .map_or(Abscissa::Infinity, Abscissa::Finite)
        });
        Ok((self.in_chart(&read.curves[0], Chart::Z)?, at))
    }

    fn with_point(&self, count: usize) -> Result<(Vec<Curve>, ProjectivePoint)> {
        let written = self.first_curves(count)?;
        let coordinates = self.coordinates_of_point(&written.variables, &written.parameters)?;
        let read = self.in_one_field(written, &coordinates)?;
        if let Some(at) = self.expression("at")
            && read.numbers.iter().all(Elem::is_zero)
        {
            return Err(Failure::at(&at.span, ZeroPoint));
        }
        let coordinates = read.numbers.try_into().expect("there are three");
        let point = ProjectivePoint::new(coordinates);
        point.assume_same_chart(self.ctx)?;
        if point.chart() != Chart::Z {
            self.assume_same_degrees(&read.curves)?;
        }
        Ok((read.curves, point))
    }

    fn first_curves(&self, count: usize) -> Result<Written> {
        let sources = (0..count).map(|index| self.source(index));
        self.written(sources.collect::<Result<_>>()?)
    }

    /// `sources` are those of the first arguments.
    fn written(&self, sources: Vec<Source>) -> Result<Written> {
        let mut named = Vec::new();
        for index in 0..sources.len() {
            named.push(self.argument(index, |value| match value {
                Value::Curve(curve) => Ok(Some(curve.clone())),
                _ => Ok(None),
            })?);
        }
        let first_named = named.iter().flatten().next().map(|curve| &curve.variables);
        let variables = self.coordinates(&sources, first_named)?;
        let parameters_of = |source: &Source| match source {
            Source::Equation(equation) => self.parameters_among(&equation.sides(), &variables),
            Source::Traced(pair) => self.parameters_of_pair(pair),
        };
        Ok(Written {
            parameters: sources.iter().flat_map(parameters_of).collect(),
            variables,
            sources,
            named,
        })
    }

    /// The variables of the curves become the command's.
    fn in_one_field(&self, written: Written, numbers: &[Formula]) -> Result<InOneField> {
        let Written {
            sources,
            named,
            variables,
            mut parameters,
        } = written;
        let over = self.over(
            named
                .iter()
                .flatten()
                .filter_map(|curve| curve.over.clone()),
        )?;
        self.name_variables(&variables);
        parameters.extend(occurring(numbers));

        let inputs: Vec<_> = sources
            .iter()
            .map(|source| source.inputs(&parameters))
            .collect();
        let all: Vec<&Formula> = inputs.iter().flatten().copied().chain(numbers).collect();
        let mut images = self
            .over_parameters(&all, &parameters, over.as_ref())?
            .into_iter();

        let mut curves = Vec::new();
        for (index, (source, named)) in sources.iter().zip(named).enumerate() {
            let own: Vec<Formula> = images.by_ref().take(inputs[index].len()).collect();
            let plane = within(&self.arguments[index].span, || match source {
                Source::Equation(_) => curve_of_polynomial(&self.polynomial_of(&own)?, &variables),
                Source::Traced(_) => self.curve_of_pair(&own, named.is_none()),
            })?;
            curves.push(Curve {
                plane: remembered(&plane, named.as_deref()).unwrap_or_else(|| Arc::new(plane)),
                variables: variables.clone(),
                source: source.clone(),
                over: over.clone(),
            });
        }
        Ok(InOneField {
            curves,
            numbers: images.filter_map(|number| number.as_number()).collect(),
        })
    }

    fn assume_same_degrees(&self, curves: &[Curve]) -> Result<()> {
        for curve in curves {
            curve.plane.assume_same_degree(self.ctx)?;
        }
        Ok(())
    }

    fn curve_of_pair(&self, pair: &[Formula], is_new: bool) -> Result<PlaneCurve> {
        let functions = in_one_variable(pair, self.ctx)?.map(|f| f.fraction().clone());
        let f = self.ctx.quietly(|| implicitize(&functions, self.ctx))?;
        if is_new {
            let parameter = occurring(pair).remove(0);
            self.evaluator.note(CurveNote::Traced { parameter });
        }
        Ok(PlaneCurve::new(f)?)
    }

    fn check_not_constant(&self, curves: &[Curve]) -> Result<()> {
        for (curve, argument) in curves.iter().zip(&self.arguments) {
            if curve.plane.degree() == 0 {
                within(&argument.span, || Ok(curve.plane.check_not_constant()?))?;
            }
        }
        Ok(())
    }

    /// The affine curve in a chart, whose variables become the command's.
    fn in_chart(&self, curve: &Curve, chart: Chart) -> Result<Arc<PlaneCurve>> {
        let affine = self.restricted(curve, chart)?;
        within(&self.arguments[0].span, || Ok(affine.check_not_constant()?))?;
        affine.assume_not_constant(self.ctx)?;
        Ok(affine)
    }

    /// The same, which may be constant.
    fn restricted(&self, curve: &Curve, chart: Chart) -> Result<Arc<PlaneCurve>> {
        let variables = &curve.variables;
        if variables.are_homogeneous() || chart != Chart::Z {
            let [_, _, unit] = chart.order();
            self.name_variables(&variables.in_chart(chart));
            self.name_chart(variables.homogeneous()[unit].clone());
        }
        if chart == Chart::Z && curve.plane.line_at_infinity() == 0 {
            return Ok(curve.plane.clone());
        }
        Ok(Arc::new(PlaneCurve::possibly_constant(
            curve.plane.in_chart(chart)?,
        )))
    }
}

/// A polynomial without the third variable is an affine curve, which stands for its closure.
fn curve_of_polynomial(f: &Formula, variables: &Variables) -> Result<PlaneCurve> {
    let f = f.renamed(variables)?;
    let f = f.numerator();
    let affine: Bivariate = Chart::Z.restrict(f)?;
    Ok(PlaneCurve::possibly_constant(affine).with_degree(f.total_degree()))
}

/// The functions in lowest terms, with their one variable as the number 0.
fn in_one_variable(pair: &[Formula], ctx: &Context) -> Result<[Formula; 2]> {
    let names = occurring(pair);
    let [p, q] = [&pair[0], &pair[1]].map(|f| f.renamed(&names)?.cancelled(ctx));
    Ok([p?, q?])
}

/// What was computed for a named curve still holds, unless its field has grown.
fn remembered(curve: &PlaneCurve, named: Option<&Curve>) -> Option<Arc<PlaneCurve>> {
    let known = &named?.plane;
    let is_same = known.polynomial() == curve.polynomial()
        && known.degree() == curve.degree()
        && extends(known.field(), curve.field());
    is_same.then(|| known.clone())
}
