//! The discriminant of a ternary form, which vanishes exactly when its curve is singular.
//!
//! It is the resultant of the three partial derivatives, by Sylvester's formula (Gelfand, Kapranov
//! and Zelevinsky, 1994, chapter 3, section 4.D). For forms F_i of degree n, that is the
//! determinant of these forms of degree 2n - 2: each F_i times each monomial of degree n - 2, and
//! for each x^α*y^β*z^γ of degree n - 1 the determinant of the P_i, Q_i, R_i in
//!
//! ```text
//! F_i = x^(α+1)*P_i + y^(β+1)*Q_i + z^(γ+1)*R_i.
//! ```

use crate::algebra::parameters::cleared_determinant;
use crate::algebra::{Context, Elem, Monomial, Multivariate, Result};

/// For a form of degree two or more with parameters, up to factors of its denominators.
pub(super) fn discriminant_of_form(form: &Multivariate, ctx: &Context) -> Result<Elem> {
    let field = form.field();
    let partials = [0, 1, 2].map(|v| form.derivative(v));
    let n = form.total_degree() - 1;
    let mut rows = Vec::new();
    for monomial in n.checked_sub(2).map_or_else(Vec::new, monomials_of_degree) {
        let multiples = partials.iter();
        rows.extend(multiples.map(|f| f.map_monomials(|m| m.times(&monomial))));
    }
    for monomial in monomials_of_degree(n - 1) {
        let [first, second, third] = partials.each_ref().map(|f| cofactors(f, &monomial));
        let mut sylvester_form = Multivariate::zero(field);
        for [i, j, k] in [[0, 1, 2], [1, 2, 0], [2, 0, 1]] {
            sylvester_form += &first[i] * (&second[j] * &third[k] - &second[k] * &third[j]);
        }
        rows.push(sylvester_form);
    }
    let columns = monomials_of_degree(2 * n - 2);
    let entries = |row: &Multivariate| columns.iter().map(|m| row.coefficient(m)).collect();
    cleared_determinant(rows.iter().map(entries).collect(), ctx)
}

fn monomials_of_degree(degree: usize) -> Vec<Monomial> {
    let with_x = |i: usize| (0..=degree - i).map(move |j| Monomial::new([i, j, degree - i - j]));
    (0..=degree).flat_map(with_x).collect()
}

/// The P, Q and R of a form whose degree is one more than that of the monomial.
fn cofactors(f: &Multivariate, monomial: &Monomial) -> [Multivariate; 3] {
    let mut cofactors = [0, 1, 2].map(|_| Multivariate::zero(f.field()));
    for (m, c) in f.terms() {
        let exceeds = |&v: &usize| m.exponent(v) > monomial.exponent(v);
        let v = (0..3)
            .find(exceeds)
            .expect("the term has the higher degree");
        let rest = m.with(v, m.exponent(v) - monomial.exponent(v) - 1);
        cofactors[v].add_term(rest, c.clone());
    }
    cofactors
}
