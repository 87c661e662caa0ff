//! A folder of extracts: `index.json`, and one CSV file for each source.

use ecmlab_formats::ReadOptions;
use ecmlab_series::Period;
use ecmlab_solver::document::{Document, Source, Status, Version};
use serde::Deserialize;

use crate::{
    error::Fault,
    traced::{Origin, Traced},
};

/// `index.json`.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ExtractIndex {
    /// Checked by `from_json`.
    #[serde(default, rename = "version")]
    _version: Version,
    pub extracts: Vec<Extract>,
}

impl Document for ExtractIndex {
    const KIND: &'static str = "index";
}

/// Describes the file `<source.id>.csv`.
#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Extract {
    pub source: Source,
    pub series: Vec<ExtractSeries>,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ExtractSeries {
    pub name: String,
    pub label: String,
    pub status: Status,
    pub start: Period,
    /// Later values are the source's projections.
    pub last_actual: Period,
}

impl Extract {
    pub(crate) fn read(&self, csv: &[u8]) -> Result<Vec<(&str, Traced)>, Fault> {
        let table = ecmlab_formats::read(csv, &ReadOptions::default())?;
        let traced = self.series.iter().map(|entry| {
            let column = table.get(&entry.name).map(|column| column.series.trimmed());
            let column = column.filter(|column| column.start == entry.start);
            let column = column.ok_or_else(|| Fault::NotInExtract { name: entry.name.clone(), start: entry.start })?;
            let last_actual = entry.last_actual.last_in(entry.start.frequency());
            let origin = |period| {
                let (status, remark) =
                    if period <= last_actual { (entry.status, "") } else { (Status::Assumed, ", as projected") };
                let note = format!("{} ({}){remark}", entry.label, entry.name);
                Origin { status, sources: [self.source.id.clone()].into(), note }
            };
            Ok((entry.name.as_str(), Traced::new(column, origin)))
        });
        traced.collect()
    }
}
