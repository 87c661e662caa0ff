use crate::{Frequency, Period};

/// Why a filter, an interpolation or a fit cannot be computed.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum SeriesError {
    #[error("it needs at least {needed} value(s), and has {found}")]
    TooShort { needed: usize, found: usize },
    #[error("the value of {0} is missing")]
    Gap(Period),
    #[error("the indicator has no value in {0}")]
    IndicatorGap(Period),
    #[error("the value of {0} is not positive")]
    NotPositive(Period),
    #[error("the indicator is not positive in {0}")]
    IndicatorNotPositive(Period),
    #[error("the series to regress on does not vary")]
    NoVariation,
    #[error("{from} values cannot be spread over {to} periods")]
    Frequency { from: Frequency, to: Frequency },
    #[error("{name} must be {range}, but is {value}")]
    OutOfRange { name: &'static str, range: &'static str, value: f64 },
}
