//! The bundled models and the folder of data files.

use std::{
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, ensure};
use ecmlab_recipe::{
    Date,
    import::FileSeries,
    inputs_file,
    update::{UpdateFile, UpdateRequest, wanted_keys},
};
use ecmlab_solver::document::{DataLink, Dataset, Document, ModelDocument};

pub fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let listed = fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))?;
    let mut paths = listed.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

/// With every file of the folder that holds time series.
pub fn request(folder: &Path) -> Result<UpdateRequest> {
    let mut files = Vec::new();
    for path in entries(folder)?.iter().filter(|path| path.is_file()) {
        let title = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        match ecmlab_formats::read(&fs::read(path)?, &Default::default()) {
            Ok(table) => {
                files.push(UpdateFile { title, series: table.series.into_iter().map(FileSeries::from).collect() })
            }
            Err(error) => eprintln!("skipped {title}: {error}"),
        }
    }
    ensure!(!files.is_empty(), "{} holds no data file", folder.display());
    Ok(UpdateRequest { files, today: Date::today(), ..UpdateRequest::default() })
}

/// Those named, or else all whose recipes read publishers' series, with their data and inputs inline.
pub fn models(wanted: &[String]) -> Result<Vec<ModelDocument>> {
    let root = repository().join("www/models");
    let named: Vec<_> = wanted.iter().map(|id| root.join(id)).collect();
    let mut models = Vec::new();
    for folder in if named.is_empty() { entries(&root)? } else { named }.iter().filter(|path| !path.is_file()) {
        let read =
            |file: &str| fs::read_to_string(folder.join(file)).with_context(|| folder.join(file).display().to_string());
        let mut document = ModelDocument::from_json(&read("model.json")?)?;
        let mut reads_keys = false;
        for baseline in &mut document.baselines {
            let DataLink::File(file) = &baseline.data else { continue };
            let mut data = Dataset::from_json(&read(file)?)?;
            if let Some(file) = inputs_file(&data) {
                data.inputs = Some(serde_json::from_str(&read(file)?)?);
            }
            reads_keys |= !wanted_keys(&data)?.is_empty();
            baseline.data = DataLink::Inline(Box::new(data));
        }
        models.extend(reads_keys.then_some(document));
    }
    Ok(models)
}
