//! A format string, with arguments of any type, gives a text or one of the exceptions that Java names.
#![no_main]

use std::cell::RefCell;

use riser_fuzz::Probe;

const SCRIPT: &str = r#"
val values = List[Any](
  Int.MinValue, 1234567890123L, -1.toByte, 0x1F600, 9.9995, -0.0, Double.NaN, Double.MinPositiveValue, 1e300, 0.5f,
  BigInt(-7).pow(33), BigDecimal("-99.95e-3"), "λx", 'ß', true, null)
def probe(format: String): Unit =
  for value <- values do
    try format.format(value, value, value)
    catch case _: java.util.IllegalFormatException | _: OutOfMemoryError => ()
"#;

thread_local!(static PROBE: RefCell<Probe> = RefCell::new(Probe::new(SCRIPT, None)));

libfuzzer_sys::fuzz_target!(|format: &str| PROBE.with_borrow_mut(|probe| probe.call(format)));
