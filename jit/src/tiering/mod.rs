//! When to compile, and what becomes of code whose bet is lost.

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::time::Instant;

use ahash::AHashMap;
use riser_interp::{
    Compiler, CompilerStats, Event, Exit, FrameImage, Inlined, Instance, LoopAction, Method, Outcome, Ptr, Thresholds,
    Vm,
};
use riser_nodes::{Label, Slot};
use smallvec::SmallVec;

use crate::emit::{IS_SUPPORTED, MAX_WORDS};
use crate::evaluate::{Evaluation, evaluate, trips};
use crate::hierarchy::Hierarchy;
use crate::history::{History, Summary, Unit};
use crate::ir::{Block, Graph, Inst, Position, Reason};
use crate::runtime::{Code, Runtime, method_at};
use crate::splitting::{current_callback, has_callback_loop};
use crate::worker::{Finished, Job, Worker};
use crate::{debug, reports};

const USUAL: Thresholds = Thresholds { calls: 1000, iterations: 2000 };
const EAGER: Thresholds = Thresholds { calls: 3, iterations: 5 };
/// For tests: late enough that the profiles show how long loops run, which the optimizations of loops go by.
const PATIENT: Thresholds = Thresholds { calls: 20, iterations: 300 };
/// How often the interpreter asks whether the worker has finished.
const WHILE_WAITING: Thresholds = Thresholds { calls: 100, iterations: 500 };
/// Dropped code gathers profiles for a part of the threshold. That doubles with each drop, up to so many times.
const COOLING_DIVISOR: u32 = 4;
const MAX_DOUBLINGS: u32 = 8;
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
/// Longer methods, and larger graphs, stay interpreted.
const MAX_STATEMENTS: usize = 30_000;
const MAX_GRAPH: usize = 100_000;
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

    /// Evaluates a unit and hands it to the worker.
    fn request(&self, state: &mut State, vm: &mut Vm, unit: Unit, instance: Ptr<Instance>) {
        state.units.insert(unit, Status::Refused);
        let root = reports::root(vm, unit);
        if !IS_SUPPORTED || instance.method.template().stmts.len() > MAX_STATEMENTS {
            let why = if IS_SUPPORTED { "it is too long" } else { "there is no compiler for this processor" };
            return vm.notify(|| Event::Refused { root, why });
        }
        let (start, name) = (Instant::now(), name_of(&instance.method, unit.top));
        let (validity, State { history, hierarchy, .. }) = (state.hierarchy.begin(unit), &mut *state);
        let evaluation = catch_unwind(AssertUnwindSafe(|| evaluate(vm, history, hierarchy, unit, instance)));
        state.stats.compile_time += start.elapsed();
        match evaluation {
            Ok(Evaluation { mut graph, handles_exhaustion, callbacks }) if is_within_limits(&graph) => {
                graph.is_stoppable = vm.is_stoppable();
                if debug::wants("trace") {
                    eprintln!("evaluated {name}: {} values, {:.1?}", graph.nodes.len(), start.elapsed());
                }
                if unit.top.is_none() {
                    let summary = state.history.summary_mut(unit.method);
                    (summary.size, summary.callbacks) = (graph.size(), callbacks);
                    summary.is_split = has_callback_loop(vm, instance);
                }
                vm.notify(|| Event::Evaluated { root, time: start.elapsed() });
                let notes = vm.wanted_listings(root).map(reports::Notes::new);
                let worker = state.worker.get_or_insert_with(|| Worker::new(self.engine(vm), self.config.eager));
                worker.submit(Job { unit, name, graph, handles_exhaustion, validity, notes });
                state.units.insert(unit, Status::Queued);
            }
            Ok(_) => vm.notify(|| Event::Refused { root, why: "it is too large" }),
            Err(_) => state.fail(&name, "the partial evaluator panicked"),
        }
        // The evaluator makes shapes too.
        self.invalidate(state, vm);
        self.install_finished(state, vm);
    }

    fn install_finished(&self, state: &mut State, vm: &mut Vm) {
        while let Some(Finished { unit, name, stubs, outcome, time, notes }) =
            state.worker.as_ref().and_then(Worker::take_finished)
        {
            state.stats.compile_time += time;
            self.runtime.install_stubs(vm, stubs, self.code_bytes);
            let root = reports::root(vm, unit);
            if matches!(state.units.insert(unit, Status::Refused), Some(Status::Outdated)) {
                state.units.remove(&unit);
                continue;
            }
            let compiled = match outcome {
                Ok(compiled) => compiled,
                Err(problem) => {
                    state.fail(&name, &problem);
                    vm.notify(|| Event::Refused { root, why: "the compiler failed, which is a bug" });
                    continue;
                }
            };
            let (size, bytes) = (compiled.size, compiled.code.bytes.len());
            self.make_room(state, vm, bytes);
            let Some(entry) = self.runtime.install(unit, compiled) else { continue };
            if debug::wants("trace") {
                eprintln!("compiled {name}: {size} instructions, {bytes} bytes at {entry:#x}, {time:.1?}");
            }
            if let Some(notes) = notes {
                vm.notify(|| Event::Compiled { root, code: notes.installed(entry, bytes, time) });
            }
            state.stats.compilations += 1;
            state.stats.code_bytes += bytes as u64;
            let method = vm.methods()[unit.method as usize];
            state.units.insert(unit, Status::Ready { entry, inputs: unit.inputs(&method).into() });
            if unit.top.is_none() {
                state.history.summary_mut(unit.method).size = size;
                method.entry.set(entry);
                method.set_compiled(true);
            }
        }
    }

    /// Stops using code, unless that has happened already, and blames a statement's bet. Frames that are in it go on.
    /// The unit is then interpreted at least `least_wait` times.
    pub(crate) fn drop_code(&self, vm: &mut Vm, code: &Code, culprit: Option<(Position, Reason)>, least_wait: u32) {
        let (state, unit) = (&mut *self.state.borrow_mut(), code.unit);
        if !matches!(state.units.get(&unit), Some(Status::Ready { entry, .. }) if *entry == code.entry) {
            return;
        }
        let method = vm.methods()[unit.method as usize];
        if let Some((position, reason)) = culprit {
            state.history.blame(unit, method_at(position).index, position.label, reason);
            report_drop(vm, unit, reports::inlined(&code.sites, position), reason);
        }
        self.runtime.retire(code.entry);
        let doublings = state.history.drops(unit).min(MAX_DOUBLINGS);
        let wait = |threshold: u32| (threshold.div_ceil(COOLING_DIVISOR) << doublings).max(least_wait);
        state.history.note_drop(unit);
        if unit.top.is_some() {
            state.units.insert(unit, Status::Cooling(wait(self.thresholds().iterations)));
        } else {
            state.units.insert(unit, Status::Interpreted);
            self.interpret_again(&method, wait(self.thresholds().calls as u32) as i32);
        }
    }

    fn discard(&self, state: &mut State, vm: &Vm) {
        state.units.iter_mut().for_each(|(&unit, status)| self.withdraw(vm, unit, status, 0));
    }

    /// Drops the code whose assumptions new shapes have broken. It waits for profiles that have those shapes.
    fn invalidate(&self, state: &mut State, vm: &mut Vm) {
        for (unit, position) in state.hierarchy.take_broken(vm) {
            let Some(status) = state.units.get_mut(&unit) else { continue };
            if matches!(status, Status::Ready { .. }) {
                report_drop(vm, unit, reports::inlined(&[], position), Reason::NewClass);
                state.history.note_drop(unit);
            }
            self.withdraw(vm, unit, status, (self.thresholds().calls as u32).div_ceil(COOLING_DIVISOR) as i32);
        }
    }

    /// Stops using a unit's code, if it has or is about to get some. A method is then interpreted so many times.
    fn withdraw(&self, vm: &Vm, unit: Unit, status: &mut Status, calls: i32) {
        match *status {
            Status::Queued => *status = Status::Outdated,
            Status::Ready { entry, .. } => {
                *status = Status::Interpreted;
                self.runtime.retire(entry);
                if unit.top.is_none() {
                    self.interpret_again(&vm.methods()[unit.method as usize], calls);
                }
            }
            _ => {}
        }
    }

    /// A full arena may hold the code of sources that are no longer used, so it is emptied, and what is still hot is
    /// compiled again. If it fills up again within the same call from the host, the rest is interpreted.
    fn make_room(&self, state: &mut State, vm: &Vm, bytes: usize) {
        if self.config.eager || self.runtime.is_reclaim_due() || !self.runtime.has_room(bytes) {
            self.runtime.reclaim(vm);
        }
        if !self.runtime.has_room(bytes) && state.emptied_in.replace(vm.turn()) != Some(vm.turn()) {
            self.discard(state, vm);
            self.runtime.reclaim(vm);
        }
    }

    fn interpret_again(&self, method: &Method, calls: i32) {
        method.set_compiled(false);
        method.budget.set(calls);
        self.method_was_made(method);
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

    fn fail(&mut self, name: &str, problem: &str) {
        self.stats.failures += 1;
        if cfg!(debug_assertions) {
            eprintln!("failed to compile {name}: {problem}");
        }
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

fn report_drop(vm: &mut Vm, unit: Unit, guard: Inlined, reason: Reason) {
    let root = reports::root(vm, unit);
    if debug::wants("trace") {
        let (method, label) = guard[0];
        eprintln!("dropped {}: {reason:?} in {}", name_of(&root.method, unit.top), name_of(&method, Some(label)));
    }
    vm.notify(|| Event::Dropped { root, guard, why: reports::lost_bet(reason) });
}

fn is_within_limits(graph: &Graph) -> bool {
    let fits = |inst: &Inst| !matches!(inst, Inst::Call(call) if call.args.len() > MAX_WORDS);
    graph.nodes.len() <= MAX_GRAPH
        && graph.block(Block::ENTRY).params.len() <= MAX_WORDS
        && graph.nodes.iter().all(|node| fits(&node.inst))
}

fn name_of(method: &Method, label: Option<Label>) -> String {
    let (body, index) = (method.template(), method.index);
    let place = label.map_or_else(String::new, |label| format!(" at {} (line {})", label.0, body.stmt(label).line));
    format!("{}.{}#{index}{place}", body.origin.class, body.origin.method)
}
