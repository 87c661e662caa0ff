use std::io::{self, Write};

use anyhow::{Result, bail};
use ecmlab_solver::{CheckReport, Error, Model, document::ModelDocument};
use serde_json::json;

use crate::input::{Input, ModelArguments};

#[derive(clap::Args)]
pub struct Check {
    #[command(flatten)]
    model: ModelArguments,
    /// Print one JSON object, with the code and place of each error and warning
    #[arg(long)]
    json: bool,
}

impl Check {
    pub fn run(self) -> Result<()> {
        let input = self.model.read()?;
        let report = ecmlab_solver::check(input.document.clone(), input.data(None)?);
        if let Ok(model) = Model::new(input.document.clone()) {
            input.warn_of_unused_series(&model);
        }
        if self.json {
            print_json(&report, &input.document)?;
        } else {
            print_counts(&report)?;
            print_messages(&report, &input);
        }
        match report.errors.len() {
            0 => Ok(()),
            1 => bail!("the model has 1 error"),
            count => bail!("the model has {count} errors"),
        }
    }
}

fn presets(document: &ModelDocument) -> Vec<&str> {
    document.presets.iter().map(|preset| preset.id.as_str()).collect()
}

fn print_json(report: &CheckReport, document: &ModelDocument) -> io::Result<()> {
    let mut json = json!(report);
    json["presets"] = json!(presets(document));
    for (list, errors) in [("errors", &report.errors), ("warnings", &report.warnings)] {
        errors.iter().enumerate().for_each(|(index, error)| json[list][index]["message"] = json!(error.to_string()));
    }
    writeln!(io::stdout(), "{json:#}")
}

fn print_counts(report: &CheckReport) -> io::Result<()> {
    let simultaneous = || report.simultaneous.iter();
    let mut out = io::stdout().lock();
    writeln!(out, "item,count")?;
    [
        ("equations", report.equations),
        ("identities", report.identities),
        ("endogenous", report.endogenous),
        ("exogenous", report.exogenous),
        ("parameters", report.parameters),
        ("blocks", report.blocks),
        ("simultaneous_blocks", simultaneous().count()),
        ("largest_block", simultaneous().map(|block| block.equations).max().unwrap_or(report.blocks.min(1))),
        ("feedback_variables", simultaneous().map(|block| block.feedback.len()).sum()),
        ("errors", report.errors.len()),
        ("warnings", report.warnings.len()),
    ]
    .iter()
    .try_for_each(|(item, count)| writeln!(out, "{item},{count}"))
}

fn print_messages(report: &CheckReport, input: &Input) {
    if !input.document.presets.is_empty() {
        eprintln!("presets: {}", presets(&input.document).join(", "));
    }
    for (level, errors) in [("warning", &report.warnings), ("error", &report.errors)] {
        for error in errors {
            eprintln!("{level}: {}: {error}", input.folder.path.display());
            eprint!("{}", underlined(error, &input.document).unwrap_or_default());
        }
    }
}

/// The part of the line around the error, with carets beneath it.
fn underlined(error: &Error, document: &ModelDocument) -> Option<String> {
    const BEFORE: usize = 50;
    const WIDTH: usize = 100;
    let place = error.place?;
    let text = &document.equations.get(place.entry.unwrap_or(0) as usize)?.text;
    let line = text.lines().flat_map(|line| line.split('\r')).nth(place.line as usize - 1)?;
    let indent = BEFORE.min(place.column as usize - 1);
    let shown = line.chars().skip(place.column as usize - 1 - indent).take(WIDTH);
    let shown: String = shown.map(|c| if c.is_control() { ' ' } else { c }).collect();
    let carets = shown.chars().count().saturating_sub(indent).min(place.length as usize).max(1);
    Some(format!("    {shown}\n    {}{}\n", " ".repeat(indent), "^".repeat(carets)))
}
