//! The benchmark's figures, and how they stand against the goals.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};

/// A suffix of the case's name, a solver and a measure.
type Source = (&'static str, &'static str, &'static str);

enum Bound {
    AtLeast(f64),
    AtMost(f64),
}
use Bound::{AtLeast, AtMost};

/// Each bounds one figure, divided by another if there is one.
const GOALS: &[(&str, Source, Option<Source>, Bound)] = &[
    ("warm solve, times faster than numba", ("", "numba", "warm_ms"), Some(WARM), AtLeast(20.0)),
    ("first solution, times faster than Python", ("", "python", "first_ms"), Some(FIRST), AtLeast(5.0)),
    ("the same with nothing loaded", ("", "python", "start_ms"), Some(("", "wasm", "start_ms")), AtLeast(5.0)),
    ("the same on the first call once loaded", ("", "python", "cold_ms"), Some(("", "wasm", "cold_ms")), AtLeast(5.0)),
    ("fan draws in lanes for the cost of one alone", ("", "wasm", "lone_draw_ms"), Some(DRAW), AtLeast(2.0)),
    ("the same for bands", ("", "wasm", "lone_band_ms"), Some(("", "wasm", "band_ms")), AtLeast(2.0)),
    ("fan draws in lanes for the cost of a warm solve", WARM, Some(DRAW), AtLeast(2.0)),
    ("ten times the equations: warm time", ("_wide", "wasm", "warm_ms"), Some(WARM), AtMost(15.0)),
    ("ten times the equations: first solution", ("_wide", "wasm", "first_ms"), Some(FIRST), AtMost(15.0)),
    ("ten times the equations: memory", ("_wide", "wasm", "memory_mb"), Some(MEMORY), AtMost(15.0)),
    ("ten times the horizon: warm time", ("_long", "wasm", "warm_ms"), Some(WARM), AtMost(15.0)),
    ("ten times the horizon: memory", ("_long", "wasm", "memory_mb"), Some(MEMORY), AtMost(15.0)),
    ("slider to paint, ms at the 95th percentile", ("", "page", "paint_ms"), None, AtMost(1000.0 / 60.0)),
    ("the same with the CPU slowed four times", ("", "page", "slow_paint_ms"), None, AtMost(50.0)),
    // A leak of a byte a move would reach this.
    ("MB of growth over 10,000 slider moves", ("", "page", "growth_mb"), None, AtMost(0.01)),
];
const WARM: Source = ("", "wasm", "warm_ms");
const FIRST: Source = ("", "wasm", "first_ms");
const DRAW: Source = ("", "wasm", "draw_ms");
const MEMORY: Source = ("", "wasm", "memory_mb");

/// The medians of the samples: by case and solver, then by measure.
pub struct Figures(BTreeMap<(String, String), BTreeMap<String, f64>>);

impl Figures {
    pub fn parse(lines: &str) -> Result<Self> {
        #[derive(Deserialize)]
        struct Line {
            case: String,
            solver: String,
            measure: String,
            value: f64,
        }
        let mut samples = BTreeMap::<_, Vec<f64>>::new();
        for line in lines.lines().filter(|line| !line.is_empty()) {
            let Line { case, solver, measure, value } =
                serde_json::from_str(line).with_context(|| format!("`{line}` is not a sample"))?;
            samples.entry((case, solver, measure)).or_default().push(value);
        }
        let mut figures = Self(BTreeMap::new());
        for ((case, solver, measure), mut values) in samples {
            values.sort_by(f64::total_cmp);
            figures.0.entry((case, solver)).or_default().insert(measure, values[values.len() / 2]);
        }
        Ok(figures)
    }

    fn cases(&self) -> BTreeSet<&str> {
        self.0.keys().map(|(case, _)| case.as_str()).collect()
    }

    fn get(&self, case: &str, (suffix, solver, measure): Source) -> Option<f64> {
        self.0.get(&(format!("{case}{suffix}"), solver.into()))?.get(measure).copied()
    }

    /// The warm solves of the cases that the peer was given, or of all if it did not run.
    pub fn summary(&self) -> Result<String> {
        #[derive(Serialize)]
        struct Row<'a> {
            case: &'a str,
            wasm_ms: Option<f64>,
            native_ms: Option<f64>,
            peer_ms: Option<f64>,
        }
        let row = |case| {
            let [wasm_ms, native_ms, peer_ms] =
                ["wasm", "native", "numba"].map(|by| self.get(case, ("", by, "warm_ms")));
            Row { case, wasm_ms, native_ms, peer_ms }
        };
        let (compared, rest): (Vec<_>, Vec<_>) =
            self.cases().into_iter().map(row).partition(|row| row.peer_ms.is_some());
        Ok(serde_json::to_string_pretty(if compared.is_empty() { &rest } else { &compared })?)
    }

    /// One table for each solver, since they have different measures.
    pub fn tables(&self) -> String {
        let solvers: BTreeSet<&String> = self.0.keys().map(|(_, solver)| solver).collect();
        let table = |solver: &String| {
            let rows = || self.0.iter().filter(|((_, own), _)| own == solver);
            let measures: BTreeSet<&String> = rows().flat_map(|(_, values)| values.keys()).collect();
            let line = |label: &str, cell: &dyn Fn(&String) -> String| {
                let cells: String = measures.iter().map(|measure| format!("{:>14}", cell(measure))).collect();
                format!("{label:<18}{cells}\n")
            };
            let rows = rows().map(|((case, _), values)| {
                line(case, &|measure| values.get(measure).map_or_else(String::new, |&value| rounded(value)))
            });
            line(&solver.to_uppercase(), &String::clone) + &rows.collect::<String>() + "\n"
        };
        solvers.into_iter().map(table).collect()
    }

    pub fn goals(&self) -> String {
        let mut text = String::new();
        for (goal, figure, divisor, bound) in GOALS {
            let verdict = |case: &str| {
                let value = self.get(case, *figure)? / divisor.map_or(Some(1.0), |divisor| self.get(case, divisor))?;
                let is_met = match *bound {
                    AtLeast(limit) => value >= limit,
                    AtMost(limit) => value <= limit,
                };
                Some(format!("{case} {}{}", rounded(value), if is_met { "" } else { " MISSED" }))
            };
            let verdicts: Vec<_> = self.cases().into_iter().filter_map(verdict).collect();
            let verdicts = if verdicts.is_empty() { "not measured".into() } else { verdicts.join(", ") };
            text += &match bound {
                AtLeast(limit) => format!("{goal} (at least {limit:.1}): {verdicts}\n"),
                AtMost(limit) => format!("{goal} (at most {}): {verdicts}\n", rounded(*limit)),
            };
        }
        text
    }
}

/// To three significant digits.
fn rounded(value: f64) -> String {
    match value.abs().log10().floor() {
        _ if value == 0.0 => "0".into(),
        exponent if exponent < -3.0 => format!("{value:.1e}"),
        exponent => format!("{value:.*}", (2.0 - exponent).max(0.0) as usize),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_goal_is_met_or_missed_or_not_measured() {
        let line = |(case, solver, value)| {
            format!("{}\n", serde_json::json!({"case": case, "solver": solver, "measure": "warm_ms", "value": value}))
        };
        let found =
            [("a", "wasm", 9.0), ("a", "wasm", 0.1), ("a", "wasm", 0.5), ("a", "numba", 20.0), ("a_wide", "wasm", 8.0)];
        let figures = Figures::parse(&found.map(line).concat()).unwrap();
        let goals = figures.goals();
        for expected in ["numba (at least 20.0): a 40.0\n", "(at most 15.0): a 16.0 MISSED\n", "5.0): not measured\n"] {
            assert!(goals.contains(expected), "{goals}");
        }
        let summary: serde_json::Value = serde_json::from_str(&figures.summary().unwrap()).unwrap();
        assert_eq!(summary, serde_json::json!([{"case": "a", "wasm_ms": 0.5, "native_ms": null, "peer_ms": 20.0}]));
    }
}
