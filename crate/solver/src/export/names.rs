//! Series names that EViews accepts.

use std::collections::HashSet;

use crate::model::{Names, SeriesId};

/// Words that EViews keeps for itself. `IF` is not among them: published model text has a series of that name.
const RESERVED: &[&str] = &[
    "ABS", "ACOS", "AND", "AR", "ASIN", "C", "CNORM", "COEF", "CON", "COS", "D", "DLOG", "DNORM", "ELSE", "ENDIF",
    "EXP", "LOG", "LOGIT", "LPT1", "LPT2", "MA", "NA", "NOT", "NRND", "OR", "PDL", "RESID", "RND", "SAR", "SIN", "SMA",
    "SQR", "SQRT", "THEN",
];

/// By series: its own name wherever EViews allows that, and otherwise one that no other series has.
pub fn legal(names: &Names) -> Vec<String> {
    let mut taken: HashSet<_> = names.series.iter().map(|series| series.name.to_ascii_uppercase()).collect();
    taken.extend(RESERVED.iter().map(|word| word.to_string()));
    let rename = |(index, name): (usize, &String)| {
        let is_legal = !name.starts_with('_') && !name.contains('$');
        let is_reserved = RESERVED.iter().any(|word| word.eq_ignore_ascii_case(name));
        if is_legal && !is_reserved && names.find_series(name) == Some(SeriesId(index)) {
            return name.clone();
        }
        let stem = format!("{}{}", if name.starts_with('_') { "X" } else { "" }, name.replace('$', "_S"));
        // The index keeps the search short even where many names share a stem.
        let mut candidates =
            [stem.clone(), format!("{stem}_")].into_iter().chain((index..).map(|n| format!("{stem}_{n}")));
        candidates.find(|candidate| taken.insert(candidate.to_ascii_uppercase())).unwrap_or(stem)
    };
    names.series.iter().map(|series| &series.name).enumerate().map(rename).collect()
}
