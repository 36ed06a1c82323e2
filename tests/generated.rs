//! A fixed batch of generated programs prints the same in every mode, and such programs show up the faults that can be
//! planted in the compiler. `docs/testing.md` has the long campaigns.

use riser_proof::{Grammar, Judge, Panel, Program, compare};

const BATCH: u64 = 25;

fn batch(number: u64, planted: Option<&str>) -> (Vec<Program>, Vec<Judge>) {
    let (grammar, riser) = (Grammar::standard(), env!("CARGO_BIN_EXE_riser").into());
    let programs = (number * BATCH..(number + 1) * BATCH).map(|seed| grammar.program(seed)).collect();
    (programs, Panel { riser, jvm: None, planted: planted.map(str::to_owned) }.judges(number))
}

#[test]
fn all_modes_agree() {
    // Four batches pair each generics mode with each way of compiling.
    for (programs, judges) in (0..4).map(|number| batch(number, None)) {
        let (counts, findings) = compare(&programs, &judges).unwrap();
        assert!(findings.is_empty(), "{}", findings[0]);
        if cfg!(all(feature = "jit", target_arch = "x86_64")) {
            assert!(counts.compiled > BATCH / 2 && counts.deoptimized > BATCH / 2, "{counts}");
        }
    }
}

#[test]
#[cfg(all(debug_assertions, feature = "jit", target_arch = "x86_64"))]
fn planted_faults_are_found_and_only_when_planted() {
    for (fault, judge) in [("plant-bounds", 1), ("plant-state", 2), ("plant-barrier", 1)] {
        let disagrees = |number, planted| {
            let (programs, judges) = batch(number, planted);
            !compare(&programs, &[judges[0].clone(), judges[judge].clone()]).unwrap().1.is_empty()
        };
        let found = (0..20).find(|&number| disagrees(number, Some(fault)));
        assert!(!disagrees(found.unwrap_or_else(|| panic!("{fault} was missed")), None));
    }
}
