//! Each case is a program in the language of `source`. Besides what the case itself asserts, the optimized graph must
//! behave as the original does on many inputs: null, empty, aliased and extreme ones too.

mod loops;
mod machine;
mod objects;
mod random;
mod scalars;
mod source;

use riser_shapes::{Rep, Tag};

use self::machine::{Cell, Counts, Machine, Outcome};
use self::random::Random;
use self::source::{A, B, FIELDS, NONE, element_of, translate, type_of};
use crate::ir::{Graph, Ty, verify};

/// The length of the arrays, and the value of the Ints, in the inputs that [`Case::counts`] are taken on.
const TYPICAL: usize = 64;
const INPUTS: u64 = 60;

struct Case {
    graph: Graph,
    /// What the optimized graph did on the typical inputs.
    counts: Counts,
}

impl Case {
    fn has(&self, text: &str) -> bool {
        self.graph.to_string().contains(text)
    }
}

fn optimized(source: &str) -> Case {
    let (graph, outcome, counts) = compare(source, INPUTS);
    assert!(matches!(outcome, Outcome::Returned(_)), "typical inputs give {outcome:?}\n{graph}");
    Case { graph, counts }
}

/// Returns the optimized graph, and what it does on the typical inputs.
fn compare(source: &str, inputs: u64) -> (Graph, Outcome, Counts) {
    let (original, params) = translate(source);
    assert_eq!(verify(&original), Ok(()));
    let mut graph = original.clone();
    super::optimize(&mut graph);
    assert_eq!(verify(&graph), Ok(()), "{graph}");
    let run = |seed| {
        let (heap, args) = make_inputs(&params, seed);
        let (mut before, mut after) = (Machine::new(&original, heap.clone()), Machine::new(&graph, heap));
        let expected = before.run(&args);
        let found = if expected == Outcome::TimedOut { expected } else { after.run(&args) };
        let agrees = found == expected || matches!(found, Outcome::LeftAtHead(state) if before.heads.contains(&state));
        assert!(agrees, "{found:?} is not {expected:?} on inputs {seed}, {args:?}\n{graph}");
        (found, after.counts)
    };
    (1..inputs).for_each(|seed| _ = run(seed));
    let (outcome, counts) = run(0);
    (graph, outcome, counts)
}

/// Seed 0 gives the typical inputs, in which nothing is null or shared.
fn make_inputs(params: &[&str], seed: u64) -> (Vec<Cell>, Vec<u64>) {
    const ODD_INTS: [i32; 8] = [0, 1, -1, -7, i32::MAX, i32::MAX - 2, i32::MIN, i32::MIN + 2];
    let mut random = Random::new(seed);
    let mut heap = vec![Cell { tag: B, words: vec![0; FIELDS.len()] }];
    let mut args: Vec<u64> = Vec::new();
    for &name in params {
        let mut sometimes = |one_in| seed != 0 && random.below(one_in) == 0;
        let (is_odd, is_shared, is_short) = (sometimes(12), sometimes(3), sometimes(3));
        let size = if is_short { random.below(TYPICAL) } else { TYPICAL };
        let is_alike = |other: &&str| type_of(other) == type_of(name) && element_of(other) == element_of(name);
        let earlier = params.iter().position(is_alike).and_then(|index| args.get(index).copied());
        let mut word = |rep| match rep {
            Rep::Double => (random.below(2000) as f64 / 7.0 - 100.0).to_bits(),
            _ => random.below(TYPICAL) as u64,
        };
        let cell = match (type_of(name), element_of(name)) {
            (Ty::Ref, _) if is_odd => Err(0),
            (Ty::Ref, _) if is_shared && let Some(earlier) = earlier => Err(earlier),
            (_, Some(rep)) => Ok(Cell { tag: Tag::array(rep), words: (0..size).map(|_| word(rep)).collect() }),
            (Ty::Ref, _) => {
                let words = vec![word(Rep::Int), word(Rep::Int), earlier.unwrap_or(NONE), word(Rep::Int), 9];
                Ok(Cell { tag: if is_short { B } else { A }, words })
            }
            (Ty::Double, _) => Err(word(Rep::Double)),
            _ if is_odd => Err(ODD_INTS[random.below(ODD_INTS.len())] as u64),
            _ => Err(size as u64),
        };
        args.push(cell.map_or_else(|word| word, |cell| (heap.push(cell), heap.len() as u64).1));
    }
    (heap, args)
}
