//! Any bytes are decoded or refused with a message, and text survives each encoding that has a byte order mark.
#![no_main]

use riser_syntax::decode;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = match decode(bytes.to_vec()) {
        Ok(text) => text,
        Err(why) => return assert!(!why.to_string().is_empty()),
    };
    let marked = format!("\u{FEFF}{text}");
    let utf16 = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect();
    // With a NUL after it, the little-endian mark is that of UTF-32.
    let little = (!text.starts_with('\0')).then(|| utf16(u16::to_le_bytes));
    for encoded in [marked.clone().into_bytes(), utf16(u16::to_be_bytes)].into_iter().chain(little) {
        assert_eq!(decode(encoded).ok().as_ref(), Some(&text));
    }
});
