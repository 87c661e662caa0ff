//! Says what a recipe reads from a dataset that a file has in another form.

use std::collections::BTreeMap;

use crate::{Key, Note, import::FileSeries};

/// One note for each dataset. `used` is what the file gave for some of `keys`.
pub(super) fn notes<'k>(
    title: &str,
    file: &[&FileSeries],
    keys: impl Iterator<Item = &'k Key>,
    used: &BTreeMap<&Key, &FileSeries>,
) -> Vec<Note> {
    let is_used = |one: &FileSeries| used.values().any(|other| other.name == one.name);
    let is_wanted = |key: &&Key| {
        let gave_nothing = || used.keys().all(|other| other.flow() != key.flow());
        let names_dataset = |one: &&FileSeries| one.dataset().is_some_and(|dataset| key.is_dataset(dataset));
        (gave_nothing() && file.iter().any(names_dataset))
            || file.iter().any(|one| key.has_subject_of(one) && !is_used(one))
    };
    let mut by_dataset: BTreeMap<String, Vec<&Key>> = BTreeMap::new();
    for key in keys.filter(|key| !used.contains_key(key)).filter(is_wanted) {
        by_dataset.entry(key.flow()).or_default().push(key);
    }
    let note = |(dataset, keys): (_, Vec<_>)| Note::OtherForm { file: title.into(), dataset, wanted: choices(&keys) };
    by_dataset.into_iter().map(note).collect()
}

/// The codes to tick in each dimension: `Q; CLV_I10, CP_MNAC; SCA; B1GQ, P6; HR`.
fn choices(keys: &[&Key]) -> String {
    let mut dimensions: BTreeMap<usize, Vec<&str>> = BTreeMap::new();
    for (position, code) in keys.iter().flat_map(|key| key.code_list().into_iter().enumerate()) {
        let codes = dimensions.entry(position).or_default();
        codes.extend((!codes.contains(&code)).then_some(code));
    }
    dimensions.values().map(|codes| codes.join(", ")).collect::<Vec<_>>().join("; ")
}
