//! Lets a series in another unit or base take the place of one that a recipe reads as an index.

use std::{cmp::Reverse, collections::BTreeSet};

use ecmlab_series::TimeSeries;

use crate::{
    Key, Recipe,
    document::{Action, Step},
    import::{FileSeries, SeriesForm},
    key::StandIn,
};

/// The keys to which some step gives a level of its own.
pub(super) fn read_as_indices(recipe: &Recipe) -> BTreeSet<Key> {
    let (mut keys, mut waiting) = (BTreeSet::new(), Vec::from_iter(&recipe.steps));
    while let Some(step) = waiting.pop() {
        match step {
            Step::Formula(_) => {}
            Step::List(steps) => waiting.extend(steps),
            Step::Operation(operation) => {
                waiting.extend(&operation.steps);
                let Some(Action::Series(how)) = &operation.action else { continue };
                let indices =
                    how.sources.iter().filter(|source| source.form == SeriesForm::Index || how.value.is_some());
                keys.extend(indices.filter_map(|source| source.key()));
            }
        }
    }
    keys
}

/// The one that ends last, then the longest, then the first in its family. The order of the file never decides.
pub(super) fn best<'f>(key: &Key, is_index: bool, file: &[&'f FileSeries]) -> Option<(&'f FileSeries, StandIn)> {
    let candidates = file.iter().filter_map(|&one| Some((one, key.stand_in(one)?)));
    candidates.filter(|(_, how)| is_index || !how.differs_in_level).max_by_key(|(one, how)| {
        let end = one.series.observations().next_back().map(|(period, _)| period);
        (end, one.series.observations().count(), Reverse(how.rank), how.swaps.clone())
    })
}

/// Gives an index what only its earlier edition has, by that one's growth, since the two may differ in base.
pub(super) fn link(new: &mut TimeSeries, earlier: &TimeSeries) {
    if new.start.frequency() != earlier.start.frequency() {
        return;
    }
    let factors = earlier.observations().map(|(period, value)| (period, new.at(period) / value));
    let factors: Vec<_> = factors.filter(|(_, factor)| factor.is_normal()).collect();
    for (period, value) in earlier.observations() {
        let nearest = factors.iter().min_by_key(|(shared, _)| shared.since(period).abs());
        if let Some((_, factor)) = nearest.filter(|_| new.at(period).is_nan()) {
            new.set(period, value * factor);
        }
    }
}
