//! Sparse polynomials in any number of variables.
//!
//! - The type is in `multivariate`, and its exponents are in `monomial`. `recursive` sees it as a
//!   polynomial in one chosen variable, and `dense` converts it to and from the dense types.
//! - `arithmetic` and `division` compute with it, through `kronecker` when it has few gaps, and
//!   else over Q through `packed`.
//!   `substitution` puts values in for its variables, and `at_series` series.
//! - `gcd` rests on `interpolation`, and `factor` on `squarefree` and `hensel`.
//! - `resultant` eliminates a variable, through `modular_resultant` if the polynomials are dense.
//!   Gröbner bases and quotient rings solve systems.
//! - `bivariate` and `bivariate_resultant` bring these algorithms to the dense type.
//! - `power_product` keeps a rational function as an unexpanded product.

mod arithmetic;
mod at_series;
mod bivariate;
mod bivariate_resultant;
mod dense;
mod division;
mod factor;
mod fraction;
mod gcd;
mod groebner;
mod hensel;
mod interpolation;
mod kronecker;
mod modular_resultant;
mod monomial;
mod multivariate;
mod packed;
mod power_product;
mod quotient;
mod recursive;
mod resultant;
mod squarefree;
mod substitution;
#[cfg(test)]
mod tests;

pub use fraction::Fraction;
pub(super) use gcd::gcd_of_all;
pub use groebner::Groebner;
pub use interpolation::Interpolation;
pub use monomial::Monomial;
pub use multivariate::Multivariate;
pub use power_product::PowerProduct;
pub use quotient::Quotient;
pub(super) use resultant::LastSubresultants;
