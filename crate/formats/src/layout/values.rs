//! Reads the cells that hold values, with one decimal mark for the whole table.

use crate::{
    DecimalMark, ReadError, ReadNote, ReadOption, ReadProblem,
    cell::{
        Kind,
        number::{Numeral, missing_flag},
        words::implies_decimal_point,
    },
    collect::{Collector, Observation, Slot},
    error::excerpt,
    grid::View,
};

use super::body::Body;

const MARKS: [DecimalMark; 2] = [DecimalMark::Point, DecimalMark::Comma];

pub(super) struct Values<'a> {
    view: View<'a>,
    mark: DecimalMark,
}

impl<'a> Values<'a> {
    /// Surveys the lanes for the decimal mark, and notes what a reader should know of how they are read.
    pub fn new(body: &Body<'a>, lanes: &[usize], collector: &mut Collector) -> Result<Self, ReadError> {
        let view = body.view;
        // The first cell of each sort: fits only a point, only a comma, either and has a point, either and has a comma.
        let mut first = [None; 4];
        let (mut percent, mut errors, mut first_error) = (None, 0, None);
        for at in lanes.iter().flat_map(|&lane| body.positions.iter().map(move |&position| (position, lane))) {
            let cell = view.cell(at.0, at.1);
            if cell.kind == Kind::Error {
                errors += 1;
                first_error.get_or_insert(at);
            }
            let Some(numeral) = (cell.kind == Kind::Number).then(|| Numeral::parse(cell.text)).flatten() else {
                continue;
            };
            if numeral.percent {
                percent.get_or_insert(at);
            }
            if numeral.has_mark() {
                let sort = match MARKS.map(|mark| numeral.fits(mark)) {
                    [true, false] => 0,
                    [false, _] => 1,
                    [true, true] => 2 + usize::from(numeral.has(DecimalMark::Comma)),
                };
                first[sort].get_or_insert(at);
            }
        }

        let text = |(position, lane)| excerpt(view.cell(position, lane).text);
        let place = |(position, lane)| view.place(position, lane);
        let value = |(position, lane), mark| Numeral::parse(view.cell(position, lane).text)?.value(mark);
        let mark = match (collector.options.decimal, first) {
            (Some(mark), _) => mark,
            (_, [Some(point), Some(comma), ..]) => {
                let (earlier, later) = (point.min(comma), point.max(comma));
                return Err(ReadProblem::MixedDecimals { text: text(later), other: text(earlier) }.at(place(later)));
            }
            (_, [Some(_), ..] | [None, None, None, None]) => DecimalMark::Point,
            (_, [_, Some(_), ..]) => DecimalMark::Comma,
            (_, [.., None]) if view.grid.favours_decimal_point => DecimalMark::Point,
            _ if is_from_a_known_publisher(body) => DecimalMark::Point,
            (_, [.., Some(at)] | [.., Some(at), _]) => {
                let choices = MARKS.map(|mark| (mark.word(), value(at, mark).map(|value| value.to_string())));
                return Err(ReadProblem::AmbiguousNumber { text: text(at) }
                    .at(place(at))
                    .ask(ReadOption::Decimal, choices));
            }
        };

        let grouped =
            first[if mark == DecimalMark::Point { 3 } else { 2 }].filter(|_| collector.options.decimal.is_none());
        collector
            .notes
            .extend(grouped.and_then(|at| Some(ReadNote::DecimalAssumed { text: text(at), value: value(at, mark)? })));
        collector
            .notes
            .extend(percent.and_then(|at| Some(ReadNote::Percent { text: text(at), value: value(at, mark)? })));
        collector.notes.extend(first_error.map(|at| ReadNote::ErrorCells {
            count: errors,
            place: place(at),
            text: text(at),
        }));
        Ok(Self { view, mark })
    }

    /// `other_flag` is one that stands in another cell; a flag in the value's own cell comes first.
    pub fn observe(
        &self,
        position: usize,
        lane: usize,
        slot: Slot,
        other_flag: &'a str,
    ) -> Result<Observation<'a>, ReadError> {
        let cell = self.view.cell(position, lane);
        let read = match cell.kind {
            Kind::Empty | Kind::Error => Some((f64::NAN, "")),
            Kind::Missing => Some((f64::NAN, missing_flag(cell.text).unwrap_or_default())),
            Kind::Exact => cell.text.parse().ok().map(|value| (value, "")),
            Kind::Number => {
                Numeral::parse(cell.text).and_then(|numeral| Some((numeral.value(self.mark)?, numeral.flag)))
            }
            Kind::Text => None,
        };
        let Some((value, flag)) = read else {
            let error = ReadProblem::NotANumber { text: excerpt(cell.text) }.at(self.view.place(position, lane));
            // Text with digits is a number in need of repair, not a mark for "no value".
            let may_be_a_mark = cell.text.len() <= 40 && !cell.text.contains(char::is_numeric);
            return Err(if may_be_a_mark { error.ask(ReadOption::Missing, [(cell.text, None)]) } else { error });
        };
        let flag = if flag.is_empty() { other_flag } else { flag };
        Ok(Observation { slot, value, flag, at: (position as u32, lane as u32) })
    }

    pub fn add(
        &self,
        name: String,
        label: Option<String>,
        observations: Vec<Observation>,
        collector: &mut Collector,
    ) -> Result<(), ReadError> {
        collector.add(name, label, observations, &|o| Some(self.view.place(o.at.0 as usize, o.at.1 as usize)))
    }
}

fn is_from_a_known_publisher(body: &Body) -> bool {
    let grid = body.view.grid;
    let header = if body.view.transposed { Some(body.axis.lane) } else { body.axis.heading };
    header.is_some_and(|row| (0..grid.width()).any(|column| implies_decimal_point(grid.cell(row, column).text)))
}
