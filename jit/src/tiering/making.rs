//! A unit's way to the worker, and its code's way back.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Instant;

use riser_interp::{Event, Instance, Ptr, Vm};

use super::{Jit, State, Status, name_of};
use crate::emit::{IS_SUPPORTED, MAX_WORDS};
use crate::evaluate::{Evaluation, evaluate};
use crate::history::Unit;
use crate::ir::{Block, Graph, Inst};
use crate::splitting::has_callback_loop;
use crate::worker::{Finished, Job, Worker};
use crate::{debug, reports};

/// Longer methods, and larger graphs, stay interpreted.
const MAX_STATEMENTS: usize = 30_000;
const MAX_GRAPH: usize = 100_000;
/// So do those with more values live at once, since each call and each guard has to list them all.
const MAX_LIVE: usize = 500;

impl Jit {
    /// Evaluates a unit and hands it to the worker.
    pub(super) fn request(&self, state: &mut State, vm: &mut Vm, unit: Unit, instance: Ptr<Instance>) {
        state.units.insert(unit, Status::Refused);
        let root = reports::root(vm, unit);
        let method = instance.method;
        if !IS_SUPPORTED || method.template().stmts.len() > MAX_STATEMENTS || method.liveness().widest() > MAX_LIVE {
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

    pub(super) fn install_finished(&self, state: &mut State, vm: &mut Vm) {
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
}

impl State {
    fn fail(&mut self, name: &str, problem: &str) {
        self.stats.failures += 1;
        if cfg!(debug_assertions) {
            eprintln!("failed to compile {name}: {problem}");
        }
    }
}

fn is_within_limits(graph: &Graph) -> bool {
    let fits = |inst: &Inst| !matches!(inst, Inst::Call(call) if call.args.len() > MAX_WORDS);
    graph.nodes.len() <= MAX_GRAPH
        && graph.block(Block::ENTRY).params.len() <= MAX_WORDS
        && graph.nodes.iter().all(|node| fits(&node.inst))
}
