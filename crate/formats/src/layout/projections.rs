//! Flags the values after a series' last actual year, which the World Economic Outlook states beside it.

use std::collections::{BTreeMap, BTreeSet};

use crate::{NamedSeries, ReadNote, ValueFlag};

/// A fiscal year such as `FY2023/24` counts as its first calendar year, so that no projection passes for history.
pub(super) fn last_actual_year(text: &str) -> Option<i32> {
    let runs = text.split(|c: char| !c.is_ascii_digit());
    // A spreadsheet may have set off the thousands.
    let digits = runs.clone().find(|digits| digits.len() == 4).map_or_else(|| runs.collect(), String::from);
    digits.parse().ok().filter(|year| (1000..3000).contains(year))
}

/// The last actual year of each series whose table has a place for it, by its index in the collector.
#[derive(Default)]
pub(crate) struct Projections(BTreeMap<usize, Option<i32>>);

impl Projections {
    pub fn state(&mut self, index: usize, year: Option<i32>) {
        self.0.insert(index, year);
    }

    /// Groups of countries state no year, and take the one that most series have. So do the dataset's other sheets.
    pub fn flag(self, all: &mut [NamedSeries]) -> Option<ReadNote> {
        let usual = self.usual_year();
        let datasets: BTreeSet<_> =
            self.0.keys().filter_map(|&index| dataset(all.get(index)?)).map(String::from).collect();
        let (mut count, mut first) = (0, None);
        for (index, series) in all.iter_mut().enumerate() {
            let is_concerned = self.0.contains_key(&index) || dataset(series).is_some_and(|id| datasets.contains(id));
            let stated = self.0.get(&index).copied().flatten();
            let Some(year) = stated.or(usual).filter(|_| is_concerned) else { continue };
            if flag_after(year, series) && stated.is_none() {
                count += 1;
                first.get_or_insert_with(|| (series.name.clone(), year));
            }
        }
        first.map(|(series, year)| ReadNote::LastActualAssumed { count, series, year })
    }

    /// Of two that are as common, the earlier.
    fn usual_year(&self) -> Option<i32> {
        let mut counts = BTreeMap::new();
        self.0.values().flatten().for_each(|&year| *counts.entry(year).or_insert(0) += 1);
        counts.into_iter().rev().max_by_key(|&(_, count)| count).map(|(year, _)| year)
    }
}

fn dataset(named: &NamedSeries) -> Option<&str> {
    super::dataflow::id(named.label.as_deref()?.split("; ").next()?)
}

/// Whether there was a value to flag. The flag takes the place of any other, such as SDMX's `A` for a normal value.
fn flag_after(year: i32, named: &mut NamedSeries) -> bool {
    named.flags.retain(|flag| flag.period.year() <= year);
    let before = named.flags.len();
    let projected = named.series.observations().filter(|(period, _)| period.year() > year);
    named.flags.extend(projected.map(|(period, _)| ValueFlag { period, flag: "f".into() }));
    named.flags.len() > before
}
