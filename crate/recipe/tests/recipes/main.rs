mod bundled;
mod keys;
mod labels;
mod mistakes;
mod steps;
mod suggestions;

use std::{
    fs,
    path::{Path, PathBuf},
};

use ecmlab_recipe::{Built, Recipe};
use ecmlab_solver::document::{Document, ModelDocument};
use serde_json::{Value, json};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn load<T: Document>(path: &Path) -> T {
    T::from_json(&fs::read_to_string(path).unwrap()).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

fn build(recipe: &Recipe, model: &ModelDocument) -> Result<Vec<Built>, String> {
    let read = |file: &str| fs::read(root().join("data/sources").join(file));
    ecmlab_recipe::build(recipe, model, read).map_err(|error| error.to_string())
}

/// Builds one file for the sample model, with history from 2017 to 2019.
fn build_output(steps: Value, output: Value) -> Result<Built, String> {
    let recipe = json!({
        "extracts": ["weo"],
        "sources": [{ "id": "paper", "title": "A paper" }],
        "history": { "start": "2017Q1", "end": "2019Q4" },
        "steps": steps,
        "outputs": [output],
    });
    let recipe = Recipe::from_json(&recipe.to_string()).map_err(|error| error.to_string())?;
    Ok(build(&recipe, &load(&root().join("tests/samples/recipe/model.json")))?.remove(0))
}
