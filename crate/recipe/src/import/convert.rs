//! Puts one series of a file in a variable's units, frequency and level.

use std::collections::{BTreeMap, HashMap};

use ecmlab_series::{Aggregation, Differences, Disaggregation, Frequency, Link, Period, TimeSeries};

use super::{
    MappedSeries, SeriesForm, Splice, Spread,
    cells::{Cell, Origin, runs},
    forms,
};
use crate::{
    Note,
    observation::{Observation, Target},
};
use ecmlab_solver::{
    Error, Model, Problem,
    document::{DataSeries, Dataset, Status},
};

/// All the user's values of one series, in order of time.
#[derive(Clone)]
pub(crate) struct Given {
    pub name: String,
    pub cells: Vec<Cell>,
    /// A file gives its movements rather than its level.
    pub is_relative: bool,
}

/// Converts the observations that are mapped to variables. Movements need levels, and shares need GDP, so they come
/// in later rounds, each on the data that `build` makes of the rounds before.
pub(crate) fn convert_all(
    model: &Model,
    observations: &[Observation],
    build: impl Fn(&[Given]) -> Result<Dataset, Error>,
    notes: &mut Vec<Note>,
) -> Result<Vec<Given>, Error> {
    let entries = observations
        .iter()
        .filter_map(|one| if let Target::Variable(entry) = &one.target { Some((one, entry)) } else { None });
    let mut converted: Vec<_> = entries.map(|(one, entry)| (one, entry, Vec::new())).collect();
    let round_of =
        |entry: &MappedSeries| if entry.form == SeriesForm::PercentOfGdp { 2 } else { u8::from(entry.is_relative()) };
    let mut given = Vec::new();
    for round in 0..3 {
        if !converted.iter().any(|(_, entry, _)| round_of(entry) == round) {
            continue;
        }
        let prior = if round == 0 { Dataset::new(model.document.frequency) } else { build(&given)? };
        for (one, entry, cells) in converted.iter_mut().filter(|(_, entry, _)| round_of(entry) == round) {
            *cells = if one.file.is_some() { convert(model, &prior, one, entry, notes)? } else { typed(one) };
        }
        let editions = converted.chunk_by(|one, other| one.0.subject() == other.0.subject());
        given = editions.map(merged).filter(|given| !given.cells.is_empty()).collect();
    }
    Ok(given)
}

/// The last edition that has a period gives its value.
fn merged(editions: &[(&Observation, &MappedSeries, Vec<Cell>)]) -> Given {
    let cells: BTreeMap<_, _> =
        editions.iter().flat_map(|(.., cells)| cells).map(|cell| (cell.period, cell.clone())).collect();
    let is_relative = editions.iter().any(|(_, entry, _)| entry.is_relative());
    Given { name: editions[0].1.variable.clone(), cells: cells.into_values().collect(), is_relative }
}

fn typed(observation: &Observation) -> Vec<Cell> {
    let origin = Origin::given(Status::Assumed, Vec::new(), "Entered in the table".into());
    let values = observation.series.observations().chain(observation.emptied.iter().map(|&period| (period, f64::NAN)));
    values.map(|(period, value)| Cell { period, value, origin: origin.clone() }).collect()
}

fn convert(
    model: &Model,
    data: &Dataset,
    file: &Observation,
    entry: &MappedSeries,
    notes: &mut Vec<Note>,
) -> Result<Vec<Cell>, Error> {
    let variable = model.series(&entry.variable)?;
    let name = model.names.name(variable);
    let refuse = |reason: String| Problem::invalid(format!("{} cannot become {name}:", entry.source), reason);
    if entry.scale == 0.0 || !entry.scale.is_finite() {
        return Err(refuse("its scale must be a number other than zero".into()).into());
    }
    let mut status = if entry.form == SeriesForm::Level { Status::Published } else { Status::Constructed };
    let mut steps =
        vec![file.label.as_ref().map_or_else(|| entry.source.clone(), |label| format!("{label} ({})", entry.source))];
    if entry.scale != 1.0 {
        steps.push(format!("times {}", entry.scale));
    }
    let (keep, wanted) = (entry.keep.unwrap_or(model.aggregation(variable)), model.document.frequency);
    let level = || data.get(name).ok_or_else(|| refuse("there is no level to splice it onto".into()));
    let mut values = file.series.map(|value| value * entry.scale);
    let mut is_anchor_assumed = false;
    match entry.form {
        SeriesForm::Level | SeriesForm::Index => {}
        SeriesForm::Growth | SeriesForm::AnnualGrowth => {
            let own = values.start.frequency();
            let lag = if entry.form == SeriesForm::Growth { 1 } else { own.per_year() };
            let (grown, base) = forms::grown(&values, lag, level()?, keep).map_err(refuse)?;
            (values, is_anchor_assumed) = (grown, is_assumed(level()?, base));
            steps.push(format!("{own} growth in %, from the level of {base}"));
        }
        SeriesForm::PercentOfGdp => {
            values = forms::of_gdp(model, data, variable, &values).map_err(refuse)?;
            steps.push("in % of GDP".into());
        }
    }
    let own = values.start.frequency();
    values = at_frequency(&values, wanted, keep, entry.spread);
    if own != wanted {
        let (new_status, step) = frequency_step(own, wanted, keep, entry.spread);
        status = status.max(new_status);
        steps.push(step);
    }
    if values.observations().next().is_none() {
        return Err(refuse(format!("it has no value for a whole {wanted} period")).into());
    }
    if let Some(splice) = entry.splice.or((entry.form == SeriesForm::Index).then(Splice::default)) {
        let step;
        (values, step, is_anchor_assumed) = spliced(&values, level()?, splice).map_err(refuse)?;
        status = status.max(Status::Constructed);
        steps.push(step);
    }
    if values.values.iter().any(|value| value.is_infinite()) {
        return Err(refuse("its values become too large to be numbers".into()).into());
    }
    notes.extend(is_anchor_assumed.then(|| Note::AssumedAnchor { variable: name.into() }));

    let (note, sources) = (steps.join("; "), Vec::from_iter(file.source().map(|source| source.id)));
    let origin = |status, remark: &str| Origin::given(status, sources.clone(), format!("{note}{remark}"));
    let (plain, projected) = (origin(status, ""), origin(Status::Assumed, "; a projection"));
    let flags: HashMap<_, _> = (file.flags.iter())
        .flat_map(|(period, flag)| period.first_in(wanted).through(period.last_in(wanted)).map(move |at| (at, flag)))
        .collect();
    let cell = |(period, value): (Period, f64)| {
        let origin = match flags.get(&period) {
            _ if file.is_projected(period.last_in(Frequency::Monthly)) => projected.clone(),
            Some(flag) => origin(status, &format!("; flagged {flag}")),
            None => plain.clone(),
        };
        Cell { period, value, origin }
    };
    Ok(values.observations().map(cell).collect())
}

fn is_assumed(series: &DataSeries, period: Period) -> bool {
    series.provenance_at(period).is_some_and(|entry| entry.status == Status::Assumed)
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

/// The values at the level of the data, the words for that, and whether that level is an assumed one. It is only
/// where the two share no observed period.
fn spliced(values: &TimeSeries, level: &DataSeries, splice: Splice) -> Result<(TimeSeries, String, bool), String> {
    let levels = level.time_series();
    let observed =
        TimeSeries::from_fn(
            level.start,
            level.end(),
            |at| if is_assumed(level, at) { f64::NAN } else { levels.at(at) },
        );
    let on_observed = anchor(values, &observed, splice.year);
    let is_assumed = on_observed.is_none();
    let periods = on_observed.or_else(|| anchor(values, &levels, splice.year)).ok_or_else(|| {
        let year = splice.year.map_or_else(String::new, |year| format!(" in {year}"));
        format!(
            "a splice needs a period that both have{year}, and the data run from {} to {}",
            level.start,
            level.end()
        )
    })?;
    let (year, from, to) = (periods[0].year(), mean(values, &periods), mean(&levels, &periods));
    let kind = if is_assumed { "assumed level" } else { "level" };
    let (values, what) = match splice.link {
        Link::Growth if from * to <= 0.0 => {
            return Err(format!("its growth cannot be spliced in {year}, where it averages {from} and the data {to}"));
        }
        Link::Growth => (values.map(|value| value * to / from), "growth"),
        Link::Difference => (values.map(|value| value + to - from), "changes"),
    };
    Ok((values, format!("its {what}, on the {kind} of {year}"), is_assumed))
}
