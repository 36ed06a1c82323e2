//! What nodes remember of their past, for their own inline caches and for the compiler. It only ever grows.

use std::cell::{Cell, RefCell};

use riser_nodes::{Label, LinkError, Op};
use riser_shapes::Tag;
use riser_specializer::specialize;
use smallvec::SmallVec;

use crate::arena::Ptr;
use crate::node::Node;
use crate::{Instance, TagTable, Vm, control, generic};

/// A site that has seen more shapes than this is megamorphic.
pub const INLINE_CACHE_SIZE: usize = 5;
/// A megamorphic site goes on counting this many shapes, so that the compiler can find the dominant ones.
const COUNTED_SHAPES: usize = 12;

#[derive(Default)]
pub(crate) struct Events {
    pub(crate) ran: Cell<bool>,
    pub(crate) met_null: Cell<bool>,
    pub(crate) threw: Cell<bool>,
    /// Set on a shared generic node, whose variants hold the profiles.
    pub(crate) has_variants: Cell<bool>,
}

/// The shapes that a node has seen, each with a count and its answer.
pub(crate) struct TagCache {
    /// Absent on an array access, which learns all it needs from the tag.
    table: Option<Ptr<TagTable>>,
    seen: RefCell<SmallVec<[(Tag, u32, u64); 2]>>,
    others: Cell<u32>,
    /// Hits of the monomorphic variant, which it counts here and not in `seen`.
    pub(crate) hits: Cell<u32>,
}

impl Node {
    /// Control goes past a jump without running its node.
    fn has_run(&self) -> bool {
        self.events.ran.get() || matches!(*self.op.get(), Op::Jump { .. })
    }

    pub(crate) fn start_cache(&self, table: Option<Ptr<TagTable>>, vm: &mut Vm) {
        let cache = TagCache { table, seen: RefCell::default(), others: Cell::new(0), hits: Cell::new(0) };
        self.cache.set(Some(vm.arena.keep(cache)));
    }

    /// Whether this is the shape that the monomorphic variant expects. Counts it if so.
    #[inline(always)]
    pub(crate) fn expects(&self, tag: Tag) -> bool {
        let hit = tag == self.tag.get();
        if let (true, Some(cache)) = (hit, self.cache.get()) {
            cache.hits.set(cache.hits.get().wrapping_add(1));
        }
        hit
    }

    /// Records a shape, and answers the node's question for it. Also tells whether it is the first shape, in which
    /// case it becomes the expected one.
    #[inline]
    pub(crate) fn consult(&self, tag: Tag, vm: &mut Vm) -> Result<(u64, bool), LinkError> {
        let Some(cache) = self.cache.get() else { unreachable!("a node consults only a cache that it has started") };
        let mut seen = cache.seen.borrow_mut();
        if let Some((_, count, answer)) = seen.iter_mut().find(|entry| entry.0 == tag) {
            *count = count.saturating_add(1);
            return Ok((*answer, false));
        }
        let answer = cache.table.map_or(Ok(0), |table| vm.answer(table, tag))?;
        if seen.len() < COUNTED_SHAPES {
            seen.push((tag, 1, answer));
        } else {
            cache.others.set(cache.others.get().saturating_add(1));
        }
        if seen.len() == 1 {
            self.tag.set(tag);
        }
        Ok((answer, seen.len() == 1))
    }
}

/// What the interpreter has seen at one statement.
#[derive(Clone, Debug, Default)]
pub struct Profile {
    /// For a test: how often it went to `yes`, and to `no`. For a switch: each case, then the default. For a loop or
    /// a direct call: how often it ran. Empty for the rest.
    pub counts: SmallVec<[u32; 2]>,
    /// The shapes of the receiver, the array, or the value that is tested or cast, with counts, in order of arrival.
    /// Empty where the shape does not matter: a direct call, a fixed field, a length, an unboxing.
    pub shapes: SmallVec<[(Tag, u32); 4]>,
    /// How often the shape was none of those.
    pub other_shapes: u32,
    /// Whether a cast, a type test or an unboxing has met null.
    pub met_null: bool,
    /// Whether an exception has come out of it.
    pub threw: bool,
}

impl Vm {
    /// The plain form of an instance's statement, whether or not it has run.
    pub fn op(&mut self, instance: Ptr<Instance>, label: Label) -> Op {
        let body = instance.method.template();
        specialize(&mut self.shapes, &mut *self.program, body, &body.stmt(label).op, instance.env)
    }

    /// The same without a copy, if the statement has run.
    pub fn linked_op(&mut self, instance: Ptr<Instance>, label: Label) -> Option<Ptr<Op>> {
        self.node_of(instance, label).filter(|node| node.events.ran.get()).map(|node| node.op.get())
    }

    /// Whether an instance's statement has a [`Vm::profile`]. A jump always counts as having run.
    pub fn has_run(&mut self, instance: Ptr<Instance>, label: Label) -> bool {
        self.node_of(instance, label).is_some_and(|node| node.has_run())
    }

    /// The node that holds what is known of an instance's statement.
    #[inline]
    fn node_of(&mut self, instance: Ptr<Instance>, label: Label) -> Option<Ptr<Node>> {
        let node = Ptr::to(&instance.method.tree.nodes[label.index()]);
        if node.events.has_variants.get() { generic::existing_variant(&node, instance, self) } else { Some(node) }
    }

    /// The profile of an instance's statement, if that [`Vm::has_run`].
    pub fn profile(&mut self, instance: Ptr<Instance>, label: Label) -> Option<Profile> {
        let node = self.node_of(instance, label).filter(|node| node.has_run())?;
        let op = node.op.get();
        let counts = node.counts.iter().map(Cell::get);
        let mut profile = Profile {
            counts: match *op {
                Op::Branch { .. } | Op::IsNull { .. } | Op::IsInstance { .. } => counts.collect(),
                Op::Switch { .. } => control::switch_counts(&node),
                Op::Loop => counts.take(1).collect(),
                Op::Call { .. } if node.cache.get().is_none() => counts.take(1).collect(),
                _ => SmallVec::new(),
            },
            met_null: node.events.met_null.get(),
            threw: node.events.threw.get(),
            ..Profile::default()
        };
        if let Some(cache) = node.cache.get() {
            let hits = |tag| if tag == node.tag.get() { cache.hits.get() } else { 0 };
            profile.shapes =
                cache.seen.borrow().iter().map(|&(tag, n, _)| (tag, n.saturating_add(hits(tag)))).collect();
            profile.other_shapes = cache.others.get();
        }
        Some(profile)
    }
}
