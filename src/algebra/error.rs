//! Why a computation did not give a result.

use super::{Field, Message, Poly};

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Debug)]
pub enum Error {
    Interrupted,
    DivisionByZero,
    /// A zero divisor showed that a level of a tower is not a field.
    Split(Box<Split>),
    /// A truncated polynomial does not decide the answer; the caller can raise its precision.
    Imprecise,
    /// The input is outside the command's domain, or past one of the limits.
    Invalid(Message),
}

/// A proper monic factor of the polynomial that defines the top level of `field`.
#[derive(Clone, Debug)]
pub struct Split {
    pub field: Field,
    pub factor: Poly,
}

/// Returns an [`Error::Invalid`] made of text and formulas.
macro_rules! refuse {
    ($($part:expr),+ $(,)?) => {
        return Err($crate::algebra::Error::Invalid($crate::algebra::message![$($part),+]).into())
    };
}
pub(crate) use refuse;
