//! Interned names. Each engine has its own table, which starts with lists of well-known names in a fixed order, so
//! those names are compile-time constants that a `match` can use.

use std::hash::Hasher;

use rustc_hash::FxHasher;

/// An identifier, as an index into its engine's [`Names`]. Terms and types share names.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Name(u32);

impl Name {
    /// A dense index, for side tables.
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// A list of well-known names that continues another. [`known_names!`](crate::known_names) declares one.
pub struct KnownNames {
    pub parent: Option<&'static KnownNames>,
    pub texts: &'static [&'static str],
}

impl KnownNames {
    /// The name of the first entry spelled `text`, so a list may repeat what its parent has.
    pub const fn name(&self, text: &str) -> Name {
        match self.find(text) {
            Some(index) => Name(index as u32),
            None => panic!("not a well-known name"),
        }
    }

    const fn first_index(&self) -> usize {
        match self.parent {
            Some(parent) => parent.first_index() + parent.texts.len(),
            None => 0,
        }
    }

    const fn find(&self, text: &str) -> Option<usize> {
        if let Some(parent) = self.parent
            && let Some(index) = parent.find(text)
        {
            return Some(index);
        }
        let mut index = 0;
        while index < self.texts.len() {
            if same_bytes(self.texts[index].as_bytes(), text.as_bytes()) {
                return Some(self.first_index() + index);
            }
            index += 1;
        }
        None
    }
}

const fn same_bytes(left: &[u8], right: &[u8]) -> bool {
    if left.len() != right.len() {
        return false;
    }
    let mut index = 0;
    while index < left.len() && left[index] == right[index] {
        index += 1;
    }
    index == left.len()
}

/// Declares a `Name` constant for each entry, and `ALL`, the list to give to [`Names::with_known`].
///
/// ```text
/// riser_syntax::known_names! {
///     after Some(&riser_syntax::known::ALL);
///     APPLY = "apply",
/// }
/// ```
#[macro_export]
macro_rules! known_names {
    (after $parent:expr; $($constant:ident = $text:literal),* $(,)?) => {
        pub const ALL: $crate::KnownNames = $crate::KnownNames { parent: $parent, texts: &[$($text),*] };
        $(pub const $constant: $crate::Name = ALL.name($text);)*
    };
}

const VACANT: u32 = u32::MAX;
const INITIAL_SLOTS: usize = 4096;

/// The table of names: all spellings in one string, found through an open-addressed index.
#[derive(Clone)]
pub struct Names {
    spellings: String,
    /// Name `i` is spelled `spellings[bounds[i]..bounds[i + 1]]`.
    bounds: Vec<u32>,
    slots: Vec<u32>,
}

impl Default for Names {
    fn default() -> Names {
        Names::with_known(&crate::known::ALL)
    }
}

impl Names {
    /// A table in which the constants of `known` and of its parents are valid. The first parent must be
    /// [`known::ALL`](crate::known::ALL), which the parser relies on.
    pub fn with_known(known: &KnownNames) -> Names {
        let mut names = Names { spellings: String::new(), bounds: vec![0], slots: vec![VACANT; INITIAL_SLOTS] };
        names.add_known(known);
        names
    }

    fn add_known(&mut self, known: &KnownNames) {
        if let Some(parent) = known.parent {
            self.add_known(parent);
        }
        for text in known.texts {
            match self.find(text) {
                // A repeated entry still takes up its index, since the constants count positions.
                Some(_) => _ = self.push(text),
                None => _ = self.intern(text),
            }
        }
    }

    pub fn intern(&mut self, text: &str) -> Name {
        let slot = self.slot_of(text);
        if self.slots[slot] != VACANT {
            return Name(self.slots[slot]);
        }
        let name = self.push(text);
        self.slots[slot] = name.0;
        if self.bounds.len() * 2 > self.slots.len() {
            self.grow();
        }
        name
    }

    /// The name spelled `text`, if anything has interned it.
    pub fn find(&self, text: &str) -> Option<Name> {
        let entry = self.slots[self.slot_of(text)];
        (entry != VACANT).then_some(Name(entry))
    }

    pub fn text(&self, name: Name) -> &str {
        &self.spellings[self.bounds[name.index()] as usize..self.bounds[name.index() + 1] as usize]
    }

    fn push(&mut self, text: &str) -> Name {
        let name = Name(self.bounds.len() as u32 - 1);
        self.spellings.push_str(text);
        self.bounds.push(self.spellings.len() as u32);
        name
    }

    fn slot_of(&self, text: &str) -> usize {
        let mut hasher = FxHasher::default();
        hasher.write(text.as_bytes());
        let mask = self.slots.len() - 1;
        let mut slot = hasher.finish() as usize & mask;
        while self.slots[slot] != VACANT && self.bytes(self.slots[slot] as usize) != text.as_bytes() {
            slot = (slot + 1) & mask;
        }
        slot
    }

    fn bytes(&self, index: usize) -> &[u8] {
        &self.spellings.as_bytes()[self.bounds[index] as usize..self.bounds[index + 1] as usize]
    }

    fn grow(&mut self) {
        let larger = vec![VACANT; self.slots.len() * 2];
        for entry in std::mem::replace(&mut self.slots, larger) {
            if entry != VACANT {
                let slot = self.slot_of(self.text(Name(entry)));
                self.slots[slot] = entry;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    mod more {
        #![allow(unreachable_pub)]
        crate::known_names! { after Some(&crate::known::ALL); REPEATED = "+", FRESH = "fresh" }
    }

    #[test]
    fn a_later_list_shares_the_names_it_repeats() {
        let mut names = Names::with_known(&more::ALL);
        assert_eq!(more::REPEATED, crate::known::PLUS);
        assert_eq!(names.intern("+"), more::REPEATED);
        assert_eq!(names.intern("fresh"), more::FRESH);
    }

    #[test]
    fn names_survive_growth() {
        let mut names = Names::default();
        let interned: Vec<Name> = (0..3 * INITIAL_SLOTS).map(|i| names.intern(&format!("n{i}"))).collect();
        for (i, name) in interned.into_iter().enumerate() {
            assert_eq!(names.find(&format!("n{i}")), Some(name));
            assert_eq!(names.text(name), format!("n{i}"));
        }
        assert_eq!(names.find("absent"), None);
    }
}
