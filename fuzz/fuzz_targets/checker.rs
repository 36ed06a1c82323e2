//! The type checker ends on any text, and all that it accepts is lowered and passes the verifier, used or not.
#![no_main]

use riser_fuzz::{mutate_source, on_engine_stack};
use riser_library::StandardLibrary;
use riser_lower::Lowerer;
use riser_nodes::{Program, verify};
use riser_shapes::Shapes;
use riser_typer::{Flags, Form, Input, Typer};

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max: usize, seed: u32| {
    mutate_source(data, size, max, seed)
});

libfuzzer_sys::fuzz_target!(|text: &str| on_engine_stack(|| check(text)));

fn check(text: &str) {
    // The length decides the rest, so that an input is a plain source.
    let form = if text.len() % 8 == 1 { Form::Script } else { Form::File };
    let is_erased = text.len().is_multiple_of(4) && !text.contains("reflect");
    let mut typer = Typer::new(Box::new(StandardLibrary::new()));
    let (_, diagnostics) = typer.load(vec![Input { name: "fuzz.scala".to_owned(), text: text.to_owned(), form }]);
    if let Some(error) = diagnostics.iter().find(|diagnostic| diagnostic.is_error()) {
        return assert!(!error.render(typer.sources(), false).is_empty());
    }
    let (classes, mut shapes) = (typer.source_classes().to_vec(), Shapes::default());
    Lowerer::new(typer, is_erased).visit_functions(&classes, |lowerer, function| {
        // A test verifies the library.
        let definition = lowerer.function_definition(function);
        if !definition.is_some_and(|it| lowerer.typer().symbol(it.sym).has(Flags::LIBRARY)) {
            let verified =
                lowerer.body(&mut shapes.types, function).and_then(|body| verify(&body, &mut shapes, lowerer));
            verified.unwrap_or_else(|fault| panic!("accepted, but: {}", fault.0));
        }
    });
}
