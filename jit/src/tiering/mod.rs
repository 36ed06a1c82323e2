//! When to compile a method or a loop. `making` gets it its code, and `dropping` takes that away again.

mod dropping;
mod making;

use std::cell::RefCell;
use std::sync::Arc;

use ahash::AHashMap;
use riser_interp::{
    Compiler, CompilerStats, Exit, FrameImage, Instance, LoopAction, Method, Outcome, Ptr, Thresholds, Vm,
};
use riser_nodes::{Label, Slot};
use smallvec::SmallVec;

use crate::debug;
use crate::evaluate::trips;
use crate::hierarchy::Hierarchy;
use crate::history::{History, Summary, Unit};
use crate::runtime::Runtime;
use crate::splitting::current_callback;
use crate::worker::Worker;

const USUAL: Thresholds = Thresholds { calls: 1000, iterations: 2000 };
const EAGER: Thresholds = Thresholds { calls: 3, iterations: 5 };
/// For tests: late enough that the profiles show how long loops run, which the optimizations of loops go by.
const PATIENT: Thresholds = Thresholds { calls: 20, iterations: 300 };
/// How often the interpreter asks whether the worker has finished.
const WHILE_WAITING: Thresholds = Thresholds { calls: 100, iterations: 500 };
/// A method whose loop is hot is compiled whole if it has been called this often.
const REPEATED_CALLS: i32 = 3;
/// A loop with fewer iterations than this for each entry can wait for its method's next call.
const LONG_TRIPS: f32 = 20_000.0;
/// Each callback that compiled code makes counts as a call of its interpreted caller, which may know the target. So
/// a method whose loops are all in `foreach` gets hot as one with loops of its own would. This is the most for a call.
const MAX_CHARGE: i32 = 400;
/// A loop must run this many times longer than usual to be compiled for one callback, and a method has at most so
/// many such loops.
const SPLIT_FACTOR: u32 = 10;
const MAX_SPLITS: u32 = 200;
/// Address space only.
const CODE_BYTES: usize = 120 << 20;

#[derive(Clone, Copy, Debug, Default)]
pub struct JitConfig {
    /// Compile after the first few executions, on the engine's thread.
    pub eager: bool,
    /// Fail guards on purpose.
    pub stress_deopt: bool,
}

/// The compiler of one engine.
pub struct Jit {
    config: JitConfig,
    code_bytes: usize,
    pub(crate) runtime: Runtime,
    /// Never borrowed while guest code runs.
    pub(crate) state: RefCell<State>,
}

#[derive(Default)]
pub(crate) struct State {
    units: AHashMap<Unit, Status>,
    /// By method, how many units have a callback.
    splits: AHashMap<u32, u32>,
    /// The loop that the interpreter has been told to enter.
    entering: Option<Unit>,
    /// The host's call in which the arena was last emptied.
    emptied_in: Option<u64>,
    history: History,
    hierarchy: Hierarchy,
    worker: Option<Worker>,
    pub(crate) stats: CompilerStats,
}

#[derive(Clone, Default)]
enum Status {
    #[default]
    Interpreted,
    /// A loop that has let its method go first, or that has been seen once with this callback.
    Deferred,
    /// A loop whose code was dropped, which is to be interpreted for this many iterations.
    Cooling(u32),
    Queued,
    /// Discarded or proved wrong while it was queued, so it is not to be installed.
    Outdated,
    Ready {
        entry: usize,
        inputs: Arc<[Slot]>,
    },
    Refused,
}

impl Jit {
    pub fn new(config: JitConfig) -> Jit {
        Jit::with_code_limit(config, CODE_BYTES)
    }

    pub fn with_code_limit(config: JitConfig, code_bytes: usize) -> Jit {
        Jit { config, code_bytes, runtime: Runtime::new(config.stress_deopt), state: RefCell::default() }
    }

    /// A method that is called again and again is compiled whole, and its short loops need no code of their own.
    /// Tells whether the loop is to wait for that.
    fn defers_to_method(&self, state: &mut State, vm: &mut Vm, instance: Ptr<Instance>, top: Label) -> bool {
        let (method, whole) = (instance.method, Unit::whole(instance.method.index));
        if matches!(state.status(whole), Status::Interpreted) {
            let charged = &mut state.history.summary_mut(method.index).charged;
            if self.thresholds().calls - method.budget.get() - *charged < REPEATED_CALLS {
                let left = method.budget.get().min(REPEATED_CALLS - 1);
                *charged += method.budget.replace(left) - left;
                return false;
            }
            self.request(state, vm, whole, instance);
            method.budget.set(0);
        }
        method.loop_end(top).is_some_and(|last| trips(vm, instance, top, last) < LONG_TRIPS)
    }
}

impl State {
    fn status(&self, unit: Unit) -> &Status {
        self.units.get(&unit).unwrap_or(&Status::Interpreted)
    }

    /// The unit for the loop that the interpreter is at.
    fn loop_unit(&self, vm: &mut Vm, instance: Ptr<Instance>, top: Label) -> Unit {
        let general = Unit { top: Some(top), ..Unit::whole(instance.method.index) };
        let split = Unit { callback: current_callback(vm, instance, top), ..general };
        let has_room = self.splits.get(&general.method).is_none_or(|&splits| splits < MAX_SPLITS);
        if has_room || self.units.contains_key(&split) { split } else { general }
    }
}

impl Compiler for Jit {
    fn thresholds(&self) -> Thresholds {
        match self.config.eager {
            false => USUAL,
            true if debug::wants("patient") => PATIENT,
            true => EAGER,
        }
    }

    fn method_was_made(&self, method: &Method) {
        method.entry.set(self.runtime.interpreter_entry());
    }

    fn shape_was_made(&self, vm: &mut Vm) {
        // If the evaluator is at work, no guest code runs until it has finished and looked for itself.
        if let Ok(mut state) = self.state.try_borrow_mut() {
            self.invalidate(&mut state, vm);
        }
    }

    fn method_is_hot(&self, vm: &mut Vm, instance: Ptr<Instance>) {
        let (state, method) = (&mut *self.state.borrow_mut(), instance.method);
        let unit = Unit::whole(method.index);
        self.install_finished(state, vm);
        if matches!(state.status(unit), Status::Interpreted) {
            self.request(state, vm, unit, instance);
        }
        match state.status(unit) {
            Status::Ready { .. } => {}
            // A call of a method that loops may take long enough for the worker to finish.
            Status::Queued if !method.loops().is_empty() => method.budget.set(0),
            Status::Queued | Status::Outdated => method.budget.set(WHILE_WAITING.calls),
            _ => method.budget.set(i32::MAX),
        }
    }

    fn loop_is_hot(&self, vm: &mut Vm, instance: Ptr<Instance>, top: Label) -> LoopAction {
        let state = &mut *self.state.borrow_mut();
        let (unit, whole) = (state.loop_unit(vm, instance, top), Unit::whole(instance.method.index));
        self.install_finished(state, vm);
        let is_method_queued = matches!(state.status(whole), Status::Queued);
        match state.status(unit).clone() {
            Status::Cooling(iterations) => {
                state.units.insert(unit, Status::Interpreted);
                return LoopAction::Interpret(iterations);
            }
            Status::Interpreted if unit.callback.is_some() && state.history.drops(unit) == 0 => {
                self.defers_to_method(state, vm, instance, top);
                state.units.insert(unit, Status::Deferred);
                *state.splits.entry(unit.method).or_default() += 1;
                return LoopAction::Interpret(SPLIT_FACTOR * self.thresholds().iterations);
            }
            Status::Interpreted
                if unit.callback.is_none() && !self.config.eager && self.defers_to_method(state, vm, instance, top) =>
            {
                if !matches!(state.status(whole), Status::Queued) {
                    state.units.insert(unit, Status::Deferred);
                    return LoopAction::Interpret(LONG_TRIPS as u32);
                }
            }
            Status::Deferred if is_method_queued => {}
            Status::Interpreted | Status::Deferred => self.request(state, vm, unit, instance),
            Status::Queued | Status::Outdated | Status::Ready { .. } | Status::Refused => {}
        }
        match state.status(unit) {
            Status::Ready { .. } => {
                state.entering = Some(unit);
                LoopAction::Enter
            }
            Status::Refused if unit.callback.is_none() => LoopAction::Interpret(u32::MAX),
            _ => LoopAction::Interpret(WHILE_WAITING.iterations),
        }
    }

    unsafe fn call(&self, vm: &mut Vm, instance: Ptr<Instance>, args: *const u64) -> Outcome {
        let method = instance.method;
        // SAFETY: there is a word for each parameter.
        let args = unsafe { std::slice::from_raw_parts(args, method.template().params as usize) };
        let Summary { callbacks, is_split, .. } = self.state.borrow().history.summary(method.index);
        if let Some(caller) = vm.calling_method().filter(|_| callbacks >= 1.0) {
            let charge = (callbacks as i32).min(MAX_CHARGE).min(caller.budget.get());
            caller.budget.set(caller.budget.get() - charge);
            let mut state = self.state.borrow_mut();
            let charged = &mut state.history.summary_mut(caller.index).charged;
            *charged = charged.saturating_add(charge);
            let is_caller_cold = matches!(state.status(Unit::whole(caller.index)), Status::Interpreted);
            drop(state);
            if is_split && is_caller_cold {
                let slots = (0..).map(Slot).zip(args.iter().copied()).collect();
                // SAFETY: at its first statement a frame has only its parameters.
                return unsafe { vm.resume(&[FrameImage { instance, label: Label(0), slots }]) };
            }
        }
        // SAFETY: the entry of a compiled method is code that takes its parameters.
        unsafe { self.runtime.invoke(vm, method.entry.get(), instance, args) }
    }

    unsafe fn enter_loop(&self, vm: &mut Vm, instance: Ptr<Instance>, _: Label, slots: *const u64) -> Outcome {
        let mut state = self.state.borrow_mut();
        let Some(Status::Ready { entry, inputs }) = state.entering.take().map(|unit| state.status(unit)) else {
            unreachable!("a loop is entered only when it has code")
        };
        // SAFETY: the inputs are slots of this frame's method that are live at the loop.
        let words: SmallVec<[u64; 16]> = inputs.iter().map(|slot| unsafe { *slots.add(slot.index()) }).collect();
        let entry = *entry;
        state.stats.osr_entries += 1;
        drop(state);
        // SAFETY: the code was compiled to take those slots.
        unsafe { self.runtime.invoke(vm, entry, instance, &words) }
    }

    unsafe fn visit_roots(&self, exit: Exit, visit: &mut dyn FnMut(&mut u64)) {
        // SAFETY: the caller's promise is the one that the runtime needs.
        unsafe { self.runtime.visit_roots(exit, visit) }
    }

    unsafe fn visit_frames(&self, exit: Exit, visit: &mut dyn FnMut(Ptr<Method>, Label) -> bool) {
        // SAFETY: as in `visit_roots`.
        unsafe { self.runtime.visit_frames(exit, visit) }
    }

    fn discard_code(&self, vm: &Vm) {
        self.discard(&mut self.state.borrow_mut(), vm);
    }

    fn stats(&self) -> CompilerStats {
        self.state.borrow().stats
    }
}

fn name_of(method: &Method, label: Option<Label>) -> String {
    let (body, index) = (method.template(), method.index);
    let place = label.map_or_else(String::new, |label| format!(" at {} (line {})", label.0, body.stmt(label).line));
    format!("{}.{}#{index}{place}", body.origin.class, body.origin.method)
}
