//! Interpreted frames: untagged words on one stack.
//!
//! A frame is a three-word header (its instance, its current node, its caller) and then its slots. It is never
//! cleared: the collector looks only at the slots that are live at the current node and whose representation is a
//! reference. Rust enters the interpreter through an *entry frame*, which has no instance and whose node ends the run.

use std::io;

use memmap2::{MmapMut, MmapOptions};
use riser_heap::Obj;
use riser_nodes::{Op, Slot};
use riser_shapes::Rep;

use crate::arena::{Arena, Ptr};
use crate::methods::Instance;
use crate::node::Node;
use crate::stack::{KEPT_BYTES, release};

/// Past the limit, for making a StackOverflowError.
pub(crate) const RESERVE_BYTES: usize = 1 << 20;
/// Compiled code that has passed its own check of the stack must still be able to hand a statement, or its frames,
/// to the interpreter: an overflow there would skip its handlers. So the interpreter can be entered this far past the
/// limit of either stack.
pub(crate) const GRACE_BYTES: usize = 256 << 10;
pub(crate) const HEADER_WORDS: u32 = 3;
/// An entry frame's slots: the result, and whether there was an exception instead.
pub(crate) const ENTRY_RESULT: u32 = 0;
pub(crate) const ENTRY_THROWN: u32 = 1;
const ENTRY_SLOTS: u32 = 2;

#[repr(C)]
struct Header {
    instance: Option<Ptr<Instance>>,
    /// Absent until the first statement starts.
    node: Option<Ptr<Node>>,
    caller: Frame,
}

/// The address of a frame's first slot.
///
/// Its accessors are not checked. They rest on the verifier, which keeps every slot of a node inside its body's
/// frame and true to its kind, and on the check of the stack's limit before a frame is used.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub(crate) struct Frame(*mut u64);

impl Frame {
    #[inline(always)]
    pub(crate) fn get(self, slot: u32) -> u64 {
        // SAFETY: the slot is in the frame; see the type.
        unsafe { *self.0.add(slot as usize) }
    }

    #[inline(always)]
    pub(crate) fn set(self, slot: u32, word: u64) {
        // SAFETY: the slot is in the frame; see the type.
        unsafe { *self.0.add(slot as usize) = word }
    }

    /// The object in a slot that holds references, unless it is null.
    #[inline(always)]
    pub(crate) fn object(self, slot: u32) -> Option<Obj> {
        crate::memory::object(self.get(slot))
    }

    pub(crate) fn slots(self) -> *const u64 {
        self.0
    }

    /// Whether `words` from its start are below an address.
    #[inline(always)]
    pub(crate) fn fits(self, words: u32, limit: usize) -> bool {
        self.0 as usize + words as usize * size_of::<u64>() < limit
    }

    #[inline(always)]
    fn header<'a>(self) -> &'a mut Header {
        // SAFETY: a header precedes every frame, and no caller keeps this reference past its own statement.
        unsafe { &mut *self.0.cast::<Header>().sub(1) }
    }

    /// The instance of a frame that is not an entry frame.
    #[inline(always)]
    pub(crate) fn instance(self) -> Ptr<Instance> {
        // SAFETY: only nodes ask, and a node runs only in a frame of its own method.
        unsafe { self.header().instance.unwrap_unchecked() }
    }

    pub(crate) fn is_entry(self) -> bool {
        self.header().instance.is_none()
    }

    /// The entry frame beneath all others is its own caller.
    pub(crate) fn is_bottom(self) -> bool {
        self.caller() == self
    }

    pub(crate) fn node(self) -> Option<Ptr<Node>> {
        self.header().node
    }

    #[inline(always)]
    pub(crate) fn set_node(self, node: &Node) {
        self.header().node = Some(Ptr::to(node));
    }

    #[inline(always)]
    pub(crate) fn caller(self) -> Frame {
        self.header().caller
    }

    /// The call that this frame is waiting in.
    #[inline(always)]
    pub(crate) fn waiting_node(self) -> Ptr<Node> {
        // SAFETY: asked only of a caller, and a call records its node before it pushes a frame.
        unsafe { self.header().node.unwrap_unchecked() }
    }

    /// Starts a frame `words` above this one.
    #[inline(always)]
    pub(crate) fn push(self, words: u32, instance: Option<Ptr<Instance>>) -> Frame {
        let frame = Frame(self.0.wrapping_add(words as usize));
        *frame.header() = Header { instance, node: None, caller: self };
        frame
    }

    /// The distance to the frame above.
    pub(crate) fn words(self) -> u32 {
        self.header().instance.map_or(ENTRY_SLOTS + HEADER_WORDS, |instance| instance.method.frame_words)
    }

    pub(crate) fn visit_roots(self, visit: &mut dyn FnMut(&mut u64)) {
        let Some(instance) = self.header().instance else { return };
        let method = instance.method;
        let mut show = |slot: Slot| {
            if method.reps[slot.index()] == Rep::Ref {
                // SAFETY: the slot is in the frame, and nothing else uses the frame during a collection.
                visit(unsafe { &mut *self.0.add(slot.index()) });
            }
        };
        let (body, liveness) = (method.template(), method.liveness());
        match self.node() {
            None => (0..body.params).map(Slot).for_each(show),
            Some(node) if matches!(body.stmt(node.label).op, Op::Call { .. }) => {
                liveness.across(body, node.label).iter().for_each(show);
            }
            Some(node) => liveness.before(body, node.label).iter().for_each(&mut show),
        }
    }
}

pub(crate) struct SlotStack {
    memory: MmapMut,
    bottom: Frame,
    pub(crate) limit: usize,
    /// Compiled code is entered only with this many words left, for the statements that it hands to the interpreter.
    pub(crate) hand_back_words: u32,
    /// The node of every entry frame.
    exit: Ptr<Node>,
}

impl SlotStack {
    pub(crate) fn new(bytes: usize, arena: &mut Arena) -> io::Result<SlotStack> {
        let mut memory =
            MmapOptions::new().len(bytes + GRACE_BYTES + 2 * RESERVE_BYTES).no_reserve_swap().map_anon()?;
        let start = Frame(memory.as_mut_ptr().cast());
        let (bottom, limit) = (start.push(HEADER_WORDS, None), start.0 as usize + bytes);
        bottom.header().caller = bottom;
        let hand_back_words = (GRACE_BYTES.min(bytes / 4) / size_of::<u64>()) as u32;
        Ok(SlotStack { memory, bottom, limit, hand_back_words, exit: arena.keep(Node::exit()) })
    }

    /// Goes over to another arena. There must be no frames.
    pub(crate) fn renew(&mut self, arena: &mut Arena) {
        self.exit = arena.keep(Node::exit());
    }

    /// An entry frame that lies beneath all others.
    pub(crate) fn bottom(&self) -> Frame {
        self.bottom
    }

    /// Whether `frame` has room for `words` more.
    #[inline(always)]
    pub(crate) fn has_room(&self, frame: Frame, words: u32) -> bool {
        frame.fits(words, self.limit)
    }

    /// Gives back the pages that are well above the youngest frame.
    pub(crate) fn release_above(&mut self, youngest: Frame) {
        let used = youngest.0 as usize + youngest.words() as usize * size_of::<u64>();
        // SAFETY: the range is in the stack's mapping, and no frame is in it.
        unsafe { release(used + KEPT_BYTES..self.memory.as_ptr_range().end as usize) }
    }

    pub(crate) fn push_entry(&self, below: Frame) -> Frame {
        let entry = below.push(below.words(), None);
        entry.set_node(&self.exit);
        entry.set(ENTRY_THROWN, 0);
        entry
    }
}
