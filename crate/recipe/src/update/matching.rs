//! Finds in a file the series that a model can use, whatever the file is called.

use std::collections::BTreeMap;

use ecmlab_solver::{Model, document::Dataset};

use super::UpdateFile;
use crate::{
    Date, Key, Note, Recipe,
    import::{MappedSeries, propose},
    inputs::Inputs,
    observation::{Observation, Target},
};

/// Its series that have one of `keys`, and those that have a variable's name.
pub(super) fn observations(
    model: &Model,
    data: &Dataset,
    keys: &BTreeMap<Key, String>,
    file: &UpdateFile,
    today: Option<Date>,
    notes: &mut Vec<Note>,
) -> Vec<Observation> {
    let filled = || file.series.iter().filter(|one| one.series.observations().next().is_some());
    let mut found = Vec::new();
    for key in keys.keys() {
        match filled().filter(|one| key.matches(one)).collect::<Vec<_>>()[..] {
            [] => {}
            [one] => found.push(Observation::from_file(&file.title, one, Target::Key(key.clone()), today, None)),
            _ => notes.push(Note::Ambiguous { file: file.title.clone(), key: key.to_string() }),
        }
    }
    // In a publisher's file a name such as `M` or `GDP` is a code of its own.
    for one in filled().filter(|_| found.is_empty()).collect::<Vec<_>>() {
        let Some(variable) = model.names.find_series(&one.name).map(|id| model.names.name(id)) else { continue };
        let entry = MappedSeries::new(&one.name, variable);
        if propose(model, data, one, variable).is_ok_and(|proposed| proposed != entry) {
            notes.push(Note::OtherLevel { file: file.title.clone(), variable: variable.into() });
        }
        found.push(Observation::from_file(&file.title, one, Target::Variable(entry), today, None));
    }
    if found.is_empty() {
        notes.push(Note::UnusedFile { file: file.title.clone(), count: file.series.len() });
    }
    found
}

/// The publication, such as `IMF WEO`, that projects the variable with which history ends.
pub(super) fn projector(inputs: &Inputs, recipe: Option<&Recipe>, keys: &BTreeMap<Key, String>) -> Option<String> {
    let edge = recipe?.edge.as_ref().filter(|_| inputs.settings.until.is_none())?;
    inputs.observations.iter().filter(|one| one.projected_from.is_some()).find_map(|one| match &one.target {
        Target::Key(key) if keys.get(key) == Some(edge) => {
            Some(format!("{} {}", key.agency.split('.').next()?, key.dataset))
        }
        _ => None,
    })
}
