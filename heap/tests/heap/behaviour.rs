//! One promise of the heap at a time.

use riser_heap::{Heap, OutOfMemory};
use riser_shapes::{Rep, Tag};

use crate::world::{FIRST_REF, ID, MB, Random, World};

#[test]
fn a_heap_can_be_sent_to_another_thread() {
    let heap: Heap = World::new(None, false).heap;
    assert_eq!(std::thread::spawn(move || heap.stats().collections).join().unwrap(), 0);
}

#[test]
fn values_are_loaded_as_frame_words() {
    let mut world = World::new(None, false);
    let object = world.object(0, 0).unwrap();
    for (rep, word) in [
        (Rep::Boolean, 1),
        (Rep::Byte, -2i64 as u64),
        (Rep::Char, 0xFFFE),
        (Rep::Short, -2i64 as u64),
        (Rep::Int, -2i64 as u64),
        (Rep::Float, (-2f32).to_bits().into()),
        (Rep::Double, (-2f64).to_bits()),
    ] {
        // SAFETY: the id has room for any primitive.
        let loaded = unsafe {
            object.store(ID, rep, word);
            object.load(ID, rep)
        };
        assert_eq!(loaded, word, "{rep:?}");
    }
}

#[test]
fn an_object_is_promoted_at_its_second_collection() {
    let mut world = World::new(None, false);
    world.roots.push(0);
    world.prepend(0, 7).unwrap();
    let ages = [(); 2].map(|()| {
        world.collect();
        world.heap.is_young(world.root(0))
    });
    assert_eq!((ages, world.heap.stats().promoted_bytes), ([true, false], 24));
}

#[test]
fn a_root_may_be_shown_twice() {
    let mut world = World::new(None, false);
    let first = world.object(0, 7).unwrap().word();
    let mut roots = [first, first];
    world.heap.collect(0, &mut |visit| [0, 0, 1].into_iter().for_each(|index| visit(&mut roots[index]))).unwrap();
    assert!(roots[0] == roots[1] && roots[0] != first);
}

#[test]
fn a_long_list_needs_no_deep_stack() {
    const LENGTH: u64 = 2_000_000;
    let mut world = World::new(None, false);
    world.roots.push(0);
    (0..LENGTH).for_each(|id| world.prepend(0, id).unwrap());
    world.collect_fully();
    assert!(world.list(0).eq((0..LENGTH).rev()));
    assert_eq!(world.heap.stats().used_bytes, LENGTH * 24);
}

#[test]
fn a_handle_keeps_its_object_until_it_is_released() {
    let mut world = World::new(None, true);
    let object = world.object(0, 7).unwrap();
    let (handle, hash) = (world.heap.hold(object), world.heap.identity_hash(object));
    (0..3).for_each(|_| world.collect_fully());
    let moved = world.heap.held(handle);
    assert_eq!((world.heap.identity_hash(moved), world.heap.stats().used_bytes), (hash, 16));
    world.heap.release(handle);
    world.collect_fully();
    assert_eq!(world.heap.stats().used_bytes, 0);
}

#[test]
fn running_out_of_memory_leaves_the_heap_usable() {
    for stress in [false, true] {
        let mut world = World::new(Some(4 * MB), stress);
        world.roots = vec![0, 0];
        let cells = (0..).take_while(|&id| world.prepend(0, id).is_ok()).count();
        assert!((MB * 7 / 2..5 * MB).contains(&(cells * 24)), "{cells}");
        (0..1000).for_each(|id| world.prepend(1, id).unwrap());
        assert_eq!(world.list(0).count(), cells);
        world.roots[0] = 0;
        assert_eq!(world.array(Rep::Byte, 3 * MB as u32).unwrap().length(), 3 * MB as u32);
        assert_eq!(world.array(Rep::Long, i32::MAX as u32), Err(OutOfMemory));
        assert!(world.list(1).eq((0..1000).rev()));
    }
}

#[test]
fn holes_between_survivors_are_reused() {
    const SLOTS: u32 = 200_000;
    let mut world = World::new(Some(12 * MB), false);
    let table = world.array(Rep::Ref, SLOTS).unwrap();
    world.roots.push(table.word());
    let mut random = Random(1);
    for id in 0..20 * u64::from(SLOTS) {
        let object = world.object(2, id).unwrap();
        // SAFETY: the index is within the table.
        unsafe { world.heap.write_element(world.root(0), random.below(SLOTS as usize) as u32, object.word()) };
    }
    world.with_roots(|heap, roots| heap.promote_all(roots));
    // SAFETY: as above.
    let addresses =
        || (0..SLOTS).map(|index| unsafe { world.root(0).load_element(index, Rep::Ref) }).filter(|&a| a != 0);
    let span = addresses().max().unwrap() - addresses().min().unwrap();
    assert!(span < 15 * MB as u64, "{span}");
}

#[test]
fn a_dead_old_object_keeps_nothing_through_a_full_collection() {
    let mut world = World::new(None, false);
    let dead = world.heap.tenured_elements(Tag::array(Rep::Ref), 8, 1);
    let young = world.object(0, 0).unwrap();
    // SAFETY: the array has one element.
    unsafe { world.heap.write_element(dead, 0, young.word()) };
    world.collect_fully();
    assert_eq!(world.heap.stats().used_bytes, 0);
}

#[test]
fn the_verifier_finds_a_missing_barrier_and_a_stale_root() {
    let mut world = World::new(None, true);
    let (tag, size) = world.class(1);
    let (old, young) = (world.heap.tenured_object(tag, size), world.object(0, 0).unwrap());
    world.roots.push(old.word());
    // SAFETY: the object has one reference, and the barrier follows before any collection.
    unsafe { old.store(FIRST_REF, Rep::Ref, young.word()) };
    let verify = |world: &mut World| world.with_roots(|heap, roots| heap.verify(roots));
    assert!(verify(&mut world).unwrap_err().contains("without the barrier"));
    world.heap.record_object(old);
    assert_eq!(verify(&mut world), Ok(()));
    world.collect();
    world.roots.push(young.word());
    assert!(verify(&mut world).unwrap_err().starts_with("a root points outside the heap"));
}

#[test]
fn stress_collects_often_at_first_and_less_often_later() {
    let mut world = World::new(None, true);
    let mut collections_after = |objects: u64| {
        (0..objects).for_each(|id| _ = world.object(2, id).unwrap());
        world.heap.stats().collections
    };
    assert_eq!(collections_after(1000), 1000);
    assert!((10_000..30_000).contains(&collections_after(5_000_000)));
    assert_eq!(world.heap.stats().allocated_bytes, 5_001_000 * 32);
}

#[test]
fn stress_collects_often_when_everything_survives() {
    let mut world = World::new(None, true);
    world.roots.push(0);
    (0..200_000).for_each(|id| world.prepend(0, id).unwrap());
    let stats = world.heap.stats();
    assert!(stats.collections > 5000 && stats.full_collections > 100, "{stats:?}");
}

#[test]
fn eden_stays_small_in_a_short_run_and_grows_in_a_long_one() {
    let mut world = World::new(None, false);
    let mut collections_in = |bytes: usize| {
        let before = world.heap.stats().collections;
        (0..bytes as u64 / 32).for_each(|id| _ = world.object(2, id).unwrap());
        world.heap.stats().collections - before
    };
    assert_eq!(collections_in(8 * MB), 7);
    collections_in(56 * MB);
    assert_eq!(collections_in(40 * MB), 10);
}

#[test]
fn dropped_heaps_give_their_addresses_back() {
    let limits = (0..10_000).map(|_| World::new(Some(8 << 30), false).heap.stats().max_bytes);
    assert_eq!(limits.min(), Some(8 << 30));
}
