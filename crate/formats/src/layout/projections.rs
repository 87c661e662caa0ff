//! Flags the values after a series' last actual year, which the World Economic Outlook states beside it.

use std::collections::BTreeMap;

use crate::{NamedSeries, ReadNote, ValueFlag, collect::Collector};

/// A fiscal year such as `FY2023/24` counts as its first calendar year, so that no projection passes for history.
pub(super) fn last_actual_year(text: &str) -> Option<i32> {
    let runs = text.split(|c: char| !c.is_ascii_digit());
    // A spreadsheet may have set off the thousands.
    let digits = runs.clone().find(|digits| digits.len() == 4).map_or_else(|| runs.collect(), String::from);
    digits.parse().ok().filter(|year| (1000..3000).contains(year))
}

/// The last actual year of each series of one table, by its index in the collector.
#[derive(Default)]
pub(super) struct Projections(BTreeMap<usize, Option<i32>>);

impl Projections {
    pub fn state(&mut self, index: usize, year: Option<i32>) {
        self.0.insert(index, year);
    }

    /// Groups of countries state no year, and take the one that most series have.
    pub fn flag(self, collector: &mut Collector) {
        let usual = self.usual_year();
        let (mut count, mut first) = (0, None);
        for (index, stated) in self.0 {
            let (Some(series), Some(year)) = (collector.series.get_mut(index), stated.or(usual)) else { continue };
            if flag_after(year, series) && stated.is_none() {
                count += 1;
                first.get_or_insert_with(|| (series.name.clone(), year));
            }
        }
        collector.notes.extend(first.map(|(series, year)| ReadNote::LastActualAssumed { count, series, year }));
    }

    /// Of two that are as common, the earlier.
    fn usual_year(&self) -> Option<i32> {
        let mut counts = BTreeMap::new();
        self.0.values().flatten().for_each(|&year| *counts.entry(year).or_insert(0) += 1);
        counts.into_iter().rev().max_by_key(|&(_, count)| count).map(|(year, _)| year)
    }
}

/// Whether there was a value to flag. The flag takes the place of any other, such as SDMX's `A` for a normal value.
fn flag_after(year: i32, named: &mut NamedSeries) -> bool {
    named.flags.retain(|flag| flag.period.year() <= year);
    let before = named.flags.len();
    let projected = named.series.observations().filter(|(period, _)| period.year() > year);
    named.flags.extend(projected.map(|(period, _)| ValueFlag { period, flag: "f".into() }));
    named.flags.len() > before
}
