//! Java's regular expressions, on top of fancy-regex.
//!
//! A pattern is translated into fancy-regex's syntax, and a text is converted to UTF-8. Both are kept for a while,
//! since a program tends to use one pattern many times, and to search one text many times.

mod classes;
mod cursor;
mod properties;
mod subject;
mod translate;

use std::collections::HashMap;
use std::ops::Range;

use ahash::RandomState;
use fancy_regex::{Regex, RegexBuilder, RegexInput};

pub(crate) use cursor::Fault;
use subject::Kind;
pub(crate) use subject::{Subject, Subjects};
use translate::{Translation, translate};

/// When this many patterns are kept, or what their counts add to their sizes comes to this, all are forgotten.
const KEPT_PATTERNS: usize = 512;
const KEPT_SIZE: u64 = 40_000;
/// No pattern counts for more, so that a few large ones do not keep driving each other out.
const MOST_COUNTED: u64 = KEPT_SIZE / 4;

/// Counted repetition of a Unicode class outgrows the default limit on an automaton's bytes.
const AUTOMATON_BYTES: usize = 64 << 20;

/// Where a match must lie in its subject.
#[derive(Clone, Copy)]
pub(crate) enum Anchor {
    Anywhere,
    AtStart,
    Whole,
    /// Anywhere but at the start, where an empty match has been found.
    Beyond,
}

/// What a translation stands between: nothing, what takes it to the end, or what keeps it from the start.
const SURROUNDINGS: [(&str, &str); 3] = [("", ""), ("", r"\z"), (r"(?!\G)", "")];

/// The kind of subject that a translation is for, and the index of its surroundings.
type Form = (Kind, usize);

/// A valid pattern. Each of its forms is compiled when it is first used.
pub(crate) struct Pattern {
    pub(crate) source: String,
    flags: i32,
    /// The name of each group, from group 0 on.
    pub(crate) group_names: Vec<Option<String>>,
    /// Whether it has `\G`, which matches only where fancy-regex starts to search.
    continues: bool,
    depends_on_kind: bool,
    /// Those that have been used, each with its patience.
    forms: Vec<(Form, Regex, usize)>,
}

impl Pattern {
    /// Looks for a match in `region`, at or after `from`, and writes the start and end of each group in UTF-16 units, or -1.
    /// It fails if it has to backtrack more than `patience` times.
    pub(crate) fn search(
        &mut self,
        anchor: Anchor,
        subject: &Subject,
        region: Range<usize>,
        from: usize,
        bounds: &mut [i32],
        patience: usize,
    ) -> Result<bool, fancy_regex::Error> {
        let has_groups = self.group_names.len() > 1;
        let (surroundings, from) = match anchor {
            Anchor::Anywhere | Anchor::AtStart => (0, from),
            Anchor::Whole => (1, from),
            Anchor::Beyond if self.continues => (2, from),
            Anchor::Beyond => (0, from + 1),
        };
        let (start, end) = (subject.byte_at(region.start), subject.byte_at(region.end));
        let (text, kind) = subject.part(start..end);
        let regex = self.compiled((if self.depends_on_kind { kind } else { Kind::Any }, surroundings), patience)?;
        let input = RegexInput::new(text).from_pos(subject.byte_at(from).clamp(start, end) - start);
        let input = input.anchored(matches!(anchor, Anchor::AtStart | Anchor::Whole));
        let span = |found: fancy_regex::Match| {
            [found.start(), found.end()].map(|byte| subject.unit_at(start + byte).min(region.end as i32))
        };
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

    /// A compiled form keeps the stack that its deepest search has needed.
    pub(crate) fn forget_forms(&mut self) {
        self.forms.clear();
    }

    fn compiled(&mut self, form: Form, patience: usize) -> Result<&Regex, fancy_regex::Error> {
        if let Some(at) = self.forms.iter().position(|(known, _, limit)| (*known, *limit) == (form, patience)) {
            return Ok(&self.forms[at].1);
        }
        let translation = translate(&self.source, self.flags, form.0).expect("it was translated before");
        let (opening, ending) = SURROUNDINGS[form.1];
        let mut builder = RegexBuilder::new(&format!("{opening}(?:{}){ending}", translation.source));
        // The optimizer merges nested repetitions in ways that change what `(.+?)*+` matches.
        builder.optimize(false);
        let regex = builder.backtrack_limit(patience).delegate_size_limit(AUTOMATON_BYTES).build()?;
        self.forms.retain(|(known, ..)| *known != form);
        Ok(&self.forms.push_mut((form, regex, patience)).1)
    }
}

/// The patterns that an engine has used lately, under numbers that it never hands out again.
pub(crate) struct Patterns {
    kept: Vec<Pattern>,
    /// The number of the first of those.
    first: i64,
    size: u64,
    numbers: HashMap<(String, i32), i64, RandomState>,
}

impl Default for Patterns {
    fn default() -> Self {
        Self { kept: Vec::new(), first: 0, size: 0, numbers: HashMap::with_hasher(RandomState::with_seeds(1, 2, 3, 4)) }
    }
}

impl Patterns {
    pub(crate) fn number(&mut self, source: String, flags: i32) -> Result<i64, Fault> {
        let key = (source, flags);
        if let Some(&number) = self.numbers.get(&key) {
            return Ok(number);
        }
        // No other translation is longer than this one, so none can fail if this does not.
        let Translation { groups: group_names, continues, depends_on_kind, size, .. } =
            translate(&key.0, flags, Kind::Any)?;
        if self.kept.len() == KEPT_PATTERNS || self.size >= KEPT_SIZE {
            (self.first, self.size) = (self.first + KEPT_PATTERNS as i64, 0);
            self.kept.clear();
            self.numbers.clear();
        }
        self.size += size.saturating_sub(key.0.len() as u64).min(MOST_COUNTED);
        let number = self.first + self.kept.len() as i64;
        self.kept.push(Pattern {
            source: key.0.clone(),
            flags,
            group_names,
            continues,
            depends_on_kind,
            forms: Default::default(),
        });
        self.numbers.insert(key, number);
        Ok(number)
    }

    pub(crate) fn get(&mut self, number: i64) -> Option<&mut Pattern> {
        self.kept.get_mut(usize::try_from(number.checked_sub(self.first)?).ok()?)
    }
}
