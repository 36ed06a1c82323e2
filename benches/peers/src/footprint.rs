//! Prints what engines cost in resident memory, as lines of `name,megabytes`. Give it one of `idle`, `dropped` and
//! `reloads`, so that each has a fresh process.

use riser::{Engine, Error};

const TIMES: i32 = 10_000;
const IDLE_ENGINES: usize = 200;

fn resident_mb() -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").expect("this needs Linux");
    let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:")).expect("the status has this line");
    line.trim_end_matches("kB").trim().parse::<f64>().expect("it is a number") / 1024.0
}

fn used_engine() -> Result<Engine, Error> {
    let mut engine = Engine::builder().build()?;
    assert_eq!(engine.eval::<i32>("1 + 2")?, 3);
    Ok(engine)
}

fn idle() -> Result<(), Error> {
    let (first, before) = (used_engine()?, resident_mb());
    let rest = (0..IDLE_ENGINES).map(|_| used_engine()).collect::<Result<Vec<_>, _>>()?;
    println!("each idle engine,{:.2}", (resident_mb() - before) / rest.len() as f64);
    drop(first);
    Ok(())
}

/// Prints the peak of the first and of the last fifth.
fn repeat(what: &str, mut work: impl FnMut(i32) -> Result<(), Error>) -> Result<(), Error> {
    let mut peaks = [0.0f64; 5];
    for n in 0..TIMES {
        work(n)?;
        let peak = &mut peaks[(n * 5 / TIMES) as usize];
        *peak = peak.max(resident_mb());
    }
    println!("first {count} {what},{:.1}\nlast {count} {what},{:.1}", peaks[0], peaks[4], count = TIMES / 5);
    Ok(())
}

fn reloads() -> Result<(), Error> {
    let mut engine = used_engine()?;
    repeat("reloads", |n| {
        let script = "case class Rule(limit: Int)\ndef score(n: Int) = (1 to n).count(_ <= rule.limit)";
        engine.load("rules.sc", &format!("{script}\nval rule = Rule({n})"))?;
        assert_eq!(engine.function::<_, i32>("score")?.call(&mut engine, (3000,))?, n.min(3000));
        Ok(())
    })
}

fn main() -> Result<(), Error> {
    match std::env::args().nth(1).as_deref() {
        Some("idle") => idle(),
        Some("dropped") => repeat("engines", |_| used_engine().map(drop)),
        Some("reloads") => reloads(),
        _ => Err(Error::Io(std::io::Error::other("give one of idle, dropped and reloads"))),
    }
}
