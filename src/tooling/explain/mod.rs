//! Why a program that has run was fast or slow, by source line.
//!
//! The facts come from the recorder's log and from the interpreter's profiles. What happened in the library is put at
//! the line of the user's that led there: the one on the stack where that is known, else the one that called it most.

mod boxing;
mod calls;
mod generics;
mod graph;
mod tiers;

use std::collections::BTreeMap;
use std::fmt;
use std::time::Duration;

use riser_interp::{Method, Ptr, Vm};

use self::graph::CallGraph;
use super::recorder::{Log, Statement, take_log};
use super::{lowerer, names, with_vm};
use crate::{Engine, Generics};

/// All that there is to say about one run.
pub struct Report {
    /// The user's files.
    pub sources: Vec<Listing>,
    /// In order of place, with those that have none last.
    pub findings: Vec<Finding>,
    /// The user's methods that ran, and the library's generic ones that were compiled.
    pub methods: Vec<MethodTrees>,
    /// In order of their ends.
    pub timeline: Vec<Moment>,
    /// From the start of the watch.
    pub duration: Duration,
}

/// One of the user's files.
pub struct Listing {
    /// As a [`Place`] has it.
    pub name: String,
    /// Its lines end in `\n`.
    pub text: String,
}

/// A line of one of the user's files.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    /// The name of the source.
    pub file: String,
    /// From 1.
    pub line: u32,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

/// What a finding is about.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Subject {
    /// Hot code that ran as machine code.
    Compiled,
    /// Hot code that did not.
    Interpreted,
    /// The type arguments of a generic method.
    Instances,
    /// The fields of an instantiation of a generic class.
    Layout,
    /// Primitives that were held by reference.
    Boxed,
    /// A call with many types of receiver.
    Megamorphic,
    /// Machine code that was dropped.
    Deoptimized,
    /// A method that got no more copies.
    Budget,
}

/// One thing to say about a line. Code in its texts stands in backquotes.
pub struct Finding {
    /// Absent if no line of the user's is known to lead there.
    pub place: Option<Place>,
    /// What it is about.
    pub subject: Subject,
    /// A sentence, or the heading of the items.
    pub title: String,
    /// Possibly hundreds.
    pub items: Vec<String>,
}

/// A method's nodes.
pub struct MethodTrees {
    /// With no type arguments.
    pub name: String,
    /// Absent in the library.
    pub place: Option<Place>,
    /// Before specialization.
    pub before: String,
    /// The name and the nodes of the first few instances. Each has as many lines as `before`.
    pub after: Vec<(String, String)>,
    /// How many instances there are in all. None, if it is not generic.
    pub instances: usize,
}

/// What the engine was busy with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Activity {
    /// Partial evaluation, on the program's thread.
    Evaluation,
    /// Optimization and emission. It ends when the engine takes the code, which may be after the worker has finished.
    Compilation,
    /// Dropping code, which takes no time to speak of.
    Deoptimization,
    /// A collection.
    Collection,
}

/// One entry of the timeline.
pub struct Moment {
    /// What kind.
    pub activity: Activity,
    /// When it ended.
    pub end: Duration,
    /// How long it took.
    pub length: Duration,
    /// What it was done to.
    pub text: String,
    /// The line that it concerns.
    pub place: Option<Place>,
}

/// Reports on what an engine has run while [`watch`](super::watch) recorded it, and ends the watch.
pub fn explain(engine: &mut Engine, generics: Generics) -> Report {
    with_vm(engine, |vm| {
        let log = take_log(vm);
        let graph = CallGraph::of(vm);
        let mut run = Run { vm, log: &log, graph: &graph, generics, findings: BTreeMap::new() };
        tiers::hot_code(&mut run);
        tiers::deoptimizations(&mut run);
        generics::instances(&mut run);
        generics::layouts(&mut run);
        generics::budget(&mut run);
        boxing::report(&mut run);
        calls::megamorphic(&mut run);
        let (methods, timeline) = (generics::trees(&mut run), tiers::timeline(&mut run));
        let findings = run.findings.into_iter();
        let mut findings: Vec<_> =
            findings.map(|((place, subject, title), items)| Finding { place, subject, title, items }).collect();
        findings.sort_by_key(|finding| finding.place.is_none());
        Report { sources: users_sources(vm), findings, methods, timeline, duration: log.duration }
    })
}

fn users_sources(vm: &mut Vm) -> Vec<Listing> {
    let typer = lowerer(vm).typer();
    let spans = typer.visible_classes().into_iter().map(|class| typer.symbol(class).span);
    let files: std::collections::BTreeSet<_> = spans.filter(|span| !span.is_none()).map(|span| span.file).collect();
    files
        .into_iter()
        .map(|file| Listing { name: typer.sources().path(file).into(), text: typer.sources().text(file).into() })
        .collect()
}

/// A finished run, and what has been found in it so far.
struct Run<'a> {
    vm: &'a mut Vm,
    log: &'a Log,
    graph: &'a CallGraph,
    generics: Generics,
    findings: BTreeMap<(Option<Place>, Subject, String), Vec<String>>,
}

impl Run<'_> {
    /// Findings that differ only in their items become one.
    fn add(&mut self, place: Option<Place>, subject: Subject, title: String, items: impl IntoIterator<Item = String>) {
        let known = self.findings.entry((place, subject, title)).or_default();
        for item in items {
            if !known.iter().rev().take(100).any(|other| *other == item) {
                known.push(item);
            }
        }
    }

    fn method(&self, index: u32) -> Ptr<Method> {
        self.vm.methods()[index as usize]
    }

    /// Where it is defined, or for the library's the line that leads to it.
    fn place_of(&mut self, method: &Method) -> Option<Place> {
        names::method_place(self.vm, method).or_else(|| self.graph.leading_to(method))
    }

    /// The line for a statement and the calls that it was inlined through, innermost first.
    fn place_of_chain(&mut self, chain: &[Statement]) -> Option<Place> {
        for &(method, label) in chain {
            let method = self.method(method);
            if let Some(place) = names::statement_place(self.vm, &method, label) {
                return Some(place);
            }
        }
        self.graph.leading_to(&self.method(chain.last()?.0))
    }
}

/// A count with its noun, as in "1 call" and "12,000 calls".
fn counted(count: u64, one: &str, many: &str) -> String {
    let digits = count.to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    format!("{} {}", groups.join(","), if count == 1 { one } else { many })
}

fn milliseconds(time: Duration) -> String {
    format!("{:.1} ms", time.as_secs_f64() * 1e3)
}
