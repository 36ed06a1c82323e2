//! Recursion that would take minutes or gigabytes before it ran out of stack, and is so made to overflow early.
//!
//! The JVM's stack is far smaller, so there it ends in a StackOverflowError too.

use riser_shapes::TypeList;
use riser_specializer::MAX_DEPTH;

use crate::Vm;

/// Each level of deep data copies the text of all the levels below it. Once that is this many bytes, there may be
/// only so many more levels.
const LONG_TEXT_BYTES: usize = 32 << 10;
const MAX_TO_STRING_DEPTH: usize = 20_000;
/// More frames than this between two of `toString` end the count.
const MAX_FRAMES_BETWEEN: usize = 64;

/// About what an instance takes outside the heap, with its types, shapes and links.
const INSTANCE_BYTES: u64 = 1 << 10;
/// So many deep instances are allowed in the smallest heap.
const MIN_DEEP_INSTANCES: u64 = 100_000;

impl Vm {
    /// Whether this many bytes are wanted by a `toString` that has too many others waiting for it.
    pub(crate) fn is_text_running_away(&self, wanted: usize) -> bool {
        let (mut depth, mut between) = (0, 0);
        if wanted >= LONG_TEXT_BYTES {
            self.visit_stack(&mut |method, _| {
                let origin = &method.template().origin;
                let counts = !origin.hidden && &*origin.method == "toString";
                (depth, between) = if counts { (depth + 1, 0) } else { (depth, between + 1) };
                depth <= MAX_TO_STRING_DEPTH && between <= MAX_FRAMES_BETWEEN
            });
        }
        depth > MAX_TO_STRING_DEPTH
    }

    /// Counts a new instance, if its types are as deep as polymorphic recursion makes them. Once those take about as
    /// much memory as the heap may, each further one makes the next call overflow: linking itself cannot throw.
    pub(crate) fn count_deep_instance(&mut self, env: TypeList) {
        if self.shapes.types.depth(env) <= MAX_DEPTH {
            return;
        }
        self.methods.deep_instances += 1;
        if self.methods.deep_instances > (self.heap.stats().max_bytes / INSTANCE_BYTES).max(MIN_DEEP_INSTANCES) {
            (self.is_overflow_due, self.is_untidy) = (true, true);
            self.alarm.trip();
        }
    }

    /// Asked by a call that has found the alarm tripped.
    pub(crate) fn take_due_overflow(&mut self) -> bool {
        std::mem::take(&mut self.is_overflow_due)
    }
}
