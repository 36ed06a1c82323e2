//! A heap with a few shapes and a list of roots.

use riser_heap::{Heap, HeapConfig, Obj, OutOfMemory, elements_size};
use riser_shapes::{ClassId, FieldId, Layout, Place, Rep, Shape, Shapes, Tag, Type};

pub(crate) const MB: usize = 1 << 20;
/// Every instance has a Long here, and references in all later words.
pub(crate) const ID: u32 = 8;
pub(crate) const FIRST_REF: u32 = 16;
/// The number of references in each class. The last has too many for a mask.
pub(crate) const CLASSES: [u32; 5] = [0, 1, 2, 5, 70];

pub(crate) struct World {
    pub(crate) heap: Heap,
    pub(crate) roots: Vec<u64>,
    first_class: usize,
}

impl World {
    pub(crate) fn new(max_bytes: Option<usize>, stress: bool) -> World {
        let mut heap = Heap::try_new(HeapConfig { max_bytes, stress }).unwrap();
        Shapes::default().all().iter().for_each(|shape| heap.register(shape));
        let mut world = World { first_class: heap.registered(), heap, roots: Vec::new() };
        for references in CLASSES {
            let (tag, size) = world.class(references);
            let field = |index, offset, rep| (FieldId { class: ClassId::FIRST_FREE, index }, Place { offset, rep });
            let mut fields = vec![field(0, ID, Rep::Long)];
            fields.extend((0..references).map(|index| field(index + 1, FIRST_REF + 8 * index, Rep::Ref)));
            let layout = Layout::Object { size, fields };
            world.heap.register(&Shape { tag, ty: Type::OBJECT, class: ClassId::FIRST_FREE, layout });
        }
        world
    }

    pub(crate) fn class(&self, references: u32) -> (Tag, u32) {
        let index = self.first_class + CLASSES.iter().position(|&count| count == references).unwrap();
        (Tag::from_bits((index as u32) << Tag::INDEX_SHIFT), FIRST_REF + 8 * references)
    }

    pub(crate) fn with_roots<T>(&mut self, work: impl FnOnce(&mut Heap, &mut riser_heap::Roots) -> T) -> T {
        work(&mut self.heap, &mut |visit| self.roots.iter_mut().for_each(visit))
    }

    pub(crate) fn collect(&mut self) {
        self.with_roots(|heap, roots| heap.collect(0, roots)).unwrap();
    }

    pub(crate) fn collect_fully(&mut self) {
        self.with_roots(|heap, roots| heap.collect_fully(roots)).unwrap();
    }

    pub(crate) fn retry(
        &mut self,
        size: usize,
        attempt: impl Fn(&mut World) -> Option<Obj>,
    ) -> Result<Obj, OutOfMemory> {
        if let Some(object) = attempt(self) {
            return Ok(object);
        }
        self.with_roots(|heap, roots| heap.collect(size, roots))?;
        Ok(attempt(self).expect("a collection makes room"))
    }

    pub(crate) fn object(&mut self, references: u32, id: u64) -> Result<Obj, OutOfMemory> {
        let (tag, size) = self.class(references);
        let object = self.retry(size as usize, |world| world.heap.try_object(tag, size))?;
        // SAFETY: every class has an id.
        unsafe { object.store(ID, Rep::Long, id) };
        Ok(object)
    }

    pub(crate) fn array(&mut self, rep: Rep, length: u32) -> Result<Obj, OutOfMemory> {
        let size = elements_size(rep.size(), length);
        self.retry(size, |world| world.heap.try_elements(Tag::array(rep), rep.size(), length))
    }

    /// Puts a new cell in front of the list at a root.
    pub(crate) fn prepend(&mut self, root: usize, id: u64) -> Result<(), OutOfMemory> {
        let cell = self.object(1, id)?;
        // SAFETY: the cell has one reference, and a root is up to date.
        unsafe { self.heap.write_ref(cell, FIRST_REF, self.roots[root]) };
        self.roots[root] = cell.word();
        Ok(())
    }

    pub(crate) fn root(&self, index: usize) -> Obj {
        // SAFETY: a root is 0 or an object.
        unsafe { Obj::from_nullable(self.roots[index]) }.unwrap()
    }

    /// The ids in the list at a root.
    pub(crate) fn list(&self, root: usize) -> impl Iterator<Item = u64> {
        // SAFETY: the list is made of cells, and nothing moves while the world is borrowed.
        unsafe {
            std::iter::successors(Some(self.root(root)), |cell| Obj::from_nullable(cell.load(FIRST_REF, Rep::Ref)))
                .map(|cell| cell.load(ID, Rep::Long))
        }
    }
}

/// A seeded xorshift generator.
pub(crate) struct Random(pub(crate) u64);

impl Random {
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 >> 11) as usize % bound
    }
}
