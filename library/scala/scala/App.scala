package scala

/** Makes an object's body a program. The body runs when the object is initialized, before `main` is called. */
trait App:
  private var arguments: Array[String] = null
  final val executionStart: Long = System.currentTimeMillis()

  /** Null while the body runs, as in Scala 3 on the JVM. */
  protected final def args: Array[String] = arguments
  final def main(args: Array[String]): Unit = arguments = args
