//! The words that tables use for their own parts, in English, the project's other languages, German and French.

/// Lower-case Latin letters and digits only, so that `TIME_PERIOD`, `Time period` and `Месец` can be looked up.
pub fn fold(text: &str) -> String {
    const FROM: &str = "čćđšžäöüéèêûабвгдђѓежзијклљмнњопрстћќуфхцчџш";
    const TO: &[u8] = b"ccdszaoueeeuabvgddgezzijkllmnnoprstckufhccds";
    let letters = text.chars().take(64).flat_map(char::to_lowercase).filter(|c| c.is_alphanumeric());
    let latin = |c: char| FROM.chars().position(|from| from == c).map_or(c, |index| char::from(TO[index]));
    letters.map(|c| if c.is_ascii() { c } else { latin(c) }).collect()
}

fn among(list: &str, word: &str) -> bool {
    list.split_ascii_whitespace().any(|listed| listed == word)
}

/// What a heading says of the cells under or beside it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Heading {
    Time,
    Quarter,
    Month,
    /// The name of the series.
    Name,
    Value,
    Flag,
    Frequency,
    Unit,
    /// The last year of observed data.
    LastActual,
    /// Worth keeping in a label, but no part of a name.
    Remark,
    /// The same for a whole download, or of no use to a reader.
    Boilerplate,
    /// An identifier, even if it is all digits.
    Code,
    Other,
}

const HEADINGS: [(Heading, &str); 11] = [
    (
        Heading::Time,
        "period periods time timeperiod date dates year years obs observation observationdate dateid dateid01 \
         datetime timestamp refdate referenceperiod yearmonth yearquarter datum godina godine god razdoblje vrijeme \
         vreme jahr zeit annee periode",
    ),
    (Heading::Quarter, "quarter qtr kvartal tromjesecje tromesecje trimesecje quartal trimestre"),
    (Heading::Month, "month mjesec mesec monat mois"),
    (
        Heading::Name,
        "series seriesid seriescode serieskey seriesname variable variables var name code key mnemonic serija \
         varijabla promenljiva promjenljiva promenliva naziv",
    ),
    (Heading::Value, "value values val obsvalue observationvalue vrijednost vrednost iznos wert valeur"),
    (Heading::Flag, "flag flags obsflag obsstatus status flagandfootnotes flagcodes observationstatus"),
    (Heading::Frequency, "freq"),
    (Heading::Unit, "unit units scale jedinica edinica"),
    (Heading::LastActual, "estimatesstartafter lastactualdate latestactualannualdata"),
    (
        Heading::Remark,
        "comment comments note notes remark remarks footnote footnotes napomena zabeleska komentar structurename",
    ),
    (
        Heading::Boilerplate,
        "dataflow structure structureid action lastupdate lastupdated classsize confstatus obsconf decimals \
         countryseriesspecificnotes subjectnotes observationstatusflagv2structure confidentialitystatusflag \
         indicatordescription fulldescription",
    ),
];

impl Heading {
    pub fn of(text: &str) -> Self {
        // Eurostat heads its key column `freq,unit,geo\TIME_PERIOD`.
        let text = text.rsplit('\\').next().unwrap_or(text);
        // SDMX can give both code and label: `TIME_PERIOD: Time`.
        let text = text
            .split_once(':')
            .map(|(code, _)| code)
            .filter(|code| !code.contains(char::is_lowercase))
            .unwrap_or(text);
        let word = fold(text);
        match HEADINGS.iter().find(|(_, list)| among(list, &word)) {
            Some(&(heading, _)) => heading,
            None if word.ends_with("code") || word == "id" || text.to_lowercase().ends_with("_id") => Self::Code,
            None => Self::Other,
        }
    }

    pub fn is_time(self) -> bool {
        matches!(self, Self::Time | Self::Quarter | Self::Month)
    }
}

pub(crate) fn is_sdmx_value(heading: &str) -> bool {
    heading.starts_with("OBS_VALUE")
}

fn first_word(text: &str) -> String {
    fold(text.split(|c: char| !c.is_alphabetic()).find(|word| !word.is_empty()).unwrap_or_default())
}

/// Whether the text heads a row of sums or averages.
pub(crate) fn is_total(text: &str) -> bool {
    let list = "total totals grand subtotal sum average mean annual ukupno vkupno svega prosjek prosek gesamt summe";
    among(list, &first_word(text))
}

/// Whether the text opens a note, such as `Source: own work, 2024`.
pub(crate) fn is_note(text: &str) -> bool {
    let list = "source sources note notes izvor izvori napomena zabeleska quelle";
    text.starts_with(['#', '©']) || (text.contains(':') && among(list, &first_word(text)))
}

/// Whether a heading marks a download from a publisher who always writes a decimal point.
pub(crate) fn implies_decimal_point(text: &str) -> bool {
    text.starts_with("WEO ")
        || text == "Estimates Start After"
        || text == "OBS_VALUE"
        || text.ends_with("\\TIME_PERIOD")
}

const MONTHS: [&str; 12] = [
    "january januari sijecanj sijecnja janvier",
    "february februari fevruari veljaca veljace fevrier",
    "march mart ozujak ozujka marz mrz mars",
    "april travanj travnja avril",
    "may maj svibanj svibnja mai",
    "june juni lipanj lipnja juin",
    "july juli srpanj srpnja juillet",
    "august avgust kolovoza aout",
    "september septembar septemvri rujan rujna septembre",
    "october oktobar oktomvri listopada oktober octobre",
    "november novembar noemvri studeni studenoga novembre",
    "december decembar dekemvri prosinac prosinca dezember decembre",
];

/// The month that a folded word names or abbreviates.
pub(crate) fn month(word: &str) -> Option<u32> {
    let named = |names: &str| word.len() >= 3 && names.split(' ').any(|name| name.starts_with(word));
    let mut matches = (1..).zip(MONTHS).filter(|(_, names)| named(names));
    matches.next().filter(|_| matches.next().is_none()).map(|(month, _)| month)
}

pub(crate) fn roman(word: &str) -> Option<u32> {
    (1..).zip("i ii iii iv v vi vii viii ix x xi xii".split(' ')).find(|(_, numeral)| *numeral == word).map(|(n, _)| n)
}

pub(crate) fn marks_quarter(word: &str) -> bool {
    among(
        "q k t kv kw tr qu qtr tromj trom trim quarter kvartal tromjesecje tromesecje trimesecje quartal trimestre",
        word,
    )
}

pub(crate) fn marks_month(word: &str) -> bool {
    among("m mj mes month mjesec mesec", word)
}

/// Words in a period that add nothing: `2020. god.`, `1st quarter of 2020`.
pub(crate) fn is_filler(word: &str) -> bool {
    among("y yr a g god godina godine year st nd rd th of", word)
}
