//! The `riser` command. It runs programs through the public API, and looks into the engine through `riser::tooling`.
#![forbid(unsafe_code)]

mod args;
mod bench;
mod check;
mod explain;
mod forms;
mod inputs;
mod messages;
mod quantities;
mod repl;
mod run;
mod signals;
mod stats;
mod watch;

use clap::{CommandFactory, FromArgMatches};

use crate::args::{Cli, Command};
use crate::messages::{Outcome, print};

#[global_allocator]
static ALLOCATOR: riser_heap::StartingAllocator<mimalloc::MiMalloc> = riser_heap::StartingAllocator(mimalloc::MiMalloc);

fn main() {
    let grammar = Cli::command();
    let words = forms::spelled_out(&grammar, std::env::args_os().collect());
    let cli = Cli::from_arg_matches(&grammar.get_matches_from(&words)).unwrap_or_else(|error| error.exit());
    let options = &cli.options;
    riser::tooling::allow_many_open_files();
    std::process::exit(messages::status(match &cli.command {
        Command::Run { program, watching } if watching.is_on() => watch::watch(&program.files, watching, &words),
        Command::Check { files, watching, .. } if watching.is_on() => watch::watch(files, watching, &words),
        Command::Run { program, .. } => run::run(options, program),
        Command::Check { files, format, .. } => check::check(options, files, *format),
        Command::Explain { program, html } => explain::explain(options, program, html.as_deref()),
        Command::Repl { files, world } => repl::repl(options, files, world),
        Command::Bench(args) => bench::run(args).map_err(Into::into),
        Command::Completions { shell } => completions(*shell),
    }))
}

fn completions(shell: clap_complete::Shell) -> Outcome {
    let (grammar, mut script) = (Cli::command(), Vec::new());
    // The options for running may stand before a file, with no command.
    let of_run = grammar.find_subcommand("run").into_iter().flat_map(clap::Command::get_arguments);
    let of_run = of_run.filter(|option| !option.is_positional()).cloned();
    clap_complete::generate(shell, &mut Cli::command().args(of_run), "riser", &mut script);
    print(String::from_utf8_lossy(&script).trim_end())
}
