//! The one way in which data are made: inputs in, data out. Imports, edits, updates and the bundled data all use it.

use ecmlab_solver::{
    Error, Model,
    document::{Dataset, Provenance},
};

use crate::{
    Note, Recipe,
    import::{self, Report},
    inputs::{Future, Inputs, Method},
    reference::path::Builder,
    update::Trend,
};

pub(crate) struct Derived {
    pub data: Dataset,
    pub report: Report,
    pub trends: Vec<Trend>,
    /// Those that `data` store.
    pub inputs: Inputs,
}

pub(crate) fn derive(model: &Model, inputs: &Inputs) -> Result<Derived, Error> {
    let Inputs { observations, settings, .. } = inputs;
    let (mut data, mut report, trends) = match &inputs.method {
        Method::Recipe { recipe, extracts } => {
            Builder::new(model, &Recipe::from_value(recipe)?, extracts, observations, settings)?.build()?
        }
        Method::Base(base) => {
            let import::Imported { data, report } = import::on_base(model, base, observations, settings)?;
            (data, report, Vec::new())
        }
    };
    let has_reference_path = matches!(inputs.method, Method::Recipe { .. });
    settings.futures.iter().for_each(|(name, future)| set_future(&mut data, name, *future, has_reference_path));
    if let Some(corrections) = &settings.corrections {
        data.corrections.clone_from(corrections);
    }
    report.notes.extend(inputs.disagreements());
    data.inputs = Some(inputs.sealed(&data)?);
    Ok(Derived { data, report, trends, inputs: inputs.clone() })
}

/// The inputs that give `data`, changed by `change`, and what they now give.
///
/// A model may have been edited until its recipe no longer fits. Its data then become the base of the trivial one.
pub(crate) fn rederive(model: &Model, data: &Dataset, change: impl Fn(&mut Inputs)) -> Result<Derived, Error> {
    let changed = |mut inputs: Inputs| {
        change(&mut inputs);
        derive(model, &inputs)
    };
    let Some(stored) = Inputs::stored_in(data)? else { return changed(Inputs::on(data)) };
    let mut inputs = stored.clone();
    let absorbed = inputs.absorb(data, |inputs| Ok(derive(model, inputs)?.data));
    absorbed.and_then(|()| changed(inputs)).or_else(|error| {
        let Err(reason) = derive(model, &stored) else { return Err(error) };
        let mut derived = changed(Inputs::on(data))?;
        derived.report.notes.push(Note::RecipeLost { reason: reason.to_string() });
        Ok(derived)
    })
}

/// A rule that the user chose takes the place of the reference path, from the last value that was given.
fn set_future(data: &mut Dataset, name: &str, future: Future, has_reference_path: bool) {
    let Some(series) = data.series.iter_mut().find(|series| series.name.eq_ignore_ascii_case(name)) else { return };
    if let Some(forecast) = data.forecast.filter(|_| has_reference_path && series.then != future.then) {
        let is_given = |entry: &Provenance| entry.imported;
        let last = forecast.start.through(series.end()).rfind(|&at| series.provenance_at(at).is_some_and(is_given));
        let last = last.unwrap_or(forecast.start.shift(-1)).max(series.start);
        series.values.truncate(last.since(series.start) as usize + 1);
        series.provenance.retain(|entry| entry.from <= last);
    }
    (series.then, series.tracked) = (future.then, future.tracked);
}
