//! Scala 3 without the JVM.
