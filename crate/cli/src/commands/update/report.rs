//! The report of an update, in words.

use std::collections::BTreeMap;

use ecmlab_recipe::update::{FileUse, SeriesUse, Standing, UpdateReport};
use ecmlab_series::Period;

use crate::import_report::{list, runs};

/// Titles, names and a server's words are others' text, which must not steer the terminal.
pub fn print(lines: impl IntoIterator<Item = String>) {
    lines.into_iter().for_each(|line| eprintln!("{}", line.replace(char::is_control, " ")));
}

pub fn lines(report: &UpdateReport) -> Vec<String> {
    let mut lines: Vec<_> = report.files.iter().filter(|file| !file.series.is_empty()).flat_map(file).collect();
    if let Some(forecast) = report.forecast {
        let before = report.forecast_before.filter(|&before| before != forecast);
        let before = before.map_or_else(String::new, |before| format!(" (was {})", runs(&[before])));
        lines.push(format!("forecast: {}{before}", runs(&[forecast])));
        lines.extend(standings(&report.variables, forecast.start.shift(-1)));
    }
    lines.extend((!report.trends.is_empty()).then(|| "the long run is imposed:".into()));
    lines.extend(report.trends.iter().map(|trend| {
        let halfway =
            trend.target.map_or_else(String::new, |target| format!("halfway between the target of {target}% and "));
        format!(
            "  {} grows {:.1}% a year, {halfway}its median in {}",
            trend.variable,
            trend.percent,
            runs(&[trend.sample])
        )
    }));
    lines.extend(notes(report));
    lines.extend(report.cautions.iter().map(|caution| format!("warning: {caution}")));
    lines
}

pub fn notes(report: &UpdateReport) -> impl Iterator<Item = String> {
    report.notes.iter().map(|note| format!("note: {note}"))
}

/// Its title, then its series, with those that end alike on one line.
fn file(file: &FileUse) -> impl Iterator<Item = String> {
    let mut by_end: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for series in &file.series {
        let variables = by_end.entry(reach(series)).or_default();
        variables.extend((!variables.contains(&series.variable)).then(|| series.variable.clone()));
    }
    let date = file.date.map_or_else(String::new, |date| format!(" (added {date})"));
    let groups = by_end.into_iter().rev().map(|(reach, variables)| format!("  {reach}: {}", list(&variables)));
    [format!("{}{date}", file.title)].into_iter().chain(groups)
}

fn reach(series: &SeriesUse) -> String {
    let observed = series.observed.map(|window| format!("to {}", window.end));
    let projected = series.projected_to.map(|end| format!("projected to {end}"));
    observed.into_iter().chain(projected).collect::<Vec<_>>().join(", ")
}

fn standings(variables: &[Standing], last: Period) -> Vec<String> {
    let mut by_end: BTreeMap<Option<Period>, Vec<String>> = BTreeMap::new();
    for variable in variables.iter().filter(|variable| variable.observed_to.is_none_or(|end| end < last)) {
        by_end.entry(variable.observed_to).or_default().push(variable.name.clone());
    }
    let observed = variables.len() - by_end.values().map(Vec::len).sum::<usize>();
    let count = format!("{observed} of {} variables rest on observations to {last}", variables.len());
    let groups = by_end.into_iter().rev().map(|(end, names)| match end {
        Some(end) => format!("  assumed after {end}: {}", names.join(", ")),
        None => format!("  assumed throughout: {}", names.join(", ")),
    });
    [count].into_iter().chain(groups).collect()
}
