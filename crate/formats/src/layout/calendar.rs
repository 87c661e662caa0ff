//! One series laid out as a calendar: years one way, and all the quarters or months the other.

use ecmlab_series::Frequency;

use super::{body::Body, names::Group, values::Values};
use crate::{
    ReadError, ReadNote,
    cell::{
        stamp::{Season, Stamp},
        words::is_total,
    },
    collect::{Collector, Slot},
};

const NAME: &str = "value";

/// If the first of `groups` are the seasons of a year, takes them out and reads them as one series.
pub(super) fn read(
    body: &Body,
    lanes: &[usize],
    groups: &mut Vec<Group>,
    values: &Values,
    collector: &mut Collector,
) -> Result<(), ReadError> {
    let Some(frequency) = frequency(body, groups) else { return Ok(()) };
    let mut observations = Vec::new();
    for (season, group) in (0..).zip(groups.drain(..frequency.per_year() as usize)) {
        for (&position, slot) in body.positions.iter().zip(&body.slots) {
            let period = slot.period.first_in(frequency).shift(season);
            observations.push(values.observe(position, lanes[group.items[0]], Slot { period, date: None }, "")?);
        }
    }
    collector.notes.push(ReadNote::Calendar { series: NAME.into() });
    values.add(NAME.into(), None, observations, collector)
}

/// Only a yearly total may follow the seasons; any more, and `Q1` to `Q4` are likely variables of a model.
fn frequency(body: &Body, groups: &[Group]) -> Option<Frequency> {
    let number = |group: &Group| match Stamp::parse(&group.name) {
        Some(Stamp::Season(None, season)) => Some(season.number()),
        _ => None,
    };
    let seasons =
        (1..).zip(groups).take_while(|&(n, group)| number(group) == Some(n) && group.items.len() == 1).count();
    let of_years = body.slots.iter().all(|slot| slot.period.frequency() == Frequency::Annual);
    let rest = &groups[seasons..];
    let alone =
        rest.len() <= 1 && rest.iter().all(|group| is_total(&group.name) || group.name.replace('–', "-") == "I-XII");
    let frequency = match (seasons, Stamp::parse(&groups.first()?.name)?) {
        (12, _) => Frequency::Monthly,
        (4, Stamp::Season(_, Season::Quarter(_))) => Frequency::Quarterly,
        (4, _) if groups[0].name.starts_with('I') => Frequency::Quarterly,
        _ => return None,
    };
    (of_years && alone).then_some(frequency)
}
