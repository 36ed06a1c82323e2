package riser.runtime

/** What a script's `args` gives. */
object Script:
  var args: Array[String] = new Array[String](0)

  def setArgs(all: Array[String]): Unit = args = all
