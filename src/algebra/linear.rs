//! Linear algebra over a field. A vector is the list of coefficients of a polynomial.

use super::{Context, Elem, Field, Poly, Result};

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

/// A basis of the span, monic and by increasing degree, in which each leading coordinate occurs once.
pub fn reduced_echelon(vectors: &[Poly], ctx: &Context) -> Result<Vec<Poly>> {
    let mut rows: Vec<Poly> = Vec::new();
    for vector in vectors {
        ctx.poll()?;
        let weights: Vec<_> = rows.iter().map(|row| -vector.coefficient(row.degree())).collect();
        let parts: Vec<_> = weights.iter().zip(&rows).map(|(c, row)| (0, c, row)).collect();
        let new = (vector + Poly::combination(vector.field(), &parts)).monic()?;
        if !new.is_zero() {
            let place = rows.partition_point(|row| row.degree() < new.degree());
            for row in &mut rows[place..] {
                ctx.poll()?;
                *row = &*row - new.scale(&row.coefficient(new.degree()));
            }
            rows.insert(place, new);
        }
    }
    Ok(rows)
}

impl Poly {
    /// The sum of c * x^k * f over the triples (k, c, f).
    pub(super) fn combination(field: &Field, parts: &[(usize, &Elem, &Poly)]) -> Poly {
        let scaled: Vec<_> = parts.iter().map(|(k, c, f)| (*k, f.scale(c))).collect();
        Poly::shifted_sum(field, scaled.iter().map(|(k, f)| (*k, f)))
    }
}

impl Field {
    /// The same numbers in the tower that they generate over this field, one level for each that is new.
    ///
    /// Conjugate lists give equal results.
    pub fn generated_by(&self, numbers: &[Elem], ctx: &Context) -> Result<Vec<Elem>> {
        let prime = self.at_depth(0);
        let vector = |c: &Elem| Poly { field: prime.clone(), coordinates: c.coordinates.clone() };
        let (mut field, mut found) = (self.clone(), Vec::new());
        let mut basis: Vec<_> = (0..self.degree()).map(|i| self.basis_element(i)).collect();
        for number in numbers {
            if number.smallest_field().depth() <= self.depth() {
                found.push(number.in_field(self));
                continue;
            }
            let (size, room) = (basis.len(), numbers.iter().map(|c| c.field().degree()).max().unwrap_or(1));
            (0..=room - size).for_each(|i| basis.push(&basis[i] * number));
            let relation = relations(&basis.iter().map(vector).collect::<Vec<_>>(), ctx)?.remove(0);
            basis.truncate(relation.degree());
            found.push(Field::root_of(&Poly { field, coordinates: relation.coordinates }));
            field = found[found.len() - 1].field().clone();
        }
        Ok(found.iter().map(|c| c.in_field(&field)).collect())
    }
}
