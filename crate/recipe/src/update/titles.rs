//! Tells apart files that come together under one name.

use std::collections::BTreeMap;

use super::UpdateFile;
use crate::inputs::hash;

/// Each different file once, in an order of their own. Those that share a title get a mark of their contents.
pub fn distinct(files: &[UpdateFile]) -> Vec<UpdateFile> {
    let mut by_title: BTreeMap<&str, BTreeMap<u32, &UpdateFile>> = BTreeMap::new();
    for file in files {
        by_title.entry(&file.title).or_default().insert(mark(file), file);
    }
    let mut distinct = Vec::new();
    for (title, editions) in &by_title {
        distinct.extend(editions.iter().map(|(mark, file)| UpdateFile {
            title: if editions.len() == 1 { (*title).into() } else { format!("{title} ({mark:08x})") },
            series: file.series.clone(),
        }));
    }
    distinct
}

fn mark(file: &UpdateFile) -> u32 {
    let contents: Vec<_> = file.series.iter().map(|one| (&one.name, &one.series)).collect();
    hash(serde_json::to_vec(&contents).unwrap_or_default().into_iter())
}
