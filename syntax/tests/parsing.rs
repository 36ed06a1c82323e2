//! Tests of the parser. A file in `trees/` or `errors/` holds small scripts with a line of `-----` between them, and
//! its snapshot shows each script above the tree or the errors that it gives.

mod support;

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use riser_syntax::ast::{CompilationUnit, Expr, Flags, Stat, UnreadDef};
use riser_syntax::{Names, Namespace, Sources, parse, parse_deferred, parse_signatures, parse_unread, top_level_names};
use support::Printer;

const SEPARATOR: &str = "\n-----\n";

struct Parsed {
    unit: CompilationUnit,
    names: Names,
    errors: Vec<String>,
}

fn parsed(text: &str) -> Parsed {
    let (mut sources, mut names, mut diagnostics) = (Sources::default(), Names::default(), Vec::new());
    let file = sources.add("test.scala", text.to_owned());
    let unit = parse(file, sources.text(file), &mut names, &mut diagnostics);
    Parsed { unit, names, errors: diagnostics.iter().map(|error| error.render(&sources, false)).collect() }
}

fn tree(text: &str) -> String {
    let Parsed { unit, names, errors } = parsed(text);
    assert!(errors.is_empty(), "{}", errors.join("\n"));
    unit.stats.iter().map(|stat| Printer(&names).stat(stat)).collect::<Vec<_>>().join("\n")
}

fn scala_files(folder: &str) -> Vec<PathBuf> {
    let mut pending = vec![Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)];
    let mut files = Vec::new();
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "scala") {
            files.push(path);
        }
    }
    assert!(!files.is_empty(), "no Scala files in {folder}");
    files.sort();
    files
}

fn snapshot_scripts(folder: &str, outcome: impl Fn(&str) -> String) {
    for path in scala_files(&format!("tests/{folder}")) {
        let text = fs::read_to_string(&path).unwrap();
        let shown: Vec<String> =
            text.trim_end().split(SEPARATOR).map(|script| format!("{script}\n=====\n{}", outcome(script))).collect();
        insta::with_settings!({ snapshot_path => folder, prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(path.file_stem().unwrap().to_str(), shown.join("\n\n"));
        });
    }
}

#[test]
fn trees() {
    snapshot_scripts("trees", tree);
}

#[test]
fn each_mistake_gives_one_error() {
    snapshot_scripts("errors", |script| {
        let errors = parsed(script).errors;
        assert_eq!(errors.len(), 1, "{script}\n{}", errors.join("\n"));
        errors.concat()
    });
}

#[test]
fn parsing_goes_on_after_a_mistake() {
    let Parsed { unit, names, errors } = parsed("object A:\n  val = 1\n  def f = g(1,, 2)\n  def ok = 3\nval b = 4\n");
    assert_eq!(errors.len(), 2);
    assert!(Printer(&names).stat(&unit.stats[0]).ends_with("def ok = 3}"));
    assert_eq!(Printer(&names).stat(&unit.stats[1]), "val b = 4");
}

#[test]
fn line_ends_and_tabs_do_not_change_the_tree() {
    let text = "def f =\n  val s = \"\"\"a\nb\"\"\"\n  if s then\n    1\n\n  else 2\n";
    for variant in [text.replace('\n', "\r\n"), text.replace('\n', "\r"), text.replace("  ", "\t")] {
        assert_eq!(tree(&variant), tree(text));
    }
}

#[test]
fn long_chains_parse() {
    for (first, link) in
        [("1", " + f(x).y"), ("1", " :: 1"), ("xs", "\n  .map(f)"), ("if a then 0", "\nelse if b then 1")]
    {
        let Parsed { unit, errors, .. } = parsed(&format!("{first}{}", link.repeat(2_000)));
        assert_eq!((unit.stats.len(), errors.len()), (1, 0), "{link}");
    }
}

#[test]
fn excessive_depth_is_one_error_and_no_overflow() {
    const TIMES: usize = 20_000;
    let nestings = [
        ("", "(", "1", ")"),
        ("", "{", "1", "}"),
        ("", "f(", "1", ")"),
        ("", "x => ", "1", ""),
        ("", "if a then ", "1", ""),
        ("", "a match { case _ => ", "1", "}"),
        ("", "s\"${", "1", "}\""),
        ("", "new A { ", "1", "}"),
        ("", "class A { ", "", "}"),
        ("", "def f = { ", "1", "}"),
        ("", "package a\n", "", ""),
        ("", "1 + ", "1", ""),
        ("", "", "a", ".b"),
        ("", "if a then 1 else ", "1", ""),
        ("type T = ", "A[", "B", "]"),
        ("type T = ", "A => ", "B", ""),
        ("type T = ", "A @b(x.y: ", "B", ")"),
        ("type T", "[A", "", "]"),
        ("val ", "A(", "b", ")"),
        ("val ", "a @ ", "b", ""),
    ];
    for (start, open, middle, close) in nestings {
        let errors = parsed(&format!("{start}{}{middle}{}", open.repeat(TIMES), close.repeat(TIMES))).errors;
        assert_eq!(errors.len(), 1, "{open}");
        assert!(errors[0].contains("nested too deeply") || errors[0].contains("chain has more"), "{open}");
    }
}

#[test]
fn the_projects_programs_parse() {
    for path in ["../tests/programs", "../benches/workloads"].into_iter().flat_map(scala_files) {
        let errors = parsed(&fs::read_to_string(&path).unwrap()).errors;
        assert!(errors.is_empty(), "{}\n{}", path.display(), errors.join("\n"));
    }
}

/// Cuts each script short, and cuts a character out of it, at every place.
#[test]
fn damaged_source_gives_errors_and_never_a_panic() {
    let (mut variants, mut refused) = (0, 0);
    for path in scala_files("tests") {
        for script in fs::read_to_string(path).unwrap().split(SEPARATOR) {
            for (at, lost) in script.char_indices() {
                for damaged in [script[..at].to_owned(), [&script[..at], &script[at + lost.len_utf8()..]].concat()] {
                    variants += 1;
                    refused += usize::from(!parsed(&damaged).errors.is_empty());
                }
            }
        }
    }
    assert!(refused > variants / 4, "only {refused} of {variants} damaged scripts were refused");
}

#[test]
fn directives_are_read_from_the_top_of_a_file() {
    let unit =
        parsed("#!/bin/sh\n//> using scala 3.8\n//> using options -a, \"-b c\" // why\nval a = 1\n//> using late x")
            .unit;
    let found: Vec<String> = unit.directives.iter().map(|d| format!("{} {:?}", d.key, d.values)).collect();
    assert_eq!(found, [r#"scala ["3.8"]"#, r#"options ["-a", "-b c"]"#]);
}

#[test]
fn top_level_names_cover_packages_and_their_objects() {
    let text =
        "package a\ncase class C()\ntrait T\ngiven Int = 1\npackage object b { type X = Int; val (p, q) = pair }";
    let Parsed { unit, names, .. } = parsed(text);
    let found = top_level_names(&unit, &names);
    let found: Vec<_> = found.iter().map(|it| (&*it.package, &*it.name, it.namespace, it.is_given)).collect();
    let (term, tpe) = (Namespace::Term, Namespace::Type);
    let expected = [
        ("a", "C", term, false),
        ("a", "C", tpe, false),
        ("a", "T", tpe, false),
        ("a", "given_Int", term, true),
        ("a.b", "X", tpe, false),
        ("a.b", "p", term, false),
        ("a.b", "q", term, false),
    ];
    assert_eq!(found, expected);
}

/// Reads everything that was left for later, and checks what was noted about it.
struct Reader<'a> {
    text: &'a str,
    names: &'a mut Names,
    errors: Vec<riser_syntax::Diagnostic>,
    put_off: usize,
}

impl Reader<'_> {
    fn complete(&mut self, stats: &[Stat]) -> Vec<Stat> {
        let mut all = Vec::new();
        for stat in stats {
            let mut stat = stat.clone();
            match &mut stat {
                Stat::Unread(unread) => {
                    all.extend(unread.definitions.iter().map(|def| self.definition(def)));
                    continue;
                }
                Stat::Package(package) => Arc::make_mut(package).stats = self.complete(&package.stats),
                Stat::Extension(group) => Arc::make_mut(group).members = self.complete(&group.members),
                Stat::Class(class) => {
                    let template = Arc::make_mut(&mut Arc::make_mut(class).template);
                    template.body = self.complete(&template.body);
                }
                Stat::Def(def) => {
                    let body =
                        def.rhs.as_ref().map(|body| parse_deferred(body, self.text, self.names, &mut self.errors));
                    Arc::make_mut(def).rhs = body;
                }
                _ => {}
            }
            all.push(stat);
        }
        all
    }

    fn definition(&mut self, unread: &UnreadDef) -> Stat {
        self.put_off += 1;
        let stats = parse_unread(unread, self.text, self.names, &mut self.errors);
        let shown = &self.text[unread.span.start as usize..unread.span.end as usize];
        let (name, modifiers, is_abstract) = match &stats[..] {
            [Stat::Def(def)] => (def.name, &def.modifiers, def.rhs.is_none() || def.modifiers.has(Flags::ABSTRACT)),
            [Stat::Type(def)] => (def.name, &def.modifiers, false),
            [Stat::Class(def)] => (def.name, &def.modifiers, false),
            _ => panic!("this is not one definition: {shown}"),
        };
        let noted = (unread.name, unread.is_implicit, unread.may_be_abstract(self.text));
        assert_eq!(noted, (name, modifiers.has(Flags::IMPLICIT), is_abstract), "{shown}");
        self.complete(&stats).remove(0)
    }
}

/// What the definitions are, but for vals and givens, in whose right sides methods stay deferred.
fn outline(stats: &[Stat], names: &Names) -> Vec<String> {
    // The names made for placeholders are numbered from the start of each parse.
    let shown = |body: &Expr| Printer(names).expr(body).replace(|c: char| c.is_ascii_digit(), "");
    let describe = |stat: &Stat| {
        let mut lines = vec![format!("{:?}", stat.span())];
        match stat {
            Stat::Package(package) => lines.extend(outline(&package.stats, names)),
            Stat::Class(class) => lines.extend(outline(&class.template.body, names)),
            Stat::Extension(extension) => lines.extend(outline(&extension.members, names)),
            Stat::Def(def) => lines.extend(def.rhs.as_ref().map(shown)),
            _ => {}
        }
        lines
    };
    stats.iter().flat_map(describe).collect()
}

#[test]
fn reading_the_library_in_pieces_changes_nothing() {
    let mut put_off = 0;
    for path in scala_files("../library/scala") {
        let (mut sources, mut names, mut errors) = (Sources::default(), Names::default(), Vec::new());
        let file = sources.add("test.scala", fs::read_to_string(&path).unwrap());
        let text = sources.text(file);
        let [whole, skimmed] = [parse, parse_signatures].map(|parse| parse(file, text, &mut names, &mut errors).stats);
        let mut reader = Reader { text, names: &mut names, errors, put_off: 0 };
        let completed = reader.complete(&skimmed);
        assert_eq!(reader.errors, [], "{path:?}");
        put_off += reader.put_off;
        for (whole, completed) in outline(&whole, &names).into_iter().zip(outline(&completed, &names)) {
            assert_eq!(whole, completed, "{path:?}");
        }
        assert_eq!(outline(&whole, &names).len(), outline(&completed, &names).len(), "{path:?}");
    }
    assert!(put_off > 1000);
}
