//! `cargo xtask bench`: the engine and the page beside the peer. See docs/speed.md.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;
use pico_args::Arguments;

use crate::figures::Figures;
use crate::files::{self, root};
use crate::process::{Run, announce, cargo, command};
use crate::setup::{browser, node, python};
use crate::wasm::{Effort, Settings};

/// Each part gives lines of JSON, one for each figure.
type Part = fn(&[PathBuf]) -> Result<String>;

const PARTS: &[(&str, Part)] = &[
    ("native", |cases| native().arg("time").args(cases).read()),
    ("wasm", wasm),
    ("page", |_| page("page.bench.ts")),
    ("memory", |_| page("memory.bench.ts")),
    ("python", |cases| peer("python", cases)),
    ("numba", |cases| peer("numba", cases)),
];

/// In percent of the processor time wanted. Beyond it, slow percentiles say more of the host than of the page.
const MOST_STOLEN: f64 = 3.0;

/// On Linux: the time that was not idle, and the part of it that a virtual machine spent waiting for its host.
fn processor_time() -> Option<[f64; 2]> {
    let counts = fs::read_to_string("/proc/stat").ok()?;
    let ticks: Vec<f64> = counts.lines().next()?.split_whitespace().filter_map(|word| word.parse().ok()).collect();
    let [user, nice, system, _idle, _waiting, hard, soft, stolen, ..] = ticks[..] else { return None };
    Some([user + nice + system + hard + soft + stolen, stolen])
}

fn folder() -> PathBuf {
    root().join("target").join("bench")
}

pub fn run(arguments: Arguments) -> Result<()> {
    let chosen = super::choose(arguments, &PARTS.iter().map(|(name, _)| *name).collect::<Vec<_>>())?;
    // Only figures of one run may be compared.
    if folder().exists() {
        fs::remove_dir_all(folder())?;
    }
    announce("Writing the cases");
    native().arg("prepare").arg(folder().join("cases")).run()?;
    let cases = files::entries(&folder().join("cases"))?;
    let mut lines = String::new();
    for (name, part) in PARTS.iter().filter(|(name, _)| chosen.contains(name)) {
        announce(format!("Measuring: {name}"));
        let before = processor_time();
        lines += &(part(&cases)? + "\n");
        if let Some(([used, stolen], [used_before, stolen_before])) = processor_time().zip(before) {
            let share = 100.0 * (stolen - stolen_before) / (used - used_before);
            if share > MOST_STOLEN {
                eprintln!("warning: other guests of this machine's host took {share:.0}% of its time during `{name}`");
            }
        }
    }
    let figures = Figures::parse(&lines)?;
    files::write(&folder().join("figures.jsonl"), lines)?;
    files::write(&folder().with_extension("json"), figures.summary()?)?;
    println!("{}\n{}", figures.table(), figures.goals());
    Ok(())
}

fn native() -> Command {
    let mut command = cargo();
    command.args(["run", "--quiet", "--release", "--package", "ecmlab-bench", "--example", "ecmlab-bench", "--"]);
    command
}

fn wasm(_: &[PathBuf]) -> Result<String> {
    Settings::load()?.build(&["draws"], Effort::Full)?;
    in_browser("engine.bench.ts")
}

fn page(file: &str) -> Result<String> {
    super::build::build_site(Effort::Full)?;
    in_browser(file)
}

/// Runs a file in bench/, and collects what it recorded.
fn in_browser(file: &str) -> Result<String> {
    browser::install()?;
    let recorded = folder().join("browser.jsonl");
    files::write(&recorded, "")?;
    node::tool("playwright").args(["test", "--config", "bench", file]).run()?;
    Ok(String::from_utf8(files::read(&recorded)?)?)
}

fn peer(solver: &str, cases: &[PathBuf]) -> Result<String> {
    let (scripts, environment) = (root().join("bench"), files::cache()?.join("bench").join("python"));
    let python = python::environment(&environment, &scripts.join("requirements.txt"), &["--no-deps"])?;
    command(python).current_dir(folder()).arg(scripts.join("peer.py")).arg(solver).args(cases).read()
}
