//! Lays values over a dataset as they are, without the checks and the rebuilding of an import.

use std::collections::HashSet;

use ecmlab_series::TimeSeries;

use super::cells::{Cell, Origin, UNRECORDED, positions_in, write_series};
use crate::{
    Error, Problem,
    document::{DataSeries, Dataset, Provenance, Status},
};

impl Dataset {
    /// Writes the values that `values` has over those of the series of that name, which is added if it is new.
    pub fn overlay(&mut self, name: &str, values: &TimeSeries) -> Result<(), Error> {
        let known = self.series.iter().position(|series| series.name.eq_ignore_ascii_case(name));
        self.overlay_at(known, name, values).map(drop)
    }

    /// `known` is the index of the series, if it is there.
    fn overlay_at(&mut self, known: Option<usize>, name: &str, values: &TimeSeries) -> Result<&mut DataSeries, Error> {
        let index = known.unwrap_or(self.series.len());
        for start in [values.start].into_iter().chain(known.map(|index| self.series[index].start)) {
            Problem::require_frequency(&format!("the series {name}"), start, self.frequency)?;
        }
        match self.series.get_mut(index) {
            None => self.series.push(DataSeries::new(name, values.clone())),
            Some(series) => {
                // The rule fills the periods between, and afterwards goes on from the last value, old or new.
                let mut merged = series.time_series();
                if let Some((rule, (last, _))) = series.then.zip(values.observations().next_back()) {
                    merged = merged.project(rule, last);
                }
                values.observations().for_each(|(period, value)| merged.set(period, value));
                (series.start, series.values) = (merged.start, merged.values);
            }
        }
        Ok(&mut self.series[index])
    }

    /// Lays other data over these: their values, their forecast window, and their corrections.
    pub fn merge(&mut self, other: &Self) -> Result<(), Error> {
        let mut indices = positions_in(self);
        for new in &other.series {
            let count = self.series.len();
            let index = *indices.entry(new.name.to_ascii_uppercase()).or_insert(count);
            let old =
                self.series.get(index).filter(|old| !(old.provenance.is_empty() && new.provenance.is_empty())).cloned();
            let series = self.overlay_at((index < count).then_some(index), &new.name, &new.time_series())?;
            (series.then, series.tracked) = (new.then.or(series.then), new.tracked || series.tracked);
            series.provenance = old.map_or_else(|| new.provenance.clone(), |old| provenance_after(old, new));
        }
        self.sources.retain(|old| other.sources.iter().all(|new| new.id != old.id));
        self.sources.extend(other.sources.iter().cloned());
        self.forecast = other.forecast.or(self.forecast);
        let corrected: HashSet<_> = other.corrections.iter().map(|new| new.variable.to_ascii_uppercase()).collect();
        self.corrections.retain(|old| !corrected.contains(&old.variable.to_ascii_uppercase()));
        self.corrections.extend(other.corrections.iter().cloned());
        Ok(())
    }
}

/// A value that `new` changes takes its standing from there, and must not keep that of the one it replaces.
fn provenance_after(mut old: DataSeries, new: &DataSeries) -> Vec<Provenance> {
    let (before, unrecorded) = (old.time_series(), Origin::given(Status::Assumed, Vec::new(), UNRECORDED.into()));
    let cell = |((period, &value), origin): ((_, &f64), Option<_>)| {
        let is_news = !value.is_nan() && (origin.is_some() || value != before.at(period));
        is_news.then(|| Cell { period, value, origin: origin.unwrap_or_else(|| unrecorded.clone()) })
    };
    let dated = new.start.through(new.end()).zip(&new.values);
    let cells: Vec<_> = dated.zip(Origin::of_each(new)).filter_map(cell).collect();
    write_series(&mut old, &cells);
    old.provenance
}
