//! A fixed batch of generated programs prints the same in every mode, and shows up faults that are planted in the
//! compiler. `docs/testing.md` has the long campaigns.

use std::ops::Range;

use riser_proof::{Counts, Finding, Grammar, Panel, compare};

const BATCH: u64 = 5;

fn batch(number: u64, planted: Option<&str>) -> (Counts, Vec<Finding>) {
    let (grammar, riser) = (Grammar::standard(), env!("CARGO_BIN_EXE_riser").into());
    let programs: Vec<_> = (number * BATCH..(number + 1) * BATCH).map(|seed| grammar.program(seed)).collect();
    compare(&programs, &Panel { riser, jvm: None, planted: planted.map(str::to_owned) }.judges(number)).unwrap()
}

/// Four batches pair each generics mode with each tier and stress.
const BATCHES: Range<u64> = 0..4;

#[test]
fn all_modes_agree() {
    for number in BATCHES {
        let (counts, findings) = batch(number, None);
        assert!(findings.is_empty(), "{}", findings[0]);
        if cfg!(all(feature = "jit", target_arch = "x86_64")) {
            assert!(counts.compiled == BATCH && counts.deoptimized > BATCH / 2, "{counts}");
        }
    }
}

#[test]
#[ignore]
#[cfg(all(debug_assertions, feature = "jit", target_arch = "x86_64"))]
fn planted_faults_are_found() {
    for fault in ["plant-bounds", "plant-state", "plant-barrier"] {
        assert!(BATCHES.into_iter().any(|number| !batch(number, Some(fault)).1.is_empty()), "{fault} was missed");
    }
}
