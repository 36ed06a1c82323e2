//! `riser run`, and the making of an engine for any command that needs one.

use std::fs::File;
use std::io::{self, IsTerminal, stderr, stdout};
use std::mem::ManuallyDrop;
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::fs::MetadataExt;

use riser::tooling::{self, Dump, Trace, Watch};
use riser::{Diagnostic, Engine, Source};

use crate::args::{DumpArg, Options, Program, TraceArg, World};
use crate::inputs::Inputs;
use crate::messages::{Failure, Outcome, reported, say, say_diagnostics, say_warning};
use crate::{signals, stats};

/// Where the library looks for the folders that hold resources.
const RESOURCES_PROPERTY: &str = "riser.resources";

pub(crate) fn run(options: &Options, program: &Program) -> Outcome {
    let inputs = Inputs::of(program)?;
    with_engine(options, &program.world, |engine| {
        let main = prepare(engine, options, program, inputs)?;
        observe(engine, options, false)?;
        signals::flush_before_dying(engine)?;
        start(engine, program, main.as_deref())
    })
}

/// Does some work on a new engine, and then prints the counters if they are wanted.
pub(crate) fn with_engine(options: &Options, world: &World, work: impl FnOnce(&mut Engine) -> Outcome) -> Outcome {
    // At exit, the system takes everything back faster than dropping the engine would.
    let mut engine = ManuallyDrop::new(options.builder(world).build()?);
    let outcome = reported(work(&mut engine));
    if let Some(format) = options.stats {
        say(stats::render(&engine.stats(), format));
    }
    outcome
}

/// Checks sources, and gives their warnings.
pub(crate) fn load(engine: &mut Engine, options: &Options, sources: Vec<Source>) -> Outcome<Vec<Diagnostic>> {
    let warnings = engine.load_all(sources)?;
    if options.dump.contains(&DumpArg::Typed) {
        say(tooling::typed_trees(engine, options.filter.as_deref()).trim_end());
    }
    Ok(warnings)
}

/// Makes a program ready to start, and gives the name of the main method if one was chosen.
pub(crate) fn prepare(
    engine: &mut Engine,
    options: &Options,
    program: &Program,
    mut inputs: Inputs,
) -> Outcome<Option<String>> {
    let has_several = inputs.sources.len() > 1;
    let may_pass_over = program.main.is_none()
        && inputs.main.is_none()
        && inputs.sources.iter().any(|source| source.text().contains("@main"));
    let warnings = load(engine, options, std::mem::take(&mut inputs.sources))?;
    for (place, name) in if may_pass_over { tooling::passed_over_mains(engine) } else { Vec::new() } {
        let advice = format!("the script's statements are what runs; call it there, or choose it with `--main {name}`");
        inputs.warnings.push(format!("{place}: `@main` has no effect, since {advice}"));
    }
    if !(warnings.is_empty() && inputs.warnings.is_empty() || errors_join_captured_output()) {
        inputs.warnings.iter().for_each(say_warning);
        say_diagnostics(&warnings);
    }
    configure(engine, &program.world, &inputs)?;
    let foremost = inputs.foremost.filter(|_| has_several);
    Ok(program.main.clone().or(inputs.main).or_else(|| tooling::entry_point_in(engine, &foremost?)))
}

/// Sets the system properties, and with them the folders for resources. The command line overrides the directives.
pub(crate) fn configure(engine: &mut Engine, world: &World, inputs: &Inputs) -> Outcome {
    let mut folders = Vec::new();
    for folder in world.resource_dir.iter().chain(&inputs.resource_folders) {
        match folder.to_str().filter(|name| !name.contains(':')) {
            Some(name) if folder.is_dir() => folders.push(name),
            Some(name) => return Err(Failure::Usage(format!("--resource-dir names {name}, which is not a folder"))),
            None => {
                let why = "its name has a colon or is not UTF-8";
                return Err(Failure::Usage(format!("cannot take resources from {}: {why}", folder.display())));
            }
        }
    }
    let resources = (!folders.is_empty()).then(|| (RESOURCES_PROPERTY.to_owned(), folders.join(":")));
    let mut properties = resources.iter().chain(&inputs.properties).chain(&world.java_prop);
    Ok(properties.try_for_each(|(name, value)| tooling::set_property(engine, name, value))?)
}

pub(crate) fn start(engine: &mut Engine, program: &Program, main: Option<&str>) -> Outcome {
    let args: Vec<_> = program.args.iter().map(|arg| arg.to_string_lossy()).collect();
    let _minder = signals::mind(engine, program.world.timeout)?;
    Ok(engine.run_main(main, &args)?)
}

/// Has the engine watched, if anything is to be printed or recorded.
pub(crate) fn observe(engine: &mut Engine, options: &Options, records: bool) -> Outcome {
    let traces = options.trace.iter().map(|trace| match trace {
        TraceArg::Specialize => Trace::Specialize,
        TraceArg::Compile => Trace::Compile,
        TraceArg::Deopt => Trace::Deopt,
        TraceArg::Gc => Trace::Gc,
    });
    let dumps = options.dump.iter().filter_map(|dump| match dump {
        DumpArg::Typed => None,
        DumpArg::Nodes => Some(Dump::Nodes),
        DumpArg::Ssa => Some(Dump::Ssa),
        DumpArg::Clif => Some(Dump::Clif),
        DumpArg::Asm => Some(Dump::Asm),
    });
    let (traces, dumps): (Vec<_>, Vec<_>) = (traces.collect(), dumps.collect());
    if records || options.perf_map || !traces.is_empty() || !dumps.is_empty() {
        let (filter, perf_map) = (options.filter.clone(), options.perf_map.then(perf_map).transpose()?);
        tooling::watch(engine, Watch { traces, dumps, filter, output: Box::new(stderr()), perf_map, records });
    }
    Ok(())
}

/// `perf` looks nowhere else. The folder is open to all, so the file must be a new one and not somebody's link.
fn perf_map() -> io::Result<File> {
    let path = format!("/tmp/perf-{}.map", std::process::id());
    let _ = std::fs::remove_file(&path);
    File::create_new(&path).map_err(|why| io::Error::other(format!("cannot write {path}: {why}")))
}

/// Whether both streams go to one file or pipe, as after `> log 2>&1`. What is captured so should be the program's
/// alone, as it is on the JVM, where warnings come from a step of their own.
fn errors_join_captured_output() -> bool {
    let identity = |stream: BorrowedFd<'_>| {
        let metadata = File::from(stream.try_clone_to_owned().ok()?).metadata().ok()?;
        Some((metadata.dev(), metadata.ino()))
    };
    !stderr().is_terminal() && identity(stdout().as_fd()) == identity(stderr().as_fd())
}
