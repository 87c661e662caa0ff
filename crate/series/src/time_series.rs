use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Period, SeriesError};

/// Values for consecutive periods. A missing value is NaN in memory and `null` in JSON.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct TimeSeries {
    pub start: Period,
    #[serde(with = "nullable")]
    #[schemars(with = "Vec<Option<f64>>")]
    pub values: Vec<f64>,
}

impl TimeSeries {
    pub fn new(start: Period, values: Vec<f64>) -> Self {
        Self { start, values }
    }

    pub fn from_fn(first: Period, last: Period, value: impl FnMut(Period) -> f64) -> Self {
        Self::new(first, first.through(last).map(value).collect())
    }

    /// The last period held; the one before `start` if there is none.
    pub fn end(&self) -> Period {
        self.start.shift(self.values.len() as i32 - 1)
    }

    /// NaN outside the series.
    pub fn at(&self, period: Period) -> f64 {
        let index = usize::try_from(period.since(self.start)).ok();
        index.and_then(|index| self.values.get(index)).copied().unwrap_or(f64::NAN)
    }

    /// Sets one value, growing the series at either end if it must.
    pub fn set(&mut self, period: Period, value: f64) {
        if self.values.is_empty() {
            self.start = period;
        } else if period < self.start {
            self.values.splice(0..0, std::iter::repeat_n(f64::NAN, self.start.since(period) as usize));
            self.start = period;
        }
        let index = period.since(self.start) as usize;
        if index >= self.values.len() {
            self.values.resize(index + 1, f64::NAN);
        }
        self.values[index] = value;
    }

    /// The values that are not missing, with their periods.
    pub fn observations(&self) -> impl DoubleEndedIterator<Item = (Period, f64)> + '_ {
        let dated = self.values.iter().enumerate().map(|(index, &value)| (self.start.shift(index as i32), value));
        dated.filter(|(_, value)| !value.is_nan())
    }

    #[must_use]
    pub fn map(&self, change: impl FnMut(f64) -> f64) -> Self {
        Self::new(self.start, self.values.iter().copied().map(change).collect())
    }

    /// Exactly the periods from `first` to `last`.
    #[must_use]
    pub fn between(&self, first: Period, last: Period) -> Self {
        Self::from_fn(first, last, |period| self.at(period))
    }

    /// Without the missing values at either end.
    #[must_use]
    pub fn trimmed(&self) -> Self {
        match (self.observations().next(), self.observations().next_back()) {
            (Some((first, _)), Some((last, _))) => self.between(first, last),
            _ => Self::new(self.start, Vec::new()),
        }
    }

    /// The values from the first to the last that is not missing: at least `needed`, with no gap.
    pub(crate) fn unbroken(&self, needed: usize) -> Result<Self, SeriesError> {
        let run = self.trimmed();
        match run.values.iter().position(|value| !value.is_finite()) {
            Some(index) => Err(SeriesError::Gap(run.start.shift(index as i32))),
            None if run.values.len() < needed => Err(SeriesError::TooShort { needed, found: run.values.len() }),
            None => Ok(run),
        }
    }

    pub(crate) fn first_not_positive(&self) -> Option<Period> {
        self.observations().find(|(_, value)| *value <= 0.0).map(|(period, _)| period)
    }
}

/// For `#[serde(with)]`: a list of numbers in which NaN is written `null`.
pub mod nullable {
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(values: &[f64], serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(values.iter().map(|value| value.is_finite().then_some(value)))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<f64>, D::Error> {
        let values = Vec::<Option<f64>>::deserialize(deserializer)?;
        Ok(values.into_iter().map(|value| value.unwrap_or(f64::NAN)).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn grows_at_both_ends_and_writes_gaps_as_null() {
        let mut series = TimeSeries::new("2020".parse().unwrap(), vec![1.0]);
        series.set("2018".parse().unwrap(), 2.0);
        series.set("2022".parse().unwrap(), 3.0);
        assert_eq!(serde_json::to_string(&series).unwrap(), r#"{"start":"2018","values":[2.0,null,1.0,null,3.0]}"#);
    }
}
