package scala.util.control

import riser.runtime.Unboxed

/** Returns from a block through closures. `scala.util.boundary` has replaced it. */
object NonLocalReturns:
  class ReturnThrowable[T] extends ControlThrowable():
    private var returned: Option[T] = None
    def result: T = returned.get

    def throwReturn(result: T): Nothing =
      returned = Some[T](result)
      throw this

  def throwReturn[T](result: T)(using returner: ReturnThrowable[? >: T]): Nothing =
    Unboxed.cast[ReturnThrowable[T]](returner).throwReturn(result)

  def returning[T](op: ReturnThrowable[T] ?=> T): T =
    val returner = new ReturnThrowable[T]()
    try op(using returner)
    catch case thrown: ControlThrowable if thrown eq returner => returner.result
