//! Tables whose rows say which series they belong to: one value a row, or several, as in a panel of countries.

use std::collections::HashSet;

use super::{
    body::Body,
    dataflow,
    names::{self, Dimension, Items, tidy},
    projections,
    skipped::Skipped,
    values::Values,
    wide::holds_values,
};
use crate::{
    ReadError, ReadProblem,
    cell::{
        Cell,
        words::{Heading, is_sdmx_value},
    },
    collect::Collector,
};

pub(super) struct Columns {
    header: usize,
    values: Vec<usize>,
    descriptions: Vec<usize>,
    flag: Option<usize>,
}

impl Columns {
    /// `None` if the table is a wide one, unless the user `insists`.
    pub fn find(body: &Body, insists: bool) -> Option<Self> {
        let view = body.view;
        let header = body.axis.heading.or(body.axis.span.start.checked_sub(1))?;
        let headings: Vec<Heading> = (0..view.lanes()).map(|lane| Heading::of(view.cell(header, lane).text)).collect();
        let repeats = body.slots.iter().collect::<HashSet<_>>().len() < body.slots.len();
        let filled = |lane| body.cells(lane).filter(|cell| !cell.is_empty());
        let lanes: Vec<usize> = body.data_lanes().filter(|&lane| filled(lane).next().is_some()).collect();

        let mostly_values = |lane| 2 * filled(lane).filter(|cell| cell.is_value()).count() > filled(lane).count();
        let values_start = lanes.iter().copied().find(|&lane| lane > body.axis.lane && mostly_values(lane));
        let is_numeric = |lane: usize| {
            let identifies =
                matches!(headings[lane], Heading::Code | Heading::Name) || view.cell(header, lane).is_empty();
            let among_values = values_start.is_some_and(|start| lane > start) && filled(lane).any(Cell::is_number);
            (mostly_values(lane) || among_values)
                && !((repeats || insists) && identifies)
                && headings[lane] != Heading::LastActual
        };
        let value = lanes.iter().copied().find(|&lane| headings[lane] == Heading::Value && holds_values(body, lane));
        let values: Vec<usize> =
            value.map_or_else(|| lanes.iter().copied().filter(|&lane| is_numeric(lane)).collect(), |lane| vec![lane]);
        let flag =
            lanes.iter().copied().find(|&lane| headings[lane] == Heading::Flag && values.binary_search(&lane).is_err());
        let descriptions: Vec<usize> =
            lanes.iter().copied().filter(|&lane| values.binary_search(&lane).is_err() && Some(lane) != flag).collect();

        let first_value = *values.first()?;
        let names_rows = |&lane: &usize| {
            let dimension = Dimension::new(view.cell(header, lane).text, body.cells(lane));
            let in_words = !filled(lane).any(Cell::is_number);
            let expected = value.is_some() || headings[lane] == Heading::Name;
            let in_place = lane < first_value || lane > body.axis.lane && body.axis.lane > first_value;
            let titled = !view.cell(header, lane).is_empty() || !filled(lane).all(Cell::is_number);
            // The units of a panel need not overlap in time.
            let in_runs = lane < body.axis.lane && (2..=body.positions.len() / 2).contains(&dimension.distinct());
            let likely = if repeats { (expected || in_place) && titled } else { (expected || in_runs) && in_words };
            likely && dimension.can_name() && (repeats || !dimension.holds_periods())
        };
        let is_long = insists
            || descriptions.iter().any(|&lane| headings[lane] == Heading::LastActual)
            || descriptions.iter().any(names_rows)
            || (value.is_some() && flag.is_some() && lanes.len() == 2);
        is_long.then_some(Self { header, values, descriptions, flag })
    }
}

pub(super) fn read(
    body: &Body,
    columns: &Columns,
    skipped: &mut Skipped,
    collector: &mut Collector,
) -> Result<(), ReadError> {
    let view = body.view;
    let title = |lane| view.cell(columns.header, lane).text;
    body.check_row_lengths(columns.header, &body.positions, collector)?;
    skipped.use_position(columns.header);

    // What follows the value describes the observation, as SDMX's attributes do, unless nothing comes before it.
    let first_value = columns.values[0];
    let described_first = columns.descriptions.first().is_some_and(|&lane| lane < first_value);
    let dimension = |&lane: &usize| {
        let mut dimension = Dimension::new(title(lane), body.cells(lane));
        if is_sdmx_value(title(first_value)) {
            dimension.expect_labels();
        }
        let about_time = Heading::of(title(lane)).is_time() || dimension.holds_periods();
        dimension.incidental =
            about_time || (described_first && lane > first_value && Heading::of(title(lane)) != Heading::Unit);
        if is_sdmx_value(title(first_value)) && described_first && lane > first_value {
            dimension.take_as_attribute();
        }
        dimension
    };
    let dimensions: Vec<Dimension> = columns.descriptions.iter().map(dimension).collect();
    let grouping = names::group(dimensions, body.positions.len(), &Items::Observations(&body.slots))?;
    let last_actual = columns.descriptions.iter().find(|&&lane| Heading::of(title(lane)) == Heading::LastActual);
    let unused = grouping.unused.iter().map(|&index| columns.descriptions[index]);
    unused.filter(|lane| Some(lane) != last_actual).for_each(|lane| skipped.lane(lane));
    let flow = columns.descriptions.iter().find(|&&lane| dataflow::is_heading(title(lane)));

    let values = Values::new(body, &columns.values, collector)?;
    let mut taken = HashSet::new();
    let alone = grouping.groups.len() == 1;
    for group in grouping.groups {
        let texts = |&lane: &usize| group.items.iter().map(move |&item| view.cell(body.positions[item], lane).text);
        let label = dataflow::label(flow.and_then(|lane| dataflow::id(texts(lane).next()?)), group.label.as_deref());
        let last_year = last_actual.map(|lane| texts(lane).find_map(projections::last_actual_year));
        for &lane in &columns.values {
            let place = || view.place(body.positions[group.items[0]], lane);
            let generic = Heading::of(title(lane)) == Heading::Value
                || collector.options.layout.is_some() && columns.values.len() == 1;
            let name = match group.name.as_str() {
                "" if alone && !title(lane).is_empty() => tidy(title(lane)),
                "" => return Err(ReadProblem::NoName.at(place())),
                name if generic => name.to_owned(),
                name => format!("{name},{}", tidy(title(lane))),
            };
            if !taken.insert(name.to_lowercase()) {
                return Err(ReadProblem::DuplicateName { series: name }.at(view.place(columns.header, lane)));
            }
            let observe = |&item: &usize| {
                let (position, slot) = (body.positions[item], body.slots[item]);
                let flag = columns.flag.map(|lane| view.cell(position, lane).text).filter(|&flag| flag != ":");
                values.observe(position, lane, slot, flag.unwrap_or_default())
            };
            let observations = group.items.iter().map(observe).collect::<Result<_, _>>()?;
            let index = collector.series.len();
            values.add(name, label.clone(), observations, collector)?;
            last_year.into_iter().for_each(|year| collector.projections.state(index, year));
        }
    }
    Ok(())
}
