//! `riser.natives.Charsets`: text to bytes and back.

use riser_interp::{Context, Failure, Local, Natives, Text};

use super::{Outcome, bytes_of, string_of, within};
use crate::text::charsets::{self, Charset, Stop};

pub(super) fn register(natives: &mut Natives) {
    natives.add("riser.natives.Charsets.namesOf", |cx: &mut Context, name: Local| {
        charsets::find(&string_of(cx, name)?).map_or(Ok(Local::NULL), |(_, names)| cx.new_string(names))
    });
    natives.add("riser.natives.Charsets.encode", |cx: &mut Context, string: Local, charset: Local| {
        let mut bytes = Vec::new();
        append_encoded(cx.text(string)?, charset_of(cx, charset)?, &mut bytes);
        cx.new_array(&bytes)
    });
    natives.add("riser.natives.Charsets.firstUnencodable", |cx: &mut Context, string: Local, charset: Local| {
        let index = charset_of(cx, charset)?.first_unencodable(cx.text(string)?.units());
        Ok(index.map_or(-1, |index| index as i32))
    });
    natives.add("riser.natives.Charsets.decode", decode);
    natives.add("riser.natives.Charsets.decodeValid", decode_valid);
}

fn charset_of(cx: &Context, name: Local) -> Outcome<Charset> {
    let name = string_of(cx, name)?;
    let found = charsets::find(&name).map(|(charset, _)| charset);
    found.ok_or_else(|| Failure::throw("java.io.UnsupportedEncodingException", name))
}

pub(super) fn append_encoded(text: Text<'_>, charset: Charset, out: &mut Vec<u8>) {
    match (text, charset) {
        (Text::Latin1(units), Charset::Utf8) if units.is_ascii() => out.extend_from_slice(units),
        _ => charset.encode(text.units(), out),
    }
}

fn decode(cx: &mut Context, bytes: Local, start: i32, end: i32, charset: Local) -> Outcome<Local> {
    let (bytes, charset) = (bytes_of(cx, bytes, start, end)?, charset_of(cx, charset)?);
    match (charset, str::from_utf8(&bytes)) {
        (Charset::Utf8, Ok(text)) => cx.new_string(text),
        _ => cx.new_text(&charset.decode(&bytes)),
    }
}

/// `progress` holds the range to decode, and gets where decoding stopped, why, and the length of the fault.
fn decode_valid(cx: &mut Context, bytes: Local, charset: Local, progress: Local) -> Outcome<Local> {
    let &[start, end, _, _] = cx.elements::<i32>(progress)? else {
        return Err(Failure::throw("java.lang.IllegalArgumentException", "the progress must be four numbers"));
    };
    let (range, charset) = (within(start, end, cx.length(bytes)?)?, charset_of(cx, charset)?);
    let (bytes, mut units) = (&cx.elements::<u8>(bytes)?[range], Vec::new());
    let ascii = str::from_utf8(bytes).ok().filter(|text| matches!(charset, Charset::Utf8) && text.is_ascii());
    let ascii = ascii.map(str::to_owned);
    let (used, stop) = if ascii.is_some() { (bytes.len(), None) } else { charset.decode_valid(bytes, &mut units) };
    // The constants of `Charsets` in Scala.
    let reason = match stop {
        None => 0,
        Some(Stop::Incomplete(_)) => 1,
        Some(Stop::Malformed(_)) => 2,
        Some(Stop::Unmappable(_)) => 3,
    };
    let outcome = [start + used as i32, end, reason, stop.map_or(0, Stop::length) as i32];
    cx.elements_mut::<i32>(progress)?.copy_from_slice(&outcome);
    match ascii {
        Some(text) => cx.new_string(&text),
        None => cx.new_text(&units),
    }
}
