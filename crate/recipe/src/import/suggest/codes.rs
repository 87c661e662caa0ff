//! Reads the meaning of a series from its publisher's codes.

use ecmlab_series::Frequency;

use super::{
    meaning::Meaning,
    vocabulary::{CODES, place_of},
};
use crate::{Key, import::FileSeries, key::frequency_code};

/// Obscure unless every code of the name is known.
pub(super) fn read(series: &FileSeries) -> Meaning {
    let mut meaning = Meaning::default();
    for code in name_codes(&series.name, series.series.start.frequency()) {
        meaning.is_obscure |= !apply(code, &mut meaning) && !apply_pieces(code, &mut meaning);
    }
    // A code that all the file's series share may be in the label.
    for code in series.label_codes() {
        match (place_of(code).filter(|_| meaning.place.is_none()), marks(code)) {
            (_, Some(marks)) if meaning.form.is_none() && meaning.prices.is_none() => meaning.mark(marks),
            (Some(place), None) => meaning.locate(place),
            _ => {}
        }
    }
    let place = meaning.place;
    let is_this =
        |key: &str| key.replace('*', place.unwrap_or("*")).parse::<Key>().is_ok_and(|key| key.matches(series));
    if let Some((_, marks)) = CODES.keys.0.iter().find(|(key, _)| is_this(key)) {
        meaning = Meaning { place, ..Meaning::default() };
        meaning.mark(marks);
    } else if meaning.concept.is_none() {
        meaning.mark(series.dataset().and_then(|id| CODES.datasets.get(&id.to_uppercase())).unwrap_or_default());
    }
    // The codes of price indices also head tables of weights and of spending.
    let is_price = meaning.concept.as_deref().is_some_and(|concept| concept.ends_with("-prices"));
    meaning.is_obscure |= is_price && (meaning.form.is_none() || meaning.prices.is_some());
    meaning
}

/// Without the frequency, which comes first or last. Elsewhere `M` may well mean men.
fn name_codes(name: &str, frequency: Frequency) -> Vec<&str> {
    let own = frequency_code(frequency);
    let is_dotted_key = !name.contains(',') && name.split('.').any(|code| code == own);
    let mut codes: Vec<_> = name.split(if is_dotted_key { '.' } else { ',' }).map(str::trim).collect();
    if let Some(at) = [0, codes.len() - 1].into_iter().find(|&at| codes[at] == own) {
        codes.remove(at);
    }
    codes
}

fn marks(code: &str) -> Option<&'static str> {
    let without_year = || {
        let start = code.find(|c: char| c.is_ascii_digit())?;
        let rest = code[start..].trim_start_matches(|c: char| c.is_ascii_digit());
        CODES.codes.get(&format!("{}#{rest}", &code[..start]))
    };
    CODES.codes.get(code).or_else(without_year)
}

/// Whether the code is known. Even an unknown one may have an ending that tells its form.
fn apply(code: &str, meaning: &mut Meaning) -> bool {
    if let Some(marks) = marks(code) {
        meaning.mark(marks);
        return true;
    }
    let endings = CODES.endings.0.iter().filter_map(|(ending, marks)| Some((code.strip_suffix(ending)?, marks)));
    if let Some((base, ending)) = endings.min_by_key(|(base, _)| base.len()) {
        let is_known = apply_base(base, meaning);
        meaning.mark(ending);
        return is_known;
    }
    place_of(code).map(|place| meaning.locate(place)).is_some()
}

fn apply_base(base: &str, meaning: &mut Meaning) -> bool {
    marks(base).map(|marks| meaning.mark(marks)).is_some()
}

/// Two codes that were joined into one heading, as in `HRV_YER`.
fn apply_pieces(code: &str, meaning: &mut Meaning) -> bool {
    let Some((first, rest)) = code.split_once('_') else { return false };
    let mut joined = meaning.clone();
    let is_known = apply(first, &mut joined) && apply(rest, &mut joined);
    if is_known {
        *meaning = joined;
    }
    is_known
}
