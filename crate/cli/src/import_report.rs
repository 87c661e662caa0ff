//! The report of an import, in words.

use ecmlab_recipe::import::{Gap, Report, SeriesChange};
use ecmlab_solver::document::Window;

/// Names in a list, and series with a line of their own; `--report` has them all.
const SHOWN: usize = 12;

pub fn lines(report: &Report) -> Vec<String> {
    let Report { survey, .. } = report;
    let (given, derived): (Vec<_>, Vec<_>) = report.changes.iter().partition(|one| report.given.contains(&one.name));
    let (gone, derived): (Vec<_>, Vec<_>) = derived.into_iter().partition(|one| !one.dropped.is_empty());
    let names = |changes: &[&SeriesChange]| changes.iter().map(|change| change.name.clone()).collect::<Vec<_>>();
    let mut lines = vec![format!("imported {} series", report.given.len())];
    lines.extend(given.iter().take(SHOWN).map(|one| format!("  {}", change(one))));
    let corrected: Vec<_> = report.corrections.iter().map(|correction| correction.variable.clone()).collect();
    for (heading, names) in [
        ("also imported", &names(given.get(SHOWN..).unwrap_or_default())),
        ("changed as a result", &names(&derived)),
        ("values dropped from", &names(&gone)),
        ("not used", &report.unused),
        ("imported before, but not from this file", &report.not_renewed),
        ("held at their last value", &report.held_constant),
        ("corrections refitted", &corrected),
    ] {
        lines.extend((!names.is_empty()).then(|| format!("{heading}: {}", list(names))));
    }
    lines.extend(
        report.cut_before.map(|first| format!("left out values before {first}, where the model's trend begins")),
    );
    lines.extend(
        report
            .reconciled
            .iter()
            .take(SHOWN)
            .map(|one| format!("moved {} to agree with {}, which {}", list(&one.moved), one.total, gap(one.largest))),
    );
    lines.extend(report.carried.map(|span| {
        format!("in {} the series that no file gives are the model's own solution, marked assumed", runs(&[span]))
    }));
    if let Some(forecast) = survey.forecast {
        let before = report.forecast_before.filter(|&before| before != forecast);
        let before = before.map_or_else(String::new, |before| format!(" (was {})", runs(&[before])));
        lines.push(format!("forecast: {}{before}", runs(&[forecast])));
    }
    lines.extend(report.notes.iter().map(|note| format!("note: {note}")));
    lines.extend(report.cautions.iter().map(|caution| format!("warning: {caution}")));
    lines.extend(survey.discrepancies.iter().map(|one| {
        format!("warning: the identity of {} fails in {}; it {}", one.variable, runs(&one.periods), gap(one.largest))
    }));
    lines.extend(survey.lacks.iter().map(|lack| {
        format!("warning: {} lacks {}, needed by {}", lack.series, runs(&lack.periods), list(&lack.needed_by))
    }));
    lines.extend(
        survey.failure.iter().map(|failure| format!("warning: the baseline does not solve: {}", failure.message)),
    );
    lines
}

fn change(change: &SeriesChange) -> String {
    let kinds = [("revised", &change.revised), ("added", &change.added), ("dropped", &change.dropped)];
    let kinds = kinds.into_iter().filter(|(_, periods)| !periods.is_empty());
    let mut parts: Vec<_> = kinds.map(|(word, periods)| format!("{word} {}", runs(periods))).collect();
    parts.extend(
        change
            .largest
            .map(|most| format!("most in {}, from {} to {}", most.period, rounded(most.before), rounded(most.after))),
    );
    format!("{}: {}", change.name, parts.join("; "))
}

fn gap(Gap { period, value, implied }: Gap) -> String {
    format!("differed most in {period}: {} against {}", rounded(value), rounded(implied))
}

/// To six significant digits.
fn rounded(value: f64) -> f64 {
    format!("{value:.5e}").parse().unwrap_or(value)
}

pub fn runs(runs: &[Window]) -> String {
    let run = |&Window { start, end }: &Window| if start == end { start.to_string() } else { format!("{start}-{end}") };
    list(&runs.iter().map(run).collect::<Vec<_>>())
}

pub fn list(items: &[String]) -> String {
    let more = items.len().checked_sub(SHOWN).filter(|&more| more > 0);
    let more = more.map_or_else(String::new, |more| format!(" and {more} more"));
    format!("{}{more}", items[..items.len().min(SHOWN)].join(", "))
}
