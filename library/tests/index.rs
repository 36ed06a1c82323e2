//! The index is made by a scan of lines. These tests hold it to what the parser finds.

use std::collections::BTreeSet;

use riser_library::StandardLibrary;
use riser_syntax::{Names, Sources, parse, top_level_names};
use riser_typer::Library;

#[test]
fn the_index_has_exactly_the_names_that_the_parser_finds() {
    let library = StandardLibrary::new();
    let (mut sources, mut names) = (Sources::default(), Names::default());
    let mut parsed = BTreeSet::new();
    for index in 0..library.file_count() {
        let (path, text) = library.file(index);
        let file = sources.add(path.clone(), text.into_owned());
        let mut diagnostics = Vec::new();
        let unit = parse(file, sources.text(file), &mut names, &mut diagnostics);
        assert!(diagnostics.is_empty(), "{}", diagnostics[0].render(&sources, false));
        for found in top_level_names(&unit, &names) {
            assert!(!found.is_given, "{path}: nothing would look for the top-level given {}", found.name);
            parsed.insert((found.package, found.name, index));
        }
    }

    let mut indexed = BTreeSet::new();
    for package in BTreeSet::from_iter(parsed.iter().map(|(package, ..)| package)) {
        for name in library.names_in(package).into_iter().filter(|name| name != "package") {
            let files = library.files_defining(package, &name);
            indexed.extend(files.into_iter().map(|file| (package.clone(), name.clone(), file)));
        }
    }
    assert_eq!(Vec::from_iter(parsed.symmetric_difference(&indexed)), Vec::<&(String, String, usize)>::new());
}

#[test]
fn a_package_exists_if_any_file_is_within_it() {
    let library = StandardLibrary::new();
    for package in ["", "java", "java.nio", "scala", "scala.util.control"] {
        assert!(library.has_package(package), "{package}");
    }
    for package in ["jav", "java.n", "scala.Option", "zzz"] {
        assert!(!library.has_package(package), "{package}");
    }
}
