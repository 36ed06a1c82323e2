//! Java's regular expressions, on top of fancy-regex.
//!
//! A pattern is translated into fancy-regex's syntax, and a text is converted to UTF-8. Both are kept for a while,
//! since a program tends to use one pattern many times, and to search one text many times.

mod classes;
mod cursor;
mod translate;

use std::borrow::Cow;
use std::collections::{HashMap, VecDeque};

use ahash::RandomState;
use fancy_regex::{Regex, RegexBuilder, RegexInput};

pub(crate) use cursor::Fault;
use translate::translate;

/// When this many patterns are kept, all are forgotten.
const KEPT_PATTERNS: usize = 512;
const KEPT_SUBJECTS: usize = 8;

/// Counted repetition of a Unicode class outgrows the default limit on an automaton's bytes.
const AUTOMATON_BYTES: usize = 256 << 20;

/// Where a match must lie in its subject.
#[derive(Clone, Copy)]
pub(crate) enum Anchor {
    Anywhere,
    AtStart,
    Whole,
}

/// A valid pattern. Each of its forms is compiled when it is first used.
pub(crate) struct Pattern {
    pub(crate) source: String,
    flags: i32,
    /// The name of each group, from group 0 on.
    pub(crate) group_names: Vec<Option<String>>,
    /// By whether the subject is plain, and then by whether the match must reach its end. Each has its patience.
    forms: [[Option<(Regex, usize)>; 2]; 2],
}

impl Pattern {
    /// Looks for a match at or after `from`, and writes the start and end of each group in UTF-16 units, or -1.
    /// It fails if it has to backtrack more than `patience` times.
    pub(crate) fn search(
        &mut self,
        anchor: Anchor,
        subject: &Subject,
        from: usize,
        bounds: &mut [i32],
        patience: usize,
    ) -> Result<bool, fancy_regex::Error> {
        let has_groups = self.group_names.len() > 1;
        let regex = self.compiled(subject.is_plain, matches!(anchor, Anchor::Whole), patience)?;
        let input = RegexInput::new(&*subject.text).from_pos(subject.byte_at(from));
        let input = input.anchored(!matches!(anchor, Anchor::Anywhere));
        let span = |found: fancy_regex::Match| [subject.unit_at(found.start()), subject.unit_at(found.end())];
        let groups = bounds.as_chunks_mut().0.iter_mut();
        if has_groups {
            let Some(captures) = regex.captures_input(input)? else { return Ok(false) };
            groups.zip(captures.iter()).for_each(|(pair, found)| *pair = found.map_or([-1, -1], span));
        } else {
            let Some(found) = regex.find_input(input)? else { return Ok(false) };
            groups.for_each(|pair| *pair = span(found));
        }
        Ok(true)
    }

    fn compiled(&mut self, plain: bool, to_the_end: bool, patience: usize) -> Result<&Regex, fancy_regex::Error> {
        let slot = &mut self.forms[usize::from(plain)][usize::from(to_the_end)];
        slot.take_if(|(_, compiled_for)| *compiled_for != patience);
        match slot {
            Some((regex, _)) => Ok(regex),
            slot => {
                let translation = translate(&self.source, self.flags, plain).expect("it was translated before");
                let ending = if to_the_end { r"\z" } else { "" };
                let mut builder = RegexBuilder::new(&format!("(?:{}){ending}", translation.source));
                // The optimizer merges nested repetitions in ways that change what `(.+?)*+` matches.
                builder.optimize(false);
                let regex = builder.backtrack_limit(patience).delegate_size_limit(AUTOMATON_BYTES).build()?;
                Ok(&slot.insert((regex, patience)).0)
            }
        }
    }
}

/// The patterns that an engine has used lately, under numbers that it never hands out again.
pub(crate) struct Patterns {
    kept: Vec<Pattern>,
    /// The number of the first of those.
    first: i64,
    numbers: HashMap<(String, i32), i64, RandomState>,
}

impl Default for Patterns {
    fn default() -> Self {
        Self { kept: Vec::new(), first: 0, numbers: HashMap::with_hasher(RandomState::with_seeds(1, 2, 3, 4)) }
    }
}

impl Patterns {
    pub(crate) fn number(&mut self, source: String, flags: i32) -> Result<i64, Fault> {
        let key = (source, flags);
        if let Some(&number) = self.numbers.get(&key) {
            return Ok(number);
        }
        let group_names = translate(&key.0, flags, false)?.groups;
        if self.kept.len() == KEPT_PATTERNS {
            self.first += KEPT_PATTERNS as i64;
            self.kept.clear();
            self.numbers.clear();
        }
        let number = self.first + self.kept.len() as i64;
        self.kept.push(Pattern { source: key.0.clone(), flags, group_names, forms: Default::default() });
        self.numbers.insert(key, number);
        Ok(number)
    }

    pub(crate) fn get(&mut self, number: i64) -> Option<&mut Pattern> {
        self.kept.get_mut(usize::try_from(number.checked_sub(self.first)?).ok()?)
    }
}

/// A region of a text, in UTF-8. Positions in UTF-16 units count from the start of the whole text.
pub(crate) struct Subject<'a> {
    text: Cow<'a, str>,
    first_unit: usize,
    /// For each unit, and for the end, the byte at which the next whole character starts. Empty if the text is ASCII.
    bytes: Vec<usize>,
    /// Whether it is ASCII with no carriage return, and its last line is not empty. Then Java and fancy-regex agree on
    /// where its words and lines begin and end.
    is_plain: bool,
}

impl<'a> Subject<'a> {
    /// An unpaired surrogate must already be replaced in `text`, by a character of one unit.
    pub(crate) fn new(text: Cow<'a, str>, first_unit: usize) -> Self {
        let mut bytes = Vec::new();
        if !text.is_ascii() {
            for (at, c) in text.char_indices() {
                bytes.extend([at, at + c.len_utf8()].into_iter().take(c.len_utf16()));
            }
            bytes.push(text.len());
        }
        let is_plain = bytes.is_empty() && !text.as_bytes().contains(&b'\r') && text.ends_with(|last| last != '\n');
        Self { text, first_unit, bytes, is_plain }
    }

    pub(crate) fn into_owned(self) -> Subject<'static> {
        let Subject { text, first_unit, bytes, is_plain } = self;
        Subject { text: Cow::Owned(text.into_owned()), first_unit, bytes, is_plain }
    }

    fn byte_at(&self, unit: usize) -> usize {
        let unit = unit.saturating_sub(self.first_unit);
        if self.bytes.is_empty() { unit.min(self.text.len()) } else { self.bytes[unit.min(self.bytes.len() - 1)] }
    }

    fn unit_at(&self, byte: usize) -> i32 {
        let unit = if self.bytes.is_empty() { byte } else { self.bytes.partition_point(|at| *at <= byte) - 1 };
        (self.first_unit + unit) as i32
    }
}

/// The subjects that an engine has searched lately, the latest first, under the numbers that it handed out.
#[derive(Default)]
pub(crate) struct Subjects {
    recent: VecDeque<(i64, Subject<'static>)>,
    last_number: i64,
}

impl Subjects {
    pub(crate) fn new_number(&mut self) -> i64 {
        self.last_number += 1;
        self.last_number
    }

    pub(crate) fn get_or_insert(&mut self, number: i64, make: impl FnOnce() -> Subject<'static>) -> &Subject<'static> {
        match self.recent.iter().position(|(known, _)| *known == number) {
            Some(position) => self.recent.swap(0, position),
            None => {
                self.recent.truncate(KEPT_SUBJECTS - 1);
                self.recent.push_front((number, make()));
            }
        }
        &self.recent[0].1
    }
}
