//! Lowers whole sets of sources, whether or not their code would run: small programs for their snapshots, and the
//! library and whole programs for the verifier.

use std::fs;
use std::path::{Path, PathBuf};

use riser_library::StandardLibrary;
use riser_lower::Lowerer;
use riser_nodes::{Body, FunctionId, LinkError, Program, print, verify};
use riser_shapes::Shapes;
use riser_syntax::Diagnostic;
use riser_typer::{Flags, Sym, Typer};

/// The typer and lowering recurse as deeply as the source nests.
const STACK_SIZE: usize = 64 << 20;

fn with_stack<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    std::thread::Builder::new().stack_size(STACK_SIZE).spawn(work).unwrap().join().unwrap()
}

fn assert_no_errors(typer: &Typer, diagnostics: &[Diagnostic]) {
    let errors = diagnostics.iter().filter(|diagnostic| diagnostic.is_error());
    assert_eq!(errors.map(|error| error.render(typer.sources(), false) + "\n").collect::<String>(), "");
}

fn verified(lowerer: &mut Lowerer, shapes: &mut Shapes, function: FunctionId) -> Result<Body, LinkError> {
    let body = lowerer.body(&mut shapes.types, function)?;
    verify(&body, shapes, lowerer)?;
    Ok(body)
}

/// The nodes of each method of `source` that has this name, and of its closures.
fn nodes(source: &'static str, method: &'static str, erased: bool) -> String {
    with_stack(move || {
        let mut typer = Typer::new(Box::new(StandardLibrary::default()));
        let diagnostics = typer.add_sources(vec![("Test.scala".to_owned(), source.to_owned())]);
        assert_no_errors(&typer, &diagnostics);
        let (classes, mut shapes) = (typer.source_classes().to_vec(), Shapes::default());
        let mut lowerer = Lowerer::new(typer, erased);
        let functions: Vec<_> = classes.into_iter().flat_map(|class| lowerer.functions_of(class)).collect();
        let mut text = String::new();
        for function in functions {
            let body = verified(&mut lowerer, &mut shapes, function).unwrap();
            if &*body.origin.method == method {
                text += &print(&body, &mut shapes, &mut lowerer);
            }
        }
        text
    })
}

const COPY: &str = "
object Test:
  def copy[T](from: Array[T], to: Array[T]): Unit =
    var i = 0
    while i < from.length && from(i) != to(i) do
      to(i) = from(i)
      i += 1
";

#[test]
fn a_type_parameter_is_a_kind_of_slot() {
    insta::assert_snapshot!(nodes(COPY, "copy", false));
}

#[test]
fn an_erased_type_parameter_is_object() {
    insta::assert_snapshot!(nodes(COPY, "copy", true));
}

#[test]
fn a_parameter_that_may_hold_null_is_boxed_and_so_is_its_argument() {
    let source = "
object Test:
  def none[T]: T = null.asInstanceOf[T]
  def both[A, B](b: B): (A, B) = new Tuple2[A, B](none[A], b)
";
    insta::assert_snapshot!(nodes(source, "both", false));
}

#[test]
fn a_tail_call_is_a_jump_and_constants_are_a_switch() {
    let source = "
object Test:
  def steps(n: Int, a: Long, b: Long): Long = n match
    case 0 => a
    case 1 | 2 => b + (2 * 3)
    case _ => steps(n - 1, b, a)
";
    insta::assert_snapshot!(nodes(source, "steps", false));
}

#[test]
fn a_finalizer_has_one_copy() {
    let source = "
class Test(var count: Int):
  final def guarded(n: Int): Int =
    try
      if n < 0 then return 0
      100 / n
    finally count += 1
";
    insta::assert_snapshot!(nodes(source, "guarded", false));
}

#[test]
fn only_a_parameter_that_is_read_later_has_a_field() {
    let source = "
class Test(first: Int, byMethod: Int, byClosure: Int, byObject: Int):
  private var current = first
  def next: Int = current + byMethod
  val later: () => Int = () => byClosure
  object Inner:
    def value: Int = byObject
";
    let stores = nodes(source, "<init>", false);
    let stored = ["first", "byMethod", "byClosure", "byObject"].map(|name| stores.contains(name));
    assert_eq!(stored, [false, true, true, true], "{stores}");
}

/// Lowers and verifies every function of the library, and those that they make, and gives what went wrong.
fn library_faults(erased: bool) -> Vec<String> {
    let mut typer = Typer::new(Box::new(StandardLibrary::default()));
    let classes: Vec<Sym> = typer.library_classes();
    let (mut lowerer, mut shapes) = (Lowerer::new(typer, erased), Shapes::default());
    let mut faults = Vec::new();
    for &class in &classes {
        for param in lowerer.foreign_parameters(class) {
            faults.push(format!("`{}` may hold foreign values", lowerer.typer().qualified_name(param)));
        }
    }
    lowerer.visit_functions(&classes, |lowerer, function| {
        faults.extend(verified(lowerer, &mut shapes, function).err().map(|error| error.0));
    });
    faults
}

#[test]
fn the_whole_library_lowers_and_verifies_and_boxes_no_parameter() {
    for erased in [false, true] {
        let faults = with_stack(move || library_faults(erased));
        assert!(faults.is_empty(), "{}", faults.join("\n"));
    }
}

/// The same for a program, which is a file or a folder of them.
fn program_faults(program: &Path, erased: bool) -> Vec<String> {
    let files = if program.is_dir() { programs_in(program) } else { vec![program.to_owned()] };
    let sources = files.iter().map(|file| (file.display().to_string(), fs::read_to_string(file).unwrap()));
    let mut typer = Typer::new(Box::new(StandardLibrary::default()));
    let diagnostics = typer.add_sources(sources.collect());
    assert_no_errors(&typer, &diagnostics);
    let (classes, mut shapes, mut faults) = (typer.source_classes().to_vec(), Shapes::default(), Vec::new());
    Lowerer::new(typer, erased).visit_functions(&classes, |lowerer, function| {
        let definition = lowerer.function_definition(function);
        if !definition.is_some_and(|it| lowerer.typer().symbol(it.sym).has(Flags::LIBRARY)) {
            faults.extend(verified(lowerer, &mut shapes, function).err().map(|error| error.0));
        }
    });
    faults
}

fn programs_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut programs =
        Vec::from_iter(entries.filter(|path| path.is_dir() || path.extension() == Some("scala".as_ref())));
    programs.sort();
    programs
}

/// `RISER_PROGRAMS` names another folder of programs.
#[test]
fn code_that_never_runs_lowers_and_verifies_too() {
    let folder = std::env::var("RISER_PROGRAMS").unwrap_or("../tests/programs/everyday".into());
    let (programs, mut report) = (programs_in(folder.as_ref()), String::new());
    assert!(!programs.is_empty());
    for (program, erased) in programs.into_iter().flat_map(|program| [(program.clone(), false), (program, true)]) {
        let name = program.display().to_string();
        let work = std::thread::Builder::new().stack_size(STACK_SIZE).spawn(move || program_faults(&program, erased));
        let faults = work.unwrap().join().unwrap_or_else(|_| vec!["a panic".into()]);
        report.extend(faults.iter().map(|fault| format!("{name}, erased: {erased}: {fault}\n")));
    }
    assert!(report.is_empty(), "{report}");
}
