//! The command line.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use riser::{Builder, Engine, Generics, Stress, Tier};

const EXAMPLES: &str = "\
Examples:
  riser run hello.scala
  riser run util.scala app.scala --main App -- input.txt
  riser run --generics=erased --stats app.scala
  riser bench workload.scala --plot modes.svg

Exit status: 0 on success, 1 on a compile error or an uncaught exception, 2 on wrong usage.";

/// Scala 3 without the JVM
#[derive(Parser)]
#[command(name = "riser", version, after_help = EXAMPLES)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
    #[command(flatten)]
    pub(crate) options: Options,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Check Scala files and run their main method
    Run {
        #[arg(value_name = "FILE", required = true)]
        files: Vec<PathBuf>,
        /// The object or @main method to run, if there are several
        #[arg(long, value_name = "NAME")]
        main: Option<String>,
        /// Arguments for the program
        #[arg(value_name = "ARG", last = true)]
        args: Vec<String>,
    },
    /// Check Scala files, and run nothing
    Check {
        #[arg(value_name = "FILE", required = true)]
        files: Vec<PathBuf>,
    },
    /// Time workloads in several modes, each in fresh processes
    Bench(BenchArgs),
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
    #[arg(long, default_value_t = 1.0, value_parser = positive_seconds)]
    pub(crate) seconds: f64,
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

fn positive_seconds(text: &str) -> Result<f64, String> {
    text.parse()
        .ok()
        .filter(|seconds: &f64| *seconds > 0.0 && seconds.is_finite())
        .ok_or("not a positive number".into())
}

#[derive(Args)]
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
    pub(crate) stats: Option<StatsFormat>,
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
pub(crate) enum StatsFormat {
    Text,
    Json,
}

impl Options {
    pub(crate) fn builder(&self) -> Builder {
        let generics = match self.generics {
            GenericsArg::Erased => Generics::Erased,
            GenericsArg::Shared => Generics::Shared,
            GenericsArg::Cloned => Generics::Cloned,
            GenericsArg::Reified => Generics::Reified,
        };
        let tier = match self.tier {
            TierArg::Interp => Tier::Interp,
            TierArg::Auto => Tier::Auto,
            TierArg::Eager => Tier::Eager,
        };
        let builder = Engine::builder().trusted(true).generics(generics).tier(tier);
        self.stress.iter().fold(builder, |builder, stress| match stress {
            StressArg::Gc => builder.stress(Stress::Gc),
            StressArg::Deopt => builder.stress(Stress::Deopt),
        })
    }
}
