package scala.util

/** A variable whose value can be replaced for the length of a block. */
class DynamicVariable[T](init: T):
  var value: T = init

  def withValue[S](newval: T)(thunk: => S): S =
    val before = value
    value = newval
    try thunk
    finally value = before

  override def toString(): String = "DynamicVariable(" + value + ")"
