object Counter:
  var count = 1

class Context(using val depth: Int)

case class Size(@deprecatedName("w") width: Int)

def minus(a: Int, @deprecatedName("other") b: Int) = a - b

enum Level extends java.lang.Enum[Level]:
  case Low

def share(total: Int): Int ?=> Int =
  if summon[Int] == 0 then return -1
  total / summon[Int]

@main def run(): Unit =
  import Counter.count as n
  n = 3
  n += 1
  println(Counter.count)
  println(new Context(using 2)().depth)
  println(s"${minus(other = 1, a = 3)} ${Size(w = 1)} ${new Size(w = 2)}")
  println(Level.Low.getDeclaringClass.getName)
  val lock: AnyRef = null
  println(try lock.synchronized("entered") catch case _: NullPointerException => "no lock")
  println(List(share(6)(using 0), share(6)(using 2)))
