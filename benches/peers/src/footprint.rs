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

/// Each gives 3. The second has to check part of the library.
const EXPRESSIONS: [&str; 2] = ["1 + 2", "List(1, 2).sum"];

fn used_engine(expression: &str) -> Result<Engine, Error> {
    let mut engine = Engine::builder().build()?;
    assert_eq!(engine.eval::<i32>(expression)?, 3);
    Ok(engine)
}

fn idle() -> Result<(), Error> {
    let mut all = Vec::new();
    for expression in EXPRESSIONS {
        all.push(used_engine(expression)?);
        let before = resident_mb();
        (0..IDLE_ENGINES).try_for_each(|_| used_engine(expression).map(|engine| all.push(engine)))?;
        println!("\"idle after {expression}\",{:.2}", (resident_mb() - before) / IDLE_ENGINES as f64);
    }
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
    let mut engine = Engine::builder().build()?;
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
        Some("dropped") => repeat("engines", |n| used_engine(EXPRESSIONS[usize::from(n % 10 == 0)]).map(drop)),
        Some("reloads") => reloads(),
        _ => Err(Error::Io(std::io::Error::other("give one of idle, dropped and reloads"))),
    }
}
