//! The observer of a watched engine. It prints events as they come, and keeps those that `explain` will need.

use std::collections::{BTreeMap, HashSet};
use std::fs::File;
use std::io::Write;
use std::time::{Duration, Instant};

use riser_interp::{Event, Inlined, Installed, Listings, Observer, Root, Vm};
use riser_nodes::{FunctionId, Label};
use riser_shapes::{Rep, TypeList};
use riser_specializer::Plan;

use super::{names, trees, with_vm};
use crate::Engine;

/// A kind of event to print a line for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Trace {
    /// A generic method meets new type arguments.
    Specialize,
    /// Code is queued, compiled or refused.
    Compile,
    /// Code is dropped after a guard has failed.
    Deopt,
    /// A collection.
    Gc,
}

/// A form of a method to print.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dump {
    /// What the interpreter runs.
    Nodes,
    /// The optimizer's input and output.
    Ssa,
    /// Cranelift's input.
    Clif,
    /// Cranelift's output.
    Asm,
}

/// What to do with an engine's events.
pub struct Watch {
    /// The events that get a line each.
    pub traces: Vec<Trace>,
    /// The forms to print. Without a filter, the library's nodes are left out.
    pub dumps: Vec<Dump>,
    /// Limits both to methods whose names contain it.
    pub filter: Option<String>,
    /// Where both go.
    pub output: Box<dyn Write + Send>,
    /// Gets a line for each piece of machine code, as Linux's `perf` reads them.
    pub perf_map: Option<File>,
    /// Whether to keep what [`explain`](super::explain::explain) needs.
    pub records: bool,
}

/// Starts watching. Times count from now.
pub fn watch(engine: &mut Engine, watch: Watch) {
    let recorder =
        Recorder { watch, start: Instant::now(), is_users: Vec::new(), dumped: HashSet::new(), log: Log::default() };
    with_vm(engine, |vm| drop(vm.replace_observer(Some(Box::new(recorder)))));
}

/// Stops watching, and gives the record.
pub(super) fn take_log(vm: &mut Vm) -> Log {
    let observer = vm.replace_observer(None).map(|observer| observer as Box<dyn std::any::Any>);
    let recorder = observer.and_then(|observer| observer.downcast::<Recorder>().ok());
    recorder.map_or_else(Log::default, |recorder| Log { duration: recorder.start.elapsed(), ..recorder.log })
}

/// A method, by its index, and a statement of it.
pub(super) type Statement = (u32, Label);
/// A method, by its index, and the top of a loop in it if the code starts there.
pub(super) type Unit = (u32, Option<Label>);

#[derive(Default)]
pub(super) struct Log {
    pub(super) duration: Duration,
    /// In order, each with the time at which it ended.
    pub(super) entries: Vec<(Duration, Entry)>,
    pub(super) boxes: BTreeMap<BoxSite, u64>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct BoxSite {
    pub(super) innermost: Statement,
    /// The youngest frame of the user's code.
    pub(super) users: Option<Statement>,
    pub(super) rep: Rep,
}

pub(super) enum Entry {
    Collected { is_full: bool, time: Duration },
    Evaluated { unit: Unit, time: Duration },
    Compiled { unit: Unit, code: Code },
    Refused { unit: Unit, why: &'static str },
    Dropped { unit: Unit, guard: Vec<Statement>, why: &'static str },
}

/// See [`Installed`].
pub(super) struct Code {
    pub(super) bytes: usize,
    pub(super) time: Duration,
    pub(super) methods: Vec<u32>,
    pub(super) boxes: Vec<Rep>,
    pub(super) dispatches: Vec<Vec<Statement>>,
}

struct Recorder {
    watch: Watch,
    start: Instant,
    /// By method.
    is_users: Vec<bool>,
    /// The generic functions whose own nodes have been printed.
    dumped: HashSet<FunctionId>,
    log: Log,
}

impl Observer for Recorder {
    fn observe(&mut self, vm: &mut Vm, event: Event) {
        if let Event::Boxing(rep) = event {
            return self.count_box(vm, rep);
        }
        let now = self.start.elapsed();
        self.print(vm, &event, now);
        if self.watch.records {
            self.record(vm, event, now);
        }
    }

    fn listings(&mut self, vm: &mut Vm, root: Root) -> Listings {
        let is_chosen = !self.watch.dumps.is_empty() && self.passes(&names::root(vm, root));
        let wants = |dump| is_chosen && self.watch.dumps.contains(&dump);
        Listings { ssa: wants(Dump::Ssa), clif: wants(Dump::Clif), asm: wants(Dump::Asm) }
    }
}

impl Recorder {
    fn record(&mut self, vm: &mut Vm, event: Event, now: Duration) {
        let unit = |root: Root| (root.method.index, root.top);
        let statements = |chain: Inlined| chain.into_iter().map(|(method, label)| (method.index, label)).collect();
        let entry = match event {
            Event::Instantiated(instance) => {
                self.is_users.resize(vm.methods().len(), false);
                self.is_users[instance.method.index as usize] = names::is_users(vm, &instance.method);
                return;
            }
            Event::Boxing(_) => return,
            Event::Collected { before, time } => {
                Entry::Collected { is_full: vm.heap.stats().full_collections > before.full_collections, time }
            }
            Event::Evaluated { root, time } => Entry::Evaluated { unit: unit(root), time },
            Event::Compiled { root, code: Installed { bytes, time, methods, boxes, dispatches, .. } } => {
                let methods = methods.iter().map(|method| method.index).collect();
                let dispatches = dispatches.into_iter().map(statements).collect();
                Entry::Compiled { unit: unit(root), code: Code { bytes, time, methods, boxes, dispatches } }
            }
            Event::Refused { root, why } => Entry::Refused { unit: unit(root), why },
            Event::Dropped { root, guard, why } => Entry::Dropped { unit: unit(root), guard: statements(guard), why },
        };
        self.log.entries.push((now, entry));
    }

    fn count_box(&mut self, vm: &Vm, rep: Rep) {
        // There is only one `()`, so boxing it costs nothing.
        if !self.watch.records || rep == Rep::Unit {
            return;
        }
        let (mut innermost, mut users) = (None, None);
        vm.visit_stack(&mut |method, label| {
            // One statement that compiled code hands to the interpreter is charged to the frame beneath.
            let is_stub = method.function().is_none() && method.template().never_inline;
            innermost = innermost.or((!is_stub).then_some((method.index, label)));
            if users.is_none() && self.is_users.get(method.index as usize) == Some(&true) {
                users = Some((method.index, label));
            }
            users.is_none()
        });
        if let Some(innermost) = innermost {
            *self.log.boxes.entry(BoxSite { innermost, users, rep }).or_default() += 1;
        }
    }

    fn print(&mut self, vm: &mut Vm, event: &Event, now: Duration) {
        let traces = |trace| self.watch.traces.contains(&trace);
        let (word, name, detail) = match *event {
            Event::Instantiated(instance) => {
                let is_traced = traces(Trace::Specialize) && instance.env != TypeList::EMPTY;
                if self.watch.dumps.contains(&Dump::Nodes) {
                    self.dump_nodes(vm, &instance);
                }
                if !is_traced {
                    return;
                }
                let plan = if instance.method.plan() == Plan::Share { "shares the generic tree" } else { "copied" };
                ("specialize", names::instance(vm, &instance), plan.to_owned())
            }
            Event::Collected { before, time } if traces(Trace::Gc) => {
                let after = vm.heap.stats();
                let kind = if after.full_collections > before.full_collections { "full" } else { "minor" };
                let (from, to) = (before.used_bytes >> 10, after.used_bytes >> 10);
                return self.line(now, "gc", &format!("{kind}: {from} KB to {to} KB in {time:.1?}"));
            }
            Event::Evaluated { root, time } if traces(Trace::Compile) => {
                ("queue", names::root(vm, root), format!("evaluated in {time:.1?}"))
            }
            Event::Compiled { root, ref code } => {
                let (is_traced, name) = (traces(Trace::Compile), names::root(vm, root));
                self.list_code(&name, code);
                if !is_traced {
                    return;
                }
                let inlined = code.methods.iter().filter(|&&method| method != root.method).count();
                ("compile", name, format!("{} bytes, {inlined} inlined, in {:.1?}", code.bytes, code.time))
            }
            Event::Refused { root, why } if traces(Trace::Compile) => ("refuse", names::root(vm, root), why.to_owned()),
            Event::Dropped { root, ref guard, why } if traces(Trace::Deopt) => {
                let places: Vec<_> = guard.iter().map(|(method, label)| names::position(method, *label)).collect();
                ("deopt", names::root(vm, root), format!("{why} at {}", places.join(" in ")))
            }
            _ => return,
        };
        if self.passes(&name) {
            self.line(now, word, &format!("{name}: {detail}"));
        }
    }

    fn dump_nodes(&mut self, vm: &mut Vm, instance: &riser_interp::Instance) {
        let name = names::instance(vm, instance);
        if !self.passes(&name) || self.watch.filter.is_none() && !names::is_users(vm, &instance.method) {
            return;
        }
        let is_new = instance.method.function().is_some_and(|function| self.dumped.insert(function));
        if is_new && instance.env != TypeList::EMPTY {
            self.listing("nodes", &names::generic(vm, &instance.method), &trees::before(vm, instance));
        }
        self.listing("nodes", &name, &trees::after(vm, instance));
    }

    fn list_code(&mut self, name: &str, code: &Installed) {
        code.listings.iter().for_each(|(stage, text)| self.listing(stage, name, text));
        if let Some(map) = &mut self.watch.perf_map {
            let _ = map.write_all(format!("{:x} {:x} {name}\n", code.address, code.bytes).as_bytes());
        }
    }

    fn passes(&self, name: &str) -> bool {
        self.watch.filter.as_ref().is_none_or(|part| name.contains(part))
    }

    /// A reader that has gone is no reason to stop the program.
    fn write(&mut self, text: String) {
        let _ = self.watch.output.write_all(text.as_bytes());
    }

    fn line(&mut self, now: Duration, word: &str, text: &str) {
        self.write(format!("[{:9.3} ms] {word:10} {text}\n", now.as_secs_f64() * 1e3));
    }

    fn listing(&mut self, stage: &str, name: &str, text: &str) {
        self.write(format!("== {stage} of {name}\n{}\n\n", text.trim_end()));
    }
}
