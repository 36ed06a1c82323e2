package scala.util

/** Turns a program's arguments into the parameters of its `@main` method. */
object CommandLineParser:
  class ParseError(val idx: Int, val msg: String) extends Exception()

  def parseString[T](str: String, n: Int)(using fs: FromString[T]): T =
    try fs.fromString(str)
    catch case e: IllegalArgumentException => throw new ParseError(n, e.toString())

  def parseArgument[T](args: Array[String], n: Int)(using fs: FromString[T]): T =
    if n >= args.length then throw new ParseError(n, "more arguments expected")
    parseString[T](args(n), n)

  def parseRemainingArguments[T](args: Array[String], n: Int)(using fs: FromString[T]): List[T] =
    List.tabulate[T](args.length - n)(i => parseString[T](args(n + i), n + i))

  def showError(err: ParseError): Unit =
    val place = err.idx match
      case 0 => ""
      case 1 => " after first argument"
      case count => " after " + count + " arguments"
    println("Illegal command line" + place + ": " + err.msg)

  trait FromString[T]:
    def fromString(s: String): T

    def fromStringOption(s: String): Option[T] =
      try Some(fromString(s))
      catch case _: IllegalArgumentException => None

  object FromString:
    private def by[T](parse: String => T): FromString[T] = new FromString[T]:
      def fromString(s: String): T = parse(s)

    given FromString[String] = by[String](s => s)
    given FromString[Boolean] = by[Boolean](_.toBoolean)
    given FromString[Byte] = by[Byte](_.toByte)
    given FromString[Short] = by[Short](_.toShort)
    given FromString[Int] = by[Int](_.toInt)
    given FromString[Long] = by[Long](_.toLong)
    given FromString[Float] = by[Float](_.toFloat)
    given FromString[Double] = by[Double](_.toDouble)
