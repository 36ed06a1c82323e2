//! A script checks only the library bodies that it calls, so this checks them all.

use riser_library::StandardLibrary;
use riser_typer::Typer;

/// The type checker recurses deeply.
const STACK_BYTES: usize = 256 << 20;

#[test]
fn the_whole_library_is_well_typed() {
    let check = || {
        let mut typer = Typer::new(Box::new(StandardLibrary::new()));
        let diagnostics = typer.check_library(|_| true);
        String::from_iter(diagnostics.iter().map(|diagnostic| diagnostic.render(typer.sources(), false) + "\n"))
    };
    let report = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(check).unwrap().join().unwrap();
    assert!(report.is_empty(), "{report}");
}
