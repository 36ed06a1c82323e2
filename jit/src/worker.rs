//! From a graph to machine code, on a thread that is started for the first and joined when the engine goes.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use crate::emit::{Backend, Engine, MachineCode, Stub};
use crate::hierarchy::Validity;
use crate::history::Unit;
use crate::ir::{Graph, Position, verify};
use crate::reports::Notes;
use crate::{debug, opt};

/// Address space only. Passes over a graph may recurse as deep as it is long.
const STACK_BYTES: usize = 64 << 20;

pub(crate) struct Job {
    pub(crate) unit: Unit,
    pub(crate) name: String,
    pub(crate) graph: Graph,
    pub(crate) handles_exhaustion: bool,
    pub(crate) validity: Arc<Validity>,
    pub(crate) notes: Option<Notes>,
}

pub(crate) struct Compiled {
    pub(crate) code: MachineCode,
    pub(crate) sites: Vec<Position>,
    /// In instructions, after optimization.
    pub(crate) size: usize,
    pub(crate) handles_exhaustion: bool,
    pub(crate) validity: Arc<Validity>,
}

pub(crate) struct Finished {
    pub(crate) unit: Unit,
    pub(crate) name: String,
    /// In the order of [`Stub::ALL`]. They come with the first job, and are empty after that.
    pub(crate) stubs: Vec<MachineCode>,
    pub(crate) outcome: Result<Compiled, String>,
    pub(crate) time: Duration,
    pub(crate) notes: Option<Notes>,
}

struct Pipeline {
    engine: Engine,
    backend: Option<Backend>,
    verifies: bool,
}

impl Pipeline {
    fn run(&mut self, mut job: Job) -> Finished {
        let (start, unit, name) = (Instant::now(), job.unit, job.name.clone());
        let (mut stubs, mut notes) = (Vec::new(), job.notes.take());
        let outcome = catch_unwind(AssertUnwindSafe(|| self.compile(job, &mut stubs, &mut notes)));
        let outcome = outcome.unwrap_or_else(|_| Err("the compiler panicked".to_owned()));
        Finished { unit, name, stubs, outcome, time: start.elapsed(), notes }
    }

    fn compile(
        &mut self,
        job: Job,
        stubs: &mut Vec<MachineCode>,
        notes: &mut Option<Notes>,
    ) -> Result<Compiled, String> {
        let Job { name, mut graph, handles_exhaustion, validity, .. } = job;
        let dump = debug::selects(&name);
        self.inspect(&graph, &name, "ssa", dump)?;
        notes.iter_mut().for_each(|notes| notes.evaluated(&graph));
        assert!(!debug::wants("panic"), "the compiler was asked to panic");
        if !debug::wants("plain") {
            opt::optimize(&mut graph);
        }
        self.inspect(&graph, &name, "opt", dump)?;
        notes.iter_mut().for_each(|notes| notes.optimized(&graph));
        let backend = match &mut self.backend {
            Some(backend) => backend,
            none => {
                let mut backend = Backend::new(self.engine)?;
                *stubs = Stub::ALL.into_iter().map(|stub| backend.stub(stub)).collect::<Result<_, _>>()?;
                none.insert(backend)
            }
        };
        let (code, size) = (backend.function(&graph, validity.address(), dump, notes.as_mut())?, graph.size());
        Ok(Compiled { code, sites: graph.sites, size, handles_exhaustion, validity })
    }

    fn inspect(&self, graph: &Graph, name: &str, stage: &str, dump: bool) -> Result<(), String> {
        if dump && debug::wants(stage) {
            eprintln!("{stage} of {name}\n{graph}");
        }
        if self.verifies { verify(graph).map_err(|problem| format!("{stage}: {problem}")) } else { Ok(()) }
    }
}

pub(crate) struct Worker {
    place: Place,
    sender: Sender<Finished>,
    finished: Receiver<Finished>,
}

enum Place {
    Here(Box<Pipeline>),
    Apart { jobs: Option<Sender<Job>>, cancelled: Arc<AtomicBool>, thread: Option<JoinHandle<()>> },
}

impl Worker {
    /// If `synchronous`, or if there is no thread to be had, a job is done by the time it has been submitted.
    pub(crate) fn new(engine: Engine, synchronous: bool) -> Worker {
        let (sender, finished) = channel();
        let verifies = cfg!(debug_assertions) && synchronous || debug::wants("verify");
        let pipeline = || Pipeline { engine, backend: None, verifies };
        let apart = if synchronous { None } else { spawn(pipeline(), sender.clone()) };
        Worker { place: apart.unwrap_or_else(|| Place::Here(Box::new(pipeline()))), sender, finished }
    }

    pub(crate) fn submit(&mut self, job: Job) {
        // Both receivers live as long as the worker does.
        match &mut self.place {
            Place::Here(pipeline) => _ = self.sender.send(pipeline.run(job)),
            Place::Apart { jobs, .. } => _ = jobs.as_ref().map(|jobs| jobs.send(job).is_ok()),
        }
    }

    pub(crate) fn take_finished(&self) -> Option<Finished> {
        self.finished.try_recv().ok()
    }
}

fn spawn(mut pipeline: Pipeline, finished: Sender<Finished>) -> Option<Place> {
    let (jobs, queue) = channel();
    let cancelled = Arc::new(AtomicBool::new(false));
    let stop = cancelled.clone();
    let work = move || {
        let mut waiting: Vec<Job> = Vec::new();
        while !stop.load(Ordering::Relaxed) {
            waiting.extend(queue.try_iter());
            // The smallest goes first, since it saves as much interpreting for less waiting.
            let smallest = (0..waiting.len()).min_by_key(|&at| waiting[at].graph.nodes.len());
            let Some(job) = smallest.map(|at| waiting.remove(at)).or_else(|| queue.recv().ok()) else { return };
            _ = finished.send(pipeline.run(job));
        }
    };
    let thread = std::thread::Builder::new().name("riser-compiler".to_owned()).stack_size(STACK_BYTES).spawn(work);
    Some(Place::Apart { jobs: Some(jobs), cancelled, thread: Some(thread.ok()?) })
}

impl Drop for Worker {
    fn drop(&mut self) {
        if let Place::Apart { jobs, cancelled, thread } = &mut self.place {
            cancelled.store(true, Ordering::Relaxed);
            drop(jobs.take());
            _ = thread.take().map(JoinHandle::join);
        }
    }
}
