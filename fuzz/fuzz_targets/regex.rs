//! A pattern is refused as bad syntax, or its translation compiles and finds only ranges of the subject.
#![no_main]

use std::cell::RefCell;
use std::time::Duration;

use riser_fuzz::Probe;

/// Backtracking may take exponential time, so the subjects are short, and a timeout must be able to end it. The one
/// refusal that may come later than the syntax is checked is of an automaton that is too large.
const SCRIPT: &str = r#"
import java.util.regex.{Pattern, PatternSyntaxException}
def probe(source: String): Unit =
  try
    val pattern = Pattern.compile(source)
    for subject <- List("ab 1.aa", "É\r\nλ😀a") do
      val matcher = pattern.matcher(subject)
      while matcher.find() do (0 to matcher.groupCount).foreach(matcher.group)
      matcher.matches()
  catch
    case _: PatternSyntaxException | _: StackOverflowError => ()
    case e: UnsupportedOperationException if e.getMessage.contains("building NFA") => ()
"#;

thread_local!(static PROBE: RefCell<Probe> = RefCell::new(Probe::new(SCRIPT, Some(Duration::from_secs(1)))));

libfuzzer_sys::fuzz_target!(|pattern: &str| PROBE.with_borrow_mut(|probe| probe.call(pattern)));
