//! Seeded random programs, which the optimizer must not change the meaning of.

use super::compare;
use super::machine::Outcome;

/// Set this variable to try more programs than a usual run does.
const PROGRAMS_VARIABLE: &str = "RISER_RANDOM_GRAPHS";
const PROGRAMS: u64 = 600;

/// A xorshift generator.
pub(super) struct Random(u64);

impl Random {
    pub(super) fn new(seed: u64) -> Random {
        Random(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15) | 1)
    }

    pub(super) fn below(&mut self, bound: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 >> 11) as usize % bound
    }
}

/// The choices for each capital letter. The first two of each expand to little, and are the only ones past a depth.
type Grammar = [(char, &'static [&'static str])];

const OBJECTS: &Grammar = &[
    (
        'S',
        &[
            "s = s + I",
            "P = O",
            "P = O",
            "P = O",
            "P.x = I",
            "P.y = P.y + I",
            "P.next = O",
            "P.next = P",
            "S; S",
            "S; S; S",
            "if T { S } else { S }",
            "if T { S }",
            "if T { S; S }",
            "if T { call(O) }",
            "guard s != 77",
            "t = I",
            "if q is A { s = s + q.own }",
            "if r != null && r is A { t = r.own }",
            "t = q is A",
            "# = 0; while # < 4 { S; S; # = # + 1 }",
            "# = 0; careful # < 3 { S; if T { break } S; # = # + 1 }",
            "# = 0; while # < 3 && T { S; # = # + 1 }",
            "c = array(3); c[1] = I",
            "c[I & 1] = I",
            "c[2] = c[0] + I",
            "o9 = P; P = P; P = o9",
            "if T { if T { return O } }",
        ],
    ),
    ('P', &["q", "r", "q", "r", "o"]),
    ('O', &["P", "A(s, 1, P, t)", "A(I, I, O, I)", "B(I, I, P, 2)", "A(I, 0, none, 1)", "none", "P.next", "p"]),
    ('I', &["t", "P.x", "P.y", "P.key", "P.next.x", "(I + I)", "(I - 3)", "s", "n", "c[1]", "5"]),
    (
        'T',
        &[
            "(s & 1) == 0",
            "n < 40",
            "I < I",
            "P == P",
            "P is A",
            "P.next != null",
            "(T && T)",
            "(T || T)",
            "t == 5",
            "P != none",
        ],
    ),
];

const ARRAYS: &Grammar = &[
    ('S', &["s = s + n", "t = m", "L", "L", "L", "L", "S; S", "if T { S }", "t = I", "guard T || s != 3"]),
    (
        'L',
        &[
            "i = 0; while i < n { B; i = i + 1 }",
            "i = F; while i < N { B; i = i + 1 }",
            "i = F; while i <= N - 1 { B; i = i + 1 }",
            "i = F; while i < N { B; i = i + 3 }",
            "i = N - 1; while i >= F { B; i = i - 1 }",
            "i = n - 1; while i >= 1 { B; i = i - 1 }",
            "v = W % long(9); i = 0; while v < long(N) { B; v = v + long(1); i = i + 1; guard i < 99 }",
            "i = N - 1; while i > F { B; i = i - 2 }",
            "i = F; while i + 1 < N { B; i = i + 1 }",
            "i = F; while i != N { B; i = i + 1 }",
            "i = F; careful i < N { B; i = i + 1 }",
            "i = F; while 0 < 1 { B; if i == N - 1 { break } i = i + 1 }",
            "i = F; j = F; while i < N { B; i = i + 1; j = j + 1 }",
            "i = F; while i < N && T { B; i = i + 1 }",
            "i = F; while i <= N { B; i = i + 1 }",
            "i = N; while i > F { i = i - 1; B }",
            "j = 0; while j < 3 { L; j = j + 1 }",
            "i = F; while 0 < 1 { guard i < N; B; i = i + 1 }",
        ],
    ),
    (
        'B',
        &[
            "s = s + I",
            "R[X] = I",
            "R[X] = R[X]",
            "R[X] = R[X]",
            "w = w + long(I)",
            "B; B",
            "if T { B } else { B }",
            "t = max(t, I)",
            "d[X] = d[X] * e[X] + 0.5",
            "f = f + d[X]",
            "s = s ^ I",
            "if T { break }",
            "R[X] = t",
            "o.x = o.x + I",
            "if T { t = I }",
            "if i == 9 { call(a) }",
            "B; rarely T { s = s + call(o, b) } B",
            "rarely (i & 7) == 3 { call(R); B }",
            "call(o); recheck; B",
            "recheck; B",
            "h[X] = byte(I)",
            "w = W",
            "if W < W { t = t + 1 }",
            "s = s * 31 + I",
            "guard X < N + 9",
            "guard X >= F - 2",
            "R[3] = R[3] + I",
            "o.y = I",
            "if I % 4 == 0 { t = t / 2 }",
        ],
    ),
    ('R', &["a", "b"]),
    ('F', &["0", "0", "1", "2", "(m & 7)", "(m - 64)"]),
    ('N', &["n", "a.length", "(a.length - 2)", "min(n, b.length)", "(n - 4)", "40", "(n / 2)"]),
    (
        'X',
        &[
            "i",
            "i",
            "i",
            "i",
            "i",
            "(i + 1)",
            "(i - 1)",
            "j",
            "(i + (m & 3))",
            "3",
            "(n - 1 - i)",
            "(i >> 1)",
            "(i * 2)",
            "(I & a.length - 1)",
            "(I % a.length)",
            "int(W)",
        ],
    ),
    (
        'I',
        &[
            "R[X]",
            "i",
            "R[X]",
            "m",
            "7",
            "(I + I)",
            "(I * I)",
            "(I - I)",
            "(I >>> 3)",
            "(I / 4)",
            "(I % 8)",
            "min(I, I)",
            "o.y",
            "(I / m)",
            "(I & 15)",
            "h[X]",
            "byte(I)",
            "int(W)",
        ],
    ),
    (
        'W',
        &[
            "v",
            "long(I)",
            "w",
            "(W + W)",
            "(W - W)",
            "(W * W)",
            "(W << 40)",
            "(W >>> 58)",
            "(W >> 3)",
            "(W / long(4))",
            "(W % long(8))",
            "(W % long(m))",
            "(W & long(63))",
            "min(W, W)",
        ],
    ),
    ('T', &["i < 30", "m > 20", "I < I", "I == I", "X >= 0", "X < N", "(T && T)", "(T || T)", "o != null", "X <= X"]),
];

/// A `#` becomes the name of a loop's counter.
fn expand(text: &str, grammar: &Grammar, depth: usize, random: &mut Random) -> String {
    const MAX_DEPTH: usize = 5;
    let expand_one = |c: char| match grammar.iter().find(|rule| rule.0 == c) {
        Some((_, choices)) => {
            let choice = choices[random.below(if depth < MAX_DEPTH { choices.len() } else { 2 })];
            expand(choice, grammar, depth + 1, random)
        }
        None if c == '#' => format!("k{depth}"),
        None => c.to_string(),
    };
    text.chars().map(expand_one).collect()
}

fn check(template: &str, grammar: &Grammar) {
    let programs = std::env::var(PROGRAMS_VARIABLE).map_or(PROGRAMS, |count| count.parse().unwrap());
    let mut returned = 0;
    for seed in 0..programs {
        let source = expand(template, grammar, 0, &mut Random::new(seed));
        let Ok((_, outcome, _)) = std::panic::catch_unwind(|| compare(&source, 12)) else {
            panic!("program {seed}: {source}")
        };
        returned += u64::from(matches!(outcome, Outcome::Returned(_)));
    }
    assert!(returned > programs / 4, "only {returned} programs run to their end");
}

#[test]
fn programs_with_objects_keep_their_meaning() {
    let start = "(o, p, n) { s = 0; t = n; c = array(3); q = A(1, 2, o, 3); r = B(n, 0, p, 4); S; S; S; S;";
    check(&format!("{start} return s + I + I }}"), OBJECTS);
}

#[test]
fn programs_with_arrays_keep_their_meaning() {
    let start = "(a, b, d, e, h, o, n, m) { s = 0; t = 1; i = 0; j = 0; w = long(0); v = long(m); f = 0.0; L; S;";
    check(&format!("{start} call(w, f); return s + t + i }}"), ARRAYS);
}
