//! Reads a meaning from words. Every word counts: what is not a qualifier is part of the subject.

use std::collections::HashMap;

use ecmlab_solver::{Model, document::Text};

use super::{
    meaning::Meaning,
    vocabulary::{Subject, WORDS, place_of, places, stems},
};

enum Phrase {
    Marks(&'static str),
    Place(&'static str),
}

/// The vocabulary, with the names that one model has for its country and its currency.
pub(super) struct Wording {
    phrases: HashMap<Vec<String>, Phrase>,
    longest: usize,
    concepts: HashMap<Subject, &'static str>,
}

impl Wording {
    pub fn new(model: &Model) -> Self {
        let qualifiers = WORDS.qualifiers.0.iter().map(|(text, marks)| (stems(text), Phrase::Marks(marks)));
        let names = places().flat_map(|(place, _, names)| names.split('|').map(move |name| (name, place)));
        let phrases: HashMap<_, _> =
            names.map(|(name, place)| (stems(name), Phrase::Place(place))).chain(qualifiers).collect();
        let longest = phrases.keys().map(Vec::len).max().unwrap_or(0);
        let mut wording = Self { phrases, longest, concepts: HashMap::new() };
        let concepts = WORDS.concepts.0.iter().map(|(text, marks)| (wording.read(text).subject, marks.as_str()));
        wording.concepts = concepts.collect();
        wording.learn_names(model);
        wording
    }

    fn learn_names(&mut self, model: &Model) {
        let country = model.document.country.iter().flat_map(Text::wordings);
        if let Some(home) = self.country_of(model) {
            self.phrases.extend(country.map(|name| (stems(name), Phrase::Place(home))));
        }
        // What GDP is counted in, once `million` is taken out, is the currency.
        let declared = model.variables().filter_map(|id| model.declaration(id));
        let gdp = declared.filter(|it| matches!(it.concept.as_deref(), Some("gdp" | "nominal-gdp")));
        let units = gdp.flat_map(|variable| variable.unit.iter().flat_map(Text::wordings));
        let currency: Vec<_> = units.flat_map(|unit| self.read(unit).subject).collect();
        self.phrases.extend(currency.into_iter().map(|word| (vec![word], Phrase::Marks("local"))));
    }

    pub fn country_of(&self, model: &Model) -> Option<&'static str> {
        self.read(model.document.country.as_ref()?.english()).place
    }

    pub fn read(&self, text: &str) -> Meaning {
        let mut meaning = Meaning::default();
        // A country's code is one only between commas: `IN` and `TO` are also words.
        for part in text.split([',', ';']).map(str::trim) {
            match place_of(part).filter(|_| part != text && !matches!(part, "SA" | "CA")) {
                Some(place) => meaning.locate(place),
                None => self.read_part(&stems(part), &mut meaning),
            }
        }
        // A concept's own form, such as inflation's, gives way to one that the text states.
        let span = meaning.span();
        meaning.mark(self.concepts.get(&meaning.subject).copied().unwrap_or_default());
        if meaning.is_growth {
            meaning.is_obscure |= meaning.is_share();
            meaning.form = span.or(meaning.form);
        }
        meaning
    }

    fn read_part(&self, mut rest: &[String], meaning: &mut Meaning) {
        while let Some(word) = rest.first() {
            let mut lengths = (1..=self.longest.min(rest.len())).rev();
            let found = lengths.find_map(|length| Some((length, self.phrases.get(&rest[..length])?)));
            match found {
                Some((_, Phrase::Marks(marks))) => meaning.mark(marks),
                Some((_, Phrase::Place(place))) => meaning.locate(place),
                // Lone letters are footnotes and conjunctions.
                None if word.chars().count() > 1 => drop(meaning.subject.insert(word.clone())),
                None => {}
            }
            rest = &rest[found.map_or(1, |(length, _)| length)..];
        }
    }
}
