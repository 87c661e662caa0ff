//! The native part of `cargo xtask bench`; see docs/speed.md. `prepare` runs from the repository's root.

mod case;
mod peer;
mod scale;
mod sources;
mod timing;

use std::{env, fs, io, path::Path};

use anyhow::{Context, Result, bail};

use timing::Timed;

fn main() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    match &arguments[..] {
        [action, folder] if action == "prepare" => prepare(Path::new(folder)),
        [action, files @ ..] if action == "time" => time(files),
        _ => bail!("usage: ecmlab-bench prepare FOLDER | ecmlab-bench time CASE.json..."),
    }
}

/// Answers each line that it reads with a sample of every case.
fn time(files: &[String]) -> Result<()> {
    let read = |file: &String| Timed::new(serde_json::from_slice(&fs::read(file)?)?).with_context(|| file.clone());
    let mut cases = files.iter().map(read).collect::<Result<Vec<_>>>()?;
    for line in io::stdin().lines() {
        line?;
        let samples = cases.iter_mut().map(Timed::sample).collect::<Result<Vec<_>>>()?;
        println!("{}", serde_json::to_string(&samples)?);
    }
    Ok(())
}

fn prepare(folder: &Path) -> Result<()> {
    let (mut references, mut bundled) = (sources::references()?, sources::bundled()?);
    let compared = if references.is_empty() { &mut bundled } else { &mut references };
    for case in compared.iter_mut() {
        case.peer = Some(peer::translate(case).with_context(|| format!("translating {}", case.name))?);
    }
    let first = compared.first().context("there is no model to measure")?;
    let scaled = [scale::wider(first)?, scale::longer(first)?];
    fs::create_dir_all(folder)?;
    for case in references.iter().chain(&bundled).chain(&scaled) {
        fs::write(folder.join(format!("{}.json", case.name)), serde_json::to_string(case)?)?;
    }
    Ok(())
}
