//! `+`, `-` and `*` for owned and borrowed operands, from `plus`, `negated` and `times`.

macro_rules! ring_operators {
    ($ring:ty) => {
        $crate::algebra::operators::ring_operators!($ring, Add, add, |a, b| a.plus(b));
        $crate::algebra::operators::ring_operators!($ring, Sub, sub, |a, b| a.plus(&b.negated()));
        $crate::algebra::operators::ring_operators!($ring, Mul, mul, |a, b| a.times(b));
        impl std::ops::Neg for &$ring {
            type Output = $ring;
            fn neg(self) -> $ring {
                self.negated()
            }
        }
        impl std::ops::Neg for $ring {
            type Output = $ring;
            fn neg(self) -> $ring {
                self.negated()
            }
        }
    };
    ($ring:ty, $trait:ident, $method:ident, |$a:ident, $b:ident| $body:expr) => {
        impl<R: std::borrow::Borrow<$ring>> std::ops::$trait<R> for &$ring {
            type Output = $ring;
            fn $method(self, other: R) -> $ring {
                let ($a, $b): (&$ring, &$ring) = (self, other.borrow());
                $body
            }
        }
        impl<R: std::borrow::Borrow<$ring>> std::ops::$trait<R> for $ring {
            type Output = $ring;
            fn $method(self, other: R) -> $ring {
                std::ops::$trait::$method(&self, other)
            }
        }
    };
}
pub(super) use ring_operators;

/// `base` to the power `exponent`, by squaring.
pub fn power<T: Clone>(one: T, base: &T, exponent: u64, times: impl Fn(&T, &T) -> T) -> T {
    let Some(top) = exponent.checked_ilog2() else { return one };
    (0..top).rev().fold(base.clone(), |power, bit| {
        let square = times(&power, &power);
        if exponent >> bit & 1 == 1 { times(&square, base) } else { square }
    })
}
