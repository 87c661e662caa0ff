//! `ecmlab update`. All figures are invented.

mod fetching;
mod folders;
mod services;

use std::{collections::BTreeMap, fs, path::Path};

/// Each file of a folder with its text.
fn contents(folder: impl AsRef<Path>) -> BTreeMap<String, String> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.map(|path| (path.file_name().unwrap().display().to_string(), fs::read_to_string(&path).unwrap())).collect()
}

#[track_caller]
fn assert_says(messages: &str, parts: &[&str]) {
    for part in parts {
        assert!(messages.contains(part), "`{part}` is not in:\n{messages}");
    }
}
