// Where an opaque type is an alias, `Subject[T]` is `T` itself, also while `T` is being inferred.
opaque type Subject[T] = T
opaque type Maybe[T] = T | Null
def it[T](using subject: Subject[T]): T = subject
def present[T](using subject: Maybe[T]): Boolean = subject != null
extension [T](value: T)
  def let[R](body: Subject[T] ?=> R): R = body(using value)
  def perhaps[R](body: Maybe[T] ?=> R): R = body(using value)

@main def run(): Unit =
  println(List(1).let(it.appended(2)))
  println("ab".let(it.reverse))
  println("ab".perhaps(present))
