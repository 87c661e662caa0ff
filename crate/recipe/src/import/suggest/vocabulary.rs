//! The tables of codes, words and places. In the JSON files, marks stand before the `|`-divided texts that have them.

use std::{
    collections::{BTreeMap, BTreeSet, HashMap},
    sync::LazyLock,
};

use ecmlab_formats::fold_word;
use serde::{Deserialize, de::DeserializeOwned};

/// Marks by text.
#[derive(Default, Deserialize)]
#[serde(from = "BTreeMap<String, String>")]
pub(super) struct Table(pub BTreeMap<String, String>);

impl From<BTreeMap<String, String>> for Table {
    fn from(written: BTreeMap<String, String>) -> Self {
        let pairs = written.iter().flat_map(|(marks, texts)| texts.split('|').map(|text| (text.into(), marks.clone())));
        Self(pairs.collect())
    }
}

impl Table {
    pub fn get(&self, text: &str) -> Option<&str> {
        self.0.get(text).map(String::as_str)
    }
}

#[derive(Default, Deserialize)]
pub(super) struct Codes {
    /// `#` stands for a base year.
    pub codes: Table,
    /// They follow a code, and overrule it.
    pub endings: Table,
    /// For series whose codes name no concept.
    pub datasets: Table,
    /// `*` stands for the country.
    pub keys: Table,
}

#[derive(Default, Deserialize)]
pub(super) struct Words {
    /// `#` stands for a number.
    pub qualifiers: Table,
    pub concepts: Table,
    /// The models' concepts that are a qualified form of another.
    pub declared: Table,
}

fn parse<T: DeserializeOwned + Default>(json: &str) -> T {
    serde_json::from_str(json).unwrap_or_default()
}

pub(super) static CODES: LazyLock<Codes> = LazyLock::new(|| parse(include_str!("codes.json")));
pub(super) static WORDS: LazyLock<Words> = LazyLock::new(|| parse(include_str!("words.json")));

/// ISO 3166 and two groups: the codes of each, the first of which stands for it, and its English names.
pub(super) fn places() -> impl Iterator<Item = (&'static str, &'static str, &'static str)> {
    let lines = include_str!("places.txt").lines().filter_map(|line| line.split_once('|'));
    lines.filter_map(|(codes, names)| Some((codes.split(' ').next()?, codes, names)))
}

pub(super) fn place_of(code: &str) -> Option<&'static str> {
    static BY_CODE: LazyLock<HashMap<&str, &str>> = LazyLock::new(|| {
        places().flat_map(|(place, codes, _)| codes.split(' ').map(move |code| (code, place))).collect()
    });
    BY_CODE.get(code).copied()
}

pub(super) type Subject = BTreeSet<String>;

/// The words of a text in one script and without their inflections. A number is `#`, and some signs are words.
pub(super) fn stems(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    for c in text.chars() {
        if "%=$€#".contains(c) {
            spaced.extend([' ', c, ' ']);
        } else {
            spaced.push(if c.is_alphanumeric() { c } else { ' ' });
        }
    }
    spaced.split_whitespace().map(stem).collect()
}

fn stem(word: &str) -> String {
    const ENDINGS: [&str; 15] = ["iot", "ata", "ite", "og", "eg", "ih", "im", "om", "es", "a", "e", "i", "o", "u", "s"];
    if word.bytes().all(|byte| byte.is_ascii_digit()) {
        return "#".into();
    }
    // Cyrillic has one letter for each of lj, nj and dž, and the eastern dialects have e for ije and je.
    let spellings = [("lj", "l"), ("nj", "n"), ("dz", "d"), ("ije", "e"), ("je", "e")];
    let plain = spellings.iter().fold(fold_word(word), |word, (from, to)| word.replace(from, to));
    // Peru is not `per`.
    let stem = ENDINGS.iter().find_map(|end| plain.strip_suffix(end).filter(|stem| stem.len() > 2 && *stem != "per"));
    stem.unwrap_or(if plain.is_empty() { word } else { &plain }).into()
}
