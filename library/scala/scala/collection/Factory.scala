// Makes a collection of one exact type from elements: the argument of `to`.
package scala.collection

import scala.reflect.ClassTag

trait Factory[-A, +C] extends Any:
  def fromSpecific(it: IterableOnce[A]): C
  def newBuilder: mutable.Builder[A, C]

object Factory:
  implicit val stringFactory: Factory[Char, String] = new Factory[Char, String]:
    def fromSpecific(it: IterableOnce[Char]): String = newBuilder.addAll(it).result()
    def newBuilder: mutable.Builder[Char, String] = new mutable.StringBuilder()

  implicit def arrayFactory[A](implicit tag: ClassTag[A]): Factory[A, Array[A]] = new Factory[A, Array[A]]:
    def fromSpecific(it: IterableOnce[A]): Array[A] = newBuilder.addAll(it).result()
    def newBuilder: mutable.Builder[A, Array[A]] = mutable.ArrayBuilder.make[A](tag)
