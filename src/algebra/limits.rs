//! The sizes past which input is refused. `docs/language.md` states them for users.

use super::error::{Reason, Result};

/// The degree of a polynomial in one variable.
pub const DEGREE: usize = 1_000_000;
/// The terms of a polynomial, or the cells of a dense one.
pub const TERMS: usize = 20_000_000;
/// The bits of one number or polynomial: 256 MB.
pub const BITS: u64 = 1 << 31;
/// The bits of a number that is typed as a power.
pub const POWER_BITS: u64 = 1 << 26;
/// The bits of an integer to factor, once its small primes are out.
pub const FACTORED_BITS: u64 = 4096;
/// The `order` or `terms` of a series.
pub const ORDER: usize = 100_000;
/// The items of a range or of a list that a loop makes.
pub const ITEMS: usize = 1_000_000;
/// The variables of one formula.
pub const VARIABLES: usize = 1000;
/// The significant digits of an approximation.
pub const DIGITS: usize = 100_000;
/// The degree of the field that the typed numbers generate.
pub const FIELD_DEGREE: usize = 256;
/// The parameters of one command.
pub const PARAMETERS: usize = 24;
/// The degree of a coefficient in one parameter.
pub const PARAMETER_DEGREE: usize = (1 << 15) - 1;

/// Which limit a value would pass.
#[derive(Debug, PartialEq)]
pub enum PastLimit {
    Degree(u64),
    Terms,
    Bits,
    FieldDegree(usize),
    Parameters(usize),
}

impl Reason for PastLimit {}

pub fn check_degree(degree: u64) -> Result<()> {
    if degree > DEGREE as u64 {
        return Err(PastLimit::Degree(degree).into());
    }
    Ok(())
}

/// Refuses a value of about this many terms, each of this many bits.
pub fn check_size(terms: u64, bits: u64) -> Result<()> {
    if terms > TERMS as u64 {
        return Err(PastLimit::Terms.into());
    }
    if terms.saturating_mul(bits) > BITS {
        return Err(PastLimit::Bits.into());
    }
    Ok(())
}

pub fn check_parameters(count: usize) -> Result<()> {
    if count > PARAMETERS {
        return Err(PastLimit::Parameters(count).into());
    }
    Ok(())
}

pub fn check_field_degree(degree: usize) -> Result<()> {
    if degree > FIELD_DEGREE {
        return Err(PastLimit::FieldDegree(degree).into());
    }
    Ok(())
}
