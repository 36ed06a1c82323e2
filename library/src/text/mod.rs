//! Java's rules for text, apart from any heap: numbers, encodings and Unicode's properties.

pub(crate) mod charsets;
pub(crate) mod floats;
pub(crate) mod integers;
pub(crate) mod search;
pub(crate) mod unicode;
