//! The files named on the command line, each read and given a title of its own.

use std::{
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, bail};
use ecmlab_formats::NamedSeries;
use ecmlab_recipe::{
    import::FileSeries,
    update::{UpdateFile, distinct},
};
use ecmlab_series::Frequency;

use super::report;
use crate::data_file::{DataFile, ReadArguments};

/// What cannot be read gets a note. Neither the order of the result nor its titles depend on the order of `paths`.
pub fn read(paths: &[PathBuf], reading: &ReadArguments, frequency: Frequency) -> Vec<UpdateFile> {
    let skip = |error: anyhow::Error| report::print(format!("note: skipped: {error:#}").lines().map(String::from));
    let mut files = Vec::new();
    for path in paths.iter().filter_map(|path| files_at(path).map_err(skip).ok()).flatten() {
        if let Ok(series) = series_in(&path, reading, frequency).map_err(skip) {
            let title = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
            files.push(UpdateFile { title, series: series.into_iter().map(FileSeries::from).collect() });
        }
    }
    distinct(&files)
}

/// Of a folder, the files that lie directly in it and are not hidden.
fn files_at(path: &Path) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let entries = fs::read_dir(path).and_then(Iterator::collect::<Result<Vec<_>, _>>);
    let entries = entries.with_context(|| format!("cannot read {}", path.display()))?;
    let shown = entries.iter().filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'));
    let mut files: Vec<_> = shown.map(fs::DirEntry::path).filter(|path| path.is_file()).collect();
    if files.is_empty() {
        bail!("the folder {} holds no file", path.display());
    }
    files.sort();
    Ok(files)
}

fn series_in(path: &Path, reading: &ReadArguments, frequency: Frequency) -> Result<Vec<NamedSeries>> {
    match reading.read(path, Some(frequency))? {
        DataFile::Table(table) => Ok(table.series),
        DataFile::Dataset(_) => bail!("{} is a whole dataset; use it with --data", path.display()),
    }
}
