// Checks two of Scala 3's rules for erasure: a box converts as its number does, and Nothing cannot be returned.
def make[T](value: Any): T = value.asInstanceOf[T]

def outcome(body: => Any): String =
  try body.toString
  catch case e: RuntimeException => e.getClass.getSimpleName

@main def run(args: String*): Unit =
  println(outcome(java.lang.Short.valueOf(100.toShort).asInstanceOf[Int]))
  println(outcome((java.lang.Short.valueOf(100.toShort): Any).asInstanceOf[Int]))
  for value <- List(null, "s") do
    println(outcome:
      args.length match
        case 0 => make[Nothing](value)
        case _ => throw Error()
      "finished"
    )
