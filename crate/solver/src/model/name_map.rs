//! A map whose keys are names, which ignore case.

use std::hash::{BuildHasher, Hasher};

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

/// Looking a name up makes no copy of it in capitals.
#[derive(Debug, Clone)]
pub struct NameMap<T>(HashTable<(Box<str>, T)>);

impl<T> Default for NameMap<T> {
    fn default() -> Self {
        Self(HashTable::new())
    }
}

fn hash(name: &str) -> u64 {
    let mut hasher = FxBuildHasher.build_hasher();
    name.bytes().for_each(|byte| hasher.write_u8(byte.to_ascii_uppercase()));
    hasher.finish()
}

impl<T: Copy> NameMap<T> {
    pub fn get(&self, name: &str) -> Option<T> {
        self.0.find(hash(name), |(key, _)| key.eq_ignore_ascii_case(name)).map(|&(_, value)| value)
    }

    /// Returns whether the name is new. If it is not, it keeps its value.
    pub fn add(&mut self, name: &str, value: T) -> bool {
        let is_new = self.get(name).is_none();
        if is_new {
            self.0.insert_unique(hash(name), (name.into(), value), |(key, _)| hash(key));
        }
        is_new
    }
}
