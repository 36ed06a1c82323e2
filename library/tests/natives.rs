//! A native is bound by name when it is first called, so a misspelt one would otherwise fail only then.

use riser_library::{StandardLibrary, natives};
use riser_typer::Library;

#[test]
fn every_declared_native_has_a_function_with_as_many_parameters() {
    let (library, natives) = (StandardLibrary::new(), natives());
    let mut declared = 0;
    for (path, text) in (0..library.file_count()).map(|index| library.file(index)) {
        if !path.starts_with("riser/natives/") {
            continue;
        }
        for object in text.split("\nobject ").skip(1) {
            let (owner, members) = object.split_once(':').unwrap();
            for declaration in members.split("@native def ").skip(1) {
                let (method, rest) = declaration.split_once('(').unwrap();
                let name = format!("riser.natives.{owner}.{method}");
                let parameters = rest.split_once(')').unwrap().0.matches(':').count();
                assert_eq!(natives.get(&name).map(|native| native.params.len()), Some(parameters), "{name}");
                declared += 1;
            }
        }
    }
    assert!(declared > 0);
}
