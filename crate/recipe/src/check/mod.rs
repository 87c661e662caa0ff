//! Whether a forecast, and the history under it, are plausible.
//!
//! A `gauge` says how a variable's movements are measured and how large they may be. `jump` judges one period's
//! change and `range` a year's figure. `suspect` then looks through the equations for the input behind a finding.

mod caution;
mod gauge;
mod jump;
mod range;
mod suspect;

use ecmlab_series::Period;
use ecmlab_solver::{
    Error, Frame, Lab, Model,
    document::{Dataset, Provenance, Status, Window},
    model::SeriesId,
};

pub use caution::{Caution, Evidence, Suspect};
use gauge::Track;
use suspect::Suspects;

use crate::headline::headlines;

/// Of history and of the forecast, each. One fault upsets many variables, and a long list would bury it.
const MOST_CAUTIONS: usize = 10;

/// The cautions about history, then those about the baseline forecast. There are none if the baseline does not solve.
pub fn check(model: &Model, data: &Dataset) -> Vec<Caution> {
    cautions(model, data).unwrap_or_default()
}

fn cautions(model: &Model, data: &Dataset) -> Result<Vec<Caution>, Error> {
    // Solving does not read the inputs, which may be far larger than the data.
    let solved = Dataset {
        forecast: data.forecast,
        corrections: data.corrections.clone(),
        correction_paths: data.correction_paths.clone(),
        series: data.series.clone(),
        sources: data.sources.clone(),
        ..Dataset::new(data.frequency)
    };
    let mut lab = Lab::new(model.clone(), solved)?;
    let forecast = lab.forecast();
    let frame = lab.baseline(forecast)?;
    let case = Case { model, data, frame: &frame, forecast };

    let logged = gauge::logged_series(model);
    let shown = headlines(model)?.into_iter().filter_map(|(id, form)| Track::new(case, id, form, &logged));
    let shown: Vec<_> = shown.collect();
    let others = model.variables().filter(|&id| shown.iter().all(|track| track.series != id));
    let others: Vec<_> = others.filter_map(|id| Track::new(case, id, Default::default(), &logged)).collect();
    let suspects = Suspects::new(case, shown.iter().chain(&others));

    let given = others.iter().filter(|track| case.is_given(track.series));
    let mut cautions = in_history(case, shown.iter().chain(given), &suspects);
    cautions.extend(in_forecast(case, &shown, &suspects));
    Ok(cautions)
}

fn in_history<'a>(case: Case, tracks: impl Iterator<Item = &'a Track>, suspects: &Suspects) -> Vec<Caution> {
    let find = |track: &Track| {
        let (variable, suspect) = (case.model.names.name(track.series).to_owned(), None);
        if let Some(jump::Jump { period, before, after, .. }) = jump::worst_break(case, track) {
            let caution = Caution::Break { variable, form: track.form(), period, before, after, suspect };
            return Some((track.series, period, caution));
        }
        let (year, percent) = range::swing(case, track)?;
        let caution = Caution::Swing { variable, year: year.year(), percent, suspect };
        Some((track.series, year.last_in(case.data.frequency), caution))
    };
    let (given, derived): (Vec<_>, Vec<_>) =
        tracks.filter_map(find).partition(|&(series, period, _)| case.is_given_around(series, period));
    // What is derived from a faulty input breaks within a year of it, and adds nothing.
    let follows = |period: Period| given.iter().any(|found| period.since(found.1).abs() <= case.per_year());
    let derived: Vec<_> = derived.into_iter().filter(|&(_, period, _)| !follows(period)).collect();
    let blame = |(series, period, caution): (_, _, Caution)| caution.with(suspects.behind_history(series, period));
    given.into_iter().chain(derived).take(MOST_CAUTIONS).map(blame).collect()
}

/// One caution a variable at most: in the headline's order, or without a headline the worst first.
fn in_forecast(case: Case, shown: &[Track], suspects: &Suspects) -> Vec<Caution> {
    let start = case.forecast.start;
    let mut found = Vec::new();
    for track in shown {
        let (variable, suspect) = (case.model.names.name(track.series).to_owned(), None);
        if let Some(jump::Jump { period, before, after, score }) =
            jump::at(case, track, start).filter(|at| at.score > 1.0)
        {
            let caution = Caution::Jump { variable, form: track.form(), period, before, after, suspect };
            found.push((score, track.series, start, caution));
        } else if let Some(range::Excess { form, years, value, low, high, score }) = range::first_excess(case, track) {
            let end = years.end.last_in(case.data.frequency);
            found.push((
                score,
                track.series,
                end,
                Caution::Implausible { variable, form, years, value, low, high, suspect },
            ));
        }
    }
    if case.model.document.headline.is_empty() {
        found.sort_by(|one, other| other.0.total_cmp(&one.0));
    }
    let blame =
        |(_, series, period, caution): (_, _, _, Caution)| caution.with(suspects.behind_forecast(series, period));
    found.into_iter().take(MOST_CAUTIONS).map(blame).collect()
}

/// A model with its data and their solved baseline.
#[derive(Clone, Copy)]
struct Case<'a> {
    model: &'a Model,
    data: &'a Dataset,
    frame: &'a Frame,
    forecast: Window,
}

impl<'a> Case<'a> {
    fn per_year(self) -> i32 {
        self.data.frequency.per_year()
    }

    fn provenance(self, series: SeriesId) -> &'a [Provenance] {
        self.data.get(self.model.names.name(series)).map_or(&[], |series| &series.provenance)
    }

    /// Whether some of its values came straight from outside, as all do in data that state no origins.
    fn is_given(self, series: SeriesId) -> bool {
        let entries = self.provenance(series);
        entries.is_empty() || entries.iter().any(|entry| entry.imported)
    }

    /// Whether its change into `period` came from outside. An assumed value follows other series instead.
    fn is_given_around(self, series: SeriesId, period: Period) -> bool {
        let entry = self.provenance(series).iter().rfind(|entry| entry.from <= period);
        entry.is_none_or(|entry| {
            entry.imported || (entry.status != Status::Assumed && self.imports_around(series, period).next().is_some())
        })
    }

    /// The periods of history in which another source, or an assumed stretch, takes over.
    fn joins(self, series: SeriesId) -> Vec<Period> {
        let origin = |entry: &'a Provenance| (&entry.sources, entry.imported, entry.status == Status::Assumed);
        let changes = self.provenance(series).windows(2).filter(|pair| origin(&pair[0]) != origin(&pair[1]));
        changes.map(|pair| pair[1].from).filter(|&from| from < self.forecast.start).collect()
    }

    /// The imported stretches that hold `period` and the period before it, latest first.
    fn imports_around(self, series: SeriesId, period: Period) -> impl Iterator<Item = &'a Provenance> {
        let series = self.data.get(self.model.names.name(series));
        let entries = [period, period.shift(-1)].into_iter().filter_map(move |at| series?.provenance_at(at));
        entries.filter(|entry| entry.imported)
    }
}
