//! Dense numbers for keys, in order of first use.

use std::hash::Hash;

use ahash::AHashMap;

pub(crate) struct Table<K> {
    keys: Vec<K>,
    numbers: AHashMap<K, u32>,
}

impl<K> Default for Table<K> {
    fn default() -> Self {
        Table { keys: Vec::new(), numbers: AHashMap::default() }
    }
}

impl<K: Copy + Eq + Hash> Table<K> {
    pub(crate) fn number(&mut self, key: K) -> u32 {
        *self.numbers.entry(key).or_insert_with(|| {
            self.keys.push(key);
            self.keys.len() as u32 - 1
        })
    }

    /// Makes these keys get new numbers when they are next used. The old numbers still lead to them.
    pub(crate) fn renumber(&mut self, chosen: impl Fn(K) -> bool) {
        self.numbers.retain(|&key, _| !chosen(key));
    }

    pub(crate) fn key(&self, number: u32) -> Option<K> {
        self.keys.get(number as usize).copied()
    }

    pub(crate) fn count(&self) -> u32 {
        self.keys.len() as u32
    }
}
