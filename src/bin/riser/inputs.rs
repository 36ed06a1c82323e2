//! From the files and folders on the command line to sources, with what their `//> using` directives add.

use std::collections::HashSet;
use std::io;
use std::path::{Path, PathBuf};

use riser::tooling::{self, Directive};
use riser::{Error, Source};

use crate::args::Program;
use crate::messages::{Failure, Outcome};

/// The name of the script that `-e` gives.
const SNIPPET: &str = "<snippet>";

/// The name of the source, if a path stands for standard input. Those with `_` are scala-cli's.
pub(crate) fn standard_input_name(path: &Path) -> Option<&'static str> {
    match path.to_str()? {
        "-" | "_" | "_.sc" => Some("<stdin>"),
        "_.scala" => Some("<stdin>.scala"),
        _ => None,
    }
}

/// Directives for the JVM, the compiler's options and packaging, none of which changes what Riser does. Those for
/// dependencies are here too, since the parser refuses them.
const WITHOUT_EFFECT: &[&str] = &[
    "scala",
    "option",
    "options",
    "scalacOption",
    "scalacOptions",
    "jvm",
    "javaOpt",
    "javaOptions",
    "javaHome",
    "javacOpt",
    "javacOptions",
    "platform",
    "platforms",
    "repository",
    "repositories",
    "testFramework",
    "dep",
    "deps",
    "dependency",
    "dependencies",
    "lib",
    "libs",
    "jar",
    "jars",
    "toolkit",
    "objectWrapper",
];
const FAMILIES_WITHOUT_EFFECT: [&str; 3] = ["test.", "publish.", "packaging."];

#[derive(Default)]
pub(crate) struct Inputs {
    pub(crate) sources: Vec<Source>,
    pub(crate) resource_folders: Vec<PathBuf>,
    /// The system properties to set.
    pub(crate) properties: Vec<(String, String)>,
    pub(crate) main: Option<String>,
    /// The source to look in first for something to run: the code of `-e`, or the only file that was named.
    pub(crate) foremost: Option<String>,
    pub(crate) warnings: Vec<String>,
    /// Every file that was wanted, even if it could not be read.
    pub(crate) files: Vec<PathBuf>,
    /// Every folder that was searched.
    pub(crate) folders: Vec<PathBuf>,
    /// The real paths of both, so that each counts once.
    seen: HashSet<PathBuf>,
}

impl Inputs {
    pub(crate) fn read(paths: &[PathBuf]) -> Outcome<Inputs> {
        let mut inputs = Inputs::default();
        paths.iter().try_for_each(|path| inputs.add(path))?;
        Ok(inputs)
    }

    pub(crate) fn of(program: &Program) -> Outcome<Inputs> {
        let mut inputs = Inputs::read(&program.files)?;
        if !program.code.is_empty() {
            inputs.add_source(Source::new(SNIPPET, program.code.join("\n")), SNIPPET, Path::new(""))?;
            inputs.foremost = Some(SNIPPET.to_owned());
        } else if let [only] = &program.files[..] {
            inputs.foremost = Some(standard_input_name(only).map_or_else(|| only.display().to_string(), str::to_owned));
        }
        Ok(inputs)
    }

    pub(crate) fn add(&mut self, path: &Path) -> Outcome {
        if let Some(name) = standard_input_name(path) {
            // It can be read only once.
            if !self.seen.insert("-".into()) {
                return Ok(());
            }
            return self.add_source(tooling::read_standard_input(name)?, name, Path::new(""));
        }
        if !path.is_dir() {
            return self.add_file(path);
        }
        if self.add_folder(path)? {
            Ok(())
        } else {
            Err(Failure::Usage(format!("there is no .scala or .sc file in the folder {}", path.display())))
        }
    }

    fn is_new(&mut self, path: &Path) -> bool {
        self.seen.insert(path.canonicalize().unwrap_or_else(|_| path.to_owned()))
    }

    fn add_file(&mut self, path: &Path) -> Outcome {
        if !self.is_new(path) {
            return Ok(());
        }
        self.files.push(path.to_owned());
        self.add_source(Source::read(path)?, &path.display().to_string(), path.parent().unwrap_or(Path::new("")))
    }

    /// As scala-cli does, it leaves out what is hidden and what belongs to tests. Tells whether it has any source.
    fn add_folder(&mut self, folder: &Path) -> Outcome<bool> {
        if !self.is_new(folder) {
            return Ok(true);
        }
        self.folders.push(folder.to_owned());
        let entries = folder.read_dir().and_then(|entries| entries.map(|entry| Ok(entry?.file_name())).collect());
        let mut names: Vec<_> = entries.map_err(|why| unreadable(folder, why))?;
        names.sort();
        let mut has_source = false;
        for name in names {
            let path = if folder == Path::new(".") { PathBuf::from(&name) } else { folder.join(&name) };
            let name = name.to_string_lossy();
            if name.starts_with('.') || name.ends_with(".test.scala") {
                continue;
            }
            if path.is_dir() {
                has_source |= name != "test" && self.add_folder(&path)?;
            } else if name.ends_with(".scala") || name.ends_with(".sc") {
                self.add_file(&path)?;
                has_source = true;
            }
        }
        Ok(has_source)
    }

    /// Paths in its directives start from `folder`.
    pub(crate) fn add_source(&mut self, source: Source, name: &str, folder: &Path) -> Outcome {
        let directives = tooling::directives(&source);
        self.sources.push(source);
        directives.iter().try_for_each(|directive| self.follow(directive, name, folder))
    }

    fn follow(&mut self, Directive { key, values, line }: &Directive, name: &str, folder: &Path) -> Outcome {
        let mistake =
            |text: String| Failure::from(io::Error::other(format!("{name}:{line}: `//> using {key}` {text}")));
        let paths = values.iter().map(|value| {
            let value = value.strip_prefix("${.}").map_or(&**value, |rest| rest.trim_start_matches('/'));
            folder.join(value).components().collect::<PathBuf>()
        });
        match &**key {
            "file" | "files" | "resourceDir" | "resourceDirs" | "mainClass" if values.is_empty() => {
                return Err(mistake("needs a name after it".into()));
            }
            "file" | "files" => {
                for path in paths {
                    if !path.exists() {
                        self.files.push(path.clone());
                        let advice = "paths start from the folder of the file that has the directive";
                        return Err(mistake(format!("names {}, which does not exist; {advice}", path.display())));
                    }
                    self.add(&path)?;
                }
            }
            "resourceDir" | "resourceDirs" => {
                for path in paths.map(|path| if path.as_os_str().is_empty() { ".".into() } else { path }) {
                    if !path.is_dir() {
                        return Err(mistake(format!("names {}, which is not a folder", path.display())));
                    }
                    self.resource_folders.push(path);
                }
            }
            "mainClass" => _ = self.main.get_or_insert_with(|| values[0].clone()),
            "javaProp" => {
                let pairs = values.iter().map(|value| value.split_once('=').unwrap_or((value, "")));
                self.properties.extend(pairs.map(|(name, value)| (name.to_owned(), value.to_owned())));
            }
            key if WITHOUT_EFFECT.contains(&key) || FAMILIES_WITHOUT_EFFECT.iter().any(|it| key.starts_with(it)) => {}
            key => self.warnings.push(format!("{name}:{line}: `//> using {key}` is not supported, and has no effect")),
        }
        Ok(())
    }
}

fn unreadable(folder: &Path, why: io::Error) -> Error {
    Error::Io(io::Error::new(why.kind(), format!("cannot read {}: {why}", folder.display())))
}
