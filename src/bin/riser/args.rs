//! The commands and their options.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::{ArgAction, Args, Parser, Subcommand, ValueEnum};
use riser::{Builder, Engine, Generics, Stress, Tier};

use crate::quantities;

const USAGE: &str = "\
riser [OPTIONS] FILE [ARG]...     Run a file, with everything after it as its arguments
       riser [OPTIONS] -e CODE [ARG]...  Run a script that is written here
       riser [OPTIONS] - [ARG]...        Run standard input
       riser [OPTIONS]                   Start the REPL
       riser [OPTIONS] COMMAND ...";

const EXAMPLES: &str = "\
Examples:
  riser hello.sc one two
  riser -e 'println(BigInt(2).pow(100))'
  riser --timeout 10 --max-heap 64m --sandbox untrusted.sc
  riser repl src
  riser run src --main App -- input.txt
  riser run --watch report.scala
  riser check --format=json src
  riser explain app.scala --html app.html
  riser --trace=compile,deopt app.scala
  riser bench workload.scala --plot modes.svg

`riser run --help` lists the options for running, which may also stand before FILE.
Exit status: 0 on success, 1 on a compile error or an uncaught exception, 2 on wrong usage, 124 on a timeout.";

/// Scala 3 without the JVM
#[derive(Parser)]
#[command(name = "riser", version, override_usage = USAGE, after_help = EXAMPLES, disable_help_flag = true)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
    /// Print help
    #[arg(long, short, global = true, action = ArgAction::HelpShort)]
    help: Option<bool>,
    #[command(flatten)]
    pub(crate) options: Options,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Check Scala files and run their script or main method
    Run {
        #[command(flatten)]
        program: Program,
        #[command(flatten)]
        watching: Watching,
    },
    /// Evaluate Scala as it is typed
    #[command(alias = "console")]
    Repl {
        /// Files, or folders of them, whose definitions can be used
        #[arg(value_name = "FILE")]
        files: Vec<PathBuf>,
        #[command(flatten)]
        world: World,
    },
    /// Check Scala files, and run nothing
    #[command(alias = "compile")]
    Check {
        /// Files, folders of them, or - for standard input
        #[arg(value_name = "FILE", required = true)]
        files: Vec<PathBuf>,
        /// With json, errors and warnings go to standard output, as one array
        #[arg(long, default_value = "text")]
        format: Format,
        #[command(flatten)]
        watching: Watching,
    },
    /// Run a program, then say line by line why it was fast or slow
    Explain {
        #[command(flatten)]
        program: Program,
        /// Also write a page with the source, the methods' trees and a timeline
        #[arg(long, value_name = "FILE")]
        html: Option<PathBuf>,
    },
    /// Time workloads in several modes, each in fresh processes
    Bench(BenchArgs),
    /// Print the script that completes this command in a shell
    #[command(after_help = "For example, in ~/.bashrc: source <(riser completions bash)")]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub(crate) struct Program {
    /// Files, folders of them, or - for standard input
    #[arg(value_name = "FILE", required_unless_present = "code")]
    pub(crate) files: Vec<PathBuf>,
    /// A script to run; given several times, its lines
    #[arg(long = "execute-script", short = 'e', value_name = "CODE", allow_hyphen_values = true)]
    pub(crate) code: Vec<String>,
    /// The script, object or @main method to run, if there are several
    #[arg(long, short = 'M', visible_alias = "main-class", value_name = "NAME")]
    pub(crate) main: Option<String>,
    #[command(flatten)]
    pub(crate) world: World,
    /// Arguments for the program
    #[arg(value_name = "ARG", last = true)]
    pub(crate) args: Vec<OsString>,
}

/// What a program may reach, and for how long.
#[derive(Args, Default)]
pub(crate) struct World {
    /// A folder in which Source.fromResource and getResource look
    #[arg(long, value_name = "DIR", alias = "resource-dirs")]
    pub(crate) resource_dir: Vec<PathBuf>,
    /// Set a system property
    #[arg(long, short = 'D', value_name = "NAME=VALUE", value_parser = property)]
    pub(crate) java_prop: Vec<(String, String)>,
    /// Deny the program files, the environment, standard input and sys.exit
    #[arg(long)]
    pub(crate) sandbox: bool,
    /// Stop the program after this long, with status 124
    #[arg(long, value_name = "SECONDS", value_parser = quantities::seconds)]
    pub(crate) timeout: Option<Duration>,
    /// The most live data, as in 64m or 2g; past it the program gets an OutOfMemoryError
    #[arg(long, value_name = "SIZE", value_parser = quantities::heap_size)]
    max_heap: Option<usize>,
    /// As `//> using scala` and `//> using options`, these have no effect.
    #[arg(long, short = 'S', alias = "scala-version", hide = true)]
    scala: Vec<String>,
    #[arg(long, short = 'O', hide = true, allow_hyphen_values = true)]
    scalac_option: Vec<String>,
    #[arg(long, alias = "dependency", hide = true, value_parser = no_dependency)]
    dep: Vec<String>,
}

fn property(text: &str) -> Result<(String, String), String> {
    match text.split_once('=').unwrap_or((text, "")) {
        ("", _) => Err("write a name and a value, as in level=debug".into()),
        (name, value) => Ok((name.to_owned(), value.to_owned())),
    }
}

fn no_dependency(_: &str) -> Result<String, &'static str> {
    Err("library dependencies are not supported")
}

#[derive(Args)]
pub(crate) struct Watching {
    /// Start again whenever a source is saved, once the last run has ended
    #[arg(long, short)]
    watch: bool,
    /// As --watch, but stop a run that has not ended
    #[arg(long)]
    pub(crate) restart: bool,
    /// Given to each run that a watch starts.
    #[arg(long, hide = true)]
    watched: bool,
}

impl Watching {
    pub(crate) fn is_on(&self) -> bool {
        (self.watch || self.restart) && !self.watched
    }
}

#[derive(Args)]
pub(crate) struct BenchArgs {
    /// Each file that calls Harness.run is a workload; the others are loaded with every workload
    #[arg(value_name = "FILE", required = true)]
    pub(crate) files: Vec<PathBuf>,
    /// The modes to compare; ratios are to the first
    #[arg(long, value_name = "MODE", value_delimiter = ',', default_value = "erased,shared,cloned,reified")]
    pub(crate) modes: Vec<BenchMode>,
    /// Only the variant of this name
    #[arg(long, value_name = "NAME")]
    pub(crate) variant: Option<String>,
    /// Processes for each mode
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = clap::value_parser!(u32).range(2..))]
    pub(crate) forks: u32,
    /// Seconds of warm-up in each process, and again of measurement
    #[arg(long, default_value = "1", value_parser = quantities::seconds)]
    pub(crate) seconds: Duration,
    /// Print JSON in place of the table, or with =FILE save it beside the table
    #[arg(long, value_name = "FILE", num_args = 0..=1, require_equals = true)]
    pub(crate) json: Option<Option<PathBuf>>,
    /// Save a chart
    #[arg(long, value_name = "FILE.svg")]
    pub(crate) plot: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum BenchMode {
    Erased,
    Shared,
    Cloned,
    Reified,
    /// Reified, and never compiled
    Interp,
}

#[derive(Args)]
#[command(next_help_heading = "Engine options")]
pub(crate) struct Options {
    /// How generic code runs
    #[arg(long, global = true, value_name = "MODE", default_value = "reified")]
    generics: GenericsArg,
    /// When code is compiled
    #[arg(long, global = true, default_value = "auto")]
    tier: TierArg,
    /// Make rare events common, to test the engine
    #[arg(long, global = true, value_name = "WHAT", value_delimiter = ',')]
    stress: Vec<StressArg>,
    /// Print the engine's counters on standard error, last
    #[arg(long, global = true, value_name = "FORMAT", num_args = 0..=1, require_equals = true)]
    #[arg(default_missing_value = "text")]
    pub(crate) stats: Option<Format>,
    /// Print a line on standard error for each of these events
    #[arg(long, global = true, value_name = "EVENT", value_delimiter = ',')]
    pub(crate) trace: Vec<TraceArg>,
    /// Print these forms of each method on standard error
    #[arg(long, global = true, value_name = "FORM", value_delimiter = ',')]
    pub(crate) dump: Vec<DumpArg>,
    /// Trace and dump only the methods whose names contain this
    #[arg(long, global = true, value_name = "NAME")]
    pub(crate) filter: Option<String>,
    /// Name the machine code for Linux's perf, in /tmp/perf-PID.map
    #[arg(long, global = true)]
    pub(crate) perf_map: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum GenericsArg {
    /// One tree with boxed values, as on the JVM
    Erased,
    /// One tree with unboxed values
    Shared,
    /// A copy for each instantiation, rewritten on first use
    Cloned,
    /// A copy for each instantiation, with no generic nodes
    Reified,
}

#[derive(Clone, Copy, ValueEnum)]
enum TierArg {
    /// Never
    Interp,
    /// Once it is hot, on a worker thread
    Auto,
    /// After its first few executions, synchronously
    Eager,
}

#[derive(Clone, Copy, ValueEnum)]
enum StressArg {
    /// Collect often and poison freed memory
    Gc,
    /// Fail guards on purpose
    Deopt,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum TraceArg {
    Specialize,
    Compile,
    Deopt,
    Gc,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum DumpArg {
    Typed,
    Nodes,
    Ssa,
    Clif,
    Asm,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Format {
    Text,
    Json,
}

impl Options {
    pub(crate) fn generics(&self) -> Generics {
        match self.generics {
            GenericsArg::Erased => Generics::Erased,
            GenericsArg::Shared => Generics::Shared,
            GenericsArg::Cloned => Generics::Cloned,
            GenericsArg::Reified => Generics::Reified,
        }
    }

    pub(crate) fn builder(&self, world: &World) -> Builder {
        let tier = match self.tier {
            TierArg::Interp => Tier::Interp,
            TierArg::Auto => Tier::Auto,
            TierArg::Eager => Tier::Eager,
        };
        let builder = Engine::builder().trusted(!world.sandbox).generics(self.generics()).tier(tier);
        let builder = world.timeout.into_iter().fold(builder, Builder::timeout);
        let builder = world.max_heap.into_iter().fold(builder, Builder::max_heap);
        self.stress.iter().fold(builder, |builder, stress| match stress {
            StressArg::Gc => builder.stress(Stress::Gc),
            StressArg::Deopt => builder.stress(Stress::Deopt),
        })
    }
}
