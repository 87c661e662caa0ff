//! The baselines that an update adds to a model, and what they say of themselves.

use ecmlab_solver::document::{BaselineEntry, DataLink, Dataset, ModelDocument, Text};

use super::{PROJECTION, UPDATED};

const LANGUAGES: [&str; 5] = ["en", "bs", "hr", "sr", "mk"];
type Words = [&'static str; LANGUAGES.len()];

const UPDATED_LABEL: Words = [
    "Forecast from {start}",
    "Prognoza od {start}",
    "Prognoza od {start}",
    "Прогноза од {start}",
    "Прогноза од {start}",
];
const ON_RECIPE: Words = [
    "Solved from updated data. The long run is imposed: growth returns to its median of the last ten years, and inflation to halfway between its median and the target. It is an illustration, not an official forecast.",
    "Izračunata iz ažuriranih podataka. Dugi rok je zadan: rast se vraća na medijan posljednjih deset godina, a inflacija na sredinu između svog medijana i cilja. To je ilustracija, a ne zvanična prognoza.",
    "Izračunata iz ažuriranih podataka. Dugi rok je zadan: rast se vraća na medijan posljednjih deset godina, a inflacija na sredinu između svog medijana i cilja. To je ilustracija, a ne službena prognoza.",
    "Израчуната из ажурираних података. Дуги рок је задат: раст се враћа на медијану последњих десет година, а инфлација на средину између своје медијане и циља. То је илустрација, а не званична прогноза.",
    "Пресметана од ажурирани податоци. Долгиот рок е зададен: растот се враќа на медијаната од последните десет години, а инфлацијата на средина меѓу својата медијана и целта. Тоа е илустрација, а не официјална прогноза.",
];
const ON_BASE: Words = [
    "Solved by the equations from updated data.",
    "Izračunata jednačinama iz ažuriranih podataka.",
    "Izračunata jednadžbama iz ažuriranih podataka.",
    "Израчуната једначинама из ажурираних података.",
    "Пресметана со равенките од ажурирани податоци.",
];
const PROJECTION_LABEL: Words = [
    "{publisher} projection (imposed)",
    "Projekcija {publisher} (zadana)",
    "Projekcija {publisher} (zadana)",
    "Пројекција {publisher} (задата)",
    "Проекција {publisher} (зададена)",
];
const TRACKED: Words = [
    "Add-factors hold the model on the publisher's projection, from the first year with no observed quarter. It is not the model's forecast, and shows no forecasting skill.",
    "Korekcije drže model na projekciji izdavača, od prve godine bez ijednog opaženog tromjesečja. To nije prognoza modela i ne pokazuje njegovu prognostičku moć.",
    "Korekcije drže model na projekciji izdavača, od prve godine bez ijednog opaženog tromjesečja. To nije prognoza modela i ne pokazuje njegovu prognostičku moć.",
    "Корекције држе модел на пројекцији издавача, од прве године без иједног опаженог тромесечја. То није прогноза модела и не показује његову прогностичку моћ.",
    "Корекциите го држат моделот на проекцијата на издавачот, од првата година без ниту едно набљудувано тримесечје. Тоа не е прогноза на моделот и не ја покажува неговата прогностичка моќ.",
];

fn text(words: Words, place: &str, value: &str) -> Text {
    Text::Translated(
        LANGUAGES.into_iter().zip(words).map(|(code, words)| (code.into(), words.replace(place, value))).collect(),
    )
}

fn entry(id: &str, label: Text, description: Words, data: Dataset) -> BaselineEntry {
    BaselineEntry {
        id: id.into(),
        label,
        description: Some(text(description, "{}", "")),
        data: DataLink::Inline(Box::new(data)),
    }
}

/// The document with these baselines first, in place of an earlier update's. `projected` names its publisher.
pub(super) fn replaced(
    document: &ModelDocument,
    updated: Option<Dataset>,
    projected: Option<(String, Dataset)>,
    has_recipe: bool,
) -> ModelDocument {
    let had_update = document.baselines.iter().any(|baseline| baseline.id == UPDATED);
    // A model may have a baseline of its own with the projection's id.
    let is_ours = |baseline: &&BaselineEntry| {
        baseline.id == UPDATED || baseline.id == PROJECTION && (had_update && has_recipe || projected.is_some())
    };
    let kept: Vec<_> = document.baselines.iter().filter(|baseline| !is_ours(baseline)).cloned().collect();
    let own_revision = document.revision.split('+').next().unwrap_or_default();
    let start =
        updated.as_ref().map(|data| data.forecast.map_or_else(|| "…".into(), |forecast| forecast.start.to_string()));
    let revision = start.as_ref().map_or_else(|| own_revision.into(), |start| format!("{own_revision}+{start}"));
    let description = if has_recipe { ON_RECIPE } else { ON_BASE };
    let updated = updated
        .zip(start)
        .map(|(data, start)| entry(UPDATED, text(UPDATED_LABEL, "{start}", &start), description, data));
    let projected = projected
        .map(|(publisher, data)| entry(PROJECTION, text(PROJECTION_LABEL, "{publisher}", &publisher), TRACKED, data));
    ModelDocument {
        revision,
        baselines: updated.into_iter().chain(projected).chain(kept).collect(),
        ..document.clone()
    }
}
