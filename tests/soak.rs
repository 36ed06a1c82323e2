//! Two threads load, call, time out and drop engines, and the process must not grow.
//!
//! Each thread goes through 16 engines, and then on until `RISER_SOAK_SECONDS` have passed.
#![cfg(target_os = "linux")]

use std::time::{Duration, Instant};

use riser::{Engine, Error, Generics, Tier};

const MB: usize = 1 << 20;
/// How much the median of the last quarter of the samples may exceed that of the second.
const TOLERANCE: usize = 16 * MB;
const MIN_SAMPLES: usize = 16;

const SCRIPT: &str = r#"
case class Item[T](value: T, label: String)
def total(n: Int): Long = List.tabulate(n)(i => Item(i.toLong, s"item $i")).map(_.value).sum + offset(VERSION)
def spin(): Unit = { var kept = List(0); while true do kept = List(kept.head + 1) }
def hoard(): Unit = { var all = List.empty[Array[Long]]; while true do all ::= new Array[Long](1000) }
def dive(n: Int): Int = dive(n + 1) + 1
"#;

#[derive(Debug, Default)]
struct Tally {
    engines: usize,
    /// Of loading the script again, and making all its calls.
    rounds: usize,
    timeouts: usize,
    /// Those that timed out in work that would have ended, on a busy machine.
    rounds_cut_short: usize,
}

fn engine(tally: &mut Tally) -> Engine {
    let generics = [Generics::Reified, Generics::Erased, Generics::Shared, Generics::Cloned][tally.engines % 4];
    let tier = [Tier::Auto, Tier::Eager, Tier::Interp][tally.engines % 3];
    tally.engines += 1;
    let limited = Engine::builder().max_heap(8 * MB).max_stack(MB).timeout(Duration::from_millis(250));
    let mut engine = limited.generics(generics).tier(tier).build().unwrap();
    while let Err(error) = engine.register_fn("offset", |version: i32| i64::from(version) * 2) {
        assert!(matches!(error, Error::Timeout), "{error}");
    }
    engine
}

/// Fails with any error other than the one that a call is meant to end with.
fn ends_with(result: Result<(), Error>, is_meant: fn(&Error) -> bool) -> Result<(), Error> {
    Some(result.expect_err("the call never ends")).filter(|error| !is_meant(error)).map_or(Ok(()), Err)
}

fn round(engine: &mut Engine, version: usize) -> Result<(), Error> {
    engine.load("soak.sc", &SCRIPT.replace("VERSION", &version.to_string()))?;
    ends_with(engine.load("soak.sc", "val broken: Int = \"\"").map(drop), |it| matches!(it, Error::Compile(_)))?;
    let total = engine.function::<(i32,), i64>("total")?;
    for _ in 0..10 {
        assert_eq!(total.call(engine, (1000,))?, 499_500 + 2 * version as i64);
    }
    ends_with(engine.eval("hoard()"), |error| matches!(error, Error::OutOfMemory(_)))?;
    ends_with(engine.eval::<i32>("dive(0)").map(drop), |error| matches!(error, Error::StackOverflow(_)))
}

/// One engine lives throughout, beside others that come and go. Gives a sample of memory for each of those.
fn soak(length: Duration) -> (Tally, Vec<usize>) {
    let (start, mut tally, mut samples) = (Instant::now(), Tally::default(), Vec::new());
    let mut lasting = engine(&mut tally);
    while samples.len() < MIN_SAMPLES || start.elapsed() < length {
        for engine in [&mut engine(&mut tally), &mut lasting] {
            for _ in 0..8 {
                match round(engine, tally.rounds) {
                    Ok(()) => tally.rounds += 1,
                    Err(Error::Timeout) => tally.rounds_cut_short += 1,
                    Err(error) => panic!("{error}"),
                }
            }
            if let Ok(spin) = engine.function::<(), ()>("spin") {
                assert!(matches!(spin.call(engine, ()), Err(Error::Timeout)));
                tally.timeouts += 1;
            }
            assert_eq!(engine.stats().compiler_failures, 0);
        }
        samples.push(resident());
    }
    (tally, samples)
}

/// Bytes of memory, page tables included, that are not a file's.
fn resident() -> usize {
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let lines = status.lines().filter(|line| line.starts_with("RssAnon") || line.starts_with("VmPTE"));
    lines.map(|line| line.split_whitespace().nth(1).unwrap().parse::<usize>().unwrap() << 10).sum()
}

#[test]
fn memory_stays_flat() {
    let length = Duration::from_secs(std::env::var("RISER_SOAK_SECONDS").map_or(0, |it| it.parse().unwrap()));
    for thread in [(); 2].map(|()| std::thread::spawn(move || soak(length))) {
        let (tally, mut samples) = thread.join().unwrap();
        assert!(tally.rounds > tally.rounds_cut_short, "too little was done: {tally:?}");
        let median = |quarter: &mut [usize]| *quarter.select_nth_unstable(quarter.len() / 2).1;
        let quarter = samples.len() / 4;
        let medians: Vec<_> = samples.chunks_exact_mut(quarter).map(median).collect();
        println!("{tally:?}; MB by quarter: {:?}", medians.iter().map(|bytes| bytes / MB).collect::<Vec<_>>());
        assert!(medians[3] <= medians[1] + TOLERANCE);
    }
}
