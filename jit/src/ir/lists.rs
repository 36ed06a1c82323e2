//! A list for each block or value, all in one allocation, since the passes make such tables over and over.

use std::ops::Index;

pub(crate) struct Lists<T> {
    /// By key, where its items start and end.
    spans: Vec<[u32; 2]>,
    items: Vec<T>,
}

impl<T: Copy> Lists<T> {
    /// Empty lists for this many keys. Those that are named have room for so many items, and the others for none.
    pub(crate) fn with_room(keys: usize, rooms: impl Iterator<Item = (usize, usize)>, filler: T) -> Lists<T> {
        let (mut spans, mut total) = (vec![[0; 2]; keys], 0);
        for (key, room) in rooms {
            spans[key] = [total as u32; 2];
            total += room;
        }
        Lists { spans, items: vec![filler; total] }
    }

    /// The list must have room left.
    pub(crate) fn push(&mut self, key: usize, item: T) {
        let end = &mut self.spans[key][1];
        self.items[*end as usize] = item;
        *end += 1;
    }

    pub(crate) fn map_items(&mut self, new: impl Fn(T) -> T) {
        self.items.iter_mut().for_each(|item| *item = new(*item));
    }
}

impl<T> Index<usize> for Lists<T> {
    type Output = [T];

    fn index(&self, key: usize) -> &[T] {
        let [start, end] = self.spans[key];
        &self.items[start as usize..end as usize]
    }
}
