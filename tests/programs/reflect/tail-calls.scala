// A tail call that passes other types keeps them exact, and still takes no stack.
import riser.reflect.*
import scala.annotation.tailrec

val Turns = 600000

@tailrec def swapped[A, B](n: Int): Type = if n == 0 then typeOf[(A, B)] else swapped[B, A](n - 1)

def references[A <: AnyRef, B <: AnyRef](n: Int, sum: Double): Double =
  if n > 0 then return references[B, A](n - 1, sum + typeOf[A].args.length)
  sum

@tailrec def never[A, B](n: Int): Nothing =
  if n == 0 then throw IllegalStateException(typeOf[A].toString) else never[B, A](n - 1)

def counted[T](start: T): String =
  var ints = 0
  @tailrec def go[A, B](n: Int, a: A, b: B): T =
    if typeOf[A] == typeOf[Int] then ints += 1
    if n == 0 then start else go(n - 1, b, a)
  s"${go(Turns, 1, 'c')} $ints"

final class Ring[A <: AnyRef, B <: AnyRef]:
  var next: Ring[B, A] = null
  @tailrec def after(n: Int): Type = if n == 0 then typeOf[A] else next.after(n - 1)

sealed trait Task[A]
case class Done[A](value: A) extends Task[A]
case class Then[A, B](first: Task[A], rest: A => Task[B]) extends Task[B]

@tailrec def perform[A](task: Task[A], stack: List[Any => Task[?]]): Type = task match
  case Then(first, rest) => perform(first, rest.asInstanceOf[Any => Task[?]] :: stack)
  case Done(value) if stack.isEmpty => typeOfValue(Some(value))
  case Done(value) =>
    stack.head(value) match
      case next: Task[t] => perform(next, stack.tail)

def countdown(n: Int): Task[Char] = if n == 0 then Done('z') else Then(Done(n), k => countdown(k - 1))

@main def run(): Unit =
  println(List(swapped[Int, String](Turns), swapped[Int, String](Turns + 1)))
  println(references[List[Int], String](Turns, 0.5))
  try never[Int, Long](Turns + 1)
  catch case e: IllegalStateException => println(e.getMessage + " " + e.getStackTrace.take(2).map(_.getMethodName).mkString(" "))
  println(counted(1.5))

  val (one, other) = (Ring[String, List[Int]](), Ring[List[Int], String]())
  one.next = other
  other.next = one
  println(one.after(Turns + 1))
  println(perform(countdown(Turns / 2), Nil))
