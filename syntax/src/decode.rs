//! Bytes to text. Source is UTF-8, or UTF-16 as Windows tools write it. Anything else is refused rather than
//! guessed at, since a wrong guess would silently change the program's strings.

use std::fmt;
use std::io::{self, Read};

use crate::parser::MAX_SIZE;

/// More bytes than this are too many for the parser even as UTF-16, with its mark.
pub const MAX_SOURCE_BYTES: usize = 2 * (MAX_SIZE << 20) + 2;

#[derive(Clone, PartialEq, Eq, Debug)]
pub enum DecodeError {
    NotUtf8 { line: usize, byte: u8 },
    BrokenUtf16 { line: usize },
    Utf32,
    TooLarge,
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            DecodeError::NotUtf8 { line, byte } => {
                write!(f, "line {line} is not UTF-8: it has the byte 0x{byte:02X}")?;
                if let Some(c) = in_windows_1252(*byte) {
                    write!(f, ", which is `{c}` in Windows-1252")?;
                }
                write!(f, ". The file seems to be in a legacy code page. Save it as UTF-8, or convert it ")?;
                write!(f, "with `iconv -f WINDOWS-1252 -t UTF-8`, naming its own code page if that is another")
            }
            DecodeError::BrokenUtf16 { line } => {
                write!(f, "the file starts as UTF-16, but line {line} is not UTF-16; save it as UTF-8")
            }
            DecodeError::Utf32 => write!(f, "the file is in UTF-32; save it as UTF-8"),
            DecodeError::TooLarge => write!(f, "the file is larger than {MAX_SIZE} MiB; split it into several"),
        }
    }
}

impl std::error::Error for DecodeError {}

/// The visible character for a byte past ASCII, in the commonest legacy code page. From 0xA0 on, that is Latin-1.
fn in_windows_1252(byte: u8) -> Option<char> {
    const FROM_0X80: &str = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";
    let c = FROM_0X80.chars().nth(usize::from(byte.checked_sub(0x80)?)).unwrap_or(byte.into());
    (!c.is_whitespace()).then_some(c)
}

/// Decodes what a reader has. One that has no end is refused as too large.
pub fn read(reader: impl Read) -> io::Result<String> {
    let mut bytes = Vec::with_capacity(8 << 10);
    reader.take(MAX_SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    decode(bytes).map_err(|why| io::Error::new(io::ErrorKind::InvalidData, why))
}

/// The text of a source file, without its byte order mark. [`Sources::add`](crate::Sources::add) sees to line ends.
pub fn decode(mut bytes: Vec<u8>) -> Result<String, DecodeError> {
    if bytes.len() > MAX_SOURCE_BYTES {
        return Err(DecodeError::TooLarge);
    }
    match bytes[..] {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => return Err(DecodeError::Utf32),
        [0xFF, 0xFE, ..] => return decode_utf16(&bytes[2..], u16::from_le_bytes),
        [0xFE, 0xFF, ..] => return decode_utf16(&bytes[2..], u16::from_be_bytes),
        // With no mark, UTF-16 shows by the zero half of the ASCII characters that any source starts with.
        [1..=0x7F, 0, 1..=0x7F, 0, ..] => return decode_utf16(&bytes, u16::from_le_bytes),
        [0, 1..=0x7F, 0, 1..=0x7F, ..] => return decode_utf16(&bytes, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, ..] => _ = bytes.drain(..3),
        _ => {}
    }
    String::from_utf8(bytes).map_err(|error| {
        let (valid, rest) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
        DecodeError::NotUtf8 { line: last_line(valid), byte: rest[0] }
    })
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, DecodeError> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    for decoded in char::decode_utf16(pairs.iter().copied().map(unit)) {
        text.push(decoded.map_err(|_| DecodeError::BrokenUtf16 { line: last_line(text.as_bytes()) })?);
    }
    if odd_byte.is_empty() { Ok(text) } else { Err(DecodeError::BrokenUtf16 { line: last_line(text.as_bytes()) }) }
}

fn last_line(text: &[u8]) -> usize {
    text.split(|&byte| byte == b'\n').count()
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "val é = \"😀\"\n";

    fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(bytes).collect()
    }

    #[test]
    fn reads_utf8_and_utf16_with_and_without_a_mark() {
        for text in [TEXT.to_owned(), format!("\u{FEFF}{TEXT}")] {
            assert_eq!(decode(text.clone().into_bytes()).as_deref(), Ok(TEXT));
            assert_eq!(decode(utf16(&text, u16::to_le_bytes)).as_deref(), Ok(TEXT));
            assert_eq!(decode(utf16(&text, u16::to_be_bytes)).as_deref(), Ok(TEXT));
        }
    }

    #[test]
    fn names_what_a_stray_byte_would_be() {
        let found = [0x80, 0x81, 0x93, 0x9F, 0xA0, 0xE9].map(in_windows_1252);
        assert_eq!(found, [Some('€'), None, Some('“'), Some('Ÿ'), None, Some('é')]);
    }

    #[test]
    fn refuses_other_encodings() {
        assert_eq!(decode(b"//\n// caf\xE9\n".to_vec()), Err(DecodeError::NotUtf8 { line: 2, byte: 0xE9 }));
        assert_eq!(decode(vec![0xFF, 0xFE, 0, 0, b'a', 0, 0, 0]), Err(DecodeError::Utf32));
        assert_eq!(decode(vec![0xFF, 0xFE, b'\n', 0, 0, 0xD8]), Err(DecodeError::BrokenUtf16 { line: 2 }));
        assert_eq!(decode(vec![0xFF, 0xFE, b'a']), Err(DecodeError::BrokenUtf16 { line: 1 }));
    }
}
