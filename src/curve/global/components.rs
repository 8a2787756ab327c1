//! Counts the components of a curve f(x, y) = 0 over the algebraic closure.
//!
//! Most curves have one, and in characteristic 0 an image modulo a prime shows that cheaply.
//! Otherwise f is factored over its field. The components of an irreducible factor are conjugate,
//! and each place of the curve lies on just one of them. So that component is defined over the
//! field of the place, and the number of components divides the degree of that field.

use num_integer::gcd;

use super::traces::component_by_traces;
use crate::algebra::{Bivariate, Context, Field, Multivariate, Result, primes_from, with_at_least};
use crate::curve::point::Abscissa;
use crate::curve::tree::{Classes, Method, Roots, grow};

/// How many fibres are searched for places of small or coprime degrees. Each costs a Newton tree,
/// and may spare the factoring of f over an extension, or make that extension smaller.
///
/// Measured: on two conjugate components, where no search can succeed, these added up to a tenth
/// to the genus, and 64 up to a half.
const FIBRES_SEARCHED: usize = 16;

/// No smaller prime is used for an image. A small prime is more often unlucky, and a large one
/// takes longer to search for the images of a number field's generators.
const SMALLEST_PRIME: u64 = 1000;

/// The method of traces makes a polynomial dense. Above this degree an image is tried before it.
const LARGEST_FOR_TRACES_AT_ONCE: usize = 40;

/// For f squarefree, primitive and separable in y.
pub fn components(f: &Bivariate, ctx: &Context) -> Result<usize> {
    if f.degree_in_y() == 1 || has_one_component_modulo_a_prime(f, ctx)? {
        return Ok(1);
    }
    // A small finite field is extended, which keeps the count.
    let field = with_at_least(f.field(), ample_field_size(f), ctx)?;
    let factors = Multivariate::from_bivariate(&f.in_field(&field)).factor_squarefree(ctx)?;
    let mut count = 0;
    for factor in &factors {
        let g = factor.to_bivariate()?;
        // An only factor is f, which has failed this test already.
        if factors.len() > 1 && has_one_component_modulo_a_prime(&g, ctx)? {
            count += 1;
        } else {
            count += components_of_irreducible(&g, ctx)?;
        }
    }
    Ok(count)
}

/// Whether an f that is irreducible over its own field is seen at little cost to have one
/// component.
pub(super) fn is_evidently_irreducible(f: &Bivariate, ctx: &Context) -> Result<bool> {
    // Conjugate components have equal degrees, so their number divides each degree of f.
    let degrees = [f.degree_in_x(), f.degree_in_y(), f.total_degree()];
    if degrees.into_iter().fold(0, gcd) == 1 {
        return Ok(true);
    }
    let is_costly = f.total_degree() > LARGEST_FOR_TRACES_AT_ONCE || f.field().has_parameters();
    Ok(is_costly && has_one_component_modulo_a_prime(f, ctx)?)
}

/// In a field of this size at least half the values of x are no roots of the discriminant.
fn ample_field_size(f: &Bivariate) -> usize {
    4 * f.degree_in_y() * f.total_degree()
}

/// Whether f has characteristic 0, and its first good image over a prime field has one component.
///
/// Then so has f, since a squarefree image of the same degree has at least as many components.
fn has_one_component_modulo_a_prime(f: &Bivariate, ctx: &Context) -> Result<bool> {
    if f.field().characteristic() > 0 {
        return Ok(false);
    }
    let sparse = Multivariate::from_bivariate(f);
    // Infinitely many primes split completely in the number field, and almost all of those serve.
    for p in primes_from(SMALLEST_PRIME + ample_field_size(f) as u64) {
        let prime_field = Field::prime(p);
        // Images in F_p of the field's generators, which define the reduction.
        let Some(generators) = f.field().simple_point(&prime_field, ctx)? else {
            continue;
        };
        let Some(image) = sparse.try_map(&prime_field, |c| c.mapped(&generators, &prime_field))
        else {
            continue;
        };
        let keeps_every_term = image.terms().len() == sparse.terms().len();
        // An image that is prime to its derivative in y is squarefree, primitive and separable.
        if keeps_every_term && image.gcd(&image.derivative(1), ctx)?.is_constant() {
            return Ok(components(&image.to_bivariate()?, ctx)? == 1);
        }
    }
    unreachable!("infinitely many primes split completely and keep the curve reduced")
}

/// For an f that is irreducible over its own field.
fn components_of_irreducible(f: &Bivariate, ctx: &Context) -> Result<usize> {
    // Conjugate components have equal degrees, so their number divides both degrees of f.
    let mut multiple_of_count = gcd(f.degree_in_y(), f.degree_in_x());
    if f.degree_in_x() == 0 {
        return Ok(f.degree_in_y());
    }
    let mut fields_of_places = Vec::new();
    for at in fibres_to_search(f.field()) {
        if multiple_of_count == 1 {
            return Ok(1);
        }
        for field in fields_of_places_above(f, &at, ctx)? {
            multiple_of_count = gcd(multiple_of_count, field.degree_over(f.field()));
            fields_of_places.push(field);
        }
    }

    if f.field().characteristic() == 0 {
        return Ok(f.total_degree() / component_by_traces(f, ctx)?.total_degree());
    }
    // Over the field of any place, a factor of least degree is a single component.
    let smallest_field = fields_of_places
        .into_iter()
        .min_by_key(Field::degree)
        .expect("a fibre has a place");
    let factors =
        Multivariate::from_bivariate(&f.in_field(&smallest_field)).factor_squarefree(ctx)?;
    let degree_of_component = factors
        .iter()
        .map(|factor| factor.degree_in(1))
        .min()
        .expect("there is a factor");
    Ok(f.degree_in_y() / degree_of_component)
}

/// Infinity and 0, and then small integers, or in a finite field values drawn at random.
fn fibres_to_search(field: &Field) -> Vec<Abscissa> {
    let mut fibres = vec![Abscissa::Infinity];
    if field.characteristic() == 0 {
        let integers = field.elements().take(FIBRES_SEARCHED - 1);
        fibres.extend(integers.map(Abscissa::Finite));
    } else {
        fibres.push(Abscissa::Finite(field.zero()));
        let mut rng = fastrand::Rng::with_seed(1);
        while fibres.len() < FIBRES_SEARCHED {
            fibres.push(Abscissa::Finite(field.random(&mut rng)));
        }
    }
    fibres
}

/// The field of each class of conjugate places above one value of x.
fn fields_of_places_above(f: &Bivariate, at: &Abscissa, ctx: &Context) -> Result<Vec<Field>> {
    let method = Method {
        // Unless the edge polynomials are factored, a leaf may stand for several classes.
        classes: Classes::Irreducible,
        ..Method::for_shape(f.field(), Roots::All)
    };
    let tree = grow(&at.localize(f, ctx)?, method, ctx)?;
    let leaves = tree.leaves();
    Ok(leaves.iter().map(|leaf| leaf.path.field.clone()).collect())
}
