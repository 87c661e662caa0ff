//! Finds in a file the series that a model can use, whatever the file is called.

mod outlook;
mod stand_in;
mod wanted;

use std::collections::{BTreeMap, BTreeSet};

use ecmlab_solver::{Model, document::Dataset};

use super::UpdateFile;
use crate::{
    Date, Key, Note, Recipe,
    import::{FileSeries, MappedSeries, propose},
    inputs::Inputs,
    observation::{Observation, Target},
};

/// Its series that have one of `keys`, or else those that have a variable's name.
pub(super) fn observations(
    model: &Model,
    data: &Dataset,
    keys: &BTreeMap<Key, String>,
    file: &UpdateFile,
    today: Option<Date>,
    notes: &mut Vec<Note>,
) -> Vec<Observation> {
    let filled: Vec<_> = file.series.iter().filter(|one| one.series.observations().next().is_some()).collect();
    let mut found = by_key(data, keys, file, &filled, today, notes);
    // In a publisher's file a name such as `GDP` or `NPL` is a code of its own.
    let is_publishers = |one: &FileSeries| one.dataset().is_some_and(|id| keys.keys().any(|key| key.is_dataset(id)));
    let has_keys = !found.is_empty();
    for one in filled.into_iter().filter(|one| !has_keys && !is_publishers(one)) {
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

fn by_key(
    data: &Dataset,
    keys: &BTreeMap<Key, String>,
    file: &UpdateFile,
    filled: &[&FileSeries],
    today: Option<Date>,
    notes: &mut Vec<Note>,
) -> Vec<Observation> {
    // The keys came from these, so without them there is none to look for.
    let Ok(Some(stored)) = Inputs::stored_in(data) else { return Vec::new() };
    let Ok(Some(recipe)) = stored.recipe() else { return Vec::new() };
    let indices = stand_in::read_as_indices(&recipe);
    let used = choose(&file.title, filled, keys, &indices, notes);
    let of_outlook: Vec<_> = used.iter().filter(|(key, _)| outlook::has(key)).map(|(_, &one)| one).collect();
    let projected_from = outlook::unstated_projections(file, &of_outlook, today, notes);
    let observe = |(key, one): (&Key, &FileSeries)| {
        let (mut one, target) = (one.clone(), Target::Key(key.clone()));
        if outlook::has(key) {
            return Observation::from_file(&file.title, &outlook::in_plain_units(one), target, today, projected_from);
        }
        let is_edition = |old: &&Observation| old.file.as_ref() == Some(&file.title) && old.target == target;
        let earlier =
            stored.observations.iter().find(is_edition).filter(|_| key.has_other_bases() && indices.contains(key));
        if let Some((old, span)) = earlier.and_then(|old| Some((old, old.observed()?))) {
            stand_in::link(&mut one.series, &old.series.between(span.start, span.end));
        }
        Observation::from_file(&file.title, &one, target, today, None)
    };
    used.into_iter().map(observe).collect()
}

/// For each key its own series, or else one that stands in for it.
fn choose<'k, 'f>(
    title: &str,
    file: &[&'f FileSeries],
    keys: &'k BTreeMap<Key, String>,
    indices: &BTreeSet<Key>,
    notes: &mut Vec<Note>,
) -> BTreeMap<&'k Key, &'f FileSeries> {
    let (mut used, mut swaps, mut ambiguous) = (BTreeMap::new(), BTreeSet::new(), BTreeSet::new());
    for key in keys.keys() {
        match file.iter().filter(|one| key.matches(one)).collect::<Vec<_>>()[..] {
            [] => {
                let Some((one, how)) = stand_in::best(key, indices.contains(key), file) else { continue };
                used.insert(key, one);
                swaps.extend(how.swaps);
            }
            [&one] => drop(used.insert(key, one)),
            _ => drop(ambiguous.insert(key)),
        }
    }
    notes.extend(ambiguous.iter().map(|key| Note::Ambiguous { file: title.into(), key: key.to_string() }));
    notes.extend(swaps.into_iter().map(|(found, wanted)| Note::StandIn { file: title.into(), found, wanted }));
    notes.extend(wanted::notes(title, file, keys.keys().filter(|key| !ambiguous.contains(key)), &used));
    used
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
