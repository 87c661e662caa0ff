//! Names series from the text that describes them: headings, or columns of codes and labels.
//!
//! Codes make the name, joined by commas as in Eurostat's keys. Prose joins it only where it tells series apart, and
//! otherwise goes to the label.

use std::collections::{HashMap, HashSet};

use crate::{
    ReadError,
    cell::{Cell, Kind, stamp::is_period, words::Heading},
    collect::Slot,
    limits,
    writer::unguard_text,
};

/// One column or row of descriptions, with a text for each item. An item is a lane, or a row of a long table.
pub(super) struct Dimension<'a> {
    title: &'a str,
    heading: Heading,
    texts: Vec<&'a str>,
    /// For each item, an index in `texts`.
    ids: Vec<u32>,
    numeric: bool,
    /// It may describe single observations, so it splits a series only where two would otherwise share a period.
    pub incidental: bool,
    /// Each text is `code: label`.
    labelled: bool,
}

pub(super) struct Grouping {
    pub groups: Vec<Group>,
    /// The dimensions whose text reaches neither a name nor a label for some series.
    pub unused: Vec<usize>,
}

pub(super) struct Group {
    /// Empty if nothing names it.
    pub name: String,
    pub label: Option<String>,
    pub items: Vec<usize>,
}

impl<'a> Dimension<'a> {
    pub fn new(title: &'a str, cells: impl Iterator<Item = Cell<'a>>) -> Self {
        let (mut texts, mut known) = (Vec::new(), HashMap::new());
        let (mut has_number, mut has_text) = (false, false);
        let ids = cells.map(|cell| {
            has_number |= cell.is_number();
            has_text |= cell.kind == Kind::Text;
            *known.entry(cell.text).or_insert_with(|| {
                texts.push(cell.text);
                texts.len() as u32 - 1
            })
        });
        let ids = ids.collect();
        Self {
            title,
            heading: Heading::of(title),
            texts,
            ids,
            numeric: has_number && !has_text,
            incidental: false,
            labelled: false,
        }
    }

    fn text(&self, item: usize) -> &'a str {
        self.texts[self.ids[item] as usize]
    }

    /// For SDMX, where a download may give `B1GQ: Output` in every cell of a dimension.
    pub fn expect_labels(&mut self) {
        self.labelled = self.texts.iter().all(|text| text.split_once(':').is_some_and(|(code, _)| !code.contains(' ')));
    }

    /// For SDMX, where a `SERIES_NAME` in words describes the series that the codes name.
    pub fn take_as_attribute(&mut self) {
        if self.heading == Heading::Name && !self.holds_codes() {
            self.heading = Heading::Other;
        }
    }

    fn code_and_description(&self, text: &'a str) -> (&'a str, &'a str) {
        text.split_once(':').filter(|_| self.labelled).unwrap_or_else(|| split_code(text))
    }

    fn is_blank(&self) -> bool {
        self.texts == [""]
    }

    pub fn distinct(&self) -> usize {
        self.texts.iter().filter(|text| !text.is_empty()).count()
    }

    fn is_full(&self) -> bool {
        !self.texts.contains(&"")
    }

    pub fn can_name(&self) -> bool {
        !self.is_blank()
            && !matches!(self.heading, Heading::Remark | Heading::Boilerplate | Heading::Flag | Heading::LastActual)
    }

    pub fn holds_periods(&self) -> bool {
        !self.numeric && self.texts.iter().all(|text| text.is_empty() || is_period(text))
    }

    fn holds_codes(&self) -> bool {
        let is_word = |text: &str| {
            text.chars().count() > 3
                && text.starts_with(char::is_uppercase)
                && text.chars().skip(1).all(char::is_lowercase)
        };
        let is_code = |text: &str| !text.contains(char::is_whitespace) && !is_word(text);
        !self.numeric && self.texts.iter().all(|text| is_code(self.code_and_description(text).0))
    }

    /// A merged cell has its text in the first of the cells that it covers.
    fn fill_merged_cells(&mut self) {
        for item in 1..self.ids.len() {
            if self.text(item).is_empty() {
                self.ids[item] = self.ids[item - 1];
            }
        }
    }
}

/// How the items of a table are told apart.
pub(super) enum Items<'a> {
    /// Columns, whose names stand in one of the rows above them.
    Columns,
    Rows,
    /// Observations: items with one name make one series.
    Observations(&'a [Slot]),
}

/// Items are in one class while every chosen dimension has the same text for them.
struct Partition {
    classes: Vec<u32>,
    count: usize,
}

impl Partition {
    fn split(&self, by: &Dimension) -> Self {
        if by.texts.len() == 1 {
            return Self { classes: self.classes.clone(), count: self.count };
        }
        let mut known = HashMap::new();
        let class = |pair| {
            let next = known.len() as u32;
            *known.entry(pair).or_insert(next)
        };
        let classes = self.classes.iter().zip(&by.ids).map(class).collect();
        Self { classes, count: known.len() }
    }

    /// How many items can be told from all before them.
    fn told_apart(&self, items: &Items) -> usize {
        match items {
            Items::Observations(slots) => self.classes.iter().zip(*slots).collect::<HashSet<_>>().len(),
            _ => self.count,
        }
    }
}

/// Groups `count` items by name, in the order in which names first appear.
pub(super) fn group(mut dimensions: Vec<Dimension>, count: usize, items: &Items) -> Result<Grouping, ReadError> {
    let innermost =
        dimensions.iter().rposition(|dimension| dimension.is_full() && dimension.can_name() && !dimension.numeric);
    let outer_count = innermost.unwrap_or(if matches!(items, Items::Observations(_)) { dimensions.len() } else { 0 });
    for outer in dimensions.iter_mut().take(outer_count) {
        if outer.can_name()
            && outer.heading != Heading::Unit
            && !outer.heading.is_time()
            && outer.heading != Heading::Name
        {
            outer.fill_merged_cells();
        }
    }
    let (is_key, partition) = choose_keys(&dimensions, count, items);
    limits::check_series(partition.count)?;
    let mut members = vec![Vec::new(); partition.count];
    for (item, &class) in partition.classes.iter().enumerate() {
        members[class as usize].push(item);
    }

    let mut groups: Vec<Group> = Vec::new();
    let mut by_name: HashMap<String, usize> = HashMap::new();
    let mut lost = vec![false; dimensions.len()];
    for items in members {
        let (mut codes, mut descriptions) = (Vec::new(), Vec::new());
        for ((dimension, &is_key), lost) in dimensions.iter().zip(&is_key).zip(&mut lost) {
            let text = dimension.text(items[0]);
            if is_key {
                limits::check_name(text)?;
                let (code, description) = dimension.code_and_description(text);
                codes.extend((!code.is_empty()).then(|| tidy(code)));
                descriptions.push((description.to_owned(), false));
            } else if items.iter().any(|&item| dimension.ids[item] != dimension.ids[items[0]]) {
                *lost = true;
            } else if dimension.heading != Heading::Boilerplate && !text.is_empty() {
                let text: String = text.chars().take(LONGEST_LABEL).collect();
                let is_last_actual = dimension.heading == Heading::LastActual;
                let titled = (dimension.numeric || is_last_actual || is_period(&text)) && !dimension.title.is_empty();
                let text = if titled { format!("{:.60}: {text}", dimension.title) } else { text };
                descriptions.push((text, is_last_actual || dimension.heading == Heading::Unit));
            }
        }
        let name = codes.join(",");
        limits::check_name(&name)?;
        let index = *by_name.entry(name.to_lowercase()).or_insert(groups.len());
        match groups.get_mut(index) {
            Some(same) => same.items.extend(items),
            None => groups.push(Group { name, label: label_of(descriptions), items }),
        }
    }
    Ok(Grouping { groups, unused: (0..lost.len()).filter(|&index| lost[index]).collect() })
}

fn choose_keys(dimensions: &[Dimension], count: usize, items: &Items) -> (Vec<bool>, Partition) {
    let long = matches!(items, Items::Observations(_));
    let is_sdmx = dimensions.iter().any(|dimension| dimension.heading == Heading::Frequency);
    let codes: Vec<bool> = dimensions.iter().map(Dimension::holds_codes).collect();
    let named = |d: &Dimension| d.heading == Heading::Name || (!long && d.heading.is_time());
    let weak = |d: &Dimension| d.incidental || (d.numeric && d.heading != Heading::Code);
    let mut usable: Vec<usize> = (0..dimensions.len()).filter(|&index| dimensions[index].can_name()).collect();

    // One dimension names the series if its heading says so, or if the series are columns.
    let rank = |&&index: &&usize| {
        let d = &dimensions[index];
        let by_heading = (d.is_full() && named(d), d.heading != Heading::Unit);
        (d.is_full(), by_heading, !d.numeric, !long && d.texts.len() == count, codes[index], std::cmp::Reverse(index))
    };
    let principal = usable.iter().filter(|&&index| matches!(items, Items::Columns) || named(&dimensions[index]));
    let principal = principal.max_by_key(rank).copied();
    let always = |index: usize| match principal {
        Some(principal) => index == principal,
        None => codes[index] && !weak(&dimensions[index]) && (is_sdmx || dimensions[index].heading != Heading::Unit),
    };
    usable.sort_by_key(|&index| {
        let d = &dimensions[index];
        (!always(index), weak(d), d.numeric, d.heading == Heading::Unit, !codes[index])
    });

    let mut is_key = vec![false; dimensions.len()];
    let mut partition = Partition { classes: vec![0; count], count: 1 };
    for (turn, &index) in usable.iter().enumerate() {
        let dimension = &dimensions[index];
        let split = partition.split(dimension);
        let splits = split.count > partition.count;
        is_key[index] = if always(index) {
            true
        } else if weak(dimension) {
            // A row number tells everything apart and names nothing.
            let row_numbers = dimension.numeric && dimension.texts.len() == count;
            splits && !row_numbers && split.told_apart(items) > partition.told_apart(items)
        } else {
            splits
                || (turn == 0
                    && usable.iter().all(|&other| dimensions[other].texts.len() == 1 || weak(&dimensions[other])))
        };
        if is_key[index] {
            partition = split;
        }
    }
    (is_key, partition)
}

/// Splits `Loans (BSI.M.N.A20)` and `Output [NY.GDP.MKTP.KN]` into code and description.
fn split_code(text: &str) -> (&str, &str) {
    let is_code = |code: &str| {
        code.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit() || b"._-".contains(&byte))
    };
    let bracketed = text.strip_suffix([')', ']']).and_then(|rest| rest.rsplit_once(['(', '[']));
    let is_key =
        |code: &str| is_code(code) && code.split('.').filter(|part| part.contains(char::is_alphabetic)).count() > 2;
    match bracketed.filter(|(_, code)| is_key(code) && !code.ends_with('.')) {
        Some((description, code)) => (code, description.trim()),
        None => (text, ""),
    }
}

pub(super) fn tidy(text: &str) -> String {
    unguard_text(text).split_whitespace().collect::<Vec<_>>().join(" ")
}

const LONGEST_LABEL: usize = 500;

/// Where the end will be cut off, the parts that are vital to reading the values come next to the first.
fn label_of(mut parts: Vec<(String, bool)>) -> Option<String> {
    const ROOM_FOR_DATASET: usize = 60;
    parts.retain(|(text, _)| !text.is_empty());
    if parts.iter().map(|(text, _)| text.len() + 2).sum::<usize>() > LONGEST_LABEL - ROOM_FOR_DATASET {
        parts[1..].sort_by_key(|&(_, is_vital)| !is_vital);
    }
    join_label(parts.iter().map(|(text, _)| text.as_str()))
}

pub(crate) fn join_label<'a>(parts: impl Iterator<Item = &'a str>) -> Option<String> {
    let parts = parts.filter(|part| !part.is_empty()).flat_map(|part| "; ".chars().chain(part.chars()));
    Some(tidy(&parts.skip(2).take(LONGEST_LABEL).collect::<String>())).filter(|label| !label.is_empty())
}
