package riser.natives

/** What only the heap knows about an object. */
object Objects:
  @native def identityHash(value: AnyRef): Int
  /** A small number for the class with its type arguments. */
  @native def shapeIndex(value: AnyRef): Int

  /** A new object of the same shape with the same fields. */
  @native def copy(value: AnyRef): AnyRef

  /** A new array of the same class as `array`. */
  @native def arrayLike(array: AnyRef, length: Int): AnyRef

  /** Sorts the range if the array holds numbers or characters, and says whether it does. */
  @native def sortPrimitives(array: AnyRef, from: Int, to: Int): Boolean

  /** The name of the first field of `owner` that holds `value`, or null. */
  @native def fieldHolding(owner: AnyRef, value: AnyRef): String

/** Erased run-time types, each named by a small number. A missing type is -1. */
object Classes:
  @native def idOf(value: AnyRef): Int
  @native def classObject(id: Int): Class[?]
  @native def name(id: Int): String
  @native def isPrimitive(id: Int): Boolean
  @native def isTrait(id: Int): Boolean
  @native def isSubtype(id: Int, of: Int): Boolean
  @native def superclass(id: Int): Int
  @native def component(id: Int): Int
  @native def arrayOf(id: Int): Int
  @native def newArray(element: Int, length: Int): AnyRef

/** Stack traces. */
object Traces:
  /** The current stack, in a form that only `describe` reads. */
  @native def capture(): Array[Int]

  /** Four strings for each frame, innermost first: class, method, file and line. */
  @native def describe(backtrace: Array[Int]): Array[String]
