package java.lang.reflect

/** Arrays whose element class is known only at run time. */
object Array:
  def newInstance(element: Class[?], length: Int): AnyRef = Class.newArray(element, length)

  def getLength(array: Any): Int = array match
    case array: scala.Array[?] => array.length
    case null => throw new NullPointerException()
    case _ => throw new IllegalArgumentException("Argument is not an array")
