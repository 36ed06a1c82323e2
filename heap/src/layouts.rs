//! What the collector needs to know of each shape: how big its objects are, and which words are references.

use std::ops::Range;

use riser_shapes::{ELEMENTS_OFFSET, Layout, Rep, Shape, Tag};

use crate::{Obj, WORD, elements_size};

/// The words of an object that a mask can describe.
const MASK_WORDS: usize = u64::BITS as usize;

#[derive(Clone, Copy)]
enum Entry {
    /// An instance of at most [`MASK_WORDS`] words. Bit `n` of the mask is set if word `n` is a reference.
    Narrow {
        size: u32,
        mask: u64,
    },
    /// A bigger instance, whose references are listed in [`Layouts::wide`].
    Wide {
        size: u32,
        list: u32,
    },
    Primitives {
        element_size: u32,
    },
    References,
}

/// Where the references of one object are.
pub(crate) enum References<'a> {
    /// Bit `n` is set if word `n` is one.
    Mask(u64),
    /// Their offsets.
    Listed(&'a [u32]),
    /// Every word at these offsets.
    Run(Range<usize>),
}

impl References<'_> {
    /// Visits the offsets from last to first, so that a stack gives them back in order.
    #[inline(always)]
    pub(crate) fn for_each(self, mut visit: impl FnMut(usize)) {
        match self {
            References::Mask(mut mask) => {
                while mask != 0 {
                    let word = mask.ilog2();
                    mask ^= 1 << word;
                    visit(word as usize * WORD);
                }
            }
            References::Listed(offsets) => offsets.iter().rev().for_each(|&offset| visit(offset as usize)),
            References::Run(run) => (run.start / WORD..run.end / WORD).rev().for_each(|word| visit(word * WORD)),
        }
    }
}

#[derive(Default)]
pub(crate) struct Layouts {
    entries: Vec<Entry>,
    wide: Vec<Box<[u32]>>,
}

impl Layouts {
    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn add(&mut self, shape: &Shape) {
        assert_eq!(shape.tag.index(), self.entries.len(), "shapes are registered in order");
        let entry = match &shape.layout {
            Layout::Elements(Rep::Ref) => Entry::References,
            Layout::Elements(rep) => Entry::Primitives { element_size: rep.size() },
            &Layout::Object { size, ref fields } => {
                let offsets = fields.iter().filter(|(_, place)| place.rep == Rep::Ref).map(|(_, place)| place.offset);
                if size as usize <= MASK_WORDS * WORD {
                    Entry::Narrow { size, mask: offsets.fold(0, |mask, offset| mask | 1 << (offset as usize / WORD)) }
                } else {
                    self.wide.push(offsets.collect());
                    Entry::Wide { size, list: self.wide.len() as u32 - 1 }
                }
            }
        };
        self.entries.push(entry);
    }

    /// The size of an object that has this tag, and its references.
    #[inline(always)]
    pub(crate) fn describe(&self, object: Obj, tag: Tag) -> (usize, References<'_>) {
        let entry = &self.entries[tag.index()];
        // Tested apart, since a jump through a table would cost the usual case more.
        if let Entry::Narrow { size, mask } = *entry {
            return (size as usize, References::Mask(mask));
        }
        self.describe_entry(object, entry)
    }

    #[inline(never)]
    fn describe_entry(&self, object: Obj, entry: &Entry) -> (usize, References<'_>) {
        match *entry {
            Entry::Narrow { size, mask } => (size as usize, References::Mask(mask)),
            Entry::Wide { size, list } => (size as usize, References::Listed(&self.wide[list as usize])),
            Entry::Primitives { element_size } => (elements_size(element_size, object.length()), References::Mask(0)),
            Entry::References => {
                let size = elements_size(WORD as u32, object.length());
                (size, References::Run(ELEMENTS_OFFSET as usize..size))
            }
        }
    }
}
