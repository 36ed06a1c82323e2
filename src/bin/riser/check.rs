//! `riser check`, for people and for editors.

use std::path::PathBuf;

use riser::tooling::diagnostics;
use riser::{Diagnostic, Error};
use serde_json::{Value, json};

use crate::args::{Format, Options, World};
use crate::inputs::Inputs;
use crate::messages::{FAILED, Failure, Outcome, print, say_diagnostics, say_warning};
use crate::run::{load, with_engine};

pub(crate) fn check(options: &Options, files: &[PathBuf], format: Format) -> Outcome {
    with_engine(options, &World::default(), |engine| {
        let checked = Inputs::read(files).and_then(|inputs| {
            inputs.warnings.iter().for_each(say_warning);
            load(engine, options, inputs.sources)
        });
        match (format, checked) {
            (Format::Text, checked) => checked.map(|warnings| say_diagnostics(&warnings)),
            (Format::Json, Ok(warnings)) => print(as_json(&warnings)),
            (Format::Json, Err(Failure::Engine(Error::Compile(found)))) => {
                print(as_json(&found)).and(Err(Failure::Status(FAILED)))
            }
            (Format::Json, Err(failure)) => {
                // An editor reads only the array, so what has no place is there too.
                let message = match &failure {
                    Failure::Engine(error) => error.to_string(),
                    Failure::Usage(message) => message.clone(),
                    Failure::Status(_) => return Err(failure),
                };
                print(json!([{ "severity": "error", "message": message, "notes": [] }])).and(Err(failure))
            }
        }
    })
}

fn as_json(found: &[Diagnostic]) -> Value {
    let objects = found.iter().map(|diagnostic| {
        let severity = if diagnostic.is_error { "error" } else { "warning" };
        let mut object =
            json!({ "severity": severity, "message": diagnostic.message, "notes": diagnostics::notes(diagnostic) });
        if !diagnostic.file.is_empty() {
            let (end_line, end_column) = (diagnostic.end_line, diagnostic.end_column);
            object["file"] = json!(diagnostic.file);
            (object["line"], object["column"]) = (json!(diagnostic.line), json!(diagnostic.column));
            (object["end_line"], object["end_column"]) = (json!(end_line), json!(end_column));
        }
        object
    });
    objects.collect()
}
