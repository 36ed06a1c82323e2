//! Prints what limits cost, as lines of `task,ratio`.
//!
//! A shared machine's speed drifts by more than that cost. So an engine with limits and one without take turns of about
//! a millisecond, and the figure is the median ratio of a turn to its neighbour.

use std::hint::black_box;
use std::time::{Duration, Instant};

use riser::{Arguments, Builder, Engine, Error, FromScala};

/// Each pair of engines compiles for itself.
const PAIRS: usize = 5;
const TURNS: usize = 200;

fn ratio<A: Arguments + Copy, R: FromScala>(name: &str, arguments: A, calls: u32) -> Result<f64, Error> {
    let timer = |builder: Builder| {
        let mut engine = builder.build()?;
        engine.register_fn("increment", |n: i32| n + 1)?;
        engine.load("tasks.sc", include_str!("../scripts/tasks.sc"))?;
        let function = engine.function::<A, R>(name)?;
        Ok::<_, Error>(move || {
            let start = Instant::now();
            (0..calls).try_for_each(|_| function.call(&mut engine, black_box(arguments)).map(drop))?;
            Ok::<_, Error>(start.elapsed())
        })
    };
    let mut ratios = Vec::new();
    for _ in 0..PAIRS {
        let limits = Engine::builder().max_heap(64 << 20).max_stack(1 << 20).timeout(Duration::from_secs(10));
        let (mut limited, mut plain) = (timer(limits)?, timer(Engine::builder())?);
        // The first half warms up.
        for turn in 0..2 * TURNS {
            let ratio = limited()?.div_duration_f64(plain()?);
            ratios.extend((turn >= TURNS).then_some(ratio));
        }
    }
    ratios.sort_by(f64::total_cmp);
    Ok(ratios[ratios.len() / 2])
}

fn main() -> Result<(), Error> {
    println!("host-to-script,{:.3}", ratio::<_, i32>("add", (40, 2), 25_000)?);
    println!("script-to-host,{:.3}", ratio::<_, i32>("callHost", (1000,), 80)?);
    println!("rules,{:.3}", ratio::<_, f64>("price", ("FR", 150.0, 12, true), 20_000)?);
    println!("kernel,{:.3}", ratio::<_, f64>("smooth", (), 100)?);
    println!("allocation,{:.3}", ratio::<_, i32>("trees", (10,), 200)?);
    Ok(())
}
