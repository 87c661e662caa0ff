//! Puts one series of a file in a variable's units, frequency and level.

use std::collections::{BTreeMap, HashMap};

use ecmlab_series::{Aggregation, Differences, Disaggregation, Frequency, Link, Period, TimeSeries};

use super::{
    FileSeries, MappedSeries, Splice, Spread,
    cells::{Cell, Origin, runs},
    rebuild::Given,
};
use ecmlab_solver::{
    Error, Model, Problem,
    document::{DataSeries, Dataset, Status},
};

pub(super) fn convert(
    model: &Model,
    data: &Dataset,
    file: &FileSeries,
    entry: &MappedSeries,
    projected_from: Option<Period>,
    source: &str,
) -> Result<Given, Error> {
    let variable = model.series(&entry.variable)?;
    let name = model.names.name(variable);
    let refuse = |reason: String| Problem::invalid(format!("{} cannot become {name}:", file.name), reason);
    if entry.scale == 0.0 || !entry.scale.is_finite() {
        return Err(refuse("its scale must be a number other than zero".into()).into());
    }
    let (own, wanted) = (file.series.start.frequency(), model.document.frequency);
    let mut status = Status::Published;
    let mut steps =
        vec![file.label.as_ref().map_or_else(|| file.name.clone(), |label| format!("{label} ({})", file.name))];
    if entry.scale != 1.0 {
        steps.push(format!("times {}", entry.scale));
    }
    let keep = entry.keep.unwrap_or(model.aggregation(variable));
    let mut values = at_frequency(&file.series.map(|value| value * entry.scale), wanted, keep, entry.spread);
    if own != wanted {
        let (new_status, step) = frequency_step(own, wanted, keep, entry.spread);
        status = new_status;
        steps.push(step);
    }
    if values.observations().next().is_none() {
        return Err(refuse(format!("it has no value for a whole {wanted} period")).into());
    }
    if let Some(splice) = entry.splice {
        let level = data.get(name).ok_or_else(|| refuse("there is no level to splice it onto".into()))?;
        let (spliced, step) = spliced(&values, level, splice).map_err(refuse)?;
        (values, status) = (spliced, status.max(Status::Constructed));
        steps.push(step);
    }
    if values.values.iter().any(|value| value.is_infinite()) {
        return Err(refuse("its values become too large to be numbers".into()).into());
    }

    let note = steps.join("; ");
    let origin = |status, remark: &str| Origin::given(status, vec![source.into()], format!("{note}{remark}"));
    let (plain, projected) = (origin(status, ""), origin(Status::Assumed, "; a projection"));
    let flags: HashMap<_, _> = (file.flags.iter())
        .flat_map(|mark| mark.period.first_in(wanted).through(mark.period.last_in(wanted)).map(|at| (at, &mark.flag)))
        .collect();
    let cell = |(period, value)| {
        let origin = match flags.get(&period) {
            _ if projected_from.is_some_and(|first| period >= first) => projected.clone(),
            Some(flag) if marks_forecast(flag) => projected.clone(),
            Some(flag) => origin(status, &format!("; flagged {flag}")),
            None => plain.clone(),
        };
        Cell { period, value, origin }
    };
    Ok(Given { name: name.into(), cells: values.observations().map(cell).collect() })
}

/// Eurostat and SDMX both mark a forecast with F, which Eurostat may join to another letter.
fn marks_forecast(flag: &str) -> bool {
    flag.len() <= 2 && flag.contains(['f', 'F'])
}

/// Each unbroken run is spread by itself, so a gap in the file stays a gap.
pub(super) fn at_frequency(series: &TimeSeries, wanted: Frequency, keep: Aggregation, spread: Spread) -> TimeSeries {
    if series.start.frequency() >= wanted {
        return series.aggregate(wanted, keep);
    }
    let mut result = TimeSeries::new(series.start.first_in(wanted), Vec::new());
    for run in runs(series.observations().map(|(period, _)| period)) {
        let totals = series.between(run.start, run.end);
        let smooth = Disaggregation::Smooth(Differences::Second);
        let parts = (spread == Spread::Smooth).then(|| totals.disaggregate(wanted, keep, smooth).ok()).flatten();
        let parts = parts.or_else(|| totals.disaggregate(wanted, keep, Disaggregation::Flat).ok());
        parts.iter().flat_map(TimeSeries::observations).for_each(|(period, value)| result.set(period, value));
    }
    result
}

fn frequency_step(own: Frequency, wanted: Frequency, keep: Aggregation, spread: Spread) -> (Status, String) {
    let method = if spread == Spread::Smooth { "interpolated by Boot-Feibes-Lisman" } else { "spread evenly" };
    if own > wanted {
        (Status::Constructed, format!("the {keep} of {own} values"))
    } else {
        (Status::Interpolated, format!("{own} values {method}, keeping the {keep}"))
    }
}

/// The periods that a splice joins on: those that both series have in one year, a whole year if there is one.
pub(super) fn anchor(values: &TimeSeries, level: &TimeSeries, year: Option<i32>) -> Option<Vec<Period>> {
    let mut years: BTreeMap<i32, Vec<Period>> = BTreeMap::new();
    for (period, _) in values.observations().filter(|&(period, _)| !level.at(period).is_nan()) {
        years.entry(period.year()).or_default().push(period);
    }
    if let Some(year) = year {
        return years.remove(&year);
    }
    let fullest = years.values().map(Vec::len).max()?;
    let mut full = years.into_values().filter(|periods| periods.len() == fullest);
    // Joining where the file begins leaves no step between the history that stays and the new.
    if level.trimmed().start < values.trimmed().start { full.next() } else { full.next_back() }
}

pub(super) fn mean(series: &TimeSeries, periods: &[Period]) -> f64 {
    periods.iter().map(|&period| series.at(period)).sum::<f64>() / periods.len() as f64
}

fn spliced(values: &TimeSeries, level: &DataSeries, splice: Splice) -> Result<(TimeSeries, String), String> {
    let levels = level.time_series();
    let periods = anchor(values, &levels, splice.year).ok_or_else(|| {
        let year = splice.year.map_or_else(String::new, |year| format!(" in {year}"));
        format!(
            "a splice needs a period that both have{year}, and the data run from {} to {}",
            level.start,
            level.end()
        )
    })?;
    let (year, from, to) = (periods[0].year(), mean(values, &periods), mean(&levels, &periods));
    let is_assumed =
        |&period: &Period| level.provenance_at(period).is_some_and(|entry| entry.status == Status::Assumed);
    let kind = if periods.iter().any(is_assumed) { "assumed level" } else { "level" };
    match splice.link {
        Link::Growth if from * to <= 0.0 => {
            Err(format!("its growth cannot be spliced in {year}, where it averages {from} and the data {to}"))
        }
        Link::Growth => Ok((values.map(|value| value * to / from), format!("its growth, on the {kind} of {year}"))),
        Link::Difference => {
            Ok((values.map(|value| value + to - from), format!("its changes, on the {kind} of {year}")))
        }
    }
}
