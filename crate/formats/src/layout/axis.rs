//! Finds the column or row that holds the periods.

use std::{cmp::Reverse, collections::HashSet, ops::Range};

use crate::{
    Layout, ReadError, ReadOption, ReadProblem,
    cell::{
        Kind,
        stamp::{Season, Stamp, has_four_digits, is_period},
        words::Heading,
    },
    grid::{Grid, View},
};

/// How many rows of titles and headings may stand above the data.
pub(super) const HEAD: usize = 200;

pub(super) struct Axis<'a> {
    pub view: View<'a>,
    pub lane: usize,
    /// From the first period to the last.
    pub span: Range<usize>,
    /// The position of a heading such as `date`.
    pub heading: Option<usize>,
    distinct: usize,
    rank: Rank,
}

/// Compared field by field: the greatest is the likeliest axis.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    /// A lone date is more often that of the download.
    more_than_a_date: bool,
    has_room_for_names: bool,
    /// It has a heading such as `date`, or comes before all numbers and never repeats itself.
    convincing: bool,
    distinct: usize,
    /// `2020Q1` says more than `2020-03-31` does.
    spelled_out: bool,
    earliest: Reverse<usize>,
}

pub(super) fn find(grid: &Grid, layout: Option<Layout>) -> Result<Axis<'_>, ReadError> {
    let down = (layout != Some(Layout::Transposed)).then(|| best(View { grid, transposed: false })).flatten();
    let across =
        matches!(layout, None | Some(Layout::Transposed)).then(|| best(View { grid, transposed: true })).flatten();
    let (down, across) = match (down, across) {
        (Some(down), Some(across)) => (down, across),
        (down, across) => return down.or(across).ok_or_else(|| ReadProblem::NoPeriods.into()),
    };
    let sure = |axis: &Axis| axis.rank.convincing && axis.distinct > 1;
    if sure(&down) && sure(&across) && across.lane + 1 == down.span.start && down.lane < across.span.start {
        let error = ReadProblem::AmbiguousLayout.at(grid.place(across.lane, down.lane));
        return Err(
            error.ask(ReadOption::Layout, [Layout::Wide, Layout::Transposed].map(|layout| (layout.word(), None)))
        );
    }
    let one_of_its_rows = down.heading.is_some() && down.span.contains(&across.lane);
    let merit = |axis: &Axis| Rank { earliest: Reverse(0), ..axis.rank };
    Ok(if one_of_its_rows || merit(&down) >= merit(&across) { down } else { across })
}

/// What stands at one position, over all lanes.
#[derive(Clone, Copy)]
struct Beside {
    values: u32,
    first_number: u32,
}

fn best(view: View<'_>) -> Option<Axis<'_>> {
    let beside: Vec<Beside> = (0..view.positions())
        .map(|position| {
            let mut cells = (0..view.lanes()).map(|lane| view.cell(position, lane));
            let values = cells.clone().filter(|cell| cell.resembles_value()).count() as u32;
            Beside {
                values,
                first_number: cells.position(|cell| cell.is_number()).map_or(u32::MAX, |lane| lane as u32),
            }
        })
        .collect();
    let lanes = if view.transposed { view.lanes().min(HEAD) } else { view.lanes() };
    (0..lanes).filter_map(|lane| candidate(view, lane, &beside)).max_by_key(|axis| axis.rank)
}

/// A cell's stamp. Years with a fraction, `2020.25` and `2020.75`, are quarters as R writes them.
pub(super) fn stamp_at(view: View, position: usize, lane: usize) -> Option<Stamp> {
    let cell = view.cell(position, lane);
    if cell.is_empty() {
        return None;
    }
    Stamp::parse(cell.text).or_else(|| {
        let (year, quarter) = fractional_quarter(cell.text)?;
        Some(Stamp::Season(Some(year), Season::Quarter(quarter)))
    })
}

pub(super) fn fractional_quarter(text: &str) -> Option<(u32, u32)> {
    let (year, fraction) = text.split_once(['.', ',']).unwrap_or((text, ""));
    let quarter = ["", "25", "5", "75"].iter().position(|&known| known == fraction.trim_end_matches('0'))?;
    Some((year.parse().ok().filter(|year| (1000..3000).contains(year))?, quarter as u32 + 1))
}

fn candidate<'a>(view: View<'a>, lane: usize, beside: &[Beside]) -> Option<Axis<'a>> {
    let cell = |position| view.cell(position, lane);
    let mut stamps: Vec<(usize, Stamp)> = Vec::new();
    let mut misses = 0;
    for position in (0..view.positions()).filter(|&position| !cell(position).is_empty()) {
        match stamp_at(view, position, lane) {
            // A bare 1 to 12 is a season only beside a year.
            Some(stamp) if stamp.has_year() || !cell(position).is_number() => stamps.push((position, stamp)),
            _ if misses > HEAD + stamps.len() => break,
            _ => misses += 1,
        }
    }

    // Among years, a large number is their total and not a spreadsheet's count of days.
    if 2 * stamps.iter().filter(|(_, stamp)| stamp.is_date()).count() < stamps.len() {
        stamps.retain(|&(position, stamp)| !(stamp.is_date() && cell(position).is_number()));
    }

    let has_values =
        |&(position, _): &(usize, Stamp)| beside[position].values > u32::from(cell(position).resembles_value());
    let (mut first, mut last) = (stamps.iter().position(has_values)?, stamps.iter().rposition(has_values)?);
    // Periods without values belong to the table if they adjoin it.
    while first > 0 && stamps[first - 1].1.has_year() && stamps[first - 1].0 + 1 == stamps[first].0 {
        first -= 1;
    }
    while stamps.get(last + 1).is_some_and(|&(position, stamp)| {
        position == stamps[last].0 + 1 && !view.after_gap(position) && stamp.is_date() == stamps[last].1.is_date()
    }) {
        last += 1;
    }
    let span = stamps[first].0..stamps[last].0 + 1;
    stamps.retain(|(position, stamp)| span.contains(position) && stamp.has_year());

    let above = span.start.saturating_sub(HEAD)..span.start;
    // `Date` beside a date, among the titles, heads nothing.
    let is_entry = |position| position + 1 < span.start && is_period(view.cell(position, lane + 1).text);
    let heading = above.rev().find(|&position| Heading::of(cell(position).text).is_time() && !is_entry(position));
    // Rows that all start with `Time` are a list of periods, as on the sheet that describes a download.
    if view.transposed && heading.is_some_and(|position| cell(position) == view.cell(position, lane + 1)) {
        return None;
    }
    let leading = stamps.iter().all(|&(position, _)| beside[position].first_number as usize >= lane);
    let distinct = stamps.iter().map(|&(_, stamp)| stamp).collect::<HashSet<_>>().len();
    // One period under the heading `year` is a cell of a column, not a row of periods.
    let under_heading = |position| (0..lane).any(|above| Heading::of(view.cell(position, above).text).is_time());
    if view.transposed && distinct == 1 && under_heading(span.start) {
        return None;
    }
    let numeric = stamps.iter().all(|&(position, _)| cell(position).is_number());
    if numeric {
        let numbers = (0..view.positions()).filter(|&position| cell(position).is_number()).count();
        let mostly_stamps =
            if heading.is_some() { 2 * stamps.len() >= numbers } else { 4 * stamps.len() > 3 * numbers };
        // Without a heading, 1.998 and 1.999 are data.
        let grouped = stamps
            .iter()
            .any(|&(position, stamp)| matches!(stamp, Stamp::Year(_)) && !has_four_digits(cell(position).text));
        if stamps.is_empty() || !mostly_stamps || (heading.is_none() && (grouped || !steps_like_time(&stamps, leading)))
        {
            return None;
        }
    }
    let dated = stamps.iter().all(|(_, stamp)| stamp.is_date());
    let names_last =
        view.transposed && distinct > 1 && span.end < view.positions() && !cell(view.positions() - 1).is_value();
    let rank = Rank {
        more_than_a_date: !dated || distinct > 1,
        has_room_for_names: span.start > 0 || names_last,
        convincing: heading.is_some() || (leading && distinct == stamps.len()),
        distinct,
        spelled_out: !dated && stamps.iter().any(|&(position, _)| cell(position).kind == Kind::Text),
        earliest: Reverse(lane),
    };
    Some(Axis { view, lane, span, heading, distinct, rank })
}

/// Whether numbers without a heading move as periods do, and not as data that happen to lie near 2000.
fn steps_like_time(stamps: &[(usize, Stamp)], leading: bool) -> bool {
    let month = |&(_, stamp): &(usize, Stamp)| match stamp {
        Stamp::Year(year) => Some(year * 12),
        Stamp::Season(Some(year), Season::Quarter(quarter)) if leading => Some(year * 12 + 3 * (quarter - 1)),
        Stamp::Season(Some(year), Season::Either { number, .. }) if leading => Some(year * 12 + number),
        Stamp::Date(date) if leading && date.starts_or_ends_month() => Some(date.year * 12 + date.month),
        _ => None,
    };
    let Some(months) = stamps.iter().map(month).collect::<Option<Vec<u32>>>() else { return false };
    let steps: Vec<u32> = months.windows(2).map(|pair| pair[0].abs_diff(pair[1])).filter(|&step| step > 0).collect();
    let regular = !steps.is_empty() && 2 * steps.iter().filter(|&&step| step <= 12).count() >= steps.len();
    let years = stamps.iter().all(|(_, stamp)| matches!(stamp, Stamp::Year(1700..=2200)));
    let in_order = months.is_sorted() || months.iter().rev().is_sorted();
    (regular && (years || leading)) || (years && leading && in_order)
}
