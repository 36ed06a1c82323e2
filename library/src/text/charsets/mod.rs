//! Java's character sets. Where bytes are faulty, as many count as one fault as on the JVM, since that shows in the
//! number of replacement characters and in the messages of exceptions.

mod legacy;
mod names;

pub(crate) use names::find;

use legacy::{CodePage, MultiByte};

const REPLACEMENT: u16 = char::REPLACEMENT_CHARACTER as u16;
const BYTE_ORDER_MARK: char = '\u{feff}';

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Order {
    Big,
    Little,
    /// As the byte order mark says, and big-endian without one.
    Marked,
}

#[derive(Clone, Copy)]
pub(crate) enum Charset {
    Utf8,
    Ascii,
    Latin1,
    Utf16(Order),
    Utf32(Order),
    CodePage(CodePage),
    MultiByte(MultiByte),
}

/// Why decoding stopped, with the number of bytes at fault.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Stop {
    /// The bytes end within a character.
    Incomplete(usize),
    Malformed(usize),
    Unmappable(usize),
}

impl Stop {
    pub(crate) fn length(self) -> usize {
        let (Self::Incomplete(length) | Self::Malformed(length) | Self::Unmappable(length)) = self;
        length
    }
}

impl Charset {
    /// Decodes a whole text, with U+FFFD for each fault.
    pub(crate) fn decode(self, bytes: &[u8]) -> Vec<u16> {
        let (charset, mark) = self.opening(bytes);
        let (mut rest, mut units) = (&bytes[mark..], Vec::with_capacity(bytes.len()));
        while let (used, Some(stop)) = charset.decode_valid(rest, &mut units) {
            units.push(REPLACEMENT);
            rest = &rest[used + stop.length()..];
        }
        units
    }

    /// The character set of what follows the byte order mark of a text that starts so, and that mark's length.
    fn opening(self, bytes: &[u8]) -> (Self, usize) {
        use Order::*;
        match (self, bytes) {
            (Self::Utf16(Marked), [0xfe, 0xff, ..]) => (Self::Utf16(Big), 2),
            (Self::Utf16(Marked), [0xff, 0xfe, ..]) => (Self::Utf16(Little), 2),
            (Self::Utf32(Marked | Big), [0, 0, 0xfe, 0xff, ..]) => (Self::Utf32(Big), 4),
            (Self::Utf32(Marked | Little), [0xff, 0xfe, 0, 0, ..]) => (Self::Utf32(Little), 4),
            _ => (self, 0),
        }
    }

    /// Decodes up to the first fault, and gives the number of bytes before it. A byte order mark is a character here.
    pub(crate) fn decode_valid(self, bytes: &[u8], units: &mut Vec<u16>) -> (usize, Option<Stop>) {
        let mut used = 0;
        if let Self::Utf8 = self {
            let valid = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
            units.extend(valid.encode_utf16());
            used = valid.len();
        }
        while used < bytes.len() {
            match self.decode_one(&bytes[used..], units) {
                Ok(length) => used += length,
                Err(stop) => return (used, Some(stop)),
            }
        }
        (used, None)
    }

    /// Decodes the character that `bytes` start with, and gives its length.
    fn decode_one(self, bytes: &[u8], units: &mut Vec<u16>) -> Result<usize, Stop> {
        let incomplete = Stop::Incomplete(bytes.len());
        let (code, length): (u32, usize) = match self {
            Self::Utf8 => return Err(utf8_fault(bytes)),
            Self::Ascii if !bytes[0].is_ascii() => return Err(Stop::Malformed(1)),
            Self::Ascii | Self::Latin1 => (bytes[0].into(), 1),
            Self::CodePage(page) => (page.decode(bytes[0]).ok_or(Stop::Unmappable(1))?.into(), 1),
            Self::MultiByte(charset) => return charset.decode(bytes, units),
            Self::Utf16(order) => match number(bytes, 2, order).ok_or(incomplete)? {
                high @ 0xd800..0xdc00 => match number(&bytes[2..], 2, order).ok_or(incomplete)? {
                    low @ 0xdc00..0xe000 => (0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00), 4),
                    _ => return Err(Stop::Malformed(4)),
                },
                0xdc00..0xe000 => return Err(Stop::Malformed(2)),
                unit => (unit, 2),
            },
            Self::Utf32(order) => (number(bytes, 4, order).ok_or(incomplete)?, 4),
        };
        match (u16::try_from(code), char::from_u32(code)) {
            (Ok(unit), _) => units.push(unit),
            (_, Some(c)) => units.extend_from_slice(c.encode_utf16(&mut [0; 2])),
            _ => return Err(Stop::Malformed(length)),
        }
        Ok(length)
    }

    /// Encodes a whole text. What cannot be encoded becomes `?`, or U+FFFD in UTF-16 and UTF-32.
    pub(crate) fn encode(self, units: impl Iterator<Item = u16>, out: &mut Vec<u8>) {
        let mut decoded = char::decode_utf16(units).peekable();
        if matches!(self, Self::Utf16(Order::Marked)) && decoded.peek().is_some() {
            self.encode_one(BYTE_ORDER_MARK, out);
        }
        let is_wide = matches!(self, Self::Utf16(_) | Self::Utf32(_));
        let replacement = if is_wide { char::REPLACEMENT_CHARACTER } else { '?' };
        for c in decoded {
            if !c.is_ok_and(|c| self.encode_one(c, out)) {
                self.encode_one(replacement, out);
            }
        }
    }

    /// The index of the first unpaired surrogate, or of the first character that this set lacks.
    pub(crate) fn first_unencodable(self, units: impl Iterator<Item = u16>) -> Option<usize> {
        let (mut index, mut scratch) = (0, Vec::new());
        for c in char::decode_utf16(units) {
            scratch.clear();
            match c {
                Ok(c) if self.encode_one(c, &mut scratch) => index += c.len_utf16(),
                _ => return Some(index),
            }
        }
        None
    }

    /// Says whether this set has the character.
    #[inline]
    fn encode_one(self, c: char, out: &mut Vec<u8>) -> bool {
        match self {
            Self::Utf8 => out.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes()),
            Self::Ascii if !c.is_ascii() => return false,
            Self::Ascii | Self::Latin1 => return u8::try_from(c).map(|byte| out.push(byte)).is_ok(),
            Self::CodePage(page) => return page.encode(c).map(|byte| out.push(byte)).is_some(),
            Self::MultiByte(charset) => return charset.encode(c, out),
            Self::Utf16(order) => {
                let bytes = if order == Order::Little { u16::to_le_bytes } else { u16::to_be_bytes };
                out.extend(c.encode_utf16(&mut [0; 2]).iter().flat_map(|unit| bytes(*unit)));
            }
            Self::Utf32(Order::Little) => out.extend(u32::from(c).to_le_bytes()),
            Self::Utf32(_) => out.extend(u32::from(c).to_be_bytes()),
        }
        true
    }
}

/// The number in the first `width` bytes, if there are that many.
fn number(bytes: &[u8], width: usize, order: Order) -> Option<u32> {
    let (digits, append) = (bytes.get(..width)?.iter(), |value: u32, &byte: &u8| value << 8 | u32::from(byte));
    Some(if order == Order::Little { digits.rfold(0, append) } else { digits.fold(0, append) })
}

/// The fault that `bytes` start with. Java takes an encoded surrogate for one fault, where Unicode sees three.
fn utf8_fault(bytes: &[u8]) -> Stop {
    let start = &bytes[..bytes.len().min(4)];
    match start {
        [0xed, 0xa0..=0xbf] => Stop::Incomplete(2),
        [0xed, 0xa0..=0xbf, 0x80..=0xbf, ..] => Stop::Malformed(3),
        [0xed, 0xa0..=0xbf, ..] => Stop::Malformed(2),
        _ => {
            let length = str::from_utf8(start).err().and_then(|error| error.error_len());
            length.map_or(Stop::Incomplete(start.len()), Stop::Malformed)
        }
    }
}
