//! Turns stamps into periods. What one stamp leaves open, all of them together often settle; the rest is asked.

use std::collections::{BTreeSet, HashMap};

use ecmlab_series::{Frequency, Period};

use crate::{
    CellPlace, DateOrder, ReadError, ReadNote, ReadOption, ReadProblem,
    cell::stamp::{Date, Season, Stamp},
    collect::{Collector, Slot},
    error::excerpt,
};

/// A stamp, and the text it came from.
pub(crate) type Written<'a> = (Stamp, &'a str);

struct Stamps<'a> {
    written: &'a [Written<'a>],
    locate: &'a dyn Fn(usize) -> Option<CellPlace>,
    earliest_year: Option<u16>,
}

/// One slot for each stamp. `locate` gives the place of the stamp with an index.
pub(crate) fn resolve(
    written: &[Written],
    locate: &dyn Fn(usize) -> Option<CellPlace>,
    collector: &mut Collector,
) -> Result<Vec<Slot>, ReadError> {
    let options = collector.options;
    let stamps = Stamps { written, locate, earliest_year: options.earliest_year };
    let dates = stamps.dates(options.date_order.map_or_else(|| stamps.date_order(options.frequency), Ok)?)?;
    let of_dates = options.frequency.map_or_else(|| stamps.frequency_of_dates(&dates), Ok)?;
    let of_seasons = stamps.frequency_of_seasons(options.frequency)?;

    let mut slots = Vec::with_capacity(written.len());
    let mut noted = false;
    for (index, &(stamp, text)) in written.iter().enumerate() {
        let (frequency, year, season) = match (stamp, dates[index]) {
            (_, Some(date)) => (of_dates, date.year, (date.month - 1) * of_dates.per_year() as u32 / 12 + 1),
            (Stamp::Year(year), _) => (Frequency::Annual, year, 1),
            (Stamp::Season(Some(year), season), _) => match season {
                Season::Quarter(quarter) => (Frequency::Quarterly, year, quarter),
                Season::Month(month) => (Frequency::Monthly, year, month),
                Season::Either { number, .. } => (of_seasons, year, number),
            },
            _ => return Err(stamps.not_a_period(index)),
        };
        let period = Period::new(frequency, stamps.full_year(year, index)? as i32, season as i32);
        let period = period.ok_or_else(|| stamps.not_a_period(index))?;
        let open = matches!(stamp, Stamp::Season(_, Season::Either { padded: false, .. }));
        if (open || stamp.is_date()) && !std::mem::replace(&mut noted, true) {
            collector.notes.push(ReadNote::PeriodAssumed { text: excerpt(text), period });
        }
        slots.push(Slot { period, date: dates[index] });
    }
    Ok(slots)
}

impl Stamps<'_> {
    fn text(&self, index: usize) -> String {
        excerpt(self.written[index].1)
    }

    fn not_a_period(&self, index: usize) -> ReadError {
        ReadProblem::NotAPeriod { text: self.text(index) }.at((self.locate)(index))
    }

    fn full_year(&self, year: u32, index: usize) -> Result<u32, ReadError> {
        let from = |earliest: u32| earliest + (year + 100 - earliest % 100) % 100;
        match self.earliest_year {
            _ if year >= 100 => Ok(year),
            Some(earliest) => Ok(from(earliest.into())),
            None => {
                let choices = [1950, 1900, 2000].map(|earliest| (earliest, Some(from(earliest).to_string())));
                let error = ReadProblem::AmbiguousCentury { text: self.text(index) }.at((self.locate)(index));
                Err(error.ask(ReadOption::EarliestYear, choices))
            }
        }
    }

    /// The date of each stamp that is one, or the index of the first that is impossible in this order.
    fn dates_in(&self, order: DateOrder) -> Result<Vec<Option<Date>>, usize> {
        let date = |(index, &(stamp, _)): (usize, &Written)| match stamp {
            Stamp::Date(date) => Ok(Some(date)),
            Stamp::Numbers { parts: [a, b, c], .. } => match order {
                DateOrder::DayFirst => Date::new(c, b, a),
                DateOrder::MonthFirst => Date::new(c, a, b),
                DateOrder::YearFirst => Date::new(a, b, c),
            }
            .map(Some)
            .ok_or(index),
            _ => Ok(None),
        };
        self.written.iter().enumerate().map(date).collect()
    }

    fn dates(&self, order: DateOrder) -> Result<Vec<Option<Date>>, ReadError> {
        let mut dates = self.dates_in(order).map_err(|index| self.not_a_period(index))?;
        for (index, date) in dates.iter_mut().enumerate() {
            if let Some(date) = date {
                date.year = self.full_year(date.year, index)?;
            }
        }
        Ok(dates)
    }

    fn date_order(&self, frequency: Option<Frequency>) -> Result<DateOrder, ReadError> {
        let slashed = |(stamp, _): &Written| matches!(stamp, Stamp::Numbers { dotted: false, .. });
        let all_dotted = !self.written.iter().any(slashed);
        let orders = [DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst];
        let mut readings: Vec<_> =
            orders.into_iter().filter_map(|order| Some((order, self.dates_in(order).ok()?))).collect();
        // Dates with dots put the day first wherever they are used.
        if readings.is_empty() || (all_dotted && readings[0].0 == DateOrder::DayFirst) {
            return Ok(DateOrder::DayFirst);
        }
        // 01/01, 01/04, 01/07, 01/10 year after year are quarters, not four days of each January.
        let spans_years =
            |dates: &[Option<Date>]| dates.iter().flatten().map(|d| d.year).collect::<BTreeSet<_>>().len() > 1;
        if readings.iter().any(|(_, dates)| one_a_month(dates) && spans_years(dates)) {
            readings.retain(|(_, dates)| one_a_month(dates));
        }
        // The order does not matter if the dates stand for years in each.
        let is_annual = |dates: &[Option<Date>]| {
            frequency.or_else(|| self.frequency_of_dates(dates).ok()) == Some(Frequency::Annual)
        };
        let annual = readings.iter().all(|(_, dates)| is_annual(dates));
        let month = |date: Option<Date>| date.map(|date| (date.year, if annual { 1 } else { date.month }));
        let differs =
            |&index: &usize| readings.iter().any(|(_, dates)| month(dates[index]) != month(readings[0].1[index]));
        let Some(index) = (0..self.written.len()).find(differs) else { return Ok(readings[0].0) };
        let shown = |date: Date| format!("{:02}-{:02}-{:02}", date.year, date.month, date.day);
        let choices = readings.iter().map(|(order, dates)| (order.word(), dates[index].map(shown)));
        Err(ReadProblem::AmbiguousDate { text: self.text(index) }
            .at((self.locate)(index))
            .ask(ReadOption::DateOrder, choices))
    }

    /// Dates stand for the periods by which they step.
    fn frequency_of_dates(&self, dates: &[Option<Date>]) -> Result<Frequency, ReadError> {
        let Some((index, first)) = dates.iter().enumerate().find_map(|(index, date)| Some((index, (*date)?))) else {
            return Ok(Frequency::Monthly);
        };
        let months: BTreeSet<u32> = dates.iter().flatten().map(|date| date.year * 12 + date.month).collect();
        let steps: Vec<u32> = months.iter().zip(months.iter().skip(1)).map(|(before, after)| after - before).collect();
        let all_by = |months: u32| steps.iter().all(|step| step % months == 0);
        match steps.iter().min() {
            Some(_) if all_by(12) => Ok(Frequency::Annual),
            Some(3) if all_by(3) => Ok(Frequency::Quarterly),
            Some(1) => Ok(Frequency::Monthly),
            None if !one_a_month(dates) => Ok(Frequency::Monthly),
            _ => {
                let month = Period::new(Frequency::Monthly, first.year as i32, first.month as i32);
                let all = [Frequency::Annual, Frequency::Quarterly, Frequency::Monthly];
                Err(self.ask_frequency(
                    index,
                    all.map(|frequency| (frequency, month.map(|month| month.first_in(frequency)))),
                ))
            }
        }
    }

    /// Whether `2020:3` and `III 2020` are quarters or months.
    fn frequency_of_seasons(&self, chosen: Option<Frequency>) -> Result<Frequency, ReadError> {
        let open = self.written.iter().enumerate().filter_map(|(index, (stamp, _))| match *stamp {
            Stamp::Season(Some(year), Season::Either { number, padded }) => Some((index, year, number, padded)),
            _ => None,
        });
        let Some((index, year, number, padded)) = open.clone().next() else { return Ok(Frequency::Monthly) };
        let seen: BTreeSet<(u32, u32)> = open.map(|(_, year, number, _)| (year, number)).collect();
        // `2009/10`, `2010/11` are fiscal years, not an October and a November.
        if padded && seen.len() > 1 && seen.iter().all(|&(year, number)| (year + 1) % 100 == number) {
            return Err(self.not_a_period(index));
        }
        let wraps_after_four = seen.iter().any(|&(year, number)| number == 4 && seen.contains(&(year + 1, 1)));
        match chosen {
            _ if seen.iter().any(|&(_, number)| number > 4) => Ok(Frequency::Monthly),
            _ if padded && !wraps_after_four => Ok(Frequency::Monthly),
            _ if !padded && wraps_after_four => Ok(Frequency::Quarterly),
            Some(frequency @ (Frequency::Quarterly | Frequency::Monthly)) => Ok(frequency),
            _ => {
                let reading = |frequency| (frequency, Period::new(frequency, year as i32, number as i32));
                Err(self.ask_frequency(index, [Frequency::Quarterly, Frequency::Monthly].map(reading)))
            }
        }
    }

    fn ask_frequency(
        &self,
        index: usize,
        readings: impl IntoIterator<Item = (Frequency, Option<Period>)>,
    ) -> ReadError {
        let choices = readings.into_iter().map(|(frequency, period)| (frequency, period.map(String::from)));
        let error = ReadProblem::AmbiguousFrequency { text: self.text(index) }.at((self.locate)(index));
        error.ask(ReadOption::Frequency, choices)
    }
}

fn one_a_month(dates: &[Option<Date>]) -> bool {
    let mut days = HashMap::new();
    dates.iter().flatten().all(|date| *days.entry((date.year, date.month)).or_insert(date.day) == date.day)
}
