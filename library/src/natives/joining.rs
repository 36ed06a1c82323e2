//! The natives that `+` and the interpolators become. Each makes one string of several, and shows null as "null".

use riser_interp::{Context, Local, Natives, Text};

use super::Outcome;

const NULL: Text<'static> = Text::Latin1(b"null");

pub(super) fn register(natives: &mut Natives) {
    type S = Local;
    natives.add("riser.runtime.Texts.join2", |cx: &mut Context, a: S, b: S| join(cx, [a, b]));
    natives.add("riser.runtime.Texts.join3", |cx: &mut Context, a: S, b: S, c: S| join(cx, [a, b, c]));
    natives.add("riser.runtime.Texts.join4", |cx: &mut Context, a: S, b: S, c: S, d: S| join(cx, [a, b, c, d]));
    natives
        .add("riser.runtime.Texts.join5", |cx: &mut Context, a: S, b: S, c: S, d: S, e: S| join(cx, [a, b, c, d, e]));
}

fn shown<'a>(cx: &'a Context, part: Local) -> Outcome<Text<'a>> {
    if cx.is_null(part) { Ok(NULL) } else { cx.text(part) }
}

fn join<const N: usize>(cx: &mut Context, parts: [Local; N]) -> Outcome<Local> {
    let (mut length, mut is_narrow) = (0, true);
    for part in parts {
        let text = shown(cx, part)?;
        length += text.len();
        is_narrow &= matches!(text, Text::Latin1(_));
    }
    if !is_narrow {
        cx.afford(length * size_of::<u16>())?;
        let mut units = Vec::with_capacity(length);
        for part in parts {
            units.extend(shown(cx, part)?.units());
        }
        return cx.new_text(&units);
    }
    cx.build_latin1(length, |cx, units| {
        let mut end = 0;
        for part in parts {
            if let Ok(Text::Latin1(own)) = shown(cx, part) {
                units[end..end + own.len()].copy_from_slice(own);
                end += own.len();
            }
        }
    })
}
