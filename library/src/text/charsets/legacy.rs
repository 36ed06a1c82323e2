//! The character sets from before Unicode. `encoding_rs` has the web's versions of them, which fill gaps and fold
//! several sets into one, so each is narrowed here to Java's.

use std::ops::RangeInclusive;

use encoding_rs::{EUC_JP, EncoderResult, Encoding, GB18030};

use super::Stop;

/// The bytes that ISO 8859 keeps for control characters, and Windows uses for others.
const CONTROLS: RangeInclusive<u8> = 0x80..=0x9f;

/// The most bytes of one character.
const LONGEST: usize = 4;

/// A set with one byte for each character, of which the first half is ASCII.
#[derive(Clone, Copy)]
pub(crate) struct CodePage {
    pub(super) encoding: &'static Encoding,
    /// Whether [`CONTROLS`] are control characters. If not, those that the web makes so are undefined.
    pub(super) has_controls: bool,
    /// The bytes that mean something else in Java, or nothing.
    pub(super) changes: &'static [(u8, Option<char>)],
}

impl CodePage {
    pub(super) fn decode(self, byte: u8) -> Option<char> {
        if byte.is_ascii() || (self.has_controls && CONTROLS.contains(&byte)) {
            return Some(byte.into());
        }
        if let Some(&(_, changed)) = self.changes.iter().find(|(changed, _)| *changed == byte) {
            return changed;
        }
        let mut unit = [0; 2];
        let mut decoder = self.encoding.new_decoder_without_bom_handling();
        let written = decoder.decode_to_utf16_without_replacement(&[byte], &mut unit, true).2;
        char::from_u32(unit[0].into()).filter(|c| written == 1 && !c.is_control())
    }

    pub(super) fn encode(self, c: char) -> Option<u8> {
        let changed = self.changes.iter().find(|(_, changed)| *changed == Some(c)).map(|(byte, _)| *byte);
        let plain = u8::try_from(c).ok().filter(|byte| byte <= CONTROLS.end());
        let byte = changed.or(plain).or_else(|| web_bytes(self.encoding, c).map(|(bytes, _)| bytes[0]))?;
        (self.decode(byte) == Some(c)).then_some(byte)
    }
}

/// A Chinese, Japanese or Korean set: ASCII, and longer characters whose first byte is beyond it.
#[derive(Clone, Copy)]
pub(crate) struct MultiByte {
    pub(super) encoding: &'static Encoding,
    /// The length of the character that starts so, or nothing if no character does.
    pub(super) length: fn(&[u8]) -> Option<usize>,
    /// Whether Java's set has a character with these bytes, which the web's has.
    pub(super) includes: fn(&[u8]) -> bool,
    /// The web's characters that are others in Java, each with that other.
    pub(super) changes: &'static [(char, char)],
}

impl MultiByte {
    pub(super) fn decode(self, bytes: &[u8], units: &mut Vec<u16>) -> Result<usize, Stop> {
        if bytes[0].is_ascii() {
            units.push(bytes[0].into());
            return Ok(1);
        }
        let length = (self.length)(bytes).ok_or(Stop::Malformed(1))?;
        let own = bytes.get(..length).ok_or(Stop::Incomplete(bytes.len()))?;
        let text = self.encoding.decode_without_bom_handling_and_without_replacement(own);
        let Some(text) = text.filter(|_| (self.includes)(own)) else {
            // Most sets start again at the second byte, if a character can start with that.
            let is_greedy = self.encoding == EUC_JP || self.encoding == GB18030;
            let can_start = |next: &u8| next.is_ascii() || (self.length)(&[*next]).is_some();
            let is_cut_short = !is_greedy && own.get(1).is_none_or(can_start);
            return Err(if is_cut_short { Stop::Malformed(1) } else { Stop::Unmappable(length) });
        };
        for c in text.chars() {
            let c = self.changes.iter().find(|(web, _)| *web == c).map_or(c, |(_, java)| *java);
            units.extend_from_slice(c.encode_utf16(&mut [0; 2]));
        }
        Ok(length)
    }

    pub(super) fn encode(self, c: char, out: &mut Vec<u8>) -> bool {
        let change = self.changes.iter().find(|(web, java)| *web == c || *java == c);
        let web = change.map_or(Some(c), |&(web, java)| (java == c).then_some(web));
        let Some((bytes, length)) = web.and_then(|web| web_bytes(self.encoding, web)) else { return false };
        let own = &bytes[..length];
        let is_included = own[0].is_ascii() || ((self.length)(own) == Some(length) && (self.includes)(own));
        if is_included {
            out.extend_from_slice(own);
        }
        is_included
    }
}

/// The bytes of a character in the web's version of a set, and how many they are.
fn web_bytes(encoding: &'static Encoding, c: char) -> Option<([u8; LONGEST], usize)> {
    let mut bytes = [0; LONGEST];
    let (result, _, length) =
        encoding.new_encoder().encode_from_utf8_without_replacement(c.encode_utf8(&mut [0; 4]), &mut bytes, true);
    (result == EncoderResult::InputEmpty).then_some((bytes, length))
}
