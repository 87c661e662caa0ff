//! What a download of the World Economic Outlook may leave unsaid: its scale, and which years are projections.

use ecmlab_series::{Frequency, Period};

use crate::{Date, Key, Note, import::FileSeries, reference::median, update::UpdateFile};

const DATASET: &str = "WEO";
/// The Outlook projects this many years past that of its edition, whose own figure is a projection too.
const HORIZON: i32 = 5;
/// How the label starts to give a last actual year.
const LAST_ACTUAL: [&str; 3] = ["LATEST_ACTUAL_ANNUAL_DATA: ", "LASTACTUALDATE: ", "Estimates Start After: "];
const SCALES: [(&str, f64); 2] = [("Millions", 1e6), ("Billions", 1e9)];

pub(super) fn has(key: &Key) -> bool {
    key.dataset == DATASET
}

/// The first projected year, for a file that marks none. `used` are its series of the Outlook that have a key.
pub(super) fn unstated_projections(
    file: &UpdateFile,
    used: &[&FileSeries],
    today: Option<Date>,
    notes: &mut Vec<Note>,
) -> Option<Period> {
    let dataset = used.first()?.dataset();
    let all = || file.series.iter().filter(|one| one.dataset() == dataset);
    let says = |one: &FileSeries| {
        one.flags.iter().any(|mark| mark.flag.eq_ignore_ascii_case("f")) || one.label_parts().any(is_last_actual_year)
    };
    if all().any(says) {
        return None;
    }
    // Commodities and some countries are projected for fewer years, so the longest series tells the edition.
    let ends = all().filter_map(|one| one.series.observations().next_back());
    let end = ends.map(|(period, _)| period.first_in(Frequency::Annual)).max()?;
    let from = today.filter(|today| end >= today.period(Frequency::Annual)).map(|_| end.shift(-HORIZON));
    notes.push(match from {
        Some(from) => Note::Projections { series: file.title.clone(), from },
        None => Note::NoLastActual { file: file.title.clone(), end },
    });
    from
}

/// A group of countries may have `0` or `n/a` in its place.
fn is_last_actual_year(part: &str) -> bool {
    let stated = LAST_ACTUAL.iter().find_map(|start| part.strip_prefix(start));
    stated.is_some_and(|text| text.bytes().filter(u8::is_ascii_digit).count() >= 4)
}

/// A key is in plain units. Some exports name a scale and are in plain units all the same, which their size shows.
pub(super) fn in_plain_units(mut one: FileSeries) -> FileSeries {
    let stated = SCALES.into_iter().find(|(word, _)| one.label_parts().any(|part| part == *word));
    let size = median(one.series.observations().map(|(_, value)| value.abs()));
    if let Some((_, scale)) = stated.filter(|(_, scale)| size.is_some_and(|size| size < scale / 100.0)) {
        one.series.values.iter_mut().for_each(|value| *value *= scale);
    }
    one
}
