//! The discriminant of a polynomial in two variables, by interpolation where the field has room.

use std::ops::RangeInclusive;

use super::kernel::{Modulus, Vector, words};
use super::{Bivariate, Context, Multivariate, Poly, Result};

impl Bivariate {
    /// The discriminant in y, up to sign, whose exponents are known to lie in `span`; divided by x to the first of them.
    pub fn discriminant(&self, span: RangeInclusive<usize>, ctx: &Context) -> Result<Poly> {
        let (field, low, count) = (self.field(), *span.start(), span.count());
        let room = (count + 1).saturating_mul(self.leading().len()).max(self.degree());
        // Interpolation is quadratic in the count; a short chain of subresultants is not.
        let pays = count < 100 * self.degree().saturating_pow(3);
        match field.modulus().filter(|_| pays && field.depth() == 0 && field.inverts_up_to(room)) {
            Some(m) => {
                let (start, values) = self.discriminant_values(m, low, count, ctx)?;
                Ok(Poly { field: field.clone(), coordinates: Vector::modular(interpolate(m, start, values, ctx)?, m) })
            }
            None => Ok(Multivariate::from_bivariate(self).discriminant(1, ctx)?.to_poly(0).shifted_down(low)),
        }
    }

    /// The first of `count` consecutive integers where the degree in y does not drop, and the values there.
    fn discriminant_values(&self, m: Modulus, low: usize, count: usize, ctx: &Context) -> Result<(u64, Vec<u64>)> {
        let rows: Vec<_> = self.rows().iter().map(|row| row.coordinates.as_words()).collect();
        let (mut start, mut values, mut divisors) = (1, Vec::new(), Vec::new());
        while values.len() < count {
            ctx.poll()?;
            let point = start + values.len() as u64;
            let times = m.times(point);
            let fibre: Vec<_> =
                rows.iter().map(|row| row.iter().rev().fold(0, |value, &c| m.add(times(value), c))).collect();
            let lead = fibre[self.degree()];
            if lead == 0 {
                (start, values, divisors) = (point + 1, Vec::new(), Vec::new());
                continue;
            }
            let derivative = fibre.iter().enumerate().skip(1).map(|(j, &c)| m.mul(c, j as u64)).collect();
            let (value, divisor) = words::resultant(m, fibre, derivative);
            values.push(value);
            divisors.push(m.mul(m.mul(divisor, lead), m.pow(point, low as u64)));
        }
        Ok((start, values.into_iter().zip(divisors).map(|(value, divisor)| m.mul(value, m.inverse(divisor))).collect()))
    }
}

/// The polynomial with these values at start, start + 1, ...
fn interpolate(m: Modulus, start: u64, mut values: Vec<u64>, ctx: &Context) -> Result<Vec<u64>> {
    let count = values.len();
    // Newton's forward differences; Horner's rule then divides the k-th by k!.
    for k in 1..count {
        ctx.poll()?;
        let mut previous = values[k - 1];
        values[k..].iter_mut().for_each(|value| *value = m.sub(*value, std::mem::replace(&mut previous, *value)));
    }
    let mut scale = m.inverse((1..count as u64).fold(1, |factorial, k| m.mul(factorial, k)));
    for k in (0..count).rev() {
        ctx.poll()?;
        values[k] = m.mul(values[k], scale);
        scale = m.mul(scale, k as u64);
        let times = m.times(start + k as u64);
        (k..count - 1).for_each(|i| values[i] = m.sub(values[i], times(values[i + 1])));
    }
    Ok(values)
}
