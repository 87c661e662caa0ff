//! The tape's operations, each with its value and its derivatives.

/// An undefined result is NaN, and NaN passes through every operation that reads it, comparisons included, so no
/// fault can hide inside a finite result.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Op {
    Add,
    Subtract,
    Multiply,
    /// `c + a * b`, rounded twice.
    AddProduct,
    /// `c - a * b`.
    SubtractProduct,
    Divide,
    /// `a * b`, undefined if `b` is 0: undoes a division on the left side.
    Undivide,
    Power,
    Negate,
    Log,
    Exp,
    Abs,
    Min,
    Max,
    Less,
    LessOrEqual,
    Equal,
    NotEqual,
    And,
    Or,
    /// `b` if `a` is not 0, else `c`.
    Select,
    /// `a` unless it is missing, else `b`.
    Override,
}

impl Op {
    #[inline(always)]
    pub fn arity(self) -> usize {
        match self {
            Self::Negate | Self::Log | Self::Exp | Self::Abs => 1,
            Self::AddProduct | Self::SubtractProduct | Self::Select => 3,
            _ => 2,
        }
    }

    #[inline(always)]
    pub fn apply(self, a: f64, b: f64, c: f64) -> f64 {
        let defined = |value: f64| if a.is_nan() || b.is_nan() { f64::NAN } else { value };
        match self {
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
            Self::AddProduct => c + a * b,
            Self::SubtractProduct => c - a * b,
            Self::Divide | Self::Undivide if b == 0.0 => f64::NAN,
            Self::Divide => a / b,
            Self::Undivide => a * b,
            Self::Power if a == 0.0 && b < 0.0 => f64::NAN,
            Self::Power => defined(a.powf(b)),
            Self::Negate => -a,
            Self::Log if a <= 0.0 => f64::NAN,
            Self::Log => a.ln(),
            Self::Exp => a.exp(),
            Self::Abs => a.abs(),
            Self::Min => defined(a.min(b)),
            Self::Max => defined(a.max(b)),
            Self::Less => defined((a < b).into()),
            Self::LessOrEqual => defined((a <= b).into()),
            Self::Equal => defined((a == b).into()),
            Self::NotEqual => defined((a != b).into()),
            Self::And => defined((a != 0.0 && b != 0.0).into()),
            Self::Or => defined((a != 0.0 || b != 0.0).into()),
            Self::Select if a.is_nan() => a,
            Self::Select if a == 0.0 => c,
            Self::Select => b,
            Self::Override if a.is_nan() => b,
            Self::Override => a,
        }
    }

    /// The derivatives of `result` by each operand. One that is not finite counts as 0, so that a branch not taken
    /// or a saturated logistic cannot poison the rest.
    #[inline(always)]
    pub fn partials(self, [a, b, _]: [f64; 3], result: f64) -> [f64; 3] {
        let either = |first: bool| if first { [1.0, 0.0, 0.0] } else { [0.0, 1.0, 0.0] };
        let [by_a, by_b, by_c] = match self {
            Self::Add => [1.0, 1.0, 0.0],
            Self::Subtract => [1.0, -1.0, 0.0],
            Self::Multiply | Self::Undivide => [b, a, 0.0],
            Self::AddProduct => [b, a, 1.0],
            Self::SubtractProduct => [-b, -a, 1.0],
            Self::Divide => [1.0 / b, -result / b, 0.0],
            Self::Power => [b * a.powf(b - 1.0), result * a.ln(), 0.0],
            Self::Negate => [-1.0, 0.0, 0.0],
            Self::Log => [1.0 / a, 0.0, 0.0],
            Self::Exp => [result, 0.0, 0.0],
            Self::Abs => [a.signum(), 0.0, 0.0],
            Self::Min => either(a <= b),
            Self::Max => either(a >= b),
            Self::Less | Self::LessOrEqual | Self::Equal | Self::NotEqual | Self::And | Self::Or => [0.0; 3],
            Self::Select => [0.0, (a != 0.0).into(), (a == 0.0).into()],
            Self::Override => either(!a.is_nan()),
        };
        let finite = |partial: f64| if partial.is_finite() { partial } else { 0.0 };
        [finite(by_a), finite(by_b), finite(by_c)]
    }
}
