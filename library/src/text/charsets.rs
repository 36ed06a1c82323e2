//! The six encodings that every Java platform has. What cannot be encoded becomes `?`, and what cannot be decoded
//! becomes U+FFFD.

const REPLACEMENT: u16 = char::REPLACEMENT_CHARACTER as u16;
const BYTE_ORDER_MARK: u16 = 0xfeff;

#[derive(Clone, Copy)]
pub(crate) enum Charset {
    Utf8,
    /// One byte for each character up to this one.
    SingleByte(char),
    /// Big-endian after a byte order mark, when written.
    Utf16,
    Utf16BigEndian,
    Utf16LittleEndian,
}

impl Charset {
    pub(crate) fn named(canonical: &str) -> Option<Self> {
        Some(match canonical {
            "UTF-8" => Self::Utf8,
            "US-ASCII" => Self::SingleByte('\x7f'),
            "ISO-8859-1" => Self::SingleByte('\u{ff}'),
            "UTF-16" => Self::Utf16,
            "UTF-16BE" => Self::Utf16BigEndian,
            "UTF-16LE" => Self::Utf16LittleEndian,
            _ => return None,
        })
    }

    pub(crate) fn encode(self, units: impl Iterator<Item = u16>, out: &mut Vec<u8>) {
        let mut decoded = char::decode_utf16(units).map(Result::ok).peekable();
        if matches!(self, Self::Utf16) && decoded.peek().is_some() {
            out.extend(BYTE_ORDER_MARK.to_be_bytes());
        }
        for c in decoded {
            match self {
                Self::Utf8 => out.extend(c.unwrap_or('?').encode_utf8(&mut [0; 4]).bytes()),
                Self::SingleByte(last) => out.push(c.filter(|c| *c <= last).unwrap_or('?') as u8),
                _ => {
                    let bytes =
                        if matches!(self, Self::Utf16LittleEndian) { u16::to_le_bytes } else { u16::to_be_bytes };
                    let mut pair = [0; 2];
                    let units = c.unwrap_or(char::REPLACEMENT_CHARACTER).encode_utf16(&mut pair);
                    out.extend(units.iter().flat_map(|unit| bytes(*unit)));
                }
            }
        }
    }

    pub(crate) fn decode(self, bytes: &[u8]) -> Vec<u16> {
        match (self, bytes) {
            (Self::Utf8, _) => String::from_utf8_lossy(bytes).encode_utf16().collect(),
            (Self::SingleByte(last), _) => {
                bytes.iter().map(|&byte| if char::from(byte) <= last { byte.into() } else { REPLACEMENT }).collect()
            }
            (Self::Utf16, [0xff, 0xfe, rest @ ..]) | (Self::Utf16LittleEndian, rest) => pairs(rest, u16::from_le_bytes),
            (Self::Utf16, [0xfe, 0xff, rest @ ..]) | (_, rest) => pairs(rest, u16::from_be_bytes),
        }
    }
}

fn pairs(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Vec<u16> {
    let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(REPLACEMENT, unit));
    String::from_utf16_lossy(&Vec::from_iter(units)).encode_utf16().collect()
}
