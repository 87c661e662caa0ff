use std::io::{self, BufWriter, StdoutLock};

use ecmlab_formats::CsvWriter;
use ecmlab_series::{Period, TimeSeries};

/// A CSV table on standard output, with its header written.
pub fn table<'a>(header: impl IntoIterator<Item = &'a str>) -> io::Result<CsvWriter<BufWriter<StdoutLock<'static>>>> {
    let mut writer = CsvWriter::new(BufWriter::new(io::stdout().lock()));
    header.into_iter().try_for_each(|name| writer.text(name))?;
    writer.end_row()?;
    Ok(writer)
}

/// Some text, then some numbers. One that is absent leaves its field empty.
pub fn row(writer: &mut CsvWriter<impl io::Write>, texts: &[&str], numbers: &[Option<f64>]) -> io::Result<()> {
    texts.iter().try_for_each(|text| writer.text(text))?;
    numbers.iter().try_for_each(|number| writer.number(number.unwrap_or(f64::NAN)))?;
    writer.end_row()
}

/// One row a period, one column a series.
pub fn print_series(
    periods: impl Iterator<Item = Period>,
    columns: &[(impl AsRef<str>, TimeSeries)],
) -> io::Result<()> {
    let mut writer = table(std::iter::once("period").chain(columns.iter().map(|(name, _)| name.as_ref())))?;
    for period in periods {
        writer.text(&period.to_string())?;
        columns.iter().try_for_each(|(_, series)| writer.number(series.at(period)))?;
        writer.end_row()?;
    }
    writer.finish()
}

/// The word that files use for a variant.
pub fn word(variant: impl serde::Serialize) -> serde_json::Result<String> {
    serde_json::from_value(serde_json::to_value(variant)?)
}
