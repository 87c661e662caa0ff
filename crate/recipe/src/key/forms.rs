//! The codes that give a series' form: its unit, base or adjustment. `forms.json` has them in families, by publisher.
//! Those of one family may stand in for each other, the earlier by preference, and `#` is any year of two digits.

use std::{borrow::Cow, collections::BTreeMap, sync::LazyLock};

use serde::Deserialize;

use super::{Key, is_number};
use crate::import::FileSeries;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Family {
    codes: Vec<String>,
    /// Its series move alike, and are alike only as indices.
    #[serde(default)]
    differ_in_level: bool,
}

static FAMILIES: LazyLock<BTreeMap<String, Vec<Family>>> =
    LazyLock::new(|| serde_json::from_str(include_str!("forms.json")).expect("every test of a key reads it"));

impl Family {
    fn rank(&self, code: &str) -> Option<usize> {
        self.codes.iter().position(|pattern| match pattern.split_once('#') {
            Some((before, after)) => (code.strip_prefix(before).and_then(|rest| rest.strip_suffix(after)))
                .is_some_and(|year| year.len() == 2 && is_number(year)),
            None => pattern == code,
        })
    }
}

/// How a series differs from the key that it stands in for.
#[derive(Debug, Default)]
pub(crate) struct StandIn {
    /// Its own code and the key's.
    pub swaps: Vec<(String, String)>,
    pub differs_in_level: bool,
    /// The least is preferred.
    pub rank: usize,
}

impl Key {
    fn family_of(&self, code: &str) -> Option<&'static Family> {
        FAMILIES.get(&self.agency)?.iter().find(|family| family.rank(code).is_some())
    }

    fn may_hold(&self, series: &FileSeries) -> bool {
        FAMILIES.contains_key(&self.agency) && series.dataset().is_none_or(|dataset| self.is_dataset(dataset))
    }

    fn codes_in<'s>(&self, series: &'s FileSeries) -> impl Iterator<Item = Cow<'s, str>> {
        let written = series.name_codes().chain(series.label_codes()).map(Cow::from);
        written.chain(self.labelled_codes(series).map(Cow::from))
    }

    /// Whether its series is also published in units or bases that differ from it only in level.
    pub(crate) fn has_other_bases(&self) -> bool {
        self.code_list().into_iter().any(|code| self.family_of(code).is_some_and(|family| family.differ_in_level))
    }

    /// None also for the key's own series.
    pub(crate) fn stand_in(&self, series: &FileSeries) -> Option<StandIn> {
        if !self.may_hold(series) {
            return None;
        }
        let mut codes: Vec<_> = self.code_list().into_iter().map(Cow::from).collect();
        let mut found = StandIn::default();
        for code in &mut codes {
            let Some(family) = self.family_of(code) else { continue };
            let (rank, own) = self.codes_in(series).find_map(|own| Some((family.rank(&own)?, own)))?;
            if own != *code {
                found.swaps.push((own.to_string(), code.to_string()));
                found.differs_in_level |= family.differ_in_level;
                found.rank += rank;
                *code = own;
            }
        }
        let own = Self { codes: codes.join("."), ..self.clone() };
        (own != *self && own.matches(series)).then_some(found)
    }

    /// Whether the series is of the same thing and place, in whatever form.
    pub(crate) fn has_subject_of(&self, series: &FileSeries) -> bool {
        let codes = self.code_list();
        let has = |code: &&str| self.codes_in(series).any(|own| own == *code);
        // Without the dataset's name, only the number of codes tells its series from another's.
        self.may_hold(series)
            && (series.dataset().is_some() || series.name_codes().count() == codes.len())
            && codes.iter().filter(|code| self.family_of(code).is_none()).all(has)
    }
}

impl FileSeries {
    fn name_codes(&self) -> impl Iterator<Item = &str> {
        self.name.split([',', '.', '/']).map(str::trim)
    }
}
