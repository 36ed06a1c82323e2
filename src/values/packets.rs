//! This side of `riser.runtime.Packer` and `Unpacker`. A packet is an array of objects, whose first is an array of words.

use riser_interp::{Failure, Local, Passed};
use riser_shapes::Type;

use super::{Pack, Unpack, reference};
use crate::error::Result;
use crate::{Caller, Error};

/// A script can name one big string a million times. So its value may take only this many times the heap's limit once
/// it is the host's.
const EXPANSION: usize = 4;

pub struct Packer<'a> {
    pub(super) caller: Caller<'a>,
    pub(super) words: Vec<i64>,
    objects: Vec<Local>,
}

impl Packer<'_> {
    pub(super) fn packet(caller: &mut Caller<'_>, value: impl Pack) -> Result<Passed> {
        let mut packer = Packer { caller: caller.reborrow(), words: Vec::new(), objects: Vec::new() };
        value.pack(&mut packer)?;
        packer.finish().map(Passed::Ref).map_err(|failure| packer.caller.error(failure))
    }

    #[inline]
    pub(super) fn push(&mut self, passed: Passed) {
        match passed {
            Passed::Word(word) => self.words.push(word),
            Passed::Ref(object) => self.objects.push(object),
        }
    }

    /// Their number, and then each.
    pub(super) fn items(&mut self, items: impl ExactSizeIterator<Item: Pack>) -> Result<()> {
        self.words.push(items.len() as i64);
        items.into_iter().try_for_each(|item| item.pack(self))
    }

    fn finish(&mut self) -> Result<Local, Failure> {
        let cx = &mut self.caller.cx;
        let words = cx.new_array(&self.words)?;
        let packet = cx.new_array_of(Type::OBJECT, i32::try_from(self.objects.len() + 1).unwrap_or(i32::MAX))?;
        for (index, &object) in (0..).zip([words].iter().chain(&self.objects)) {
            cx.set_element(packet, index, object)?;
        }
        Ok(packet)
    }
}

/// A script can forge a packet, so nothing in one is trusted.
pub struct Unpacker<'a> {
    pub(super) caller: Caller<'a>,
    objects: Local,
    words: Local,
    next_word: usize,
    next_object: i32,
    /// The bytes that the value may still take.
    room: usize,
}

impl Unpacker<'_> {
    pub(super) fn packet<T: Unpack>(caller: &mut Caller<'_>, passed: Passed) -> Result<T> {
        let objects = reference(passed);
        let words = caller.cx.element(objects, 0).map_err(|failure| caller.error(failure))?;
        let room = (caller.cx.vm().heap.stats().max_bytes as usize).saturating_mul(EXPANSION);
        T::unpack(&mut Unpacker { caller: caller.reborrow(), objects, words, next_word: 0, next_object: 1, room })
    }

    #[inline]
    pub(super) fn word(&mut self) -> Result<i64> {
        self.next_word += 1;
        let word = self.caller.cx.elements(self.words).ok().and_then(|words| words.get(self.next_word - 1));
        word.copied().ok_or_else(|| Error::Value("the script's value ends too soon".to_owned()))
    }

    pub(super) fn reference(&mut self) -> Result<Local> {
        self.next_object += 1;
        let object = self.caller.cx.element(self.objects, self.next_object - 1);
        let object = object.map_err(|failure| self.caller.error(failure))?;
        self.take_room(self.caller.cx.text(object).map_or(0, |text| text.len()))?;
        Ok(object)
    }

    /// The number of items that follow, each of which will take this many bytes.
    pub(super) fn count(&mut self, size: usize) -> Result<usize> {
        let count = self.word()? as usize;
        self.take_room(count.saturating_mul(size.max(1)))?;
        Ok(count)
    }

    pub(super) fn items<T: Unpack, C: FromIterator<T>>(&mut self) -> Result<C> {
        (0..self.count(size_of::<T>())?).map(|_| T::unpack(self)).collect()
    }

    fn take_room(&mut self, bytes: usize) -> Result<()> {
        let too_big = || Error::Value(format!("the script's value is more than {EXPANSION} times the heap's limit"));
        self.room = self.room.checked_sub(bytes).ok_or_else(too_big)?;
        Ok(())
    }
}
