//! A table from shapes to answers, which takes one probe.
//!
//! It is indexed by the low bits of the shape's number, and doubles until no two of its shapes collide. So it serves
//! as the vtable of a megamorphic call, for classes and traits alike, and as a subtype test at any depth.

use std::cell::{Cell, RefCell};

use ahash::AHashMap;
use riser_shapes::Tag;

use crate::Question;

/// Past this size colliding shapes evict each other, and a miss costs a look-up in the map.
const MAX_ENTRIES: usize = 4096;

#[derive(Clone, Copy)]
#[repr(C)]
pub struct TableEntry {
    pub tag: Tag,
    pub answer: u64,
}

const EMPTY: TableEntry = TableEntry { tag: Tag::NONE, answer: 0 };

/// Compiled code reads `entries[tag.index() & mask]`, loading both fields anew after any call.
#[repr(C)]
pub struct TagTable {
    pub entries: Cell<*const TableEntry>,
    pub mask: Cell<u32>,
    pub question: Question,
    storage: RefCell<Vec<TableEntry>>,
    all: RefCell<AHashMap<Tag, u64>>,
}

impl TagTable {
    pub(crate) fn new(question: Question) -> TagTable {
        let storage = vec![EMPTY; 2];
        TagTable {
            entries: Cell::new(storage.as_ptr()),
            mask: Cell::new(1),
            question,
            storage: RefCell::new(storage),
            all: RefCell::default(),
        }
    }

    #[inline(always)]
    pub fn probe(&self, tag: Tag) -> Option<u64> {
        // SAFETY: `entries` is the buffer of `storage`, whose length is `mask + 1`.
        let entry = unsafe { *self.entries.get().add(tag.index() & self.mask.get() as usize) };
        (entry.tag == tag).then_some(entry.answer)
    }

    /// The answer, if it was ever given, even if it has been evicted.
    pub(crate) fn recall(&self, tag: Tag) -> Option<u64> {
        self.all.borrow().get(&tag).copied()
    }

    pub(crate) fn insert(&self, tag: Tag, answer: u64) {
        self.all.borrow_mut().insert(tag, answer);
        let mut storage = self.storage.borrow_mut();
        while storage.len() < MAX_ENTRIES && storage[tag.index() % storage.len()].tag != Tag::NONE {
            let mut larger = vec![EMPTY; storage.len() * 2];
            for entry in storage.iter().filter(|entry| entry.tag != Tag::NONE) {
                larger[entry.tag.index() % (storage.len() * 2)] = *entry;
            }
            *storage = larger;
        }
        let mask = storage.len() - 1;
        storage[tag.index() & mask] = TableEntry { tag, answer };
        self.entries.set(storage.as_ptr());
        self.mask.set(mask as u32);
    }
}

#[cfg(test)]
mod tests {
    use riser_shapes::Type;

    use super::*;

    fn tag(index: usize) -> Tag {
        Tag::from_bits((index as u32) << Tag::INDEX_SHIFT)
    }

    #[test]
    fn it_grows_until_nothing_collides() {
        let table = TagTable::new(Question::Test(Type::OBJECT));
        for index in [3, 67, 4, 35] {
            table.insert(tag(index), index as u64);
        }
        assert_eq!(
            [3, 67, 4, 35, 131].map(|index| table.probe(tag(index))),
            [Some(3), Some(67), Some(4), Some(35), None]
        );
        assert_eq!(table.mask.get(), 127);
    }

    #[test]
    fn an_evicted_answer_is_remembered() {
        let table = TagTable::new(Question::Test(Type::OBJECT));
        table.insert(tag(1), 10);
        table.insert(tag(1 + MAX_ENTRIES), 20);
        assert_eq!((table.probe(tag(1)), table.recall(tag(1))), (None, Some(10)));
    }
}
