//! Lists the bundled models' files for `model_folder.rs` to include.

use std::{
    env,
    error::Error,
    fs, io,
    path::{Path, PathBuf},
};

/// The first is a symbolic link to the second, and `cargo package` turns it into a copy. Where links do not work, git
/// leaves a plain file in its place.
const FOLDERS: [&str; 2] = ["models", "../../www/models"];

fn main() -> Result<(), Box<dyn Error>> {
    let package = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let folder = FOLDERS.into_iter().find(|folder| package.join(folder).is_dir());
    let folder = folder.ok_or("the models are missing: package this crate in a checkout where symbolic links work")?;
    println!("cargo::rerun-if-changed={folder}");

    let models = package.join(folder);
    let mut list = String::new();
    for id in names_in(&models)?.iter().filter(|id| models.join(id).is_dir()) {
        // A recipe only says how a model's data were made.
        for file in names_in(&models.join(id))?.iter().filter(|it| it.ends_with(".json") && !it.contains("recipe")) {
            let (name, path) = (format!("{id}/{file}"), format!("/{folder}/{id}/{file}"));
            list += &format!("({name:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?}))),\n");
        }
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("models.rs"), format!("&[\n{list}]"))?)
}

fn names_in(folder: &Path) -> io::Result<Vec<String>> {
    let names = fs::read_dir(folder)?.map(|entry| Ok(entry?.file_name().to_string_lossy().into_owned()));
    let mut names = names.collect::<io::Result<Vec<_>>>()?;
    names.sort();
    Ok(names)
}
