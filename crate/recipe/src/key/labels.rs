//! Downloads that have labels in place of codes. `labels.json` has each code's English labels, by publisher.
//! `#` is a year, of four digits in a label and of two in its code.

use std::{collections::BTreeMap, sync::LazyLock};

use super::{Key, after, is_number};
use crate::import::FileSeries;

static LABELS: LazyLock<BTreeMap<String, BTreeMap<String, Vec<String>>>> =
    LazyLock::new(|| serde_json::from_str(include_str!("labels.json")).expect("every test of a key reads it"));

impl Key {
    /// Whether the series has a label for each code, and no other. `Total` is too common to go without the dataset.
    pub(super) fn has_labels(&self, series: &FileSeries) -> bool {
        let mut wanted = self.code_list();
        let take = |text| {
            let at = self.codes_of(text).find_map(|code| wanted.iter().position(|other| *other == code));
            at.map(|at| wanted.swap_remove(at)).is_some()
        };
        self.labels_in(series).is_some_and(|mut labels| labels.all(take)) && wanted.is_empty()
    }

    /// Every code for which one of the series' labels may stand.
    pub(super) fn labelled_codes(&self, series: &FileSeries) -> impl Iterator<Item = String> {
        self.labels_in(series).into_iter().flatten().flat_map(|text| self.codes_of(text))
    }

    /// Those that tell a file's series apart are in the name, and the others follow the dataset in the label.
    fn labels_in<'s>(&self, series: &'s FileSeries) -> Option<impl Iterator<Item = &'s str> + use<'s>> {
        let in_dataset = series.dataset().is_some_and(|dataset| self.is_dataset(dataset));
        in_dataset.then(|| split_name(&series.name).chain(series.label_parts().skip(1)))
    }

    fn codes_of(&self, text: &str) -> impl Iterator<Item = String> {
        let codes = LABELS.get(&self.agency).into_iter().flatten();
        codes.filter_map(move |(code, labels)| labels.iter().find_map(|label| code_if_whole(code, label, text)))
    }
}

fn code_if_whole(code: &str, label: &str, text: &str) -> Option<String> {
    let Some((start, end)) = label.split_once('#') else {
        return text.eq_ignore_ascii_case(label).then(|| code.into());
    };
    let (year, rest) = after(text, start)?.split_at_checked(4)?;
    (is_number(year) && rest.eq_ignore_ascii_case(end)).then(|| code.replace('#', &year[2..]))
}

/// A space follows a label's own comma, and never the one that joins two labels.
fn split_name(name: &str) -> impl Iterator<Item = &str> {
    let joints = name.match_indices(',').map(|(at, _)| at).filter(|at| !name[at + 1..].starts_with(' '));
    joints.chain([name.len()]).scan(0, |start, end| Some(&name[std::mem::replace(start, end + 1)..end]))
}
