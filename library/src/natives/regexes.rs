//! `riser.natives.Regexes`.

use riser_interp::{Context, Failure, Fault, Local, Natives};

use super::strings::{as_utf8, part_of, to_utf8};
use super::{Host, Outcome, string_of, within};
use crate::regex::{self, Anchor, Subject};

pub(super) fn register(natives: &mut Natives) {
    natives.add("riser.natives.Regexes.fault", |cx: &mut Context, pattern: Local, flags: i32| {
        let pattern = string_of(cx, pattern)?;
        match cx.state::<Host>().patterns.get(&pattern, flags) {
            Ok(_) => Ok(Local::NULL),
            Err(fault) => cx.new_strings(&[Some(fault.index.to_string()), Some(fault.description)]),
        }
    });
    natives.add("riser.natives.Regexes.groupNames", |cx: &mut Context, pattern: Local, flags: i32| {
        let pattern = string_of(cx, pattern)?;
        let names = cx.state::<Host>().patterns.get(&pattern, flags).map_err(invalid)?.group_names.clone();
        cx.new_strings(&names)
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
    pattern: Local,
    flags: i32,
    anchor: i32,
    subject: i64,
    text: Local,
    region: i64,
    from: i32,
    bounds: Local,
) -> Outcome<bool> {
    let (start, end) = ((region >> i32::BITS) as i32, region as i32);
    let anchor = [Anchor::Anywhere, Anchor::AtStart].get(anchor as usize).copied().unwrap_or(Anchor::Whole);
    if !cx.state::<Host>().subjects.contains(subject) {
        let text = cx.text(text)?;
        let region = Subject::new(to_utf8(part_of(text, within(start, end, text.len())?)), start as usize);
        cx.state::<Host>().subjects.insert(subject, region);
    }

    let mut found = cx.elements::<i32>(bounds)?.to_vec();
    let (state, source) = cx.state_and_text::<Host>(pattern);
    let source = as_utf8(source.ok_or(Failure::Fault(Fault::NullPointer))?);
    let subject = state.subjects.get(subject).expect("the subject was just found or inserted");
    let matched =
        state.patterns.get(&source, flags).map_err(invalid)?.search(anchor, subject, from.max(0) as usize, &mut found);
    let matched = matched.map_err(|error| match error {
        // Java's matcher backtracks by recursion, and fails in the same way.
        fancy_regex::Error::RuntimeError(_) => Failure::Fault(Fault::StackOverflow),
        _ => Failure::throw(
            "java.lang.UnsupportedOperationException",
            format!("Riser cannot compile the pattern {source}: {error}"),
        ),
    })?;
    cx.elements_mut(bounds)?.copy_from_slice(&found);
    Ok(matched)
}
