//! The command that runs a campaign of generated programs.

use std::error::Error;
use std::fs;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};
use riser_proof::{Grammar, Journal, Panel, compare, standalone};

/// Generates well-typed Scala programs, and compares what they print in all of Riser's modes and on the JVM.
#[derive(Parser)]
struct Arguments {
    /// Use these rules in place of proof/scala.rules as it was built in
    #[arg(long, global = true, value_name = "FILE")]
    rules: Option<PathBuf>,
    #[command(subcommand)]
    action: Action,
}

#[derive(Subcommand)]
enum Action {
    /// Run programs, going on from where the same folder's campaign stopped
    Run(Campaign),
    /// Print the programs of these seeds, as one source
    Show { seeds: Vec<u64> },
}

#[derive(Args)]
struct Campaign {
    /// The riser command to test
    riser: PathBuf,
    /// Where the journal and the findings go
    folder: PathBuf,
    /// How many programs
    #[arg(long, default_value_t = 1000)]
    count: u64,
    /// The first seed
    #[arg(long, default_value_t = 0)]
    from: u64,
    /// How many programs share a process
    #[arg(long, default_value_t = 100, value_parser = clap::value_parser!(u64).range(1..))]
    batch: u64,
    /// Take as the reference this command, which compiles the files that are added to it and runs Main
    #[arg(long, value_name = "COMMAND")]
    jvm: Option<String>,
    /// Plant a fault in a build that has the compiler's switches, and stop when it is found
    #[arg(long, value_parser = ["bounds", "state", "barrier"])]
    plant: Option<String>,
    /// The most attempts to shrink a batch's first finding
    #[arg(long, default_value_t = 400, value_name = "ATTEMPTS")]
    shrink: u32,
}

fn main() -> ExitCode {
    match act(Arguments::parse()) {
        Ok(is_clean) => ExitCode::from(u8::from(!is_clean)),
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}

fn act(arguments: Arguments) -> Result<bool, Box<dyn Error>> {
    let read =
        |path: PathBuf| fs::read_to_string(&path).map_err(|why| format!("cannot read {}: {why}", path.display()));
    let grammar = arguments.rules.map_or_else(|| Ok(Grammar::standard()), |path| Grammar::parse(&read(path)?))?;
    match arguments.action {
        Action::Run(campaign) => run(&grammar, campaign),
        Action::Show { seeds } => {
            print!("{}", standalone(&seeds.into_iter().map(|seed| grammar.program(seed)).collect::<Vec<_>>()));
            Ok(true)
        }
    }
}

/// Tells whether nothing has been found.
fn run(grammar: &Grammar, campaign: Campaign) -> Result<bool, Box<dyn Error>> {
    let Campaign { riser, folder, count, from, batch, jvm, plant, shrink } = campaign;
    let panel = Panel { riser, jvm, planted: plant.map(|fault| format!("plant-{fault}")) };
    fs::create_dir_all(&folder)?;
    let mut journal = Journal::open(&folder.join("journal"))?;
    let (mut first, end) = (journal.next_seed(from), from.saturating_add(count));
    while first < end {
        let programs: Vec<_> =
            (first..end.min(first.saturating_add(batch))).map(|seed| grammar.program(seed)).collect();
        let (counts, mut findings) = compare(&programs, &panel.judges(first / batch))?;
        findings.iter_mut().take(1).for_each(|finding| finding.shrink(shrink));
        for finding in &findings {
            let path = folder.join(format!("{}.scala", finding.programs[0].name()));
            let report: String = finding.to_string().lines().map(|line| format!("// {line}\n")).collect();
            fs::write(&path, report + &standalone(&finding.programs))?;
            println!("{finding}\n      in: {}", path.display());
        }
        journal.record(first, counts)?;
        eprintln!("{}", journal.total());
        if panel.planted.is_some() && !findings.is_empty() {
            break;
        }
        first = journal.next_seed(first + counts.programs);
    }
    println!("in all: {}", journal.total());
    Ok(journal.total().findings == 0)
}
