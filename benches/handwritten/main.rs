//! The `mono` variants of the seven thesis workloads in plain monomorphic Rust: the limit for Riser's compiler.
//!
//! `handwritten NAME SECONDS` times one as the Scala harness does, and prints the same line. The code is safe Rust
//! with the same algorithms, and what Scala marks `@noinline` is not inlined here.

mod arrays;
mod containers;

use std::hint::black_box;
use std::time::{Duration, Instant};

/// The three inputs of a workload, from the harness's generator with the seeds 1, 2 and 3.
fn inputs(size: usize, bound: i32) -> [Vec<i32>; 3] {
    [1u64, 2, 3].map(|mut state| {
        let mut next = || {
            state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            (state >> 33) as i32 % bound
        };
        (0..size).map(|_| next()).collect()
    })
}

/// One step of the hash that the workloads digest their results with.
fn mix(sum: i64, item: impl Into<i64>) -> i64 {
    sum.wrapping_mul(31).wrapping_add(item.into())
}

fn main() {
    let args: Vec<String> = std::env::args().collect();
    let [_, name, seconds] = &args[..] else { panic!("usage: handwritten NAME SECONDS") };
    let (size, bound) = match &**name {
        "arraycopy" => (4000, 1_000_000),
        "arraydeque" => (20000, 1_000_000),
        "checksum" => (10000, 1_000_000),
        "hashmap" => (15000, 150_000),
        "insertionsort" => (3600, 1_000_000),
        "quicksort" => (16000, 1_000_000),
        "stddev" => (10000, 1000),
        _ => panic!("there is no workload {name}"),
    };
    let ints = inputs(size, bound);
    let doubles = ints.each_ref().map(|input| input.iter().map(|&n| f64::from(n) + 0.5).collect::<Vec<_>>());
    let run = |at: usize| {
        let input = black_box(&ints[at][..]);
        match &**name {
            "arraycopy" => arrays::copy_back_and_forth(input),
            "arraydeque" => (0..10).fold(0, |sum, _| containers::fill_and_drain(input, sum)),
            "checksum" => (0..1200).fold(0, |sum, _| arrays::checksum(black_box(input), mix(sum, 0))),
            "hashmap" => containers::exercise_map(input, &ints[(at + 1) % 3]),
            "insertionsort" => arrays::sorted_digest(input, arrays::insertion_sort),
            "quicksort" => arrays::sorted_digest(input, arrays::quicksort),
            _ => (0..25)
                .fold(0, |sum, from| mix(sum, (arrays::deviation(&black_box(&doubles[at])[from..]) * 1e9) as i64)),
        }
    };
    let round = || run(0).wrapping_add(run(1).wrapping_mul(3)).wrapping_add(run(2).wrapping_mul(5));

    let (result, budget) = (round(), Duration::from_secs_f64(seconds.parse().expect("SECONDS is a number")));
    let measure = || {
        let (mut times, end) = (Vec::new(), Instant::now() + budget);
        while times.is_empty() || Instant::now() < end {
            let start = Instant::now();
            assert_eq!(round(), result);
            times.push(start.elapsed());
        }
        times.sort();
        times[times.len() / 2]
    };
    measure();
    println!("result {result} median_ns {}", measure().as_nanos());
}
