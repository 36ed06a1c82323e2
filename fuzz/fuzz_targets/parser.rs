//! Any text gives a tree and messages that can be shown, and an answer to each question that the REPL has.
#![no_main]

use riser_fuzz::{mutate_source, on_engine_stack};
use riser_syntax::{Names, Sources, editing, parse};

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max: usize, seed: u32| {
    mutate_source(data, size, max, seed)
});

libfuzzer_sys::fuzz_target!(|text: &str| {
    on_engine_stack(|| {
        let (mut sources, mut diagnostics) = (Sources::default(), Vec::new());
        let file = sources.add("fuzz.scala", text.to_owned());
        parse(file, sources.text(file), &mut Names::default(), &mut diagnostics);
        for diagnostic in diagnostics.iter().take(4) {
            assert!(diagnostic.render(&sources, false).contains("fuzz.scala"));
        }
        assert!(editing::highlights(text).into_iter().all(|(range, _)| text.get(range).is_some()));
        editing::progress(text);
        editing::closers(text);
    });
});
