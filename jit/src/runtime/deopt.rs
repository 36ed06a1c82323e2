//! Deoptimization: finishing a compiled call in the interpreter.
//!
//! No machine stack is rewritten. The compiled frame stays, with no roots and no place in a trace, while the
//! interpreter runs the frames of its state, and then it returns what they came to.

use std::cell::Cell;

use ahash::AHashMap;
use riser_heap::Heap;
use riser_interp::{FrameImage, Outcome, Ptr, Vm};
use riser_shapes::ELEMENTS_OFFSET;

use super::frames::Area;
use crate::Jit;
use crate::emit::{ExitPlan, Source};
use crate::ir::{Contents, Ty, Value, VirtualObject};

/// Paces the guards that fail on purpose.
#[derive(Default)]
pub(super) struct Stress {
    forced: Cell<u64>,
    /// How many deoptimizations are being finished. A loop that is entered again nests one more.
    depth: Cell<i32>,
}

impl Stress {
    pub(super) const FIRST_INTERVAL: u64 = 7;
    /// The interval grows by this factor for each level of nesting, which bounds the stack.
    const GROWTH_PER_LEVEL: f64 = 1.01;
    /// Spreads the intervals, so that they do not fall in step with a loop.
    const SCATTER: u64 = 0x9E37_79B9_7F4A_7C15;

    /// The intervals lengthen as failures add up, so a run has about the square root of its guards fail.
    fn next_interval(&self) -> u64 {
        let forced = self.forced.replace(self.forced.get() + 1);
        let span = (Stress::FIRST_INTERVAL + forced) as f64 * Stress::GROWTH_PER_LEVEL.powi(self.depth.get());
        1 + (forced.wrapping_mul(Stress::SCATTER) >> 16) % span as u64
    }
}

impl Jit {
    pub(super) fn deoptimize(&self, vm: &mut Vm, index: usize) -> Outcome {
        let (code, _, area) = self.runtime.caller(vm);
        let plan = &code.exits[index];
        // An array that could not be made has left its error, which the interpreter will find for itself.
        vm.pending = 0;
        let mut words = plan.sources.iter().map(|&(value, from)| (value, read(from, area))).collect();
        if !plan.exit.state.objects.is_empty() {
            make_room(plan, &mut words, vm)?;
        }
        let frames = rebuild(plan, words, &mut vm.heap);
        self.state.borrow_mut().stats.deopts += 1;

        let stress = self.runtime.stress.as_ref();
        let is_lost_bet = self.runtime.with_mailbox(|mailbox| {
            let forced = stress.filter(|_| mailbox.guards_left == 0);
            mailbox.guards_left = forced.map_or(mailbox.guards_left, Stress::next_interval);
            forced.is_none()
        });
        if is_lost_bet {
            self.drop_code(vm, &code, Some((code.sites[plan.exit.site.0 as usize], plan.exit.reason)), 0);
        }
        let nest = |levels| stress.into_iter().for_each(|stress| stress.depth.set(stress.depth.get() + levels));
        nest(1);
        // SAFETY: the partial evaluator made the state from the live slots of these frames, each inlined at its call.
        let outcome = unsafe { vm.resume(&frames) };
        nest(-1);
        outcome
    }
}

/// A deep stack may deoptimize frame after frame with no other allocation between, so this may have to collect.
fn make_room(plan: &ExitPlan, words: &mut AHashMap<Value, u64>, vm: &mut Vm) -> Outcome<()> {
    let movable = || plan.sources.iter().filter(|(_, from)| matches!(from, Source::Frame(_, Ty::Ref))).map(|it| it.0);
    let mut references: Vec<u64> = movable().map(|value| words[&value]).collect();
    vm.make_room_to_tenure(&mut references)?;
    words.extend(movable().zip(references));
    Ok(())
}

/// Makes a state's virtual objects, and its frames. The objects are made old, which never collects.
fn rebuild(plan: &ExitPlan, mut words: AHashMap<Value, u64>, heap: &mut Heap) -> Vec<FrameImage> {
    let state = &plan.exit.state;
    let mut made = Vec::with_capacity(state.objects.len());
    for VirtualObject { identity, contents } in &state.objects {
        made.push(match contents {
            Contents::Object(object) => heap.tenured_object(object.tag, object.size),
            Contents::Array { tag, rep, elements } => heap.tenured_elements(*tag, rep.size(), elements.len() as u32),
        });
        words.insert(*identity, made[made.len() - 1].word());
    }
    for (object, VirtualObject { contents, .. }) in made.into_iter().zip(&state.objects) {
        // SAFETY: the object has just been made with the shape that each place is from, and each value has its type.
        let mut fill = |offset, rep, value: &Value| unsafe { heap.write(object, offset, rep, words[value]) };
        match contents {
            Contents::Object(contents) => {
                for (field, value) in &contents.fields {
                    fill(field.place.offset, field.place.rep, value);
                }
            }
            Contents::Array { rep, elements, .. } => {
                for (index, value) in (0..).zip(elements) {
                    fill(ELEMENTS_OFFSET + index * rep.size(), *rep, value);
                }
            }
        }
    }
    let images = state.frames.iter().map(|frame| FrameImage {
        // SAFETY: a frame's instance is the address of one of this engine's.
        instance: unsafe { Ptr::from_address(words[&frame.instance]) },
        label: frame.label,
        slots: frame.slots.iter().map(|(slot, value)| (*slot, words[value])).collect(),
    });
    images.collect()
}

fn read(source: Source, area: Area) -> u64 {
    // SAFETY: the exit has written a value of this type there, and its frame is waiting for this call.
    unsafe {
        match source {
            Source::Constant(word) => word,
            Source::Frame(offset, Ty::Int) => area.at::<i32>(offset).read() as u64,
            Source::Frame(offset, Ty::Float) => area.at::<u32>(offset).read().into(),
            Source::Frame(offset, _) => area.at::<u64>(offset).read(),
        }
    }
}
