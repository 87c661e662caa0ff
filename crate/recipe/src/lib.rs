//! Runs a recipe: builds a model's data files from source extracts and typed figures, with the origin of every value.
//!
//! The stages are `document` (the format), `extracts` (the inputs), `steps` and `actions` (which work on the
//! `workspace`), `output` (the files) and `audit` (what is amiss in them). The caller reads and writes the disk.

mod actions;
mod audit;
pub mod check;
mod date;
mod document;
mod error;
mod extracts;
pub mod fetch;
pub mod headline;
pub mod import;
mod key;
mod note;
mod output;
mod scope;
mod sheet;
mod steps;
mod traced;
pub mod update;
mod workspace;

use std::{collections::BTreeSet, io, path::Path};

pub use audit::Warning;
use audit::audit;
pub use date::Date;
pub use document::Recipe;
use ecmlab_solver::{
    Model, Problem,
    document::{Dataset, Document, ModelDocument, Source, Window},
};
pub use error::{Fault, RecipeError};
use extracts::ExtractIndex;
pub use key::Key;
pub use note::Note;
pub use output::to_json;
use scope::Scope;
use steps::Runner;
use workspace::Workspace;

/// One of the files that a recipe makes.
#[derive(Debug, Clone)]
pub struct Built {
    pub file: String,
    pub dataset: Dataset,
    pub warnings: Vec<Warning>,
}

/// Published data keep their recipe and extracts in a file beside the model, so that a visitor need not download
/// them. Before an import or an update, put that file's JSON in the place of `data.inputs`.
pub fn inputs_file(data: &Dataset) -> Option<&str> {
    data.inputs.as_ref()?.get("file")?.as_str()
}

/// `read` gives a file of the folder of extracts by its name.
pub fn build(
    recipe: &Recipe,
    model: &ModelDocument,
    read: impl Fn(&str) -> io::Result<Vec<u8>>,
) -> Result<Vec<Built>, RecipeError> {
    check_files(recipe)?;
    let (workspace, sources) = load_extracts(recipe, read)?;
    let history = in_order(recipe.history, "history")?;
    let parsed = Model::new(model.clone()).map_err(|error| Fault::from(error).at(&recipe.model))?;
    let mut common =
        Runner { model: &parsed, origin: model.origin.unwrap_or(history.start), sources: &sources, workspace };
    common.run_all(&recipe.steps, &Scope::new(model.frequency, history), "steps")?;
    let outputs = recipe.outputs.iter().enumerate().map(|(index, output)| {
        let place = format!("outputs[{index}]");
        let history = in_order(output.history.unwrap_or(history), &place)?;
        let scope = Scope::new(output.frequency.unwrap_or(model.frequency), history);
        let mut runner = common.clone();
        runner.run_all(&output.steps, &scope, &format!("{place}.steps"))?;
        let dataset = runner.dataset(recipe, output, &scope).map_err(|fault| fault.at(&place))?;
        let is_baseline = output.is_baseline(model.frequency);
        let warnings = if is_baseline { audit(&parsed, &dataset, scope.window()) } else { Ok(Vec::new()) };
        let warnings = warnings.map_err(|error| Fault::from(error).at(&place))?;
        Ok(Built { file: output.file.clone(), dataset, warnings })
    });
    outputs.collect()
}

fn in_order(window: Window, place: &str) -> Result<Window, RecipeError> {
    let Window { start, end } = window;
    let is_empty = end.last_in(start.frequency()) < start;
    if is_empty { Err(Fault::from(Problem::EmptyRange { start, end }).at(place)) } else { Ok(window) }
}

/// A recipe writes only JSON files beside itself, each once, and never over its model.
fn check_files(recipe: &Recipe) -> Result<(), RecipeError> {
    let mut taken = BTreeSet::from([recipe.model.trim_start_matches("./").to_lowercase()]);
    for (index, output) in recipe.outputs.iter().enumerate() {
        let is_plain =
            !output.file.contains(['/', '\\', ':']) && Path::new(&output.file).extension() == Some("json".as_ref());
        if !is_plain || !taken.insert(output.file.to_lowercase()) {
            let reason = "must be the name of a .json file, with no folder, that is not the model or another output";
            return Err(Fault::invalid(format!("`{}`", output.file), reason).at(format!("outputs[{index}].file")));
        }
    }
    Ok(())
}

/// The series of the recipe's extracts, and all the sources that its steps may cite.
fn load_extracts(
    recipe: &Recipe,
    read: impl Fn(&str) -> io::Result<Vec<u8>>,
) -> Result<(Workspace, Vec<Source>), RecipeError> {
    const INDEX: &str = "index.json";
    let (mut workspace, mut sources) = (Workspace::default(), recipe.sources.clone());
    let read_index = || Ok::<_, Fault>(ExtractIndex::from_json(&String::from_utf8_lossy(&read(INDEX)?))?);
    let index = if recipe.extracts.is_empty() { Ok(ExtractIndex::default()) } else { read_index() };
    let index = index.map_err(|fault| fault.at(INDEX))?;
    for id in &recipe.extracts {
        let known = index.extracts.iter().map(|extract| extract.source.id.as_str());
        let extract = index.extracts.iter().find(|extract| extract.source.id == *id);
        let extract = extract.ok_or_else(|| Fault::from(Problem::unknown("extract", id, known)).at("extracts"))?;
        if sources.iter().any(|source| source.id == *id) {
            return Err(Fault::from(Problem::DefinedTwice { what: "source".into(), name: id.clone() }).at("extracts"));
        }
        let file = format!("{id}.csv");
        let columns = read(&file).map_err(Fault::from).and_then(|csv| extract.read(&csv));
        for (name, series) in columns.map_err(|fault| fault.at(&file))? {
            let start = series.values().start;
            if workspace.find(name, start.frequency()).is_some() {
                return Err(Fault::from(Problem::DefinedTwice { what: "series".into(), name: name.into() }).at(file));
            }
            *workspace.entry(name, start) = series;
        }
        sources.push(extract.source.clone());
    }
    Ok((workspace, sources))
}
