//! `riser.natives.Strings` and `riser.natives.Unicode`.
//!
//! Text that is all Latin-1 is copied straight from string to string. Wider text takes a detour through a buffer,
//! since the result may turn out to fit Latin-1 after all. To a pure native, null is the empty string.

use std::borrow::Cow;
use std::ops::Range;

use riser_interp::{Context, Failure, Fault, Local, Natives, Raw, Text};

use super::{Outcome, within};
use crate::text::{search, unicode};

/// Below this length, setting up a vectorized search costs more than it saves.
const SHORT_TEXT: usize = 32;

pub(super) fn register(natives: &mut Natives) {
    natives.pure("riser.natives.Strings.equal", |a: Raw, b: Raw| a.text() == b.text());
    natives.pure("riser.natives.Strings.hash", |string: Raw| string.text_hash(hash));
    natives.pure("riser.natives.Strings.compare", |a: Raw, b: Raw| compare(text(&a), text(&b)));
    natives.pure("riser.natives.Strings.indexOfChar", index_of_char);
    natives.pure("riser.natives.Strings.indexOf", |string: Raw, part: Raw, from: i32| {
        position(find(text(&string), text(&part), from.max(0) as usize))
    });
    natives.pure("riser.natives.Strings.lastIndexOf", last_index_of);
    natives.pure("riser.natives.Strings.occursAt", |string: Raw, part: Raw, offset: i32| {
        usize::try_from(offset).is_ok_and(|offset| occurs_at(text(&string), text(&part), offset))
    });
    natives.leaf("riser.natives.Strings.copyChars", copy_chars);
    natives.add("riser.natives.Strings.concat", concat);
    natives.add("riser.natives.Strings.intern", |cx: &mut Context, string: Local| cx.intern(string));
    natives.add("riser.natives.Strings.slice", slice);
    natives.add("riser.natives.Strings.repeat", repeat);
    natives.add("riser.natives.Strings.replace", replace);
    natives.add("riser.natives.Strings.upperCase", |cx: &mut Context, string: Local| {
        map_case(cx, string, u8::to_ascii_uppercase, str::to_uppercase)
    });
    natives.add("riser.natives.Strings.lowerCase", |cx: &mut Context, string: Local| {
        map_case(cx, string, u8::to_ascii_lowercase, str::to_lowercase)
    });
    natives.add("riser.natives.Strings.ofChar", |cx: &mut Context, c: u16| cx.new_text(&[c]));
    natives.add("riser.natives.Strings.ofChars", of_chars);

    natives.pure("riser.natives.Unicode.category", |c: i32| unicode::category(c as u32));
    natives.pure("riser.natives.Unicode.isAlphabetic", |c: i32| scalar(c).is_some_and(char::is_alphabetic));
    natives.pure("riser.natives.Unicode.isUpperCase", |c: i32| scalar(c).is_some_and(char::is_uppercase));
    natives.pure("riser.natives.Unicode.isLowerCase", |c: i32| scalar(c).is_some_and(char::is_lowercase));
    natives.pure("riser.natives.Unicode.upperCase", |c: i32| scalar(c).map_or(c, |c| unicode::upper_case(c) as i32));
    natives.pure("riser.natives.Unicode.lowerCase", |c: i32| scalar(c).map_or(c, |c| unicode::lower_case(c) as i32));
    natives.pure("riser.natives.Unicode.titleCase", |c: i32| scalar(c).map_or(c, |c| unicode::title_case(c) as i32));
    natives.pure("riser.natives.Unicode.hasProperty", |c: i32, property: i32| {
        scalar(c).is_some_and(|c| unicode::has_property(c, property as usize))
    });
    natives.pure("riser.natives.Unicode.digitValue", |c: i32| {
        scalar(c).and_then(unicode::digit_value).map_or(-1, i32::from)
    });
}

fn scalar(code_point: i32) -> Option<char> {
    char::from_u32(code_point as u32)
}

fn text(string: &Raw) -> Text<'_> {
    string.text().unwrap_or(Text::Latin1(&[]))
}

fn position(found: Option<usize>) -> i32 {
    found.map_or(-1, |index| index as i32)
}

/// The units of a range, stored as those of the whole are.
fn part_of(text: Text<'_>, range: Range<usize>) -> Text<'_> {
    match text {
        Text::Latin1(units) => Text::Latin1(&units[range]),
        Text::Utf16(units) => Text::Utf16(&units[range]),
    }
}

/// The units of text that is known to be Latin-1.
fn narrow<'a>(cx: &'a Context, string: Local) -> &'a [u8] {
    match cx.text(string) {
        Ok(Text::Latin1(units)) => units,
        _ => unreachable!("a string does not change"),
    }
}

/// The text in UTF-8, with no copy if it is ASCII. An unpaired surrogate becomes U+FFFD.
pub(super) fn as_utf8(text: Text<'_>) -> Cow<'_, str> {
    match text {
        Text::Latin1(units) if units.is_ascii() => String::from_utf8_lossy(units),
        Text::Latin1(units) => units.iter().copied().map(char::from).collect(),
        Text::Utf16(units) => String::from_utf16_lossy(units).into(),
    }
}

pub(super) fn to_utf8(text: Text<'_>) -> String {
    as_utf8(text).into_owned()
}

fn hash(text: Text<'_>) -> i32 {
    match text {
        Text::Latin1(units) => hash_of(units),
        Text::Utf16(units) => hash_of(units),
    }
}

/// Only one multiplication in eight waits for the one before.
fn hash_of<T: Copy + Into<i32>>(units: &[T]) -> i32 {
    const GROUP: usize = 8;
    let extend = |hash: i32, units: &[T]| units.iter().fold(hash, |h, &u| h.wrapping_mul(31).wrapping_add(u.into()));
    let (groups, rest) = units.as_chunks::<GROUP>();
    let weighed = |group: &[T; GROUP]| {
        let terms = (0..GROUP).map(|at| group[at].into().wrapping_mul(31i32.wrapping_pow((GROUP - 1 - at) as u32)));
        terms.fold(0, i32::wrapping_add)
    };
    let shifted = |hash: i32| hash.wrapping_mul(31i32.wrapping_pow(GROUP as u32));
    extend(groups.iter().fold(0, |hash, group| shifted(hash).wrapping_add(weighed(group))), rest)
}

fn compare(a: Text<'_>, b: Text<'_>) -> i32 {
    let differing = match (a, b) {
        (Text::Latin1(a), Text::Latin1(b)) => {
            a.iter().zip(b).find(|(a, b)| a != b).map(|(&a, &b)| (a.into(), b.into()))
        }
        _ => a.units().zip(b.units()).find(|(a, b)| a != b),
    };
    differing.map_or(a.len() as i32 - b.len() as i32, |(a, b): (u16, u16)| i32::from(a) - i32::from(b))
}

fn index_of_char(string: Raw, wanted: u16, from: i32) -> i32 {
    let whole = text(&string);
    let start = (from.max(0) as usize).min(whole.len());
    let found = match part_of(whole, start..whole.len()) {
        Text::Latin1(units) => u8::try_from(wanted).ok().and_then(|wanted| memchr::memchr(wanted, units)),
        Text::Utf16(units) => units.iter().position(|&unit| unit == wanted),
    };
    position(found.map(|index| start + index))
}

fn occurs_at(whole: Text<'_>, part: Text<'_>, offset: usize) -> bool {
    offset + part.len() <= whole.len()
        && match (part_of(whole, offset..offset + part.len()), part) {
            (Text::Latin1([here]), Text::Latin1([wanted])) => here == wanted,
            (Text::Latin1(here), Text::Latin1(wanted)) => here == wanted,
            (here, _) => here.units().eq(part.units()),
        }
}

fn find(whole: Text<'_>, part: Text<'_>, from: usize) -> Option<usize> {
    let from = from.min(whole.len());
    match (whole, part) {
        (Text::Latin1(units), Text::Latin1(&[wanted])) => {
            memchr::memchr(wanted, &units[from..]).map(|index| from + index)
        }
        (Text::Latin1(units), Text::Latin1(wanted)) if units.len() - from > SHORT_TEXT => {
            memchr::memmem::find(&units[from..], wanted).map(|index| from + index)
        }
        (Text::Latin1(units), Text::Latin1(wanted @ [first, ..])) => {
            (from..units.len()).find(|&at| units[at] == *first && units[at..].starts_with(wanted))
        }
        _ if (SHORT_TEXT..=whole.len() - from).contains(&part.len()) => {
            search::find(part_of(whole, from..whole.len()).units(), &Vec::from_iter(part.units())).map(|at| from + at)
        }
        _ => (from..=whole.len().checked_sub(part.len())?).find(|&offset| occurs_at(whole, part, offset)),
    }
}

fn last_index_of(string: Raw, part: Raw, from: i32) -> i32 {
    let (whole, part) = (text(&string), text(&part));
    let last = from.min(whole.len() as i32 - part.len() as i32);
    if last >= 0 && part.len() >= SHORT_TEXT {
        let backwards = part_of(whole, 0..last as usize + part.len()).units().rev();
        return position(search::find(backwards, &Vec::from_iter(part.units().rev())).map(|at| last as usize - at));
    }
    (0..=last).rfind(|&offset| occurs_at(whole, part, offset as usize)).unwrap_or(-1)
}

/// Copies nothing if either range is out of bounds.
fn copy_chars(string: Raw, start: i32, end: i32, mut target: Raw, at: i32) {
    let whole = text(&string);
    let Ok(range) = within(start, end, whole.len()) else { return };
    // SAFETY: the only other argument in use is a string, which is no array.
    let chars = unsafe { target.elements_mut::<u16>() };
    let Some(chars) = chars.and_then(|chars| chars.get_mut(usize::try_from(at).ok()?..)?.get_mut(..range.len())) else {
        return;
    };
    match part_of(whole, range) {
        Text::Latin1(units) => chars.iter_mut().zip(units).for_each(|(to, &from)| *to = from.into()),
        Text::Utf16(units) => chars.copy_from_slice(units),
    }
}

fn concat(cx: &mut Context, a: Local, b: Local) -> Outcome<Local> {
    match (cx.text(a)?, cx.text(b)?) {
        (Text::Latin1(first), Text::Latin1(second)) => {
            let split = first.len();
            cx.build_latin1(split + second.len(), |cx, units| {
                units[..split].copy_from_slice(narrow(cx, a));
                units[split..].copy_from_slice(narrow(cx, b));
            })
        }
        (first, second) => cx.new_text(&Vec::from_iter(first.units().chain(second.units()))),
    }
}

fn slice(cx: &mut Context, string: Local, start: i32, end: i32) -> Outcome<Local> {
    let whole = cx.text(string)?;
    let range = within(start, end, whole.len())?;
    match whole {
        Text::Latin1(_) => cx.build_latin1(range.len(), |cx, units| units.copy_from_slice(&narrow(cx, string)[range])),
        Text::Utf16(units) => {
            let part = units[range].to_vec();
            cx.new_text(&part)
        }
    }
}

/// Fails unless there could be a string this long.
fn check_length(cx: &Context, length: usize) -> Outcome<usize> {
    if i32::try_from(length).is_ok() && length <= cx.max_heap() {
        Ok(length)
    } else {
        Err(Failure::Fault(Fault::OutOfMemory))
    }
}

fn repeat(cx: &mut Context, string: Local, count: i32) -> Outcome<Local> {
    let (once, count) = (cx.text(string)?, count.max(0) as usize);
    let length = check_length(cx, once.len() * count)?;
    match once {
        Text::Latin1(_) => cx.build_latin1(length, |cx, units| match narrow(cx, string) {
            [] => {}
            [only] => units.fill(*only),
            once => units.chunks_exact_mut(once.len()).for_each(|chunk| chunk.copy_from_slice(once)),
        }),
        Text::Utf16(units) => {
            let once = units.to_vec();
            cx.afford(length * size_of::<u16>())?;
            cx.new_text(&once.repeat(count))
        }
    }
}

fn replace(cx: &mut Context, string: Local, target: Local, replacement: Local) -> Outcome<Local> {
    let (whole, target, replacement) = (cx.text(string)?, cx.text(target)?, cx.text(replacement)?);
    let Some(first) = find(whole, target, 0) else { return Ok(string) };
    // An empty target occurs once at each position.
    let after = |&found: &usize| Some(found + target.len().max(1)).filter(|&from| from <= whole.len());
    let places = std::iter::successors(Some(first), |found| find(whole, target, after(found)?));
    if let (Text::Latin1(whole), Text::Latin1(replacement)) = (whole, replacement) {
        let replaced = spliced(cx, whole, places, target.len(), replacement)?;
        return cx.build_latin1(replaced.len(), |_, units| units.copy_from_slice(&replaced));
    }
    let [whole, replacement] = [whole, replacement].map(|text| Vec::from_iter(text.units()));
    let replaced = spliced(cx, &whole, places, target.len(), &replacement)?;
    cx.new_text(&replaced)
}

/// Replaces `length` units at each of the places.
fn spliced<T: Copy>(
    cx: &Context,
    whole: &[T],
    places: impl Iterator<Item = usize>,
    length: usize,
    replacement: &[T],
) -> Outcome<Vec<T>> {
    let (mut replaced, mut copied) = (Vec::with_capacity(whole.len()), 0);
    for place in places {
        replaced.extend_from_slice(&whole[copied..place]);
        replaced.extend_from_slice(replacement);
        check_length(cx, replaced.len())?;
        copied = place + length;
    }
    replaced.extend_from_slice(&whole[copied..]);
    Ok(replaced)
}

fn map_case(cx: &mut Context, string: Local, ascii: impl Fn(&u8) -> u8, any: fn(&str) -> String) -> Outcome<Local> {
    match cx.text(string)? {
        Text::Latin1(units) if units.iter().all(|unit| unit.is_ascii() && ascii(unit) == *unit) => Ok(string),
        Text::Latin1(units) if units.is_ascii() => cx.build_latin1(units.len(), |cx, mapped| {
            mapped.iter_mut().zip(narrow(cx, string)).for_each(|(to, from)| *to = ascii(from));
        }),
        other => cx.new_text(&unicode::map_case(other.units(), any)),
    }
}

fn of_chars(cx: &mut Context, chars: Local, start: i32, end: i32) -> Outcome<Local> {
    let range = within(start, end, cx.length(chars)?)?;
    let units = &cx.elements::<u16>(chars)?[range.clone()];
    if units.iter().fold(0, |bits, unit| bits | unit) > u8::MAX.into() {
        let wide = units.to_vec();
        return cx.new_text(&wide);
    }
    cx.build_latin1(range.len(), |cx, narrowed| {
        let units = &cx.elements::<u16>(chars).unwrap_or_default()[range];
        narrowed.iter_mut().zip(units).for_each(|(to, &from)| *to = from as u8);
    })
}
