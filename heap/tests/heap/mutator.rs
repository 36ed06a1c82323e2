//! A random program that runs on the heap and on a model of it, which must stay the same graph.

use std::collections::HashMap;

use riser_heap::Obj;
use riser_shapes::{Rep, Tag};

use crate::world::{CLASSES, FIRST_REF, ID, MB, Random, World};

const ROOTS: usize = 48;

#[derive(Clone, Default)]
struct Node {
    /// An instance's id, or the byte that fills an array of bytes.
    payload: u64,
    bytes: Option<u32>,
    children: Vec<Option<usize>>,
    hash: Option<i32>,
    /// Where it was first seen to be old.
    pinned: Option<Obj>,
}

struct Mutator {
    world: World,
    nodes: Vec<Node>,
    roots: Vec<Option<usize>>,
    random: Random,
}

impl Mutator {
    fn step(&mut self) {
        let [target, source] = [(); 2].map(|()| self.random.below(ROOTS));
        match (self.random.below(1000), self.roots[target], self.roots[source]) {
            (0, ..) if self.random.below(8) == 0 => self.world.with_roots(|heap, roots| heap.promote_all(roots)),
            (1, ..) if self.random.below(8) == 0 => self.world.collect_fully(),
            (2..20, Some(node), _) => {
                let hash = self.world.heap.identity_hash(self.world.root(target));
                assert_eq!(*self.nodes[node].hash.get_or_insert(hash), hash);
            }
            (20..30, _, Some(node)) => {
                let size = self.world.heap.size_of(self.world.root(source));
                let copy = self.world.retry(size, |world| world.heap.try_clone(world.root(source))).unwrap();
                self.install(target, copy, Node { hash: None, pinned: None, ..self.nodes[node].clone() });
            }
            (30..200, Some(to), Some(from)) => self.copy(source, from, target, to),
            (200..550, Some(node), value) if !self.nodes[node].children.is_empty() => {
                let index = self.random.below(self.nodes[node].children.len());
                self.nodes[node].children[index] = value;
                let (object, word) = (self.world.root(target), self.world.roots[source]);
                // SAFETY: instances and arrays both have their references from `FIRST_REF` on.
                unsafe { self.world.heap.write_ref(object, FIRST_REF + 8 * index as u32, word) };
            }
            (550..700, _, Some(node)) if !self.nodes[node].children.is_empty() => {
                let index = self.random.below(self.nodes[node].children.len());
                self.roots[target] = self.nodes[node].children[index];
                // SAFETY: as above.
                self.world.roots[target] = unsafe { self.world.root(source).load_element(index as u32, Rep::Ref) };
            }
            _ => self.allocate(target),
        }
    }

    fn allocate(&mut self, target: usize) {
        let payload = self.nodes.len() as u64;
        let longest = if self.random.below(200) == 0 { 60_000 } else { 150 };
        let length = self.random.below(longest) as u32;
        let references = CLASSES[self.random.below(CLASSES.len())];
        let (object, bytes, children) = match self.random.below(20) {
            0..3 => (self.world.array(Rep::Ref, length).unwrap(), None, length),
            3..6 => {
                let array = self.world.array(Rep::Byte, length * 7).unwrap();
                // SAFETY: the array has that many bytes.
                let bytes = unsafe { std::slice::from_raw_parts_mut(array.elements_ptr(), length as usize * 7) };
                assert!(bytes.iter().all(|&byte| byte == 0));
                bytes.fill(payload as u8);
                (array, Some(length * 7), 0)
            }
            6 => {
                let (tag, size) = self.world.class(references);
                let object = self.world.heap.tenured_object(tag, size);
                // SAFETY: every class has an id.
                unsafe { object.store(ID, Rep::Long, payload) };
                (object, None, references)
            }
            _ => (self.world.object(references, payload).unwrap(), None, references),
        };
        let node = Node { payload, bytes, children: vec![None; children as usize], ..Node::default() };
        self.install(target, object, node);
    }

    fn install(&mut self, target: usize, object: Obj, node: Node) {
        self.roots[target] = Some(self.nodes.len());
        self.nodes.push(node);
        self.world.roots[target] = object.word();
    }

    fn copy(&mut self, source: usize, from: usize, target: usize, to: usize) {
        let (source, target) = (self.world.root(source), self.world.root(target));
        if source.tag() != Tag::array(Rep::Ref) || target.tag() != source.tag() {
            return;
        }
        let count = self.random.below(source.length().min(target.length()) as usize + 1);
        let [start, at] = [source, target].map(|array| self.random.below(array.length() as usize - count + 1));
        let moved = self.nodes[from].children[start..start + count].to_vec();
        self.nodes[to].children[at..at + count].copy_from_slice(&moved);
        // SAFETY: both ranges were chosen within their arrays.
        unsafe { self.world.heap.copy_refs(source, start as u32, target, at as u32, count as u32) };
    }

    fn compare(&mut self) {
        assert_eq!(self.world.with_roots(|heap, roots| heap.verify(roots)), Ok(()));
        let mut pending: Vec<_> = self.roots.iter().copied().zip(self.world.roots.iter().copied()).collect();
        let (mut addresses, mut owners) = (HashMap::new(), HashMap::new());
        while let Some((node, word)) = pending.pop() {
            assert_eq!(node.is_none(), word == 0);
            let Some(index) = node else { continue };
            assert_eq!(*owners.entry(word).or_insert(index), index);
            if let Some(earlier) = addresses.insert(index, word) {
                assert_eq!(earlier, word);
                continue;
            }
            let node = &mut self.nodes[index];
            // SAFETY: the heap has been verified, and each length is compared before it is used.
            unsafe {
                let object = Obj::from_word(word);
                if node.pinned.is_some() || !self.world.heap.is_young(object) {
                    assert_eq!(*node.pinned.get_or_insert(object), object);
                }
                if let Some(length) = node.bytes {
                    assert_eq!(object.length(), length);
                    let bytes = std::slice::from_raw_parts(object.elements_ptr(), length as usize);
                    assert!(bytes.iter().all(|&byte| byte == node.payload as u8));
                } else if object.tag() == Tag::array(Rep::Ref) {
                    assert_eq!(object.length() as usize, node.children.len());
                } else {
                    assert_eq!(object.tag(), self.world.class(node.children.len() as u32).0);
                    assert_eq!(object.load(ID, Rep::Long), node.payload);
                }
                pending
                    .extend((0..).zip(&node.children).map(|(at, &child)| (child, object.load_element(at, Rep::Ref))));
            }
        }
    }
}

fn run(seed: u64, max_bytes: Option<usize>, stress: bool) {
    let mut world = World::new(max_bytes, stress);
    world.roots = vec![0; ROOTS];
    let mut mutator = Mutator { world, nodes: Vec::new(), roots: vec![None; ROOTS], random: Random(seed) };
    for _ in 0..100 {
        (0..1500).for_each(|_| mutator.step());
        mutator.compare();
    }
    let stats = mutator.world.heap.stats();
    assert!(stats.full_collections > 5 && stats.collections > stats.full_collections, "{stats:?}");
}

#[test]
fn the_heap_matches_the_model() {
    (1..=3).for_each(|seed| run(seed, None, false));
}

#[test]
fn a_small_heap_matches_the_model() {
    (4..=6).for_each(|seed| run(seed, Some(6 * MB), false));
}

#[test]
fn a_stressed_heap_matches_the_model() {
    (7..=9).for_each(|seed| run(seed, None, true));
}
