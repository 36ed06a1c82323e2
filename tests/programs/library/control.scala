// Checks Try, Using, Breaks, TailCalls, chaining and the handlers of scala.util.control.
import scala.util._
import scala.util.chaining._
import scala.util.control.{Breaks, NoStackTrace, NonFatal, TailCalls}
import scala.util.control.Exception.{allCatch, catching, failAsValue}
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  class Resource(name: String, failure: Throwable = null) extends AutoCloseable {
    def close(): Unit = { println("closing " + name); if (failure != null) throw failure }
  }
  def fail(message: String): Int = throw new IllegalStateException(message)
  def depth(n: Int): TailCalls.TailRec[Int] = if (n == 0) TailCalls.done(0) else TailCalls.tailcall(depth(n - 1)).map(_ + 1)
  def suppressed(result: Try[Any]): String = result.toString + " " + result.failed.get.getSuppressed.toList
  def main(args: Array[String]): Unit = {
    for (t <- List(Try(4), Try(fail("no")))) {
      show("try")(List(t.map(_ + 1), t.flatMap(_ => Try(fail("inner"))), t.collect { case 5 => 0 }, t.orElse(Try(7)), t.failed, t.toEither, t.toOption))
      show("recover")(List(t.recover { case _: ArithmeticException => 0 }, t.recoverWith { case NonFatal(_) => Try(1) }, t.fold(_.getMessage, _ => fail("fold")), for (x <- t if x > 3) yield -x))
    }
    show("using")(Using(new Resource("a"))(_ => 1))
    show("both fail")(suppressed(Using(new Resource("b", new RuntimeException("close")))(_ => fail("body"))))
    show("null")(Using(null: Resource)(_ => 1))
    show("manager")(suppressed(Using.Manager { use => use(new Resource("c", new Exception("c"))); use(new Resource("d", new Exception("d"))) }))
    show("graver")(Using.resources(new Resource("e", new InterruptedException("e")), new Resource("f"))((_, _) => fail("body")))
    val outer, inner = new Breaks
    outer.breakable { for (i <- 1 to 9) inner.breakable { if (i == 2) inner.break(); if (i == 4) outer.break(); println("turn " + i) } }
    show("break value")(Breaks.tryBreakable[Int](Try(Breaks.break()).getOrElse(0)).catchBreak(-1))
    show("trampoline")(depth(100000).result)
    show("chaining")(3.tap(println).pipe(_ * 2))
    show("no trace")((new Exception with NoStackTrace).getStackTrace.length)
    show("handlers")(List(allCatch.opt(fail("x")), catching(classOf[NumberFormatException]).either("z".toInt), failAsValue(classOf[Exception])(9)(fail("y"))))
    show("unhandled")(catching(classOf[NumberFormatException]).opt(fail("through")))
    val level = new DynamicVariable(1)
    show("dynamic")(List(level.withValue(2)(level.value), level.value))
  }
}
