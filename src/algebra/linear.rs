//! Linear algebra over a field. A vector is the list of coefficients of a polynomial.

use super::{Context, Poly, Result};

/// A basis of the linear relations among the vectors.
///
/// Each relation is monic, and its degree is the index of a vector that depends on earlier ones.
pub fn relations(vectors: &[Poly], ctx: &Context) -> Result<Vec<Poly>> {
    let (mut echelon, mut found): (Vec<(Poly, Poly)>, _) = (Vec::new(), Vec::new());
    for (index, vector) in vectors.iter().enumerate() {
        ctx.poll()?;
        let (mut rest, mut combination) = (vector.clone(), Poly::monomial(vector.field().one(), index));
        for (row, made_of) in &echelon {
            let c = rest.coefficient(row.degree());
            if !c.is_zero() {
                (rest, combination) = (rest - row.scale(&c), combination - made_of.scale(&c));
            }
        }
        if rest.is_zero() {
            found.push(combination);
        } else {
            let inverse = rest.leading().inverse()?;
            echelon.push((rest.scale(&inverse), combination.scale(&inverse)));
        }
    }
    Ok(found)
}
