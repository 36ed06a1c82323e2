//! The slow paths that compiled code reaches through its stubs.

use std::sync::atomic::Ordering;

use riser_heap::{Heap, Obj};
use riser_interp::{Exit, Instance, Outcome, Ptr, TagTable, Thrown, Vm};
use riser_shapes::{Rep, Tag};

use super::Returned;
use crate::Jit;
use crate::emit::{Engine, MAX_WORDS, Stub};
use crate::ir::Target;

/// After memory has run out, code with a handler for that is interpreted at least this long.
const STARVED_WAIT: u32 = 100_000;

impl Jit {
    /// The compiler and the engine are both in boxes by now, so none of these addresses changes.
    pub(crate) fn engine(&self, vm: &mut Vm) -> Engine {
        Engine {
            runtime: std::ptr::from_ref(self) as u64,
            enter: enter as *const () as u64,
            copy_references: copy_references as *const () as u64,
            mailbox: self.runtime.mailbox.get() as u64,
            barrier: vm.heap.barrier(),
            heap: &raw mut vm.heap as u64,
            pending: &raw mut vm.pending as u64,
            stack_limit: vm.alarm().stack_limit_address(),
            stress: self.runtime.stress.is_some(),
        }
    }

    /// # Safety
    /// The words are what [`Stub`] says that it takes. Guest code overwrites them, so they are read first.
    unsafe fn serve(&self, vm: &mut Vm, stub: Stub, words: *const [u64; MAX_WORDS]) -> Outcome {
        // SAFETY: the mailbox is there for as long as the engine.
        let (first, second, rest) = unsafe { ((*words)[0], (*words)[1], words.cast::<u64>().add(1)) };
        match stub {
            Stub::Interpret | Stub::Statement => {
                // SAFETY: both take an instance first. The interpreter gives no parts, whatever is asked.
                let mut instance = unsafe { Ptr::<Instance>::from_address(first & !Target::WANTS_PARTS) };
                if stub == Stub::Statement {
                    let (code, site, _) = self.runtime.caller(vm);
                    let site = site.expect("a statement's call has a site");
                    instance =
                        vm.statement(instance, code.sites[site.0 as usize].label).map_err(|e| vm.link_failed(e))?;
                }
                let count = instance.method.template().params as usize;
                // SAFETY: the arguments follow, and the interpreter copies them before it runs anything.
                unsafe { vm.interpret(instance, std::slice::from_raw_parts(rest, count)) }
            }
            // SAFETY: the first word is a general native that was linked to the others, and roots them first.
            Stub::Native => unsafe {
                std::mem::transmute::<u64, unsafe fn(&mut Vm, *const u64) -> Outcome>(first)(vm, rest)
            },
            Stub::Deoptimize => self.deoptimize(vm, first as usize),
            // The stub's frame pointer is just below its caller's stack pointer.
            Stub::Overflow => vm.check_stack(vm.exit.0).map(|()| 1),
            Stub::Poll => vm.answer_alarm().map(|()| 1),
            Stub::Allocate => {
                let block = vm.new_object(Tag::NONE, first as u32);
                block.or_else(|_| self.recover(vm, |heap| heap.try_object(Tag::NONE, first as u32))).map(Obj::word)
            }
            Stub::AllocateArray => {
                let (tag, length) = (Tag::from_bits(first as u32), second as i32);
                if length < 0 {
                    return Ok(0);
                }
                // What is no array is a Latin-1 string.
                let rep = tag.element().unwrap_or(Rep::Byte);
                let array = vm.new_elements(tag, rep, length);
                array
                    .or_else(|_| self.recover(vm, |heap| heap.try_elements(tag, rep.size(), length as u32)))
                    .map(Obj::word)
            }
            Stub::Lookup => {
                // SAFETY: it takes a table first.
                let table = unsafe { Ptr::<TagTable>::from_address(first) };
                // A question that fails to link is asked again by the statement's slow path, which reports that.
                Ok(vm.answer(table, Tag::from_bits(second as u32)).unwrap_or(0))
            }
        }
    }

    /// Compiled code cannot reach its own handlers from an allocation. So if it has any, its first failure is made
    /// good by `retry`, from the heap's headroom, and all its frames leave, for the interpreter to run out in its turn.
    fn recover(&self, vm: &mut Vm, retry: impl FnOnce(&mut Heap) -> Option<Obj>) -> Outcome<Obj> {
        let (code, ..) = self.runtime.caller(vm);
        if vm.pending == 0 || !code.handles_exhaustion.load(Ordering::Relaxed) {
            return Err(Thrown);
        }
        let object = retry(&mut vm.heap).ok_or(Thrown)?;
        vm.pending = 0;
        code.handles_exhaustion.store(false, Ordering::Relaxed);
        code.validity.revoke();
        self.drop_code(vm, &code, None, STARVED_WAIT);
        Ok(object)
    }
}

/// # Safety
/// It is called by a stub of this compiler, from compiled code that `Runtime::invoke` started.
unsafe extern "C" fn enter(jit: &Jit, stub: usize, frame_pointer: usize) -> Returned {
    // SAFETY: `invoke` has lent the engine to the compiled code, which lends it on.
    let vm = unsafe { &mut *(jit.runtime.vm.get() as *mut Vm) };
    vm.exit = Exit(frame_pointer);
    // SAFETY: the stub has put its words in the mailbox.
    match unsafe { jit.serve(vm, Stub::ALL[stub], &raw const (*jit.runtime.mailbox.get()).words) } {
        Ok(word) => Returned { word, threw: 0 },
        Err(Thrown) => Returned { word: 0, threw: 1 },
    }
}

/// # Safety
/// Both are arrays of references in this heap, and both ranges are within them.
unsafe extern "C" fn copy_references(heap: &mut Heap, from: u64, start: u64, to: u64, at: u64, count: u64) {
    // SAFETY: passed on to the caller.
    unsafe { heap.copy_refs(Obj::from_word(from), start as u32, Obj::from_word(to), at as u32, count as u32) }
}
