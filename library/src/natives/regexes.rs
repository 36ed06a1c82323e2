//! `riser.natives.Regexes`.

use std::borrow::Cow;

use fancy_regex::RuntimeError;
use riser_interp::{Context, Failure, Fault, Local, Natives, Text};

use super::strings::as_utf8;
use super::{Host, Outcome, string_of, within};
use crate::regex::{self, Anchor, Subject};

/// The number of a subject that is too short to be worth keeping.
const UNKEPT: i64 = 0;
/// What a search gives if its pattern is no longer kept.
const FORGOTTEN: i32 = -1;
/// The bounds of this many groups need no allocation.
const FEW_GROUPS: usize = 16;
/// Nothing can stop a search from outside. So in an engine that may be stopped, one gives up after backtracking this
/// often, looks at the alarm, and starts again with twice as much. Each try may scan the whole text, so a text of
/// this many units or more gets fewer.
const FIRST_PATIENCE: [(usize, usize); 3] = [(1 << 20, 1 << 10), (1 << 16, 1 << 14), (0, 1 << 21)];

pub(super) fn register(natives: &mut Natives) {
    natives.add("riser.natives.Regexes.fault", |cx: &mut Context, pattern: Local, flags: i32| {
        let pattern = string_of(cx, pattern)?;
        match cx.state::<Host>().patterns.number(pattern, flags) {
            Ok(_) => Ok(Local::NULL),
            Err(fault) => cx.new_strings(&[Some(fault.index.to_string()), Some(fault.description)]),
        }
    });
    natives.add("riser.natives.Regexes.number", |cx: &mut Context, pattern: Local, flags: i32| {
        let pattern = string_of(cx, pattern)?;
        cx.state::<Host>().patterns.number(pattern, flags).map_err(invalid)
    });
    natives.add("riser.natives.Regexes.groupNames", |cx: &mut Context, pattern: i64| {
        let names = cx.state::<Host>().patterns.get(pattern).map(|pattern| pattern.group_names.clone());
        names.map_or(Ok(Local::NULL), |names| cx.new_strings(&names))
    });
    natives.add("riser.natives.Regexes.newSubject", |cx: &mut Context| Ok(cx.state::<Host>().subjects.new_number()));
    natives.add("riser.natives.Regexes.search", search);
}

fn invalid(fault: regex::Fault) -> Failure {
    Failure::throw("java.lang.IllegalArgumentException", fault.description)
}

/// The start and end of the region are the high and low halves of `region`.
#[expect(clippy::too_many_arguments, reason = "a native takes only primitives and references")]
fn search(
    cx: &mut Context,
    pattern: i64,
    anchor: i32,
    subject: i64,
    text: Local,
    region: i64,
    from: i32,
    bounds: Local,
) -> Outcome<i32> {
    let anchor =
        [Anchor::Anywhere, Anchor::AtStart, Anchor::Whole].get(anchor as usize).copied().unwrap_or(Anchor::Beyond);
    let (mut few, mut many, count) = ([0; 2 * FEW_GROUPS], Vec::new(), cx.elements::<i32>(bounds)?.len());
    let found = few.get_mut(..count).unwrap_or_else(|| {
        many.resize(count, 0);
        &mut many
    });

    let watch = cx.watch();
    let (Host { patterns, subjects, .. }, text) = cx.state_and_text::<Host>(text);
    let Some(pattern) = patterns.get(pattern) else { return Ok(FORGOTTEN) };
    let text = text.ok_or(Failure::Fault(Fault::NullPointer))?;
    let region = within((region >> i32::BITS) as i32, region as i32, text.len())?;
    let convert = || Subject::new(in_utf8(text));
    let unkept;
    let subject = if subject == UNKEPT {
        unkept = convert();
        &unkept
    } else {
        subjects.get_or_insert(subject, || convert().into_owned())
    };
    let first = FIRST_PATIENCE.iter().find(|&&(units, _)| watch.is_stoppable() && region.len() >= units);
    let mut patience = first.map_or(usize::MAX, |&(_, tries)| tries);
    let result = loop {
        match pattern.search(anchor, subject, region.clone(), from.max(0) as usize, found, patience) {
            Err(fancy_regex::Error::RuntimeError(RuntimeError::BacktrackLimitExceeded)) => watch.check()?,
            result => break result,
        }
        patience = patience.saturating_mul(2);
    };
    let matched = result.map_err(|error| match error {
        // Java's matcher backtracks by recursion, and fails in the same way.
        fancy_regex::Error::RuntimeError(_) => {
            pattern.forget_forms();
            Failure::Fault(Fault::StackOverflow)
        }
        _ => Failure::throw(
            "java.lang.UnsupportedOperationException",
            format!("Riser cannot compile the pattern {}: {error}", pattern.source),
        ),
    })?;
    if matched {
        cx.elements_mut(bounds)?.copy_from_slice(found);
    }
    Ok(matched.into())
}

fn in_utf8(text: Text<'_>) -> Cow<'_, str> {
    match text {
        // SAFETY: ASCII is UTF-8.
        Text::Latin1(units) if units.is_ascii() => Cow::Borrowed(unsafe { str::from_utf8_unchecked(units) }),
        _ => as_utf8(text),
    }
}
