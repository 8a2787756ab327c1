//! `integral_basis`, `resolve` and `genus`.

use crate::algebra::{Fraction, Multivariate, Name, Part, Product, counted, message, refuse};
use crate::curve::basis::{self, Strategy};
use crate::curve::{self, Abscissa, Resolved};
use crate::eval::call::Call;
use crate::eval::value::record;
use crate::eval::{Report, Result, Table, Value};
use crate::verify::Claim;

const METHODS: [(&str, Strategy); 3] =
    [("combinatorial", Strategy::Combinatorial), ("exhaustive", Strategy::Exhaustive), ("round2", Strategy::Round2)];

pub fn integral_basis(call: &Call) -> Result<Value> {
    let (ctx, asked, (curve, at)) = (call.ctx, call.choice("method", &METHODS)?, call.curve_above()?);
    let at = match at {
        Some(Abscissa::Infinity) => refuse!(
            "a basis over the polynomials in ",
            ctx.x(),
            " has no part at infinity; put 1/",
            ctx.x(),
            " for ",
            ctx.x(),
            " with `subs` first"
        ),
        Some(Abscissa::Finite(at)) => Some(at),
        None => None,
    };
    let (basis, names) = (basis::integral_basis(&curve, at.as_ref(), asked, ctx)?, ctx.variables());
    let (mut entries, mut shown) = (Vec::new(), Vec::new());
    for d in 0..basis.numerators.len() {
        let (numerator, denominator) = basis.element(d)?;
        let element = Product::from(numerator.clone()).times(&denominator.pow(-1));
        shown.push(message![element.part(&names)]);
        entries.push(record![numerator: Fraction::polynomial(numerator, &names), denominator: Value::product(&denominator, &names)]);
    }
    let (index, conductor) = (
        basis.product(|exponents| exponents.iter().sum())?,
        basis.product(|exponents| exponents[exponents.len() - 1])?,
    );
    let exponent = basis.primes.iter().flat_map(|(_, exponents)| exponents).copied().max().unwrap_or(0);
    let method = METHODS.iter().find(|(_, strategy)| *strategy == basis.strategy).map(|(name, _)| *name);
    let parts =
        record![basis: Value::list(entries), index: Value::product(&index, &names), exponent: exponent, method: method];
    let mut title = message!["integral basis of degree ", shown.len()];
    title.extend(at.iter().flat_map(|at| message![" above ", ctx.x(), " = ", at]));
    if basis.strategy != asked {
        title.extend(message![
            ", by round2 since the characteristic ",
            curve.field().characteristic(),
            " is at most the degree"
        ]);
    }
    let mut facts = vec![("index", message![index.part(&names)]), ("integrality exponent", message![exponent])];
    if !basis.lead.is_one() {
        let integral =
            Product::from(Multivariate::from_poly(&basis.lead, 0)).times(&Product::variable(curve.field(), 1));
        facts[0].1.extend(message![", over the powers of ", integral.part(&names)]);
    }
    facts.extend((conductor.factors.len() > 1).then(|| ("common denominator", message![conductor.part(&names)])));
    let table =
        Table::default().column("degree", 0..shown.len(), |d| message![d]).column("element", shown, |element| element);
    Ok(Report::new("integral_basis", curve.field(), parts, ctx)
        .line(title)
        .table(table)
        .facts(facts)
        .claiming(Claim::Basis(curve, at, basis))
        .into())
}

pub fn resolve(call: &Call) -> Result<Value> {
    let (ctx, (curve, at)) = (call.ctx, call.curve_above()?);
    let (places, names) = (curve::resolve(&curve, at.as_ref(), ctx)?, ctx.variables());
    let conjugates = |place: &Resolved| place.field.degree() / curve.field().degree();
    let numbered = |n: usize| {
        if n == 0 { names.clone() } else { names.iter().map(|name| Name::from(format!("{name}_{n}"))).collect() }
    };
    let pair = |pair: &[Product; 2], n| Value::list(pair.iter().map(|f| Value::product(f, &numbered(n))));
    let mut entries = Vec::new();
    for place in &places {
        let x = if let Abscissa::Finite(x) = &place.x { x.into() } else { Value::Infinity };
        let steps = place
            .steps
            .iter()
            .enumerate()
            .map(|(n, step)| record![map: pair(&step.map, n + 1), inverse: pair(&step.inverse, n)]);
        let whole = place.change(ctx)?;
        entries.push(record![
            field: &place.field,
            conjugates: conjugates(place),
            ramification: place.ramification,
            centre: Value::list([x, place.y.as_ref().map_or(Value::Infinity, Value::from)]),
            parameter: Value::product(&place.parameter, &names),
            map: whole.as_ref().map(|whole| pair(&whole.map, place.steps.len())),
            inverse: whole.as_ref().map(|whole| pair(&whole.inverse, 0)),
            steps: Value::list(steps),
        ]);
    }
    let table = Table::numbered(places.len())
        .column(&ctx.x(), &places, |place| message![&place.x])
        .column(&ctx.y(), &places, |place| message![place.y.as_ref().map_or(Part::from("infinity"), Part::from)])
        .unless_ones("conjugates", places.iter().map(conjugates))
        .column("e", &places, |place| message![place.ramification])
        .column("local parameter", &places, |place| message![place.parameter.part(&names)]);
    let mut title = message![counted(places.iter().map(conjugates).sum(), "place", "places"), " above "];
    title
        .extend(at.as_ref().map_or(message!["the exceptional values of ", ctx.x()], |at| message![ctx.x(), " = ", at]));
    let vertical = &curve.projection(ctx)?.vertical;
    let remark = if vertical.degree() == 0 {
        Vec::new()
    } else {
        message!["the vertical lines ", ctx.in_x(vertical), " = 0 are left out"]
    };
    Ok(Report::new("resolve", curve.field(), record![places: Value::list(entries)], ctx)
        .line(title)
        .table(table)
        .line(remark)
        .claiming(Claim::Resolution(curve, at, places))
        .into())
}

pub fn genus(call: &Call) -> Result<Value> {
    let (ctx, curve) = (call.ctx, call.curve()?);
    let found = curve::genus(&curve, ctx)?;
    let mut line = message![found.genus];
    line.extend((found.components > 1).then(|| format!(", the sum over {} components", found.components).into()));
    let parts = record![genus: found.genus, components: found.components];
    Ok(Report::new("genus", curve.field(), parts, ctx)
        .line(line)
        .computing_as(found.genus)
        .claiming(Claim::Genus(curve, found))
        .into())
}
