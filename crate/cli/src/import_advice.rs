//! The flags that an import seems to need, ready to be pasted.

use std::path::Path;

use ecmlab_recipe::{
    import::{FileSeries, MappedSeries, SeriesForm, Suggestion},
    update::wanted_keys,
};
use ecmlab_solver::document::Dataset;

use crate::data_file::quoted;

const SHOWN: usize = 20;

/// What to do when no series of the file is mapped.
pub fn without_mapping(
    model: &str,
    path: &Path,
    data: &Dataset,
    file: &[FileSeries],
    suggestions: &[Suggestion],
) -> String {
    let line = |Suggestion { entry, .. }: &Suggestion| {
        let map = format!("--map {}={}", quoted(&entry.source), quoted(&entry.variable));
        format!("\n  {}", [vec![map], flags(entry)].concat().join(" "))
    };
    let by_hand = match suggestions.iter().take(SHOWN).map(line).collect::<String>() {
        lines if lines.is_empty() => "use --map SERIES=VARIABLE".into(),
        lines => format!("use --map, perhaps:{lines}"),
    };
    let keys = wanted_keys(data).unwrap_or_default();
    match file.iter().filter(|series| keys.iter().any(|key| key.accepts(series))).count() {
        0 => by_hand,
        count => format!(
            "the model's recipe reads {count} of them, so run\n  ecmlab update {} {}\nTo choose them yourself, {by_hand}",
            quoted(model),
            quoted(&path.to_string_lossy()),
        ),
    }
}

/// Where an entry differs from the one that its series calls for. A form that the user stated is not questioned.
pub fn doubt(entry: &MappedSeries, proposed: &MappedSeries, has_form: bool) -> Option<String> {
    let MappedSeries { source, variable, .. } = entry;
    let is_level = entry.form == SeriesForm::Level;
    let is_unscaled = entry.scale == 1.0 && entry.splice.is_none();
    let doubt = match proposed.form {
        form if has_form && form != entry.form => return None,
        SeriesForm::Growth | SeriesForm::AnnualGrowth if is_level => {
            format!("looks like a growth rate, not the level of {variable}")
        }
        SeriesForm::PercentOfGdp if is_level => format!("looks like a share of GDP, not the level of {variable}"),
        form if form == entry.form && proposed.scale < 0.0 && entry.scale > 0.0 => {
            format!("has the opposite sign to {variable}")
        }
        form if is_unscaled && (is_level || form == entry.form) && is_conversion(entry, proposed) => {
            format!("is not at the level of {variable}")
        }
        _ => return None,
    };
    Some(format!("{source} {doubt}; did you mean {}?", flags(proposed).join(" ")))
}

fn is_conversion(entry: &MappedSeries, proposed: &MappedSeries) -> bool {
    proposed.form != entry.form || proposed.scale != 1.0 || proposed.splice.is_some()
}

fn flags(entry: &MappedSeries) -> Vec<String> {
    let variable = quoted(&entry.variable);
    let form = serde_json::to_value(entry.form).unwrap_or_default();
    let form =
        form.as_str().filter(|_| entry.form != SeriesForm::Level).map(|form| format!("--form {variable}={form}"));
    let scale = (entry.scale != 1.0).then(|| format!("--scale {variable}={}", entry.scale));
    [form, scale, entry.splice.map(|_| format!("--splice {variable}"))].into_iter().flatten().collect()
}
