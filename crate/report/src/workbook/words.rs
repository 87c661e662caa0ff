//! The workbook's own words.

use ecmlab_series::Frequency;
use ecmlab_solver::{
    Error, Problem,
    document::{Form, Sector, Status, Text},
};

const CODES: [&str; 5] = ["en", "bs", "hr", "sr", "mk"];

/// One wording for each of `CODES`.
pub type Message = [&'static str; 5];

#[derive(Debug, Clone, Copy)]
pub struct Language(usize);

impl Language {
    pub fn new(code: &str) -> Result<Self, Error> {
        let index = CODES.iter().position(|&known| known == code);
        index
            .map(Self)
            .ok_or_else(|| Problem::invalid("the language", format!("must be one of {}", CODES.join(", "))).into())
    }

    pub fn say(self, message: Message) -> &'static str {
        message[self.0]
    }

    pub fn text<'a>(self, text: impl Into<Option<&'a Text>>) -> &'a str {
        text.into().map_or("", |text| text.in_language(CODES[self.0]))
    }
}

pub const ABOUT: Message = ["About", "Opis", "Opis", "Опис", "Опис"];
pub const HISTORY: Message = ["History", "Historija", "Povijest", "Историја", "Историја"];
pub const FORECAST: Message = ["Forecast", "Prognoza", "Prognoza", "Прогноза", "Проекција"];
pub const HEADLINE: Message =
    ["Main indicators", "Glavni pokazatelji", "Glavni pokazatelji", "Главни показатељи", "Главни показатели"];
pub const VARIABLES: Message = ["Variables", "Varijable", "Varijable", "Варијабле", "Променливи"];
pub const CODE: Message = ["Code", "Oznaka", "Oznaka", "Ознака", "Ознака"];
pub const UNIT: Message = ["Unit", "Jedinica", "Jedinica", "Јединица", "Единица"];
pub const STATUS: Message = ["Status of history", "Historija", "Povijest", "Историја", "Историја"];
pub const SOURCES: Message = ["Sources", "Izvori", "Izvori", "Извори", "Извори"];
pub const MODEL: Message = ["Model", "Model", "Model", "Модел", "Модел"];
pub const BASELINE: Message =
    ["Baseline", "Osnovni scenarij", "Osnovni scenarij", "Основни сценарио", "Основно сценарио"];
pub const SCENARIO: Message = ["Scenario", "Scenarij", "Scenarij", "Сценарио", "Сценарио"];
pub const CHANGED: Message = ["with changes", "s izmjenama", "s izmjenama", "са изменама", "со измени"];
pub const CORRECTIONS: Message = ["Corrections", "Korekcije", "Korekcije", "Корекције", "Корекции"];
pub const IMPOSED: Message = [
    "Residuals along a reference path, so the long run is imposed.",
    "Reziduali duž referentne putanje, pa je dugi rok zadan.",
    "Reziduali duž referentne putanje, pa je dugi rok zadan.",
    "Резидуали дуж референтне путање, па је дуги рок задат.",
    "Резидуали долж референтната патека, па долгиот рок е зададен.",
];
pub const CAUTIONS: Message = ["Limits", "Ograničenja", "Ograničenja", "Ограничења", "Ограничувања"];
pub const SHEETS: Message = ["Sheets", "Listovi", "Listovi", "Листови", "Листови"];
pub const NOT_OFFICIAL: Message = [
    "Shaded figures are a model's results or assumptions, not an official forecast.",
    "Osjenčeni podaci su rezultati ili pretpostavke modela, a ne zvanična prognoza.",
    "Osjenčani podaci rezultati su ili pretpostavke modela, a ne službena prognoza.",
    "Осенчени подаци су резултати или претпоставке модела, а не званична прогноза.",
    "Засенчените бројки се резултати или претпоставки на моделот, а не официјална проекција.",
];
pub const SEE_SOURCES: Message = [
    "Sources are listed on the first sheet.",
    "Izvori su navedeni na prvom listu.",
    "Izvori su navedeni na prvom listu.",
    "Извори су наведени на првом листу.",
    "Изворите се на првиот лист.",
];
pub const YEARS: Message = [
    "A year is the total of a flow, the average of a price or rate, or the end value of a stock. It is shaded if any part is forecast.",
    "Godina je zbir toka, prosjek cijene ili stope, ili stanje na kraju. Osjenčena je ako je bilo koji dio prognoza.",
    "Godina je zbroj toka, prosjek cijene ili stope, ili stanje na kraju. Osjenčana je ako je bilo koji dio prognoza.",
    "Година је збир тока, просек цене или стопе, или стање на крају. Осенчена је ако је било који део прогноза.",
    "Годината е збир на тек, просек на цена или стапка, или состојба на крајот. Засенчена е ако кој било дел е проекција.",
];

pub fn sector(sector: Sector) -> Message {
    match sector {
        Sector::Real => ["Real sector", "Realni sektor", "Realni sektor", "Реални сектор", "Реален сектор"],
        Sector::External => {
            ["External sector", "Vanjski sektor", "Vanjski sektor", "Спољни сектор", "Надворешен сектор"]
        }
        Sector::Fiscal => ["Fiscal sector", "Fiskalni sektor", "Fiskalni sektor", "Фискални сектор", "Фискален сектор"],
        Sector::Monetary => {
            ["Monetary sector", "Monetarni sektor", "Monetarni sektor", "Монетарни сектор", "Монетарен сектор"]
        }
        Sector::Assumptions => ["Assumptions", "Pretpostavke", "Pretpostavke", "Претпоставке", "Претпоставки"],
    }
}

/// With a sector's name, these must fit the 31 characters of a sheet's name.
pub fn frequency(frequency: Frequency) -> Message {
    match frequency {
        Frequency::Annual => ["annual", "godišnje", "godišnje", "годишње", "годишно"],
        Frequency::Quarterly => ["quarterly", "kvartalno", "tromjesečno", "квартално", "квартално"],
        Frequency::Monthly => ["monthly", "mjesečno", "mjesečno", "месечно", "месечно"],
    }
}

/// A level has its variable's own unit.
pub fn unit(form: Form) -> Option<Message> {
    match form {
        Form::Level => None,
        Form::Growth => Some(["% on a year earlier", "% godišnje", "% godišnje", "% годишње", "% годишно"]),
        Form::PercentOfGdp => Some(["% of GDP", "% BDP-a", "% BDP-a", "% БДП-а", "% од БДП"]),
    }
}

pub fn status(status: Option<Status>) -> Message {
    match status {
        None => ["not stated", "bez izvora", "bez izvora", "без извора", "без извор"],
        Some(Status::Published) => ["published", "objavljena", "objavljena", "објављена", "објавена"],
        Some(Status::Interpolated) => {
            ["interpolated", "interpolirana", "interpolirana", "интерполирана", "интерполирана"]
        }
        Some(Status::Constructed) => ["constructed", "izvedena", "izvedena", "изведена", "изведена"],
        Some(Status::Assumed) => ["assumed", "pretpostavljena", "pretpostavljena", "претпостављена", "претпоставена"],
    }
}
