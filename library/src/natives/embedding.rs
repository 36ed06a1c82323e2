//! `riser.runtime.HostCalls`: the calls that a script makes to the functions of the program that embeds it.

use riser_interp::{Context, Local, Natives, Passed};

use super::Outcome;

pub(super) fn register(natives: &mut Natives) {
    natives.add("riser.runtime.HostCalls.ofWords", |cx: &mut Context, id: i32, a: i64, b: i64, c: i64, d: i64| {
        cx.call_host(id, &[a, b, c, d], &[]).map(word)
    });
    natives.add(
        "riser.runtime.HostCalls.forWord",
        |cx: &mut Context, id: i32, a: i64, b: i64, c: i64, d: i64, x: Local, y: Local, z: Local| {
            cx.call_host(id, &[a, b, c, d], &[x, y, z]).map(word)
        },
    );
    natives.add(
        "riser.runtime.HostCalls.forObject",
        |cx: &mut Context, id: i32, a: i64, b: i64, c: i64, d: i64, x: Local, y: Local, z: Local| {
            cx.call_host(id, &[a, b, c, d], &[x, y, z]).map(object)
        },
    );
    natives.add("riser.runtime.HostCalls.manyForWord", |cx: &mut Context, id: i32, words: Local, objects: Local| {
        call_with_arrays(cx, id, words, objects).map(word)
    });
    natives.add("riser.runtime.HostCalls.manyForObject", |cx: &mut Context, id: i32, words: Local, objects: Local| {
        call_with_arrays(cx, id, words, objects).map(object)
    });
}

fn call_with_arrays(cx: &mut Context, id: i32, words: Local, objects: Local) -> Outcome<Passed> {
    let words = cx.elements::<i64>(words)?.to_vec();
    let objects = (0..cx.length(objects)? as i32).map(|at| cx.element(objects, at)).collect::<Outcome<Vec<_>>>()?;
    cx.call_host(id, &words, &objects)
}

fn word(result: Passed) -> i64 {
    if let Passed::Word(word) = result { word } else { 0 }
}

fn object(result: Passed) -> Local {
    if let Passed::Ref(object) = result { object } else { Local::NULL }
}
