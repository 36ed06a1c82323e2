//! Rewrites a pattern from Java's syntax into fancy-regex's.
//!
//! The result uses no flags and no group names: each construct is written in a form that means what Java's means
//! under the flags that hold at its place.

use std::collections::BTreeMap;

use super::classes::{self, Escape};
use super::cursor::{Cursor, Fault, Token, check_size, flag};
use super::subject::Kind;

const INLINE_FLAGS: [(char, i32); 7] = [
    ('i', flag::CASE_INSENSITIVE),
    ('d', flag::UNIX_LINES),
    ('m', flag::MULTILINE),
    ('s', flag::DOTALL),
    ('u', flag::UNICODE_CASE),
    ('x', flag::COMMENTS),
    ('U', flag::UNICODE_CLASSES | flag::UNICODE_CASE),
];

/// An automaton has a copy of an operand for each repetition. Past this size, the repetitions are counted instead.
const MAX_UNROLLED: u64 = 2000;
/// The size of a class with a Unicode property, where any other class or character is one.
const PROPERTY_SIZE: u64 = 20;

const ANY: &str = "(?s:.)";

pub(super) struct Translation {
    pub(super) source: String,
    /// The name of each group, from group 0 on.
    pub(super) groups: Vec<Option<String>>,
    /// Whether it has `\G`.
    pub(super) continues: bool,
    /// Whether it has something that is written otherwise for another kind of subject.
    pub(super) depends_on_kind: bool,
    /// That of all the characters and classes in its automata.
    pub(super) size: u64,
}

/// What was written last, which decides what a quantifier after it means.
#[derive(Clone, Copy)]
enum Operand {
    None,
    /// Its text starts at this byte, and the size was as given before it.
    Consuming(usize, u64),
    /// An assertion, whose text starts at this byte. fancy-regex will not repeat one.
    Assertion(usize),
}

struct OpenGroup {
    outer_flags: i32,
    /// The byte at which its text starts.
    start: usize,
    size_before: u64,
    consumed_before: usize,
    referred_before: bool,
}

struct Translator {
    kind: Kind,
    depends_on_kind: bool,
    cursor: Cursor,
    out: String,
    groups: Vec<Option<String>>,
    numbers: BTreeMap<String, usize>,
    open: Vec<OpenGroup>,
    size: u64,
    /// How many consuming operands have been written, outside look-arounds that are closed.
    consumed: usize,
    /// Whether the innermost open group has a back reference, outside look-arounds that are closed.
    refers: bool,
    continues: bool,
}

/// The result is right only for subjects of this kind, and simpler ones.
pub(super) fn translate(pattern: &str, flags: i32, kind: Kind) -> Result<Translation, Fault> {
    let mut translator = Translator {
        kind,
        depends_on_kind: false,
        cursor: Cursor::new(pattern, flags)?,
        out: String::new(),
        groups: vec![None],
        numbers: BTreeMap::new(),
        open: Vec::new(),
        size: 0,
        consumed: 0,
        refers: false,
        continues: false,
    };
    let mut operand = Operand::None;
    while let Some(token) = translator.cursor.next() {
        operand = translator.item(token, operand)?;
        check_size(translator.out.len())?;
    }
    if !translator.open.is_empty() {
        return Err(translator.cursor.fault_ahead("Unclosed group"));
    }
    let Translator { out: source, groups, continues, depends_on_kind, size, .. } = translator;
    Ok(Translation { source, groups, continues, depends_on_kind, size })
}

impl Translator {
    fn item(&mut self, token: Token, before: Operand) -> Result<Operand, Fault> {
        self.depends_on_kind |=
            token == Token::Plain('$') || (token == Token::Plain('^') && self.cursor.has(flag::MULTILINE));
        let class = match token {
            Token::Plain('(') => return self.open_group(),
            Token::Plain(')') => return self.close_group(),
            Token::Plain('|') => return Ok(self.write("|", Operand::None)),
            Token::Plain(c @ ('*' | '+' | '?' | '{')) => return self.quantifier(c, before),
            Token::Plain('^') => return Ok(self.assertion(&self.line_start())),
            Token::Plain('$') => return Ok(self.assertion(&self.line_end(self.cursor.has(flag::MULTILINE)))),
            Token::Plain('\\') => return self.escape(),
            Token::Plain('.') if self.cursor.has(flag::DOTALL) => ANY.to_string(),
            Token::Plain('.') => format!("[^{}]", self.line_breaks()),
            Token::Plain('[') => classes::bracketed(&mut self.cursor, 0)?,
            Token::Plain(c) | Token::Quoted(c) => classes::literal(&self.cursor, c.into()),
        };
        Ok(self.consuming(&class))
    }

    fn write(&mut self, text: &str, operand: Operand) -> Operand {
        self.out.push_str(text);
        self.consumed += usize::from(matches!(operand, Operand::Consuming(..)));
        operand
    }

    fn consuming(&mut self, text: &str) -> Operand {
        let operand = Operand::Consuming(self.out.len(), self.size);
        let has_property = [r"\p{", r"\P{", r"\w"].iter().any(|name| text.contains(name));
        self.size = self.size.saturating_add(if has_property { PROPERTY_SIZE } else { 1 });
        self.write(text, operand)
    }

    fn assertion(&mut self, text: &str) -> Operand {
        self.write(text, Operand::Assertion(self.out.len()))
    }

    fn line_breaks(&self) -> &'static str {
        if self.cursor.has(flag::UNIX_LINES) { r"\n" } else { r"\n\r\x85\x{2028}\x{2029}" }
    }

    /// Fails between a carriage return and a line feed, where those two make one line break.
    fn outside_line_break(&self) -> &'static str {
        if self.cursor.has(flag::UNIX_LINES) { "" } else { r"(?!(?<=\r)\n)" }
    }

    /// `\R`. Where it is repeated, it never takes the carriage return of a pair alone.
    fn any_line_break(&self) -> &'static str {
        let is_whole_group =
            self.cursor.ahead(0) == Some(')') && (self.out.ends_with('(') || self.out.ends_with("(?:"));
        match self.cursor.ahead(is_whole_group.into()) {
            _ if self.kind >= Kind::Unix => r"[\n-\r]",
            Some('*' | '+' | '?' | '{') => r"(?>\r\n|[\n-\r\x85\x{2028}\x{2029}])",
            _ => r"(?:\r\n|[\n-\r\x85\x{2028}\x{2029}])",
        }
    }

    fn line_start(&self) -> String {
        if !self.cursor.has(flag::MULTILINE) {
            return r"\A".to_string();
        } else if self.kind >= Kind::Unix {
            return if self.kind == Kind::Plain { "(?m:^)" } else { r"(?m:^)(?!\z)" }.to_string();
        }
        format!(r"(?<![^{}]){}(?!\z)", self.line_breaks(), self.outside_line_break())
    }

    /// The end of any line, or else only that of the last.
    fn line_end(&self, of_any_line: bool) -> String {
        let (breaks, outside) = (self.line_breaks(), self.outside_line_break());
        match (of_any_line, self.cursor.has(flag::UNIX_LINES)) {
            (true, _) if self.kind >= Kind::Unix => "(?m:$)".to_string(),
            (false, _) if self.kind == Kind::Plain => r"\z".to_string(),
            (true, _) => format!("(?![^{breaks}]){outside}"),
            (false, true) => r"(?=\n?\z)".to_string(),
            (false, false) => format!(r"(?=(?:\r\n|[{breaks}])?\z){outside}"),
        }
    }

    fn word_boundary(&self, wanted: bool) -> String {
        if self.kind >= Kind::Ascii {
            return if wanted { r"\b" } else { r"\B" }.to_string();
        }
        let word = classes::word(&self.cursor);
        let (after_word, after_other) = if wanted { ('!', '=') } else { ('=', '!') };
        format!("(?:(?<=[{word}])(?{after_word}[{word}])|(?<![{word}])(?{after_other}[{word}]))")
    }

    fn escape(&mut self) -> Result<Operand, Fault> {
        let Some(letter) = self.cursor.take_if(|c| "AzZGbBRkXN123456789".contains(c)) else {
            let class = match classes::escape(&mut self.cursor)? {
                Escape::Character(code_point) => classes::literal(&self.cursor, code_point),
                Escape::Class(class) => class,
            };
            return Ok(self.consuming(&class));
        };
        self.continues |= letter == 'G';
        self.depends_on_kind |= "ZbBR".contains(letter);
        Ok(match letter {
            // fancy-regex gives up at the first failure of a `\G` that seems to come first, even in a look-behind.
            'G' if !self.open.is_empty() => self.assertion(r"(?:\G|\G)"),
            'A' | 'z' | 'G' => self.assertion(&format!(r"\{letter}")),
            'Z' => self.assertion(&self.line_end(false)),
            'b' if (0..3).map(|at| self.cursor.ahead(at)).eq("{g}".chars().map(Some)) => {
                return Err(self.cursor.fault(r"Riser does not support \b{g}"));
            }
            'b' | 'B' => self.assertion(&self.word_boundary(letter == 'b')),
            'R' => self.consuming(self.any_line_break()),
            'X' | 'N' => return Err(self.cursor.fault(format!(r"Riser does not support \{letter}"))),
            'k' => {
                if !self.cursor.eat('<') {
                    return Err(self.cursor.fault_ahead(r"\k is not followed by '<' for named capturing group"));
                }
                let name = self.group_name()?;
                let missing = || self.cursor.fault(format!("named capturing group <{name}> does not exist"));
                self.back_reference(*self.numbers.get(&name).ok_or_else(missing)?)
            }
            _ => {
                // A further digit belongs to the number only if there is such a group.
                let longer = |number: usize, c: char| c.to_digit(10).map(|digit| number * 10 + digit as usize);
                let (mut number, count) = (longer(0, letter).unwrap_or(0), self.groups.len());
                while let Some(c) = self.cursor.take_if(|c| longer(number, c).is_some_and(|next| next < count)) {
                    number = longer(number, c).unwrap_or(number);
                }
                self.back_reference(number)
            }
        })
    }

    fn back_reference(&mut self, group: usize) -> Operand {
        let folding = if self.cursor.has(flag::CASE_INSENSITIVE) { "i" } else { "" };
        let text = if group < self.groups.len() { format!(r"(?{folding}:\{group})") } else { classes::NOTHING.into() };
        self.refers = true;
        self.consuming(&text)
    }

    /// Reads a name and its closing `>`.
    fn group_name(&mut self) -> Result<String, Fault> {
        if !self.cursor.ahead(0).is_some_and(|c| c.is_ascii_alphabetic()) {
            return Err(self.cursor.fault_ahead("capturing group name does not start with a Latin letter"));
        }
        let name = self.cursor.take_while(|c| c.is_ascii_alphanumeric());
        if self.cursor.eat('>') {
            Ok(name)
        } else {
            Err(self.cursor.fault_ahead("named capturing group is missing trailing '>'"))
        }
    }

    fn open_group(&mut self) -> Result<Operand, Fault> {
        let outer_flags = self.cursor.flags;
        let opening = if !self.cursor.eat('?') {
            self.groups.push(None);
            "(".to_string()
        } else if let Some(kind) = self.cursor.take_if(|c| ":=!>".contains(c)) {
            format!("(?{kind}")
        } else if !self.cursor.eat('<') {
            self.inline_flags();
            match self.cursor.take_if(|c| c == ':' || c == ')') {
                Some(':') => "(?:".to_string(),
                Some(_) => return Ok(Operand::None),
                None => return Err(self.cursor.fault_ahead("Unknown inline modifier")),
            }
        } else if let Some(kind) = self.cursor.take_if(|c| "=!".contains(c)) {
            format!("(?<{kind}")
        } else {
            let name = self.group_name()?;
            if self.numbers.insert(name.clone(), self.groups.len()).is_some() {
                return Err(self.cursor.fault(format!("Named capturing group <{name}> is already defined")));
            }
            self.groups.push(Some(name));
            "(".to_string()
        };
        let (start, consumed_before) = (self.out.len(), self.consumed);
        self.open.push(OpenGroup {
            outer_flags,
            start,
            size_before: self.size,
            consumed_before,
            referred_before: std::mem::take(&mut self.refers),
        });
        Ok(self.write(&opening, Operand::None))
    }

    fn inline_flags(&mut self) {
        let bit = |c: char| INLINE_FLAGS.iter().find(|(letter, _)| *letter == c).map(|(_, bit)| *bit);
        let read = |cursor: &mut Cursor| {
            cursor.take_while(|c| bit(c).is_some()).chars().filter_map(bit).fold(0, |all, bit| all | bit)
        };
        self.cursor.flags |= read(&mut self.cursor);
        if self.cursor.eat('-') {
            self.cursor.flags &= !read(&mut self.cursor);
        }
    }

    fn close_group(&mut self) -> Result<Operand, Fault> {
        let group = self.open.pop().ok_or_else(|| self.cursor.fault_before("Unmatched closing ')'"))?;
        self.cursor.flags = group.outer_flags;
        let opening = &self.out[group.start..];
        let looks_around = ["(?=", "(?!", "(?<"].iter().any(|kind| opening.starts_with(kind));
        if self.refers && opening.starts_with("(?<") {
            return Err(self.cursor.fault_before("Look-behind group does not have an obvious maximum length"));
        }
        self.refers = group.referred_before || (self.refers && !looks_around);
        if looks_around || (opening.starts_with("(?") && self.consumed == group.consumed_before) {
            self.consumed = group.consumed_before;
            return Ok(self.write(")", Operand::Assertion(group.start)));
        }
        self.size = self.size.saturating_add(1);
        Ok(self.write(")", Operand::Consuming(group.start, group.size_before)))
    }

    fn quantifier(&mut self, first: char, before: Operand) -> Result<Operand, Fault> {
        let (mut text, least, copies) =
            if first == '{' { self.counts()? } else { (first.to_string(), u32::from(first == '+'), 1) };
        match before {
            Operand::None if first != '{' => {
                return Err(self.cursor.fault(format!("Dangling meta character '{first}'")));
            }
            _ => text.extend(['?', '+'].into_iter().find(|manner| self.cursor.eat(*manner))),
        }
        match before {
            Operand::Consuming(start, size_before) => {
                self.unroll_or_count(start, size_before, copies);
                self.out.push_str(&text);
            }
            Operand::Assertion(start) if least == 0 => {
                self.out.insert_str(start, "(?:");
                self.out.push_str("|)");
            }
            // Repeating an assertion, or nothing, changes nothing.
            Operand::Assertion(_) | Operand::None => {}
        }
        Ok(Operand::None)
    }

    /// Prepares the last operand for its quantifier. fancy-regex counts the repetitions of what has a look-around, except
    /// in a look-behind, which needs an automaton.
    fn unroll_or_count(&mut self, start: usize, size_before: u64, copies: u32) {
        let unrolled = (self.size - size_before).saturating_mul(copies.max(1).into());
        let looks_behind = |group: &OpenGroup| self.out[group.start..].starts_with("(?<");
        if copies <= 1 || unrolled <= MAX_UNROLLED || self.open.iter().any(looks_behind) {
            self.size = size_before.saturating_add(unrolled);
        } else {
            // A group may match nothing, and so repeat without end. Backtracking once each time lets a timeout stop it,
            // and leaving a choice open brings it to the limit on those.
            let is_group = self.out[start..].starts_with('(') && self.out[start..] != *ANY;
            let marker = if is_group { "(?:(?!)||(?!)))" } else { "(?=))" };
            self.out.insert_str(start, "(?:");
            self.out.push_str(marker);
        }
    }

    /// Reads the rest of `{least,most}`, and returns its text, `least`, and how many copies of the operand it needs.
    fn counts(&mut self) -> Result<(String, u32, u32), Fault> {
        let least = self.cursor.take_while(|c| c.is_ascii_digit());
        if least.is_empty() {
            return Err(self.cursor.fault_ahead("Illegal repetition"));
        }
        let most = if self.cursor.eat(',') { self.cursor.take_while(|c| c.is_ascii_digit()) } else { least.clone() };
        if !self.cursor.eat('}') {
            return Err(self.cursor.fault_ahead("Unclosed counted closure"));
        }
        match (least.parse::<i32>(), if most.is_empty() { Ok(i32::MAX) } else { most.parse() }) {
            (Ok(low), Ok(high)) if low <= high => {
                Ok((format!("{{{least},{most}}}"), low as u32, if most.is_empty() { low } else { high } as u32))
            }
            _ => Err(self.cursor.fault("Illegal repetition range")),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Kind, MAX_UNROLLED, translate};

    #[test]
    fn only_small_counts_are_unrolled() {
        let size = |pattern| translate(pattern, 0, Kind::Any).ok().unwrap().size;
        assert_eq!(size(r"\d{3}-[a-f]{2,8}x*"), 13);
        for pattern in ["a{5555555}", ".{0,2147483647}", "((a{99}){99}){99}", r"\p{L}{999}", r"(?U)\w{999}"] {
            assert!(size(pattern) <= MAX_UNROLLED, "{pattern}");
        }
        assert!(!translate(r"(?U)\w{999}", 0, Kind::Any).ok().unwrap().source.ends_with("]{999}"));
    }

    #[test]
    fn a_pattern_is_refused_if_it_or_its_translation_is_too_long() {
        let is_refused = |pattern: &str| match translate(pattern, 0, Kind::Any) {
            Ok(_) => false,
            Err(fault) => fault.description.contains("this long"),
        };
        assert!(!is_refused(&"word|".repeat(100_000)));
        assert!(is_refused(&"(?i)".repeat(2_000_000)));
        assert!(is_refused(&"$".repeat(100_000)));
        assert!(is_refused(&format!("[{}", r"\w".repeat(500_000))));
    }
}
