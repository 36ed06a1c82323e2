//! The workloads that grow a container: a circular buffer, and a hash map with open addressing.

use crate::mix;

struct Deque {
    slots: Vec<i32>,
    first: usize,
    count: usize,
}

impl Deque {
    fn slot(&self, offset: usize) -> usize {
        (self.first + offset) & (self.slots.len() - 1)
    }

    fn append(&mut self, item: i32) {
        if self.count == self.slots.len() {
            let mut larger = vec![0; self.count * 2];
            (0..self.count).for_each(|offset| larger[offset] = self.slots[self.slot(offset)]);
            (self.slots, self.first) = (larger, 0);
        }
        let slot = self.slot(self.count);
        self.slots[slot] = item;
        self.count += 1;
    }

    fn remove_first(&mut self) -> i32 {
        let item = self.slots[self.first];
        (self.first, self.count) = (self.slot(1), self.count - 1);
        item
    }
}

#[inline(never)]
pub(crate) fn fill_and_drain(items: &[i32], mut sum: i64) -> i64 {
    let mut deque = Deque { slots: vec![0; 8], first: 0, count: 0 };
    for (at, &item) in items.iter().enumerate() {
        deque.append(item);
        if at & 15 == 15 {
            sum = mix(sum, deque.remove_first());
        }
    }
    while deque.count > 0 {
        sum = mix(sum, deque.remove_first());
    }
    sum
}

struct OpenMap {
    bits: u32,
    keys: Vec<i32>,
    values: Vec<i32>,
    used: Vec<bool>,
    count: usize,
}

impl OpenMap {
    fn new(bits: u32) -> OpenMap {
        OpenMap { bits, keys: vec![0; 1 << bits], values: vec![0; 1 << bits], used: vec![false; 1 << bits], count: 0 }
    }

    fn wrap(&self, slot: usize) -> usize {
        slot & (self.used.len() - 1)
    }

    fn home(&self, key: i32) -> usize {
        (key.wrapping_mul(0x61c8_8647) as u32 >> (32 - self.bits)) as usize
    }

    fn find(&self, key: i32) -> usize {
        let mut slot = self.home(key);
        while self.used[slot] && self.keys[slot] != key {
            slot = self.wrap(slot + 1);
        }
        slot
    }

    fn get(&self, key: i32) -> Option<i32> {
        let slot = self.find(key);
        self.used[slot].then(|| self.values[slot])
    }

    fn put(&mut self, key: i32, value: i32) {
        if self.count * 2 >= self.used.len() {
            let old = std::mem::replace(self, OpenMap::new(self.bits + 1));
            (0..old.used.len())
                .filter(|&slot| old.used[slot])
                .for_each(|slot| self.put(old.keys[slot], old.values[slot]));
        }
        let slot = self.find(key);
        if !self.used[slot] {
            (self.used[slot], self.keys[slot]) = (true, key);
            self.count += 1;
        }
        self.values[slot] = value;
    }

    fn remove(&mut self, key: i32) -> bool {
        let mut gap = self.find(key);
        if !self.used[gap] {
            return false;
        }
        let mut slot = self.wrap(gap + 1);
        while self.used[slot] {
            if self.wrap(slot.wrapping_sub(self.home(self.keys[slot]))) >= self.wrap(slot.wrapping_sub(gap)) {
                (self.keys[gap], self.values[gap]) = (self.keys[slot], self.values[slot]);
                gap = slot;
            }
            slot = self.wrap(slot + 1);
        }
        self.used[gap] = false;
        self.count -= 1;
        true
    }
}

#[inline(never)]
pub(crate) fn exercise_map(keys: &[i32], values: &[i32]) -> i64 {
    let mut map = OpenMap::new(4);
    keys.iter().zip(values).for_each(|(&key, &value)| map.put(key, value));
    let mut sum = map.count as i64;
    for &key in keys {
        sum = mix(sum, map.get(key).unwrap_or(values[0])).wrapping_add(map.remove(key).into());
    }
    mix(sum, map.count as i64)
}
