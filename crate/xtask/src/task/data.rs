//! `cargo xtask data`: the bundled models' data files, from their recipes.

use anyhow::Result;
use pico_args::Arguments;

use crate::files::{self, root};
use crate::process::{Run, announce, command, ecmlab};
use crate::setup::python;

pub fn run(mut arguments: Arguments) -> Result<()> {
    let refresh = arguments.contains("--refresh");
    super::finish(arguments)?;
    if refresh {
        refresh_extracts()?;
    }
    let mut folders = files::entries(&root().join("www/models"))?;
    folders.extend(["recipe", "open-recipe"].map(|sample| root().join("tests/samples").join(sample)));
    let recipes = folders.into_iter().map(|folder| folder.join("recipe.json")).filter(|recipe| recipe.is_file());
    announce("Running the recipes");
    ecmlab().arg("build-data").args(recipes).args(["--sources", "data/sources"]).run()
}

fn refresh_extracts() -> Result<()> {
    let scripts = root().join("data/extract");
    let cache = files::cache()?.join("data");
    let python = python::environment(&cache.join("python"), &scripts.join("requirements.txt"), &[])?;
    announce("Writing data/sources/ from the pinned packages");
    command(&python).arg(scripts.join("extract.py")).arg("--cache").arg(cache).run()
}
