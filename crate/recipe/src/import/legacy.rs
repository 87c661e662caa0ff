//! Migrates data that an import wrote before inputs were stored with them. Such files tell what was carried only by
//! their notes, so this is the one place that reads a note.

use ecmlab_series::Period;
use ecmlab_solver::{
    Model,
    document::{
        Dataset,
        cells::{self, Cell, Origin},
    },
};

const SOLVED: &str = "The model's own solution, with the imported series held";
const DERIVED: [&str; 3] = [SOLVED, "From the model's identity", "Moved to agree with"];
const KEPT_DISCREPANCY: &str = "The identity does not hold in the data; its last discrepancy is carried on";

/// Empties what that import carried, so that it is solved again with the newer data held as well. Returns the first
/// period of it.
pub(super) fn uncarry(model: &Model, data: &mut Dataset) -> Option<Period> {
    data.corrections.retain(|correction| correction.reason != KEPT_DISCREPANCY);
    let entries = data.series.iter().flat_map(|series| &series.provenance);
    let first = entries.filter(|entry| entry.note.as_deref() == Some(SOLVED)).map(|entry| entry.from).min()?;
    let mut is_endogenous = vec![false; model.names.series.len()];
    model.default_equations().for_each(|equation| is_endogenous[equation.variable.0] = true);
    let is_derived = |note: &str| DERIVED.iter().any(|derived| note.starts_with(derived));
    for series in &mut data.series {
        if series.tracked || model.names.find_series(&series.name).is_none_or(|id| !is_endogenous[id.0]) {
            continue;
        }
        let emptied: Vec<_> = (series.start.through(series.end()).zip(Origin::of_each(series)))
            .filter_map(|(period, origin)| Some(Cell { period, value: f64::NAN, origin: origin? }))
            .filter(|cell| cell.period >= first && !cell.origin.imported)
            .filter(|cell| cell.origin.note.as_deref().is_some_and(is_derived))
            .collect();
        cells::write_series(series, &emptied);
    }
    data.series.retain(|series| !series.values.is_empty());
    Some(first)
}
