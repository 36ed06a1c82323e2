//! Embeds the Scala library, as a table of its files and a table of their top-level names.

#[path = "src/sources/generate.rs"]
mod generate;
#[path = "src/sources/scan.rs"]
mod scan;

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=scala");
    let found = scan::scan(Path::new("scala"))?;

    let mut index = format!("static FILES: [File; {}] = [\n", found.files.len());
    for (path, text) in &found.files {
        writeln!(index, "File {{ path: Cow::Borrowed({path:?}), text: Cow::Borrowed({text:?}) }},")?;
    }
    writeln!(index, "];\nstatic DEFINITIONS: [Definition; {}] = [", found.names.len())?;
    for (package, name, file) in &found.names {
        let (package, name) = (format!("Cow::Borrowed({package:?})"), format!("Cow::Borrowed({name:?})"));
        writeln!(index, "Definition {{ package: {package}, name: {name}, file: {file} }},")?;
    }
    index.push_str("];\n");

    let folder = PathBuf::from(env::var_os("OUT_DIR").ok_or("cargo did not set OUT_DIR")?);
    Ok(fs::write(folder.join("index.rs"), index)?)
}
