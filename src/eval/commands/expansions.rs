//! `curve`, `polygon`, `puiseux` and `branches`.

use std::sync::Arc;

use super::numbers::decimal_record;
use crate::algebra::{
    Bivariate, Context, Elem, Field, Fraction, Message, Parameter, Part, Poly, Series, Slope, counted, message,
};
use crate::curve::{self, Abscissa, Approximation, Branch, Form, Place, Point};
use crate::eval::call::Call;
use crate::eval::value::record;
use crate::eval::{Record, Report, Result, Table, Value};
use crate::verify::Claim;

pub fn curve(call: &Call) -> Result<Value> {
    Ok(Value::Curve(Arc::new(call.curves(1, &[])?.0.remove(0))))
}

pub fn polygon(call: &Call) -> Result<Value> {
    let (ctx, (curve, at)) = (call.ctx, call.curve_at_point()?);
    let polygon = curve::newton_polygon(&curve, &at, ctx)?;
    let (edges, local) = (&polygon.edges, &polygon.local);
    let vertex = |(i, j): (usize, usize)| Value::list([i, j]);
    let slope = |slope: Slope| {
        Field::rationals().rational(&num_rational::BigRational::new((*slope.numer()).into(), (*slope.denom()).into()))
    };
    let entries = edges.iter().map(|edge| {
        record![from: vertex(edge.top), to: vertex(edge.bottom), slope: slope(-edge.slope().recip()), order: slope(edge.slope()), height: edge.height(), polynomial: ctx.in_xy(&edge.polynomial(local))]
    });
    let parts = record![edges: Value::list(entries), support: Value::list(local.support().map(vertex))];
    let table = Table::numbered(edges.len())
        .column("edge", edges, |edge| message![format!("{:?} to {:?}", edge.top, edge.bottom)])
        .column("slope", edges, |edge| message![-edge.slope().recip()])
        .column("height", edges, |edge| message![edge.height()])
        .column("order of roots", edges, |edge| message![edge.slope()])
        .column("polynomial", edges, |edge| message![ctx.in_xy(&edge.polynomial(local))]);
    let missed = if local.coefficient(0, 0).is_zero() { "" } else { ", which is not on the curve" };
    let title = [
        message!["Newton polygon with ", counted(edges.len(), "edge", "edges"), " at "],
        at.message(),
        message![missed],
    ]
    .concat();
    Ok(Report::new("polygon", curve.field(), parts, ctx)
        .line(title)
        .line(vec![Part::Polygon(polygon.diagram.clone())])
        .table(table)
        .into())
}

fn form(call: &Call) -> Result<Form> {
    call.choice("form", &[("rational", Form::Rational), ("classical", Form::Classical)])
}

/// The name of the parameter of series: t, unless the curve uses that.
pub fn parameter(ctx: &Context) -> Parameter {
    let free = ["t", "s", "T", "tau"].into_iter().find(|name| !ctx.variables().contains(&(*name).into()));
    Parameter::named(free.unwrap_or("t_"))
}

pub fn puiseux(call: &Call) -> Result<Value> {
    let (ctx, length, form, digits, (curve, at)) =
        (call.ctx, call.length()?, form(call)?, call.digits()?, call.graph_above()?);
    let at = at.unwrap_or_else(|| Abscissa::Finite(curve.field().zero()));
    let places = curve::puiseux(&curve, &at, length, form, ctx)?;
    // Where x is at + t^e, the series reads better in fractional powers of x.
    let in_x = |place: &Place| {
        let e = place.ramification as i64;
        let (base, e) = match &at {
            Abscissa::Finite(at) => (Poly::vanishing_at(at), e),
            Abscissa::Infinity => (Poly::variable(curve.field()), -e),
        };
        place.x.coefficient(e).is_one().then(|| Parameter { base: ctx.in_x(&base), exponent: Slope::new(1, e) })
    };
    let mut table = Table::numbered(places.len())
        .column("e", &places, |place| message![place.ramification])
        .column("roots", &places, |place| message![place.ramification * place.conjugates])
        .unless_ones("repeats", places.iter().map(|place| place.repeats));
    if !places.iter().all(|place| in_x(place).is_some()) {
        table = table.column(&ctx.x(), &places, |place| {
            if in_x(place).is_some() { message![ctx.x()] } else { series(&place.x, ctx) }
        });
    }
    let table = table.column(&ctx.y(), &places, |place| {
        vec![Part::Series(place.y.clone(), in_x(place).unwrap_or_else(|| parameter(ctx)))]
    });
    let title =
        message![counted(places.len(), "class", "classes"), " of expansions of ", ctx.y(), " at ", ctx.x(), " = ", &at];
    let mut entries: Vec<_> = places.iter().map(place_record).collect();
    let (decimals, mut notes) = place_decimals(places.iter(), &mut entries, curve.field(), digits, ctx)?;
    if !places.iter().all(|place| in_x(place).is_some()) {
        notes.push(message!["form = classical gives these series in powers of ", ctx.x()]);
    }
    Ok(Report::new("puiseux", curve.field(), record![places: Value::list(entries)], ctx)
        .line(title)
        .table(table)
        .table(decimals)
        .noting(notes)
        .claiming(Claim::Puiseux(curve, at, places))
        .into())
}

pub fn branches(call: &Call) -> Result<Value> {
    if super::chains::as_system(&call.subject()?).is_some() {
        return super::chains::branches(call, call.subject()?);
    }
    let (ctx, length, form, digits, (curve, at)) =
        (call.ctx, call.length()?, form(call)?, call.digits()?, call.curve_at_point()?);
    let branches = curve::branches(&curve, &at, length, form, ctx)?;
    let mut entries: Vec<_> = branches.iter().map(|branch| branch_record(branch, &at, ctx)).collect();
    let (decimals, notes) =
        place_decimals(branches.iter().map(|branch| &branch.place), &mut entries, curve.field(), digits, ctx)?;
    let count = branches.iter().map(|branch| branch.place.conjugates).sum();
    let classes = if count == branches.len() {
        String::new()
    } else {
        format!(", in {}", counted(branches.len(), "class of conjugates", "classes of conjugates"))
    };
    let title = [message![counted(count, "branch", "branches"), " through "], at.message(), message![classes]].concat();
    let report = Report::new("branches", curve.field(), record![places: Value::list(entries)], ctx);
    Ok(report
        .line(title)
        .table(branch_table(&branches, &at, ctx))
        .table(decimals)
        .noting(notes)
        .claiming(Claim::Branches(curve, at, branches))
        .into())
}

pub fn series(series: &Series, ctx: &Context) -> Message {
    vec![Part::Series(series.clone(), parameter(ctx))]
}

fn place_record(place: &Place) -> Record {
    record![field: &place.field, conjugates: place.conjugates, ramification: place.ramification, repeats: place.repeats, x: &place.x, y: &place.y]
}

/// The tangent line, as the variable it solves for and the other side.
fn tangent(slope: Option<&Elem>, at: &Point, ctx: &Context) -> (Bivariate, Message) {
    match slope {
        Some(slope) => {
            let line = Poly::vanishing_at(&at.x).scale(slope) + Poly::constant(at.y.clone());
            (Bivariate::with_root(&line), message![Fraction::variable(&ctx.y()), " = ", ctx.in_x(&line)])
        }
        None => (Bivariate::in_x(Poly::vanishing_at(&at.x)), message![Fraction::variable(&ctx.x()), " = ", &at.x]),
    }
}

pub fn branch_record(branch: &Branch, at: &Point, ctx: &Context) -> Record {
    let line = ctx.in_xy(&tangent(branch.slope.as_ref(), at, ctx).0);
    [place_record(&branch.place), record![multiplicity: branch.multiplicity, tangent: line]].concat()
}

pub fn branch_table(branches: &[Branch], at: &Point, ctx: &Context) -> Table {
    Table::numbered(branches.len())
        .unless_ones("conjugates", branches.iter().map(|branch| branch.place.conjugates))
        .unless_ones("repeats", branches.iter().map(|branch| branch.place.repeats))
        .column("mult", branches, |branch| message![branch.multiplicity])
        .column("tangent", branches, |branch| tangent(branch.slope.as_ref(), at, ctx).1)
        .column(&ctx.x(), branches, |branch| series(&branch.place.x, ctx))
        .column(&ctx.y(), branches, |branch| series(&branch.place.y, ctx))
}

/// The table of conjugates, and a note for each that is real but does not look it.
fn place_decimals<'a>(
    places: impl Iterator<Item = &'a Place>,
    entries: &mut [Record],
    base: &Field,
    digits: Option<usize>,
    ctx: &Context,
) -> Result<(Table, Vec<Message>)> {
    let (mut classes, mut notes) = (Vec::new(), Vec::new());
    let Some(digits) = digits else { return Ok((Table::default(), notes)) };
    for (index, place) in places.enumerate() {
        let class = Approximation::all(&[&place.x, &place.y], &place.residue_field, base, digits, ctx)?;
        let is_disguised = |conjugate: &Approximation| conjugate.real == Some(true) && !conjugate.looks_real();
        if class.iter().any(is_disguised) {
            let fields = place.residue_field.conjugates(base, ctx)?;
            for (_, field) in class.iter().zip(&fields).filter(|(conjugate, _)| is_disguised(conjugate)) {
                notes.push(real_side(index + 1, place, field, ctx)?);
            }
        }
        classes.push(class);
    }
    Ok((decimals(&classes, &[("x", ctx.x()), ("y", ctx.y())], entries, ctx), notes))
}

/// Where a real place has its real points. In the rational form x - at is scale*t^e, with a real t.
fn real_side(row: usize, place: &Place, conjugate: &Field, ctx: &Context) -> Result<Message> {
    let is_left = place.scale.in_field(conjugate).decimal(1, ctx)?.real.starts_with('-');
    let side = match place.ramification % 2 {
        0 => message!["for ", ctx.x(), if is_left { " < " } else { " > " }, &place.x.coefficient(0)],
        _ => message!["on both sides"],
    };
    let reason =
        message![", at values of ", parameter(ctx).base, " that are not real; form = rational has real coefficients"];
    Ok([message!["row ", row, " has a branch that is real "], side, reason].concat())
}

/// Adds each class's conjugates to its entry, and lists them all. `coordinates` holds keys and headings;
/// those with an empty key go into one list.
pub fn decimals(
    classes: &[Vec<Approximation>],
    coordinates: &[(&'static str, String)],
    entries: &mut [Record],
    ctx: &Context,
) -> Table {
    for (entry, class) in entries.iter_mut().zip(classes) {
        let one = |conjugate: &Approximation| {
            let series = coordinates
                .iter()
                .zip(&conjugate.coordinates)
                .map(|((key, _), series)| (*key, decimal_record(series).into()));
            let (listed, named): (Record, Record) = series.partition(|(key, _)| key.is_empty());
            let listed = (!listed.is_empty())
                .then(|| ("coordinates", Value::list(listed.into_iter().map(|(_, series)| series))));
            record![real: conjugate.real].into_iter().chain(named).chain(listed).collect::<Record>()
        };
        entry.extend(record![approximations: Value::list(class.iter().map(one))]);
    }
    let rows: Vec<_> = classes
        .iter()
        .enumerate()
        .flat_map(|(n, class)| class.iter().map(move |conjugate| (n + 1, conjugate)))
        .collect();
    let table = Table::default()
        .column("#", &rows, |(n, _)| message![*n])
        .column("real", &rows, |(_, conjugate)| verdict(conjugate.real));
    coordinates.iter().enumerate().fold(table, |table, (i, (_, heading))| {
        table.column(heading, &rows, |(_, conjugate)| {
            vec![Part::DecimalSeries(conjugate.coordinates[i].clone(), parameter(ctx))]
        })
    })
}

pub fn verdict(answer: Option<bool>) -> Message {
    message![answer.map_or("unknown", |yes| if yes { "yes" } else { "no" })]
}
