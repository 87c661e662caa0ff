//! The positions that have a period, and what becomes of those that have none.

use super::{
    axis::{Axis, fractional_quarter, stamp_at},
    periods::{self, Written},
    skipped::Skipped,
};
use crate::{
    ReadError, ReadProblem, Separator,
    cell::{
        Cell, Kind,
        stamp::{Season, Stamp, resembles_period},
        words::{self, Heading},
    },
    collect::{Collector, Slot},
    error::excerpt,
    grid::View,
    table::ReadNote,
};

pub(super) struct Body<'a> {
    pub view: View<'a>,
    pub axis: Axis<'a>,
    /// The lane of quarters or months, if the axis holds only years.
    season_lane: Option<usize>,
    pub positions: Vec<usize>,
    pub slots: Vec<Slot>,
}

impl<'a> Body<'a> {
    pub fn read(axis: Axis<'a>, skipped: &mut Skipped, collector: &mut Collector) -> Result<Self, ReadError> {
        let view = axis.view;
        let mut body = Self { view, season_lane: season_lane(&axis), axis, positions: Vec::new(), slots: Vec::new() };
        if !body.data_lanes().any(|lane| body.axis.span.clone().any(|position| body.is_own_value(position, lane))) {
            return Err(ReadProblem::NoPeriods.into());
        }
        let written = body.stamps()?;
        let start = body.axis.span.start;
        for position in (0..view.positions()).filter(|position| body.positions.binary_search(position).is_err()) {
            if position < start {
                body.check_heading(position)?;
            } else {
                body.check_stray(position)?;
            }
            skipped.position(position);
        }
        let locate = |index: usize| Some(view.place(body.positions[index], body.axis.lane));
        body.slots = periods::resolve(&written, &locate, collector)?;
        Ok(body)
    }

    /// The lanes that may hold names and values. Rows above a row of periods are titles.
    pub fn data_lanes(&self) -> impl Iterator<Item = usize> + Clone + use<> {
        let (axis, season) = (self.axis.lane, self.season_lane);
        let first = if self.view.transposed { axis } else { 0 };
        (first..self.view.lanes()).filter(move |&lane| lane != axis && Some(lane) != season)
    }

    pub fn cells(&self, lane: usize) -> impl Iterator<Item = Cell<'a>> + Clone {
        self.positions.iter().map(move |&position| self.view.cell(position, lane))
    }

    /// A value that is not just the period once more.
    fn is_own_value(&self, position: usize, lane: usize) -> bool {
        let cell = self.view.cell(position, lane);
        cell.resembles_value() && cell.text != self.view.cell(position, self.axis.lane).text
    }

    /// The text that stands where a period would.
    pub fn corner(&self, position: usize) -> &'a str {
        let season = self.season_lane.map(|lane| self.view.cell(position, lane)).filter(|cell| !cell.is_empty());
        season.unwrap_or(self.view.cell(position, self.axis.lane)).text
    }

    /// Fills `positions`, giving each lone quarter or month the year that stands beside or before it.
    fn stamps(&mut self) -> Result<Vec<Written<'a>>, ReadError> {
        let Self { view, season_lane, .. } = *self;
        let (lane, span) = (self.axis.lane, self.axis.span.clone());
        let texts = span.clone().map(|position| view.cell(position, lane).text);
        let fractional = texts.clone().any(|text| matches!(fractional_quarter(text), Some((_, 2 | 4))));
        let end = if season_lane.is_some() { view.positions() } else { span.end };
        let season_heading = heading_of(&self.axis, season_lane.unwrap_or(lane));

        let mut written = Vec::new();
        // The year in force, and the last season given to it.
        let mut current: Option<(u32, Option<u32>)> = None;
        for position in span.start..end {
            let own = match fractional_quarter(view.cell(position, lane).text) {
                Some((year, quarter)) if fractional => Some(Stamp::Season(Some(year), Season::Quarter(quarter))),
                _ => stamp_at(view, position, lane),
            };
            let season = season_lane.filter(|&lane| !view.cell(position, lane).is_empty());
            let stamp = match (own, season.map(|lane| stamp_at(view, position, lane))) {
                (Some(Stamp::Year(year)), Some(Some(Stamp::Season(None, season)))) => Stamp::Season(Some(year), season),
                (None, Some(Some(season @ Stamp::Season(None, _)))) if view.cell(position, lane).is_empty() => season,
                (Some(Stamp::Year(year)), Some(_)) => {
                    current = Some((year, None));
                    continue;
                }
                (Some(stamp), None) if position < span.end => stamp,
                _ => continue,
            };
            let text = self.corner(position);
            let stamp = match stamp {
                Stamp::Season(year, season) => {
                    let number = season.number();
                    // A season that jumps may belong to another year, whose cell was merged the other way.
                    let follows = |&(_, last): &(u32, Option<u32>)| last.is_none_or(|last| last.abs_diff(number) <= 1);
                    let year = year.or(current.filter(follows).map(|(year, _)| year));
                    let year = year.ok_or_else(|| self.no_period(position))?;
                    current = Some((year, Some(number)));
                    Stamp::Season(Some(year), named_season(season, season_heading))
                }
                Stamp::Year(year) => {
                    current = Some((year, None));
                    stamp
                }
                _ => stamp,
            };
            self.positions.push(position);
            written.push((stamp, text));
        }
        if written.is_empty() { Err(ReadProblem::NoPeriods.into()) } else { Ok(written) }
    }

    /// SDMX has one lane of values. Its other numbers are attributes, which a series without observations has too.
    fn first_number(&self, position: usize) -> Option<usize> {
        let sdmx = self.data_lanes().find(|&lane| words::is_sdmx_value(heading_text(&self.axis, lane)));
        let mut lanes = self.data_lanes().filter(|&lane| sdmx.is_none_or(|only| only == lane));
        lanes.find(|&lane| self.view.cell(position, lane).is_number())
    }

    fn no_period(&self, position: usize) -> ReadError {
        match (self.corner(position), self.first_number(position)) {
            ("", Some(lane)) => {
                let text = excerpt(self.view.cell(position, lane).text);
                ReadProblem::NoPeriod { text }.at(self.view.place(position, lane))
            }
            (text, _) => ReadProblem::NotAPeriod { text: excerpt(text) }.at(self.view.place(position, self.axis.lane)),
        }
    }

    /// A first observation whose period is misspelt or left out must not pass for a heading.
    fn check_heading(&self, position: usize) -> Result<(), ReadError> {
        let corner = self.corner(position);
        let below_heading = self.axis.heading.is_some_and(|heading| heading < position);
        let adjoins = position + 1 == self.axis.span.start;
        let unlabelled = below_heading && corner.is_empty() && !self.view.transposed;
        let suspect = unlabelled || ((below_heading || adjoins) && resembles_period(corner));
        if suspect && self.first_number(position).is_some() { Err(self.no_period(position)) } else { Ok(()) }
    }

    /// Among or after the periods, only totals and notes may have numbers and no period.
    fn check_stray(&self, position: usize) -> Result<(), ReadError> {
        let view = self.view;
        let corner = self.corner(position);
        let inside = self.positions.last().is_some_and(|&last| position < last);
        let cells = |position| (0..view.lanes()).map(move |lane| view.cell(position, lane));
        if self.first_number(position).is_none() {
            let heads_a_table = inside
                && !view.transposed
                && !words::is_note(corner)
                && self.data_lanes().any(|lane| {
                    view.cell(position, lane).kind == Kind::Text && view.cell(self.positions[0], lane).is_value()
                });
            let mut headings = self.axis.span.start.saturating_sub(5)..self.axis.span.start;
            let second = heads_a_table && !headings.any(|heading| cells(heading).eq(cells(position)));
            return if second {
                Err(ReadProblem::SecondTable.at(view.place(position, self.axis.lane)))
            } else {
                Ok(())
            };
        }
        let opening = if view.transposed {
            corner
        } else {
            cells(position).find(|cell| !cell.is_empty()).map_or("", |cell| cell.text)
        };
        let is_total = words::is_total(corner) || (!inside && words::is_total(opening));
        let set_apart = view.transposed || view.after_gap(position) || corner.chars().count() > 24;
        // Tables often end in a column such as `2020/2019`.
        let compares_years =
            corner.split(|c: char| !c.is_ascii_digit()).filter(|digits| digits.len() == 4).count() == 2;
        let is_footer = !inside && set_apart && !corner.is_empty() && (compares_years || !resembles_period(corner));
        if is_total || is_footer || words::is_note(opening) { Ok(()) } else { Err(self.no_period(position)) }
    }

    /// In delimited text, a row with more fields than its header has had its cells shifted by an unquoted separator.
    pub fn check_row_lengths(&self, header: usize, rows: &[usize], collector: &mut Collector) -> Result<(), ReadError> {
        let grid = self.view.grid;
        let Some(separator) = grid.separator else { return Ok(()) };
        let (fields, filled) = (grid.row(header).fields, grid.row(header).filled);
        let short: Vec<usize> = rows.iter().copied().filter(|&row| grid.row(row).fields < filled).collect();
        let cut_short = grid.ends_abruptly && separator != Separator::Tab && short == [grid.height() - 1];
        // Between spaces an empty cell leaves no trace, so there is no telling which one is missing.
        let unusable = short.first().filter(|_| cut_short || separator == Separator::Space);
        if let Some(&row) = rows.iter().find(|&&row| grid.row(row).filled > fields).or(unusable) {
            let (found, expected) = (grid.row(row).fields as usize, fields as usize);
            return Err(ReadProblem::RowLength { found, expected }.at(grid.place(row, found.min(expected))));
        }
        if let Some(&row) = short.first() {
            let place = grid.place(row, grid.row(row).fields as usize);
            collector.notes.push(ReadNote::ShortRows { count: short.len(), place });
        }
        Ok(())
    }
}

fn heading_text<'a>(axis: &Axis<'a>, lane: usize) -> &'a str {
    axis.heading.or(axis.span.start.checked_sub(1)).map_or("", |position| axis.view.cell(position, lane).text)
}

fn heading_of(axis: &Axis, lane: usize) -> Heading {
    Heading::of(heading_text(axis, lane))
}

/// Under the heading `quarter`, a 3 is a quarter.
fn named_season(season: Season, heading: Heading) -> Season {
    match (season, heading) {
        (Season::Either { number, padded: false }, Heading::Quarter) => Season::Quarter(number),
        (Season::Either { number, .. }, Heading::Month) => Season::Month(number),
        _ => season,
    }
}

/// The neighbour of a lane of years that holds their quarters or months.
fn season_lane(axis: &Axis) -> Option<usize> {
    let view = axis.view;
    let years: Vec<Stamp> = axis.span.clone().filter_map(|position| stamp_at(view, position, axis.lane)).collect();
    if !years.iter().all(|stamp| matches!(stamp, Stamp::Year(_))) {
        return None;
    }
    let next_is_blank = axis.span.end < view.positions() && view.cell(axis.span.end, axis.lane).is_empty();
    let spread = years.len() < axis.span.len() || next_is_blank || years.windows(2).any(|pair| pair[0] == pair[1]);
    let holds_seasons = |lane: usize| {
        let filled = (axis.span.start..view.positions()).filter(|&position| !view.cell(position, lane).is_empty());
        let is_season = |&position: &usize| matches!(stamp_at(view, position, lane), Some(Stamp::Season(None, _)));
        2 * filled.clone().filter(is_season).count() > filled.count()
    };
    let fits = |&lane: &usize| {
        let heading = heading_of(axis, lane);
        let vague = heading == Heading::Time
            || heading_text(axis, lane).is_empty()
            || view.transposed && heading != Heading::Other;
        let named = matches!(heading, Heading::Quarter | Heading::Month);
        lane < view.lanes() && (named || (vague && spread && lane > axis.lane)) && holds_seasons(lane)
    };
    [Some(axis.lane + 1), axis.lane.checked_sub(1)].into_iter().flatten().find(fits)
}
