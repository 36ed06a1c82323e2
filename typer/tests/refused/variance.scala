class Box[+A](var value: A)
-----
trait Sink[+A]:
  def put(a: A): Unit
-----
trait Source[-A]:
  def get: List[A]
-----
trait Box[+A]:
  def all: Array[A]
-----
trait Box[+A]:
  def narrow[B <: A](b: B): Unit
-----
trait Cell[A]
class Box[+A] extends Cell[A]
-----
trait Box[+A]:
  type Element = A
-----
class Box[+A]:
  class Handle:
    def set(a: A): Unit = ()
-----
type Reader[+A] = A => Int
-----
opaque type Row[+A] = Array[A]
