//! Changes to Scala source that often leave it parsing, and at times well typed, as changes to bytes seldom do.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;

const WORDS: &str = "Int Long Double Char Unit Any AnyRef AnyVal Nothing Null String Array List Option null this super \
    () ??? _ ? 1 1L 1.5 'c' true \"\" val var def class trait object enum type given case";
const PREFIXES: &str = "lazy private inline final implicit override abstract case return throw new => using () -";
const SUFFIXES: &str = ".asInstanceOf[Nothing] .isInstanceOf[Int] .toString .## .getClass .type () [Int] [Unit] * :Any";

/// The custom mutator of the targets that take source. A quarter of the time it leaves the work to libFuzzer.
pub fn mutate_source(data: &mut [u8], size: usize, max_size: usize, seed: u32) -> usize {
    let mut hasher = DefaultHasher::new();
    let mut below = |bound: usize| {
        seed.hash(&mut hasher);
        hasher.finish() as usize % bound
    };
    let text = str::from_utf8(&data[..size]).ok().filter(|_| below(4) > 0);
    match text.and_then(|text| mutated(text, &mut below)).filter(|text| text.len() <= max_size) {
        Some(text) => {
            data[..text.len()].copy_from_slice(text.as_bytes());
            text.len()
        }
        None => libfuzzer_sys::fuzzer_mutate(data, size, max_size),
    }
}

fn mutated(text: &str, below: &mut impl FnMut(usize) -> usize) -> Option<String> {
    let range = |part: &str| {
        let start = part.as_ptr().addr() - text.as_ptr().addr();
        start..start + part.len()
    };
    let parts: Vec<&str> = match below(4) {
        0 => text.split_inclusive('\n').collect(),
        1 => brackets(text).into_iter().map(|inside| &text[inside]).collect(),
        _ => text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect(),
    };
    let mut pick = || parts.get(below(parts.len().max(1))).copied();
    let (own, other) = (pick()?, pick()?);
    let place = range(own);
    let choice = below(8);
    let mut one_of = |list: &'static str| list.split_whitespace().nth(below(list.split_whitespace().count()));
    let replacement = match choice {
        0 => String::new(),
        1 => format!("{other}{own}"),
        2 => one_of(WORDS)?.to_owned(),
        3 => format!("{} {own}", one_of(PREFIXES)?),
        4 => format!("{own}{}", one_of(SUFFIXES)?),
        _ => other.to_owned(),
    };
    Some([&text[..place.start], &replacement, &text[place.end..]].concat())
}

/// What each pair of brackets has between them.
fn brackets(text: &str) -> Vec<Range<usize>> {
    let (mut open, mut found) = (Vec::new(), Vec::new());
    for (at, bracket) in text.match_indices(['(', '[', '{', ')', ']', '}']) {
        if "([{".contains(bracket) { open.push(at + 1) } else { found.extend(open.pop().map(|start| start..at)) }
    }
    found
}
