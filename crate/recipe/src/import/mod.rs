//! Brings new data into a model's dataset and rebuilds the baseline on them.
//!
//! In order: `convert` puts each series of a file in the model's units and frequency, `identities` makes history agree
//! with them, `carry` solves the model up to the new forecast start, and `compare` says what changed. `rebuild` drives
//! the middle two. Apart from these, `suggest` proposes a [`Mapping`] and [`survey`] says what is still amiss.

mod carry;
mod compare;
mod convert;
mod identities;
mod mapping;
mod rebuild;
mod report;
mod sheet;
mod suggest;
mod survey;

use ecmlab_series::TimeSeries;

pub use compare::{Revision, SeriesChange, compare};
pub use mapping::{FileFlag, FileSeries, MappedSeries, Mapping, SeriesForm, Splice, Spread};
pub use report::{CorrectionChange, Gap, Imported, Reconciliation, Report};
pub use suggest::{Suggestion, propose, suggest};
pub use survey::{BaselineFailure, Discrepancy, Lack, Role, Survey, SurveyedSeries, survey};

use ecmlab_solver::document::cells::{self, Cell, Origin};
use ecmlab_solver::{
    Error, Model, Problem,
    document::{Dataset, Source, Status},
};
use rebuild::{Given, Timing, rebuild};

/// Lays the mapped series of the file called `title` over `data`, which may be empty, and rebuilds the baseline.
pub fn import(
    model: &Model,
    data: &Dataset,
    title: &str,
    file: &[FileSeries],
    mapping: &Mapping,
) -> Result<Imported, Error> {
    import_on(crate::Date::today(), model, data, title, file, mapping)
}

/// [`import`] on a given day. Periods that are not over on that day are projections.
pub fn import_on(
    _today: Option<crate::Date>,
    model: &Model,
    data: &Dataset,
    title: &str,
    file: &[FileSeries],
    mapping: &Mapping,
) -> Result<Imported, Error> {
    let mut base = if mapping.replace { Dataset::new(model.document.frequency) } else { data.clone() };
    let (source, sources) = (format!("file:{title}"), mapping.sources(model, file)?);
    let mut given = Vec::new();
    for (entry, series) in mapping.series.iter().zip(sources) {
        given.push(convert::convert(model, data, series, entry, mapping.projected_from, &source)?);
    }
    if !given.is_empty() && base.sources.iter().all(|known| known.id != source) {
        base.sources.push(Source { id: source, title: title.into(), terms: None });
    }
    let timing = Timing {
        start: mapping.forecast_start,
        end: mapping.forecast_end,
        projected_from: mapping.projected_from,
        follows_history: true,
    };
    let mut imported = rebuild(model, base, given, timing)?;
    imported.describe(model, data, mapping.threshold);
    imported.note_file(data, file, mapping);
    Ok(imported)
}

/// Writes values that a person typed, of which a missing one empties its cell. The forecast stays where it is.
pub fn edit(model: &Model, data: &Dataset, name: &str, values: &TimeSeries) -> Result<Imported, Error> {
    Problem::require_frequency(&format!("the series {name}"), values.start, data.frequency)?;
    let origin = Origin::given(Status::Assumed, Vec::new(), "Entered in the table".into());
    let cell = |period| Cell { period, value: values.at(period), origin: origin.clone() };
    let given = Given { name: name.into(), cells: values.start.through(values.end()).map(cell).collect() };
    let mut imported = rebuild(model, data.clone(), vec![given], Timing::default())?;
    imported.describe(model, data, 0.0);
    Ok(imported)
}

/// Sets how a series goes on after its last observed or typed value, and whether the forecast is held on its values.
pub fn set_future(
    _model: &Model,
    data: &Dataset,
    name: &str,
    then: Option<ecmlab_series::Projection>,
    tracked: bool,
) -> Result<Dataset, Error> {
    let mut data = data.clone();
    data.series
        .iter_mut()
        .filter(|series| series.name == name)
        .for_each(|series| (series.then, series.tracked) = (then, tracked));
    Ok(data)
}
