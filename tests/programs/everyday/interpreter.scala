// A typed expression language and an untyped one with closures, errors as values and boundaries.
import scala.util.boundary, boundary.break
import scala.util.{Try, Success, Failure}

enum Expr[T]:
  case Lit(n: Int) extends Expr[Int]
  case Add(a: Expr[Int], b: Expr[Int]) extends Expr[Int]
  case Less(a: Expr[Int], b: Expr[Int]) extends Expr[Boolean]
  case If(c: Expr[Boolean], a: Expr[T], b: Expr[T])
  case Pair[A, B](a: Expr[A], b: Expr[B]) extends Expr[(A, B)]

def eval[T](e: Expr[T]): T = e match
  case Expr.Lit(n) => n
  case Expr.Add(a, b) => eval(a) + eval(b)
  case Expr.Less(a, b) => eval(a) < eval(b)
  case Expr.If(c, a, b) => if eval(c) then eval(a) else eval(b)
  case Expr.Pair(a, b) => (eval(a), eval(b))

sealed trait Term
case class Var(name: String) extends Term
case class Const(value: BigInt) extends Term
case class Lam(param: String, body: Term) extends Term
case class App(f: Term, arg: Term) extends Term
case class Op(op: '+' | '-' | '*' | '/', l: Term, r: Term) extends Term
case class IfZero(c: Term, a: Term, b: Term) extends Term
case class Rec(name: String, fn: Lam, in: Term) extends Term

class Closure(val fn: Lam, env0: => Env):
  lazy val env = env0
  override def toString = s"<fn ${fn.param}>"
type Value = BigInt | Closure
type Env = Map[String, Value]

object result:
  inline def apply[A](inline body: boundary.Label[Left[String, Nothing]] ?=> A): Either[String, A] = boundary(Right(body))
  def fail(why: String)(using boundary.Label[Left[String, Nothing]]): Nothing = break(Left(why))

def interpret(term: Term): Either[String, Value] = result:
  def number(t: Term)(using Env): BigInt = go(t) match
    case n: BigInt => n
    case other => result.fail(s"$other is no number")
  def go(t: Term)(using env: Env): Value = t match
    case Var(x) => env.getOrElse(x, result.fail(s"unbound $x"))
    case Const(n) => n
    case fn: Lam => Closure(fn, env)
    case App(f, a) => go(f) match
      case c: Closure => go(c.fn.body)(using c.env + (c.fn.param -> go(a)))
      case n => result.fail(s"$n is no function")
    case Op(op, l, r) => (op, number(l), number(r)) match
      case ('+', a, b) => a + b
      case ('-', a, b) => a - b
      case ('*', a, b) => a * b
      case (_, a, b) => Try(a / b) match
        case Success(q) => q
        case Failure(e) => result.fail(e.getMessage)
    case IfZero(c, a, b) => go(if number(c) == 0 then a else b)
    case Rec(name, fn, in) =>
      lazy val inner: Env = env.updated(name, Closure(fn, inner))
      go(in)(using inner)
  go(term)(using Map.empty)

given Conversion[Int, Term] = Const(_)
given Conversion[String, Term] with
  def apply(s: String) = Var(s)

@main def run(): Unit =
  import Expr.*
  import scala.language.implicitConversions
  println(eval(Pair(If(Less(Lit(1), Lit(2)), Add(Lit(3), Lit(4)), Lit(0)), Less(Lit(1), Lit(0)))))
  val factorial = Lam("n", IfZero("n", 1, Op('*', "n", App("f", Op('-', "n", 1)))))
  List[Term](Rec("f", factorial, App("f", 25)), "x", App(1, 2), Op('/', 1, 0), factorial).map(interpret).foreach(println)
